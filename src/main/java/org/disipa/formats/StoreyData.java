package org.disipa.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.disipa.text.Message;
import org.disipa.units.Unit;
import org.disipa.units.UnitSystem;

/**
 * A building's storeys as its tables give them, from the bottom up.
 *
 * @param format the key of its name
 * @param notes what was read from where
 */
public record StoreyData(String format, List<Entry> storeys, List<Message> notes, List<Message> warnings) {
    /** One storey, under the keys that a project file gives it. */
    public record Entry(String label, Map<String, Value> values) {}

    /** A number in the table's own unit. */
    public record Value(double number, Unit unit) {
        public double si() {
            return number * unit.factor();
        }
    }

    /** A storey table, or ETABS's tables, from any of the sheets of any of these files. */
    public static StoreyData read(List<Source> sources, StoreyChoice choice) throws FormatException {
        List<Cells> sheets = new ArrayList<>();
        for (Source source : sources) {
            sheets.addAll(Sheets.read(source));
        }
        Optional<EtabsTables> etabs = EtabsTables.of(sheets, choice);
        StoreyData read = etabs.isPresent() ? etabs.get().read() : StoreyTable.read(sheets, choice);
        ToDoubleFunction<Integer> stiffness = i -> read.storeys
                .get(i)
                .values()
                .getOrDefault("stiffness", new Value(0, UnitSystem.SI.force()))
                .si();
        boolean stifferOnTop = stiffness.applyAsDouble(read.storeys.size() - 1) > 1.2 * stiffness.applyAsDouble(0);
        return stifferOnTop
                ? new StoreyData(
                        read.format,
                        read.storeys,
                        read.notes,
                        Stream.concat(read.warnings.stream(), Stream.of(Message.of("warning.stiffer-on-top")))
                                .toList())
                : read;
    }

    static Value positive(Table table, Cells.Row row, int column, Unit unit) throws FormatException {
        double number = table.number(row, column);
        if (!(number > 0)) {
            throw table.cells()
                    .fault(row, "fault.table.positive", table.titles().get(column), number);
        }
        return new Value(number, unit);
    }
}
