package org.disipa.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.disipa.Fixtures;
import org.disipa.dynamics.ElasticResponse;
import org.disipa.dynamics.OscillatorModel;
import org.disipa.dynamics.Peaks;
import org.disipa.dynamics.StoreyModel;
import org.disipa.hazard.Hazard;
import org.disipa.hazard.HazardCurve;
import org.disipa.hazard.HazardFormula;
import org.disipa.motion.Accelerogram;
import org.disipa.structure.DualSystem;
import org.disipa.structure.Oscillator;
import org.disipa.units.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpectrumTest {
    private static final HazardFormula POWER_LAW = new HazardFormula.PowerLaw(1e-4, 3);
    private static final Site SITE = Fixtures.site(POWER_LAW, 12);
    private static final double INTENSITY = Math.cbrt(1e-4 / 0.002);

    /** The definition itself: many intensities, each adding its slice of the hazard for every motion that fails. */
    private static double bruteForceRate(double period, BiFunction<Accelerogram, Series, Series> utilisations) {
        Series edges = Series.geometric(0.03, 8, 1501);
        Series middles = Series.generate(1500, i -> Math.sqrt(edges.get(i) * edges.get(i + 1)));
        return Series.of(SITE.suite().motions(), motion -> {
                    Series used =
                            utilisations.apply(motion, middles.times(1 / ElasticResponse.sa(motion, period, 0.05)));
                    return Series.generate(
                                    1500,
                                    i -> used.get(i) >= 1
                                            ? POWER_LAW.rate(edges.get(i)) - POWER_LAW.rate(edges.get(i + 1))
                                            : 0)
                            .sum();
                })
                .mean();
    }

    @Test
    void atTheHazardsDampingTheElasticSpectrumIsTheUniformHazardOne() {
        assertThat(DuctilityCurves.elastic(SITE, 1, 0.05, Fixtures.WORKERS)
                        .againstStrength(1)
                        .at(0.002)
                        .value())
                .isCloseTo(INTENSITY, withinPercentage(1e-6));
    }

    @Test
    void atAnotherDampingItIsThePowerMeanOfTheSpectralRatios() {
        double moment = Series.of(
                        SITE.suite().motions(),
                        motion ->
                                Math.pow(ElasticResponse.sa(motion, 2, 0.02) / ElasticResponse.sa(motion, 2, 0.05), 3))
                .mean();
        assertThat(DuctilityCurves.elastic(SITE, 2, 0.02, Fixtures.WORKERS)
                        .againstStrength(1)
                        .at(0.002)
                        .value())
                .isCloseTo(INTENSITY * Math.cbrt(moment), withinPercentage(1e-6));
        assertThat(DuctilityCurves.of(SITE, new DualSystem(0, 1, 0, 0), 2, 0.02, 1, Fixtures.WORKERS)
                        .againstStrength(1)
                        .at(0.002)
                        .value())
                .isCloseTo(INTENSITY * Math.cbrt(moment), withinPercentage(0.5));
    }

    /** 3 % in the rate is 1 % in the strength. */
    @ParameterizedTest
    @CsvSource({"0.15, 6, 0", "0.5, 2, 0", "0.8, 6, 0.75", "2, 6, 0.75", "2, 2, 0", "4, 4, 0.3"})
    void theScaledCurvesGiveTheRateThatBruteForceDoes(double period, double ductility, double alpha) {
        DualSystem system = new DualSystem(alpha, 0.6, 0.03, 0.02);
        DuctilityCurves curves = DuctilityCurves.of(SITE, system, period, 0.05, ductility, Fixtures.WORKERS);
        double cy = curves.againstStrength(ductility).at(0.002).value();
        Oscillator oscillator = system.oscillator(period, cy);
        assertThat(bruteForceRate(
                        period,
                        (motion, scales) -> new OscillatorModel(oscillator, 0.05)
                                .peaks(motion, scales)
                                .times(1 / (ductility * oscillator.yieldDisplacement()))))
                .isCloseTo(0.002, withinPercentage(3));
        assertThat(curves.againstDuctility(cy).at(0.002).value()).isCloseTo(ductility, withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theBuildingsDemandHasTheRateThatBruteForceGives(boolean bare) {
        StoreyModel model = new StoreyModel(bare ? Fixtures.hospital(true).bare() : Fixtures.hospital(false));
        double drift = BuildingResponses.around(0.002, SITE, model, 0.05, Fixtures.WORKERS)
                .demand(peaks -> peaks.storeyDrifts().max())
                .value();
        assertThat(bruteForceRate(
                        model.modes().get(0).period(),
                        (motion, scales) -> Series.of(
                                model.peaks(motion, scales, 0.05),
                                peaks -> peaks.storeyDrifts().max() / drift)))
                .isCloseTo(0.002, withinPercentage(2));
    }

    /** A rounded table can end on two equal rates. All that lies beyond then counts as failure, and never as nothing. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 0.999})
    void aHazardThatLevelsOffNeverLowersADemand(double lastRatio) {
        DoubleFunction<Site> site = ratio -> Site.of(
                new Hazard(
                        Hazard.Source.FILE,
                        "",
                        new TreeMap<>(Map.of(
                                Hazard.EVERY_PERIOD,
                                HazardCurve.tabulated(Series.of(0.1, 0.6, 1), Series.of(0.1, 1e-4, 1e-4 * ratio)))),
                        0.05),
                SITE.suite());
        DoubleUnaryOperator roof = ratio -> BuildingResponses.around(
                        0.002, site.apply(ratio), new StoreyModel(Fixtures.hospital(false)), 0.05, Fixtures.WORKERS)
                .demand(Peaks::roof)
                .value();
        assertThat(roof.applyAsDouble(lastRatio))
                .isBetween(0.99 * roof.applyAsDouble(0.05), 1.1 * roof.applyAsDouble(0.05));
        assertThatThrownBy(() -> site.apply(lastRatio).hazard().at(1).require(1e-5))
                .hasMessageContaining("levels-off");
    }
}
