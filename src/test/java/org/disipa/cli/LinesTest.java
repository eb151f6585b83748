package org.disipa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.disipa.Buildings;
import org.disipa.Fixtures;
import org.disipa.Projects;
import org.disipa.dynamics.ElasticResponse;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinesTest {
    private static final String BLOCK = Projects.edit(
            Buildings.BLOCK,
            "simulate: {model: sct-1985, count: 4, seed: 1}",
            "records: [{file: a.txt, unit: m/s2, dt: 0.02}]",
            "k: 0.0001",
            "k: 0.00002");

    @TempDir
    Path folder;

    @BeforeEach
    void writeRecord() {
        Projects.write(folder, "a.txt", Projects.record(0));
    }

    @Test
    void aDesignGoesByLineAndVerifies() throws IOException {
        Run designed = Run.of("design", Projects.edit(BLOCK, "k: 0.00002", "k: 0.0001"), folder, "--json");
        JsonNode results = designed.printed();
        JsonNode line = results.at("/retrofit/lines").get("A.1");
        assertThat(designed.exit()).isZero();
        assertThat(results.at("/retrofit/lines").fieldNames()).toIterable().containsExactly("A.1");
        assertThat(results.at("/retrofit/layout/0").asInt())
                .isPositive()
                .isEqualTo(2 * line.at("/layout/0").asInt());
        assertThat(results.get("checks"))
                .filteredOn(check -> check.get("id").asText().equals("device-ductility-direct"))
                .singleElement()
                .satisfies(check -> assertThat(check.get("line").asText()).isEqualTo("A.1"));
        assertThat(designed.pages("report.pdf").get(0)).contains("Line A.1");
        assertThat(Run.of("verify", designed.folder().resolve("report.pdf"), folder.resolve("verified"))
                        .exit())
                .isZero();
    }

    /** With one motion, the rate of collapse is the hazard's at the least intensity that collapses the building. */
    @Test
    void aCollapseHasItsRateItsStoreyAndItsTime() throws IOException {
        String brittle = Projects.edit(
                BLOCK,
                "storeys: [{stiffness: 30000, yield_drift: 0.005},",
                "storeys: [{backbone: [{drift: 0.004, shear: 300}, {drift: 0.012, shear: 60}]},",
                "layout: [4, 1]",
                "layout: [0, 0]",
                "k: 0.00002",
                "k: 0.0002");
        JsonNode checked = Run.of("check", brittle, folder, "--json").printed();
        double period = checked.at("/periods/0").asDouble();
        double own = ElasticResponse.sa(Fixtures.strongPhase(0), period, 0.05);
        double scale =
                Math.cbrt(0.0002 / checked.at("/reliability/collapse/rate").asDouble()) / own;
        assertThat(checked.get("warnings"))
                .anyMatch(warning -> warning.asText().startsWith("The building collapses at a rate of"));
        String respond = brittle + "respond: {record: {file: a.txt, unit: m/s2, dt: 0.02}, scale: %s}\n";
        assertThat(Run.of("respond", respond.formatted(0.95 * scale), folder, "--json")
                        .printed()
                        .get("collapsed")
                        .asBoolean())
                .isFalse();
        JsonNode collapse = Run.of("respond", respond.formatted(1.1 * scale), folder, "--json")
                .printed()
                .get("collapse");
        assertThat(collapse.get("storey").asInt()).isEqualTo(1);
        assertThat(collapse.get("time").asDouble()).isBetween(1.0, 40.0);
    }
}
