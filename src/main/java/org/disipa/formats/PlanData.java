package org.disipa.formats;

import java.util.List;
import java.util.Optional;
import org.disipa.Internal;
import org.disipa.formats.StoreyData.Value;
import org.disipa.structure.Axis;
import org.disipa.units.Series;

/**
 * A building's plan as it was fitted to its modes. Coordinates start at the rectangle's corner, and lists run from the
 * bottom up.
 *
 * @param sides those of the rectangle
 * @param centres the floors' centres of mass
 * @param periods the file's own, in s, longest first
 */
@Internal
public record PlanData(Pair sides, List<Pair> centres, List<Rigidity> rigidities, List<Line> lines, Series periods) {
    /** A length in x and one in y. */
    public record Pair(Value x, Value y) {}

    /**
     * The elastic properties of a storey, in SI.
     *
     * @param x with y, its centre of rigidity
     * @param torsion its stiffness about that centre, in N·m for each radian
     * @param misfit the share of the modes' storey forces that these properties do not explain
     */
    public record Rigidity(double stiffnessX, double stiffnessY, double x, double y, double torsion, double misfit) {
        public double stiffness(Axis along) {
            return along == Axis.X ? stiffnessX : stiffnessY;
        }

        /** Gives the coordinate at which the stiffness along this axis acts. */
        public double at(Axis along) {
            return along == Axis.X ? y : x;
        }
    }

    /**
     * A line of storey springs.
     *
     * @param outer whether it stands on an edge of the rectangle
     * @param stiffnesses empty in a storey where the line is absent
     */
    public record Line(String name, Axis along, Value at, boolean outer, List<Optional<Value>> stiffnesses) {}
}
