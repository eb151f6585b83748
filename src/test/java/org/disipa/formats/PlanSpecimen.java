package org.disipa.formats;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Two floors of 20 m by 10 m on springs, whose modes are solved here and written as ETABS's tables. The springs are in
 * coordinates from the corner, and the tables add this offset to every coordinate.
 */
public record PlanSpecimen(List<Spring> springs, double offset) {
    static final double[] INERTIAS = {9e6, 3.6e6};

    private static final double[] MASSES = {2e5, 1e5};
    private static final double[][] CENTRES = {{9.5, 5}, {11, 4.5}};
    private static final List<String> NAMES = List.of("First", "Roof");

    /** The first storey's centre of rigidity is at (5, 8), and the second's is at (12, 5). */
    public static final PlanSpecimen ECCENTRIC = of(
            new Spring(0, 0, 0, 0, 2e7),
            new Spring(0, 0, 0, 10, 8e7),
            new Spring(0, 90, 2, 0, 9e7),
            new Spring(0, 90, 14, 0, 3e7),
            new Spring(1, 0, 0, 1, 3e7),
            new Spring(1, 0, 0, 9, 3e7),
            new Spring(1, 90, 0, 0, 2e7),
            new Spring(1, 90, 20, 0, 3e7));

    /** A spring acts through a point, at an angle in degrees from x, with a stiffness in N/m. */
    record Spring(int storey, double angle, double x, double y, double stiffness) {}

    static PlanSpecimen of(Spring... springs) {
        return new PlanSpecimen(List.of(springs), 0);
    }

    public double[] periods() {
        EigenDecomposition modes = modes();
        return IntStream.range(0, 6)
                .mapToDouble(k -> 2 * Math.PI / Math.sqrt(modes.getRealEigenvalue(5 - k)))
                .toArray();
    }

    public String tables() {
        StringBuilder text = new StringBuilder("TABLE: Story Definitions\nName,Height\n,m\nRoof,3\nFirst,4\n");
        text.append("TABLE: Grid Definitions - Grid Lines\nName,Grid Line Type,Ordinate\n,,mm\n");
        for (int line = 0; line < 3; line++) {
            text.append("G1,X (Cartesian)," + 1000 * (offset + 10 * line) + "\n");
            text.append("G1,Y (Cartesian)," + 1000 * (offset + 5 * line) + "\n");
        }
        text.append("TABLE: Mass Summary by Diaphragm\n")
                .append("Story,Diaphragm,Mass X,Mass Y,Mass Moment of Inertia,X Mass Center,Y Mass Center\n")
                .append(",,kg,kg,ton-m²,m,m\n");
        for (int i = 1; i >= 0; i--) {
            text.append(row(
                    NAMES.get(i) + ",D1",
                    MASSES[i],
                    MASSES[i],
                    INERTIAS[i] / 1000,
                    offset + CENTRES[i][0],
                    offset + CENTRES[i][1]));
        }
        text.append("TABLE: Modal Periods And Frequencies\nCase,Mode,Period\n,,sec\n");
        double[] periods = periods();
        IntStream.range(0, 6).forEach(k -> text.append(row("Modal," + (k + 1), periods[k])));
        text.append("TABLE: Diaphragm Center Of Mass Displacements\n")
                .append("Story,Diaphragm,Output Case,Step Number,UX,UY,RZ\n,,,,mm,mm,rad\n");
        EigenDecomposition modes = modes();
        for (int i = 1; i >= 0; i--) {
            for (int k = 0; k < 6; k++) {
                double[] shape =
                        modes.getEigenvector(5 - k).ebeDivide(rootMasses()).toArray();
                text.append(row(
                        NAMES.get(i) + ",D1,Modal," + (k + 1),
                        1000 * shape[3 * i],
                        1000 * shape[3 * i + 1],
                        shape[3 * i + 2]));
            }
        }
        return text.toString();
    }

    private static String row(String start, double... numbers) {
        StringBuilder row = new StringBuilder(start);
        for (double number : numbers) {
            row.append(',').append(number);
        }
        return row + "\n";
    }

    private static RealVector rootMasses() {
        return new ArrayRealVector(new double[] {MASSES[0], MASSES[0], INERTIAS[0], MASSES[1], MASSES[1], INERTIAS[1]})
                .map(Math::sqrt);
    }

    private EigenDecomposition modes() {
        RealMatrix stiffness = MatrixUtils.createRealMatrix(6, 6);
        for (Spring spring : springs) {
            RealVector stretch = new ArrayRealVector(6);
            double cos = Math.cos(Math.toRadians(spring.angle));
            double sin = Math.sin(Math.toRadians(spring.angle));
            for (int floor = 0; floor <= spring.storey; floor++) {
                double arm = sin * (spring.x - CENTRES[floor][0]) - cos * (spring.y - CENTRES[floor][1]);
                stretch.setSubVector(
                        3 * floor,
                        new ArrayRealVector(new double[] {cos, sin, arm}).mapMultiply(floor == spring.storey ? 1 : -1));
            }
            RealVector scaled = stretch.ebeDivide(rootMasses());
            stiffness = stiffness.add(scaled.outerProduct(scaled).scalarMultiply(spring.stiffness));
        }
        return new EigenDecomposition(stiffness);
    }
}
