package org.disipa.design.sizing;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.disipa.design.LayoutSpace;
import org.disipa.structure.Layout;
import org.disipa.units.Series;

/**
 * This search looks for the least total that passes, from a layout that does. It lets a {@link MarginPredictor} propose
 * smaller layouts from a forecast's slopes, assesses those, and ends by {@link Trimming}. Every success lowers the total
 * and the failures between two are bounded, so it ends. On a slow model, bisection and trimming come first.
 */
final class FewestSearch {
    /** A failure within this ln utilisation is worth mending. */
    private static final double NEAR_MISS = 0.1;

    /** This class holds the layout that was found, and whether all smaller ones were tried. */
    record Found(Layout layout, boolean proven) {}

    private final LayoutSpace space;
    private final Verdicts verdicts;
    private final Forecast forecast;
    private final Effort effort;
    private final Set<Layout> tried = new HashSet<>();

    /** A bisection goes this many times as far as the forecast says that it can. */
    private double reach = 1;

    FewestSearch(LayoutSpace space, Verdicts verdicts, Forecast forecast, Effort effort) {
        this.space = space;
        this.verdicts = verdicts;
        this.forecast = forecast;
        this.effort = effort;
    }

    /** Once few enough layouts have fewer devices, all are tried, which proves the minimum. */
    Found from(Layout passing) {
        Trimming trimming = new Trimming(space, verdicts, forecast);
        Margins best = assessed(passing);
        while (true) {
            Optional<List<Layout>> smaller = space.below(best.total(), effort.proof());
            if (smaller.isPresent()) {
                return new Found(
                        smaller.get().stream()
                                .filter(layout -> assessed(layout).passed())
                                .findFirst()
                                .orElse(best.layout()),
                        true);
            }
            Margins from = best;
            Optional<Margins> better = effort.isSlow()
                    ? bisect(from)
                            .or(() -> trimming.removeOne(from).map(this::emboldened))
                            .or(() -> improve(from))
                    : improve(from).or(() -> trimming.removeOne(from));
            if (better.isEmpty()) {
                return new Found(best.layout(), false);
            }
            best = better.get();
        }
    }

    /** Takes many steps at once, and half as many after each failure. A near miss is first mended where it fails. */
    private Optional<Margins> bisect(Margins best) {
        List<Series> slopes = forecast.slopes(space, best).stream()
                .map(each -> each.times(1 / Math.max(1, reach)))
                .toList();
        List<Layout> path = new MarginPredictor(space, best, slopes).lightening();
        for (int steps = (int) (Math.min(1, reach) * path.size()); steps > 1; steps /= 2) {
            Margins latest = assessed(path.get(steps - 1));
            if (latest.passed()) {
                reach = reach < 1 ? Math.min(1, 2 * reach) : reach;
                return Optional.of(latest);
            }
            reach /= 2;
            Optional<Margins> mended = Optional.of(latest)
                    .filter(miss -> miss.logs().max() < NEAR_MISS)
                    .flatMap(miss -> new MarginPredictor(space, miss, forecast.slopes(space, miss)).mending())
                    .filter(layout -> layout.total() < best.total())
                    .map(this::assessed)
                    .filter(Margins::passed);
            if (mended.isPresent()) {
                return mended;
            }
        }
        return Optional.empty();
    }

    /** A step that a bisection left shows that it was too cautious. */
    private Margins emboldened(Margins passed) {
        reach *= 1.5;
        return passed;
    }

    private Optional<Margins> improve(Margins best) {
        int next = best.total() - space.leastStep();
        int floor = effort.isSlow() ? next : 0;
        Margins reference = best;
        for (int round = 0; round < effort.rounds(); round++) {
            Margins probed = reference;
            List<Series> slopes = forecast.slopes(space, probed);
            for (int attempt = 0; attempt < effort.failures(); attempt++) {
                Optional<Margins> outcome = new MarginPredictor(space, reference, slopes)
                        .propose(floor, best.total(), tried)
                        .map(this::assessed);
                if (outcome.isEmpty()) {
                    break;
                }
                Margins latest = outcome.get();
                if (latest.passed()) {
                    return outcome;
                }
                // After a failure the next reduction is half as large. A near miss becomes the point to predict from.
                floor = Math.min(next, Math.max(floor, (latest.total() + best.total()) / 2));
                reference = latest.total() == next
                                && (reference.passed()
                                        || latest.logs().max()
                                                < reference.logs().max())
                        ? latest
                        : reference;
            }
            if (reference.equals(probed)) {
                break;
            }
        }
        return Optional.empty();
    }

    private Margins assessed(Layout layout) {
        tried.add(layout);
        return verdicts.assess(layout);
    }
}
