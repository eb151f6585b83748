package org.disipa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.disipa.Projects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReliabilityTest {
    @TempDir
    Path folder;

    @Test
    void theStudyAndTheDesignReportGiveTheSameRatesBeforeAndAfter() throws IOException {
        String project = Projects.small("building:", "building:\n  p_delta: true")
                + "reliability: {structures: 20, design_coefficient: 0.1, mean: {strength: 1.2}, materials: {concrete: 0.15, steel: 0.1, depth: 0.02, reinforcement_index: 0.2}}\n";
        Run check = Run.of("check", project, folder);
        Run study = Run.of("reliability", project, folder, "--lang", "es");
        JsonNode design = check.json("results.json");
        JsonNode found = study.json("reliability.json");
        assertThat(study.exit()).isZero();
        for (String state : List.of("service", "ultimate")) {
            assertThat(found.at("/reliability/" + state + "/rate").asDouble())
                    .isCloseTo(design.at("/reliability/" + state + "/rate").asDouble(), withinPercentage(1));
            assertThat(found.at("/bare/" + state + "/rate").asDouble())
                    .isCloseTo(design.at("/bare/reliability/" + state + "/rate").asDouble(), withinPercentage(1));
        }
        assertThat(found.at("/reliability/mean/r").asDouble())
                .isGreaterThan(found.at("/reliability/nominal/r").asDouble());
        assertThat(String.join(" ", check.pages("report.pdf"))).contains("Target and achieved rates");
        assertThat(String.join(" ", study.pages("reliability.pdf")))
                .contains("Fragilidad", "Funciones de confiabilidad")
                .doesNotContain("[U+", "NaN", "null", " the ");
    }

    @Test
    void oneMotionStillGivesRatesAndSaysWhatCannotBeFitted() throws IOException {
        Run run = Run.of(
                "reliability", Projects.small("count: 4", "count: 1") + "reliability: {structures: 20}\n", folder);
        assertThat(run.json("reliability.json")
                        .at("/reliability/nominal/function")
                        .isNull())
                .isTrue();
        assertThat(String.join(" ", run.pages("reliability.pdf")))
                .contains("there is no fit", "need the coefficient for which the frame was designed");
    }

    @Test
    void itsFaultsAreListedTogether() {
        String project = Projects.SMALL + "reliability: {largest_intensity: 2, variation: {strength: 15}, yaers: 50}\n";
        assertThat(Projects.faults(() -> Projects.open(folder, project).reliability()))
                .hasSize(3)
                .anyMatch(fault -> fault.contains("has no unit"));
    }
}
