package org.disipa.hazard;

import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Log-quadratic curves fitted to a public R-CRISIS run for station SCT (author not stated; published in the repository
 * cruizc-ii/vulkan). They follow it to about 10 % in Sa for rates from 0.15 to 0.0003. Illustrative, not official.
 */
public final class MexicoCitySct {
    public static final String NAME = "mexico-city-sct";

    /** Period in s, then k0, k1 and k2 for y in g. */
    private static final double[][] FIT = {
        {0.01, 8.419e-05, 3.1781, 0.2047},
        {0.1, 8.918e-05, 3.1461, 0.2000},
        {0.2, 0.0003163, 2.2620, 0.0017},
        {0.3, 0.0001018, 3.1392, 0.1995},
        {0.4, 0.000117, 3.4546, 0.3252},
        {0.5, 0.0002214, 3.1754, 0.2755},
        {0.6, 0.0002405, 3.1826, 0.2725},
        {0.7, 0.0002156, 3.3824, 0.3354},
        {0.8, 0.0001058, 3.7451, 0.3919},
        {0.9, 0.0001116, 3.9071, 0.4579},
        {1.0, 0.0001669, 3.7144, 0.4250},
        {1.1, 0.000275, 3.5498, 0.4119},
        {1.2, 0.0004273, 3.5132, 0.4398},
        {1.3, 0.0007664, 3.3373, 0.4290},
        {1.4, 0.001444, 3.2039, 0.4467},
        {1.5, 0.002936, 3.0076, 0.4538},
        {1.6, 0.00448, 2.9989, 0.5345},
        {1.7, 0.00625, 2.9170, 0.5842},
        {1.8, 0.008722, 2.7206, 0.5666},
        {1.9, 0.008751, 2.6880, 0.5631},
        {2.0, 0.005766, 2.8198, 0.5516},
        {2.1, 0.002657, 3.0778, 0.5305},
        {2.2, 0.001264, 3.2785, 0.5063},
        {2.3, 0.0006274, 3.4850, 0.5024},
        {2.4, 0.0003167, 3.7228, 0.5194},
        {2.5, 0.000152, 3.9840, 0.5396},
        {2.6, 6.955e-05, 4.2630, 0.5613},
        {2.7, 4.148e-05, 4.4490, 0.5794},
        {2.8, 2.646e-05, 4.5660, 0.5815},
        {2.9, 1.959e-05, 4.6455, 0.5849},
        {3.0, 1.401e-05, 4.6742, 0.5712},
        {3.5, 2.112e-06, 4.8834, 0.5106},
        {4.0, 2.351e-07, 5.3543, 0.5139},
        {4.5, 7.284e-08, 5.1242, 0.4198},
        {5.0, 6.687e-08, 4.4151, 0.2849},
    };

    private MexicoCitySct() {}

    public static Hazard hazard() {
        NavigableMap<Double, HazardCurve> curves = new TreeMap<>();
        for (double[] row : FIT) {
            curves.put(
                    row[0],
                    new HazardFormula.LogQuadratic(row[1], row[2], row[3])
                            .curve(1)
                            .orElseThrow());
        }
        return new Hazard(Hazard.Source.BUILT_IN, NAME, curves, Hazard.USUAL_DAMPING);
    }
}
