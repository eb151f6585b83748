package org.disipa.formats;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.disipa.Internal;
import org.disipa.formats.buildings.EtabsBuilding;
import org.disipa.formats.buildings.EtabsTables;
import org.disipa.formats.buildings.EtabsText;
import org.disipa.formats.buildings.StoreyTable;
import org.disipa.formats.tables.Cells;
import org.disipa.formats.tables.Decimals;
import org.disipa.formats.tables.Sheets;
import org.disipa.formats.tables.Table;
import org.disipa.text.Message;
import org.disipa.units.Unit;

/**
 * A building's storeys as its tables give them, from the bottom up.
 *
 * @param format the message key of the format's name
 * @param notes what was read from where
 * @param period the building's own period in this direction, in s, if the tables give it
 * @param plan present if the storeys were read in both directions at once; its lines then have their stiffnesses
 */
public record StoreyData(
        String format,
        List<Entry> storeys,
        List<Message> notes,
        List<Message> warnings,
        @Internal OptionalDouble period,
        @Internal Optional<PlanData> plan) {
    /** No quantity of a building reaches this in any unit, and a larger one could overflow in SI. */
    @Internal
    public static final double LARGEST = 1e30;

    /** Makes the data of tables that give no period. */
    public StoreyData(String format, List<Entry> storeys, List<Message> notes, List<Message> warnings) {
        this(format, storeys, notes, warnings, OptionalDouble.empty());
    }

    /** Makes the data of one direction. */
    @Internal
    public StoreyData(
            String format, List<Entry> storeys, List<Message> notes, List<Message> warnings, OptionalDouble period) {
        this(format, storeys, notes, warnings, period, Optional.empty());
    }

    /**
     * One storey, under the keys that a project file gives it.
     *
     * @param backbone from a pushover, or empty; in a project it replaces the stiffness and the strength
     */
    public record Entry(
            String label,
            Map<String, Value> values,
            @Internal List<Point> backbone) {
        /** Makes a storey that has no backbone. */
        public Entry(String label, Map<String, Value> values) {
            this(label, values, List.of());
        }
    }

    /** A point of a backbone, whose drift is a share of the storey's height. */
    @Internal
    public record Point(double drift, Value shear) {}

    /** A number in the table's own unit. */
    public record Value(double number, Unit unit) {
        public double si() {
            return number * unit.factor();
        }
    }

    /** Reads a storey table, or ETABS's tables, from any sheet of any of these files. */
    public static StoreyData read(List<Source> sources, StoreyChoice choice) throws FormatException {
        for (Source source : sources) {
            EtabsText.refuse(source);
        }
        Optional<EtabsTables> etabs = EtabsTables.of(sources);
        if (etabs.isEmpty() && !choice.plan().isEmpty()) {
            throw new FormatException(0, "fault.table.no-plan");
        }
        return etabs.isPresent()
                ? EtabsBuilding.read(etabs.get(), choice)
                : StoreyTable.read(Sheets.read(sources, title -> true), choice);
    }

    @Internal
    public static Value positive(Table table, Cells.Row row, int column, Unit unit) throws FormatException {
        double number = table.number(row, column);
        if (!(number > 0)) {
            throw table.cells()
                    .fault(row, "fault.table.positive", table.titles().get(column), number);
        }
        return new Value(bounded(table, row, column), unit);
    }

    /** Reads a number of either sign that cannot overflow in SI. */
    @Internal
    public static double bounded(Table table, Cells.Row row, int column) throws FormatException {
        double number = table.number(row, column);
        if (Math.abs(number) > LARGEST) {
            throw table.cells().fault(row, "fault.table.number", Decimals.excerpt(row.get(column)), column + 1);
        }
        return number;
    }
}
