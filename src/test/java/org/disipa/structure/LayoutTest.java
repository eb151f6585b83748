package org.disipa.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.disipa.rules.Amount;
import org.disipa.rules.Check;
import org.disipa.rules.Entry;
import org.disipa.rules.Expression;
import org.disipa.rules.Rule;
import org.disipa.rules.Sheet;
import org.disipa.rules.Variable;
import org.disipa.text.Text;
import org.disipa.units.Dimension;
import org.disipa.units.Place;
import org.disipa.units.Series;
import org.junit.jupiter.api.Test;

/** A building with the lines A and B, and two storeys. */
class LayoutTest {
    private static final List<Place> PLACES =
            List.of(new Place("A", 0), new Place("B", 0), new Place("A", 1), new Place("B", 1));

    @Test
    void aStoreyHasTheDevicesOfAllItsLines() {
        Layout layout = new Layout(PLACES, List.of(3, 2, 0, 1), List.of(1, 1, 1, 1));

        assertThat(layout.byStorey()).containsExactly(5, 1);
        assertThat(layout.equipped()).containsExactly(0, 1, 3);
        assertThat(layout.changed(2, 4).byStorey()).containsExactly(5, 5);
    }

    @Test
    void aCheckNamesItsLineAndItsStorey() {
        Variable drift = new Variable("drift", "Δ", Dimension.NONE, true);
        Sheet sheet = new Sheet(
                List.of(Entry.exact(drift, Amount.each(Series.of(1, 2, 3, 4)), Entry.Origin.ANALYSIS)),
                List.of(),
                PLACES);
        Rule rule = new Rule(
                "drift",
                Text.of(""),
                Text.of(""),
                Optional.empty(),
                "service",
                new Expression.Name(drift),
                new Expression.Literal(5, Dimension.NONE),
                "own",
                Optional.empty(),
                OptionalDouble.empty());
        Check check = Check.of(rule, sheet, OptionalDouble.empty()).orElseThrow();

        assertThat(check.place().map(Place::label)).contains("B/2");
        assertThat(check.storey()).hasValue(1);
    }
}
