package org.disipa.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.disipa.Fixtures;
import org.disipa.hazard.Hazard;
import org.disipa.hazard.HazardCurve;
import org.disipa.hazard.HazardFormula;
import org.disipa.motion.Accelerogram;
import org.disipa.units.Interval;
import org.disipa.units.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DemandHazardTest {
    private static final HazardFormula POWER_LAW = new HazardFormula.PowerLaw(1e-4, 3);
    private static final Accelerogram ANY = Fixtures.sampled(0.02, 1, t -> t);

    private static DemandHazard of(Hazard hazard, List<ResponseCurve> curves) {
        return DemandHazard.of(
                hazard.at(1), Site.of(hazard, new Suite(Collections.nCopies(curves.size(), ANY), 1)), curves);
    }

    private static DemandHazard of(ResponseCurve curve) {
        return of(Fixtures.hazard(POWER_LAW), List.of(curve));
    }

    /** Capacities at the quantiles of a lognormal with median 0.5 and dispersion 0.3. */
    private static List<ResponseCurve> lognormal(int count) {
        NormalDistribution normal = new NormalDistribution(null, 0, 0.3);
        return IntStream.range(0, count)
                .mapToObj(i -> ResponseCurve.proportional(
                        2 * Math.exp(normal.inverseCumulativeProbability((i + 0.5) / count))))
                .toList();
    }

    @Test
    void aLognormalCapacityUnderAPowerLaw() {
        assertThat(of(Fixtures.hazard(POWER_LAW), lognormal(4000)).rate(1))
                .isCloseTo(1e-4 / 0.125 * Math.exp(9 * 0.09 / 2), withinPercentage(0.2));
    }

    @Test
    void aLognormalCapacityUnderALogQuadratic() {
        HazardFormula formula = new HazardFormula.LogQuadratic(2e-4, 3.2, 0.4);
        double p = 1 / (1 + 2 * 0.4 * 0.09);
        double expected = Math.sqrt(p)
                * Math.pow(2e-4, 1 - p)
                * Math.pow(formula.rate(0.5), p)
                * Math.exp(p * 3.2 * 3.2 * 0.09 / 2);
        assertThat(of(Fixtures.hazard(formula), lognormal(4000)).rate(1)).isCloseTo(expected, withinPercentage(0.2));
    }

    /** The response crosses 2 upwards at 0.2, downwards at 0.8 and upwards again at 3.2. */
    @Test
    void aResponseThatFallsBackCountsOnlyWhileItIsOver() {
        DemandHazard hazard = of(ResponseCurve.through(Series.of(0.1, 0.4, 1.6, 6.4), Series.of(1, 4, 1, 4)));
        assertThat(hazard.rate(2))
                .isCloseTo(POWER_LAW.rate(0.2) - POWER_LAW.rate(0.8) + POWER_LAW.rate(3.2), withinPercentage(1e-7));
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.POSITIVE_INFINITY, Double.NaN})
    void aCollapseExceedsEveryLimitFromTheLastSoundIntensity(double collapsed) {
        DemandHazard hazard = of(ResponseCurve.through(Series.of(0.1, 0.2, 0.4), Series.of(1, 2, collapsed)));
        assertThat(hazard.rate(1e6)).isCloseTo(POWER_LAW.rate(0.2), withinPercentage(1e-7));
        assertThat(hazard.at(0.002).value()).isInfinite();
        assertThat(hazard.at(POWER_LAW.rate(0.15)).value()).isCloseTo(1.5, withinPercentage(1e-6));
    }

    @Test
    void aCollapseAtEveryIntensityHasNoDemand() {
        double never = Double.POSITIVE_INFINITY;
        assertThat(of(ResponseCurve.through(Series.of(0.1, 0.2), Series.of(never, never)))
                        .at(0.01)
                        .value())
                .isInfinite();
    }

    /** Failure in [C, 1.1C] and above 100C, on a hazard with a cliff at 1: the rate has a hump near C = 1. */
    @Test
    void ofSeveralStrengthsWithTheRateTheLargestIsTaken() {
        HazardCurve cliff = HazardCurve.tabulated(Series.of(0.01, 1, 1.1, 10), Series.of(0.0201, 0.02, 0.001, 1e-5));
        Site site = Site.of(Fixtures.hazard(POWER_LAW), new Suite(List.of(ANY), 1));
        DemandHazard hazard = new DemandHazard(
                cliff,
                site,
                (motion, x) -> List.of(
                        new Interval(x, x + Math.log(1.1)), new Interval(x + Math.log(100), Double.POSITIVE_INFINITY)));
        double found = hazard.at(0.01).value();
        assertThat(found).isBetween(1.0, 1.1);
        assertThat(hazard.rate(found)).isCloseTo(0.01, withinPercentage(0.1));
    }

    @Test
    void theShareFromBeyondTheTableIsMeasured() {
        Hazard table = new Hazard(
                Hazard.Source.FILE,
                "",
                new TreeMap<>(Map.of(1.0, HazardCurve.tabulated(Series.of(0.1, 1), Series.of(0.1, 1e-4)))),
                0.05);
        DemandHazard hazard = of(table, List.of(ResponseCurve.proportional(1)));
        assertThat(hazard.at(0.001).extrapolatedShare()).isCloseTo(0.1, within(1e-6));
        assertThat(hazard.at(0.001).leansOnExtrapolation()).isTrue();
        assertThat(hazard.at(0.01).leansOnExtrapolation()).isFalse();
        assertThat(hazard.at(0.2).extrapolatedShare()).isCloseTo(0.5005, within(1e-6));
    }

    /** The rate is a mean of lognormals with dispersion r·b, and the demand goes as its r-th root. */
    @Test
    void theIntervalHasTheWidthOfTheCentralLimitTheorem() {
        Interval interval =
                of(Fixtures.hazard(POWER_LAW), lognormal(1000)).at(0.002).interval();
        double expected = 2 * 1.645 * Math.sqrt((Math.exp(9 * 0.09) - 1) / 1000) / 3;
        assertThat(Math.log(interval.high() / interval.low())).isCloseTo(expected, withinPercentage(10));
    }

    @Test
    void aResponseOfNothingIsNotASmallDemand() {
        assertThat(of(ResponseCurve.proportional(1e-30)).at(0.002).value()).isNaN();
    }
}
