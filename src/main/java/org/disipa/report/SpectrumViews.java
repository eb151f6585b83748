package org.disipa.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.demand.Demand;
import org.disipa.design.SpectrumStudy;
import org.disipa.structure.DualSystem;
import org.disipa.text.Message;
import org.disipa.units.Curve;
import org.disipa.units.Dimension;
import org.disipa.units.Series;

/** The outputs of {@code spectrum}. */
record SpectrumViews(SpectrumStudy study) implements Outcome.Study {
    @Override
    public Json fill(Json json) {
        SpectrumStudy.Request request = study.request();
        DualSystem system = request.system();
        return json.put("ductility", request.ductility())
                .put("alpha", system.alpha())
                .put("gamma", system.gamma())
                .put("damping", request.damping())
                .put("motions.count", request.site().motions().count())
                .put("motions.seed", request.site().motions().seed())
                .put(
                        "spectra",
                        rates().mapToObj(r -> new Json()
                                        .put("rate", request.rates().get(r))
                                        .put("periods", request.periods())
                                        .put("cy", cy(r))
                                        .put(
                                                "intervals",
                                                study.ordinates().get(r).stream()
                                                        .map(Demand::interval)
                                                        .toList()))
                                .toList());
    }

    @Override
    public View view(Page page) {
        SpectrumStudy.Request request = study.request();
        DualSystem system = request.system();
        Series periods = request.periods();
        List<View> spectra = new ArrayList<>();
        for (int from = 0; from < request.rates().size(); from += Chart.MOST_IN_FAMILY) {
            Chart chart = page.chart(Chart.Axis.linear("axis.period"), Chart.Axis.linear("axis.cy"))
                    .sized(Drawing.FULL_WIDTH, 230);
            rates().skip(from)
                    .limit(Chart.MOST_IN_FAMILY)
                    .forEach(r -> chart.line(
                            new Curve(periods, cy(r)).sorted(),
                            Chart.Pen.nth(r),
                            "legend.rate",
                            request.rates().get(r)));
            spectra.add(page.figure(chart, "figure.spectra"));
        }
        int[] shown = IntStream.range(0, Chart.MOST_IN_FAMILY)
                .map(i -> i * (periods.size() - 1) / (Chart.MOST_IN_FAMILY - 1))
                .distinct()
                .toArray();
        Chart hazards = page.chart(Chart.Axis.log("axis.cy"), Chart.Axis.log("axis.rate"))
                .sized(Drawing.FULL_WIDTH, 230);
        for (int k = 0; k < shown.length; k++) {
            hazards.line(study.hazards().get(shown[k]), Chart.Pen.nth(k), "legend.period", periods.get(shown[k]));
        }
        spectra.add(page.figure(hazards, "figure.strength-hazards"));
        return page.view()
                .with(
                        "system",
                        Message.of(
                                "spectrum.system",
                                request.ductility(),
                                system.alpha(),
                                system.gamma(),
                                system.frameHardening(),
                                system.deviceHardening(),
                                request.damping()))
                .figures(spectra)
                .with("tables", rates().mapToObj(r -> table(page, r)).toList())
                .with(
                        "site",
                        new SiteSection(page)
                                .of(
                                        study.site(),
                                        Arrays.stream(shown)
                                                .mapToObj(periods::get)
                                                .toList(),
                                        Stream.of(
                                                        request.rates().max(),
                                                        request.rates().min())
                                                .distinct()
                                                .toList()));
    }

    @Override
    public Stream<Output> tables() {
        Series periods = study.request().periods();
        List<List<Object>> curves = IntStream.range(0, periods.size())
                .boxed()
                .flatMap(i -> {
                    Curve curve = study.hazards().get(i);
                    return IntStream.range(0, curve.x().size())
                            .mapToObj(k -> List.<Object>of(
                                    periods.get(i), curve.x().get(k), curve.y().get(k)));
                })
                .toList();
        return Stream.of(
                DataTable.of(
                                "spectrum",
                                "rate_per_year,period_s,cy,cy_low,cy_high",
                                study.ordinates().size() * periods.size(),
                                row -> {
                                    Demand demand = study.ordinates()
                                            .get(row / periods.size())
                                            .get(row % periods.size());
                                    return List.of(
                                            study.request().rates().get(row / periods.size()),
                                            periods.get(row % periods.size()),
                                            demand.value(),
                                            demand.interval().low(),
                                            demand.interval().high());
                                })
                        .csv(),
                DataTable.of("spectrum-demand-hazard", "period_s,cy,rate_per_year", curves)
                        .csv());
    }

    @Override
    public List<Message> summary(Page page) {
        return rates().mapToObj(r -> Message.of(
                        "summary.spectrum",
                        study.request().rates().get(r),
                        cy(r).max(),
                        study.request().periods().get(cy(r).indexOfMax())))
                .toList();
    }

    @Override
    public List<Message> warnings() {
        return study.warnings();
    }

    private Table table(Page page, int rate) {
        Table table = page.table("spectrum.table", study.request().rates().get(rate))
                .numbers("column.period")
                .numbers("column.cy")
                .numbers("column.interval");
        List<Demand> row = study.ordinates().get(rate);
        for (int i = 0; i < row.size(); i++) {
            table.row(
                    study.request().periods().get(i),
                    row.get(i).value(),
                    page.interval(Optional.of(row.get(i).interval()), Dimension.NONE));
        }
        return table;
    }

    private IntStream rates() {
        return IntStream.range(0, study.ordinates().size());
    }

    private Series cy(int rate) {
        return Series.of(study.ordinates().get(rate), Demand::value);
    }
}
