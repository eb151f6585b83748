package org.disipa.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.disipa.Fixtures;
import org.disipa.dynamics.StoreyModel;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Spring;
import org.disipa.units.Curve;
import org.disipa.units.Series;
import org.disipa.units.Unit;
import org.junit.jupiter.api.Test;

class FitsTest {
    @Test
    void theLikeliestLognormalIsTheOneBehindExactShares() {
        Series at = Series.geometric(0.2, 2, 16);
        LogNormalDistribution truth = new LogNormalDistribution(StrictMath.log(0.8), 0.35);
        Lognormal fit = Probit.fit(at, at.map(truth::cumulativeProbability)).orElseThrow();
        assertThat(fit.median()).isCloseTo(0.8, within(1e-6));
        assertThat(fit.dispersion()).isCloseTo(0.35, within(1e-6));
    }

    @Test
    void countsThatSupportNoCurveGiveNone() {
        Series at = Series.of(1, 4, 16);
        assertThat(Probit.fit(at, Series.of(0, 0, 0))).isEmpty();
        assertThat(Probit.fit(at, Series.of(0.6, 0.5, 0.2))).isEmpty();
        assertThat(Probit.fit(at, Series.of(0, 0, 1)).orElseThrow().median()).isCloseTo(8, within(1e-9));
    }

    @Test
    void aKnownReliabilityFunctionIsRecovered() {
        Series at = Series.geometric(0.1, 0.9, 12);
        // Two values at ± σ/√2 have the sample variance σ².
        ReliabilityFunction fit = ReliabilityFunction.of(
                at,
                at.stream()
                        .mapToObj(y -> {
                            double mean = -0.2 - 1.3 * StrictMath.log(y) - 0.1 * StrictMath.pow(StrictMath.log(y), 2);
                            double half = Math.sqrt(0.02 * StrictMath.exp(1.9 * y * y) / 2);
                            return Series.of(mean - half, mean + half);
                        })
                        .toList());
        assertThat(fit.trend().toArray()).containsExactly(new double[] {-0.2, -1.3, -0.1}, within(1e-9));
        assertThat(fit.p()).isCloseTo(0.02, within(1e-6));
        assertThat(fit.q()).isCloseTo(1.9, within(1e-4));
        assertThat(fit.index(0.5)).isCloseTo(3.642, within(0.001));
    }

    @Test
    void aKnownTransformationIsRecovered() {
        Series q = Series.geometric(0.5, 6, 15);
        Transformation.Fit fit =
                Transformation.Fit.to(new Curve(q, q.map(x -> 1 + 0.2 * x - 0.25 * (1 - StrictMath.exp(-0.8 * x)))));
        assertThat(new double[] {fit.a(), fit.b(), fit.c(), fit.d()})
                .containsExactly(new double[] {1, 0.2, -0.25, 0.8}, within(1e-4));
    }

    /** One elastoplastic storey: V = Vy − (P/h)·x past yield, so a fifth of the peak is lost at dy + 0.2·Vpeak·h/P. */
    @Test
    void capacityIsWhereAFifthOfThePeakIsLost() {
        Retrofit one = Fixtures.uniform(1, 1e5, new Spring(1e7, 0.01, 0), true);
        double geometric = 1e5 * Unit.G / 3;
        StoreyModel model = new StoreyModel(one);
        Capacity capacity = Capacity.of(model, one.building(), model.pushover(0.01), OptionalDouble.of(0.05));
        assertThat(capacity.lostStrength()).isTrue();
        assertThat(capacity.roofDrift())
                .isCloseTo((0.01 + 0.2 * (1e7 - geometric) * 0.01 / geometric) / 3, within(1e-9));
    }
}
