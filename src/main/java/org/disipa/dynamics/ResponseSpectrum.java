package org.disipa.dynamics;

import org.disipa.Internal;
import org.disipa.motion.Accelerogram;
import org.disipa.units.Series;
import org.disipa.units.Unit;

/**
 * {@link ElasticResponse} at many periods, several times faster. Two oscillators step side by side from sample to sample,
 * and each looks between two samples only where its peak could lie.
 */
@Internal
public final class ResponseSpectrum {
    private ResponseSpectrum() {}

    /** Gives the pseudo-acceleration at each period, in g. */
    public static Series of(Accelerogram motion, Series periods, double damping) {
        SampledResponse one = new SampledResponse(motion, damping);
        SampledResponse other = new SampledResponse(motion, damping);
        double[] peaks = new double[periods.size()];
        for (int k = 0; k < peaks.length; k += 2) {
            int next = Math.min(k + 1, peaks.length - 1);
            SampledResponse.run(one, periods.get(k), other, periods.get(next));
            peaks[k] = peak(one);
            peaks[next] = peak(other);
        }
        return Series.of(peaks).times(1 / Unit.G);
    }

    private static double peak(SampledResponse response) {
        double peak = response.largest();
        if (response.cuts() == 1) {
            return peak;
        }
        double near = response.nextTo(peak);
        ExactStep cut = response.cutStep();
        double[] path = new double[response.cuts()];
        for (int i = response.nextAbove(near, 0); i < response.points(); i = response.nextAbove(near, i + 1)) {
            for (int from = Math.max(0, i - 1); from <= Math.min(i, response.points() - 2); from++) {
                if (Math.abs(response.at(i)) + response.bulge(from) > peak) {
                    response.trace(from, cut, path);
                    for (double x : path) {
                        peak = Math.max(peak, Math.abs(x));
                    }
                }
            }
        }
        return peak;
    }
}
