package org.disipa.input;

import java.util.List;
import java.util.Optional;
import org.disipa.structure.Building;
import org.disipa.structure.Spring;
import org.disipa.structure.Storey;
import org.disipa.units.Dimension;
import org.disipa.units.Unit;
import org.disipa.units.UnitSystem;

/** Reads {@code building}. */
record BuildingReader(Optional<UnitSystem> units) {
    static final int MOST_STOREYS = 200;

    /** Drifts are displacements over heights, so a height in the wrong unit would pass anything. */
    private static final Range HEIGHT = Range.between(0.5, 50, " m");

    Building read(Field building) {
        building.section("hysteresis", "p_delta", "damping_modes", "storeys");
        LawReader.Law law = LawReader.spring(building.get("hysteresis"));
        List<Storey> storeys = building.get("storeys").items(MOST_STOREYS).stream()
                .map(item -> storey(item, law))
                .toList();
        return new Building(
                storeys,
                building.get("p_delta").or("false").flag(),
                dampingModes(building.get("damping_modes"), storeys.size()));
    }

    private Storey storey(Field storey, LawReader.Law law) {
        storey.section("height", "mass", "weight", "stiffness", "yield_drift", "yield_shear");
        double height = storey.get("height").quantity(Dimension.LENGTH, HEIGHT, units);
        double stiffness = storey.get("stiffness").quantity(Dimension.STIFFNESS, Range.POSITIVE, units);
        double mass = storey.oneOf("mass", "weight")
                .map(key -> key.equals("mass")
                        ? storey.get(key).quantity(Dimension.MASS, Range.POSITIVE, units)
                        : storey.get(key).quantity(Dimension.FORCE, Range.POSITIVE, units) / Unit.G)
                .orElse(Double.NaN);
        double yieldDisplacement = storey.oneOf("yield_drift", "yield_shear")
                .map(key -> key.equals("yield_drift")
                        ? storey.get(key).number(Range.DRIFT) * height
                        : storey.get(key).quantity(Dimension.FORCE, Range.POSITIVE, units) / stiffness)
                .orElse(Double.NaN);
        if (storey.get("yield_shear").present() && yieldDisplacement / height > Range.LARGEST_DRIFT) {
            storey.get("yield_shear").fault("fault.storey.yield-drift", yieldDisplacement / height);
        }
        return new Storey(height, mass, new Spring(stiffness, yieldDisplacement, law.hardening(), law.smooth()));
    }

    private static List<Integer> dampingModes(Field modes, int storeys) {
        List<Integer> usual = List.of(1, Math.min(3, storeys));
        if (!modes.present()) {
            modes.or(usual.toString());
            return usual;
        }
        List<Field> items = modes.items(2);
        // The usual [1, 3] may stand in a lower building, where it means the last mode.
        List<Integer> stated = items.stream()
                .map(item -> item.integer(1, Math.max(3, storeys)))
                .sorted()
                .toList();
        // A mode outside the pair is damped more than was asked, and the first one matters most.
        if (!stated.isEmpty() && (stated.size() == 1 || stated.get(0) != 1 || (stated.get(1) == 1 && storeys > 1))) {
            modes.fault("fault.building.damping-modes");
        }
        return stated.stream().map(mode -> Math.min(storeys, mode)).toList();
    }
}
