package org.disipa.structure;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.apache.commons.math3.special.Gamma;
import org.disipa.Internal;
import org.disipa.rules.Equation;

/**
 * A fluid viscous damper, whose force along its axis is force·(|v|/velocity)^exponent. It has no static stiffness, so it
 * enters neither the periods nor Rayleigh's damping. Forces are in N, lengths in m and the velocity in m/s.
 *
 * @param stiffness its own axial stiffness in series with the dashpot, in N/m; infinite if it is rigid
 * @param angle its angle from the horizontal, in radians
 * @param stroke the limit on its movement, each way from rest
 * @param axialForce the limit on its force
 */
@Internal
public record ViscousDamper(
        double force, double velocity, double exponent, double stiffness, double angle, Limit stroke, Limit axialForce)
        implements Device {
    /** A capacity from the maker, and the engineer's factor on the demand, if one is stated. */
    public record Limit(double capacity, OptionalDouble factor) {
        /** Gives the largest demand that passes. */
        public double allowed() {
            return capacity / factor.orElse(1);
        }
    }

    /**
     * The lateral Maxwell element of one or more dampers: F = C·|v|^a in a dashpot, in series with a stiffness in N/m that
     * may be infinite.
     *
     * @param coefficient C, in N·(s/m)^a
     */
    public record Dashpot(double coefficient, double exponent, double stiffness) {
        private static final double TOLERANCE = 1e-9;

        /** Gives the force in N at a speed in m/s that is not negative. */
        public double force(double speed) {
            return coefficient * StrictMath.pow(speed, exponent);
        }

        /** Gives the speed in m/s at a force in N that is not negative. */
        public double speed(double force) {
            return StrictMath.pow(force / coefficient, 1 / exponent);
        }

        /**
         * Solves F + relaxation·v(F) = trial, which is one implicit step of the element. The relaxation is in N·s/m. The left
         * side is convex, so Newton's method falls to the root from a start that is above it.
         */
        public double relaxed(double trial, double relaxation) {
            double size = Math.abs(trial);
            double force = Math.min(size, force(size / relaxation));
            for (double change = force; change > TOLERANCE * force; force -= change) {
                double flow = relaxation * speed(force);
                change = (force + flow - size) / (1 + flow / (exponent * force));
            }
            return Math.copySign(force, trial);
        }

        /** Gives the energy in J of one harmonic cycle with no series stiffness, for an amplitude in m and a frequency in rad/s. */
        public double cycleEnergy(double amplitude, double frequency) {
            return cycleFactor(exponent) * force(frequency * amplitude) * amplitude;
        }

        public Dashpot withStiffness(double other) {
            return new Dashpot(coefficient, exponent, other);
        }

        public Dashpot times(int count) {
            return new Dashpot(count * coefficient, exponent, count * stiffness);
        }
    }

    /** Gives λ = 2^(2+a)·Γ²(1 + a/2)/Γ(2 + a), which is a cycle's energy over its peak force times its amplitude. */
    public static double cycleFactor(double exponent) {
        double half = Gamma.gamma(1 + exponent / 2);
        return StrictMath.pow(2, 2 + exponent) * half * half / Gamma.gamma(2 + exponent);
    }

    public double cosine() {
        return StrictMath.cos(angle);
    }

    /** Gives the damper's own C along its axis, in N·(s/m)^a. */
    public double coefficient() {
        return force / StrictMath.pow(velocity, exponent);
    }

    /** Gives the lateral element of one damper. A bound's strength multiplies its force, and its stiffness the series stiffness. */
    public Dashpot dashpot(Bound bound) {
        return new Dashpot(
                bound.strength() * lateralForce().value() / StrictMath.pow(velocity, exponent),
                exponent,
                bound.stiffness() * stiffness * cosine() * cosine());
    }

    @Override
    public DeviceKind kind() {
        return DeviceKind.VISCOUS;
    }

    @Override
    public boolean isDiagonal() {
        return angle > 0;
    }

    @Override
    public <R> R match(
            Function<Plate, R> plate,
            Function<RestrainedBrace, R> brace,
            Function<Friction, R> friction,
            Function<Custom, R> custom,
            Function<ViscousDamper, R> viscous) {
        return viscous.apply(this);
    }

    @Override
    public List<Equation.Working> properties() {
        return List.of(
                lateralForce(),
                DeviceEquations.ALLOWED_STROKE.at(
                        stroke.capacity(), stroke.factor().orElse(1)),
                DeviceEquations.ALLOWED_FORCE.at(
                        axialForce.capacity(), axialForce.factor().orElse(1)));
    }

    /** A damper has no force of its own to yield at. Its demand is held under its capacity, so its brace must resist that. */
    @Override
    public Equation.Working capacityWorking(Bound bound) {
        return DeviceEquations.VISCOUS_CAPACITY_FORCE.at(axialForce.capacity(), cosine());
    }

    @Override
    public Spring spring() {
        return Spring.NONE;
    }

    @Override
    public double ductilityCapacity(Spring actual) {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public double stroke(double deformation, Spring actual) {
        return deformation * cosine();
    }

    /** The series stiffness is left out, since this serves only the guesses of a sizing. */
    @Override
    public double peakForce(double amplitude, double frequency) {
        return dashpot(Bound.NOMINAL).force(frequency * amplitude);
    }

    private Equation.Working lateralForce() {
        return DeviceEquations.VISCOUS_LATERAL_FORCE.at(force, cosine(), exponent);
    }
}
