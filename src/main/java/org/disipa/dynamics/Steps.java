package org.disipa.dynamics;

import java.util.function.DoubleConsumer;
import org.disipa.motion.Accelerogram;
import org.disipa.text.Refusal;
import org.disipa.units.Series;

/** A motion cut into integration steps, a whole number of them to each sample. */
record Steps(Accelerogram motion, int perSample) {
    /** Far beyond any real building under any real record; it stops a wrong unit from running for hours. */
    private static final double MOST_STEPS = 5e7;

    static Steps atMost(double longest, Accelerogram motion) {
        double perSample = Math.max(1, Math.ceil(motion.dt() / longest - 1e-9));
        if (!(perSample * motion.points() <= MOST_STEPS)) {
            throw Refusal.ofStructure("fault.structure.too-stiff", motion.name(), longest);
        }
        return new Steps(motion, (int) perSample);
    }

    double length() {
        return motion.dt() / perSample;
    }

    /**
     * Feeds a central-difference scheme the ground acceleration at every instant from the first sample to the last.
     * The first is halved, which starts the scheme from rest.
     */
    void feed(DoubleConsumer step) {
        feed(step, () -> {});
    }

    void feed(DoubleConsumer step, Runnable afterSample) {
        Series ground = motion.acceleration();
        step.accept(ground.get(0) / 2);
        afterSample.run();
        for (int i = 1; i < ground.size(); i++) {
            double end = ground.get(i);
            double slope = (end - ground.get(i - 1)) / perSample;
            for (int left = perSample - 1; left >= 0; left--) {
                step.accept(end - left * slope);
            }
            afterSample.run();
        }
    }
}
