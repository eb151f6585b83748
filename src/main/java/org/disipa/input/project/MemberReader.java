package org.disipa.input.project;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.disipa.input.yaml.Field;
import org.disipa.input.yaml.Range;
import org.disipa.structure.ConcreteSection;
import org.disipa.structure.Member;
import org.disipa.structure.concrete.AxialRange;
import org.disipa.structure.concrete.ConcreteMember;
import org.disipa.structure.concrete.StressBlock;
import org.disipa.structure.concrete.Ties;
import org.disipa.units.Dimension;
import org.disipa.units.UnitSystem;

/** This class reads one {@code column} or {@code beam} of a frame: its section, its ties and its stated capacities. */
record MemberReader(Field field, Place place, FrameReader frame, Optional<UnitSystem> units) {
    private static final Range STEEL_YIELD = Range.between(1e8, 1e9, " Pa");
    private static final List<String> STATED = List.of("area", "inertia", "yield_moment");
    private static final List<String> CONCRETE = List.of("width", "depth", "cover", "steel_area", "inertia_factor");
    private static final List<String> FACES = List.of("top_steel", "bottom_steel");
    private static final Range SIZE = Range.between(0.1, 10, " m");
    private static final Range ROTATION = Range.between(ConcreteMember.NO_ROTATION, 0.2, "");

    /** No concrete section takes a mean shear stress of this share of f′c. */
    private static final double MOST_SHEAR_STRESS = 0.25;

    /** No member's shear strength is this many times the shear that yields both its ends. */
    private static final double MOST_SHEAR_RATIO = 50;

    /** The ties' area over the width times the spacing lies between these. */
    private static final double LEAST_TIES = 1e-4;

    private static final double MOST_TIES = 0.03;

    /**
     * A member's section is judged by its place in the frame. The length is in m, the load in N and the modulus in Pa.
     */
    record Place(boolean column, double length, double load, double modulus, boolean degrading) {
        double yieldRotation(double moment, double inertia) {
            return moment * length / (6 * modulus * inertia);
        }
    }

    /** The area is in m², the inertia in m⁴ and the two yield moments in N·m. */
    private record Section(
            double area, double inertia, double sagging, double hogging, Optional<ConcreteMember> concrete) {}

    Member read() {
        boolean concrete = Stream.concat(CONCRETE.stream(), FACES.stream())
                .anyMatch(key -> field.get(key).present());
        field.section(keys(concrete));
        if (!place.degrading()) {
            field.get("failure_rotation").stated().ifPresent(stray -> stray.fault("fault.frame.failure-rotation"));
        }
        Section section = concrete ? concrete() : stated();
        double yieldRotation = place.yieldRotation(Math.max(section.sagging(), section.hogging()), section.inertia());
        if (yieldRotation > 1) {
            field.fault("fault.frame.yield-rotation", yieldRotation);
        }
        OptionalDouble failure = place.degrading()
                ? OptionalDouble.of(field.get("failure_rotation").number(ROTATION))
                : OptionalDouble.empty();
        OptionalDouble rotation = field.get("rotation_capacity").optionalNumber(ROTATION);
        if (rotation.orElse(0) > failure.orElse(1)) {
            field.get("rotation_capacity").fault("fault.frame.over-failure", failure.orElseThrow());
        }
        return new Member(
                section.area(),
                section.inertia(),
                section.sagging(),
                failure,
                new Member.Capacity(
                        force("compression_capacity"),
                        force("tension_capacity"),
                        rotation.isPresent() ? rotation : failure,
                        force("shear_capacity"),
                        section.concrete()),
                section.hogging());
    }

    private List<String> keys(boolean concrete) {
        List<String> own = place.column() ? List.of("splices") : FACES;
        return Stream.of(
                        concrete ? CONCRETE : STATED,
                        concrete ? List.of("ties") : List.<String>of(),
                        concrete ? own : List.<String>of(),
                        place.column() ? List.of("compression_capacity", "tension_capacity") : List.<String>of(),
                        List.of("shear_capacity", "rotation_capacity", "failure_rotation"))
                .flatMap(List::stream)
                .toList();
    }

    private OptionalDouble force(String key) {
        return field.get(key).optionalQuantity(Dimension.FORCE, Range.POSITIVE, units);
    }

    /** A capacity in the wrong unit would pass anything. */
    private void requireWithin(String key, double strength) {
        if (force(key).orElse(0) > strength) {
            field.get(key).fault("fault.frame.over-section", strength / 1e3);
        }
    }

