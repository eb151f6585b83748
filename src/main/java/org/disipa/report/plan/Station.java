package org.disipa.report.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.design.PlanCase;
import org.disipa.report.document.Page;
import org.disipa.structure.Axis;
import org.disipa.structure.Building;
import org.disipa.structure.Line;
import org.disipa.structure.Plan;
import org.disipa.structure.Retrofit;
import org.disipa.text.Message;
import org.disipa.units.Dimension;
import org.disipa.units.Series;

/**
 * A line or an edge of a plan, at which drifts are reported.
 *
 * @param line its name, which an edge lacks
 * @param index among the building's lines, or among the plan's edges
 */
record Station(Optional<String> line, Plan.Position position, int index) {
    /** Lists the lines and edges along x and then those along y, each from the origin outwards. */
    static List<Station> of(Building building) {
        List<Line> lines = building.lines();
        List<Plan.Position> edges = building.plan().orElseThrow().edges();
        return Stream.concat(
                        IntStream.range(0, edges.size()).mapToObj(k -> new Station(Optional.empty(), edges.get(k), k)),
                        IntStream.range(0, lines.size())
                                .mapToObj(k -> new Station(
                                        Optional.of(lines.get(k).name()),
                                        lines.get(k).position().orElseThrow(),
                                        k)))
                .sorted(Comparator.comparing(Station::along)
                        .thenComparingDouble(each -> each.position().at()))
                .toList();
    }

    Axis along() {
        return position.along();
    }

    boolean isEdge() {
        return line.isEmpty();
    }

    Series storeys(PlanCase.Drifts drifts) {
        return isEdge()
                ? drifts.edges().get(index)
                : drifts.lines().batches(drifts.storeys().size()).get(index);
    }

    /** Gives the drifts with a zero wherever a line has neither a spring nor a device, so that such a storey is never its worst. */
    Series standing(PlanCase.Drifts drifts, Retrofit retrofit) {
        Series all = storeys(drifts);
        return Series.generate(
                all.size(),
                i -> isEdge()
                                || retrofit.building()
                                        .lines()
                                        .get(index)
                                        .springs()
                                        .get(i)
                                        .exists()
                                || retrofit.count(retrofit.place(index, i)) > 0
                        ? all.get(i)
                        : 0);
    }

    Message name() {
        return line.map(name -> Message.of("cover.line", name)).orElse(Message.of("word.edge"));
    }

    /** Gives the position as an equation, such as "y = 12 m". */
    String where(Page page) {
        return along().other().key() + "\u00a0=\u00a0" + page.input(position.at(), Dimension.LENGTH) + "\u00a0"
                + page.unit(Dimension.LENGTH);
    }
}
