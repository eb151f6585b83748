package org.disipa.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.disipa.Fixtures;
import org.disipa.text.Refusal;
import org.disipa.units.Series;
import org.disipa.units.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StructureTest {
    /** Rivera (2006), Table 5.3 and section 5.6. */
    @Test
    void thePublishedPlate() {
        Spring plate = Fixtures.PLATE.spring();
        assertThat(plate.stiffness() / Fixtures.TONF).isCloseTo(1568, within(0.5));
        assertThat(plate.yieldDisplacement()).isCloseTo(0.00527, within(5e-6));
        assertThat(plate.yieldForce() / Fixtures.TONF)
                .isCloseTo(25300 * 0.3 * 0.05715 * 0.05715 / 3, withinPercentage(1e-9));
    }

    @Property(seed = "3", tries = 40)
    void aUniformShearBuildingHasItsClosedFormPeriods(@ForAll @IntRange(min = 1, max = 80) int storeys) {
        List<Mode> modes = Modes.of(Fixtures.uniform(storeys, 5e4, new Spring(2e8, 0.01, 0), false));
        for (int k = 0; k < storeys; k++) {
            double omega = 2 * Math.sqrt(2e8 / 5e4) * Math.sin((2 * k + 1) * Math.PI / (2 * (2 * storeys + 1)));
            assertThat(modes.get(k).frequency()).isCloseTo(omega, withinPercentage(1e-7));
        }
        assertThat(Series.of(modes, Mode::massShare).sum()).isCloseTo(1, within(1e-9));
        assertThat(Series.of(modes, Mode::participation).sum()).isCloseTo(1, within(1e-9));
    }

    /** OpenSees 3.8. */
    @ParameterizedTest
    @CsvSource({"false, 1.01440771", "true, 1.0211"})
    void thePublishedBuildingsFirstPeriod(boolean pDelta, double period) {
        assertThat(Modes.of(Fixtures.hospital(pDelta).bare()).get(0).period())
                .isCloseTo(period, withinPercentage(0.01));
    }

    @Test
    void gammaIsWeightedByStiffness() {
        Building building =
                Fixtures.uniform(3, 5e4, new Spring(100, 0.01, 0), false).building();
        Retrofit retrofit = new Retrofit(
                building,
                List.of(
                        Optional.of(new Device.Custom(new Spring(50, 0.004, 0.1), 8)),
                        Optional.of(new Device.Custom(new Spring(50, 0.01, 0.4), 8)),
                        Optional.empty()),
                List.of(2, 1, 0));
        assertThat(retrofit.alpha()).isCloseTo((1 + 0.5 + 0) / 3, within(1e-12));
        assertThat(retrofit.gamma()).isCloseTo((0.4 + 0.5 * 1) / 1.5, within(1e-12));
        assertThat(retrofit.system(1, 1).deviceHardening()).isCloseTo((0.1 + 0.5 * 0.4) / 1.5, within(1e-12));
        assertThat(retrofit.bare().gamma()).isEqualTo(1);
    }

    @Property(seed = "4", tries = 100)
    void anOscillatorHasTheProportionsAskedOfIt(
            @ForAll @DoubleRange(min = 0.01, max = 5) double alpha,
            @ForAll @DoubleRange(min = 0.05, max = 2) double gamma) {
        Oscillator oscillator = new DualSystem(alpha, gamma, 0, 0).oscillator(0.8, 0.2);
        assertThat(oscillator.period()).isCloseTo(0.8, within(1e-12));
        assertThat(oscillator.device().stiffness() / oscillator.frame().stiffness())
                .isCloseTo(alpha, within(1e-12));
        assertThat(oscillator.device().yieldDisplacement() / oscillator.frame().yieldDisplacement())
                .isCloseTo(gamma, within(1e-12));
        assertThat(oscillator.frame().yieldForce() + oscillator.device().yieldForce())
                .isCloseTo(0.2 * Unit.G, within(1e-12));
    }

    @Test
    void aStoreyThatGravityBucklesIsNamed() {
        assertThatThrownBy(() -> Modes.of(Fixtures.uniform(3, 5e4, new Spring(4e5, 0.01, 0), true)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("buckles, arguments=[1]");
    }
}
