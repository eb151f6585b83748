package org.disipa.structure;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.disipa.Internal;
import org.disipa.rules.Equation;

/** One device, the thing that a layout counts. Forces and displacements are lateral. */
public sealed interface Device
        permits Device.Plate, Device.RestrainedBrace, Device.Friction, Device.Custom, ViscousDamper {
    /** The density of steel, in kg/m³. */
    double STEEL_DENSITY = 7850;

    @Internal
    DeviceKind kind();

    /** Takes one function for each form of device, so that a new form does not compile until every view handles it. */
    @Internal
    <R> R match(
            Function<Plate, R> plate,
            Function<RestrainedBrace, R> brace,
            Function<Friction, R> friction,
            Function<Custom, R> custom,
            Function<ViscousDamper, R> viscous);

    /** Gives the equations of its properties, in the order in which a report prints them. */
    @Internal
    List<Equation.Working> properties();

    /** Gives the equation of its capacity-design force at this bound. */
    @Internal
    Equation.Working capacityWorking(Bound bound);

    /** Says whether the device spans its storey as a diagonal, and so needs no chevron. */
    @Internal
    default boolean isDiagonal() {
        return kind() == DeviceKind.BRB;
    }

    /** Gives the spring of one device, at nominal properties. A viscous damper has none. */
    Spring spring();

    /** Gives the ductility that the device can supply when its properties are those of this spring. */
    double ductilityCapacity(Spring actual);

    /** Gives the fully plastic, hardened force at this bound, in N, which braces and connections must resist. */
    default double capacityForce(Bound bound) {
        return capacityWorking(bound).value();
    }

    /** Gives the movement of the device's working part at a lateral deformation, both in m. */
    default double stroke(double deformation, Spring actual) {
        return deformation;
    }

    /** Gives the mass of the steel that yields, in kg, if the device's dimensions are known. */
    default OptionalDouble steelMass() {
        return OptionalDouble.empty();
    }

    /** Gives the cumulative plastic ductility that it can supply in one earthquake, if that is stated. */
    @Internal
    default OptionalDouble cumulativeCapacity(Spring actual) {
        return OptionalDouble.empty();
    }

    /** Gives the peak lateral force in N of a cycle at nominal properties, for an amplitude in m and a frequency in rad/s. */
    @Internal
    default double peakForce(double amplitude, double frequency) {
        return spring().backbone(amplitude);
    }

    default double ductilityCapacity() {
        return ductilityCapacity(spring());
    }

    /**
     * One steel plate that yields in bending all along its height. Lengths are in m and stresses in Pa, and the width
     * is that of its widest section.
     */
    record Plate(
            Shape shape,
            double thickness,
            double height,
            double width,
            double elasticModulus,
            double yieldStress,
            double hardening,
            double capacity,
            OptionalDouble cumulative)
            implements Device {
        /** Makes a plate with no stated cumulative capacity. */
        public Plate(
                Shape shape,
                double thickness,
                double height,
                double width,
                double elasticModulus,
                double yieldStress,
                double hardening,
                double capacity) {
            this(
                    shape,
                    thickness,
                    height,
                    width,
                    elasticModulus,
                    yieldStress,
                    hardening,
                    capacity,
                    OptionalDouble.empty());
        }

        /** A TADAS plate is a triangle, and an ADAS plate is an ideal X. */
        public enum Shape {
            TADAS,
            ADAS
        }

        @Override
        public DeviceKind kind() {
            return shape == Shape.TADAS ? DeviceKind.TADAS : DeviceKind.ADAS;
        }

        @Override
        public <R> R match(
                Function<Plate, R> plate,
                Function<RestrainedBrace, R> brace,
                Function<Friction, R> friction,
                Function<Custom, R> custom,
                Function<ViscousDamper, R> viscous) {
            return plate.apply(this);
        }

        @Override
        public List<Equation.Working> properties() {
            return List.of(stiffness(), yieldForce(), DeviceEquations.yieldDisplacement(spring()));
        }

        @Override
        public Spring spring() {
            return DeviceEquations.spring(stiffness().value(), yieldForce().value(), hardening);
        }

        private Equation.Working stiffness() {
            return (shape == Shape.TADAS ? DeviceEquations.TADAS_STIFFNESS : DeviceEquations.ADAS_STIFFNESS)
                    .at(elasticModulus, width, thickness, height);
        }

        private Equation.Working yieldForce() {
            return (shape == Shape.TADAS ? DeviceEquations.TADAS_YIELD_FORCE : DeviceEquations.ADAS_YIELD_FORCE)
                    .at(yieldStress, width, thickness, height);
        }

        @Override
        public double ductilityCapacity(Spring actual) {
            return capacity;
        }

        @Override
        public OptionalDouble cumulativeCapacity(Spring actual) {
            return cumulative;
        }

        @Override
        public Equation.Working capacityWorking(Bound bound) {
            return DeviceEquations.PLATE_CAPACITY_FORCE.at(
                    bound.strength(), yieldForce().value(), hardening, capacity);
        }

        /** Both shapes cover half of their rectangle. */
        @Override
        public OptionalDouble steelMass() {
            return OptionalDouble.of(STEEL_DENSITY * width * height * thickness / 2);
        }
    }

    /**
     * A buckling-restrained brace. Its stresses are in Pa.
     *
     * @param area the area of its core, in m²
     * @param length the distance between its work points, in m
     * @param angle its angle from the horizontal, in radians
     */
    record RestrainedBrace(
            double area,
            double length,
            double angle,
            double elasticModulus,
            double yieldStress,
            SupplierFactors factors,
            double hardening,
            double capacity,
            OptionalDouble cumulative)
            implements Device {
        /** Makes a brace with no stated cumulative capacity. */
        public RestrainedBrace(
                double area,
                double length,
                double angle,
                double elasticModulus,
                double yieldStress,
                SupplierFactors factors,
                double hardening,
                double capacity) {
            this(
                    area,
                    length,
                    angle,
                    elasticModulus,
                    yieldStress,
                    factors,
                    hardening,
                    capacity,
                    OptionalDouble.empty());
        }

        /**
         * The supplier's factors on stiffness (KF), strain hardening (ω), compression (β) and expected yield stress
         * (Ry).
         */
        public record SupplierFactors(
                double stiffness, double strainHardening, double compression, double expectedYield) {}

        public double rise() {
            return length * StrictMath.sin(angle);
        }

        public double cosine() {
            return StrictMath.cos(angle);
        }

        @Override
        public DeviceKind kind() {
            return DeviceKind.BRB;
        }

        @Override
        public <R> R match(
                Function<Plate, R> plate,
                Function<RestrainedBrace, R> brace,
                Function<Friction, R> friction,
                Function<Custom, R> custom,
                Function<ViscousDamper, R> viscous) {
            return brace.apply(this);
        }

        @Override
        public List<Equation.Working> properties() {
            return List.of(stiffness(), yieldForce(), DeviceEquations.yieldDisplacement(spring()));
        }

        @Override
        public Spring spring() {
            return DeviceEquations.spring(stiffness().value(), yieldForce().value(), hardening);
        }

        private Equation.Working stiffness() {
            return DeviceEquations.BRACE_STIFFNESS.at(factors.stiffness(), elasticModulus, area, cosine(), length);
        }

        private Equation.Working yieldForce() {
            return DeviceEquations.BRACE_YIELD_FORCE.at(yieldStress, area, cosine());
        }

        @Override
        public double ductilityCapacity(Spring actual) {
            return capacity;
        }

        @Override
        public OptionalDouble cumulativeCapacity(Spring actual) {
            return cumulative;
        }

        @Override
        public Equation.Working capacityWorking(Bound bound) {
            return DeviceEquations.BRACE_CAPACITY_FORCE.at(
                    factors.compression(),
                    factors.strainHardening(),
                    hardening,
                    capacity,
                    factors.expectedYield(),
                    bound.strength(),
                    yieldForce().value());
        }

        @Override
        public double stroke(double deformation, Spring actual) {
            return deformation * cosine();
        }

        @Override
        public OptionalDouble steelMass() {
            return OptionalDouble.of(STEEL_DENSITY * area * length);
        }
    }

    /**
     * A friction damper, rigid until it slips, in series with a brace of its own. The slip force is in N, the stiffness
     * in N/m and the stroke in m.
     *
     * @param travelCapacity the sum of the slips that it can take in one earthquake, in m
     */
    record Friction(double slipForce, double braceStiffness, double strokeCapacity, OptionalDouble travelCapacity)
            implements Device {
        /** Makes a damper with no limit on its travel. */
        public Friction(double slipForce, double braceStiffness, double strokeCapacity) {
            this(slipForce, braceStiffness, strokeCapacity, OptionalDouble.empty());
        }

        @Override
        public OptionalDouble cumulativeCapacity(Spring actual) {
            return travelCapacity.stream()
                    .map(travel -> travel / actual.yieldDisplacement())
                    .findFirst();
        }

        @Override
        public Spring spring() {
            return DeviceEquations.spring(braceStiffness, slipForce, 0);
        }

        @Override
        public DeviceKind kind() {
            return DeviceKind.FRICTION;
        }

        @Override
        public <R> R match(
                Function<Plate, R> plate,
                Function<RestrainedBrace, R> brace,
                Function<Friction, R> friction,
                Function<Custom, R> custom,
                Function<ViscousDamper, R> viscous) {
            return friction.apply(this);
        }

        @Override
        public List<Equation.Working> properties() {
            return List.of(
                    DeviceEquations.yieldDisplacement(spring()),
                    DeviceEquations.SLIP_DUCTILITY.at(strokeCapacity, spring().yieldDisplacement()));
        }

        @Override
        public double ductilityCapacity(Spring actual) {
            return DeviceEquations.SLIP_DUCTILITY
                    .at(strokeCapacity, actual.yieldDisplacement())
                    .value();
        }

        @Override
        public Equation.Working capacityWorking(Bound bound) {
            return DeviceEquations.FRICTION_CAPACITY_FORCE.at(bound.strength(), slipForce);
        }

        @Override
        public double stroke(double deformation, Spring actual) {
            return Math.max(0, deformation - actual.yieldDisplacement());
        }
    }

    /** A device known by its lateral properties. */
    record Custom(Spring spring, double capacity, OptionalDouble cumulative) implements Device {
        /** Makes a device with no stated cumulative capacity. */
        public Custom(Spring spring, double capacity) {
            this(spring, capacity, OptionalDouble.empty());
        }

        @Override
        public OptionalDouble cumulativeCapacity(Spring actual) {
            return cumulative;
        }

        @Override
        public double ductilityCapacity(Spring actual) {
            return capacity;
        }

        @Override
        public Equation.Working capacityWorking(Bound bound) {
            return DeviceEquations.BILINEAR_CAPACITY_FORCE.at(
                    bound.strength(), spring.yieldForce(), spring.hardening(), capacity);
        }

        @Override
        public DeviceKind kind() {
            return DeviceKind.CUSTOM;
        }

        @Override
        public <R> R match(
                Function<Plate, R> plate,
                Function<RestrainedBrace, R> brace,
                Function<Friction, R> friction,
                Function<Custom, R> custom,
                Function<ViscousDamper, R> viscous) {
            return custom.apply(this);
        }

        @Override
        public List<Equation.Working> properties() {
            return List.of(DeviceEquations.yieldDisplacement(spring));
        }
    }
}
