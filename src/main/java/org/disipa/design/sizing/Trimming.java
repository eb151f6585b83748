package org.disipa.design.sizing;

import java.util.Comparator;
import java.util.Optional;
import org.disipa.design.LayoutSpace;
import org.disipa.structure.Layout;
import org.disipa.units.Series;

/**
 * This class takes single steps of devices from a layout that passes. Every removal is analysed unless the forecast says
 * that it plainly fails, so that when none passes, the layout has no device to spare.
 */
record Trimming(LayoutSpace space, Verdicts verdicts, Forecast forecast) {
    private record Removal(Layout layout, Series expected) {}

    /** Finds a removal that passes, trying the likeliest first. */
    Optional<Margins> removeOne(Margins best) {
        return space.removals(best.layout()).values().stream()
                .filter(layout -> !forecast.plainlyFails(best, layout))
                .map(layout -> new Removal(layout, forecast.expected(best, layout)))
                .sorted(Comparator.comparingDouble(
                        removal -> Margins.terms(removal.expected()).sum()))
                .filter(removal -> !verdicts.refutes(
                        removal.layout(), best, removal.expected().indexOfMax()))
                .map(removal -> verdicts.assess(removal.layout()))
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
