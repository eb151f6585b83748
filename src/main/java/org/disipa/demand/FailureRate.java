package org.disipa.demand;

import org.disipa.units.Curve;
import org.disipa.units.Gaussian;
import org.disipa.units.Interval;

/**
 * How often a stated limit is reached, per year.
 *
 * @param extrapolatedShare the part that comes from beyond the hazard's table
 * @param unexploredShare the part that is counted as failure only because it lies beyond the last analysis
 * @param hazard the rate against limits around the stated one
 */
public record FailureRate(
        double value, Interval interval, double extrapolatedShare, double unexploredShare, Curve hazard) {
    public static final double USUAL_LIFE = 50;

    /** Earthquakes are Poisson (Rosenblueth 1952): P = 1 − exp(−t·ν). */
    public static double lifeProbability(double rate, double years) {
        return -StrictMath.expm1(-years * rate);
    }

    /** β = −Φ⁻¹(P). */
    public static double index(double probability) {
        return -Gaussian.quantile(probability);
    }

    public double lifeProbability(double years) {
        return lifeProbability(value, years);
    }

    /** Whether the true rate may be well under this one. */
    public boolean isUpperBound() {
        return unexploredShare > Demand.TOLERATED_SHARE;
    }

    public boolean leansOnExtrapolation() {
        return extrapolatedShare > Demand.TOLERATED_SHARE;
    }

    /** A rate that is not a number meets no target. */
    public boolean meets(double target) {
        return value <= target;
    }
}
