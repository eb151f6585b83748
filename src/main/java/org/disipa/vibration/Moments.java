package org.disipa.vibration;

import org.disipa.units.Series;

/**
 * A displacement's first two moments, and its speed's, at equal steps of time from rest.
 *
 * @param covariance of the displacement and the speed
 */
public record Moments(
        double dt, Series mean, Series variance, Series meanSpeed, Series speedVariance, Series covariance) {
    /**
     * The probability that |x| reaches the limit at some time, with x and its speed Gaussian and the crossings independent.
     * Crossings really come in runs, so for true moments this errs high.
     */
    double firstPassage(double limit) {
        double crossings = 0;
        for (int i = 0; i < mean.size(); i++) {
            crossings += dt * (crossingRate(i, limit, 1) + crossingRate(i, limit, -1));
        }
        return -StrictMath.expm1(-crossings);
    }

    /** The largest |x| that has even odds of being reached. */
    double medianPeak() {
        double high = mean.map(Math::abs).max() + Normal.REACH * Math.sqrt(variance.max());
        double low = 0;
        for (int halving = 0; halving < 16; halving++) {
            double middle = (low + high) / 2;
            boolean likely = firstPassage(middle) > 0.5;
            low = likely ? middle : low;
            high = likely ? high : middle;
        }
        return high;
    }

    /** Rice's rate of passing the limit outwards on one side. */
    private double crossingRate(int i, double limit, int side) {
        double deviation = Math.sqrt(variance.get(i));
        double distance = (limit - side * mean.get(i)) / deviation;
        if (!(Math.abs(distance) < Normal.REACH)) {
            return 0;
        }
        double shared = covariance.get(i) / deviation;
        return Normal.density(distance)
                / deviation
                * Normal.positivePart(
                        side * meanSpeed.get(i) + shared * distance,
                        Math.sqrt(Math.max(0, speedVariance.get(i) - shared * shared)));
    }
}
