package org.disipa.report.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.disipa.design.Design;
import org.disipa.design.LimitState;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.report.document.View;
import org.disipa.report.plan.CornerViews;
import org.disipa.text.Message;

/** This section shows the drifts of a plan's corners, lines and edges. It uses a limit state's template, which an office may replace. */
record PlanSection(Page page, Design design) {
    /** The view is empty for a plane model. */
    Optional<View> view() {
        if (!design.hasPlan()) {
            return Optional.empty();
        }
        CornerViews corners = new CornerViews(design);
        List<View> figures = new ArrayList<>();
        List<Table> largest = new ArrayList<>();
        List<Table> edges = new ArrayList<>();
        for (LimitState state : LimitState.values()) {
            Message subject = Message.of(
                    "plan.subject",
                    Message.of("section." + state.key()),
                    design.problem().criteria().target(state).rate());
            corners.envelope(state).ifPresent(drifts -> {
                figures.addAll(drifts.figures(page, subject));
                largest.add(drifts.largest(page, subject));
                edges.add(drifts.edges(page, subject));
            });
        }
        return Optional.of(page.view()
                .with(
                        "method",
                        figures.isEmpty()
                                ? Message.of("plan.drifts.none")
                                : Message.of(
                                        design.corners().areSeveral() ? "plan.drifts.corners" : "plan.drifts.centred",
                                        Message.of("plan.drifts")))
                .with("nominal", design.assessment().hasBounds())
                .with("table", corners.table(page))
                .figures(figures)
                .with("comparison", largest)
                .with("storeys", edges));
    }
}
