package org.disipa.demand;

import org.disipa.dynamics.ElasticResponse;
import org.disipa.hazard.Hazard;
import org.disipa.motion.Accelerogram;

/** A hazard and the motions that are scaled to it. */
public record Site(Hazard hazard, Suite suite, Bootstrap bootstrap) {
    public static Site of(Hazard hazard, Suite suite) {
        return new Site(hazard, suite, new Bootstrap(suite.size(), suite.seed()));
    }

    /** The unscaled motion's intensity: Sa(T) at the hazard's damping, in g. */
    double intensity(Accelerogram motion, double period) {
        return ElasticResponse.sa(motion, period, hazard.damping());
    }
}
