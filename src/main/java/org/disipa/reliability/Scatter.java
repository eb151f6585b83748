package org.disipa.reliability;

/**
 * What is known of a property of the existing frame.
 *
 * @param mean over the nominal value
 * @param variation the coefficient of variation
 */
public record Scatter(double mean, double variation) {
    Lognormal distribution() {
        return Lognormal.withMean(mean, variation);
    }

    public Scatter times(double factor) {
        return new Scatter(mean * factor, variation);
    }

    /**
     * Coefficients of variation of a reinforced concrete section, carried to its stiffness and strength by second
     * moments (De León 1983, Appendix B). Means are over the value at the materials' means.
     *
     * @param reinforcementIndex q = As·fy/(b·d·f″c)
     */
    public record Materials(double concrete, double steel, double depth, double reinforcementIndex) {
        /** K ∝ √f′c·d³ (B.3 to B.10). */
        public Scatter stiffness() {
            double modulus = 1 - concrete * concrete / 8;
            double inertia = 1 + 3 * depth * depth;
            return new Scatter(modulus * inertia, StrictMath.hypot(concrete / 2 / modulus, 3 * depth / inertia));
        }

        /** My = As·fy·d·(1 − q/2) (B.11 to B.21). */
        public Scatter strength() {
            double half = reinforcementIndex / 2;
            double mean = 1 - half * (1 + steel * steel + concrete * concrete);
            double deviation =
                    StrictMath.hypot(StrictMath.hypot((1 - reinforcementIndex) * steel, half * concrete), depth);
            return new Scatter(mean / (1 - half), deviation / mean);
        }
    }
}
