package org.disipa.dynamics;

import org.disipa.motion.Accelerogram;

/**
 * This class holds a linear oscillator's state at each sample of a motion, as {@link ExactStep} defines it. Its arrays
 * are filled again for each period.
 */
final class SampledResponse {
    /** A sinusoid shows cos(ω·Δt/2) of its peak at a sample. The ground bends the path too, which this allows for. */
    private static final double MARGIN = 0.8;

    private final Accelerogram motion;
    private final double damping;
    private final double[] ground;
    private final double[] x;
    private final double[] v;
    private double period;
    private double phase;
    private double largest;

    SampledResponse(Accelerogram motion, double damping) {
        this.motion = motion;
        this.damping = damping;
        this.ground = motion.acceleration().toArray();
        this.x = new double[ground.length];
        this.v = new double[ground.length];
    }

    /** Steps two oscillators side by side, so that neither waits for its own arithmetic. Their motions are equally long. */
    static void run(SampledResponse one, double onePeriod, SampledResponse other, double otherPeriod) {
        ExactStep first = one.tuned(onePeriod);
        ExactStep second = other.tuned(otherPeriod);
        double[] ground1 = one.ground;
        double[] ground2 = other.ground;
        double x1 = 0;
        double v1 = 0;
        double x2 = 0;
        double v2 = 0;
        double largest1 = 0;
        double largest2 = 0;
        for (int i = 1; i < ground1.length; i++) {
            double rise1 = ground1[i] - ground1[i - 1];
            double rise2 = ground2[i] - ground2[i - 1];
            double next1 = first.x(x1, v1, ground1[i - 1], rise1);
            double next2 = second.x(x2, v2, ground2[i - 1], rise2);
            v1 = first.v(x1, v1, ground1[i - 1], rise1);
            v2 = second.v(x2, v2, ground2[i - 1], rise2);
            x1 = next1;
            x2 = next2;
            one.x[i] = x1;
            one.v[i] = v1;
            other.x[i] = x2;
            other.v[i] = v2;
            largest1 = Math.abs(x1) > largest1 ? Math.abs(x1) : largest1;
            largest2 = Math.abs(x2) > largest2 ? Math.abs(x2) : largest2;
        }
        one.largest = largest1;
        other.largest = largest2;
    }

    private ExactStep tuned(double newPeriod) {
        ExactStep step = ExactStep.of(motion.dt(), newPeriod, damping);
        period = newPeriod;
        phase = step.phase();
        return step;
    }

    int points() {
        return x.length;
    }

    double at(int sample) {
        return x[sample];
    }

    /** Gives the largest size of x at any sample. */
    double largest() {
        return largest;
    }

    /** Counts the steps into which the time between two samples is cut, in the search for a peak. */
    int cuts() {
        return ElasticResponse.steps(motion, period).perSample();
    }

    ExactStep cutStep() {
        return ExactStep.of(motion.dt() / cuts(), period, damping);
    }

    /** Gives the size under which a sample cannot be next to a peak of this size. */
    double nextTo(double peak) {
        return peak * MARGIN * StrictMath.cos(Math.min(Math.PI, phase) / 2);
    }

    /** Finds the first sample from this one on at which x is larger than the level, or else gives the count of them. */
    int nextAbove(double level, int from) {
        for (int i = from; i < x.length; i++) {
            if (Math.abs(x[i]) > level) {
                return i;
            }
        }
        return x.length;
    }

    /** The path is a straight line plus a free vibration, whose amplitude bounds how far it leaves its chord. */
    double bulge(int sample) {
        double slope = (ground[sample + 1] - ground[sample]) / phase;
        double freeX = x[sample] + ground[sample] - 2 * damping * slope;
        double freeV = v[sample] + slope;
        return Math.min(2, (1 + 2 * damping) * phase * phase / 8) * Math.sqrt(freeX * freeX + freeV * freeV);
    }

    /** Fills the path with x at the end of each cut, from this sample to the next. */
    void trace(int sample, ExactStep cut, double[] path) {
        double rise = (ground[sample + 1] - ground[sample]) / path.length;
        double nowX = x[sample];
        double nowV = v[sample];
        for (int k = 0; k < path.length; k++) {
            double start = ground[sample] + k * rise;
            path[k] = cut.x(nowX, nowV, start, rise);
            nowV = cut.v(nowX, nowV, start, rise);
            nowX = path[k];
        }
    }
}
