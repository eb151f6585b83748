package org.disipa.report.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.design.Design;
import org.disipa.design.FirstLayout;
import org.disipa.design.LayoutSpace;
import org.disipa.design.ModalResponse;
import org.disipa.design.Sizing;
import org.disipa.design.Trial;
import org.disipa.report.building.PlaceRows;
import org.disipa.report.document.Markup;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.report.document.View;
import org.disipa.structure.Building;
import org.disipa.structure.Mode;
import org.disipa.structure.Retrofit;
import org.disipa.text.Figures;
import org.disipa.text.Message;
import org.disipa.units.Dimension;
import org.disipa.units.Place;

/** This section shows the trials that led to the layout. */
record IterationSection(Page page, Design design) {
    private static final int LAST_SHOWN = 40;

    View view() {
        return page.view()
                .with("stated", design.first().isEmpty())
                .with("first", design.first().map(this::first))
                .with("trials", trials("iterations.trials", Trial.Stage.STATED, Trial.Stage.SIZING))
                .with("search", later());
    }

    /** Gives the trials that followed the sizing loop, and then what they have shown. */
    private List<View> later() {
        List<View> parts = new ArrayList<>();
        for (Trial.Stage stage : List.of(Trial.Stage.SEARCH, Trial.Stage.FRAME, Trial.Stage.FINAL)) {
            String key = "iterations." + stage.key();
            List<Message> method = new ArrayList<>(List.of(Message.of(key)));
            if (indices(stage).length > shown(stage).length) {
                method.add(Message.of("iterations.shortened", indices(stage).length, LAST_SHOWN));
            }
            trials(key + "-trials", stage).ifPresent(table -> parts.add(part(method, Optional.of(table))));
        }
        Optional.of(findings()).filter(any -> !any.isEmpty()).ifPresent(all -> parts.add(part(all, Optional.empty())));
        return parts;
    }

    private View part(List<Message> method, Optional<Table> trials) {
        return page.view().with("method", method).with("trials", trials);
    }

    /** Says exactly what is known of the layouts that were not chosen. */
    private List<Message> findings() {
        Sizing sizing = design.sizing();
        LayoutSpace space = design.problem().options().space();
        List<Message> findings = new ArrayList<>();
        if (sizing.obstacle().filter(each -> !each.holdsForEveryLayout()).isPresent()) {
            findings.add(Message.of(sizing.exhausted(space) ? "iterations.exhausted" : "iterations.not-exhausted"));
        }
        sizing.saving().ifPresent(saving -> {
            findings.add(
                    sizing.obstacle().isPresent()
                            ? Message.of("iterations.but-for-members")
                            : Summaries.saving(saving));
            if (saving.proven()) {
                findings.add(Message.of("iterations.proven"));
                return;
            }
            List<String> untried =
                    sizing.untriedRemovals(space).stream().map(Place::label).toList();
            findings.add(
                    untried.isEmpty()
                            ? Message.of("iterations.removals")
                            : Message.of("iterations.removals-forecast", untried));
            findings.add(Message.of("iterations.one-check"));
            findings.add(Message.of("iterations.unproven"));
        });
        return findings;
    }

    private int[] indices(Trial.Stage... stages) {
        return IntStream.range(0, design.trials().size())
                .filter(i -> List.of(stages).contains(design.trials().get(i).stage()))
                .toArray();
    }

    /** A long search is shown by its passes and its end. */
    private int[] shown(Trial.Stage... stages) {
        int[] all = indices(stages);
        return all.length <= 2 * LAST_SHOWN || stages.length > 1
                ? all
                : IntStream.of(all)
                        .filter(i -> design.trials().get(i).passed() || i >= all[all.length - LAST_SHOWN])
                        .toArray();
    }

