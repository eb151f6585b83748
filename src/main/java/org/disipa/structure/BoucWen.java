package org.disipa.structure;

/**
 * The smooth law of Baber and Wen (Rivera 2006, 2.2): dz/dx = [A − ν·|z/dy|ⁿ·(β·sgn(z·dx) + 1 − β)]/η.
 *
 * @param n how sharp the corner is
 * @param beta 0.5 unloads along the initial slope, as steel does; the source takes 2 for concrete
 * @param compliance of an elastic spring in series: how far it moves for each unit of z
 */
public record BoucWen(int n, double beta, Degradation degradation, double compliance) {
    /** With e the hysteretic part's work over Fy·dy: A = 1 − amplitude·e, ν = 1 + strength·e and η = 1 + stiffness·e. */
    public record Degradation(double amplitude, double strength, double stiffness) {
        public static final Degradation NONE = new Degradation(0, 0, 0);
    }

    public BoucWen(int n, double beta, Degradation degradation) {
        this(n, beta, degradation, 0);
    }

    public boolean degrades() {
        return !degradation.equals(Degradation.NONE);
    }

    /** The slope at the start of unloading from full yield, over the initial one. */
    public double steepest() {
        return 2 * beta;
    }

    /**
     * The law of a spring and an elastic one in series, given the two parts of the spring's stiffness over the other's.
     * The pair has more of its stiffness in the linear part, and the factor on the degradation makes up for that.
     */
    BoucWen inSeries(double linear, double hysteretic) {
        double factor = 1 + linear;
        return new BoucWen(
                n,
                beta,
                new Degradation(
                        factor * degradation.amplitude(),
                        factor * degradation.strength(),
                        factor * degradation.stiffness()),
                hysteretic / factor);
    }
}
