package org.disipa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.disipa.Fixtures;
import org.disipa.Projects;
import org.disipa.motion.MotionSource;
import org.disipa.report.Output;
import org.disipa.units.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Isolated("It changes the default locale")
class CommandsTest {
    private static final String RESPOND = "respond: {record: {file: step.txt, unit: g, dt: 0.01}, damping: 0}\n";

    @TempDir
    Path folder;

    @Test
    void designWritesTheSameBytesOnAnyNumberOfThreadsInAnyLocale() throws IOException {
        Path project = Projects.write(folder, "project.yaml", Projects.small("layout: [5, 4, 1]", "multiple_of: 2"));
        Run one = Run.of("design", project, folder.resolve("one"), "--threads", "1", "--json");
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            assertThat(Run.of("design", project, folder.resolve("five"), "--threads", "5")
                            .files()
                            .equals(one.files()))
                    .isTrue();
        } finally {
            Locale.setDefault(usual);
        }
        assertThat(one.exit()).isZero();
        assertThat(one.files())
                .containsKeys(
                        "report.pdf",
                        "results.json",
                        "tables.xlsx",
                        "schedule.csv",
                        "checks.csv",
                        "storeys.csv",
                        "iterations.csv");
        assertThat(one.out())
                .isEqualTo(Files.readString(one.folder().resolve("results.json")))
                .startsWith("{\n  \"format\" : 1,\n  \"version\"");
        assertThat(one.err()).startsWith("Warning: ");
    }

    @Test
    void aFailedCheckExitsWithOneAndStillReports() throws IOException {
        Run run = Run.of("check", Projects.small("[5, 4, 1]", "[0, 0, 0]"), folder);
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).startsWith("FAIL");
        assertThat(run.json("results.json").get("verdict").asText()).isEqualTo("fail");
        assertThat(run.pages("report.pdf").get(0)).contains("FAIL").doesNotContain("PASS");
    }

    @Test
    void aRunThatFailsLeavesTheEarlierOutputsAsTheyWere() throws IOException {
        Map<String, String> before = Run.of("check", Projects.SMALL, folder).files();
        Run bad = Run.of("check", Projects.small("weight: 2400", "weight: heavy"), folder);
        Run refused = Run.of("check", Projects.small("r: 3}", "r: 3, period: 2}"), folder);
        assertThat(List.of(bad.exit(), refused.exit())).containsOnly(2);
        assertThat(bad.err())
                .contains("project.yaml:9: building.storeys[3].weight")
                .doesNotContain("\tat ");
        assertThat(refused.err()).contains("project.yaml:14: site.hazard: The analysis needs a period of");
        assertThat(bad.out() + refused.out()).isEmpty();
        assertThat(refused.files().equals(before)).isTrue();
    }

    @Test
    void aViewThatFailsWritesNothing() throws IOException {
        Projects.write(folder, "a.csv", "earlier");
        List<Output> outputs = List.of(new Output("a.csv", () -> new byte[1]), new Output("b.csv", () -> {
            throw new IllegalStateException("broken view");
        }));
        assertThatThrownBy(() -> new OutputFolder(folder).write(outputs, List.of()))
                .hasMessage("broken view");
        assertThat(folder.toFile().list()).containsExactly("a.csv");
        assertThat(folder.resolve("a.csv")).hasContent("earlier");
    }

    /** The second file's name fits, but with the suffix for setting its predecessor aside it is too long. */
    @Test
    void aRenameThatFailsIsRolledBack() {
        String longName = "b".repeat(250);
        Projects.write(folder, "a.csv", "earlier");
        Projects.write(folder, longName, "earlier");
        List<Output> outputs = Stream.of("new.csv", "a.csv", longName)
                .map(name -> new Output(name, () -> new byte[1]))
                .toList();
        assertThat(Projects.faults(() -> new OutputFolder(folder).write(outputs, List.of())))
                .singleElement()
                .asString()
                .contains("Writing failed");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", longName);
        assertThat(folder.resolve("a.csv")).hasContent("earlier");
    }

    @Test
    void anInputIsNeverOverwritten() {
        Projects.write(folder, "motions.csv", "0.1\n-0.2\n0.1\n");
        Run run = Run.of(
                "motions",
                Projects.write(
                        folder,
                        "p.yaml",
                        "{format: 1, site: {motions: {records: [{file: motions.csv, unit: g, dt: 0.01}]}}}"),
                folder);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(folder.resolve("motions.csv")).hasContent("0.1\n-0.2\n0.1\n");
    }

    @ParameterizedTest
    @CsvSource({
        "check, --threads, 0",
        "check, --lang, xx",
        "check, --fast, 1",
        "motions, --periods, -1",
        "draw, --threads, 1"
    })
    void badUsageExitsWithTwo(String command, String option, String value) {
        Run run = Run.of(command, Projects.SMALL, folder, option, value);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.folder()).doesNotExist();
    }

    /** With a ductility of 1 at the hazard's damping, the spectrum is the power law's own intensity. */
    @Test
    void spectrumGivesOneSpectrumPerRate() throws IOException {
        Run run = Run.of(
                "spectrum",
                Projects.SMALL
                        + "spectrum: {periods: {from: 0.5, to: 1.5, step: 0.5}, rates: [0.0001, 0.0008], ductility: 1}\n",
                folder);
        JsonNode spectra = run.json("spectrum.json").get("spectra");
        assertThat(spectra.get(0).get("periods").toString()).isEqualTo("[0.5,1.0,1.5]");
        assertThat(spectra.get(0).get("cy").get(2).asDouble()).isCloseTo(1, within(0.01));
        assertThat(spectra.get(1).get("cy").get(0).asDouble()).isCloseTo(0.5, within(0.005));
        assertThat(run.pages("spectrum.pdf").get(0)).contains("UAFR spectra");
    }

    /** A sudden constant load doubles the static displacement. */
    @Test
    void respondRunsAnOscillatorOrABuilding() throws IOException {
        Projects.write(folder, "step.txt", "0.01\n".repeat(300) + "0\n");
        Run oscillator = Run.of("respond", "format: 1\noscillator: {period: 1, cy: 1}\n" + RESPOND, folder);
        assertThat(oscillator.json("respond.json").at("/peak/displacement").asDouble())
                .isCloseTo(2 * 0.01 * Unit.G / (4 * Math.PI * Math.PI), withinPercentage(0.1));
        assertThat(oscillator.pages("respond.pdf").get(0)).contains("ductility 0.02");
        Run building = Run.of(
                "respond",
                Projects.small("[5, 4, 1]", "[0]").replaceAll(" +- \\{height: 3,.*\n", "") + RESPOND,
                folder);
        assertThat(building.json("respond.json").at("/peak/roof").asDouble())
                .isCloseTo(2 * 0.01 * 3000 / 90000, withinPercentage(0.1));
        assertThat(building.pages("respond.pdf").get(0)).contains("in storey 1");
    }

    @Test
    void anExportedMotionReadsBackAsItself() throws IOException {
        Run run = Run.of("motions", Projects.SMALL, folder, "--export", "--periods", "1,2");
        assertThat(run.json("motions.json").get("median_sa")).hasSize(2);
        assertThat(run.pages("motions.pdf").get(0)).contains("sct-1985");
        MotionSource read = Projects.open(
                        folder,
                        "{format: 1, site: {motions: {records: [{file: out/motion-0003.csv, unit: m/s2, dt: 0.02, column: 2, header_rows: 1}]}}}")
                .motions();
        assertThat(read.records().get(0).acceleration())
                .isEqualTo(Fixtures.simulated(2).acceleration());
    }

    @Test
    void barsShowTheStageAndLeaveTheLineClean() {
        System.setProperty("disipa.terminal", "true");
        try {
            assertThat(Run.of("motions", Projects.SMALL, folder).err())
                    .contains("simulating", "4/4")
                    .endsWith("\r\u001b[K");
        } finally {
            System.clearProperty("disipa.terminal");
        }
        assertThat(Run.of("motions", Projects.SMALL, folder).err()).isEmpty();
    }
}
