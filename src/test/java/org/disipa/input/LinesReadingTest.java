package org.disipa.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.disipa.Buildings;
import org.disipa.Projects;
import org.disipa.design.Problem;
import org.disipa.structure.Retrofit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinesReadingTest {
    private static final String FRAME = "frame: {bays: [6], elastic_modulus: 22 GPa}, storeys: [&s {beam_load: 30, "
            + "column: {area: 0.3, inertia: 0.006, yield_moment: 500}, beam: {inertia: 0.004, yield_moment: {sagging: 200, hogging: 300}}}, *s]";

    private static final String FRAMED = Projects.edit(
            Buildings.BLOCK,
            "storeys: [{stiffness: 30000, yield_drift: 0.005}, {stiffness: 30000, yield_drift: 0.005}]",
            FRAME);

    private static final String PLAN = Projects.edit(
            Buildings.BLOCK,
            "p_delta: true",
            "plan: {x: 12, y: 9}",
            "count: 2,",
            "along: x, at: 0,",
            "- {name: infill,",
            "- {name: B, along: y, at: 0, storeys: [&k {stiffness: 9000, yield_drift: 0.005}, *k]}\n    - {name: C, along: y, at: 12, storeys: [*k, *k]}\n    - {name: infill, along: x, at: 9,");

    @TempDir
    Path folder;

    private List<String> faults(String project) {
        return Projects.faults(() -> Projects.open(folder, project).problems(false, Optional.empty()));
    }

    private void assertOneFault(String project, String from, String to, String place, String words) {
        assertThat(faults(Projects.edit(project, from, to)))
                .singleElement()
                .asString()
                .contains(place + ": ", words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "name: infill | name: A.1 | lines[2].name | Give each line its own",
                "name: infill | name: infill, at: 3 | lines[2].at | building.plan",
                "name: infill | name: infill, weight_share: 0.2 | lines[2].weight_share | Only a frame",
                "name: infill | name: infill, hysteresis: {law: bilinear} | lines[2].hysteresis.law | peak-oriented",
                "[null, {backbone | [{backbone | lines[2].storeys | has 1 storeys and the building has 2",
                "[{stiffness: 30000, yield_drift: 0.005}, | [null, | building.lines | No line holds storey 1",
                "drift: 0.01, | drift: 0.002, | backbone[2].drift | must rise",
                "shear: 250 | shear: 9000 | backbone[2] | 2.25 times as steep",
                "shear: 250 | shear: -1 | backbone[2].shear | -1",
                ", {drift: 0.01, shear: 250} | '' | storeys[2].backbone | 2 to 5 points",
                "{backbone | {stiffness: 5, backbone | storeys[2].stiffness | already gives",
                "{A.1: { | {B.7: { | retrofit.lines.B.7 | A.1",
                "[4, 1]} | [4, 1], fewest: false} | A.1.fewest | whole building",
                "lines: {A.1: {layout: [4, 1]}} | layout: [4, 1] | retrofit.lines | A.1, infill",
                "p_delta: true | damping_periods: [1] | damping_periods | two periods"
            })
    void badLines(String from, String to, String place, String words) {
        assertOneFault(Buildings.BLOCK, from, to, place, words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "count: 2 | count: 2, weight_share: 0.6 | building.lines | 1.2 times",
                "[&s { | [null, &s { | lines[1].storeys[1] | stands on the base",
                "beam_load: 30 | beam_load: 220 | beam_load | carries only 1200 kN",
                "type: custom, stiffness: 30000, yield_force: 180 | type: brb, area: 9 cm2, length: 5, angle_degrees: 43.5, elastic_modulus: 200 GPa, yield_stress: 250 MPa, stiffness_factor: 1, omega: 1.3, beta: 1.1, ry: 1.1 | retrofit.device | 6 m wide"
            })
    void badFrames(String from, String to, String place, String words) {
        assertThat(faults(Projects.edit(FRAMED, from, to)))
                .anySatisfy(fault -> assertThat(fault).contains(place + ": ", words));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "at: 12 | at: 13 | lines[3].at | outside the plan",
                "at: 12 | at: 0 | building.lines | storey 1 all pass through one point",
                "along: x, at: 0 | along: y, at: 6 | building.lines | storey 1 along x",
                "weight: 2400 | weight: 2400, centre: [6, 10] | centre[2] | outside the plan",
                "weight: 2400 | weight: 2400, rotational_inertia: 4500000 | rotational_inertia | Check its unit",
                "plan: {x: 12, y: 9} | 'plan: {x: 12, y: 9}\\n  soil: {sway_stiffness: 1e5, rocking_stiffness: 1e7, sway_damping: 0, rocking_damping: 0}' | building.soil | cannot be used with a plan"
            })
    void badPlans(String from, String to, String place, String words) {
        assertOneFault(PLAN, from, to.replace("\\n", "\n"), place, words);
    }

    @Test
    void aLineInheritsWhatItDoesNotState() {
        Problem problem = Projects.open(
                        folder,
                        Projects.edit(
                                Buildings.BLOCK,
                                "lines: {A.1: {layout: [4, 1]}}",
                                "layout: [0, 3]\n  bay_width: 5\n  lines: {A.1: {layout: [4, 1], bounds: {lower: {strength: 0.8}, upper: {strength: 1.5}}}, infill: null}"))
                .problems(false, Optional.empty())
                .get(0);
        Retrofit upper = problem.retrofit().with(problem.hardware().bounds().get(2));
        assertThat(upper.layout()).containsExactly(8, 5);
        assertThat(upper.unit(0).yieldForce()).isCloseTo(1.5 * 180e3, withinPercentage(1e-9));
        assertThat(upper.unit(3).yieldForce()).isCloseTo(180e3, withinPercentage(1e-9));
        assertThat(upper.stiffnesses().toArray())
                .containsExactly(new double[] {6e7 + 8 * 3e7, 6e7 + 900e3 / 0.006 + 5 * 3e7}, within(1.0));
        double hardened = 180e3 * (1 + 0.02 * 7);
        assertThat(problem.hardware().columnForces(upper).orElseThrow().get(2))
                .isCloseTo(3 * hardened * 3 / 5, withinPercentage(1e-9));
    }

    @Test
    void parallelFramesShareTheWeightUnlessTheySayOtherwise() {
        assertThat(Projects.open(folder, FRAMED)
                        .problems(false, Optional.empty())
                        .get(0)
                        .retrofit()
                        .building()
                        .lines()
                        .get(0)
                        .frame()
                        .orElseThrow()
                        .gravity()
                        .share())
                .isEqualTo(0.5);
    }
}
