package org.disipa.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.disipa.Fixtures.WORKERS;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.disipa.Fixtures;
import org.disipa.dynamics.ElasticResponse;
import org.disipa.hazard.Hazard;
import org.disipa.hazard.HazardFormula;
import org.disipa.hazard.HorizontalComponent;
import org.disipa.hazard.MexicoCitySct;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.GroundMotion;
import org.disipa.motion.MotionSource;
import org.disipa.structure.DualSystem;
import org.disipa.structure.FailureModel;
import org.disipa.units.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The intensity of pairs, their matching, and a plane oscillator along either component. */
class PairsTest {
    private static final double RATE = 0.002;
    private static final double DAMPING = Hazard.USUAL_DAMPING;
    private static final Hazard POWER_LAW = Fixtures.hazard(new HazardFormula.PowerLaw(1e-4, 3));

    /** This pair shakes along one line, with y a multiple of x. */
    private static GroundMotion polarised(int index, double ofX, double ofY) {
        GroundMotion motion = GroundMotion.of(Fixtures.strongPhase(index));
        return GroundMotion.of(motion.times(ofX).first(), motion.times(ofY).first());
    }

    private static Site site(Hazard hazard, HorizontalComponent component, GroundMotion... pairs) {
        return Site.of(hazard.with(Optional.of(component)), new Suite(1, List.of(pairs)));
    }

    /** Along a line, Sa at an angle θ from it is 5·|cos θ|, whose median is at 45°. */
    @ParameterizedTest
    @CsvSource({"GEOMETRIC_MEAN, 3.46410", "QUADRATIC_MEAN, 3.53553", "LARGER, 4", "ROTD50, 3.53553", "ROTD100, 5"})
    void shakingAlongALineHasTheIntensityOfItsClosedForm(HorizontalComponent component, double multiple) {
        GroundMotion pair = polarised(0, 3, -4);
        for (double period : new double[] {0.05, 0.3, 2}) {
            assertThat(site(POWER_LAW, component, pair).intensity(pair, period))
                    .isCloseTo(
                            multiple * ElasticResponse.sa(Fixtures.strongPhase(0), period, DAMPING),
                            withinPercentage(0.02));
        }
    }

    /**
     * At resonance the oscillator comes to trace the ground's ellipse, 1/(2ξ) times as large. With half axes of 2 and 1,
     * its reach at an angle θ is √(4·cos²θ + sin²θ).
     */
    @ParameterizedTest
    @CsvSource({"GEOMETRIC_MEAN, 1.41421", "QUADRATIC_MEAN, 1.58114", "LARGER, 2", "ROTD50, 1.58114", "ROTD100, 2"})
    void shakingAroundAnEllipseHasTheIntensityOfItsClosedForm(HorizontalComponent component, double multiple) {
        GroundMotion pair = GroundMotion.of(
                Fixtures.sampled(0.005, 40, t -> 2 * Math.sin(2 * Math.PI * t)),
                Fixtures.sampled(0.005, 40, t -> Math.cos(2 * Math.PI * t)));

        assertThat(site(POWER_LAW, component, pair).intensity(pair, 1))
                .isCloseTo(multiple / (2 * DAMPING) / 9.80665, withinPercentage(0.05));
    }

    @Test
    void rotatedSpectraAreThoseOfTheRecordsTurnedOneByOne() {
        GroundMotion pair = GroundMotion.of(Fixtures.strongPhase(0), Fixtures.strongPhase(1));
        Accelerogram x = pair.first();
        Series y = pair.second().orElseThrow().acceleration();
        for (double period : new double[] {0.03, 0.11, 0.6, 2.5}) {
            Series turned = Series.generate(180, degrees -> {
                double angle = Math.toRadians(degrees);
                Series along = x.acceleration().times(Math.cos(angle)).plus(y.times(Math.sin(angle)));
                return ElasticResponse.sa(new Accelerogram("", x.dt(), along), period, DAMPING);
            });
            assertThat(new Intensity(HorizontalComponent.ROTD50, DAMPING).at(pair, period))
                    .isCloseTo(turned.quantile(0.5), withinPercentage(1e-6));
            assertThat(new Intensity(HorizontalComponent.ROTD100, DAMPING).at(pair, period))
                    .isCloseTo(turned.max(), withinPercentage(1e-6));
        }
    }

    @ParameterizedTest
    @EnumSource
    void eitherDirectionKeepsTheIntensityOfThePair(HorizontalComponent component) {
        GroundMotion pair = GroundMotion.of(Fixtures.strongPhase(0), Fixtures.strongPhase(1));
        Site site = site(POWER_LAW, component, pair);
        Site alongY = site.along(1);

        assertThat(alongY.suite().motions()).containsExactly(pair.second().orElseThrow());
        assertThat(alongY.along(1).along(0).suite()).isEqualTo(site.suite());
        assertThat(alongY.intensity(alongY.suite().get(0), 0.4)).isEqualTo(site.intensity(pair, 0.4));
    }

