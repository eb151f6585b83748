package org.disipa.design.alternatives;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.disipa.Internal;
import org.disipa.design.analysis.AssessedLayout;
import org.disipa.rules.Check;
import org.disipa.structure.Layout;
import org.disipa.units.Series;

/** This is a scheme with the layout that it has in each direction, whether or not that passes. */
@Internal
public record SizedScheme(Scheme scheme, List<AssessedLayout> directions) {
    public String name() {
        return scheme.name();
    }

    public boolean passed() {
        return directions.stream().allMatch(AssessedLayout::passed);
    }

    public int total() {
        return directions.stream()
                .mapToInt(each -> each.assessment().retrofit().total())
                .sum();
    }

    /** Gives the cost of the whole building's retrofit. */
    public double cost() {
        return deviceCost() + fixedCost();
    }

    public double deviceCost() {
        return Series.generate(directions.size(), this::deviceCost).sum();
    }

    public double fixedCost() {
        return Series.generate(directions.size(), this::fixedCost).sum();
    }

    public double fixedCost(int direction) {
        return scheme.parts().get(direction).fixedCost();
    }

    /** Gives the cost of a direction's devices, on all the equal copies of each line. */
    public double deviceCost(int direction) {
        AssessedLayout assessed = directions.get(direction);
        Layout layout = assessed.assessment().retrofit().placement();
        Series units = scheme.parts().get(direction).unitCosts();
        return assessed.choice()
                .map(choice -> choice.options().get(0).item().cost() * layout.total())
                .orElseGet(() -> Series.generate(layout.size(), i -> layout.inAll(i) * units.get(i))
                        .sum());
    }

    /** Gives the direction that decides the verdict: one that fails if any does, and then the most utilised. */
    public AssessedLayout governing() {
        return directions.stream()
                .max(Comparator.comparing((AssessedLayout each) -> !each.passed())
                        .thenComparingDouble(SizedScheme::utilisation))
                .orElseThrow();
    }

    public Optional<Check> governingCheck() {
        return governing().assessment().governing();
    }

    double utilisation() {
        return utilisation(governing());
    }

    private static double utilisation(AssessedLayout layout) {
        return layout.assessment().governing().map(Check::utilisation).orElse(Double.POSITIVE_INFINITY);
    }
}
