package org.disipa.design.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.disipa.Internal;
import org.disipa.structure.Axis;
import org.disipa.structure.Line;
import org.disipa.structure.Plan;
import org.disipa.structure.Retrofit;
import org.disipa.units.Series;

/**
 * The centres of one storey of a plan and of the floor above it. The centre of rigidity is the mean of the lines'
 * positions, weighted by their initial storey stiffnesses without P-Δ. A storey shear through it would not twist a storey
 * of springs. A frame enters with its derived springs.
 *
 * @param mass the floor's, with no accidental eccentricity
 * @param before the centre of rigidity of the existing lines
 * @param after that of the lines with their devices and braces
 */
@Internal
public record FloorCentres(Point mass, Point before, Point after) {
    /** A point of the plan, in m. */
    public record Point(double x, double y) {
        public Point from(Point other) {
            return new Point(x - other.x, y - other.y);
        }
    }

    /** Gives the centres of each storey, from the bottom up. */
    public static List<FloorCentres> of(Retrofit retrofit) {
        List<Plan.Floor> floors = retrofit.building().plan().orElseThrow().floors();
        Retrofit bare = retrofit.bare();
        return IntStream.range(0, floors.size())
                .mapToObj(i -> new FloorCentres(
                        new Point(floors.get(i).x(), floors.get(i).y()), rigidity(bare, i), rigidity(retrofit, i)))
                .toList();
    }

    /** The lines along y set the centre's x, and those along x set its y. */
    private static Point rigidity(Retrofit retrofit, int storey) {
        return new Point(meanPosition(retrofit, storey, Axis.Y), meanPosition(retrofit, storey, Axis.X));
    }

    private static double meanPosition(Retrofit retrofit, int storey, Axis along) {
        List<Line> lines = retrofit.building().lines();
        Series stiffnesses = Series.generate(
                lines.size(),
                k -> lines.get(k).runs(along)
                        ? lines.get(k).whole(storey).stiffness()
                                + retrofit.allDampers(retrofit.place(k, storey)).stiffness()
                        : 0);
        return stiffnesses.dot(
                        Series.of(lines, line -> line.position().orElseThrow().at()))
                / stiffnesses.sum();
    }
}
