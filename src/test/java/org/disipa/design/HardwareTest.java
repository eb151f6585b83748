package org.disipa.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.disipa.Fixtures;
import org.disipa.Projects;
import org.disipa.rules.Check;
import org.disipa.rules.Sheet;
import org.disipa.structure.Bound;
import org.disipa.units.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HardwareTest {
    @TempDir
    Path folder;

    private Design check(String... edits) {
        return Designer.check(Projects.open(folder, Projects.small(edits)).toCheck(), Fixtures.WORKERS)
                .designs()
                .get(0);
    }

    private static Series utilisations(Design design) {
        return Series.of(design.assessment().checks(), Check::utilisation);
    }

    @Test
    void theWorstOfTheBoundsGovernsEachCheck() {
        Design bounded = check(
                "[5, 4, 1]",
                "[5, 4, 1]\n  bounds: {lower: {stiffness: 0.5, strength: 0.75}, upper: {stiffness: 2, strength: 1.25}}");
        List<Series> apart = List.of(
                utilisations(check()),
                utilisations(check("30000, yield_force: 180", "15000, yield_force: 135")),
                utilisations(check("30000, yield_force: 180", "60000, yield_force: 225")));
        Series worst =
                Series.generate(7, i -> Series.of(apart, each -> each.get(i)).max());
        assertThat(utilisations(bounded).toArray()).containsExactly(worst.toArray(), within(1e-4));
        assertThat(bounded.assessment().checks().stream()
                        .map(check -> bounded.assessment().behind(check).bound().kind()))
                .contains(Bound.Kind.LOWER, Bound.Kind.UPPER);
    }

    /** One device delivers 1.25 × 180 × (1 + 0.02 × 7) = 256.5 kN, in storeys 3.5, 3 and 3 m high. The fuller bay has 3 and 2. */
    @Test
    void theScheduleAddsUpTheCapacityForces() {
        Schedule schedule = check(
                        "[5, 4, 1]",
                        "[5, 4, 0]\n  bounds: {lower: {strength: 0.9}, upper: {strength: 1.25}}\n  bay_width: 5\n  braced_bays: 2")
                .schedule();
        assertThat(schedule.capacityForces().toArray())
                .containsExactly(new double[] {1282.5e3, 1026e3, 0}, within(1e-3));
        assertThat(schedule.overturning().toArray()).containsExactly(new double[] {7566.75e3, 3078e3, 0}, within(1e-3));
        assertThat(schedule.columnForces().orElseThrow().get(0))
                .isCloseTo(256.5e3 * (3 * 3.5 + 2 * 3) / 5, within(1e-3));
        assertThat(schedule.cumulativeDuctilities().orElseThrow().get(0)).isPositive();
    }

    @Test
    void onRigidBracesTheStrokeIsTheStoreysDisplacement() {
        Design design = check();
        assertThat(design.schedule().strokes().orElseThrow().get(0))
                .isCloseTo(
                        3.5
                                * design.assessment()
                                        .analysis()
                                        .storeyDrifts(LimitState.ULTIMATE)
                                        .orElseThrow()
                                        .get(0),
                        within(1e-12));
        assertThat(design.schedule().columnForces()).isEmpty();
    }

    /** An undamped elastic floor's total acceleration is its pseudo-acceleration. */
    @Test
    void anElasticStoreyHasNoResidualDriftAndTheSpectralAcceleration() {
        String text = Projects.small(
                "[5, 4, 1]",
                "[0]",
                "90000, yield_drift: 0.005",
                "90000, yield_drift: 0.1",
                "ductility: 4}",
                "ductility: 4, damping: 0}",
                "unit: g",
                "unit: g, damping: 0");
        Sheet sheet = Designer.check(
                        Projects.open(folder, text.replaceAll(" +- \\{height: 3,.*\n", ""))
                                .toCheck(),
                        Fixtures.WORKERS)
                .designs()
                .get(0)
                .assessment()
                .analysis()
                .sheet();
        assertThat(sheet.value(Named.ULTIMATE_RESIDUAL_DRIFT.variable())).isZero();
        assertThat(sheet.value(Named.ULTIMATE_FLOOR_ACCELERATION.variable()))
                .isCloseTo(Math.cbrt(1e-4 / 0.002), withinPercentage(2));
    }

    @Test
    void theStrokeFollowsTheRateAndTheConfidenceAtWhichTheDevicesAreChecked() {
        ToDoubleFunction<Design> stroke =
                design -> design.schedule().strokes().orElseThrow().get(0);
        assertThat(stroke.applyAsDouble(
                        check("ductility: 4}", "ductility: 4, rates: {device-ductility-direct: 0.0005}}")))
                .isEqualTo(stroke.applyAsDouble(check("rate: 0.002,", "rate: 0.0005,")));
        assertThat(stroke.applyAsDouble(check("count: 4", "count: 8", "criteria:", "criteria:\n  confidence: 0.9")))
                .isGreaterThan(stroke.applyAsDouble(check("count: 4", "count: 8")));
    }

    @Test
    void aBraceThatDoesNotSpanItsStoreyIsRefused() {
        String brace =
                "type: brb, area: 20 cm2, length: 6, angle_degrees: 30, elastic_modulus: 200 GPa, yield_stress: 250 MPa, stiffness_factor: 1, omega: 1, beta: 1, ry: 1";
        assertThat(Projects.faults(() -> check("type: custom, stiffness: 30000, yield_force: 180", brace)))
                .singleElement()
                .asString()
                .contains("rises 3 m, but storey 1 is 3.5 m high");
    }
}
