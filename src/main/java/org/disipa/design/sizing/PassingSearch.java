package org.disipa.design.sizing;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.disipa.design.LayoutSpace;
import org.disipa.design.SizingOptions;
import org.disipa.structure.Layout;

/**
 * This search looks for any layout that passes, after the sizing loop has found none. The loop only adds devices, and
 * only where a demand gathers. But the yield displacement depends on how evenly the storeys yield, and stiffness moves
 * the period, so a layout may pass with fewer devices there or with more elsewhere.
 */
final class PassingSearch {
    /** A search that has come within this ln utilisation of passing goes on longer without progress. */
    private static final double NEAR_MISS = 0.25;

    private static final int FAR_PATIENCE = 2;

    private final LayoutSpace space;
    private final int mostMoves;
    private final Function<Layout, Margins> assess;
    private final Forecast forecast;
    private final Effort effort;
    private final Map<Layout, Margins> known = new LinkedHashMap<>();

    PassingSearch(SizingOptions options, Function<Layout, Margins> assess, Forecast forecast, Effort effort) {
        this.space = options.space();
        this.mostMoves = options.maxTrials();
        this.assess = assess;
        this.forecast = forecast;
        this.effort = effort;
    }

    /**
     * Gives the lightest layout that is found to pass.
     *
     * @param heavier whether to try layouts with many more devices as well
     */
    Optional<Layout> from(List<Layout> tried, boolean heavier) {
        tried.forEach(this::assessed);
        Set<Layout> left = new HashSet<>();
        descend(left);
        if (heavier && lightest().isEmpty() && left.size() < mostMoves) {
            Layout closest = closest().findFirst().orElseThrow().layout();
            Layout ceiling = space.ceiling();
            if (!assessed(space.covering(ceiling.withCounts(i -> (closest.count(i) + ceiling.count(i)) / 2)))
                    .passed()) {
                assessed(ceiling);
            }
            if (!closest().findFirst().orElseThrow().layout().equals(closest)) {
                descend(left);
            }
        }
        return lightest()
                .or(() -> space.below(Integer.MAX_VALUE, effort.whole()).stream()
                        .flatMap(List::stream)
                        .filter(layout -> assessed(layout).passed())
                        .findFirst());
    }

    /** Moves on from the closest layout that has not been left yet, until one passes or the moves stop helping. */
    private void descend(Set<Layout> left) {
        int idle = 0;
        while (lightest().isEmpty() && left.size() < mostMoves) {
            Margins best = closest().findFirst().orElseThrow();
            Optional<Margins> start =
                    closest().filter(each -> !left.contains(each.layout())).findFirst();
            int patience = best.logs().max() < NEAR_MISS ? effort.failures() * effort.rounds() : FAR_PATIENCE;
            if (start.isEmpty() || idle >= patience) {
                return;
            }
            Margins from = start.get();
            left.add(from.layout());
            new MarginPredictor(space, from, forecast.slopes(space, from))
                    .nearestToPassing(known.keySet())
                    .ifPresent(this::assessed);
            idle = closest().findFirst().orElseThrow().logs().max()
                            < best.logs().max() - 0.002
                    ? 0
                    : idle + 1;
        }
    }

    private Stream<Margins> closest() {
        return known.values().stream().sorted(Comparator.comparingDouble(Margins::score));
    }

    private Optional<Layout> lightest() {
        return known.values().stream()
                .filter(Margins::passed)
                .map(Margins::layout)
                .min(Comparator.comparingInt(Layout::total));
    }

    private Margins assessed(Layout layout) {
        return known.computeIfAbsent(layout, assess);
    }
}
