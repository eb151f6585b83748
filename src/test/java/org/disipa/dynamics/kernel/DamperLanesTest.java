package org.disipa.dynamics.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.disipa.structure.ViscousDamper.Dashpot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** These tests impose the movement of one place's dampers. */
class DamperLanesTest {
    private static final int COUNT = StoreyLanes.COUNT;
    private static final double COEFFICIENT = 4e5;
    private static final double AMPLITUDE = 0.02;
    private static final double FREQUENCY = 5;
    private static final int STEPS_PER_CYCLE = 500;
    private static final double STEP = 2 * Math.PI / FREQUENCY / STEPS_PER_CYCLE;

    private static DamperLanes damper(double exponent, double stiffness) {
        return new DamperLanes(
                new DamperLanes.Element(0, new Dashpot(COEFFICIENT, exponent, stiffness), STEP),
                new float[3 * COUNT],
                new SpringLanes.Place(COUNT, 0, COUNT, 2 * COUNT));
    }

    private static void move(DamperLanes damper, double by) {
        Arrays.fill(damper.modelState, 0, COUNT, (float) by);
        DamperLanes[] one = {damper};
        PlainDampers.advance(one);
        PlainDampers.observe(one);
    }

    /** Takes the step that ends at this instant of u·sin ωt. */
    private static void sway(DamperLanes damper, int step) {
        move(damper, AMPLITUDE * (Math.sin(FREQUENCY * STEP * step) - Math.sin(FREQUENCY * STEP * (step - 1))));
    }

    /** The factors are λ = 2^(2+a)·Γ²(1 + a/2)/Γ(2 + a). */
    @ParameterizedTest
    @CsvSource({"0.3, 3.6746", "0.5, 3.4961", "1, 3.14159"})
    void aHarmonicCycleDissipatesItsClosedForm(double exponent, double factor) {
        DamperLanes damper = damper(exponent, 1e11);
        double before = 0;
        for (int step = 1; step <= 2 * STEPS_PER_CYCLE; step++) {
            sway(damper, step);
            before = step == STEPS_PER_CYCLE ? damper.energy(0) : before;
        }
        assertThat(damper.energy(0) - before)
                .isCloseTo(
                        factor * COEFFICIENT * Math.pow(FREQUENCY, exponent) * Math.pow(AMPLITUDE, 1 + exponent),
                        withinPercentage(0.1));
    }

    /** With τ = C/k, the force from rest is C·ω·u·(cos ωt + ωτ·sin ωt − exp(−t/τ))/(1 + ω²τ²). */
    @ParameterizedTest
    @ValueSource(doubles = {0.3, 1, 10})
    void aLinearMaxwellElementFollowsItsClosedForm(double lag) {
        DamperLanes damper = damper(1, COEFFICIENT * FREQUENCY / lag);
        double size = COEFFICIENT * FREQUENCY * AMPLITUDE / (1 + lag * lag);
        for (int step = 1; step <= 2 * STEPS_PER_CYCLE; step++) {
            sway(damper, step);
            double phase = FREQUENCY * STEP * step;
            assertThat(damper.force(0))
                    .isCloseTo(
                            size * (Math.cos(phase) + lag * Math.sin(phase) - Math.exp(-phase / lag)),
                            within(1e-3 * size * Math.hypot(1, lag)));
        }
    }

    /** One step from rest leaves a force and a speed, from nearly locked to freely flowing. */
    @ParameterizedTest
    @ValueSource(doubles = {0.15, 0.2, 0.3, 0.5, 0.8, 0.99, 1})
    void everyStepLandsOnTheDashpotsLaw(double exponent) {
        double stiffness = 1e9;
        Dashpot law = new Dashpot(COEFFICIENT, exponent, stiffness);
        for (double speed = 1e-4; speed < 100; speed *= 1.02) {
            DamperLanes damper = damper(exponent, stiffness);
            move(damper, -(law.force(speed) / stiffness + 2 * STEP * speed / 3));
            double reached = -4.5 * damper.state[DamperLanes.THIRD_OF_SLIP] / STEP;
            assertThat(-damper.force(0)).isCloseTo(law.force(reached), withinPercentage(0.1));
        }
    }

    /** A force that swung from step to step would change its sign, or rise again, while the damper is held still. */
    @Test
    void aDamperThatStopsRelaxesWithoutChatter() {
        DamperLanes damper = damper(0.15, 1e10);
        for (int step = 1; step <= STEPS_PER_CYCLE / 4; step++) {
            sway(damper, step);
        }
        for (int step = 0; step < 1000; step++) {
            double before = damper.force(0);
            move(damper, 0);
            assertThat(damper.force(0)).isPositive().isLessThanOrEqualTo(before);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.15, 0.9, 1})
    void aRelaxingForceNeverBecomesSubnormal(double exponent) {
        DamperLanes damper = damper(exponent, 1e8);
        move(damper, 0.01);
        for (int step = 0; step < 1000; step++) {
            move(damper, 0);
            for (int at = 0; at < damper.state.length; at += COUNT) {
                float size = Math.abs(damper.state[at]);
                assertThat(size == 0 || size >= Float.MIN_NORMAL).isTrue();
            }
        }
    }
}
