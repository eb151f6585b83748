package org.disipa.dynamics.frame;

import java.util.Optional;
import org.disipa.dynamics.Ending;
import org.disipa.dynamics.MemberForces;
import org.disipa.structure.Condensed;
import org.disipa.units.Series;
import org.jspecify.annotations.Nullable;

/**
 * A plane frame during one history. Most steps are elastic, and then only the storey shears are needed. The members'
 * forces are brought up to date when the floors have moved far enough that one of them could have met a bound, which
 * misses nothing.
 */
final class FrameLine implements LineHistory {
    private final FrameTables tables;
    private final int size;
    private final double lag;
    private final HingeSolver solver;
    private final FrameRecorder recorder;
    private final SmoothDevices smooth;
    private final @Nullable DashpotState[] dashpots;
    private final double[] lastMoves;

    /** These are the coordinates now and when the forces were last updated, in m. */
    private final double[] coordinates;

    private final double[] known;
    private final double[] shears;
    private double elasticMargin = -1;
    private boolean converged = true;

    /** The lag is Rayleigh's constant on stiffness over the time step. */
    FrameLine(FrameTables tables, double lag, @Nullable DashpotState[] dashpots, boolean detailed) {
        Condensed system = tables.system;
        this.dashpots = dashpots;
        this.tables = tables;
        this.lag = lag * Condensed.HINGE_RATIO / (Condensed.HINGE_RATIO + 1);
        size = system.storeys();
        solver = new HingeSolver(
                tables.coupling,
                tables.atRest,
                Series.generate(system.firstColumn(), i -> i < system.firstDevice() ? this.lag : 0));
        for (int i = 0; i < size; i++) {
            DashpotState damper = dashpots[i];
            if (damper != null) {
                solver.hinges.replace(system.firstDevice() + i, damper);
            }
        }
        recorder = new FrameRecorder(tables, solver, detailed);
        smooth = new SmoothDevices(system, solver);
        lastMoves = new double[size];
        coordinates = new double[2 * size];
        known = new double[2 * size];
        shears = new double[size];
    }

    @Override
    public double[] advance(double[] moves) {
        double farthest = 0;
        for (int i = 0; i < size; i++) {
            coordinates[i] += moves[i];
            coordinates[size + i] = lag * (1.5 * moves[i] - 0.5 * lastMoves[i]);
            lastMoves[i] = moves[i];
            farthest = FrameRecorder.larger(
                    FrameRecorder.larger(farthest, coordinates[i] - known[i]), coordinates[size + i] - known[size + i]);
        }
        if (farthest >= elasticMargin && converged) {
            update();
        }
        System.arraycopy(solver.carried, 0, shears, 0, size);
        for (int j = 0; j < size; j++) {
            addTwo(shears, coordinates[j], tables.shears[j], coordinates[size + j], tables.shears[size + j]);
        }
        return shears;
    }

    @Override
    public Ending ending() {
        if (smooth.spent()) {
            return Ending.SPENT;
        }
        return converged ? Ending.STANDING : Ending.UNCONVERGED;
    }

    @Override
    public double[] inelasticShears() {
        // A viscous damper relaxes, so its slip leaves no shear behind.
        return tables.atStandstill.equals(tables.system)
                ? solver.carried
                : tables.inelasticShears(solver.hinges.plastic);
    }

    @Override
    public double deviceForce(int storey) {
        return storey < size ? recorder.deviceForce(storey) : 0;
    }

    @Override
    public double energy(int storey) {
        return DashpotState.energy(dashpots[storey]);
    }

    @Override
    public double travel(int storey) {
        return storey < size && dashpots[storey] == null
                ? solver.hinges.travel[tables.system.firstDevice() + storey]
                : 0;
    }

    @Override
    public Optional<MemberForces> members() {
        return recorder.members();
    }

    private void update() {
        for (int j = 0; j < size; j++) {
            addTwo(
                    solver.forces,
                    coordinates[j] - known[j],
                    tables.forces[j],
                    coordinates[size + j] - known[size + j],
                    tables.forces[size + j]);
        }
        System.arraycopy(coordinates, 0, known, 0, known.length);
        smooth.advance();
        converged = solver.solve();
        recorder.observe();
        elasticMargin = solver.isAtRest() && smooth.isEmpty() ? recorder.elasticMargin() : -1;
    }

    private static void addTwo(double[] sum, double first, double[] firsts, double second, double[] seconds) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += first * firsts[i] + second * seconds[i];
        }
    }
}
