package org.disipa.input.yaml;

import java.util.Optional;
import org.disipa.units.Dimension;
import org.disipa.units.Spellings;
import org.disipa.units.Unit;
import org.disipa.units.UnitSystem;

/** This class finds the unit of a field's number, and records a fault on the field if it is missing or unclear. */
record FieldUnits(Field field) {
    Optional<Double> bareFactor(Dimension dimension, Optional<UnitSystem> units) {
        if (dimension.force() == 0 && dimension.length() == 0) {
            return Optional.of(1.0);
        }
        if (units.isEmpty()) {
            field.fault("fault.unit.absent", Unit.examples(dimension));
        }
        return units.map(system -> system.toSi(1, dimension));
    }

    Optional<Unit> unit(String name, Dimension dimension, String otherUnits) {
        if (Spellings.mayBeShortTon(name, otherUnits)) {
            field.fault("fault.unit.short-ton", name);
            return Optional.empty();
        }
        Optional<Unit> unit = Spellings.read(name, dimension);
        if (unit.isEmpty()) {
            field.fault(
                    Spellings.isUnit(name) ? "fault.unit.wrong-kind" : "fault.unit.unknown",
                    name,
                    Unit.examples(dimension));
        }
        return unit;
    }
}