    private Section stated() {
        Field moment = field.get("yield_moment");
        ToDoubleFunction<Field> strength =
                each -> each.quantity(Dimension.MOMENT, Range.between(100, 1e10, " N·m"), units);
        boolean unequal = moment.isSection() && !place.column();
        double sagging = strength.applyAsDouble(
                unequal ? moment.section("sagging", "hogging").get("sagging") : moment);
        double hogging = unequal ? strength.applyAsDouble(moment.get("hogging")) : sagging;
        double yieldShear = (sagging + hogging) / place.length();
        if (force("shear_capacity").orElse(0) > MOST_SHEAR_RATIO * yieldShear) {
            field.get("shear_capacity").fault("fault.frame.over-shear", MOST_SHEAR_RATIO, yieldShear / 1e3);
        }
        return new Section(
                place.column() || field.get("area").present()
                        ? field.get("area").quantity(Dimension.AREA, Range.between(1e-4, 100, " m²"), units)
                        : Double.NaN,
                field.get("inertia").quantity(Dimension.INERTIA, Range.between(1e-8, 1000, " m⁴"), units),
                sagging,
                hogging,
                Optional.empty());
    }

    private Section concrete() {
        ConcreteSection section = rectangle();
        requireWithin("compression_capacity", section.squashLoad());
        requireWithin("tension_capacity", section.tensileStrength());
        requireWithin("shear_capacity", MOST_SHEAR_STRESS * section.concreteStrength() * section.area());
        OptionalDouble strength = section.strength(place.load());
        if (strength.isEmpty() && field.reading().faultCount() == 0) {
            field.fault("fault.frame.crushed");
        }
        double sagging = strength.orElse(Double.NaN);
        double hogging = section.inverted().strength(place.load()).orElse(Double.NaN);
        double inertia = field.get("inertia_factor").number(Range.between(0.1, 1, "")) * section.grossInertia();
        ConcreteMember member = new ConcreteMember(
                section,
                place.length(),
                place.yieldRotation(Math.min(sagging, hogging), inertia),
                field.get("ties").stated().map(ties -> ties(ties, section)),
                place.column() ? Optional.of(column(section)) : Optional.empty());
        return new Section(section.area(), inertia, sagging, hogging, Optional.of(member));
    }

    /** Gives the section with its bottom steel in tension. */
    private ConcreteSection rectangle() {
        double width = field.get("width").quantity(Dimension.LENGTH, SIZE, units);
        double depth = field.get("depth").quantity(Dimension.LENGTH, SIZE, units);
        ToDoubleFunction<String> steel = key -> field.get(key)
                .quantity(Dimension.AREA, between(2e-4 * width * depth, 0.05 * width * depth, " m²"), units);
        boolean unequal =
                !place.column() && FACES.stream().anyMatch(key -> field.get(key).present());
        if (unequal) {
            field.get("steel_area").stated().ifPresent(stray -> stray.fault("fault.frame.both-steels"));
        }
        double bottom = steel.applyAsDouble(unequal ? "bottom_steel" : "steel_area");
        return new ConcreteSection(
                width,
                depth,
                field.get("cover").quantity(Dimension.LENGTH, between(0.01, depth / 3, " m"), units),
                bottom,
                frame.material("concrete_strength", Range.between(5e6, 2e8, " Pa")),
                frame.material("steel_yield", STEEL_YIELD),
                unequal ? steel.applyAsDouble("top_steel") : bottom,
                StressBlock.WHITNEY);
    }

    private Ties ties(Field ties, ConcreteSection section) {
        ties.section("area", "spacing", "yield_stress");
        double spacing = ties.get("spacing").quantity(Dimension.LENGTH, Range.between(0.03, 1, " m"), units);
        double concrete = section.width() * spacing;
        return new Ties(
                ties.get("area")
                        .quantity(Dimension.AREA, between(LEAST_TIES * concrete, MOST_TIES * concrete, " m²"), units),
                spacing,
                ties.get("yield_stress").quantity(Dimension.STRESS, STEEL_YIELD, units));
    }

    private ConcreteMember.Column column(ConcreteSection section) {
        boolean derived = !field.get("rotation_capacity").present()
                && (field.get("ties").present() || field.get("shear_capacity").present());
        return new ConcreteMember.Column(
                AxialRange.of(section, place.load()),
                field.get("splices")
                        .stated()
                        .flatMap(splices -> splices.choice(List.of("adequate", "poor")))
                        .filter("adequate"::equals)
                        .isPresent(),
                derived ? frame.performance() : Optional.empty());
    }

    /** A range that rests on a faulty value would only add a second fault. */
    private static Range between(double least, double most, String unit) {
        return Double.isNaN(most) ? Range.POSITIVE : Range.between(least, most, unit);
    }
}
