package org.disipa.report.site;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.demand.MotionStatistics;
import org.disipa.demand.SuiteFit;
import org.disipa.design.SiteInput;
import org.disipa.design.SiteSummary;
import org.disipa.hazard.Hazard;
import org.disipa.hazard.HazardCurve;
import org.disipa.hazard.HorizontalComponent;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.GreenFunction;
import org.disipa.motion.MotionSource;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.report.document.View;
import org.disipa.report.figure.Chart;
import org.disipa.text.Figures;
import org.disipa.text.Message;
import org.disipa.units.Curve;
import org.disipa.units.Series;
import org.disipa.units.Unit;

/** This section describes the hazard and the motions. */
@Internal
public record SiteSection(Page page) {
    /** More spectra than this make a grey wash and a large file. */
    private static final int MOST_DRAWN = 100;

    /** The hazard is shown at these periods, and tabulated at these rates. */
    public View of(SiteSummary site, List<Double> periods, List<Double> rates) {
        Hazard hazard = site.input().hazard();
        List<Double> shown = periods.stream()
                .distinct()
                .filter(period -> rates.stream().allMatch(rate -> hazard.covers(period, rate)))
                .toList();
        Table table = page.table("site.ordinates").numbers("column.period");
        rates.forEach(rate -> table.numbers("column.sa-at-rate", rate));
        shown.forEach(period ->
                table.row(Stream.concat(Stream.of(period), rates.stream().map(hazard.at(period)::intensity))
                        .toArray()));
        Message source = switch (hazard.source()) {
            case BUILT_IN -> Message.of("site.hazard.built-in", hazard.name(), hazard.damping());
            case FILE -> Message.of("site.hazard.file", hazard.name(), hazard.damping());
            case FORMULA -> Message.of("site.hazard.formula", hazard.damping());
            case SPECTRUM ->
                Message.of("site.hazard.spectrum", hazard.description().stream().toList(), hazard.damping());
        };
        return motions(site.input().motions(), site.statistics(), site.matched())
                .with("hazard", source)
                .with("component", component(site.input()))
                .with("ordinates", table)
                .figures(List.of(
                        curves(hazard, shown, rates),
                        spectra(site.statistics(), site.matched().isPresent())));
    }

    /** Says which measure of a pair the hazard means. A plane model's report does so only if the project does. */
    private static Optional<Message> component(SiteInput site) {
        Optional<Message> stated = site.hazard().statedComponent().map(SiteSection::measure);
        if (!site.motions().paired()) {
            return stated.map(measure -> Message.of("site.component.plane", measure));
        }
        return Optional.of(Message.of(
                stated.isPresent() ? "site.component.stated" : "site.component.default",
                measure(site.hazard().component())));
    }

    private static Message measure(HorizontalComponent component) {
        return Message.of("site.measure." + component.key());
    }

    View motions(MotionSource source, MotionStatistics statistics, Optional<SuiteFit> matched) {
        Optional<MotionSource.Synthetic> synthetic = source.synthetic();
        return page.view()
                .with(
                        "simulation",
                        Stream.concat(
                                        synthetic.map(SiteSection::synthetic).stream(),
                                        synthetic.filter(any -> source.paired()).map(SiteSection::drawn).stream())
                                .toList())
                .with("summary", synthetic.isPresent() ? strength(statistics, matched) : summary(statistics, matched))
                .with("pairs", pairs(statistics))
                .with(
                        "records",
                        Optional.of(records(source))
                                .filter(table -> !source.recorded().isEmpty()));
    }

    private Table records(MotionSource source) {
        Table table =
                source.paired() ? page.table("site.records.pairs").numbers("column.pair") : page.table("site.records");
        table.wide("column.record")
                .numbers("column.points")
                .numbers("column.dt")
                .numbers("column.duration")
                .numbers("column.pga");
        for (Component each : Component.allOf(source.recorded())) {
            Accelerogram motion = each.motion();
            table.row(Stream.concat(
                            each.axis().map(axis -> each.number() + " " + axis).stream(),
                            Stream.of(
                                    motion.name(),
                                    motion.points(),
                                    motion.dt(),
                                    motion.duration(),
                                    motion.pga() / Unit.G))
                    .toArray());
        }
        return table;
    }

