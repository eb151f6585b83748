package org.disipa.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.disipa.Fixtures;
import org.disipa.Projects;
import org.disipa.design.warnings.GravityWarnings;
import org.disipa.text.Message;
import org.disipa.text.Words;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What makes a pass easy on lines and in plans is warned of. Line A alone gives the storey a period of 0.5 s. */
class LineWarningsTest {
    private static final String SPRING = "storeys: [{stiffness: 16102.7, yield_drift: 0.005}]";

    private static final String PROJECT = """
            format: 1
            units: {force: kN, length: m}
            building:
              storeys: [{height: 4, weight: 1000}]
              lines: [{name: A, SPRING}]
            retrofit:
              device: {type: custom, stiffness: 0.2, yield_force: 0.001, ductility_capacity: 8}
              lines: {A: {layout: [0]}}
            site:
              hazard: {curves: [{type: power-law, k: 0.0001, r: 3}], unit: g}
              motions: {records: {file: a.txt, unit: m/s2, dt: 0.02}}
            criteria:
              rules: own.yaml
              service: {rate: 0.02, drift: 0.004}
              ultimate: {rate: 0.002, drift: 0.02, ductility: 4}
            """.replace("SPRING", SPRING);

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() {
        Projects.write(folder, "a.txt", Projects.record(0));
        Projects.write(folder, "own.yaml", """
                format: 1
                id: own
                title: Own
                rules:
                  - {id: drift, title: D, source: S, limit_state: ultimate, demand: ultimate.direct.drift, limit: 0.02}
                  - {id: strength, title: V, source: S, limit_state: ultimate, demand: 0.1 * storey.load, limit: storey.yield_shear}
                """);
    }

    private List<Problem> problems(String... edits) {
        return Projects.open(folder, Projects.edit(PROJECT, edits)).toCheck();
    }

    private String warnings(String... edits) {
        return text(Designer.check(problems(edits), Fixtures.WORKERS)
                .designs()
                .get(0)
                .warnings());
    }

    private static String text(List<Message> messages) {
        return messages.stream().map(new Words("en")::say).toList().toString();
    }

    /** At 2 Hz, Rayleigh's curve through 1 and 0.5 Hz gives (1·0.5/2 + 2)/(1 + 0.5) = 1.5 times the ratio. */
    @Test
    void dampingPeriodsThatMissTheFirstMode() {
        assertThat(warnings("building:", "building:\n  damping_periods: [2, 1]"))
                .contains("mode of 0.5 s", "gets 1.5 times");
        assertThat(warnings("building:", "building:\n  damping_periods: [0.5, 0.1]"))
                .doesNotContain("damping", "hardening", "peak strength");
    }

    /** The infill is eight times as stiff as line A until it falls, and √9 is 3. */
    @Test
    void anInfillThatHasFallen() {
        String infill =
                "}, {name: I, storeys: [{backbone: [{drift: 0.00001, shear: 5.153}, {drift: 0.0001, shear: 0}]}]";

        assertThat(warnings(SPRING, SPRING + infill))
                .contains("about 3 times the stated damping", "its peak strength: strength.");
    }

    @Test
    void hardeningThatIsHeldInABackbone() {
        assertThat(warnings("name: A,", "name: A, hysteresis: {law: peak-oriented, hardening: 0.4},"))
                .contains("keeps 0.4 of its stiffness");
    }

    @Test
    void aPlanWithNoAccidentalEccentricity() {
        assertThat(warnings(
                        "building:",
                        "building:\n  plan: {x: 6, y: 6, accidental_eccentricity: 0}",
                        "name: A,",
                        "name: B, along: x, at: 0, %s}, {name: C, along: x, at: 6, %s}, {name: A, along: y, at: 3,"
                                .formatted(SPRING, SPRING),
                        "{records: {file: a.txt, unit: m/s2, dt: 0.02}}",
                        "{simulate: {model: hazard, duration: 5, count: 2, seed: 1}}",
                        "{curves: [{type: power-law, k: 0.0001, r: 3}], unit: g}",
                        "{spectrum: {code: eurocode-8, ag: 0.1, ground: B}, unit: g, return_period: 475, slope: 3}"))
                .contains("accidental eccentricity is 0 of each side");
    }

    @Test
    void aPacksNoticeOnViscousDampers() {
        String[] pack = {
            "own.yaml",
            "ntc-2023-dampers\n  inputs: {ntc23.frame_share: 0.3, ntc23.stroke_factor: 1.2, ntc23.stroke_capacity: 0.1,"
                    + " ntc23.overstrength: 1.2, ntc23.connection_strength: 700}"
        };
        String viscous = "{layout: [1], device: {type: viscous, force: 1, velocity: 1, exponent: 1, stroke_capacity: 1,"
                + " force_capacity: 9}}";

        assertThat(warnings(pack)).doesNotContain("viscous dampers");
        assertThat(warnings(pack[0], pack[1], "{layout: [0]}", viscous)).contains("not checked with viscous dampers");
    }

    @Test
    void aFrameThatStopsBelowAnother() {
        String frames =
                "frame: &f {bays: [5], elastic_modulus: 20 GPa}, storeys: [&s {column: {area: 0.2, inertia: 0.002,"
                        + " yield_moment: 250}, beam: {inertia: 0.002, yield_moment: 200}}, *s]}, {name: P, frame: *f, storeys: [*s, null]";
        Problem problem = problems(
                        SPRING, frames, "weight: 1000}", "weight: 1000}, {height: 3, weight: 900}", "[0]", "[0, 0]")
                .get(0);

        assertThat(text(GravityWarnings.of(problem.retrofit(), Optional.empty())))
                .contains("stop below others: P.");
    }
}
