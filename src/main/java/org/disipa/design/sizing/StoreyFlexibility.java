package org.disipa.design.sizing;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.disipa.structure.Line;
import org.disipa.structure.Modes;
import org.disipa.structure.Plan;
import org.disipa.structure.Retrofit;
import org.disipa.structure.RigidFloors;
import org.disipa.structure.Spring;

/**
 * This class tells, from statics alone, how much a device on one line of a storey holds back each other line. Every
 * spring is taken at its secant through one drift, so a stiffness here is a force in N and a flexibility is in 1/N.
 *
 * @param frequency that of the first mode, in rad/s, at which viscous dampers deliver their force; zero without them
 * @param matrix the movement along each line for a unit force along each other
 */
record StoreyFlexibility(Retrofit retrofit, int storey, double drift, double frequency, RealMatrix matrix) {
    static StoreyFlexibility of(Retrofit retrofit, int storey, double drift) {
        RigidFloors floors = new RigidFloors(retrofit.building());
        List<Line> lines = retrofit.building().lines();
        double displacement = drift * retrofit.height(storey);
        double frequency =
                retrofit.offersViscous() ? Modes.of(retrofit.asStoreys()).get(0).frequency() : 0;
        RealMatrix directions = MatrixUtils.createRealMatrix(lines.stream()
                .map(line -> floors.direction(line.position()).toArray())
                .toArray(double[][]::new));
        RealMatrix springs = MatrixUtils.createRealDiagonalMatrix(IntStream.range(0, lines.size())
                .mapToDouble(k -> strength(lines.get(k).whole(storey), displacement)
                        + strength(retrofit.allDampers(retrofit.place(k, storey)), displacement)
                        + lines.get(k).count()
                                * retrofit.dashpot(retrofit.place(k, storey))
                                        .map(all -> all.force(frequency * displacement))
                                        .orElse(0.0))
                .toArray());
        RealMatrix inverse = new SingularValueDecomposition(
                        directions.transpose().multiply(springs).multiply(directions))
                .getSolver()
                .getInverse();
        return new StoreyFlexibility(
                retrofit, storey, drift, frequency, directions.multiply(inverse).multiply(directions.transpose()));
    }

    /** A backbone may have fallen by this displacement, and the devices must then be sized against its peak. */
    private static double strength(Spring spring, double displacement) {
        return DoubleStream.concat(spring.corners().filter(at -> at < displacement), DoubleStream.of(displacement))
                .map(spring::backbone)
                .max()
                .orElseThrow();
    }

    int lines() {
        return matrix.getRowDimension();
    }

    int place(int line) {
        return retrofit.place(line, storey);
    }

    /** Gives the force in N that one more device on a line adds, on all the line's equal copies. */
    double deviceForce(int line) {
        int place = place(line);
        return retrofit.device(place).peakForce(drift * retrofit.height(place), frequency)
                * retrofit.placement().copies().get(place);
    }

    /**
     * Gives the flexibility between two lines. Lines that cross reach their peaks at different times and in either
     * sense, so neither is counted on to hold the other.
     */
    double between(int line, int other) {
        return areParallel(line, other) ? matrix.getEntry(line, other) : 0;
    }

    boolean areParallel(int line, int other) {
        List<Line> lines = retrofit.building().lines();
        return lines.get(line)
                .position()
                .map(Plan.Position::along)
                .equals(lines.get(other).position().map(Plan.Position::along));
    }

    /** Adds one device to a line, by the Sherman–Morrison formula. */
    StoreyFlexibility withDevice(int line) {
        ArrayRealVector column = new ArrayRealVector(matrix.getColumn(line));
        double force = deviceForce(line);
        return new StoreyFlexibility(
                retrofit.with(retrofit.placement().changed(place(line), 1)),
                storey,
                drift,
                frequency,
                matrix.subtract(
                        column.outerProduct(column).scalarMultiply(force / (1 + force * column.getEntry(line)))));
    }
}
