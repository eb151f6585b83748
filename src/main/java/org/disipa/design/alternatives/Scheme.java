package org.disipa.design.alternatives;

import java.util.List;
import java.util.function.UnaryOperator;
import org.disipa.Internal;
import org.disipa.design.Problem;
import org.disipa.units.Series;

/** A scheme is one way to retrofit the whole building. It has one part for each direction. */
@Internal
public record Scheme(String name, List<Part> parts) {
    /**
     * A part is a scheme in one direction.
     *
     * @param unitCosts of one device in each place; a catalogue's own costs stand in for them
     */
    public record Part(Problem problem, Series unitCosts, double fixedCost) {}

    public List<Problem> directions() {
        return parts.stream().map(Part::problem).toList();
    }

    Scheme map(UnaryOperator<Problem> change) {
        return new Scheme(
                name,
                parts.stream()
                        .map(part -> new Part(change.apply(part.problem()), part.unitCosts(), part.fixedCost()))
                        .toList());
    }
}
