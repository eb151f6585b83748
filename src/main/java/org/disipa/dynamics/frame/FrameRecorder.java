package org.disipa.dynamics.frame;

import java.util.Arrays;
import java.util.Optional;
import org.disipa.dynamics.MemberForces;
import org.disipa.structure.Condensed;
import org.disipa.structure.PlaneFrame;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Storey;
import org.disipa.units.Series;
import org.jspecify.annotations.Nullable;

/**
 * Records the peaks of a frame's devices and columns, and says how far the floors can move before the forces must be
 * updated.
 */
final class FrameRecorder {
    private final FrameTables tables;
    private final HingeSolver solver;
    private final @Nullable BendingRecorder bending;
    private final int firstDevice;
    private final int firstColumn;
    private final double[] deviceStiffnesses;
    private final double[] deviceForces;
    private final double[] deformations;
    private final double[] highest;
    private final double[] lowest;

    FrameRecorder(FrameTables tables, HingeSolver solver, boolean detailed) {
        Condensed system = tables.system;
        this.tables = tables;
        this.solver = solver;
        bending = detailed ? new BendingRecorder(tables, solver.forces) : null;
        firstDevice = system.firstDevice();
        firstColumn = system.firstColumn();
        deviceStiffnesses = Series.generate(detailed ? system.storeys() : 0, tables.devices::get)
                .toArray();
        deviceForces = new double[deviceStiffnesses.length];
        deformations = new double[deviceStiffnesses.length];
        highest = Arrays.copyOfRange(solver.forces, firstColumn, detailed ? solver.forces.length : firstColumn);
        lowest = highest.clone();
    }

    static double larger(double peak, double value) {
        return Math.abs(value) > peak ? Math.abs(value) : peak;
    }

    double deviceForce(int storey) {
        return deviceForces[storey];
    }

    void observe() {
        double[] forces = solver.forces;
        if (bending != null) {
            bending.observe();
        }
        for (int i = 0; i < deviceForces.length; i++) {
            deviceForces[i] = larger(deviceForces[i], forces[firstDevice + i]);
            deformations[i] = larger(deformations[i], deformation(i));
        }
        for (int i = 0; i < highest.length; i++) {
            if (forces[firstColumn + i] > highest[i]) {
                highest[i] = forces[firstColumn + i];
            } else if (forces[firstColumn + i] < lowest[i]) {
                lowest[i] = forces[firstColumn + i];
            }
        }
    }

    /** Gives the distance in m that every coordinate may move without a hinge yielding or a peak being passed. */
    double elasticMargin() {
        double[] forces = solver.forces;
        double elasticMargin = bending == null ? Double.POSITIVE_INFINITY : bending.elasticMargin();
        for (int i = 0; i < firstColumn; i++) {
            elasticMargin =
                    tighter(elasticMargin, i, solver.hinges.upper[i] - forces[i], forces[i] - solver.hinges.lower[i]);
        }
        for (int i = 0; i < deviceForces.length; i++) {
            if (deviceStiffnesses[i] > 0) {
                elasticMargin = tighter(
                        elasticMargin,
                        firstDevice + i,
                        deviceForces[i] - Math.abs(forces[firstDevice + i]),
                        deviceStiffnesses[i] * (deformations[i] - Math.abs(deformation(i))));
            }
        }
        for (int i = 0; i < highest.length; i++) {
            elasticMargin = tighter(
                    elasticMargin,
                    firstColumn + i,
                    highest[i] - forces[firstColumn + i],
                    forces[firstColumn + i] - lowest[i]);
        }
        return elasticMargin;
    }

    /** Gives the members' peaks, or nothing unless the history is detailed. */
    Optional<MemberForces> members() {
        PlaneFrame frame = tables.system.frame();
        Retrofit retrofit = tables.system.retrofit();
        Series heights = retrofit.building().each(Storey::height);
        return Optional.ofNullable(bending)
                .map(recorded -> new MemberForces(
                        Series.of(lowest).map(force -> Math.max(0, -force)),
                        Series.of(highest).map(force -> Math.max(0, force)),
                        Series.generate(firstDevice, i -> solver.hinges.peak[i]),
                        Series.generate(heights.size(), i -> deviceForces[i] * frame.barForce(retrofit, i)),
                        Series.generate(heights.size(), i -> deformations[i] / heights.get(i)),
                        recorded.shears(true),
                        recorded.shears(false),
                        recorded.spanMoments(),
                        Series.of(highest).times(-1)));
    }

    private double tighter(double elasticMargin, int row, double room, double otherRoom) {
        double own = (room < otherRoom ? room : otherRoom) * tables.movePerForce[row];
        return own < elasticMargin ? own : elasticMargin;
    }

    private double deformation(int storey) {
        int row = firstDevice + storey;
        return deviceStiffnesses[storey] > 0
                ? solver.forces[row] / deviceStiffnesses[storey] + solver.hinges.plastic[row]
                : 0;
    }
}
