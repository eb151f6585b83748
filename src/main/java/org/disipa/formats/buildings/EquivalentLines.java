package org.disipa.formats.buildings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.formats.PlanData;
import org.disipa.formats.PlanData.Rigidity;
import org.disipa.formats.StoreyData.Value;
import org.disipa.structure.Axis;
import org.disipa.units.Series;
import org.disipa.units.Unit;

/**
 * Lays out lines that give every storey its stiffnesses, its centre of rigidity and its torsional stiffness. One share
 * of a storey's stiffness goes to the edges, and the rest to the lines on either side of its centre of rigidity. Both
 * parts are balanced about that centre, so the share sets the torsional stiffness and changes nothing else.
 *
 * @param storeys their centres of rigidity are inside the rectangle
 */
record EquivalentLines(List<Rigidity> storeys, Rectangle rectangle) {
    /** A line with less than this share of a storey's stiffness is left out of that storey. */
    private static final double NEGLIGIBLE = 1e-4;

    /** The coordinates of the lines along each axis, in order and with both edges. */
    private record Grid(Series alongX, Series alongY) {
        Series along(Axis axis) {
            return axis == Axis.X ? alongX : alongY;
        }

        /** Gives a storey's torsional stiffness when it is all on the lines beside its centre of rigidity. */
        double torsion(Rigidity storey) {
            return Series.of(
                            List.of(Axis.values()),
                            axis -> storey.stiffness(axis)
                                    * shares(along(axis), storey.at(axis))
                                            .dot(along(axis)
                                                    .map(at -> (at - storey.at(axis)) * (at - storey.at(axis)))))
                    .sum();
        }
    }

    /** Gives the torsional stiffness of a storey whose lines are all on the edges, which no other layout passes. */
    double mostTorsion(Rigidity storey) {
        return grid(centres -> DoubleStream.empty()).torsion(storey);
    }

    List<PlanData.Line> lines(Unit length, Unit stiffness) {
        Grid grid = fewestLines();
        List<PlanData.Line> lines = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            Series positions = grid.along(axis);
            List<Series> shares =
                    storeys.stream().map(storey -> shares(grid, storey, axis)).toList();
            int number = 0;
            for (int k = 0; k < positions.size(); k++) {
                int line = k;
                List<Optional<Value>> stiffnesses = IntStream.range(0, storeys.size())
                        .mapToObj(i -> Optional.of(shares.get(i).get(line))
                                .filter(share -> share >= NEGLIGIBLE)
                                .map(share -> StoreyDraft.fromSi(
                                        share * storeys.get(i).stiffness(axis), stiffness)))
                        .toList();
                if (stiffnesses.stream().anyMatch(Optional::isPresent)) {
                    number++;
                    boolean outer = k == 0 || k == positions.size() - 1;
                    lines.add(new PlanData.Line(
                            axis.name() + number,
                            axis,
                            StoreyDraft.fromSi(positions.get(k), length),
                            outer,
                            stiffnesses));
                }
            }
        }
        return List.copyOf(lines);
    }

    /** One inner line each way serves unless a storey twists easily and its centre of rigidity is far from the others'. */
    private Grid fewestLines() {
        return Stream.of(
                        grid(centres -> DoubleStream.of(centres.mean())),
                        grid(centres -> DoubleStream.of(centres.min(), centres.max())))
                .filter(grid -> storeys.stream().allMatch(storey -> grid.torsion(storey) <= storey.torsion()))
                .findFirst()
                .orElseGet(() -> grid(Series::stream));
    }

    /** Makes the edges and the inner lines, which are placed from the storeys' centres of rigidity. */
    private Grid grid(Function<Series, DoubleStream> inner) {
        Function<Axis, Series> positions = axis -> Series.of(DoubleStream.concat(
                        DoubleStream.of(0, rectangle.across(axis)),
                        inner.apply(Series.of(storeys, storey -> storey.at(axis))))
                .sorted()
                .distinct());
        return new Grid(positions.apply(Axis.X), positions.apply(Axis.Y));
    }

    private Series shares(Grid grid, Rigidity storey, Axis axis) {
        double least = grid.torsion(storey);
        double most = mostTorsion(storey);
        double onEdges = storey.torsion() >= most ? 1 : (storey.torsion() - least) / (most - least);
        Series positions = grid.along(axis);
        double far = storey.at(axis) / positions.last();
        Series edges = Series.generate(positions.size(), k -> k == 0 ? 1 - far : k == positions.size() - 1 ? far : 0);
        return edges.times(onEdges).plus(shares(positions, storey.at(axis)).times(1 - onEdges));
    }

    /** Parts a stiffness between the two lines on either side of a point, by the lever rule. */
    private static Series shares(Series positions, double point) {
        int next = IntStream.range(1, positions.size())
                .filter(k -> positions.get(k) >= point)
                .findFirst()
                .orElseThrow();
        double far = (point - positions.get(next - 1)) / (positions.get(next) - positions.get(next - 1));
        return Series.generate(positions.size(), k -> k == next ? far : k == next - 1 ? 1 - far : 0);
    }
}
