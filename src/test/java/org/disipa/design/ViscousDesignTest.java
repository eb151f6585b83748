package org.disipa.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.disipa.Fixtures;
import org.disipa.Projects;
import org.disipa.design.sizing.AddedDamping;
import org.disipa.rules.Check;
import org.disipa.rules.Rule;
import org.disipa.structure.Building;
import org.disipa.structure.Mode;
import org.disipa.structure.Modes;
import org.disipa.structure.Storey;
import org.disipa.structure.ViscousDamper;
import org.disipa.units.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ViscousDesignTest {
    private static final String DAMPED = Projects.small(
            "{type: custom, stiffness: 30000, yield_force: 180, hardening: 0.02, ductility_capacity: 8}",
            "{type: viscous, force: 400, velocity: 0.5 m/s, exponent: 0.5, stiffness: 60000, angle_degrees: 30, stroke_capacity: 0.1, force_capacity: 900}",
            "simulate: {model: sct-1985, count: 4, seed: 1}",
            "records: [{file: a.txt, unit: m/s2, dt: 0.02}]",
            "k: 0.0001",
            "k: 0.00002");

    @TempDir
    Path folder;

    private Problem problem(String project, boolean sizing) {
        Projects.write(folder, "a.txt", Projects.record(0));
        return Projects.open(folder, project).problems(sizing, Optional.empty()).get(0);
    }

    private Assessment assessed(String... changes) {
        return Recheck.asStated(List.of(problem(Projects.edit(DAMPED, changes), false)), Fixtures.WORKERS)
                .get(0);
    }

    private static Check check(Assessment assessment, String id) {
        return assessment.checks().stream()
                .filter(each -> each.rule().id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theDirectChecksStandInPlaceOfTheEstimates() {
        Assessment assessment = assessed("criteria:", "criteria:\n  rules: uafr-dual-level");
        assertThat(assessment.notApplicable())
                .extracting(Rule::id)
                .containsExactly("service-drift", "yield-displacement", "ultimate-drift", "device-ductility");
        assertThat(assessment.checks())
                .extracting(each -> each.rule().id())
                .containsExactlyInAnyOrder(
                        "drift@service", "drift@ultimate", "damper-stroke@ultimate", "damper-force@ultimate");
        assertThat(check(assessment, "damper-stroke@ultimate").demand())
                .isCloseTo(
                        Series.generate(
                                                3,
                                                i -> assessment
                                                                .analysis()
                                                                .storeyDrifts(LimitState.ULTIMATE)
                                                                .orElseThrow()
                                                                .get(i)
                                                        * assessment.retrofit().height(i))
                                        .max()
                                * Math.cos(Math.PI / 6),
                        withinPercentage(1e-6));
    }

    @Test
    void theEngineersFactorsAndAFloorsAccelerationCanFailALayout() {
        Assessment plain = assessed();
        Assessment strict = assessed(
                "force_capacity: 900",
                "force_capacity: 900, force_factor: 5, stroke_factor: 2",
                "drift: 0.003",
                "drift: 0.003, floor_acceleration: 0.02 g");
        assertThat(plain.passed()).isTrue();
        assertThat(check(strict, "damper-force@ultimate").utilisation())
                .isCloseTo(5 * check(plain, "damper-force@ultimate").utilisation(), withinPercentage(1e-6));
        assertThat(check(strict, "damper-stroke@ultimate").limit()).isEqualTo(0.05);
        assertThat(check(strict, "floor-acceleration@service").passed()).isFalse();
    }

    /** The three factors are published ones, and the sum is the closed form of the first mode's added damping. */
    @Test
    void theFirstLayoutAddsTheDampingThatWasAskedFor() {
        assertThat(Series.of(0.3, 0.5, 1).map(ViscousDamper::cycleFactor).toArray())
                .containsExactly(new double[] {3.6746, 3.4961, Math.PI}, within(1e-4));
        Problem problem = problem(DAMPED, true);
        Building building = problem.retrofit().building();
        Mode first = Modes.of(problem.retrofit()).get(0);
        AddedDamping added = AddedDamping.of(
                building, first, problem.criteria(), state -> state == LimitState.ULTIMATE ? 0.03 : 0.003);
        ViscousDamper damper = problem.retrofit().viscous(0).orElseThrow();
        Series shares = first.shape().differences();
        double dissipated = Series.generate(
                        3,
                        i -> 3.4961
                                * added.dampers(building, i, damper, 1)
                                * 400e3
                                / Math.sqrt(0.5)
                                * Math.pow(shares.get(i) * Math.cos(Math.PI / 6), 1.5))
                .sum();
        double modalMass = building.each(Storey::mass).dot(first.shape().map(each -> each * each));
        assertThat(dissipated
                        / (2 * Math.PI * Math.sqrt(added.amplitude()) * Math.pow(first.frequency(), 1.5) * modalMass))
                .isCloseTo(0.05 * (2 * 2 - 1), withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "exponent: 0.5 | exponent: 0.1 | device.exponent",
                "stroke_capacity: 0.1 | stroke_capacity: 75 | device.stroke_capacity",
                "drift: 0.003 | drift: 0.003, floor_acceleration: 0.3 | service.floor_acceleration",
                "criteria: | 'given: {service: {fc: 1}}\\ncriteria:' | given"
            })
    void badInput(String from, String to, String place) {
        assertThat(Projects.faults(() -> problem(Projects.edit(DAMPED, from, to.replace("\\n", "\n")), false)))
                .singleElement()
                .asString()
                .contains(place + ": ");
    }
}
