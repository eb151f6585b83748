package org.disipa.report.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.design.Analysis;
import org.disipa.design.CodeDemands;
import org.disipa.design.Design;
import org.disipa.design.LimitState;
import org.disipa.design.ModalResponse;
import org.disipa.design.Named;
import org.disipa.design.OrdinateOnHazard;
import org.disipa.report.document.Markup;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.report.document.View;
import org.disipa.report.figure.Chart;
import org.disipa.report.plan.CornerViews;
import org.disipa.rules.Branch;
import org.disipa.rules.Entry;
import org.disipa.rules.Variable;
import org.disipa.structure.Axis;
import org.disipa.structure.PlanModes;
import org.disipa.text.Message;
import org.disipa.units.Dimension;

/**
 * This section shows each code spectrum beside the UAFR one, and the intensities that the packs state. What a plan's two
 * directions share is shown once.
 */
record CodeSection(Page page, Design design) {
    Optional<View> view() {
        if (code().spectra().isEmpty()
                && code().scenarios().isEmpty()
                && design.ordinates().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(page.view()
                .with("method", method())
                .figures(Arrays.stream(LimitState.values())
                        .flatMap(state ->
                                differing(each -> List.of(each.evidence(state).spectrum(), each.codeSpectra()))
                                        .entrySet()
                                        .stream()
                                        .flatMap(each -> chart(state, each.getValue())
                                                .map(view -> view.under("caption", each.getKey()))
                                                .stream()))
                        .toList())
                .with("workings", workings())
                .with(
                        "tables",
                        Stream.concat(
                                        differing(each -> each.analysis().modal().stream()
                                                        .map(ModalResponse::ordinates)
                                                        .toList())
                                                .entrySet()
                                                .stream()
                                                .flatMap(each ->
                                                        modes(
                                                                each.getKey(),
                                                                each.getValue().analysis())
                                                                .stream()),
                                        design.directions().stream().flatMap(each -> storeys(each).stream()))
                                .toList()));
    }

    private CodeDemands code() {
        return design.problem().criteria().code();
    }

    /** Gives the directions by name or, if they all have the same content, the first under an empty name. */
    private Map<String, Design.Direction> differing(Function<Design.Direction, Object> content) {
        List<Design.Direction> all = design.directions();
        return all.stream().map(content).distinct().count() == 1
                ? Map.of("", all.get(0))
                : all.stream()
                        .collect(Collectors.toMap(
                                Design.Direction::name, each -> each, (one, other) -> one, TreeMap::new));
    }

    private List<View> workings() {
        List<List<View>> all = design.directions().stream().map(this::workings).toList();
        return design.directions().stream()
                .flatMap(direction -> workings(direction).stream()
                        .map(view -> all.stream().allMatch(each -> each.contains(view))
                                ? view
                                : view.under("title", direction.name())))
                .distinct()
                .toList();
    }

    private List<View> workings(Design.Direction direction) {
        ValueViews values = new ValueViews(page, direction.analysis());
        List<Entry> trail = Branch.trail(
                code().spectra().stream().map(CodeDemands.Spectrum::ordinate).toList(),
                direction.analysis().sheet(),
                0);
        Stream<View> ordinates = code().spectra().stream()
                .map(spectrum -> values.working(spectrum.title(), Markup.symbol("S_a"), spectrum.ordinate(), 0));
        return Stream.concat(trail.stream().flatMap(entry -> values.working(entry, 0).stream()), ordinates)
                .toList();
    }

    private List<Message> method() {
        Analysis analysis = design.assessment().analysis();
        Object[] periods = design.directions().stream()
                .map(each -> each.analysis().sheet().value(Named.PERIOD.variable()))
                .toArray();
        return Stream.of(
                        code().spectra().stream()
                                .limit(1)
                                .map(any -> Message.of(design.hasPlan() ? "code.modal.plan" : "code.modal", periods)),
                        analysis.plan().stream()
                                .map(plan -> Message.of(
                                        "code.plan",
                                        plan.scalingPeriod(),
                                        new CornerViews(design).shown().stream().toList())),
                        code().scenarios().stream()
                                .map(each -> Message.of(
                                        "code.stripe",
                                        each.title(),
                                        analysis.intensity(each.sa()),
                                        design.problem().criteria().ultimate().damping())),
                        design.ordinates().stream().map(OrdinateOnHazard::message))
                .flatMap(each -> each)
                .toList();
    }

    private Optional<View> chart(LimitState state, Design.Direction direction) {
        CodeDemands code = code();
        int[] drawn = IntStream.range(0, code.spectra().size())
                .filter(i -> code.spectra().get(i).state() == state)
                .toArray();
        if (drawn.length == 0) {
            return Optional.empty();
        }
        Chart chart = page.chart(Chart.Axis.linear("axis.period"), Chart.Axis.linear("axis.ordinate"));
        direction.evidence(state).spectrum().ifPresent(curve -> chart.line(curve, Chart.Pen.SOLID, "legend.uafr"));
        for (int k = 0; k < drawn.length; k++) {
            chart.line(
                    direction.codeSpectra().get(drawn[k]),
                    Chart.Pen.nth(k + 1),
                    "word.text",
                    code.spectra().get(drawn[k]).title());
        }
        return Optional.of(page.figure(chart, "figure.code." + state.key()));
    }

    /** A plan combines all its modes, and the table has the first ones. */
    private Optional<Table> modes(String direction, Analysis analysis) {
        return analysis.modal().stream().findFirst().map(first -> {
            Table table = page.table(Message.of(design.hasPlan() ? "code.modes.plan" : "code.modes")
                            .under(direction))
                    .numbers("column.mode")
                    .numbers("column.period");
            code().spectra().forEach(spectrum -> table.numbers("word.text", spectrum.title()));
            int shown = design.hasPlan()
                    ? PlanModes.significant(
                            PlanModes.of(analysis.shifted(design.assessment().retrofit())))
                    : first.modes().size();
            for (int k = 0; k < shown; k++) {
                int mode = k;
                table.row(Stream.concat(
                                Stream.of(k + 1, first.modes().get(k).period()),
                                analysis.modal().stream()
                                        .map(each -> each.ordinates().get(mode)))
                        .toArray());
            }
            return table;
        });
    }

    /** The histories of a plan serve both directions, so their means are in the first table only. */
    private Optional<Table> storeys(Design.Direction direction) {
        CodeDemands code = code();
        Analysis analysis = direction.analysis();
        Table table =
                page.table(Message.of("code.storeys").under(direction.name())).numbers("column.storey");
        List<Entry> columns = new ArrayList<>();
        BiConsumer<Variable, Message> column =
                (variable, heading) -> analysis.sheet().find(variable).ifPresent(entry -> {
                    columns.add(entry);
                    table.numbers("word.text", heading);
                });
        for (CodeDemands.Spectrum spectrum : code.spectra()) {
            column.accept(spectrum.drifts(), Message.of("column.drift-under", spectrum.title()));
            if (spectrum.state() == LimitState.ULTIMATE) {
                column.accept(
                        spectrum.shears(),
                        Message.of("column.shear-under", spectrum.title(), page.unit(Dimension.FORCE)));
            }
        }
        code.scenarios().stream()
                .filter(any -> analysis.axis().orElse(Axis.X) == Axis.X)
                .forEach(scenario -> column.accept(
                        scenario.drifts(),
                        Message.of(
                                design.hasPlan() ? "column.drift-anywhere" : "column.drift-under", scenario.title())));
        table.storeys(
                design.assessment().retrofit().building().size(),
                i -> columns.stream()
                        .<Object>map(entry ->
                                page.in(entry.amount().at(i), entry.variable().dimension()))
                        .toList());
        return Optional.of(table).filter(any -> !columns.isEmpty());
    }
}
