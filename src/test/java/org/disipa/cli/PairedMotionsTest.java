package org.disipa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.disipa.Projects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that study a site, on a project whose building has a plan. */
class PairedMotionsTest {
    /** One file is read in two units, so y is ten times x. */
    private static final String PROJECT = """
            format: 1
            building: {plan: {x: 18 m, y: 12 m}}
            site:
              hazard: {curves: [{type: power-law, k: 0.000016, r: 3}], unit: g}
              motions:
                records: {x: {file: a.txt, unit: mm/s2, dt: 0.02}, y: {file: a.txt, unit: cm/s2, dt: 0.02}}
            spectrum: {periods: [1], rates: 0.002, ductility: 1, damping: 0.05}
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeRecord() {
        Projects.write(folder, "a.txt", Projects.record(0));
    }

    /** The hazard's Sa is 0.2 g, and the stronger component is √10 times the geometric mean. */
    @Test
    void aSpectrumIsThatOfTheWorseDirectionAndNamesTheDefaultMeasure() throws IOException {
        Run run = Run.of("spectrum", PROJECT, folder, "--json");

        assertThat(run.printed().at("/spectra/0/cy/0").asDouble())
                .isCloseTo(0.2 * Math.sqrt(10), withinPercentage(0.5));
        assertThat(String.join(" ", run.pages("spectrum.pdf")))
                .contains("the larger of the two", "taken to be the geometric mean", "This is a default");
    }

    @Test
    void randomVibrationDoesNotTakeOneComponentOfAPair() {
        String project = PROJECT.replaceFirst("records: .*", "simulate: {model: sct-1985}")
                + "vibration: {oscillator: {period: 1, yield_displacement: 3 cm}}";
        Run run = Run.of("vibration", project, folder);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("site.motions", "takes one component");
    }

    @Test
    void bothComponentsAreExportedAndMeasuredTogether() throws IOException {
        Run run = Run.of("motions", PROJECT, folder, "--json", "--export");
        JsonNode results = run.printed();
        double peak = Projects.record(0)
                .lines()
                .mapToDouble(value -> Math.abs(Double.parseDouble(value)))
                .max()
                .orElseThrow();

        assertThat(results.get("count").asInt()).isEqualTo(1);
        assertThat(results.get("component").asText()).isEqualTo("geometric-mean");
        assertThat(results.get("median_pga").asDouble())
                .isCloseTo(peak * Math.sqrt(1e-3 * 1e-2), withinPercentage(1e-4));
        assertThat(run.files()).containsKeys("motion-0001-x.csv", "motion-0001-y.csv");
    }
}
