package org.disipa.rules;

import java.util.List;
import java.util.Optional;
import org.disipa.units.Interval;
import org.disipa.units.Series;

/**
 * A variable's value and where it came from.
 *
 * @param replicates its value in each bootstrap resample; empty when it does not rest on a sample
 */
public record Entry(Variable variable, Amount amount, Origin origin, List<Amount> replicates) {
    /** How a value came to be. */
    public enum Origin {
        CONSTANT,
        PROJECT,
        GIVEN,
        ANALYSIS,
        FORMULA
    }

    public static Entry exact(Variable variable, Amount amount, Origin origin) {
        return new Entry(variable, amount, origin, List.of());
    }

    public double value() {
        return amount.largest().value();
    }

    public Optional<Interval> interval() {
        return replicates.isEmpty() || variable.perStorey() || !amount.applies()
                ? Optional.empty()
                : Optional.of(Interval.ofReplicates(
                        Series.of(replicates, each -> each.largest().value())));
    }

    Amount replicate(int index) {
        return replicates.isEmpty() ? amount : replicates.get(index);
    }
}
