package org.disipa.input.project;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.disipa.input.yaml.Field;
import org.disipa.input.yaml.Range;
import org.disipa.structure.Building;
import org.disipa.structure.Plan;
import org.disipa.structure.Soil;
import org.disipa.structure.Spring;
import org.disipa.structure.Storey;
import org.disipa.units.Dimension;
import org.disipa.units.Series;
import org.disipa.units.Unit;
import org.disipa.units.UnitSystem;

/**
 * This class reads {@code building}. A plane frame's storeys are left with no springs, since deriving them takes a
 * pushover.
 */
record BuildingReader(Optional<UnitSystem> units) {
    static final int MOST_STOREYS = 200;

    /** Drifts are displacements over heights, so a height in the wrong unit would pass anything. */
    private static final Range HEIGHT = Range.between(0.5, 50, " m");

    Building read(Field section) {
        section.section(
                "hysteresis",
                "p_delta",
                "damping_modes",
                "damping_periods",
                "storeys",
                "frame",
                "weight_share",
                "soil",
                "lines",
                "plan");
        List<Field> items = section.get("storeys").items(MOST_STOREYS);
        boolean lined = section.get("lines").present();
        List<String> keys = Stream.of(
                        List.of("height", "mass", "weight"),
                        section.get("plan").present() ? PlanReader.STOREY_KEYS : List.<String>of(),
                        lined ? List.<String>of() : LinesReader.storeyKeys(section))
                .flatMap(List::stream)
                .toList();
        List<Storey> storeys =
                items.stream().map(item -> floor(item.section(keys))).toList();
        Optional<Plan> plan =
                section.get("plan").stated().map(field -> new PlanReader(section, units).read(items, storeys));
        Optional<Series> periods = section.get("damping_periods")
                .stated()
                .map(field -> dampingPeriods(field, section.get("damping_modes")));
        int modes = storeys.size() * (plan.isPresent() ? 3 : 1);
        Building floors = new Building(
                storeys,
                section.get("p_delta").or("false").flag(),
                periods.isPresent()
                        ? List.of(1, Math.min(3, modes))
                        : dampingModes(section.get("damping_modes"), modes),
                Optional.empty(),
                section.get("soil").stated().map(this::soil),
                List.of(),
                plan,
                periods);
        LinesReader lines = new LinesReader(section, floors, units);
        return floors.withLines(lined ? lines.named() : List.of(lines.only(items)));
    }

    private Soil soil(Field soil) {
        soil.section("sway_stiffness", "rocking_stiffness", "sway_damping", "rocking_damping", "embedment");
        return new Soil(
                soil.get("sway_stiffness").quantity(Dimension.STIFFNESS, Range.between(1e4, 1e15, " N/m"), units),
                soil.get("rocking_stiffness").quantity(Dimension.MOMENT, Range.between(1e4, 1e18, " N·m"), units),
                soil.get("sway_damping").quantity(Dimension.VISCOSITY, Range.NOT_NEGATIVE, units),
                soil.get("rocking_damping").quantity(Dimension.ROTARY_VISCOSITY, Range.NOT_NEGATIVE, units),
                soil.get("embedment").or("0 m").quantity(Dimension.LENGTH, Range.between(0, 50, " m"), units));
    }

    private Storey floor(Field storey) {
        double height = storey.get("height").quantity(Dimension.LENGTH, HEIGHT, units);
        double mass = storey.oneOf("mass", "weight")
                .map(key -> key.equals("mass")
                        ? storey.get(key).quantity(Dimension.MASS, Range.POSITIVE, units)
                        : storey.get(key).quantity(Dimension.FORCE, Range.POSITIVE, units) / Unit.G)
                .orElse(Double.NaN);
        return new Storey(height, mass, Spring.NONE);
    }

    private static Series dampingPeriods(Field periods, Field modes) {
        modes.stated().ifPresent(both -> both.fault("fault.building.damping-both"));
        List<Field> items = periods.items(2);
        if (items.size() == 1) {
            periods.fault("fault.building.damping-periods");
        }
        return Series.of(items, item -> item.seconds(Range.between(0.01, 20, " s")));
    }

    private static List<Integer> dampingModes(Field modes, int count) {
        List<Integer> usual = List.of(1, Math.min(3, count));
        if (!modes.present()) {
            modes.or(usual.toString());
            return usual;
        }
        List<Field> items = modes.items(2);
        // The usual [1, 3] may stand in a lower building, where it means the last mode.
        List<Integer> stated = items.stream()
                .map(item -> item.integer(1, Math.max(3, count)))
                .sorted()
                .toList();
        // A mode outside the pair is damped more than was asked, and the first one matters most.
        if (!stated.isEmpty() && (stated.size() == 1 || stated.get(0) != 1 || (stated.get(1) == 1 && count > 1))) {
            modes.fault("fault.building.damping-modes");
        }
        return stated.stream().map(mode -> Math.min(count, mode)).toList();
    }
}
