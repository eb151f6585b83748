package org.disipa.design.sizing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.disipa.design.Obstacle;
import org.disipa.design.Problem;
import org.disipa.design.SiteInput;
import org.disipa.design.Sizing;
import org.disipa.design.Trial;
import org.disipa.structure.Layout;

/**
 * This class carries on where the sizing loop ends. It looks for a layout that passes if the loop found none, and then
 * for one with fewer devices. Where devices cannot save some members, it settles for passing everything else.
 */
record LayoutSearch(TrialLog log, Trial.Stage stage, Forecast forecast, Effort effort) {
    Sizing from(Sizing looped) {
        if (looped.obstacle().filter(Obstacle::holdsForEveryLayout).isPresent()) {
            return looped;
        }
        Layout last = looped.retrofit().placement();
        if (looped.obstacle().isEmpty()) {
            return fewest(last, Set.of());
        }
        Optional<Sizing> butForMembers = butForMembers(last);
        boolean overloaded = looped.obstacle().get().cause() == Obstacle.Cause.OVERLOADS;
        Optional<Layout> passing = passing(UnaryOperator.identity(), !overloaded);
        return passing.map(layout -> fewest(layout, Set.of()))
                .orElseGet(() -> butForMembers.orElse(looped).with(log.trials()));
    }

    /** Finds the lightest layout that fails no more than the members which the loop could not save. */
    private Optional<Sizing> butForMembers(Layout last) {
        if (log.probe(last).failedMembers().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(last)
                .filter(layout -> log.memberObstacle(layout).isPresent())
                .or(() -> passing(margins -> margins.waiving(margins.failedMembers()), true))
                .map(layout -> log.probe(layout).failedMembers())
                .flatMap(waived ->
                        passing(margins -> margins.waiving(waived), false).map(start -> fewest(start, waived)));
    }

    private Optional<Layout> passing(UnaryOperator<Margins> goal, boolean heavier) {
        return new PassingSearch(
                        problem().options(), layout -> goal.apply(log.margins(layout, stage)), forecast, effort)
                .from(log.known().stream().map(Margins::layout).toList(), heavier);
    }

    private Sizing fewest(Layout first, Set<Integer> waived) {
        if (!problem().options().fewest()) {
            return ending(first, Optional.empty());
        }
        FewestSearch.Found found = new FewestSearch(
                        problem().options().space(), log.verdicts(stage, waived), forecast, effort)
                .from(first);
        // Trials run on motions that are matched near their periods, not at them, so the minimum is not proven.
        boolean proven =
                found.proven() && problem().site().filter(SiteInput::isMatched).isEmpty();
        return ending(
                found.layout(),
                Optional.of(
                        new Sizing.Saving(first, first.total() - found.layout().total(), proven)));
    }

    private Sizing ending(Layout layout, Optional<Sizing.Saving> saving) {
        List<Trial> trials = log.trials();
        return new Sizing(log.retrofit(layout), trials, log.memberObstacle(layout), saving);
    }

    private Problem problem() {
        return log.checker().problem();
    }
}
