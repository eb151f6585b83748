package org.disipa.formats;

import java.util.List;
import java.util.Optional;
import org.disipa.Internal;
import org.disipa.formats.tables.Table;
import org.disipa.units.Dimension;
import org.disipa.units.Spellings;
import org.disipa.units.Unit;
import org.disipa.units.UnitSystem;

/**
 * The user's statements about a building's tables.
 *
 * @param topFirst the order of the rows, where the tables do not show it
 * @param units the units of the columns that name none
 * @param direction X or Y; without it, ETABS's modal tables give a building with a plan
 * @param stiffnessCase the load case or the modal case of the storey stiffnesses
 * @param pushoverCase the load case of the pushover
 * @param strengthsStated whether the user gives the strengths that the tables do not
 * @param plan the two sides of the floors' rectangle and then perhaps its corner, or empty; a length may have no unit
 */
public record StoreyChoice(
        Optional<Boolean> topFirst,
        Optional<UnitSystem> units,
        Optional<String> direction,
        Optional<String> stiffnessCase,
        Optional<String> pushoverCase,
        @Internal boolean strengthsStated,
        @Internal List<StoreyData.Value> plan) {
    /** Makes a choice in which the user states no plan. */
    @Internal
    public StoreyChoice(
            Optional<Boolean> topFirst,
            Optional<UnitSystem> units,
            Optional<String> direction,
            Optional<String> stiffnessCase,
            Optional<String> pushoverCase,
            boolean strengthsStated) {
        this(topFirst, units, direction, stiffnessCase, pushoverCase, strengthsStated, List.of());
    }

    /** Makes a choice in which the user states no strengths. */
    public StoreyChoice(
            Optional<Boolean> topFirst,
            Optional<UnitSystem> units,
            Optional<String> direction,
            Optional<String> stiffnessCase,
            Optional<String> pushoverCase) {
        this(topFirst, units, direction, stiffnessCase, pushoverCase, false);
    }

    @Internal
    public static String across(String direction) {
        return direction.equalsIgnoreCase("X") ? "Y" : "X";
    }

    @Internal
    public String requiredDirection() throws FormatException {
        return direction.orElseThrow(() -> new FormatException(0, "fault.table.direction"));
    }

    @Internal
    public Unit unit(Table table, int column, Dimension dimension) throws FormatException {
        return table.unit(column, dimension)
                .or(() -> units.flatMap(system -> Spellings.read(system.label(dimension), dimension)))
                .orElseThrow(() -> table.cells()
                        .fault(
                                table.titles(),
                                "fault.table.no-unit",
                                table.titles().get(column)));
    }
}
