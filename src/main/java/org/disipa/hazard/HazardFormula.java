package org.disipa.hazard;

import java.util.Optional;
import java.util.stream.IntStream;
import org.disipa.units.Series;

/** A hazard curve in closed form. The intensity y is in the formula's own unit. */
public sealed interface HazardFormula {
    double rate(double y);

    /** The intensities to sample, given the span that any analysis may need. */
    Series knots(double least, double most);

    /**
     * Sampled finely enough to be within 0.01 % of the formula, so that formulas and tables share all that follows.
     * Empty when the constants give no falling curve over intensities that occur.
     */
    default Optional<HazardCurve> curve(double gPerUnit) {
        Series knots = knots(1e-5 / gPerUnit, 1e2 / gPerUnit);
        Series rates = knots.map(this::rate);
        boolean falls = IntStream.range(1, rates.size()).allMatch(i -> rates.get(i) <= rates.get(i - 1) * (1 + 1e-12));
        return falls && Double.isFinite(rates.get(0)) && rates.get(1) > 0 && rates.last() < rates.get(0)
                ? Optional.of(HazardCurve.sampled(knots.times(gPerUnit), rates))
                : Optional.empty();
    }

    /** k·y^−r. */
    record PowerLaw(double k, double r) implements HazardFormula {
        @Override
        public double rate(double y) {
            return k * StrictMath.pow(y, -r);
        }

        @Override
        public Series knots(double least, double most) {
            return Series.of(least, most);
        }
    }

    /** k0·exp(−k1·ln y − k2·ln²y), flat to the left of its maximum. */
    record LogQuadratic(double k0, double k1, double k2) implements HazardFormula {
        @Override
        public double rate(double y) {
            double log = k2 > 0 ? Math.max(StrictMath.log(y), -k1 / (2 * k2)) : StrictMath.log(y);
            return k0 * StrictMath.exp(-k1 * log - k2 * log * log);
        }

        @Override
        public Series knots(double least, double most) {
            return Series.geometric(least, most, 800);
        }
    }

    /** K1·y^−r1·[1 − (y/yM)^r2] + K2·[1 − (y/yM)^r3], which ends at yM (Rivera 2006, A.2). */
    record Bounded(double k1, double k2, double r1, double r2, double r3, double yMax) implements HazardFormula {
        @Override
        public double rate(double y) {
            return k1 * StrictMath.pow(y, -r1) * (1 - StrictMath.pow(y / yMax, r2))
                    + k2 * (1 - StrictMath.pow(y / yMax, r3));
        }

        /** Equal ratios of y/(yM − y) crowd the points where ln ν plunges. */
        @Override
        public Series knots(double least, double most) {
            return Series.geometric(Math.min(least / yMax, 1e-3), 1e6, 2000).map(odds -> yMax * odds / (1 + odds));
        }
    }
}
