package org.disipa.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.disipa.RandomLines.Law.BILINEAR;
import static org.disipa.RandomLines.Law.BRITTLE;
import static org.disipa.RandomLines.Law.FALLING;
import static org.disipa.RandomLines.Law.SMOOTH;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.disipa.RandomLines;
import org.disipa.dynamics.kernel.Kernel;
import org.disipa.dynamics.kernel.VectorKernel;
import org.disipa.motion.Accelerogram;
import org.disipa.structure.Building;
import org.disipa.structure.Oscillator;
import org.disipa.structure.ParkAng;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Soil;
import org.disipa.structure.Spring;
import org.disipa.units.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Storeys with several springs of any law, and oscillators with backbones. */
class MixedStoreysTest {
    private static final Accelerogram MOTION = StepSurvey.broadBand(4);

    static Stream<Retrofit> buildings() {
        Building mixed = RandomLines.plane(4, List.of(BRITTLE, SMOOTH, BILINEAR, FALLING, SMOOTH), new Random(1));
        Building onSoil = new Building(
                        mixed.storeys(),
                        true,
                        mixed.dampingModes(),
                        Optional.empty(),
                        Optional.of(new Soil(1e9, 2e11, 1e7, 2e9, 0)))
                .withLines(mixed.lines());
        return Stream.of(
                RandomLines.withDevices(
                        RandomLines.plane(3, List.of(FALLING), new Random(2))
                                .withEachLine(line -> line.with(Collections.nCopies(3, FALLING.spring(3e8, 0.018)))),
                        false),
                RandomLines.withDevices(
                        RandomLines.plane(2, List.of(BILINEAR, BILINEAR, BILINEAR), new Random(3)), false),
                RandomLines.withDevices(mixed, true),
                RandomLines.withDevices(onSoil, true));
    }

    @ParameterizedTest
    @MethodSource("buildings")
    void agreesWithTheModelThatStepsEachSpringInDoubles(Retrofit retrofit) {
        Series scale = Series.of(1.5);
        Peaks expected =
                new FrameModel(retrofit).detailed().peaks(MOTION, scale, 0.05).get(0);

        assertThat(expected.largestDrift())
                .as("it passes the peak of its backbones")
                .isGreaterThan(0.011);
        SameResponse.assertSame(
                new StoreyModel(retrofit).detailed().peaks(MOTION, scale, 0.05).get(0), expected);
    }

    @ParameterizedTest
    @MethodSource("buildings")
    void bothKernelsGiveTheSameBits(Retrofit retrofit) {
        Series scales = Series.geometric(0.1, 5, 7);
        assertThat(new StoreyModel(retrofit, new VectorKernel()).detailed().peaks(MOTION, scales, 0.05))
                .isEqualTo(new StoreyModel(retrofit, Kernel.PLAIN).detailed().peaks(MOTION, scales, 0.05));
    }

    @Test
    void theStoreyThatCollapsedIsNamedOrLeftUnknown() {
        Retrofit retrofit = Retrofit.of(RandomLines.floors(3)
                .withLines(List.of(RandomLines.plane(3, List.of(FALLING), new Random(2))
                        .lines()
                        .get(0)
                        .with(List.of(
                                FALLING.spring(2e8, 0.1), FALLING.spring(2e8, 0.003), FALLING.spring(2e8, 0.1))))));
        StoreyModel model = new StoreyModel(retrofit);

        assertThat(model.history(MOTION, 4, 0.05).peaks().failedStorey()).hasValue(1);
        assertThat(model.peaks(MOTION, Series.geometric(4, 40, 5), 0.05))
                .allMatch(peaks -> peaks.collapsed() && peaks.failedStorey().orElse(1) == 1);
    }

    @ParameterizedTest
    @EnumSource(names = {"FALLING", "BRITTLE"})
    void anOscillatorsDamageCountsTheEnergyOfItsBalance(RandomLines.Law law) {
        Oscillator oscillator = new Oscillator(law.spring(100, 0.02), new Spring(40, 0.01, 0.02));
        OscillatorModel.History history = new OscillatorModel(oscillator, 0.05).history(MOTION, 1);
        Energy energy = history.energy();
        Series scales = Series.generate(33, lane -> (lane + 1) / 20.0);
        ParkAng measure = new ParkAng(0.15, 0);
        Series damage = new OscillatorModel(oscillator, 0.05, new VectorKernel()).damage(MOTION, scales, measure);

        assertThat(history.peak()).isGreaterThan(0.05);
        assertThat(history.frameForce().map(Math::abs).max()
                        / oscillator.frame().yieldForce())
                .as("the samples come near the peak, and never pass it")
                .isBetween(0.9, 1.00001);
        assertThat(damage)
                .isEqualTo(new OscillatorModel(oscillator, 0.05, Kernel.PLAIN).damage(MOTION, scales, measure));
        assertThat(damage.get(19) - history.peak())
                .isCloseTo(0.15 * energy.frame() / oscillator.frame().yieldForce(), withinPercentage(0.01));
        assertThat(energy.frame() + energy.device() + energy.viscous() + energy.stored())
                .isCloseTo(energy.input(), withinPercentage(0.5));
    }
}
