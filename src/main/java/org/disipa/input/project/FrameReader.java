package org.disipa.input.project;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.disipa.input.project.MemberReader.Place;
import org.disipa.input.yaml.Field;
import org.disipa.input.yaml.Range;
import org.disipa.structure.Building;
import org.disipa.structure.Member;
import org.disipa.structure.PlaneFrame;
import org.disipa.structure.concrete.Performance;
import org.disipa.units.Dimension;
import org.disipa.units.Series;
import org.disipa.units.UnitSystem;

/** This class reads a plane frame: its {@code frame} section, and each storey's {@code column}, {@code beam} and {@code beam_load}. */
record FrameReader(Field frame, Optional<UnitSystem> units) {
    static final List<String> STOREY_KEYS = List.of("column", "beam", "beam_load");
    private static final int MOST_BAYS = 20;

    /** The work of condensing a frame grows as the cube of its members, and that of a time step as the square. */
    private static final int MOST_MEMBERS = 500;

    FrameReader {
        frame.section(
                "bays",
                "elastic_modulus",
                "concrete_strength",
                "steel_yield",
                "materials",
                "mean",
                "weight_share",
                "performance");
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
        frame.get("performance").stated().ifPresent(any -> performance());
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
                .mapToObj(i -> new MemberReader(items.get(i), place.apply(i), this, units).read())
                .toList();
    }

    /** Reads the level at which rotation capacities are derived. The default is the safer one. */
    Optional<Performance> performance() {
        List<String> keys =
                Arrays.stream(Performance.values()).map(Performance::key).toList();
        return frame.get("performance")
                .or(Performance.LIFE_SAFETY.key())
                .choice(keys)
                .map(key -> List.of(Performance.values()).get(keys.indexOf(key)));
    }

    /** Reads the nominal value or the mean one, as {@code materials} says. */
    double material(String key, Range range) {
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
