package org.disipa.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.disipa.Fixtures;
import org.disipa.structure.Mode;
import org.disipa.structure.Modes;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Spring;
import org.disipa.units.Series;
import org.disipa.units.Unit;
import org.junit.jupiter.api.Test;

class FirstLayoutTest {
    /** Rivera (2006), Tables 5.2 and 5.3. */
    @Test
    void thePublishedDriftsGiveThePublishedPlates() {
        Retrofit bare = Fixtures.hospital(false).bare();
        Series drifts = Series.of(
                0.006160, 0.007066, 0.005844, 0.005708, 0.005535, 0.004460, 0.004394, 0.003670, 0.003231, 0.001953);
        Series stiffnesses = FirstLayout.stiffnesses(bare.building(), drifts, 0.004);
        List<Integer> layout = FirstLayout.counts(
                        bare, stiffnesses, bare.placement().withCounts(any -> 40))
                .counts();
        assertThat(stiffnesses.get(1) / Fixtures.TONF).isCloseTo(7494.9138, within(0.01));
        assertThat(layout).containsExactly(5, 5, 3, 2, 2, 1, 0, 0, 0, 0);
        assertThat(bare.with(layout).alpha()).isCloseTo(0.28, within(0.005));
    }

    /** Two equal storeys: φ = (1/g, 1) and (−g, 1), with g the golden ratio. */
    @Test
    void modalDriftsAreCombinedByTheirSquares() {
        Retrofit bare = Fixtures.uniform(2, 1e4, new Spring(1e7, 0.01, 0), false);
        double g = (1 + Math.sqrt(5)) / 2;
        double first = (1 / g + 1) / (1 / (g * g) + 1) * 0.2 * Unit.G / (1e3 / (g * g));
        double second = (1 - g) / (g * g + 1) * 0.5 * Unit.G / (1e3 * g * g);
        ModalResponse response = ModalResponse.of(bare.building(), Modes.of(bare), period -> period > 0.2 ? 0.2 : 0.5);
        Series drifts = response.drifts();
        assertThat(response.shears().get(0)).isCloseTo(1e7 * 3 * drifts.get(0), withinPercentage(1e-7));
        assertThat(drifts.get(0)).isCloseTo(Math.hypot(first / g, second * g) / 3, withinPercentage(1e-7));
        assertThat(drifts.get(1))
                .isCloseTo(Math.hypot(first * (1 - 1 / g), second * (1 + g)) / 3, withinPercentage(1e-7));
    }

    @Test
    void modesAreTakenUntilThereAreFourAndNinetyPercentOfTheMass() {
        DoubleFunction<Mode> mode = share -> new Mode(1, Series.of(1), share);
        assertThat(ModalResponse.significant(DoubleStream.of(0.95, 0.02, 0.01, 0.01, 0.01)
                        .mapToObj(mode)
                        .toList()))
                .hasSize(4);
        assertThat(ModalResponse.significant(DoubleStream.of(0.5, 0.1, 0.1, 0.1, 0.15, 0.05)
                        .mapToObj(mode)
                        .toList()))
                .hasSize(5);
    }
}
