package org.disipa.rules;

import java.util.List;
import java.util.stream.Stream;

/**
 * One condition: the demand may not exceed the limit.
 *
 * @param pack the id of the pack that states it
 */
public record Rule(
        String id, String title, String source, String limitState, Expression demand, Expression limit, String pack) {
    public List<Variable> variables() {
        return Stream.concat(demand.variables(), limit.variables()).distinct().toList();
    }
}
