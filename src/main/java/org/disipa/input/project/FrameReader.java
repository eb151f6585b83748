package org.disipa.input.project;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.input.yaml.Field;
import org.disipa.input.yaml.Range;
import org.disipa.structure.Building;
import org.disipa.structure.ConcreteSection;
import org.disipa.structure.Member;
import org.disipa.structure.PlaneFrame;
import org.disipa.units.Dimension;
import org.disipa.units.Series;
import org.disipa.units.UnitSystem;

/** This class reads a plane frame: its {@code frame} section, and each storey's {@code column}, {@code beam} and {@code beam_load}. */
record FrameReader(Field frame, Optional<UnitSystem> units) {
    static final List<String> STOREY_KEYS = List.of("column", "beam", "beam_load");
    private static final int MOST_BAYS = 20;

    /** The work of condensing a frame grows as the cube of its members, and that of a time step as the square. */
    private static final int MOST_MEMBERS = 500;

    private static final List<String> STATED = List.of("area", "inertia", "yield_moment");
    private static final List<String> CONCRETE = List.of("width", "depth", "cover", "steel_area", "inertia_factor");
    private static final Range SIZE = Range.between(0.1, 10, " m");
    private static final Range ROTATION = Range.between(1e-4, 0.2, "");

    /**
     * A member's section is judged by its place in the frame. The length is in m, the load in N and the modulus in Pa.
     */
    private record Place(boolean column, double length, double load, double modulus, boolean degrading) {}

    FrameReader {
        frame.section(
                "bays", "elastic_modulus", "concrete_strength", "steel_yield", "materials", "mean", "weight_share");
        frame.get("mean").optionalSection("elastic_modulus", "concrete_strength", "steel_yield");
    }

    /** The building gives the heights and the masses, and each storey's field gives its sections. The frame carries this share of each floor's weight. */
    PlaneFrame read(Building building, List<Field> storeys, Field law, double share) {
        law.optionalSection("law", "hardening");
        boolean degrading = law.get("law")
                .or("bilinear")
                .choice(List.of("bilinear", "campos-esteva"))
                .filter("campos-esteva"::equals)
                .isPresent();
        Series bays = Series.of(
                frame.get("bays").items(MOST_BAYS),
                bay -> bay.quantity(Dimension.LENGTH, Range.between(1, 50, " m"), units));
        double modulus = material("elastic_modulus", Range.between(1e9, 1e12, " Pa"));
        int members = storeys.size() * (2 * bays.size() + 1);
        if (members > MOST_MEMBERS) {
            frame.fault("fault.frame.too-large", members, MOST_MEMBERS);
        }
        Series weights = Series.generate(
                storeys.size(), i -> share * building.storeys().get(i).weight());
        List<List<Member>> columns = new ArrayList<>();
        List<List<Member>> beams = new ArrayList<>();
        for (int i = 0; i < storeys.size() && bays.size() > 0; i++) {
            double height = building.storeys().get(i).height();
            Series loads = PlaneFrame.shares(bays).times(weights.sumsFromTop().get(i));
            columns.add(row(
                    storeys.get(i).get("column"),
                    loads.size(),
                    line -> new Place(true, height, loads.get(line), modulus, degrading)));
            beams.add(row(
                    storeys.get(i).get("beam"),
                    bays.size(),
                    bay -> new Place(false, bays.get(bay), 0, modulus, degrading)));
        }
        return new PlaneFrame(
                bays,
                modulus,
                law.get("hardening").or("0").number(Range.HARDENING),
                List.copyOf(columns),
                List.copyOf(beams),
                PlaneFrame.Bracing.NONE,
                new PlaneFrame.Gravity(
                        share,
                        Optional.of(Series.generate(
                                        storeys.size(),
                                        i -> beamLoad(storeys.get(i).get("beam_load"), weights.get(i), bays.sum())))
                                .filter(any -> storeys.stream()
                                        .anyMatch(storey ->
                                                storey.get("beam_load").present()))));
    }

    /** Gives the load in N/m. It is a part of the weight in N that the frame carries at that floor. */
    private double beamLoad(Field field, double weight, double length) {
        double load = field.optionalQuantity(Dimension.STIFFNESS, Range.NOT_NEGATIVE, units)
                .orElse(0);
        if (load * length > LinesReader.ROUNDING * weight) {
            field.fault("fault.frame.beam-load", load * length / 1e3, weight / 1e3);
        }
        return load;
    }

