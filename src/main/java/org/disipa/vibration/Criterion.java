package org.disipa.vibration;

import java.util.Locale;
import org.disipa.units.Gaussian;
import org.disipa.units.Series;

/** The equivalent stiffness of a spring whose displacement is Gaussian with no mean. For such a displacement the two agree. */
public enum Criterion {
    /** E[g′(x)]. */
    ATALIK_UTKU,
    /** E[x·g(x)]/E[x²]. */
    IWAN;

    /** Variates from near 0 to 8 that crowd towards 0, where a soft spring's tangent is a narrow peak. */
    private static final Series NODES = Series.generate(64, k -> 1e-4 * StrictMath.sinh((k + 0.5) * 0.1875));

    private static final Series WEIGHTS = NODES.map(z -> Gaussian.density(z) * StrictMath.hypot(1e-4, z));

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** By quadrature. */
    double stiffness(ElasticSpring spring, double variance) {
        double deviation = Math.sqrt(variance);
        if (deviation == 0) {
            return spring.tangent(0);
        }
        return WEIGHTS.dot(NODES.map(z ->
                        this == IWAN ? z * spring.force(deviation * z) / deviation : spring.tangent(deviation * z)))
                / WEIGHTS.sum();
    }
}