    @Test
    void singleComponentsHaveNoDirectionY() {
        Site site = site(POWER_LAW, HorizontalComponent.LARGER, GroundMotion.of(Fixtures.strongPhase(0)));

        assertThat(site.along(0)).isSameAs(site);
        assertThatThrownBy(() -> site.along(1)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    /** With y four times x, the components are half and twice their geometric mean, and so are the strengths they need. */
    @Test
    void anOscillatorNeedsTheStrengthOfItsOwnComponent() {
        HorizontalComponent mean = HorizontalComponent.GEOMETRIC_MEAN;
        Site pairs = site(POWER_LAW, mean, polarised(0, 1, 4), polarised(1, 1, 4));
        Site plane = Site.of(POWER_LAW, new Suite(pairs.suite().motions(), 1));
        DualSystem system = new DualSystem(0.5, 0.3, 0.03, 0.02);
        List<ToDoubleFunction<Site>> strengths = List.of(
                site -> strength(
                        DuctilityCurves.elastic(site, 1.5, DAMPING, WORKERS).againstStrength(1)),
                site -> strength(
                        DuctilityCurves.elastic(site, 1.5, 0.02, WORKERS).againstStrength(1)),
                site -> strength(DuctilityCurves.of(site, system, 1.5, DAMPING, 3, WORKERS)
                        .againstStrength(3)),
                site -> strength(StrengthHazards.of(site, system, FailureModel.PLAIN, 1.5, DAMPING, 3, WORKERS)
                        .at(3)));

        assertThat(strengths.get(0).applyAsDouble(pairs.along(1)))
                .isCloseTo(2 * Math.cbrt(1e-4 / RATE), withinPercentage(0.01));
        assertThat(strengths).allSatisfy(strength -> {
            double alone = strength.applyAsDouble(plane);
            assertThat(strength.applyAsDouble(pairs.along(0))).isCloseTo(alone / 2, withinPercentage(0.01));
            assertThat(strength.applyAsDouble(pairs.along(1))).isCloseTo(alone * 2, withinPercentage(0.01));
        });
    }

    private static double strength(DemandHazard hazard) {
        return hazard.at(RATE).value();
    }

    @ParameterizedTest
    @EnumSource(names = {"GEOMETRIC_MEAN", "ROTD100"})
    void matchedPairsReachTheHazardByItsOwnMeasure(HorizontalComponent component) {
        Hazard hazard = SuiteFitTest.powerLaw(0.05, 5).with(Optional.of(component));
        Site site = Site.of(
                hazard, MotionSource.of(List.of(), Optional.of(new MotionSource.FromHazard(5, 8, 1)), true), WORKERS);
        Site matched = site.at(1, RATE, WORKERS);
        SuiteFit fit = site.fit(1, RATE, SuiteFit.Span.YIELDING, WORKERS).orElseThrow();

        assertThat(fit.isMatched()).isTrue();
        // Under a power law of exponent 3, the scaled suite reaches the cubic mean of its intensities.
        for (double period : new double[] {0.25, 0.5, 1, 2}) {
            double cubes = Series.of(
                            matched.suite().groundMotions(), pair -> Math.pow(matched.intensity(pair, period), 3))
                    .mean();
            assertThat(Math.cbrt(cubes)).isCloseTo(hazard.at(period).intensity(RATE), withinPercentage(5));
        }
    }

    @Test
    void aMatchKeepsTheRelationOfTheComponentsAndServesBothDirections() {
        List<GroundMotion> pairs =
                IntStream.range(0, 4).mapToObj(i -> polarised(i, 1, 4)).toList();
        Site site = Site.of(
                MexicoCitySct.hazard(),
                MotionSource.of(pairs, Optional.empty(), true).matched(),
                WORKERS);
        Site matched = site.at(2, RATE, WORKERS);
        Accelerogram y = matched.suite().get(2).second().orElseThrow();

        assertThat(y.acceleration())
                .isEqualTo(matched.suite().get(2).first().acceleration().times(4));
        assertThat(List.of(
                        matched.along(1).part(2),
                        site.along(1).at(2, RATE, WORKERS).part(2),
                        site.along(1).part(2).near(2.01, RATE, WORKERS),
                        site.part(2).along(1).at(2, RATE, WORKERS).along(1)))
                .allSatisfy(each -> assertThat(each.suite().get(1).first()).isSameAs(y));
        assertThat(site.along(1).at(2, RATE, WORKERS).along(0).suite()).isEqualTo(matched.suite());
        assertThat(site.along(1).fit(2, RATE, SuiteFit.Span.YIELDING, WORKERS))
                .isEqualTo(site.fit(2, RATE, SuiteFit.Span.YIELDING, WORKERS));
    }
}
