package org.disipa.dynamics.frame;

import java.util.List;
import org.disipa.units.Series;

/**
 * Finds the plastic movements of one step, by projected Gauss–Seidel on the few hinges that are moving (the active
 * set). The matrix of their influence on each other is the elastic one and never changes, so nothing is factorised.
 */
final class HingeSolver {
    /** Every force of the frame, in N or N·m. The caller adds the effect of the floors' movement here. */
    final double[] forces;

    /** The amounts that the plastic movements have added to the other responses, such as the storey shears. */
    final double[] carried;

    final Hinges hinges;

    private final Coupling coupling;
    private final double[][] influence;
    private final double[] lags;
    private final double[] viscousFactor;

    /** For each hinge, this is what the last step's movement takes off the viscous part of this step's. */
    private final double[] viscousCarryOver;

    /** The first {@code count} entries are the indices of the active hinges. */
    private final int[] active;

    private final boolean[] isActive;
    private int count;

    /**
     * For each hinge, these are the movement of this step that the forces already include, and that of the last step.
     */
    private final double[] applied;

    private final double[] last;

    /** The trial forces and movements are indexed by position in the active set. */
    private final double[] trial;

    private final double[] movement;

    /**
     * The constants that all the analyses of one frame share.
     *
     * @param influence for each hinge, the fall in every force as it moves
     * @param carries for each hinge, the rise in other responses as it moves
     * @param tolerance the change of force, over the yield force, that counts as converged
     */
    @SuppressWarnings("ArrayRecordComponent") // The arrays are never compared, and the inner loops read them.
    record Coupling(
            List<Hinges.Law> laws, double[][] influence, double[][] carries, double tolerance, int mostSweeps) {}

    /**
     * A viscous member feels its hinge's speed as an added movement, lag × (1.5·Δp − 0.5·Δp′), where Δp is this step's
     * movement and Δp′ the last step's. Each hinge has its own lag.
     */
    HingeSolver(Coupling coupling, Series forces, Series lags) {
        int size = coupling.laws().size();
        this.coupling = coupling;
        this.influence = coupling.influence();
        this.forces = forces.toArray();
        this.lags = lags.toArray();
        viscousFactor = lags.map(lag -> 1 + 1.5 * lag).toArray();
        viscousCarryOver = new double[size];
        hinges = new Hinges(coupling.laws());
        carried = new double[coupling.carries()[0].length];
        active = new int[size];
        isActive = new boolean[size];
        applied = new double[size];
        last = new double[size];
        trial = new double[size];
        movement = new double[size];
    }

    boolean isAtRest() {
        return count == 0;
    }

    /** Brings every force within its bounds and commits the step. Returns false if the iteration does not converge. */
    boolean solve() {
        activateOutOfBounds();
        int sweeps = 0;
        for (boolean first = true; count > 0 && (first || activateOutOfBounds()); first = false) {
            startIteration(first);
            while (!sweep()) {
                if (++sweeps > coupling.mostSweeps()) {
                    return false;
                }
            }
            for (int a = 0; a < count; a++) {
                impose(active[a], movement[a] - applied[active[a]]);
                applied[active[a]] = movement[a];
            }
        }
        commit();
        return true;
    }

    /** Adds the effect of one hinge's plastic movement to the forces. */
    void impose(int hinge, double by) {
        if (by != 0) {
            add(forces, -by, influence[hinge]);
            add(carried, by, coupling.carries()[hinge]);
        }
    }

    static void add(double[] sum, double factor, double[] values) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * values[i];
        }
    }

    /** Activates each hinge whose force is out of bounds, and says whether there was any. */
    private boolean activateOutOfBounds() {
        int before = count;
        double[] upper = hinges.upper;
        double[] lower = hinges.lower;
        for (int i = 0; i < upper.length; i++) {
            if ((forces[i] > upper[i] || forces[i] < lower[i]) && !isActive[i]) {
                isActive[i] = true;
                active[count++] = i;
            }
        }
        return count > before;
    }

    /** A step starts from the movements of the last, which are nearly right while the same hinges keep turning. */
    private void startIteration(boolean fromLastStep) {
        for (int a = 0; a < count; a++) {
            trial[a] = forces[active[a]];
            movement[a] = applied[active[a]];
        }
        for (int a = 0; fromLastStep && a < count; a++) {
            move(a, last[active[a]]);
        }
    }

    /** Updates each active hinge once, and says whether every change was within the tolerance. */
    private boolean sweep() {
        boolean settled = true;
        for (int a = 0; a < count; a++) {
            int i = active[a];
            double own = influence[i][i];
            double next = viscousFactor[i] * hinges.flow(i, trial[a] + own * movement[a], own * viscousFactor[i]);
            if (!(Math.abs(next - movement[a]) * own <= coupling.tolerance() * hinges.strength(i)) || next == 0) {
                settled &= next == movement[a];
                move(a, next);
            } else if (hinges.isDashpot(i)) {
                // A dashpot that kept its last movement would creep by the tolerance in every step, however firmly it
                // is locked.
                move(a, next);
            }
        }
        return settled;
    }

    private void move(int place, double to) {
        double change = to - movement[place];
        if (change != 0) {
            double[] row = influence[active[place]];
            for (int b = 0; b < count; b++) {
                trial[b] -= change * row[active[b]];
            }
            movement[place] = to;
        }
    }

    private void commit() {
        int kept = 0;
        for (int a = 0; a < count; a++) {
            int i = active[a];
            last[i] = applied[i];
            double moved = applied[i] / viscousFactor[i];
            isActive[i] = moved != 0 || viscousCarryOver[i] != 0;
            if (moved != 0) {
                hinges.commit(i, moved);
            }
            if (isActive[i]) {
                double next = -0.5 * lags[i] * moved;
                applied[i] += viscousCarryOver[i] - next - moved;
                viscousCarryOver[i] = next;
                active[kept++] = i;
            }
        }
        count = kept;
    }
}
