package org.disipa.design;

import java.util.Map;
import java.util.Optional;
import org.disipa.demand.Demand;
import org.disipa.rules.Entry;
import org.disipa.rules.Sheet;
import org.disipa.rules.Variable;
import org.disipa.structure.Pushover;
import org.disipa.units.Series;

/**
 * What one round of analyses found about one layout.
 *
 * @param demands the sampled values, with their demand hazard curves
 * @param profiles for a value that its worst storey sets, how all the storeys stand
 */
public record Analysis(
        Sheet sheet, Map<Named, Demand> demands, Map<Variable, Series> profiles, Optional<Pushover> pushover) {
    public Optional<Demand> demand(Named name) {
        return Optional.ofNullable(demands.get(name));
    }

    /** Each storey's own drift demand, if the building's histories were run. */
    public Optional<Series> storeyDrifts(LimitState state) {
        return Optional.ofNullable(profiles.get(state.drift().variable()));
    }

    /** A value that the method's own formulas define, such as {@code service.fc}. */
    public Optional<Entry> defined(String name) {
        return sheet.entries().stream()
                .filter(entry ->
                        entry.variable().name().equals(name) && entry.amount().applies())
                .findFirst();
    }
}