    /** Reads one section for the whole row, or a list with one for each member from the left. */
    private List<Member> row(Field field, int count, IntFunction<Place> place) {
        List<Field> items = field.isList() ? field.items(MOST_BAYS + 1) : Collections.nCopies(count, field);
        if (!items.isEmpty() && items.size() != count) {
            field.fault("fault.frame.per-line", items.size(), count);
        }
        return IntStream.range(0, Math.min(count, items.size()))
                .mapToObj(i -> member(items.get(i), place.apply(i)))
                .toList();
    }

    private Member member(Field field, Place place) {
        boolean concrete = CONCRETE.stream().anyMatch(key -> field.get(key).present());
        List<String> axial = place.column() ? List.of("compression_capacity", "tension_capacity") : List.of();
        field.section(Stream.of(concrete ? CONCRETE : STATED, axial, List.of("rotation_capacity", "failure_rotation"))
                .flatMap(List::stream)
                .toList());
        if (!place.degrading()) {
            field.get("failure_rotation").stated().ifPresent(stray -> stray.fault("fault.frame.failure-rotation"));
        }
        Series section = concrete ? concrete(field, place) : stated(field, place);
        double yieldRotation =
                Math.max(section.get(2), section.last()) * place.length() / (6 * place.modulus() * section.get(1));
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
                section.get(0),
                section.get(1),
                section.get(2),
                failure,
                new Member.Capacity(
                        force(field.get("compression_capacity")),
                        force(field.get("tension_capacity")),
                        rotation.isPresent() ? rotation : failure),
                section.last());
    }

    private OptionalDouble force(Field field) {
        return field.optionalQuantity(Dimension.FORCE, Range.POSITIVE, units);
    }

    /** A capacity in the wrong unit would pass anything. */
    private void requireWithin(Field capacity, double strength) {
        if (force(capacity).orElse(0) > strength) {
            capacity.fault("fault.frame.over-section", strength / 1e3);
        }
    }

    /** Gives the area in m², the inertia in m⁴ and the sagging and hogging yield moments in N·m. */
    private Series stated(Field field, Place place) {
        Field moment = field.get("yield_moment");
        ToDoubleFunction<Field> strength =
                each -> each.quantity(Dimension.MOMENT, Range.between(100, 1e10, " N·m"), units);
        boolean unequal = moment.isSection() && !place.column();
        double sagging = strength.applyAsDouble(
                unequal ? moment.section("sagging", "hogging").get("sagging") : moment);
        return Series.of(
                place.column() || field.get("area").present()
                        ? field.get("area").quantity(Dimension.AREA, Range.between(1e-4, 100, " m²"), units)
                        : Double.NaN,
                field.get("inertia").quantity(Dimension.INERTIA, Range.between(1e-8, 1000, " m⁴"), units),
                sagging,
                unequal ? strength.applyAsDouble(moment.get("hogging")) : sagging);
    }

    private Series concrete(Field field, Place place) {
        double width = field.get("width").quantity(Dimension.LENGTH, SIZE, units);
        double depth = field.get("depth").quantity(Dimension.LENGTH, SIZE, units);
        ConcreteSection section = new ConcreteSection(
                width,
                depth,
                field.get("cover")
                        .quantity(
                                Dimension.LENGTH,
                                Double.isNaN(depth) ? Range.POSITIVE : Range.between(0.01, depth / 3, " m"),
                                units),
                field.get("steel_area")
                        .quantity(
                                Dimension.AREA,
                                Double.isNaN(width * depth)
                                        ? Range.POSITIVE
                                        : Range.between(2e-4 * width * depth, 0.05 * width * depth, " m²"),
                                units),
                material("concrete_strength", Range.between(5e6, 2e8, " Pa")),
                material("steel_yield", Range.between(1e8, 1e9, " Pa")));
        requireWithin(field.get("compression_capacity"), section.squashLoad());
        requireWithin(field.get("tension_capacity"), section.tensileStrength());
        OptionalDouble strength = section.strength(place.load());
        if (strength.isEmpty() && frame.reading().faultCount() == 0) {
            field.fault("fault.frame.crushed");
        }
        return Series.of(
                section.area(),
                field.get("inertia_factor").number(Range.between(0.1, 1, "")) * section.grossInertia(),
                strength.orElse(Double.NaN));
    }

    /** Reads the nominal value or the mean one, as {@code materials} says. */
    private double material(String key, Range range) {
        boolean mean = frame.get("materials")
                .or("nominal")
                .choice(List.of("nominal", "mean"))
                .filter("mean"::equals)
                .isPresent();
        // The unused value is read too, so that a fault in it shows before it is needed.
        (mean ? frame : frame.get("mean")).get(key).optionalQuantity(Dimension.STRESS, range, units);
        return (mean ? frame.get("mean") : frame).get(key).quantity(Dimension.STRESS, range, units);
    }
}
