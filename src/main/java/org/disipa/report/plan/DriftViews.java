package org.disipa.report.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.design.PlanCase;
import org.disipa.report.Json;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.report.document.View;
import org.disipa.report.figure.Chart;
import org.disipa.report.figure.Drawing;
import org.disipa.report.figure.Profiles;
import org.disipa.structure.Axis;
import org.disipa.structure.Building;
import org.disipa.structure.Retrofit;
import org.disipa.text.Figures;
import org.disipa.text.Message;
import org.disipa.units.Curve;
import org.disipa.units.Dimension;
import org.disipa.units.Series;

/**
 * These views show the drifts of a plan's lines and edges.
 *
 * @param before those of the bare building, if they are known
 * @param limit the tolerable drift, which one history does not have
 */
@Internal
public record DriftViews(
        Retrofit retrofit, PlanCase.Drifts drifts, Optional<PlanCase.Drifts> before, Optional<Double> limit) {
    private static final float ACROSS_HEIGHT = 170;

    public static DriftViews ofHistory(Retrofit retrofit, PlanCase.Drifts drifts) {
        return new DriftViews(retrofit, drifts, Optional.empty(), Optional.empty());
    }

    /** Draws both directions' edges up the height, and then both directions across the plan. Each caption starts with the subject. */
    public List<View> figures(Page page, Message subject) {
        return Stream.concat(
                        Arrays.stream(Axis.values())
                                .map(axis -> page.figure(upwards(page, axis), "figure.edges", subject, axis.key())),
                        Arrays.stream(Axis.values())
                                .map(axis -> page.figure(across(page, axis), "figure.across", subject, axis.key())))
                .toList();
    }

    /** Tabulates the worst storey of each line and edge. */
    public Table largest(Page page, Message subject) {
        Table table = page.table("plan.largest", subject)
                .wide("column.station")
                .words("column.along")
                .numbers("column.position");
        before.ifPresent(any -> table.numbers("column.drift-before").numbers("column.storey"));
        table.numbers(limit.isPresent() ? "column.drift-after" : "column.peak-drift")
                .numbers("column.storey");
        limit.ifPresent(any -> table.numbers("column.over-limit"));
        for (Station station : Station.of(building())) {
            List<Object> row =
                    new ArrayList<>(List.of(station.name(), station.along().key(), station.where(page)));
            both().map(each -> station.standing(each, retrofit))
                    .forEach(storeys -> row.addAll(List.of(
                            page.quantity(storeys.max(), Dimension.NONE),
                            Double.isFinite(storeys.max()) ? storeys.indexOfMax() + 1 : Page.DASH)));
            limit.ifPresent(drift -> row.add(
                    Figures.utilisation(station.standing(drifts, retrofit).max() / drift)));
            table.row(row.toArray());
        }
        return table;
    }

    /** Tabulates the four edges storey by storey. */
    public Table edges(Page page, Message subject) {
        List<Station> edges =
                Station.of(building()).stream().filter(Station::isEdge).toList();
        Table table = page.table("plan.edges", subject).numbers("column.storey");
        for (Station edge : edges) {
            if (before.isPresent()) {
                table.numbers("column.edge.before", edge.where(page)).numbers("column.edge.after", edge.where(page));
            } else {
                table.numbers("word.text", edge.where(page));
            }
        }
        return table.storeys(
                building().size(),
                i -> edges.stream()
                        .flatMap(edge -> both().<Object>map(
                                        each -> page.quantity(edge.storeys(each).get(i), Dimension.NONE)))
                        .toList());
    }

    /** Adds each line's and each edge's {@code storey_drifts} under a key. */
    public static Json fill(Json json, String key, Building building, PlanCase.Drifts drifts) {
        List<Json> edges = new ArrayList<>();
        for (Station station : Station.of(building)) {
            Json own =
                    station.line().map(name -> json.named(key + ".lines", name)).orElseGet(Json::new);
            own.put("along", station.along().key())
                    .put("at", station.position().at())
                    .put("storey_drifts", station.storeys(drifts));
            if (station.isEdge()) {
                edges.add(own);
            }
        }
        return json.put(key + ".edges", edges);
    }

    /** Gives a row for each storey of each line and edge: its kind, line, direction, position, storey and drift. */
    public static List<List<Object>> rows(Building building, PlanCase.Drifts drifts) {
        return Station.of(building).stream()
                .flatMap(station -> {
                    Series storeys = station.storeys(drifts);
                    return IntStream.range(0, storeys.size())
                            .mapToObj(i -> List.<Object>of(
                                    station.isEdge() ? "edge" : "line",
                                    station.line(),
                                    station.along().key(),
                                    station.position().at(),
                                    i + 1,
                                    storeys.get(i)));
                })
                .toList();
    }

    Building building() {
        return retrofit.building();
    }

    private Stream<PlanCase.Drifts> both() {
        return Stream.concat(before.stream(), Stream.of(drifts));
    }

    private List<Station> stations(Axis axis) {
        return Station.of(building()).stream()
                .filter(each -> each.along() == axis)
                .toList();
    }

    private Chart upwards(Page page, Axis axis) {
        Chart chart = page.chart(Chart.Axis.linear("axis.drift"), Chart.Axis.storeys("axis.floor"));
        for (Station edge : stations(axis).stream().filter(Station::isEdge).toList()) {
            boolean first = edge.position().at() == 0;
            before.ifPresent(bare -> chart.line(
                    Profiles.ofStoreys(edge.storeys(bare)),
                    first ? Chart.Pen.THIN : Chart.Pen.DOTTED,
                    "legend.edge.before",
                    edge.where(page)));
            chart.line(
                    Profiles.ofStoreys(edge.storeys(drifts)),
                    first ? Chart.Pen.SOLID : Chart.Pen.DASHED,
                    before.isPresent() ? "legend.edge.after" : "word.text",
                    edge.where(page));
        }
        limit.ifPresent(drift -> chart.line(Profiles.limit(drift, building().size()), Chart.Pen.LIMIT, "legend.limit"));
        return chart;
    }

    private Chart across(Page page, Axis axis) {
        List<Station> stations = stations(axis);
        Series at = Series.of(stations, each -> page.in(each.position().at(), Dimension.LENGTH));
        Function<PlanCase.Drifts, Curve> curve = all ->
                new Curve(at, Series.of(stations, each -> each.storeys(all).max()));
        Chart chart = page.chart(
                        Chart.Axis.linear("axis.position", axis.other().key(), page.unit(Dimension.LENGTH)),
                        Chart.Axis.linear("axis.largest-drift"))
                .sized(Drawing.HALF_WIDTH, ACROSS_HEIGHT);
        before.map(curve)
                .ifPresent(bare ->
                        chart.line(bare, Chart.Pen.DASHED, "legend.before").dots(bare, Chart.Pen.DASHED));
        Curve own = curve.apply(drifts);
        limit.ifPresentOrElse(
                drift -> chart.line(own, Chart.Pen.SOLID, "legend.after")
                        .line(new Curve(at, at.map(any -> drift)), Chart.Pen.LIMIT, "legend.limit"),
                () -> chart.line(own, Chart.Pen.SOLID));
        return chart.dots(own, Chart.Pen.SOLID);
    }
}
