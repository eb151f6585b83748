package org.disipa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.disipa.Projects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checks of a concrete portal's members. Each column is the worked one of ConcreteMemberTest, with 800 kN on it. */
class MemberChecksTest {
    private static final String TIES =
            "ties: {area: 157.08 mm2, spacing: 0.2, yield_stress: 420 MPa}, splices: adequate";
    private static final String PORTAL = """
            format: 1
            units: {force: kN, length: m}
            building:
              frame: {bays: [6], elastic_modulus: 22 GPa, concrete_strength: 25 MPa, steel_yield: 420 MPa}
              hysteresis: {law: bilinear, hardening: 0.03}
              p_delta: true
              storeys:
                - height: 3
                  weight: 1600
                  beam_load: 30
                  column: {width: 0.4, depth: 0.4, cover: 0.06, steel_area: 9.42 cm2, inertia_factor: 0.5, TIES}
                  beam: {inertia: 0.004, yield_moment: {sagging: 200, hogging: 400}, shear_capacity: 300}
            retrofit:
              device: {type: custom, stiffness: 20000, yield_force: 100, hardening: 0.02, ductility_capacity: 10}
              brace: {area: 0.005, elastic_modulus: 200 GPa, capacity: 900}
              layout: [2]
            site:
              hazard: {curves: [{type: power-law, k: 0.00002, r: 3}], unit: g}
              motions: {records: [{file: a.txt, unit: m/s2, dt: 0.02}]}
            criteria:
              rules: frame-members
              service: {rate: 0.02, drift: 0.003}
              ultimate: {rate: 0.002, drift: 0.012, ductility: 4}
            """.replace("TIES", TIES);

    @TempDir
    Path folder;

    @BeforeEach
    void writeRecord() {
        Projects.write(folder, "a.txt", Projects.record(0));
    }

    private Run check(String... edits) {
        return Run.of("check", Projects.edit(PORTAL, edits), folder, "--json");
    }

    private static List<JsonNode> list(JsonNode results, String key) {
        return StreamSupport.stream(results.get(key).spliterator(), false).toList();
    }

    private static double of(JsonNode results, String id, String key) {
        return list(results, "checks").stream()
                .filter(check -> check.get("id").asText().equals(id))
                .findFirst()
                .orElseThrow()
                .get(key)
                .asDouble();
    }

    @Test
    void capacitiesComeFromTheSectionAndAreWorkedOut() throws IOException {
        Run run = check();
        JsonNode results = run.printed();
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(of(results, "column-shear", "limit")).isCloseTo(244.12e3, withinPercentage(0.01));
        assertThat(of(results, "beam-shear", "limit")).isEqualTo(300e3);
        assertThat(of(results, "beam-shear", "demand")).isBetween(90e3, 190e3);
        // The earthquake adds to the 800 kN at which b is 0.029749.
        assertThat(of(results, "hinge-rotation", "limit")).isBetween(0.4 * 0.029749, 0.5 * 0.029749);
        assertThat(of(results, "column-moment-relieved", "demand")).isPositive();
        assertThat(list(results, "strengthening")).isEmpty();
        assertThat(run.err())
                .contains("rotation of the beams’ hinges (storeys 1)")
                .doesNotContain("shear in columns");
        assertThat(String.join(" ", run.pages("report.pdf")))
                .contains("Sezen and Moehle", "life safety", "Factor for ductility");
    }

    @Test
    void theShearCapacityFollowsTheRotationDemand() throws IOException {
        JsonNode results = check(
                        "layout: [2]", "layout: [0]", "k: 0.00002", "k: 0.0001", "hardening: 0.03", "hardening: 0.2")
                .printed();
        assertThat(results.at("/members/hinge_rotations/0/0").asDouble()).isGreaterThan(0.005);
        assertThat(of(results, "column-shear", "limit")).isBetween(0.699 * 244.12e3, 0.99 * 244.12e3);
    }