    private Optional<Table> trials(String caption, Trial.Stage... stages) {
        boolean ratios = !design.assessment().retrofit().offersViscous();
        Table table = page.table(caption).numbers("column.trial");
        if (ratios) {
            table.numbers(design.hasPlan() ? "column.alpha.plan" : "column.alpha")
                    .numbers(design.hasPlan() ? "column.gamma.plan" : "column.gamma");
        }
        table.wide("column.layout")
                .numbers("column.total")
                .words("column.governing")
                .numbers(PlaceRows.heading(design.assessment().retrofit()))
                .numbers("column.utilisation")
                .words("column.verdict");
        int[] shown = shown(stages);
        for (int i : shown) {
            Trial trial = design.trials().get(i);
            List<Object> row = new ArrayList<>(List.of(i + 1));
            if (ratios) {
                row.addAll(List.of(ratio(trial, Trial::alpha), ratio(trial, Trial::gamma)));
            }
            row.addAll(List.of(
                    new PlaceRows(design.assessment().retrofit()).rows(trial.placement()),
                    trial.total(),
                    trial.governing()
                            .map(each -> Markup.text(each.id()).styled("id"))
                            .orElse(Markup.text(Page.DASH)),
                    trial.governing().map(each -> Page.place(each.place())).orElse(Page.DASH),
                    trial.governing()
                            .map(each -> Figures.utilisation(each.utilisation()))
                            .orElse(Page.DASH),
                    page.verdict(trial.passed())));
            table.row(row.toArray());
        }
        return Optional.of(table).filter(any -> shown.length > 0);
    }

    /** A plan has one line for each direction. */
    private Message ratio(Trial trial, ToDoubleFunction<Trial> ratio) {
        return design.directions().stream()
                .map(direction -> Message.of(
                        "word.text",
                        Figures.of(
                                ratio.applyAsDouble(direction.part(
                                        trial, design.assessment().retrofit())),
                                3)))
                .reduce((x, y) -> Message.of("word.next-line", x, y))
                .orElseThrow();
    }

    /** Without a site, and in a plan, sizing starts from the least layout and not from a modal analysis. */
    private View first(FirstLayout first) {
        Building building = design.problem().retrofit().building();
        boolean modal = design.problem().site().isPresent() && building.plan().isEmpty();
        ModalResponse bare = first.bare();
        Retrofit retrofit = design.assessment().retrofit();
        List<Message> method = new ArrayList<>();
        if (!modal) {
            method.add(Message.of("iterations.from-least"));
        } else if (!retrofit.offersOnlyViscous()) {
            method.add(Message.of(
                    "iterations.first",
                    bare.modes().stream().map(Mode::period).toList(),
                    bare.ordinates().stream().boxed().toList()));
        }
        first.damping()
                .filter(any -> modal && retrofit.offersViscous())
                .ifPresent(added -> method.add(Message.of(
                        "iterations.damping",
                        Figures.of(added.ratio(), 3),
                        added.state().title(),
                        page.quantity(added.amplitude(), Dimension.LENGTH))));
        if (building.lines().size() > 1) {
            method.add(Message.of(building.plan().isPresent() ? "iterations.plan" : "iterations.lines"));
        }
        method.addAll(constraints(building));
        return page.view()
                .with("method", method)
                .with("table", modal && !retrofit.offersViscous() ? Optional.of(firstTable(first)) : Optional.empty());
    }

    private List<Message> constraints(Building building) {
        LayoutSpace space = design.problem().options().space();
        List<Place> places = space.upper().places();
        List<String> pairs = IntStream.iterate(0, i -> i < places.size(), i -> i + building.size())
                .filter(i -> space.lines().mirror(i) > i)
                .mapToObj(i -> places.get(i).line() + " = "
                        + places.get(space.lines().mirror(i)).line())
                .toList();
        return Stream.of(
                        Optional.of(Message.of("iterations.multiple", space.multiple()))
                                .filter(any -> space.multiple() > 1),
                        Optional.of(Message.of("iterations.never-rising")).filter(any -> space.neverRising()),
                        Optional.of(Message.of("iterations.symmetric", pairs)).filter(any -> !pairs.isEmpty()),
                        Optional.of(Message.of(
                                        "iterations.min-braced", space.lines().minBraced()))
                                .filter(any -> space.lines().minBraced() > 1))
                .flatMap(Optional::stream)
                .toList();
    }

    private Table firstTable(FirstLayout first) {
        LayoutSpace space = design.problem().options().space();
        List<Integer> layout = design.trials().get(0).layout();
        return page.table("iterations.first-table")
                .numbers("column.storey")
                .numbers("column.spectral-drift")
                .quantities("column.needed-stiffness", Dimension.STIFFNESS)
                .numbers("column.least")
                .numbers("column.most")
                .numbers("column.devices")
                .storeys(
                        layout.size(),
                        i -> List.of(
                                first.bare().drifts().get(i),
                                page.in(first.stiffnesses().get(i), Dimension.STIFFNESS),
                                space.least().get(i),
                                space.most().get(i),
                                layout.get(i)));
    }
}
