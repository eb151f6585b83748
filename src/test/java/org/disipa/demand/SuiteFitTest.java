package org.disipa.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.disipa.Fixtures;
import org.disipa.dynamics.ElasticResponse;
import org.disipa.dynamics.Peaks;
import org.disipa.dynamics.StructuralModel;
import org.disipa.hazard.Hazard;
import org.disipa.hazard.HazardCurve;
import org.disipa.hazard.MexicoCitySct;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.BandedModel;
import org.disipa.motion.MotionSource;
import org.disipa.structure.Retrofit;
import org.disipa.text.Message;
import org.disipa.text.Words;
import org.disipa.units.Interval;
import org.disipa.units.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fit of a suite to the hazard, and its matching. */
class SuiteFitTest {
    private static final double RATE = 0.002;
    private static final Hazard LAKE_BED = MexicoCitySct.hazard();

    /** ν(y) = RATE·(y/Sa)⁻³, with Sa = 0.5/√T g at the given periods. */
    static Hazard powerLaw(double... periods) {
        NavigableMap<Double, HazardCurve> curves = new TreeMap<>();
        for (double period : periods) {
            curves.put(
                    period,
                    HazardCurve.tabulated(
                            Series.of(0.5, 5).times(1 / Math.sqrt(period)), Series.of(RATE, RATE / 1000)));
        }
        return new Hazard(Hazard.Source.FORMULA, "", curves, Hazard.USUAL_DAMPING);
    }

    private static List<Accelerogram> lakeBedMotions(int count) {
        return IntStream.range(0, count).mapToObj(Fixtures::strongPhase).toList();
    }

    private static SuiteFit fit(Hazard hazard, MotionSource source, double period, SuiteFit.Span span) {
        return Site.of(hazard, source, Fixtures.WORKERS)
                .fit(period, RATE, span, Fixtures.WORKERS)
                .orElseThrow();
    }

    private static MotionSource records(List<Accelerogram> motions) {
        return new MotionSource(motions, Optional.empty());
    }

    private static MotionSource fromHazard(double duration, int count) {
        return MotionSource.of(List.of(), Optional.of(new MotionSource.FromHazard(duration, count, 1)));
    }

    /** Under a power law of exponent r, z(T) is the hazard's Sa(T*) times the r-th power mean of Sa(T)/Sa(T*). */
    private static double closedForm(List<Accelerogram> motions, double period) {
        double mean = Series.of(
                        motions,
                        each -> Math.pow(ElasticResponse.sa(each, period, 0.05) / ElasticResponse.sa(each, 1, 0.05), 3))
                .mean();
        return Math.cbrt(mean) * Math.sqrt(period);
    }

    @Test
    void theFitUnderAPowerLawIsAPowerMean() {
        List<Accelerogram> motions = lakeBedMotions(3);
        SuiteFit fit = fit(powerLaw(0.01, 10), records(motions), 1, SuiteFit.Span.YIELDING);
        Series expected = Series.generate(28, i -> closedForm(motions, Math.pow(2, (i - 18) / 6.0)));

        assertThat(fit.ratios().toArray()).containsExactly(expected.toArray(), within(1e-6));
        assertThat(fit.least())
                .isCloseTo(expected.stream().skip(6).limit(19).min().orElseThrow(), within(1e-6));
        assertThat(fit.over(SuiteFit.Span.ELASTIC).least())
                .isCloseTo(expected.stream().skip(6).limit(13).min().orElseThrow(), within(1e-6));
        assertThat(fit.isPartial()).isFalse();
        assertThat(fit.isMatched()).isFalse();
    }

    @Test
    void aNarrowHazardIsSeenOnlyInPart() {
        SuiteFit fit = fit(powerLaw(0.45, 1.3), records(lakeBedMotions(1)), 1, SuiteFit.Span.YIELDING);

        assertThat(fit.seen().low()).isCloseTo(0.5, within(1e-9));
        assertThat(fit.seen().high()).isCloseTo(Math.cbrt(2), within(1e-9));
        assertThat(fit.coverage()).isCloseTo(8.0 / 18, within(1e-9));
        assertThat(SuiteFit.warnings(List.of(fit)).stream().map(new Words("en")::say))
                .anyMatch(text -> text.contains("only from 0.5"));
    }

    @Test
    void noPeriodUnderATwentiethOfASecondCounts() {
        SuiteFit fit = fit(powerLaw(0.01, 10), records(lakeBedMotions(1)), 0.11, SuiteFit.Span.ELASTIC);

        assertThat(fit.periods().get(0)).isCloseTo(0.055, within(1e-9));
        assertThat(fit.isPartial()).isFalse();
    }

    @Test
    void matchedMotionsMeetTheHazardByTheClosedForm() {
        Site site = Site.of(powerLaw(0.01, 10), fromHazard(8, 20), Fixtures.WORKERS);
        List<Accelerogram> matched = site.at(1, RATE, Fixtures.WORKERS).suite().motions();

        assertThat(IntStream.rangeClosed(-18, 9).mapToObj(k -> closedForm(matched, Math.pow(2, k / 6.0))))
                .allSatisfy(ratio -> assertThat(ratio).isBetween(0.95, 1.05));
        assertThat(matched)
                .allSatisfy(
                        each -> assertThat(ElasticResponse.sa(each, 1, 0.05)).isCloseTo(0.5, within(1e-6)));
        assertThat(site.part(5).at(1, RATE, Fixtures.WORKERS).suite().motions())
                .hasSize(5)
                .isSubsetOf(matched);
    }

