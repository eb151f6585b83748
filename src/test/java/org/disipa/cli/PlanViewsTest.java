package org.disipa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.disipa.Projects;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The outputs for a building of one storey, whose stiff lines are at y = 10 m and at x = 0. */
class PlanViewsTest {
    private static final String NAME = "=<b>{0}&.";

    private static final String PLAN = """
            format: 1
            units: {force: kN, length: m}
            building:
              plan: {x: 20, y: 10}
              hysteresis: {law: bilinear, hardening: 0.03}
              storeys: [{height: 4, weight: 9000}]
              lines:
                - {name: S, along: x, at: 0, storeys: [{stiffness: 11000, yield_drift: 0.005}]}
                - {name: N, along: x, at: 10, storeys: [{stiffness: 33000, yield_drift: 0.005}]}
                - {name: W, along: y, at: 0, count: 2, storeys: [{stiffness: 28000, yield_drift: 0.005}]}
                - {name: "=<b>{0}&.", along: y, at: 15, storeys: [{stiffness: 14000, yield_drift: 0.005}]}
            retrofit:
              device: {type: custom, stiffness: 5500, yield_force: 40, hardening: 0.02, ductility_capacity: 10}
              lines: {S: {layout: [2]}, "=<b>{0}&.": {layout: [4]}}
            site:
              hazard: {curves: [{type: power-law, k: 0.00002, r: 3}], unit: g}
              motions:
                records: [&pair {x: {file: a.txt, unit: m/s2, dt: 0.02}, y: {file: b.txt, unit: m/s2, dt: 0.02}}]
            criteria:
              rules: [uafr-verified, ntc-2004]
              service: {rate: 0.02, drift: 0.003}
              ultimate: {rate: 0.002, drift: 0.012, ductility: 4}
              inputs: {ntc04.ts: 2, ntc04.q: 2, ntc04.importance: 1, ntc04.service_limit: 0.004, ntc04.collapse_limit: 0.02}
            respond: {record: *pair}
            """;

    @TempDir
    static Path folder;

    private static Run check;
    private static JsonNode results;
    private static String report;

    @BeforeAll
    static void check() throws IOException {
        Projects.write(folder, "a.txt", Projects.record(0));
        Projects.write(folder, "b.txt", Projects.record(1));
        check = Run.of("check", PLAN, folder, "--json");
        results = check.printed();
        report = String.join(" ", check.pages("report.pdf"));
    }

    private static List<String[]> rows(Run run, String table) throws IOException {
        return Files.readAllLines(run.folder().resolve(table + ".csv")).stream()
                .skip(1)
                .map(row -> row.split(",", -1))
                .toList();
    }

