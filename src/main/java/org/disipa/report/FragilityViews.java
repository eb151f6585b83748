package org.disipa.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.text.Figures;
import org.disipa.text.Message;
import org.disipa.units.Curve;
import org.disipa.units.Dimension;
import org.disipa.units.Series;
import org.disipa.vibration.Compared;
import org.disipa.vibration.Fragilities;
import org.disipa.vibration.Ladder;

/** The fragilities of a linearised oscillator, each beside its Monte Carlo. */
record FragilityViews(Page page, Fragilities fragilities) {
    static List<Json> json(Fragilities found) {
        return found.curves().stream()
                .map(curve -> new Json()
                        .put("limit", curve.limit())
                        .put("sa", found.ladder().spectralAccelerations())
                        .put("arias", found.ladder().ariasIntensities())
                        .put(
                                "first_passage",
                                curve.firstPassage().stream()
                                        .map(Comparisons::json)
                                        .toList())
                        .put(
                                "single_peak",
                                curve.singlePeak().stream()
                                        .map(Comparisons::json)
                                        .toList()))
                .toList();
    }

    static DataTable data(Optional<Fragilities> found) {
        List<List<Object>> rows = new ArrayList<>();
        found.ifPresent(each -> each.curves()
                .forEach(curve -> IntStream.range(0, curve.firstPassage().size())
                        .forEach(k -> rows.add(List.of(
                                curve.limit(),
                                each.ladder().spectralAccelerations().get(k),
                                each.ladder().ariasIntensities().get(k),
                                curve.firstPassage().get(k).linearised(),
                                curve.firstPassage().get(k).sampled(),
                                curve.singlePeak().get(k).linearised(),
                                curve.singlePeak().get(k).sampled())))));
        return DataTable.of(
                "vibration-fragility",
                "limit_m,median_sa_g,mean_arias_m_per_s,first_passage_linearised,first_passage_sampled,single_peak_linearised,single_peak_sampled",
                rows);
    }

    /** One for each limit. */
    Stream<View> parts() {
        Ladder ladder = fragilities.ladder();
        return fragilities.curves().stream()
                .map(curve -> page.part(
                        Message.of("section.passage", page.quantity(curve.limit(), Dimension.LENGTH)),
                        curve.equals(fragilities.curves().get(0))
                                ? List.of(Message.of("vibration.fragility"))
                                : List.of(),
                        List.of(
                                figure(curve, "axis.median-sa", ladder.spectralAccelerations()),
                                figure(curve, "axis.mean-arias", ladder.ariasIntensities())),
                        List.of(table(curve))));
    }

    private View figure(Fragilities.OfLimit curve, String axis, Series intensities) {
        Chart chart = page.chart(Chart.Axis.log(axis), Chart.Axis.probability("axis.probability"));
        BiConsumer<List<Compared>, Map.Entry<Chart.Pen, String>> draw = (points, look) -> chart.line(
                        new Curve(intensities, Series.of(points, Compared::linearised)), look.getKey(), look.getValue())
                .dots(new Curve(intensities, Series.of(points, Compared::sampled)), look.getKey());
        draw.accept(curve.firstPassage(), Map.entry(Chart.Pen.SOLID, "legend.first-passage"));
        draw.accept(curve.singlePeak(), Map.entry(Chart.Pen.DASHED, "legend.single-peak"));
        return page.figure(chart, "figure.passage");
    }

    private Table table(Fragilities.OfLimit curve) {
        Table table = page.table()
                .numbers("axis.median-sa")
                .numbers("axis.mean-arias")
                .numbers("legend.first-passage")
                .numbers("legend.sampled")
                .numbers("column.difference")
                .numbers("legend.single-peak")
                .numbers("legend.sampled")
                .numbers("column.difference");
        Function<Compared, Stream<Object>> cells = each -> Stream.of(
                probability(each.linearised()), probability(each.sampled()), Comparisons.percent(each.difference()));
        for (int k = 0; k < curve.firstPassage().size(); k++) {
            Stream<Object> intensities = Stream.of(
                    Figures.of(fragilities.ladder().spectralAccelerations().get(k), 3),
                    Figures.of(fragilities.ladder().ariasIntensities().get(k), 3));
            table.row(Stream.concat(
                            intensities,
                            Stream.of(
                                            curve.firstPassage().get(k),
                                            curve.singlePeak().get(k))
                                    .flatMap(cells))
                    .toArray());
        }
        return table;
    }

    private static String probability(double value) {
        return Double.isNaN(value) ? Page.DASH : String.format(Locale.ROOT, "%.3f", value);
    }
}