    /** Says how the statistics measure a pair, if the motions are pairs. */
    static Optional<Message> pairs(MotionStatistics statistics) {
        return statistics.component().map(component -> Message.of("site.pairs", measure(component)));
    }

    /** Says how the two components of a simulated pair are related. */
    private static Message drawn(MotionSource.Synthetic motions) {
        if (motions instanceof MotionSource.Summation each) {
            return Message.of(
                    "site.drawn.green", each.second().orElseThrow().record().name());
        }
        return Message.of(
                motions instanceof MotionSource.FromHazard ? "site.drawn.from-hazard" : "site.drawn.independent");
    }

    static Message summary(MotionStatistics statistics, Optional<SuiteFit> matched) {
        return Message.of("site.motions", statistics.pga().size(), strength(statistics, matched));
    }

    private static Message strength(MotionStatistics statistics, Optional<SuiteFit> matched) {
        double pga = statistics.medianPga() / Unit.G;
        return matched.map(fit -> Message.of(
                        "site.motions.filtered", pga, statistics.meanArias(), fit.rate(), Figures.of(fit.period(), 3)))
                .orElseGet(() -> Message.of("site.motions.unscaled", pga, statistics.meanArias()));
    }

    public static Message synthetic(MotionSource.Synthetic motions) {
        if (motions instanceof MotionSource.Simulation each) {
            return Message.of(
                    each.fit().isPresent() ? "site.fitted" : "site.simulation",
                    each.count(),
                    each.model().name(),
                    each.seed(),
                    each.points(),
                    each.dt());
        }
        if (motions instanceof MotionSource.FromHazard each) {
            return Message.of("site.from-hazard", each.count(), each.duration(), each.seed(), each.dt());
        }
        GreenFunction green = ((MotionSource.Summation) motions).model();
        return Message.of(
                "site.green",
                motions.count(),
                green.record().name(),
                motions.seed(),
                motions.points(),
                motions.dt(),
                green.copies(),
                green.scale(),
                green.small().moment(),
                green.target().moment());
    }

    View spectra(MotionStatistics statistics, boolean filtered) {
        Chart chart = page.chart(Chart.Axis.linear("axis.period"), Chart.Axis.linear("axis.sa"));
        statistics.spectra().stream()
                .limit(MOST_DRAWN)
                .forEach(spectrum -> chart.line(new Curve(statistics.periods(), spectrum), Chart.Pen.FAINT));
        chart.line(new Curve(statistics.periods(), statistics.sa(0.5)), Chart.Pen.SOLID, "legend.median")
                .line(new Curve(statistics.periods(), statistics.sa(0.84)), Chart.Pen.DASHED, "legend.percentiles")
                .line(new Curve(statistics.periods(), statistics.sa(0.16)), Chart.Pen.DASHED);
        return page.figure(
                chart,
                filtered ? "figure.motion-spectra.filtered" : "figure.motion-spectra",
                Math.min(MOST_DRAWN, statistics.spectra().size()));
    }

    private View curves(Hazard hazard, List<Double> periods, List<Double> rates) {
        Chart chart = page.chart(Chart.Axis.log("axis.sa"), Chart.Axis.log("axis.rate"));
        for (int i = 0; i < Math.min(periods.size(), Chart.MOST_IN_FAMILY); i++) {
            HazardCurve curve = hazard.at(periods.get(i));
            Series intensities = Series.geometric(
                    curve.intensity(Collections.max(rates)) / 2,
                    curve.intensityUpTo(Collections.min(rates) / 15, 10 * curve.intensity(Collections.min(rates))),
                    60);
            chart.line(
                    new Curve(intensities, intensities.map(curve::rate)),
                    Chart.Pen.nth(i),
                    "legend.period",
                    periods.get(i));
        }
        return page.figure(chart, "figure.hazard");
    }
}
