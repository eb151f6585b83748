package org.disipa.vibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.descriptive.MultivariateSummaryStatistics;
import org.apache.commons.math3.stat.regression.MillerUpdatingRegression;
import org.disipa.Fixtures;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.BandedModel;
import org.disipa.motion.GreenFunction;
import org.disipa.motion.MotionSource;
import org.disipa.structure.Spring;
import org.disipa.text.Refusal;
import org.disipa.text.Words;
import org.disipa.units.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class LinearisationTest {
    private static final BandedModel.Filter FILTER = new BandedModel.Filter(6, 0.3, 1.5, 0.6);

    private static MotionSource.Synthetic banded(double floor, double height, Optional<BandedModel.Warp> warp) {
        return new MotionSource.Simulation(
                new BandedModel(
                        "test",
                        List.of(new BandedModel.Band(
                                1, floor, List.of(new BandedModel.Pulse(height, 15, 40)), FILTER, warp)),
                        4096,
                        0.01,
                        25),
                1,
                1);
    }

    private static MotionSource.Synthetic green() {
        Series small = Fixtures.strongPhase(0).acceleration().batches(1000).get(1);
        return new MotionSource.Summation(
                new GreenFunction(
                        new Accelerogram("small", 0.02, small.times(0.1)),
                        new GreenFunction.Event(2.5e18, 1.5e7),
                        new GreenFunction.Event(1.5e20, 1.5e7),
                        3500),
                1,
                1);
    }

    private static OscillatorStudy run(Bilinear oscillator, MotionSource.Synthetic model, Optional<Closure> closure) {
        return new OscillatorStudy.Request(oscillator, Optional.empty(), model, 1, Series.of(), closure, 1000)
                .run(Fixtures.WORKERS);
    }

    /** σ² = ∫S·|H|² dω/∫S dω for a process of unit variance. */
    @Test
    void aLinearOscillatorHasTheClosedForm() {
        Series omegas = Series.generate(50_000, k -> (k + 0.5) * 50 * Math.PI / 50_000);
        double own = 2 * Math.PI;
        double expected = omegas.map(omega -> FILTER.density(omega)
                                / (Math.pow(own * own - omega * omega, 2) + Math.pow(0.1 * own * omega, 2)))
                        .sum()
                / omegas.map(FILTER::density).sum();
        Linearisation.Result result =
                Linearisation.of(new Bilinear(1, 100, 0, 0.05), banded(1, 0, Optional.empty()), 1, Optional.empty());
        assertThat(result.moments().variance().last()).isCloseTo(expected, withinPercentage(0.5));
        assertThat(result.closure()).isEqualTo(Closure.GAUSSIAN);
    }

    static Stream<MotionSource.Synthetic> models() {
        return Stream.of(banded(0, 1, Optional.of(new BandedModel.Warp(1.4, -0.012, 0))), green());
    }

    /** The linearisation is then exact, so only the sampling error is left. */
    @ParameterizedTest
    @MethodSource("models")
    void aLinearOscillatorAgreesWithMonteCarloAtEveryInstant(MotionSource.Synthetic model) {
        OscillatorStudy study = run(new Bilinear(1.5, 100, 0, 0.05), model, Optional.empty());
        double deviation = study.deviation().linearised();
        assertThat(study.moments()
                        .variance()
                        .map(Math::sqrt)
                        .plus(study.sampledVariance().map(each -> -Math.sqrt(each)))
                        .map(Math::abs)
                        .max())
                .isLessThan(0.07 * deviation);
        assertThat(study.moments()
                        .mean()
                        .plus(study.sampledMean().times(-1))
                        .map(Math::abs)
                        .max())
                .isLessThan(0.1 * deviation);
        assertThat(study.peaks()
                        .y()
                        .plus(study.sampledPeaks().times(-1))
                        .map(Math::abs)
                        .max())
                .isLessThan(0.12);
    }

    @ParameterizedTest
    @MethodSource("models")
    void pastYieldKimurasClosureIsTakenAndIsTheCloser(MotionSource.Synthetic model) {
        Bilinear oscillator = new Bilinear(2, 0.0308, 0.285, 0.05);
        OscillatorStudy study = run(oscillator, model, Optional.empty());
        assertThat(study.ductility()).isGreaterThan(3);
        assertThat(study.closure()).isEqualTo(Closure.KIMURA);
        assertThat(Math.abs(study.deviation().difference()))
                .isLessThan(15)
                .isLessThan(Math.abs(run(oscillator, model, Optional.of(Closure.GAUSSIAN))
                        .deviation()
                        .difference()));
    }

    /** Least squares on a sample of the assumed distribution, with a mean in both variables. */
    @ParameterizedTest
    @EnumSource(Closure.class)
    void theCoefficientsAreThoseOfARegression(Closure closure) {
        RandomGenerator random = new Well19937c(3);
        MillerUpdatingRegression regression = new MillerUpdatingRegression(2, true);
        MultivariateSummaryStatistics sample = new MultivariateSummaryStatistics(2, false);
        for (int k = 0; k < 300_000; k++) {
            double shared = random.nextGaussian();
            double behind = 0.4 + 1.3 * shared;
            double speed = 0.8 + 2 * (0.5 * shared + Math.sqrt(0.75) * random.nextGaussian());
            double[] point = {speed, closure == Closure.KIMURA ? Math.max(-1, Math.min(1, behind)) : behind};
            sample.addValue(point);
            regression.addObservation(point, Math.abs(behind) >= 1 && behind * speed > 0 ? 0 : speed);
        }
        RealMatrix covariance = sample.getCovariance();
        Coefficients found = Coefficients.of(
                closure,
                new Coefficients.State(
                        sample.getMean()[0],
                        sample.getMean()[1],
                        covariance.getEntry(0, 0),
                        covariance.getEntry(1, 1),
                        covariance.getEntry(0, 1)));
        double[] line = regression.regress().getParameterEstimates();
        assertThat(new double[] {found.a0(), found.a2(), found.a3()})
                .containsExactly(
                        new double[] {
                            line[0] + line[1] * sample.getMean()[0] + line[2] * sample.getMean()[1], line[1], line[2]
                        },
                        within(0.01));
    }

    /** A pure tone's peaks are Rayleigh's, and those of a process whose acceleration is unrelated to it are Gaussian. */
    @Test
    void theTwoEndsOfRicesDistributionOfPeaks() {
        DoubleFunction<PeakDistribution> with = shared -> new PeakDistribution(
                Series.of(0, 0, 0),
                MatrixUtils.createRealMatrix(new double[][] {{1, 0, shared}, {0, 1, 0}, {shared, 0, 1}}));
        assertThat(with.apply(-1).exceeds(1.5)).isCloseTo(Math.exp(-1.125), withinPercentage(0.1));
        assertThat(with.apply(0).exceeds(1.5)).isCloseTo(0.0668072, withinPercentage(0.1));
    }

    @Test
    void aBreakdownIsAnErrorWithItsTime() {
        assertThatThrownBy(() -> Linearisation.of(
                        new Bilinear(2, 1e-5, 0.1, 0.05), banded(1, 0, Optional.empty()), 1000, Optional.empty()))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(new Words("en").say(refusal.reason()))
                                .startsWith("At 0.01 s the covariance"));
    }

    @Test
    void aOneStoreyBuildingIsItsOwnOscillator() {
        Reduction reduction = Reduction.of(
                Fixtures.uniform(1, 1000, new Spring(4000 * Math.PI * Math.PI, 0.012, 0.1), false),
                Series.of(0.005, 0.025),
                0.05);
        Bilinear found = reduction.oscillator();
        assertThat(new double[] {
                    found.period(),
                    found.yieldDisplacement(),
                    found.hardening(),
                    reduction.limits().last()
                })
                .containsExactly(new double[] {1, 0.012, 0.1, 0.075}, within(1e-9));
    }
}
