package org.disipa.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.disipa.Fixtures;
import org.disipa.demand.MotionStatistics;
import org.disipa.demand.Suite;
import org.disipa.units.Series;
import org.disipa.units.Unit;
import org.junit.jupiter.api.Test;

class SimulatorTest {
    private static final List<Accelerogram> MOTIONS =
            IntStream.range(0, 600).mapToObj(Fixtures::simulated).toList();

    /** Each pulse of B.2 integrates to height·√(π·spread), and each floor runs for the whole 163.82 s. */
    @Test
    void theMeanAriasIntensityIsTheIntegralOfTheEnvelopes() {
        double root = Math.sqrt(Math.PI);
        double energy = 52
                        * (root * (0.0185 * Math.sqrt(5) + 0.0019 * 10 + 0.00074 * Math.sqrt(130)) + 1.68e-5 * 163.82)
                + 25 * (root * (0.0340 * Math.sqrt(5) + 0.0065 * 10 + 0.0024 * Math.sqrt(130)) + 3.36e-5 * 163.82)
                + 138 * (root * (0.000303 * Math.sqrt(10) + 0.0001 * Math.sqrt(80)) + 1.68e-6 * 163.82);
        assertThat(Series.of(MOTIONS, Accelerogram::arias).mean())
                .isCloseTo(Math.PI / (2 * Unit.G) * energy, withinPercentage(4));
    }

    /** The medians are another program's, from 200 motions. */
    @Test
    void theMedianSpectrumIsThatOfTheModel() {
        MotionStatistics statistics =
                MotionStatistics.of(new Suite(MOTIONS, 1), Series.of(1, 1.41, 2, 3), Fixtures.WORKERS);
        Series expected = Series.of(0.27, 0.40, 0.87, 0.27);
        for (int i = 0; i < expected.size(); i++) {
            assertThat(statistics.sa(0.5).get(i)).isCloseTo(expected.get(i), withinPercentage(8));
        }
        assertThat(statistics.medianPga()).isCloseTo(1.9, withinPercentage(8));
    }

    @Test
    void aMotionDependsOnItsSeedAndIndexAlone() {
        Simulator fresh = new Simulator(BandedModel.BUILT_IN.get(0));
        assertThat(fresh.draw(1, 7)).isEqualTo(MOTIONS.get(7));
        assertThat(MOTIONS.stream().map(Accelerogram::acceleration))
                .doesNotHaveDuplicates()
                .doesNotContain(
                        fresh.draw(2, 0).acceleration(), fresh.draw(0, 1).acceleration());
    }

    @Test
    void theAriasIntensityOfASine() {
        assertThat(Fixtures.sampled(0.01, 10, t -> 2 * Math.sin(2 * Math.PI * t))
                        .arias())
                .isCloseTo(Math.PI / (2 * Unit.G) * 2 * 10, withinPercentage(1e-6));
    }
}
