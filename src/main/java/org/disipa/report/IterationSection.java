package org.disipa.report;

import java.util.List;
import org.disipa.design.Design;
import org.disipa.design.FirstLayout;
import org.disipa.design.Trial;
import org.disipa.structure.Mode;
import org.disipa.text.Figures;
import org.disipa.text.Message;
import org.disipa.units.Dimension;

/** How the layout was arrived at. */
record IterationSection(Page page, Design design) {
    View view() {
        Table trials = page.table("iterations.trials")
                .numbers("column.trial")
                .numbers("column.alpha")
                .numbers("column.gamma")
                .wide("column.layout")
                .numbers("column.total")
                .words("column.governing")
                .numbers("column.storey")
                .numbers("column.utilisation")
                .words("column.verdict");
        for (int i = 0; i < design.trials().size(); i++) {
            Trial trial = design.trials().get(i);
            trials.row(
                    i + 1,
                    Figures.of(trial.alpha(), 3),
                    Figures.of(trial.gamma(), 3),
                    Message.of("word.list", trial.layout()),
                    trial.total(),
                    trial.governing()
                            .map(each -> Markup.text(each.id()).styled("id"))
                            .orElse(Markup.text(Page.DASH)),
                    trial.governing().map(each -> Page.storey(each.storey())).orElse(Page.DASH),
                    trial.governing()
                            .map(each -> Figures.utilisation(each.utilisation()))
                            .orElse(Page.DASH),
                    page.verdict(trial.passed()));
        }
        return page.view()
                .with("first", design.first().map(this::first))
                .with("stated", design.first().isEmpty())
                .with("trials", trials);
    }

    private View first(FirstLayout first) {
        return page.view()
                .with(
                        "method",
                        Message.of(
                                "iterations.first",
                                first.modes().stream().map(Mode::period).toList(),
                                first.ordinates().stream().boxed().toList()))
                .with(
                        "table",
                        page.table("iterations.first-table")
                                .numbers("column.storey")
                                .numbers("column.spectral-drift")
                                .quantities("column.needed-stiffness", Dimension.STIFFNESS)
                                .numbers("column.devices")
                                .storeys(
                                        first.layout().size(),
                                        i -> List.of(
                                                first.drifts().get(i),
                                                page.in(first.stiffnesses().get(i), Dimension.STIFFNESS),
                                                first.layout().get(i))));
    }
}
