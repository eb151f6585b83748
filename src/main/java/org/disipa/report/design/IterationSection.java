package org.disipa.report.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.design.Design;
import org.disipa.design.FirstLayout;
import org.disipa.design.LayoutSpace;
import org.disipa.design.ModalResponse;
import org.disipa.design.Trial;
import org.disipa.report.building.PlaceRows;
import org.disipa.report.document.Markup;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.report.document.View;
import org.disipa.structure.Mode;
import org.disipa.text.Figures;
import org.disipa.text.Message;
import org.disipa.units.Dimension;

/** This section shows the trials that led to the layout. */
record IterationSection(Page page, Design design) {
    View view() {
        return page.view()
                .with("stated", design.first().isEmpty())
                .with(
                        "first",
                        design.first()
                                .filter(any -> design.problem().site().isPresent())
                                .map(this::first))
                .with("trials", trials("iterations.trials", Trial.Stage.STATED, Trial.Stage.SIZING))
                .with("search", later());
    }

    /** Gives the trials that followed the sizing loop. */
    private List<View> later() {
        List<View> parts = new ArrayList<>();
        Optional<Table> searched = trials("iterations.search-trials", Trial.Stage.SEARCH);
        BiConsumer<List<Message>, Optional<Table>> add =
                (method, table) -> parts.add(page.view().with("method", method).with("trials", table));
        design.sizing()
                .saving()
                .ifPresentOrElse(
                        saving -> add.accept(
                                List.of(
                                        Message.of("iterations.search"),
                                        Summaries.saving(saving),
                                        Message.of(saving.proven() ? "iterations.proven" : "iterations.unproven")),
                                searched),
                        () -> searched.ifPresent(
                                any -> add.accept(List.of(Message.of("iterations.search")), searched)));
        trials("iterations.frame-trials", Trial.Stage.FRAME)
                .ifPresent(table -> add.accept(List.of(Message.of("iterations.frame")), Optional.of(table)));
        trials("iterations.final-trials", Trial.Stage.FINAL)
                .ifPresent(table -> add.accept(List.of(Message.of("iterations.final")), Optional.of(table)));
        return parts;
    }

    private Optional<Table> trials(String caption, Trial.Stage... stages) {
        Table table = page.table(caption)
                .numbers("column.trial")
                .numbers("column.alpha")
                .numbers("column.gamma")
                .wide("column.layout")
                .numbers("column.total")
                .words("column.governing")
                .numbers(PlaceRows.heading(design.assessment().retrofit()))
                .numbers("column.utilisation")
                .words("column.verdict");
        int[] shown = IntStream.range(0, design.trials().size())
                .filter(i -> List.of(stages).contains(design.trials().get(i).stage()))
                .toArray();
        for (int i : shown) {
            Trial trial = design.trials().get(i);
            table.row(
                    i + 1,
                    Figures.of(trial.alpha(), 3),
                    Figures.of(trial.gamma(), 3),
                    new PlaceRows(design.assessment().retrofit()).words(trial.placement()),
                    trial.total(),
                    trial.governing()
                            .map(each -> Markup.text(each.id()).styled("id"))
                            .orElse(Markup.text(Page.DASH)),
                    trial.governing().map(each -> Page.place(each.place())).orElse(Page.DASH),
                    trial.governing()
                            .map(each -> Figures.utilisation(each.utilisation()))
                            .orElse(Page.DASH),
                    page.verdict(trial.passed()));
        }
        return Optional.of(table).filter(any -> shown.length > 0);
    }

    private View first(FirstLayout first) {
        ModalResponse bare = first.bare();
        LayoutSpace space = design.problem().options().space();
        List<Integer> layout = design.trials().get(0).layout();
        return page.view()
                .with(
                        "method",
                        Message.of(
                                "iterations.first",
                                bare.modes().stream().map(Mode::period).toList(),
                                bare.ordinates().stream().boxed().toList()))
                .with(
                        "constraints",
                        Stream.of(
                                        Optional.of(Message.of("iterations.multiple", space.multiple()))
                                                .filter(any -> space.multiple() > 1),
                                        Optional.of(Message.of("iterations.never-rising"))
                                                .filter(any -> space.neverRising()))
                                .flatMap(Optional::stream)
                                .toList())
                .with(
                        "table",
                        page.table("iterations.first-table")
                                .numbers("column.storey")
                                .numbers("column.spectral-drift")
                                .quantities("column.needed-stiffness", Dimension.STIFFNESS)
                                .numbers("column.least")
                                .numbers("column.most")
                                .numbers("column.devices")
                                .storeys(
                                        layout.size(),
                                        i -> List.of(
                                                bare.drifts().get(i),
                                                page.in(first.stiffnesses().get(i), Dimension.STIFFNESS),
                                                space.least().get(i),
                                                space.most().get(i),
                                                layout.get(i))));
    }
}
