package org.disipa.vibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.Erf;
import org.disipa.Fixtures;
import org.disipa.text.Message;
import org.disipa.text.Refusal;
import org.disipa.text.Words;
import org.disipa.units.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StepByStepTest {
    private static final Noise WHITE = new Noise(0.25, Optional.empty(), Optional.empty(), 60);

    private static ShearSystem one(ElasticSpring spring, double c) {
        return new ShearSystem(List.of(new ShearSystem.Level(1, spring, c)));
    }

    private static NoiseStudy run(ShearSystem system, Noise noise, int samples, double... limits) {
        return new NoiseStudy.Request(system, noise, Criterion.ATALIK_UTKU, Series.of(limits), samples, 1)
                .run(Fixtures.WORKERS);
    }

    /** The build-up of the variance from rest, towards d/(c·k). */
    @Test
    void aLinearOscillatorHasTheClosedFormAtEveryInstant() {
        Moments moments = new StepByStep(one(new ElasticSpring.Cubic(4, 0), 0.2), WHITE, Criterion.IWAN, 5)
                .run()
                .moments()
                .get(0);
        double damped = 2 * Math.sqrt(1 - 0.05 * 0.05);
        for (int k = 4; k < moments.variance().size(); k++) {
            double t = k * moments.dt();
            double decay = Math.exp(-0.2 * t)
                    * (1
                            + 0.1 / damped * Math.sin(2 * damped * t)
                            + 2 * Math.pow(0.1 / damped * Math.sin(damped * t), 2));
            assertThat(moments.variance().get(k)).isCloseTo(0.25 / (0.2 * 4) * (1 - decay), withinPercentage(0.5));
        }
    }

    @Test
    void theCubicSpringsPublishedConstants() {
        NoiseStudy study = run(one(new ElasticSpring.Cubic(0, 5), 0.8), WHITE, 600);
        double root = Math.sqrt(0.25 / (0.8 * 5));
        assertThat(study.storeys().get(0).byCriterion().toArray())
                .containsExactly(new double[] {0.5774 * root, 0.5774 * root}, within(1e-4 * root));
        assertThat(study.exact().orElseThrow()).isCloseTo(0.6760 * root, withinPercentage(0.01));
        assertThat(study.storeys().get(0).variance().sampled()).isCloseTo(0.6760 * root, withinPercentage(4));
    }

    /** E[1/(1 + x²/a²)] = √(π/2)·r·exp(r²/2)·erfc(r/√2), with r = a/σ. */
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1, 30})
    void theArctangentsEquivalentStiffnessByBothCriteria(double deviation) {
        double r = 2 / Math.PI / deviation;
        for (Criterion criterion : Criterion.values()) {
            assertThat(criterion.stiffness(new ElasticSpring.Arctangent(1, 1), deviation * deviation))
                    .isCloseTo(
                            Math.sqrt(Math.PI / 2) * r * Math.exp(r * r / 2) * Erf.erfc(r / Math.sqrt(2)),
                            withinPercentage(0.05));
        }
    }

    /** The limit of the warning: just past it the deviation is still within 10 % of the exact one, and far past it is not. */
    @Test
    void aSofteningSpringWarnsBeforeItMisses() {
        NoiseStudy mild = run(one(new ElasticSpring.Arctangent(4, 1.75), 0.5), WHITE, 600);
        NoiseStudy severe = run(one(new ElasticSpring.Arctangent(40, 0.6), 0.5), WHITE, 20);
        ToDoubleFunction<NoiseStudy> error = study -> new Compared(
                        study.storeys().get(0).variance().linearised(),
                        study.exact().orElseThrow())
                .root()
                .difference();
        assertThat(mild.storeys().get(0).stiffness() / 4).isBetween(0.4, 0.5);
        assertThat(error.applyAsDouble(mild)).isBetween(-10.0, 0.0);
        assertThat(mild.storeys().get(0).variance().sampled())
                .isCloseTo(mild.exact().orElseThrow(), withinPercentage(8));
        assertThat(error.applyAsDouble(severe)).isLessThan(-10);
        assertThat(severe.warnings()).extracting(Message::key).contains("warning.vibration.soft");
    }

    /** The stationary variances by integrating the transfer functions over frequency. */
    @Test
    void twoStoreysUnderFilteredNoise() {
        ShearSystem system = new ShearSystem(List.of(
                new ShearSystem.Level(2, new ElasticSpring.Cubic(90, 0), 3),
                new ShearSystem.Level(1, new ElasticSpring.Cubic(40, 0), 1)));
        NoiseStudy study =
                run(system, new Noise(0.1, Optional.of(new Noise.Filter(8, 0.4)), Optional.empty(), 24), 400);
        for (int storey = 0; storey < 2; storey++) {
            int which = storey;
            double expected = Series.generate(20_000, k -> (k + 0.5) * 0.005)
                    .map(omega -> {
                        Complex first = new Complex(90, 3 * omega);
                        Complex second = new Complex(40, omega);
                        Complex top = second.subtract(omega * omega);
                        Complex lower = second.add(top.multiply(2))
                                .divide(first.add(second)
                                        .subtract(2 * omega * omega)
                                        .multiply(top)
                                        .subtract(second.multiply(second)));
                        Complex drift = which == 0
                                ? lower
                                : second.multiply(lower).add(1).divide(top).subtract(lower);
                        Complex layer = new Complex(64, 6.4 * omega);
                        return Math.pow(
                                        drift.multiply(layer)
                                                .divide(layer.subtract(omega * omega))
                                                .abs(),
                                        2)
                                * 2
                                * 0.1
                                / Math.PI
                                * 0.005;
                    })
                    .sum();
            assertThat(study.storeys().get(storey).variance().linearised()).isCloseTo(expected, withinPercentage(0.5));
            assertThat(study.storeys().get(storey).variance().sampled()).isCloseTo(expected, withinPercentage(8));
        }
        assertThat(study.exact()).isEmpty();
    }

    /** Like storeys have sines for modes, and dashpots in proportion to the springs leave those uncoupled. */
    @ParameterizedTest
    @ValueSource(ints = {3, 6})
    void aChainOfLikeStoreysHasTheVariancesOfItsModes(int size) {
        NoiseStudy study = run(
                new ShearSystem(
                        Collections.nCopies(size, new ShearSystem.Level(1, new ElasticSpring.Cubic(400, 0), 20))),
                new Noise(0.1, Optional.empty(), Optional.empty(), 8),
                200);
        for (int storey : new int[] {0, size - 1}) {
            double expected = Series.generate(20_000, k -> (k + 0.5) * 0.02)
                    .map(omega -> Math.pow(chainDrift(size, storey, omega).abs(), 2) * 2 * 0.1 / Math.PI * 0.02)
                    .sum();
            assertThat(study.storeys().get(storey).variance().linearised()).isCloseTo(expected, withinPercentage(0.5));
            assertThat(study.storeys().get(storey).variance().sampled()).isCloseTo(expected, withinPercentage(12));
        }
    }

    private static Complex chainDrift(int size, int storey, double omega) {
        Complex sum = Complex.ZERO;
        for (int mode = 0; mode < size; mode++) {
            double angle = (2 * mode + 1) * Math.PI / (2 * size + 1);
            Series shape = Series.generate(size + 1, floor -> Math.sin(floor * angle));
            double eigenvalue = 4 * Math.pow(Math.sin(angle / 2), 2);
            sum = sum.add(new Complex(400 * eigenvalue - omega * omega, 20 * eigenvalue * omega)
                    .reciprocal()
                    .multiply(shape.sum() / shape.dot(shape) * (shape.get(storey + 1) - shape.get(storey))));
        }
        return sum;
    }

    /** The variance is 2d·∫h²(t − τ)·a²(τ) dτ, with h the response to an impulse. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 28})
    void aShortPulseHasItsPeakWhateverTheDuration(double duration) {
        double damped = Math.sqrt(400 - 4);
        Series times = Series.generate(500, k -> (k + 0.5) * 0.001);
        Series squares = times.map(t -> t < 0.1 ? Math.pow(t / 0.1, 4) : Math.exp(-20 * Math.max(0, t - 0.2)));
        double expected = times.map(now -> 2
                        * 0.001
                        * squares.dot(times.map(then -> then > now
                                ? 0
                                : Math.pow(Math.exp(-2 * (now - then)) * Math.sin(damped * (now - then)) / damped, 2))))
                .max();
        NoiseStudy study = run(
                one(new ElasticSpring.Cubic(400, 0), 4),
                new Noise(1, Optional.empty(), Optional.of(new Noise.Modulation(0.1, 0.1, 10)), duration),
                400);
        assertThat(study.storeys().get(0).variance().linearised()).isCloseTo(expected, withinPercentage(0.5));
        assertThat(study.storeys().get(0).variance().sampled()).isCloseTo(expected, withinPercentage(20));
    }

    /** A cubic spring's density falls as exp(−x⁴), so a Gaussian overstates its tail. */
    @Test
    void aTailThatMissesIsWarnedOfAndSamplingErrorIsNot() {
        assertThat(run(one(new ElasticSpring.Cubic(0, 3), 0.5), WHITE, 300, 1.5).warnings())
                .extracting(Message::key)
                .contains("warning.vibration.passage");
        assertThat(Validity.ofPassage(List.of(new Compared(1e-9, 0), new Compared(0.002, 0.004)), 1000))
                .isEmpty();
        assertThat(Validity.ofPassage(List.of(new Compared(1e-5, 0.011)), 1000)).hasSize(1);
    }

    /** A well-damped oscillator follows a slow envelope, so its variance is the stationary one times the envelope's square. */
    @Test
    void aModulatedNoise() {
        NoiseStudy.OfStorey found = run(
                        one(new ElasticSpring.Cubic(100, 0), 10),
                        new Noise(0.25, Optional.empty(), Optional.of(new Noise.Modulation(8, 8, 0.05)), 40),
                        300)
                .storeys()
                .get(0);
        assertThat(found.variance().linearised()).isCloseTo(0.25e-3, withinPercentage(0.1));
        assertThat(found.moments().variance().get(360))
                .isCloseTo(0.25e-3 * Math.exp(-2 * 0.05 * 20), withinPercentage(2));
        assertThat(found.sampledVariance().mean())
                .isCloseTo(found.moments().variance().mean(), withinPercentage(3));
    }

    /** Rice: ω/π·exp(−b²/2σ²) crossings a second. */
    @Test
    void theFirstPassageOfAStationaryProcess() {
        Function<Double, Series> steady = value -> Series.generate(1000, i -> value);
        Moments moments = new Moments(
                0.01, steady.apply(0.0), steady.apply(4.0), steady.apply(0.0), steady.apply(36.0), steady.apply(0.0));
        assertThat(moments.firstPassage(5))
                .isCloseTo(1 - Math.exp(-10 * 3 / Math.PI * Math.exp(-25.0 / 8)), withinPercentage(1e-4));
    }

    @Test
    void anIterationThatDoesNotConvergeSaysWhen() {
        assertThatThrownBy(() ->
                        new StepByStep(one(new ElasticSpring.Cubic(0, 5), 0.8), WHITE, Criterion.IWAN, 1).run())
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(new Words("en").say(refusal.reason()))
                                .startsWith("At 0 s the equivalent stiffness does not converge"));
    }
}
