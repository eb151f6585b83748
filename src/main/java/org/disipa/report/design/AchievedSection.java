package org.disipa.report.design;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.disipa.demand.FailureRate;
import org.disipa.design.Achieved;
import org.disipa.design.Criteria;
import org.disipa.design.Design;
import org.disipa.design.Evidence;
import org.disipa.design.LimitState;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.report.document.View;
import org.disipa.report.reliability.RateViews;
import org.disipa.text.Figures;
import org.disipa.text.Message;
import org.disipa.units.Dimension;

/**
 * This page compares the achieved rates with the targets. It uses a limit state's template, which an office may
 * replace.
 */
record AchievedSection(Page page, Design design) {
    static List<RateViews.Pair> pairs(Design design) {
        return Arrays.stream(LimitState.values())
                .flatMap(state -> Achieved.of(design.assessment(), state).stream()
                        .map(after -> {
                            Criteria.Target target = design.problem().criteria().target(state);
                            return new RateViews.Pair(
                                    state,
                                    target.rate(),
                                    target.drift(),
                                    design.evidence(state).bare().flatMap(Evidence.Bare::achieved),
                                    after.rate(),
                                    after.bound());
                        }))
                .toList();
    }

    /** The view is empty when no history of the building was run. */
    Optional<View> view() {
        RateViews rates = new RateViews(page, FailureRate.USUAL_LIFE);
        return Optional.of(pairs(design))
                .filter(pairs -> !pairs.isEmpty())
                .map(pairs -> page.view()
                        .with(
                                "method",
                                design.corners().areSeveral()
                                        ? Message.of("plan.achieved", Message.of("achieved.method"))
                                        : Message.of("achieved.method"))
                        .with("nominal", false)
                        .with("table", rates.table(pairs))
                        .figures(pairs.stream().map(rates::chart).toList())
                        .with("comparison", collapse())
                        .with("storeys", List.of()));
    }

    static Optional<FailureRate> bareCollapse(Design design) {
        return design.evidence(LimitState.ULTIMATE).bare().flatMap(Evidence.Bare::collapse);
    }

    /** The table has a row for the building before the retrofit and one for after it, if any of their histories collapsed. */
    private Optional<Table> collapse() {
        Table table = page.table("achieved.collapse")
                .wide("column.collapsing")
                .numbers("column.rate")
                .numbers("column.interval")
                .numbers("column.return-period")
                .numbers("column.collapse-probability", FailureRate.USUAL_LIFE);
        BiConsumer<String, FailureRate> row = (key, rate) -> table.row(
                Message.of(key),
                Figures.of(rate.value(), 3),
                page.interval(Optional.of(rate.interval()), Dimension.NONE),
                Figures.of(1 / rate.value(), 3),
                Figures.of(rate.lifeProbability(FailureRate.USUAL_LIFE), 3));
        Optional<FailureRate> after = Achieved.collapse(design.assessment());
        bareCollapse(design).ifPresent(rate -> row.accept("legend.before", rate));
        after.ifPresent(rate -> row.accept("legend.after", rate));
        return Optional.of(table)
                .filter(any -> after.isPresent() || bareCollapse(design).isPresent());
    }
}
