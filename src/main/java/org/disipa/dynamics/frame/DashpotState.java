package org.disipa.dynamics.frame;

import org.disipa.structure.ViscousDamper;
import org.jspecify.annotations.Nullable;

/**
 * One place's viscous dampers in one history. The dashpot's speed is taken from its last two movements, (3·Δp − Δp′)/(2·dt),
 * and its force is solved for. That is of second order, and stable however stiff the spring in series.
 */
final class DashpotState {
    final ViscousDamper.Dashpot dashpot;
    private final double step;
    private double last;

    /** This is the energy that the dashpot has dissipated, in J. */
    private double energy;

    DashpotState(ViscousDamper.Dashpot dashpot, double step) {
        this.dashpot = dashpot;
        this.step = step;
    }

    static double energy(@Nullable DashpotState state) {
        return state == null ? 0 : state.energy;
    }

    /** Gives this step's movement of the dashpot in m, when its force in N falls by this stiffness in N/m as it moves. */
    double flow(double force, double stiffness) {
        return (force - dashpot.relaxed(force - stiffness * last / 3, stiffness * 2 * step / 3)) / stiffness;
    }

    /** Makes a movement part of the history. */
    void commit(double movement) {
        double speed = Math.abs(3 * movement - last) / (2 * step);
        energy += dashpot.force(speed) * speed * step;
        last = movement;
    }
}
