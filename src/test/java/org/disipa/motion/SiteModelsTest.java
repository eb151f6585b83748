package org.disipa.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.disipa.Fixtures;
import org.disipa.demand.MotionStatistics;
import org.disipa.demand.Suite;
import org.disipa.units.Curve;
import org.disipa.units.Series;
import org.disipa.units.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SiteModelsTest {
    private static final Series PERIODS = Series.geometric(0.3, 3, 12);

    private static final BandedModel KNOWN = new BandedModel(
            "known",
            List.of(
                    new BandedModel.Band(
                            1,
                            0.002,
                            List.of(new BandedModel.Pulse(0.3, 45, 700)),
                            new BandedModel.Filter(5, 0.2, 2, 0.6)),
                    new BandedModel.Band(
                            1,
                            0.001,
                            List.of(new BandedModel.Pulse(0.1, 30, 300)),
                            new BandedModel.Filter(18, 0.3, 12, 0.6))),
            5000,
            0.02,
            12.5);

    /** One jolt, with energy at every frequency and no lasting velocity. */
    private static final Accelerogram BURST =
            Fixtures.sampled(0.05, 200, t -> Math.abs(t - 100) < 0.01 ? 1 : Math.abs(t - 100) < 0.06 ? -0.5 : 0);

    private static List<Accelerogram> draws(BandedModel model, int count) {
        Simulator simulator = new Simulator(model);
        return IntStream.range(0, count).mapToObj(i -> simulator.draw(7, i)).toList();
    }

    private static Series median(BandedModel model) {
        return MotionStatistics.of(new Suite(draws(model, 60), 1), PERIODS, Fixtures.WORKERS)
                .sa(0.5);
    }

    private static GreenFunction green(Accelerogram record) {
        return new GreenFunction(
                record, new GreenFunction.Event(2.5e19, 1.5e7), new GreenFunction.Event(1.5e21, 1.5e7), 3500);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFitRecoversAKnownModelsSpectrum(boolean warped) {
        Accelerogram record = new Simulator(KNOWN).draw(3, 0);
        BandedModel fitted = ModelFit.of(record, Optional.empty(), warped).model();
        Series expected = median(KNOWN);
        Series found = median(fitted);
        assertThat(Series.generate(found.size(), i -> Math.abs(Math.log(found.get(i) / expected.get(i))))
                        .mean())
                .isLessThan(0.12);
        assertThat(fitted.energy().last() * Math.PI / (2 * Unit.G)).isCloseTo(record.arias(), withinPercentage(1));
    }

    /** The tone goes from 2 Hz down to 1 Hz, so at 50 s it has a frequency of 1.5 Hz and at 90 s one of 1.1 Hz. */
    @Test
    void aWarpFollowsAFallingFrequency() {
        Accelerogram chirp = Fixtures.sampled(
                0.02, 100, t -> Math.exp(-Math.pow((t - 50) / 40, 2)) * Math.sin(2 * Math.PI * (2 * t - t * t / 200)));
        BandedModel fitted = ModelFit.of(chirp, Optional.empty(), true).model();
        assertThat(fitted.bands().get(0).warp().orElseThrow().rate(90)).isCloseTo(1.1 / 1.5, withinPercentage(3));
        double crossings = Series.of(
                        draws(fitted, 20),
                        motion -> IntStream.range(500, 1500)
                                .filter(i -> motion.acceleration().get(i)
                                                * motion.acceleration().get(i + 1)
                                        < 0)
                                .count())
                .mean();
        assertThat(crossings / 40).isCloseTo(1.8, withinPercentage(8));
    }

    @Test
    void whatCannotBeFittedIsRefused() {

        assertThatThrownBy(() -> ModelFit.of(Fixtures.sampled(0.02, 5, t -> Math.sin(3 * t)), Optional.empty(), false))
                .hasMessageContaining("fault.fit.record");
        assertThatThrownBy(() -> ModelFit.of(
                        Fixtures.sampled(0.02, 100, t -> Math.sin(Math.PI * t / 100) * Math.sin(6 * t)),
                        Optional.of(Series.of(8)),
                        false))
                .hasMessageContaining("fault.fit.empty");
        assertThatThrownBy(() -> ModelFit.of(
                        Fixtures.sampled(0.02, 100, t -> Math.sin(0.3 * t * t)), Optional.of(Series.of()), true))
                .hasMessageContaining("fault.fit.warp");
    }

    /** Flores (2004), chapter 3. */
    @Test
    void thePublishedCountAndScale() {
        assertThat(green(BURST).copies()).isEqualTo(235);
        assertThat(green(BURST).scale()).isCloseTo(0.255, within(0.0005));
        assertThat(green(BURST).corner(green(BURST).target()))
                .isCloseTo(2 * Math.PI * 4.9e6 * 3.5 * Math.cbrt(150 / 1.5e28), withinPercentage(1e-9));
    }

    @Test
    void theSpectralRatioFollowsTheOmegaSquaredModel() {
        GreenFunction green = green(BURST);
        Curve ratio = green.sampledRatio(
                IntStream.range(0, 400).mapToObj(i -> green.draw(1, i)).toList());
        assertThat(ratio.x().get(0)).isLessThan(0.03);
        for (int i = 0; i < ratio.x().size(); i++) {
            double f = ratio.x().get(i);
            assertThat(ratio.y().get(i))
                    .as("%s Hz", f)
                    .isCloseTo(
                            60 * (1 + Math.pow(f / 0.14464, 2)) / (1 + Math.pow(f / 0.036948, 2)),
                            withinPercentage(10));
        }
    }

    @Test
    void motionsEndAtRestWhereTheyBegan() {
        Accelerogram tilted =
                Fixtures.sampled(0.02, 40, t -> 0.002 + Math.sin(5 * t) * Math.exp(-Math.pow((t - 15) / 5, 2)));
        for (Accelerogram motion : List.of(
                Fixtures.simulated(3), draws(KNOWN, 1).get(0), green(tilted).draw(1, 0))) {
            Series velocity = integral(motion.acceleration(), motion.dt());
            Series displacement = integral(velocity, motion.dt());
            assertThat(Math.abs(velocity.last())).isLessThan(1e-9);
            assertThat(Math.abs(displacement.last())).isLessThan(1e-4);
        }
    }

    private static Series integral(Series values, double dt) {
        return Series.generate(values.size(), i -> i == 0 ? 0 : dt * (values.get(i - 1) + values.get(i)) / 2)
                .runningSums();
    }
}
