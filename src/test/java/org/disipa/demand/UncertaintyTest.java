package org.disipa.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.disipa.Fixtures;
import org.disipa.dynamics.ElasticResponse;
import org.disipa.dynamics.OscillatorModel;
import org.disipa.hazard.Hazard;
import org.disipa.hazard.HazardFormula;
import org.disipa.structure.DualSystem;
import org.disipa.structure.FailureModel;
import org.disipa.structure.Oscillator;
import org.disipa.structure.ParkAng;
import org.disipa.structure.Uncertainty;
import org.disipa.units.Series;
import org.junit.jupiter.api.Test;

class UncertaintyTest {
    private static final HazardFormula LAW = new HazardFormula.PowerLaw(1e-4, 3);
    private static final DualSystem SYSTEM = new DualSystem(0.2, 0.8, 0, 0);

    /** Plain Monte Carlo with the library's distributions: each life has its own structure and runs a grid of intensities. */
    @Test
    void stratifiedSamplesAgreeWithPlainMonteCarlo() {
        Site site = Fixtures.site(LAW, 4);
        FailureModel failure = new FailureModel(ParkAng.NONE, new Uncertainty(0.1, 0.12, 0.25, 3, 10));
        double cy = StrengthHazards.of(site, SYSTEM, failure, 1, 0.05, 2, Fixtures.WORKERS)
                .at(2)
                .at(0.002)
                .value();
        RandomGenerator random = new Well19937c(5);
        double spread = Math.sqrt(Math.log(1 + 0.25 * 0.25));
        LogNormalDistribution available = new LogNormalDistribution(
                random, Math.log(2 * Math.exp(0.55 * 3 * 0.25)) - spread * spread / 2, spread);
        Series edges = Series.geometric(0.1, 2, 129);
        Series middles = Series.generate(128, k -> Math.sqrt(edges.get(k) * edges.get(k + 1)));
        Series own = Series.of(site.suite().motions(), motion -> site.intensity(motion, 1));
        double rate = Series.generate(2400, life -> {
                    double stiffness = (1 + 0.1 * random.nextGaussian()) / (1 - 0.1405);
                    double yield = (1 + 0.12 * random.nextGaussian()) / (1 - 2.387 * 0.12);
                    Oscillator drawn = SYSTEM.oscillator(1 / Math.sqrt(stiffness), cy * stiffness * yield);
                    double limit = available.sample() * drawn.yieldDisplacement();
                    Series peaks = new OscillatorModel(drawn, 0.05)
                            .peaks(site.suite().motions().get(life % 4), middles.times(1 / own.get(life % 4)));
                    return LAW.rate(2)
                            + Series.generate(
                                            128,
                                            k -> peaks.get(k) < limit
                                                    ? 0
                                                    : LAW.rate(edges.get(k)) - LAW.rate(edges.get(k + 1)))
                                    .sum();
                })
                .mean();
        assertThat(rate).isCloseTo(0.002, withinPercentage(4));
    }

    /** Under a power law, a lognormal factor multiplies the rate by median^r·exp(r²σ²/2). */
    @Test
    void aDampingConversionHasTheClosedForm() {
        Suite suite = Fixtures.site(LAW, 6).suite();
        Hazard hazard = new Hazard(
                Hazard.Source.FORMULA,
                "",
                new TreeMap<>(Map.of(2.0, LAW.curve(1).orElseThrow())),
                0.05);
        DescriptiveStatistics logs = new DescriptiveStatistics(Series.of(
                        suite.motions(),
                        motion -> Math.log(ElasticResponse.sa(motion, 2, 0.02) / ElasticResponse.sa(motion, 2, 0.05)))
                .toArray());
        Hazard converted =
                DampingConversion.of(hazard, 0.02, suite, Fixtures.WORKERS).to();
        assertThat(converted.damping()).isEqualTo(0.02);
        assertThat(converted.at(2).rate(0.5))
                .isCloseTo(
                        LAW.rate(0.5) * Math.exp(3 * logs.getMean() + 4.5 * logs.getVariance()),
                        withinPercentage(0.01));
    }
}
