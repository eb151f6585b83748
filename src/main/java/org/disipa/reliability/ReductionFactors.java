package org.disipa.reliability;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The factors by which an elastic demand comes down to a design force (Vargas 2008, 4.4 to 4.7).
 *
 * @param intensity y = Sa/g
 * @param yieldCoefficient Vy/W
 * @param designCoefficient C*
 */
public record ReductionFactors(double intensity, double yieldCoefficient, OptionalDouble designCoefficient) {
    /** R = (Vy/W)/C*. */
    public Optional<Double> overstrength() {
        return designCoefficient.stream()
                .mapToObj(design -> yieldCoefficient / design)
                .findFirst();
    }

    /** Q = y/(Vy/W). */
    public double nonlinear() {
        return intensity / yieldCoefficient;
    }

    /** Q′ = Q/R, as he prints it. Q is already measured against the real strength, so this takes R off twice. */
    public Optional<Double> vargasQuotient() {
        return overstrength().map(overstrength -> nonlinear() / overstrength);
    }
}
