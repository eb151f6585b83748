package org.disipa.design.sizing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.disipa.design.LayoutSpace;
import org.disipa.structure.Layout;

/**
 * This class takes single steps of devices from a layout that passes. Every removal is assessed unless a forecast says
 * that it plainly fails, so that when none passes, the layout has no device to spare.
 *
 * @param forecasts the quickest first, which also sets the order of the removals
 */
record Trimming(LayoutSpace space, Function<Layout, Margins> assess, List<Forecast> forecasts) {
    /** Finds a removal that passes, trying the likeliest first. */
    Optional<Margins> removeOne(Margins best) {
        return space.removals(best.layout()).values().stream()
                .sorted(Comparator.comparingDouble(layout -> forecasts.get(0).worst(best, layout)))
                .filter(layout -> forecasts.stream().noneMatch(forecast -> forecast.plainlyFails(best, layout)))
                .map(assess)
                .filter(Margins::passed)
                .findFirst();
    }

    Margins from(Margins passing) {
        Margins best = passing;
        for (Optional<Margins> next = removeOne(best); next.isPresent(); next = removeOne(best)) {
            best = next.get();
        }
        return best;
    }
}