    private static JsonNode rule(String id) {
        return results.path("checks")
                .valueStream()
                .filter(each -> each.path("id").asText().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** Before, x = 14 × 15/70 and y = 33 × 10/44. After, x = 36 × 15/92 and y = 33 × 10/55. */
    @Test
    void theCentresOfRigidityAreTheLinesWeightedMean() {
        JsonNode floor = results.at("/plan/floors/0");
        assertThat(floor.at("/bare_centre_of_rigidity/0").asDouble()).isCloseTo(3, within(1e-9));
        assertThat(floor.at("/bare_centre_of_rigidity/1").asDouble()).isCloseTo(7.5, within(1e-9));
        assertThat(floor.at("/centre_of_rigidity/0").asDouble()).isCloseTo(36 * 15 / 92.0, within(1e-9));
        assertThat(floor.at("/centre_of_rigidity/1").asDouble()).isCloseTo(6, within(1e-9));
        assertThat(report).contains("(10.00, 5.00) (3.00, 7.50) (5.87, 6.00) (7.00, -2.50) (4.13, -1.00)");
    }

    /** Along x, α = 11/44, and along y it is 22/70. Both together would give 33/114 = 0.289, on 114 000 kN/m. */
    @Test
    void stiffnessesAndRatiosGoByDirection() throws IOException {
        assertThat(results.at("/plan/x/retrofit/alpha").asDouble()).isCloseTo(0.25, within(1e-9));
        assertThat(results.at("/plan/y/retrofit/alpha").asDouble()).isCloseTo(22 / 70.0, within(1e-9));
        assertThat(results.at("/iterations/0/y/alpha").asDouble()).isCloseTo(22 / 70.0, within(1e-9));
        assertThat(results.at("/iterations/0").has("alpha")).isFalse();
        assertThat(rows(check, "storeys"))
                .map(row -> row[12] + " " + Math.round(Double.parseDouble(row[3])))
                .containsExactly("x 44000000", "y 70000000");
        assertThat(rows(check, "iterations")).map(row -> row[2].substring(0, 4)).containsExactly("0.25", "0.31");
        assertThat(report)
                .contains(
                        "Along x there are 2, with a stiffness ratio α = 0.25",
                        "Along y there are 4, with a stiffness ratio α = 0.314",
                        "44000 880 0.005 70000 1400")
                .doesNotContain("114000", "α = 0.289");
    }

    @Test
    void theCornerFarthestFromTheStiffLinesHasTheLongestPeriod() {
        JsonNode longest = results.at("/plan/corners")
                .valueStream()
                .max(Comparator.comparingDouble(
                        each -> each.at("/bare/scaling_period").asDouble()))
                .orElseThrow();
        assertThat(longest.path("corner").asInt()).isEqualTo(4);
        assertThat(longest.path("shift").toString()).isEqualTo("[1.0,-0.5]");
    }

    @Test
    void aCheckNamesTheCornerAndTheDirectionThatMakeADifference() {
        JsonNode direct = rule("ultimate-drift-direct");
        JsonNode worst = results.at("/plan/corners")
                .valueStream()
                .max(Comparator.comparingDouble(
                        each -> each.at("/ultimate/drift").asDouble()))
                .orElseThrow();
        assertThat(direct.path("corner")).isEqualTo(worst.path("corner"));
        assertThat(direct.path("demand")).isEqualTo(worst.at("/ultimate/drift"));
        assertThat(direct.path("along").isNull()).isTrue();
        assertThat(rule("ntc04-motions").path("corner").isNull()).isTrue();
        // The edge at x = 20 m stands 5 m beyond the last line, so the twist moves it most.
        assertThat(rule("ntc04-collapse-drift").path("along").asText()).isEqualTo("y");
        assertThat(report)
                .contains(
                        "Governing direction: y.",
                        "It covers both directions.",
                        "(CQC)",
                        "Governing corner of the accidental eccentricity: " + worst.path("corner"))
                .doesNotContain("Governing properties");
    }

    @Test
    void eachEdgeHasItsLargestDemandOverTheCorners() throws IOException {
        List<Double> corners = rows(check, "plan-drifts").stream()
                .filter(row -> row[0].equals("ultimate")
                        && row[1].equals("after")
                        && row[3].equals("edge")
                        && row[6].equals("20.0"))
                .map(row -> Double.parseDouble(row[8]))
                .toList();
        assertThat(corners).hasSize(4).doesNotHaveDuplicates();
        assertThat(results.at("/plan/ultimate/edges/3/storey_drifts/0").asDouble())
                .isEqualTo(corners.stream().reduce(0.0, Math::max));
    }

    @Test
    void theModesHoldAllTheMassAndOneFloorsTwist() {
        for (String share : List.of("mass_x", "mass_y", "twist")) {
            assertThat(results.at("/plan/modes")
                            .valueStream()
                            .mapToDouble(mode -> mode.path(share).asDouble())
                            .sum())
                    .isCloseTo(1, within(1e-9));
        }
    }

    @Test
    void aLinesNameStaysText() throws IOException {
        assertThat(report).contains("Line " + NAME);
        assertThat(results.at("/plan/service/lines").has(NAME)).isTrue();
        assertThat(rows(check, "plan-drifts"))
                .map(row -> row[4])
                .contains("'" + NAME)
                .doesNotContain(NAME);
    }

    @Test
    void aHistoryGivesTheRoofsThreeMovementsAndEveryLineAndEdge() throws IOException {
        Run run = Run.of("respond", folder.resolve("project.yaml"), folder.resolve("respond"), "--json");
        JsonNode peak = run.printed().path("peak");
        List<String> keys = List.of("roof_x", "roof_y", "roof_rotation");
        for (int k = 0; k < keys.size(); k++) {
            int column = k + 1;
            double largest = rows(run, "respond").stream()
                    .mapToDouble(row -> Math.abs(Double.parseDouble(row[column])))
                    .max()
                    .orElseThrow();
            assertThat(largest / peak.path(keys.get(k)).asDouble()).isCloseTo(1, within(0.02));
        }
        assertThat(peak.at("/edges/1/storey_drifts")).isEqualTo(peak.at("/lines/N/storey_drifts"));
        assertThat(peak.at("/edges/2/storey_drifts")).isEqualTo(peak.at("/lines/W/storey_drifts"));
        assertThat(rows(run, "respond-lines"))
                .map(row -> row[0] + row[2] + row[3])
                .containsExactly(
                        "edgex0.0",
                        "linex0.0",
                        "edgex10.0",
                        "linex10.0",
                        "edgey0.0",
                        "liney0.0",
                        "liney15.0",
                        "edgey20.0");
        assertThat(String.join(" ", run.pages("respond.pdf")))
                .contains("Rotation of the roof", "Plan of storey 1.")
                .doesNotContain("114000");
    }
}
