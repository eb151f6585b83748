package org.disipa.report.building;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.report.document.View;
import org.disipa.report.figure.Chart;
import org.disipa.report.figure.Drawing;
import org.disipa.structure.Axis;
import org.disipa.structure.Backbone;
import org.disipa.structure.Building;
import org.disipa.structure.Envelope;
import org.disipa.structure.Line;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Spring;
import org.disipa.text.Message;
import org.disipa.units.Curve;
import org.disipa.units.Dimension;
import org.disipa.units.Series;

/** The views of the storeys that follow a backbone with the peak-oriented law. */
record BackboneViews(Page page, Building building) {
    /** The chart ends at this multiple of the last corner, to show the level part. */
    private static final double BEYOND = 1.2;

    /** The chart ends by this drift, which is past any that is tolerable. */
    private static final double FARTHEST = 0.06;

    Optional<Message> law() {
        return Optional.of(Message.of("basis.peak-oriented")).filter(any -> building.hasBackbones());
    }

    /** The table has one row for each storey of the line that has a backbone, with its points as they were stated. */
    Optional<Table> table(Line line) {
        int points = line.springs().stream()
                .flatMap(spring -> spring.envelope().stream())
                .mapToInt(Envelope::size)
                .max()
                .orElse(0);
        Table table = page.table(Message.of("building.backbone", page.unit(Dimension.FORCE))
                        .onLine(line.name()))
                .numbers("column.storey");
        IntStream.rangeClosed(1, points)
                .forEach(point -> table.numbers("column.point-drift", point).numbers("column.point-shear", point));
        for (int i = building.size() - 1; i >= 0; i--) {
            int storey = i;
            line.springs()
                    .get(i)
                    .envelope()
                    .ifPresent(envelope -> table.row(Stream.concat(
                                    Stream.of(storey + 1),
                                    IntStream.range(0, points)
                                            .boxed()
                                            .flatMap(point -> point < envelope.size()
                                                    ? Stream.of(
                                                            page.input(
                                                                    envelope.displacements()
                                                                                    .get(point)
                                                                            / building.storeys()
                                                                                    .get(storey)
                                                                                    .height(),
                                                                    Dimension.NONE),
                                                            page.input(
                                                                    envelope.forces()
                                                                            .get(point),
                                                                    Dimension.FORCE))
                                                    : Stream.of(Page.DASH, Page.DASH)))
                            .toArray()));
        }
        return Optional.of(table).filter(any -> points > 0);
    }

    /** Each chart shows the lowest storeys of one direction, with all their existing lines together. */
    List<View> charts() {
        if (building.plan().isPresent()) {
            return Arrays.stream(Axis.values())
                    .flatMap(axis -> chart(building.along(axis), axis.key()).stream())
                    .toList();
        }
        return chart(building, "").stream().toList();
    }

    private Optional<View> chart(Building plane, String direction) {
        if (!plane.hasBackbones()) {
            return Optional.empty();
        }
        Retrofit bare = Retrofit.of(plane.firstOrder());
        List<Backbone> storeys = IntStream.range(0, Math.min(Chart.MOST_IN_FAMILY, plane.size()))
                .mapToObj(bare::backbone)
                .toList();
        IntFunction<DoubleStream> corners = i -> storeys.get(i).springs().stream()
                .flatMapToDouble(Spring::corners)
                .map(at -> at / bare.height(i));
        double end = Math.min(
                FARTHEST,
                BEYOND
                        * IntStream.range(0, storeys.size())
                                .mapToObj(corners)
                                .flatMapToDouble(each -> each)
                                .max()
                                .orElseThrow());
        Chart chart = page.chart(
                Chart.Axis.linear("axis.drift"), Chart.Axis.linear("axis.storey-shear", page.unit(Dimension.FORCE)));
        for (int i = 0; i < storeys.size(); i++) {
            Series drifts = Series.of(DoubleStream.concat(
                            DoubleStream.of(0, end), corners.apply(i).filter(drift -> drift < end))
                    .sorted());
            chart.line(
                    page.in(
                            new Curve(drifts, drifts.times(bare.height(i)).map(storeys.get(i)::shear)),
                            Dimension.NONE,
                            Dimension.FORCE),
                    Chart.Pen.nth(i),
                    "legend.storey",
                    i + 1);
        }
        return Optional.of(page.figure(
                chart.sized(building.hasNamedLines() ? Drawing.HALF_WIDTH : Drawing.FULL_WIDTH, 190),
                "word.text",
                Message.of("figure.backbones").under(direction)));
    }
}
