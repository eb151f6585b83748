package org.disipa.report.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.design.Analysis;
import org.disipa.design.CodeDemands;
import org.disipa.design.Design;
import org.disipa.design.LimitState;
import org.disipa.design.OrdinateOnHazard;
import org.disipa.report.document.Markup;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.report.document.View;
import org.disipa.report.figure.Chart;
import org.disipa.rules.Branch;
import org.disipa.rules.Entry;
import org.disipa.rules.Variable;
import org.disipa.text.Message;
import org.disipa.units.Dimension;

/** This section shows each code spectrum beside the UAFR one, and the intensities that the packs state. */
record CodeSection(Page page, Design design) {
    Optional<View> view() {
        CodeDemands code = design.problem().criteria().code();
        if (code.spectra().isEmpty()
                && code.scenarios().isEmpty()
                && design.ordinates().isEmpty()) {
            return Optional.empty();
        }
        Analysis analysis = design.assessment().analysis();
        ValueViews values = new ValueViews(page, analysis);
        List<Entry> trail = Branch.trail(
                code.spectra().stream().map(CodeDemands.Spectrum::ordinate).toList(), analysis.sheet(), 0);
        Stream<View> ordinates = code.spectra().stream()
                .map(spectrum -> values.working(spectrum.title(), Markup.symbol("S_a"), spectrum.ordinate(), 0));
        return Optional.of(page.view()
                .with("method", method(code, analysis))
                .figures(Arrays.stream(LimitState.values())
                        .flatMap(state -> chart(state, code).stream())
                        .toList())
                .with(
                        "workings",
                        Stream.concat(trail.stream().flatMap(entry -> values.working(entry, 0).stream()), ordinates)
                                .toList())
                .with(
                        "tables",
                        Stream.concat(modes(code, analysis).stream(), storeys(code, analysis).stream())
                                .toList()));
    }

    private List<Message> method(CodeDemands code, Analysis analysis) {
        return Stream.of(
                        code.spectra().stream()
                                .limit(1)
                                .map(any -> Message.of(
                                        "code.modal",
                                        design.assessment().modes().get(0).period())),
                        code.scenarios().stream()
                                .map(each -> Message.of(
                                        "code.stripe",
                                        each.title(),
                                        analysis.intensity(each.sa()),
                                        design.problem().criteria().ultimate().damping())),
                        design.ordinates().stream().map(OrdinateOnHazard::message))
                .flatMap(each -> each)
                .toList();
    }

    private Optional<View> chart(LimitState state, CodeDemands code) {
        int[] drawn = IntStream.range(0, code.spectra().size())
                .filter(i -> code.spectra().get(i).state() == state)
                .toArray();
        if (drawn.length == 0) {
            return Optional.empty();
        }
        Chart chart = page.chart(Chart.Axis.linear("axis.period"), Chart.Axis.linear("axis.ordinate"));
        design.evidence(state).spectrum().ifPresent(curve -> chart.line(curve, Chart.Pen.SOLID, "legend.uafr"));
        for (int k = 0; k < drawn.length; k++) {
            chart.line(
                    design.codeSpectra().get(drawn[k]),
                    Chart.Pen.nth(k + 1),
                    "word.text",
                    code.spectra().get(drawn[k]).title());
        }
        return Optional.of(page.figure(chart, "figure.code." + state.key()));
    }

    private Optional<Table> modes(CodeDemands code, Analysis analysis) {
        return analysis.modal().stream().findFirst().map(first -> {
            Table table = page.table("code.modes").numbers("column.mode").numbers("column.period");
            code.spectra().forEach(spectrum -> table.numbers("word.text", spectrum.title()));
            for (int k = 0; k < first.modes().size(); k++) {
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

    private Optional<Table> storeys(CodeDemands code, Analysis analysis) {
        Table table = page.table("code.storeys").numbers("column.storey");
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
        code.scenarios()
                .forEach(scenario ->
                        column.accept(scenario.drifts(), Message.of("column.drift-under", scenario.title())));
        table.storeys(
                design.assessment().retrofit().building().size(),
                i -> columns.stream()
                        .<Object>map(entry ->
                                page.in(entry.amount().at(i), entry.variable().dimension()))
                        .toList());
        return Optional.of(table).filter(any -> !columns.isEmpty());
    }
}
