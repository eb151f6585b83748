package org.disipa.dynamics.frame;

import org.disipa.structure.ViscousDamper;
import org.jspecify.annotations.Nullable;

/**
 * One place's viscous dampers in one history. The dashpot's speed is taken from its last two movements, (3·Δp − Δp′)/(2·dt),
 * and its force is solved for. That is of second order, and stable however stiff the spring in series.
 */
final class DashpotState {
    /** Within this share of a known force, the law's tangent gives the force to 3e-5. */
    private static final double NEAR = 0.003;

    /** Beyond this share, Newton's method is quicker from a fresh start. */
    private static final double FAR = 0.3;

    final ViscousDamper.Dashpot dashpot;
    private final double step;
    private double last;

    /** This is a point of the law, in N and m/s. A power is slow, so each solution starts from the point of the last. */
    private double knownForce;

    private double knownSpeed;

    /** This is the force in N that goes with the last movement found. */
    private double held;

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
        double trial = force - stiffness * last / 3;
        held = Math.copySign(relaxed(Math.abs(trial), stiffness * 2 * step / 3), trial);
        return (force - held) / stiffness;
    }

    /** Makes the last movement found part of the history. */
    void commit(double movement) {
        energy += held * (3 * movement - last) / 2;
        last = movement;
    }

    /** Solves F + relaxation·v(F) = trial by Newton's method, for a trial that is not negative. */
    private double relaxed(double trial, double relaxation) {
        while (true) {
            double flow = relaxation * knownSpeed;
            double change = (trial - knownForce - flow) / (knownForce + flow / dashpot.exponent());
            if (Math.abs(change) < NEAR) {
                return knownForce * (1 + change);
            }
            boolean afresh = !(Math.abs(change) < FAR);
            knownForce = afresh ? dashpot.relaxed(trial, relaxation) : knownForce * (1 + change);
            knownSpeed = dashpot.speed(knownForce);
            if (afresh) {
                return knownForce;
            }
        }
    }
}
