package org.disipa.design.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import org.disipa.Buildings;
import org.disipa.structure.Axis;
import org.disipa.structure.Plan;
import org.disipa.structure.PlanMode;
import org.disipa.structure.PlanModes;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Spring;
import org.disipa.units.Series;
import org.disipa.units.Unit;
import org.junit.jupiter.api.Test;

class PlanModalAnalysisTest {
    private static final double MASS = 1e5;
    private static final double INERTIA = MASS * (12 * 12 + 9 * 9) / 12;

    /** One storey on a plan of 12 × 9 m, with two lines of 30 kN/mm along y on its edges. */
    private static Retrofit storey(double south, double north, boolean pDelta) {
        DoubleFunction<Spring> spring = stiffness -> new Spring(stiffness, 0.01, 0);
        return Retrofit.of(Buildings.building(
                        Series.of(MASS),
                        pDelta,
                        Buildings.placed(Buildings.springs("S", spring.apply(south)), Axis.X, 0),
                        Buildings.placed(Buildings.springs("N", spring.apply(north)), Axis.X, 9),
                        Buildings.placed(Buildings.springs("W", spring.apply(3e7)), Axis.Y, 0),
                        Buildings.placed(Buildings.springs("E", spring.apply(3e7)), Axis.Y, 12))
                .withPlan(Optional.of(new Plan(12, 9, 0, List.of(new Plan.Floor(6, 4.5, INERTIA))))));
    }

    /** Der Kiureghian's coefficient for 5 % damping, worked by hand. */
    @Test
    void closeModesAreCorrelated() {
        assertThat(PlanModalAnalysis.correlation(1)).isCloseTo(1, within(1e-12));
        assertThat(PlanModalAnalysis.correlation(0.9)).isCloseTo(0.473, within(5e-4));
        assertThat(PlanModalAnalysis.correlation(1 / 0.9)).isCloseTo(0.473, within(5e-4));
    }

    /** P-Δ takes g/h from the square of every frequency, the twist's included. */
    @Test
    void pDeltaSoftensTheTwistToo() {
        double twist = (4e7 * 4.5 * 4.5 + 6e7 * 36) / INERTIA;
        assertThat(Series.of(PlanModes.of(storey(2e7, 2e7, true)), mode -> Math.pow(2 * Math.PI / mode.period(), 2))
                        .toArray())
                .containsExactly(new double[] {400 - Unit.G / 3, 600 - Unit.G / 3, twist - Unit.G / 3}, within(1e-6));
    }

    /**
     * Under a level spectrum along x, each coupled mode moves an edge by Γ·(u + arm·θ)·g/ω². The edges along y take their own
     * mode in full, and 30 % of that twist.
     */
    @Test
    void anEccentricStoreyByHand() {
        double xx = 5e7 / MASS;
        double tt = (5e7 * 4.5 * 4.5 + 6e7 * 36) / INERTIA;
        double xt = (1e7 - 4e7) * 4.5 / Math.sqrt(MASS * INERTIA);
        Series squares = Series.of(-1, 1).map(sign -> (xx + tt) / 2 + sign * Math.hypot((xx - tt) / 2, xt));
        double correlation = PlanModalAnalysis.correlation(Math.sqrt(squares.get(0) / squares.get(1)));
        DoubleBinaryOperator drift = (along, arm) -> {
            Series modal = squares.map(square -> {
                double ratio = (square - xx) / xt;
                return (along + arm * ratio * Math.sqrt(MASS / INERTIA)) / (1 + ratio * ratio) * Unit.G / square / 3;
            });
            return Math.sqrt(modal.dot(modal) + 2 * correlation * modal.get(0) * modal.get(1));
        };
        List<PlanMode> modes = PlanModes.of(storey(1e7, 4e7, false));
        PlanModalAnalysis alongX = new PlanModalAnalysis(modes, Axis.X);
        assertThat(alongX.under(period -> 1).drifts().get(0))
                .isCloseTo(drift.applyAsDouble(1, 4.5), withinPercentage(1e-6));
        assertThat(alongX.mainPeriod()).isCloseTo(2 * Math.PI / Math.sqrt(squares.get(0)), withinPercentage(1e-6));
        assertThat(new PlanModalAnalysis(modes, Axis.Y)
                        .under(period -> 1)
                        .drifts()
                        .get(0))
                .isCloseTo(Unit.G / 600 / 3 + 0.3 * drift.applyAsDouble(0, 6), withinPercentage(1e-6));
    }
}
