package org.disipa.reliability;

import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The ductility that a storey can supply (De León 1983, part II, 5.1). Its plastic part δ = μ − 1 is lognormal, and the
 * nominal ductility is a low fractile: μ* − 1 = δ̄·exp(−2·Vδ), with Vδ = Vμ·μ̄/δ̄.
 */
record DuctilityCapacity(double nominal, double variation) {
    /** μ̄. A capacity with no plastic part has no scatter. */
    double mean() {
        if (nominal <= 1 || variation == 0) {
            return nominal;
        }
        double least = nominal - 1;
        return 1
                + new BrentSolver(1e-12)
                        .solve(
                                200,
                                plastic -> StrictMath.log(plastic / least) - 2 * variation * (1 + plastic) / plastic,
                                least,
                                100 * nominal);
    }

    /** Of δ. */
    Lognormal plasticPart() {
        double mean = mean();
        return Lognormal.withMean(mean - 1, mean > 1 ? variation * mean / (mean - 1) : 0);
    }
}
