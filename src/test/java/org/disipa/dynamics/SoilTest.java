package org.disipa.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.disipa.Fixtures;
import org.disipa.motion.Accelerogram;
import org.disipa.structure.Building;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Soil;
import org.disipa.structure.Spring;
import org.disipa.structure.Storey;
import org.disipa.units.Series;
import org.disipa.units.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SoilTest {
    private static final double MASS = 1e6;
    private static final double HEIGHT = 12;
    private static final Spring SPRING = new Spring(8e7, 0.025, 0.05);

    private static Retrofit on(Soil soil, Spring spring, boolean pDelta) {
        return Retrofit.of(new Building(
                List.of(new Storey(HEIGHT, MASS, spring)), pDelta, List.of(1, 1), Optional.empty(), Optional.of(soil)));
    }

    /** NTC 2004, Appendix A: T̃² = Te² + Tx² + Tr², and the effective damping. */
    @Test
    void theEffectivePeriodAndDamping() {
        Soil soil = new Soil(4e8, 5e10, 8e6, 3e8, 2);
        StoreyModel model = new StoreyModel(on(soil, new Spring(8e7, 10, 0), false));
        Series periods =
                Series.of(8e7, 4e8, 5e10 / (14 * 14)).map(stiffness -> 2 * Math.PI * Math.sqrt(MASS / stiffness));
        double period = Math.sqrt(periods.dot(periods));
        assertThat(model.modes().get(0).period()).isCloseTo(period, withinPercentage(1e-9));
        assertThat(model.modes().get(0).netShape().last())
                .isCloseTo(Math.pow(periods.get(0) / period, 2), withinPercentage(1e-9));
        assertThat(model.pushover(0.01).initialStiffness())
                .isCloseTo(MASS * Math.pow(2 * Math.PI / period, 2), withinPercentage(1e-9));
        Series ratios =
                Series.of(8e6 / 4e8, 3e8 / 5e10).times(Math.PI / period).map(ratio -> ratio / (1 + 2 * ratio * ratio));
        double damping = 0.05 * Math.pow(periods.get(0) / period, 3)
                + ratios.get(0) * Math.pow(periods.get(1) / period, 2)
                + ratios.get(1) * Math.pow(periods.get(2) / period, 2);
        // At resonance the steady amplitude is the static one over 2ζ.
        double omega = 2 * Math.PI / period;
        double roof = model.peaks(Fixtures.sampled(0.005, 60, time -> Math.sin(omega * time)), Series.of(1), 0.05)
                .get(0)
                .roof();
        assertThat(1 / (2 * roof * omega * omega)).isCloseTo(damping, withinPercentage(2));
    }

    /** Runge–Kutta on the mass's whole displacement and speed, the sway, the rocking and the spring's z. */
    @Test
    void aYieldingStoreyOnSoilAgreesWithRungeKutta() {
        Soil soil = new Soil(4e8, 4e10, 1.2e7, 4e8, 0);
        Accelerogram motion = Fixtures.strongPhase(0);
        double[] peaks = new double[2];
        double[] state = new double[5];
        new ClassicalRungeKuttaIntegrator(0.0002)
                .integrate(
                        new FirstOrderDifferentialEquations() {
                            @Override
                            public int getDimension() {
                                return 5;
                            }

                            @Override
                            public void computeDerivatives(double time, double[] y, double[] rate) {
                                double drift = y[0] - y[2] - HEIGHT * y[3];
                                double force = SPRING.force(drift, y[4]);
                                double shear = force - MASS * Unit.G * (y[0] - y[2]) / HEIGHT;
                                peaks[0] = Math.max(peaks[0], Math.abs(y[0]));
                                peaks[1] = Math.max(peaks[1], Math.abs(drift) / HEIGHT);
                                rate[0] = y[1];
                                rate[1] = -motion.acceleration().between(time / motion.dt()) - shear / MASS;
                                rate[2] = (shear - soil.swayStiffness() * y[2]) / soil.swayDamping();
                                rate[3] = (force * HEIGHT - soil.rockingStiffness() * y[3]) / soil.rockingDamping();
                                double speed = y[1] - rate[2] - HEIGHT * rate[3];
                                rate[4] = Math.abs(y[4]) >= SPRING.yieldDisplacement() && speed * y[4] > 0 ? 0 : speed;
                            }
                        },
                        0,
                        state,
                        motion.duration(),
                        state);
        Peaks found = new StoreyModel(on(soil, SPRING, true))
                .peaks(motion, Series.of(1), 0)
                .get(0);
        assertThat(peaks[1] * HEIGHT).isGreaterThan(2 * SPRING.yieldDisplacement());
        assertThat(found.roof()).isCloseTo(peaks[0], withinPercentage(1));
        assertThat(found.largestDrift()).isCloseTo(peaks[1], withinPercentage(1));
    }

    @Test
    void veryStiffSoilIsAFixedBaseAndVerySoftSoilIsRefused() {
        Retrofit fixed = Fixtures.hospital(true);
        Function<Soil, StoreyModel> model = soil -> new StoreyModel(fixed.on(
                new Building(fixed.building().storeys(), true, List.of(1, 3), Optional.empty(), Optional.of(soil))));
        assertThat(model.apply(new Soil(1e14, 1e17, 0, 0, 0))
                        .peaks(Fixtures.strongPhase(0), Series.of(1), 0.05)
                        .get(0)
                        .largestDrift())
                .isCloseTo(
                        new StoreyModel(fixed)
                                .peaks(Fixtures.strongPhase(0), Series.of(1), 0.05)
                                .get(0)
                                .largestDrift(),
                        withinPercentage(0.05));
        assertThatThrownBy(() -> model.apply(new Soil(1e9, 5e7, 0, 0, 0))).hasMessageContaining("fault.soil.overturns");
    }

    /** Soft springs with small dashpots, or none, under a building whose own damping is mostly on its mass. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e6})
    void aFinerStepGivesTheSameAnswer(double dashpot) {
        Retrofit fixed = Fixtures.hospital(true);
        StoreyModel model = new StoreyModel(fixed.on(new Building(
                fixed.building().storeys(),
                true,
                List.of(1, 3),
                Optional.empty(),
                Optional.of(new Soil(5e7, 1e10, dashpot, 20 * dashpot, 0)))));
        Series ground = Fixtures.strongPhase(0).acceleration();
        DoubleUnaryOperator drift =
                dt -> model.peaks(Fixtures.sampled(dt, 30, time -> ground.between(time / 0.02)), Series.of(0.3), 0.05)
                        .get(0)
                        .largestDrift();
        assertThat(drift.applyAsDouble(0.0005)).isFinite().isCloseTo(drift.applyAsDouble(0.02), withinPercentage(2));
    }

    /** With no dashpots nothing hides an unstable scheme. A slow ramp has the static answer. */
    @Test
    void aTallBuildingOnUndampedSoftSoilFollowsStatics() {
        Retrofit fixed = Fixtures.hospital(false);
        Building building = new Building(
                fixed.building().storeys(),
                false,
                List.of(1, 3),
                Optional.empty(),
                Optional.of(new Soil(1e8, 3e10, 0, 0, 0)));
        Peaks peaks = new StoreyModel(fixed.on(building))
                .peaks(
                        Fixtures.sampled(0.02, 200, time -> 0.1 * Math.pow(Math.sin(Math.PI * time / 400), 2)),
                        Series.of(1),
                        0.05)
                .get(0);
        Series shears = building.loads().times(0.1 / Unit.G);
        double net = Series.generate(
                        10, i -> shears.get(i) / fixed.stiffnesses().get(i))
                .sum();
        assertThat(peaks.roof())
                .isCloseTo(net + shears.get(0) / 1e8 + 30 * 3 * shears.sum() / 3e10, withinPercentage(0.1));
        assertThat(peaks.storeyDrifts().get(0))
                .isCloseTo(shears.get(0) / fixed.stiffnesses().get(0) / 3, withinPercentage(0.1));
    }
}