    @Test
    void aFilteredSuiteIsJudgedOnItsLongestPeriodsToo() {
        Series periods = Series.generate(28, i -> Math.pow(2, (i - 18) / 6.0));
        Series ratios = periods.map(period -> period > 2.1 ? 0.4 : 1);
        Function<Optional<SuiteFit.Filter>, SuiteFit> fit = filter -> new SuiteFit(
                1,
                RATE,
                SuiteFit.Span.YIELDING,
                periods,
                ratios,
                filter,
                new SuiteFit.BlindSpots(Optional.empty(), OptionalDouble.empty()));
        SuiteFit filtered = fit.apply(Optional.of(new SuiteFit.Filter(ratios, ratios, 12)));

        assertThat(filtered.least()).isEqualTo(1);
        assertThat(filtered.governing()).isEqualTo(0.4);
        assertThat(filtered.isPoor()).isTrue();
        assertThat(filtered.over(SuiteFit.Span.ELASTIC).governing()).isEqualTo(1);
        assertThat(fit.apply(Optional.empty()).governing()).isEqualTo(1);
    }

    @Test
    void aGapInTheHazardAndAPeakBeyondTheFitAreFound() {
        assertThat(FitTarget.of(powerLaw(0.01, 0.2, 0.5, 1, 5), 0.8, RATE).blindSpots())
                .isEqualTo(new SuiteFit.BlindSpots(Optional.of(new Interval(1, 5)), OptionalDouble.empty()));
        assertThat(FitTarget.of(powerLaw(0.01, 0.2, 0.5, 1, 5), 0.15, RATE)
                        .blindSpots()
                        .gap())
                .isEmpty();
        assertThat(FitTarget.of(LAKE_BED, 0.4, RATE).blindSpots().peak().orElseThrow())
                .isBetween(1.7, 2.0);
        assertThat(FitTarget.of(LAKE_BED, 1, RATE).blindSpots().peak()).isEmpty();
    }

    /** One tone of 0.2 s has next to nothing at the lake bed's long periods. */
    @Test
    void recordsThatNeedTooMuchGainAreNotCalledMatched() {
        Accelerogram tone = Fixtures.sampled(
                0.01, 20, t -> Math.sin(2 * Math.PI * t / 0.2) * Math.pow(Math.sin(Math.PI * t / 20), 2));
        SuiteFit fit = fit(LAKE_BED, records(List.of(tone)).matched(), 0.5, SuiteFit.Span.YIELDING);
        Series gains = fit.filter().orElseThrow().gains();

        assertThat(gains.min()).isGreaterThan(0.2 - 1e-9);
        assertThat(gains.max()).isCloseTo(5, within(1e-9));
        assertThat(fit.isMatched()).isFalse();
        assertThat(SuiteFit.warnings(List.of(fit)).stream().map(new Words("en")::say))
                .anyMatch(text -> text.startsWith("The motions are not matched"))
                .anyMatch(text -> text.contains("model: hazard"));
    }

    /** The ten-storey building on the lake bed, bare and with 22 plates, with its motions scaled at T1 and at 2·T1. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void matchedMotionsGiveOneDemandAtEitherScalingPeriod(boolean plates) {
        Retrofit bare = Fixtures.hospital(false).bare();
        StructuralModel model =
                StructuralModel.forTrials(plates ? bare.with(List.of(3, 5, 4, 3, 3, 2, 1, 1, 0, 0)) : bare);
        MotionSource source = MotionSource.of(
                List.of(), Optional.of(new MotionSource.Simulation(BandedModel.BUILT_IN.get(0), 24, 1)));
        double period = model.modes().get(0).period();
        ToDoubleFunction<MotionSource> change = motions -> {
            Site site = Site.of(LAKE_BED, motions, Fixtures.WORKERS);
            double ratio = drift(model, site, 2 * period) / drift(model, site, period);
            return Math.max(ratio, 1 / ratio);
        };

        assertThat(change.applyAsDouble(source.matched())).isLessThan(1.2);
        assertThat(change.applyAsDouble(source)).as("as they are").isGreaterThan(1.2);
    }

    private static double drift(StructuralModel model, Site unmatched, double period) {
        Site site = unmatched.at(period, RATE, Fixtures.WORKERS);
        HazardCurve hazard = site.hazard().at(period);
        Series levels = Series.geometric(0.3, 4, 16).times(hazard.intensity(RATE));
        List<ResponseCurve> curves = site.suite()
                .each(
                        Message.of("stage.demands"),
                        Fixtures.WORKERS,
                        motion -> ResponseCurve.through(
                                levels,
                                Series.of(
                                        model.peaks(motion, levels.times(1 / site.intensity(motion, period)), 0.05),
                                        Peaks::largestDrift)));
        return DemandHazard.of(hazard, site, curves).value(RATE);
    }
}
