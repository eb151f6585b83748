package org.disipa.input;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.disipa.input.yaml.Field;
import org.disipa.text.Message;
import org.disipa.units.Dimension;
import org.disipa.units.Spellings;
import org.disipa.units.Unit;
import org.disipa.units.UnitSystem;

/** This class reads a project's units and its date. */
final class ProjectValues {
    private ProjectValues() {}

    /** A faulty unit is read as NaN, so that its one fault is not repeated for every number. */
    static Optional<UnitSystem> units(Field units) {
        if (!units.present()) {
            return Optional.empty();
        }
        units.section("force", "length");
        if (Spellings.mayBeShortTon(
                units.get("force").textOr(""), units.get("length").textOr(""))) {
            units.get("force").fault("fault.unit.short-ton", units.get("force").textOr(""));
        }
        return Optional.of(new UnitSystem(
                units.get("force").unit(Dimension.FORCE).orElse(new Unit("", Double.NaN, Dimension.FORCE)),
                units.get("length").unit(Dimension.LENGTH).orElse(new Unit("", Double.NaN, Dimension.LENGTH))));
    }

    static Optional<LocalDate> date(Field date) {
        String text = date.textOr("");
        try {
            return text.isEmpty() ? Optional.empty() : Optional.of(LocalDate.parse(text));
        } catch (DateTimeParseException wrong) {
            date.fault("fault.value.unusable", text, Message.of("kind.date"));
            return Optional.empty();
        }
    }
}
