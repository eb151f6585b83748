package org.disipa.structure;

import org.disipa.units.Gaussian;

/**
 * Coefficients of variation of an oscillator's properties, which are independent (Rivera 2006, 2.5, 2.10 and 2.12).
 * Nominal values are low fractiles, so each mean lies above its nominal value. Every factor here is over the nominal.
 *
 * @param index the reliability index β that sets the mean of the available ductility
 * @param samples of the stiffness, for each motion
 */
public record Uncertainty(double stiffness, double yieldDisplacement, double ductility, double index, int samples) {
    public static final Uncertainty NONE = new Uncertainty(0, 0, 0, 3, 1);

    /** A normal property is cut off so many deviations from its mean, which keeps it positive. */
    private static final double REACH = 3.5;

    public boolean exists() {
        return stiffness > 0 || yieldDisplacement > 0 || ductility > 0;
    }

    /** Normal; at this probability of not being exceeded. */
    public double stiffnessAt(double probability) {
        return (1 + stiffness * deviations(probability)) / (1 - 1.405 * stiffness);
    }

    /** Normal. */
    public double yieldDisplacementAt(double probability) {
        return (1 + yieldDisplacement * deviations(probability)) / (1 - 2.387 * yieldDisplacement);
    }

    /** Lognormal. */
    public double ductilityAt(double probability) {
        double variance = StrictMath.log1p(ductility * ductility);
        return StrictMath.exp(0.55 * index * ductility - variance / 2 + Math.sqrt(variance) * deviations(probability));
    }

    private static double deviations(double probability) {
        return Math.max(-REACH, Math.min(REACH, Gaussian.quantile(probability)));
    }
}
