package org.disipa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.disipa.Fixtures;
import org.disipa.Projects;
import org.disipa.dynamics.ElasticResponse;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A small plane frame, through the commands. */
class FramesTest {
    static final String FRAME = """
            format: 1
            units: {force: kN, length: m}
            building:
              frame: {bays: [6, 4], elastic_modulus: 22 GPa}
              hysteresis: {law: bilinear, hardening: 0.03}
              p_delta: true
              storeys:
                - height: 3.5
                  weight: 9000
                  column: &column {area: 1, inertia: 0.02, yield_moment: 1500, compression_capacity: 15000, tension_capacity: 900, rotation_capacity: 0.02}
                  beam: &beam {inertia: 0.03, yield_moment: 1400, rotation_capacity: 0.02}
                - {height: 3, weight: 7000, column: [*column, *column, *column], beam: *beam}
            retrofit:
              device: {type: custom, stiffness: 150000, yield_force: 900, hardening: 0.02, ductility_capacity: 10}
              bay: 1
              brace: {area: 0.05, elastic_modulus: 200 GPa, capacity: 9000}
              layout: [4, 2]
              max_per_storey: 6
            site:
              hazard: {curves: [{type: power-law, k: 0.00005, r: 3}], unit: g}
              motions: {records: {file: a.txt, unit: m/s2, dt: 0.02}}
            criteria:
              service: {rate: 0.02, drift: 0.003}
              ultimate: {rate: 0.002, drift: 0.012, ductility: 4}
            reliability: {structures: 20, variation: {strength: 0.1}}
            respond: {record: {file: a.txt, unit: m/s2, dt: 0.02}}
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeRecord() {
        Projects.write(folder, "a.txt", Projects.record(0));
    }

    private Run run(String command, String... edits) {
        return Run.of(command, Projects.edit(FRAME, edits), folder, "--json");
    }

    /**
     * One device delivers 900 × 1.18 = 1062 kN, so the storeys have 4248 and 2124 kN, and the 6 m bay's columns take
     * (4248 × 3.5 + 2124 × 3)/6 = 3540 kN. They carry 0.3 and 0.5 of the 16 000 kN above.
     */
    @Test
    void bracesAndTheirColumnsAreCheckedAtTheCapacityDesignForces() throws IOException {
        Map<String, JsonNode> checks = checks(run("check", "capacity: 9000", "capacity: 3200"));

        assertThat(checks.get("brace-force").get("verdict").asText()).isEqualTo("pass");
        assertThat(checks.get("brace-capacity-design").get("utilisation").asDouble())
                .isCloseTo(4248 * Math.hypot(3, 3.5) / 6 / 3200, withinPercentage(1e-6))
                .isGreaterThan(1);
        assertThat(checks.get("bay-compression").get("demand").asDouble())
                .isCloseTo((3540 + 8000) * 1e3, withinPercentage(1e-6));
        assertThat(checks.get("bay-tension").get("demand").asDouble()).isZero();
        // More devices lift the lighter column.
        assertThat(checks(run("check", "[4, 2]", "[6, 6]"))
                        .get("bay-tension")
                        .get("demand")
                        .asDouble())
                .isCloseTo((6 * 1062 * 6.5 / 6 - 4800) * 1e3, withinPercentage(1e-6));
    }

    /** The bars' E·A is 1e7 kN, and the columns' is 2.2e7 kN. */
    @Test
    void aCapacityThatNoMaterialHasIsWarnedOf() {
        assertThat(run("check", "capacity: 9000", "capacity: 51000").err()).contains("axial strain of over 0.5 %");
        assertThat(run("check", "capacity: 15000", "capacity: 111000").err()).contains("axial strain of over 0.5 %");
        assertThat(run("check", "capacity: 9000", "capacity: 49000", "capacity: 15000", "capacity: 109000")
                        .err())
                .doesNotContain("axial strain");
    }

    @Test
    void membersAreCheckedAtACodesOwnRateAndIntensity() throws IOException {
        Map<String, JsonNode> checks = checks(
                run(
                        "check",
                        "rotation_capacity: 0.02",
                        "rotation_capacity: 0.002",
                        "ductility_capacity: 10",
                        "ductility_capacity: 100",
                        "criteria:",
                        "criteria:\n  rules: asce-7\n  inputs: {asce.risk_category: 2, asce.sa_mce: 0.8, asce.sa_design: 0.2, asce.collapse_drift: 0.1}"));

        assertThat(checks.values())
                .filteredOn(check -> check.get("verdict").asText().equals("fail"))
                .extracting(check -> check.get("id").asText())
                .contains(
                        "asce-collapse-given-mce",
                        "asce-collapse-in-50-years",
                        "hinge-rotation@ultimate",
                        "hinge-rotation@asce.mce");
        assertThat(checks).containsKeys("column-compression@asce.design", "brace-force@ultimate");
    }

    private static Map<String, JsonNode> checks(Run run) throws IOException {
        Map<String, JsonNode> checks = new LinkedHashMap<>();
        run.printed().get("checks").forEach(check -> checks.put(check.get("id").asText(), check));
        return checks;
    }

    @Test
    void aDesignIsConfirmedOnTheFrameAndVerifies() throws IOException {
        Run designed = run("design");
        JsonNode results = designed.printed();
        assertThat(designed.exit()).isZero();
        assertThat(results.get("iterations"))
                .anyMatch(trial -> trial.get("stage").asText().equals("frame")
                        && trial.get("verdict").asText().equals("pass")
                        && trial.get("layout").equals(results.at("/retrofit/layout")));
        assertThat(results.get("iterations"))
                .filteredOn(trial -> trial.get("stage").asText().equals("frame"))
                .hasSizeLessThan(10);
        assertThat(results.get("checks").findValuesAsText("id"))
                .contains("column-compression", "column-tension", "hinge-rotation", "brace-force");
        // The middle column carries half of the weight before any earthquake.
        assertThat(results.at("/members/column_compression/0/1").asDouble()).isBetween(8e6, 15e6);
        assertThat(String.join(" ", designed.pages("report.pdf")))
                .contains("The frame’s members", "Trials on the frame", "No single device");
        assertThat(Run.of("verify", designed.folder().resolve("report.pdf"), folder.resolve("verified"))
                        .exit())
                .isZero();
    }

    /** With one motion whose response rises, the demand at a rate is the response at the intensity that has that rate. */
    @Test
    void aMembersDemandIsItsPeakAtTheTargetIntensity() throws IOException {
        JsonNode checked = run("check").printed();
        double scale = Math.cbrt(0.00005 / 0.002)
                / ElasticResponse.sa(
                        Fixtures.strongPhase(0), checked.at("/periods/0").asDouble(), 0.05);
        JsonNode peak = run("respond", "respond: {", "respond: {scale: " + scale + ", ")
                .printed()
                .get("peak");
        for (String key : List.of("/column_compression/0/1", "/brace_forces/0")) {
            assertThat(checked.at("/members" + key).asDouble())
                    .isCloseTo(peak.at(key).asDouble(), withinPercentage(1));
        }
    }

    @Test
    void bracesThatOverloadAColumnStopTheDesignAndSaySo() throws IOException {
        Run run = run("design", "compression_capacity: 15000", "compression_capacity: 7500");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.printed().get("obstacle").toString()).contains("overloads", "bay-compression", "\"storey\":1");
    }

    @Test
    void aMemberWithoutACapacityIsSaidToBeUnchecked() {
        assertThat(run("check", ", capacity: 9000", "").err())
                .contains("not checked")
                .contains("force in braces");
    }

    @Test
    void reliabilityAgreesWithTheCheckOnSoil() throws IOException {
        String[] soil = {
            "p_delta: true",
            "p_delta: true\n  soil: {sway_stiffness: 3e6, rocking_stiffness: 1e8, sway_damping: 3e4 kN*s/m, rocking_damping: 2e5 kN*m*s}"
        };
        JsonNode checked = run("check", soil).printed();
        assertThat(checked.at("/periods/0").asDouble())
                .isGreaterThan(1.1 * run("respond").printed().at("/periods/0").asDouble());
        assertThat(run("reliability", soil)
                        .printed()
                        .at("/reliability/service/rate")
                        .asDouble())
                .isCloseTo(checked.at("/reliability/service/rate").asDouble(), withinPercentage(1));
    }

    /** A period goes as 1/√E. */
    @Test
    void concreteSectionsAtNominalAndMeanProperties() throws IOException {
        String[] concrete = {
            "22 GPa}",
            "22 GPa, concrete_strength: 25 MPa, steel_yield: 420 MPa, materials: nominal, mean: {elastic_modulus: 26.62 GPa, concrete_strength: 30 MPa, steel_yield: 460 MPa}}",
            "area: 1, inertia: 0.02, yield_moment: 1500",
            "width: 1, depth: 1, cover: 5 cm, steel_area: 50 cm2, inertia_factor: 0.24",
            "p_delta: true",
            "p_delta: false",
            ", compression_capacity: 15000",
            "",
            "layout: [4, 2]",
            "layout: [0, 0]"
        };
        double nominal = run("respond", concrete).printed().at("/periods/0").asDouble();
        assertThat(run("respond", Arrays.copyOfRange(concrete, 4, concrete.length))
                        .printed()
                        .at("/periods/0")
                        .asDouble())
                .isCloseTo(nominal, withinPercentage(1e-9));
        concrete[1] = concrete[1].replace("nominal", "mean");
        assertThat(run("respond", concrete).printed().at("/periods/0").asDouble())
                .isCloseTo(nominal / 1.1, withinPercentage(1e-9));
    }

    @Test
    void aCapacityBeyondWhatTheModelItselfAllowsIsRefused() {
        assertThat(run(
                                "check",
                                "22 GPa}",
                                "22 GPa, concrete_strength: 25 MPa, steel_yield: 420 MPa}",
                                "area: 1, inertia: 0.02, yield_moment: 1500",
                                "width: 1, depth: 1, cover: 5 cm, steel_area: 50 cm2, inertia_factor: 0.5",
                                "15000,",
                                "15000 tonf,")
                        .err())
                .contains("more than the section itself can take, 25450 kN");
        assertThat(run(
                                "check",
                                "law: bilinear",
                                "law: campos-esteva",
                                "rotation_capacity: 0.02",
                                "rotation_capacity: 0.02, failure_rotation: 0.01")
                        .err())
                .contains("more than the failure_rotation");
    }

    @Test
    void anAuditChecksTheMembersUnderAnyPack() {
        Path project = Projects.write(folder, "weak.yaml", Projects.edit(FRAME, "capacity: 9000}", "capacity: 900}"));
        Path pack = Projects.write(
                folder,
                "pack.yaml",
                "{format: 1, id: city, title: City, extends: uafr-verified, targets: {service: {rate: 0.02, drift: 0.01}, ultimate: {rate: 0.002, drift: 0.03, ductility: 8}}}");
        Run run = Run.of("audit", project, folder.resolve("audited"), "--rules", pack.toString(), "--json");
        assertThat(run.exit()).as(run.err()).isEqualTo(1);
        assertThat(run.out()).contains("brace-capacity-design");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "column: [*column, *column, *column] | column: {area: 1, inertia: 0.00002, yield_moment: 50} | torey 2",
                "yield_moment: 1400 | yield_moment: 1400 N*m | Gravity alone yields a hinge in storey",
                "column: [*column, *column, *column] | column: [*column, *column] | storeys[2].column: The list has 2 sections",
                "bay: 1 | bay: 3 | retrofit.bay",
                "p_delta: true | p_delta: false | carry no weight",
                "law: bilinear | law: campos-esteva | failure_rotation",
                "law: bilinear | law: bouc-wen | campos-esteva",
                "bays: [6, 4] | bays: [] | building.frame.bays",
                "weight: 7000, | weight: 7000, stiffness: 5, | storeys[2].stiffness",
                "max_per_storey: 6 | bay_width: 6 | state bay",
                "area: 1, inertia: 0.02, yield_moment: 1500 | width: 1, depth: 1, cover: 0.05, steel_area: 0.005 | inertia_factor"
            })
    void badInputIsLocated(String from, String to, String expected) {
        Run run = run("check", from, to);
        assertThat(run.exit()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).contains(expected);
    }
}