    @Test
    void everyFailingMemberIsListedAndAgreesWithItsCheck() throws IOException {
        IntStream.range(1, 7).forEach(i -> Projects.write(folder, i + ".txt", Projects.record(i)));
        Run run = check(
                "splices: adequate", "shear_capacity: 10, rotation_capacity: 0.02",
                "records: [{file: a.txt", "records: [{file: '*.txt'",
                "rules: frame-members", "rules: frame-members\n  confidence: 0.9",
                "layout: [2]",
                        "layout: [2]\n  bounds: {lower: {stiffness: 0.8, strength: 0.8}, upper: {stiffness: 1.2, strength: 1.2}}");
        assertThat(run.exit()).as(run.err()).isEqualTo(1);
        JsonNode results = run.printed();
        List<JsonNode> needs = list(results, "strengthening");
        assertThat(needs)
                .extracting(need -> need.get("member").asText()
                        + need.get("position")
                        + need.get("check").asText())
                .containsExactly("column1column-shear", "column2column-shear");
        assertThat(needs.stream()
                        .mapToDouble(need -> need.get("factor").asDouble())
                        .max()
                        .orElseThrow())
                .isCloseTo(of(results, "column-shear", "utilisation"), withinPercentage(1e-9));
        assertThat(needs)
                .allSatisfy(need -> assertThat(need.get("needed").asDouble())
                        .isGreaterThanOrEqualTo(need.get("demand").asDouble())
                        .isCloseTo(10e3 * need.get("factor").asDouble(), withinPercentage(1e-9)));
        assertThat(Files.readAllLines(run.folder().resolve("strengthening.csv")))
                .hasSize(3);
        assertThat(run.pages("report.pdf").get(0)).contains("Members that need strengthening with this layout: 2");
    }

    @Test
    void aColumnWithoutTiesKeepsItsVerdictAndIsListed() throws IOException {
        String[] strong = {
            "layout: [2]", "layout: [30]", "capacity: 900", "capacity: 4500, shape: diagonal", "k: 0.00002", "k: 0.002"
        };
        assertThat(of(check(strong).printed(), "column-moment-relieved", "utilisation"))
                .isGreaterThan(1);
        Run old = Run.of("check", Projects.edit(Projects.edit(PORTAL, strong), ", " + TIES, ""), folder, "--json");
        assertThat(old.exit()).as(old.err()).isZero();
        assertThat(old.err()).contains("shear in columns (storeys 1)", "axial force with moment", "below 80 %");
    }

    /**
     * Two devices deliver 2 × 100 × 1.18 = 236 kN, and so 118 kN to a column. The beam's hinges add (200 + 400)/6 kN.
     */
    @ParameterizedTest
    @CsvSource({"chevron, 118e3, 118e3", "diagonal, 236e3, 0", "reverse-diagonal, 0, 236e3"})
    void theBaysColumnsAndFoundationsTakeTheCapacityForces(String shape, double left, double right) throws IOException {
        JsonNode results = check(
                        "brace: {", "brace: {shape: " + shape + ", ", "splices: adequate", "compression_capacity: 1000")
                .printed();
        assertThat(of(results, "bay-compression", "demand")).isCloseTo(1018e3, withinPercentage(1e-6));
        assertThat(list(results, "strengthening"))
                .filteredOn(need -> need.get("check").asText().equals("bay-compression"))
                .hasSize(2);
        assertThat(list(results, "foundations"))
                .extracting(base -> Math.rint(base.get("horizontal").asDouble()))
                .containsExactly(left, right);
        assertThat(results.at("/foundations/1/vertical").asDouble()).isCloseTo(118e3, withinPercentage(1e-6));
    }

