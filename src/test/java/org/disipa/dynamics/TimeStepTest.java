package org.disipa.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.disipa.Frames;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.GroundMotion;
import org.disipa.structure.BoucWen;
import org.disipa.structure.Building;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Soil;
import org.disipa.structure.Spring;
import org.disipa.structure.Storey;
import org.disipa.units.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is reported must be within 1.5 % in every storey. */
class TimeStepTest {
    private static final Accelerogram BROAD = StepSurvey.broadBand(2);

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 5, 20, 60})
    void everyStoreyAgreesWithAnImplicitIntegratorUnderABroadBandMotion(int storeys) {
        Retrofit retrofit = StepSurvey.building(StepSurvey.Kind.BILINEAR, storeys, new Random(storeys));
        double scale = 0.012
                / new StoreyModel(retrofit)
                        .peaks(BROAD, Series.of(1e-3), 0.025)
                        .get(0)
                        .largestDrift()
                / 1e3;
        Series expected = Newmark.peaks(retrofit, BROAD, scale, 0.025, storeys < 10 ? 80 : 20)
                .storeyDrifts();

        assertThat(expected.max()).as("it yields").isGreaterThan(0.005);
        assertWithin(
                StructuralModel.of(retrofit)
                        .peaks(BROAD, Series.of(scale), 0.025)
                        .get(0),
                expected,
                1.5);
        ConvergedHistory single = ConvergedHistory.of(retrofit, GroundMotion.of(BROAD), scale, 0.025);
        assertThat(single.converged()).isTrue();
        assertWithin(single.history().peaks(), expected, 0.5);
    }

    /**
     * With no dashpots and no damping the soil is in series with the storey, so Runge–Kutta can follow the storey's own
     * displacement x: the mass moves by x + F·f, where f is the soil's flexibility.
     */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 2, 5})
    void aSmoothLawOnSoilWithNoDashpotsAgreesWithRungeKutta(double beta) {
        Spring spring = new Spring(8e7, 0.02, 0.05, Optional.of(new BoucWen(1, beta, BoucWen.Degradation.NONE)));
        double flexibility = 1 / 4e8 + 12 * 12 / 4e10;
        double[] peak = new double[1];
        double[] state = new double[3];
        new ClassicalRungeKuttaIntegrator(0.0001)
                .integrate(
                        new FirstOrderDifferentialEquations() {
                            @Override
                            public int getDimension() {
                                return 3;
                            }

                            @Override
                            public void computeDerivatives(double time, double[] y, double[] rate) {
                                double slope = 1 - Math.abs(y[2] / 0.02) * (beta * Math.signum(y[2] * y[1]) + 1 - beta);
                                peak[0] = Math.max(peak[0], Math.abs(y[0]));
                                rate[0] = y[1] / (1 + flexibility * spring.force(1, slope));
                                rate[1] = -BROAD.acceleration().between(time / BROAD.dt())
                                        - spring.force(y[0], y[2]) / 1e6;
                                rate[2] = slope * rate[0];
                            }
                        },
                        0,
                        state,
                        BROAD.duration(),
                        state);
        Retrofit retrofit = Retrofit.of(new Building(
                List.of(new Storey(12, 1e6, spring)),
                false,
                List.of(1, 1),
                Optional.empty(),
                Optional.of(new Soil(4e8, 4e10, 0, 0, 0))));

        assertThat(peak[0]).isGreaterThan(2 * spring.yieldDisplacement());
        assertWithin(StructuralModel.of(retrofit).peaks(BROAD, Series.of(1), 0).get(0), Series.of(peak[0] / 12), 0.5);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 12})
    void smoothStoreysOnSoilHardlyMoveWithAShorterStep(int storeys) {
        assertThat(StepSurvey.errors(
                                StepSurvey.building(StepSurvey.Kind.SMOOTH_ON_SOIL, storeys, new Random(storeys)),
                                BROAD,
                                0.02)
                        .max())
                .isLessThan(0.015);
    }

    @Test
    void aPlaneFrameHardlyMovesWithAShorterStep() {
        Retrofit frame = Frames.reference(true, true);
        Series expected = FrameModel.divided(frame, 16)
                .peaks(BROAD, Series.of(1), 0.02)
                .get(0)
                .storeyDrifts();

        assertThat(expected.max()).isBetween(0.008, 0.1);
        assertWithin(StructuralModel.of(frame).peaks(BROAD, Series.of(1), 0.02).get(0), expected, 0.5);
    }

    private static void assertWithin(Peaks found, Series expected, double percentage) {
        for (int i = 0; i < expected.size(); i++) {
            assertThat(found.storeyDrifts().get(i))
                    .as("storey %d", i + 1)
                    .isCloseTo(expected.get(i), withinPercentage(percentage));
        }
    }
}
