package org.disipa.dynamics;

import org.disipa.dynamics.kernel.Steps;
import org.disipa.motion.Accelerogram;
import org.disipa.units.Series;
import org.disipa.units.Unit;

/** The peak response of a linear oscillator, stepped by the exact solution for ground motion linear in each step. */
public final class ElasticResponse {
    /** A sinusoid that is sampled this many times a cycle shows its peak to within 0.14 %. */
    private static final int STEPS_PER_PERIOD = 60;

    /** A sample is cut into at most this many steps. An oscillator that would need more simply follows the ground. */
    private static final int MOST_STEPS_PER_SAMPLE = 32;

    private ElasticResponse() {}

    static Steps steps(Accelerogram motion, double period) {
        return Steps.atMost(Math.max(period / STEPS_PER_PERIOD, motion.dt() / MOST_STEPS_PER_SAMPLE), motion);
    }

    /** Gives the pseudo-acceleration ω²·Sd, in g, at a period in s. */
    public static double sa(Accelerogram motion, double period, double damping) {
        Steps steps = steps(motion, period);
        ExactStep step = ExactStep.of(steps.length(), period, damping);
        // The state is x = ω²·u and v = ω·du/dt, both in m/s². Less the steady part under a ramp, it vibrates freely.
        double perStep = 1.0 / steps.perSample();
        double perPhase = 1 / step.phase();
        double x = 0;
        double v = 0;
        double peak = 0;
        Series ground = motion.acceleration();
        for (int i = 1; i < ground.size(); i++) {
            double rise = (ground.get(i) - ground.get(i - 1)) * perStep;
            double steadyV = -rise * perPhase;
            double steadyX = -ground.get(i - 1) - 2 * damping * steadyV;
            double freeX = x - steadyX;
            double freeV = v - steadyV;
            for (int k = 0; k < steps.perSample(); k++) {
                double next = step.xx() * freeX + step.xv() * freeV;
                freeV = step.vv() * freeV - step.xv() * freeX;
                freeX = next;
                steadyX -= rise;
                if (Math.abs(freeX + steadyX) > peak) {
                    peak = Math.abs(freeX + steadyX);
                }
            }
            x = freeX + steadyX;
            v = freeV + steadyV;
        }
        return peak / Unit.G;
    }
}
