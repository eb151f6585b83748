package org.disipa.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.disipa.Fixtures;
import org.disipa.dynamics.kernel.Kernel;
import org.disipa.dynamics.kernel.VectorKernel;
import org.disipa.motion.Accelerogram;
import org.disipa.structure.Building;
import org.disipa.structure.Oscillator;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Spring;
import org.disipa.structure.Storey;
import org.disipa.text.Refusal;
import org.disipa.units.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StoreyModelTest {
    private static final Accelerogram MOTION = Fixtures.strongPhase(1);

    static Stream<Retrofit> buildings() {
        Spring frame = new Spring(3e8, 0.006, 0.05);
        List<Storey> uneven = List.of(
                new Storey(3, 2e5, new Spring(6e9, 0.01, 0.03)),
                new Storey(5, 2e5, new Spring(6e7, 0.012, 0.03)),
                new Storey(2.5, 1e4, frame));
        return Stream.of(
                Fixtures.hospital(false),
                Fixtures.hospital(true).bare(),
                Fixtures.uniform(1, 3e6, frame, true),
                Fixtures.uniform(2, 1e6, frame, false).with(List.of(9, 0)),
                Fixtures.uniform(40, 5e4, frame, false),
                Fixtures.withPlates(new Building(uneven, true, List.of(1, 3))).with(List.of(0, 3, 0)));
    }

    @ParameterizedTest
    @MethodSource("buildings")
    void agreesWithAnImplicitIntegrator(Retrofit retrofit) {
        Peaks expected = Newmark.peaks(retrofit, MOTION, 2, 0.05, 40);
        Peaks found =
                new StoreyModel(retrofit).peaks(MOTION, Series.of(2), 0.05).get(0);
        assertThat(found.roof()).isCloseTo(expected.roof(), withinPercentage(0.5));
        assertThat(found.storeyDrifts().max()).isCloseTo(expected.storeyDrifts().max(), withinPercentage(1));
        for (int i = 0; i < retrofit.building().size(); i++) {
            assertThat(found.storeyDrifts().get(i))
                    .as("storey %d", i + 1)
                    .isCloseTo(expected.storeyDrifts().get(i), withinPercentage(1));
        }
    }

    @ParameterizedTest
    @MethodSource("buildings")
    void bothKernelsAndTheRecordedHistoryGiveTheSameBits(Retrofit retrofit) {
        Series scales = Series.geometric(0.1, 40, 19);
        List<Peaks> vector = new StoreyModel(retrofit, new VectorKernel()).peaks(MOTION, scales, 0.02);
        assertThat(vector).isEqualTo(new StoreyModel(retrofit, Kernel.PLAIN).peaks(MOTION, scales, 0.02));
        Peaks recorded =
                new StoreyModel(retrofit).history(MOTION, scales.get(9), 0.02).peaks();
        assertThat(recorded.details()).isPresent();
        assertThat(recorded)
                .usingRecursiveComparison()
                .ignoringFields("details")
                .isEqualTo(vector.get(9));
    }

    @Test
    void theVectorKernelIsUsedWhenItsModuleIsThere() {
        assertThat(Kernel.FASTEST).isInstanceOf(VectorKernel.class);
    }

    @Test
    void anElasticStoreyRespondsAsItsSpectrumSays() {
        StoreyModel model = new StoreyModel(Fixtures.uniform(1, 1e5, new Spring(4e6, 10, 0), false));
        double period = 2 * Math.PI * Math.sqrt(1e5 / 4e6);
        assertThat(model.peaks(MOTION, Series.of(1), 0.02).get(0).roof())
                .isCloseTo(
                        Oscillator.spectralDisplacement(ElasticResponse.sa(MOTION, period, 0.02), period),
                        withinPercentage(0.3));
    }

    @Test
    void aCollapseIsInfiniteAndSparesTheOtherLanes() {
        List<Peaks> peaks = new StoreyModel(Fixtures.uniform(3, 1e5, new Spring(2e7, 0.01, 0), true))
                .peaks(MOTION, Series.of(0.05, 5), 0.05);
        assertThat(peaks.get(0).roof()).isBetween(1e-3, 0.03);
        assertThat(peaks.get(1).collapsed()).isTrue();
        assertThat(peaks.get(1).storeyDrifts().min()).isInfinite();
    }

    @Test
    void anAbsurdlyStiffModelIsRefusedAtOnce() {
        StoreyModel model = new StoreyModel(Fixtures.uniform(3, 1, new Spring(1e12, 0.01, 0), false));
        assertThatThrownBy(() -> model.peaks(MOTION, Series.of(1), 0.05))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("too-stiff");
    }

    @Test
    void theDetailsAgreeWithTheImplicitIntegratorAndChangeNoPeak() {
        Retrofit retrofit = Fixtures.hospital(false);
        Peaks.Details expected =
                Newmark.peaks(retrofit, MOTION, 3, 0.05, 40).details().orElseThrow();
        Peaks found = new StoreyModel(retrofit, new VectorKernel())
                .detailed()
                .peaks(MOTION, Series.of(3), 0.05)
                .get(0);
        assertThat(found)
                .isEqualTo(new StoreyModel(retrofit, Kernel.PLAIN)
                        .detailed()
                        .peaks(MOTION, Series.of(3), 0.05)
                        .get(0));
        assertThat(found.storeyDrifts())
                .isEqualTo(new StoreyModel(retrofit)
                        .peaks(MOTION, Series.of(3), 0.05)
                        .get(0)
                        .storeyDrifts());
        assertThat(found.detail(details -> details.residualDrifts().max()))
                .isGreaterThan(1e-3)
                .isCloseTo(expected.residualDrifts().max(), withinPercentage(2));
        assertThat(found.detail(details -> details.floorAccelerations().max()))
                .isCloseTo(expected.floorAccelerations().max(), withinPercentage(2));
        retrofit.equipped()
                .forEach(i -> assertThat(
                                found.detail(details -> details.plasticTravel().get(i)))
                        .isCloseTo(expected.plasticTravel().get(i), withinPercentage(2)));
    }
}