    /** Line B's fullest bay has two of the three devices, each of which delivers 118 kN. */
    @Test
    void checksAndFoundationsNameTheirLines() throws IOException {
        String lines = """
                building:
                  p_delta: true
                  storeys: [{height: 3, weight: 1600}]
                  lines:
                    - {name: B, storeys: [{stiffness: 20000, yield_drift: 0.005}]}
                    - name: A
                      frame: &frame {bays: [6], elastic_modulus: 22 GPa}
                      storeys: [&storey {column: {area: 0.16, inertia: 0.001, yield_moment: 200, shear_capacity: 500}, beam: {inertia: 0.004, yield_moment: 300}}]
                    - name: C
                      frame: *frame
                      storeys: [{<<: *storey, column: [{area: 0.16, inertia: 0.001, yield_moment: 200}, {area: 0.16, inertia: 0.001, yield_moment: 200, shear_capacity: 1}]}]
                retrofit:
                  device: {type: custom, stiffness: 20000, yield_force: 100, hardening: 0.02, ductility_capacity: 10}
                  lines: {B: {layout: [3], bay_width: 4, braced_bays: 2}}
                """;
        Run run = check(PORTAL.substring(PORTAL.indexOf("building:"), PORTAL.indexOf("site:")), lines);
        JsonNode results = run.printed();
        assertThat(list(results, "strengthening"))
                .extracting(need -> need.get("line").asText() + need.get("position"))
                .containsExactly("C2");
        assertThat(run.err()).contains("shear in columns (storeys C/1)", "shear in beams (storeys A/1, C/1)");
        assertThat(list(results, "foundations")).singleElement().satisfies(base -> {
            assertThat(base.get("line").asText()).isEqualTo("B");
            assertThat(base.get("horizontal").asDouble()).isCloseTo(236e3, withinPercentage(1e-6));
            assertThat(base.get("vertical").asDouble()).isCloseTo(236e3 * 3 / 4, withinPercentage(1e-6));
        });
    }

    @Test
    void aWeakBeamIsFoundInEverySetOfHistories() throws IOException {
        Run run = check(
                "shear_capacity: 300",
                "shear_capacity: 80",
                "sagging: 200",
                "sagging: 60",
                "rules: frame-members",
                "rules: asce-7\n  inputs: {asce.risk_category: 2, asce.sa_mce: 0.3, asce.sa_design: 0.2, asce.collapse_drift: 0.1}");
        assertThat(list(run.printed(), "checks"))
                .filteredOn(check -> check.get("verdict").asText().equals("fail"))
                .extracting(check -> check.get("id").asText())
                .contains("beam-shear", "beam-shear@asce.mce", "beam-shear@asce.design", "asce-collapse-given-mce");
        assertThat(run.err()).contains("inside a beam’s span");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "157.08 mm2 | 157.08 cm2 | column.ties.area",
                "157.08 mm2 | 1.57 mm2 | column.ties.area",
                "spacing: 0.2 | spacing: 200 | column.ties.spacing",
                "yield_stress: 420 MPa | yield_stress: 420 | column.ties.yield_stress",
                "splices: adequate | splices: good | column.splices",
                "splices: adequate | shear_capacity: 244 tonf | more than the section itself can take",
                "splices: adequate | top_steel: 9 cm2 | column.top_steel",
                "shear_capacity: 300 | shear_capacity: 300000 | yields both ends",
                "bays: [6] | performance: safe, bays: [6] | frame.performance",
                "inertia: 0.004, yield_moment: {sagging: 200, hogging: 400} | width: 0.3, depth: 0.6, cover: 0.05, inertia_factor: 0.5, top_steel: 9 cm2 | beam.bottom_steel",
                "inertia: 0.004, yield_moment: {sagging: 200, hogging: 400} | width: 0.3, depth: 0.6, cover: 0.05, inertia_factor: 0.5, top_steel: 9 cm2, bottom_steel: 9 cm2, steel_area: 9 cm2 | would be ignored"
            })
    void badInputIsLocated(String from, String to, String expected) {
        Run run = check(from, to);
        assertThat(run.exit()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).contains(expected);
    }

    @Test
    void tiesNeedAFrameThatCarriesItsWeight() {
        assertThat(check("p_delta: true", "p_delta: false", "beam_load: 30", "").err())
                .contains("carry no weight");
    }
}
