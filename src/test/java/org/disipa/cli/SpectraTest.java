package org.disipa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.disipa.Projects;
import org.disipa.units.Unit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The laws, measures and motion models, through the commands. */
class SpectraTest {
    private static final String SIMULATE = "simulate: {model: sct-1985, count: 4, seed: 1}";
    private static final String RECORD = "record: {file: a.txt, unit: m/s2, dt: 0.02}";
    private static final String GREEN = "green: {" + RECORD
            + ", count: 3, small: {moment: 2.5e26 dyn*cm, stress_drop: 150 bar}, target: {moment: 1.5e21 N*m, stress_drop: 15 MPa}}";
    private static final String OSCILLATOR = "format: 1\nrespond: {" + RECORD + "}\noscillator: {period: 1, cy: 0.12, ";

    @TempDir
    Path folder;

    @BeforeEach
    void writeRecord() {
        Projects.write(folder, "a.txt", Projects.record(0));
    }

    private JsonNode results(String command, String project) throws IOException {
        return Run.of(command, project, folder, "--json").printed();
    }

    @Test
    void aDegradingFrameFailsWhereASoundOnePasses() throws IOException {
        assertThat(results("check", Projects.SMALL).at("/verdict").asText()).isEqualTo("pass");
        Run run = Run.of(
                "check",
                Projects.small(
                        "law: bilinear",
                        "law: bouc-wen, n: 2, degradation: {amplitude: 0.2, strength: 0.3}",
                        "layout:",
                        "hysteresis: {law: bouc-wen}\n  layout:"),
                folder);
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains("takes a spring’s strength to zero");
        assertThat(String.join(" ", run.pages("report.pdf")))
                .contains("Frame: the Baber–Wen law", "Device: the Bouc–Wen law");
    }

    @Test
    void designTakesItsOrdinateFromTheSameSpectrum() throws IOException {
        String failure =
                "damage: {measure: park-ang, beta: 0.15}, uncertainty: {stiffness: 0.08, yield_displacement: 0.1, ductility: 0.2}";
        String bare =
                Projects.small("layout: [5, 4, 1]", "layout: [0, 0, 0]", "ductility: 4", "ductility: 4, " + failure);
        JsonNode checked = results("check", bare);
        String spectrum = "spectrum: {rates: 0.002, ductility: 4, frame: {hardening: 0.03}, periods: "
                + checked.at("/ultimate/period") + ", " + failure + "}";
        assertThat(checked.at("/ultimate/cy").asDouble())
                .isCloseTo(
                        results("spectrum", bare + spectrum)
                                .at("/spectra/0/cy/0")
                                .asDouble(),
                        withinPercentage(1e-6));
        assertThat(checked.at("/warnings").toString()).contains("uncertain properties");
    }

    @Test
    void aSweepHoldsEachSingleRun() throws IOException {
        String single =
                Projects.SMALL + "spectrum: {periods: [1, 2], rates: 0.002, alpha: 1, gamma: 0.5, ductility: 2}";
        double expected = results("spectrum", single).at("/spectra/0/cy/1").asDouble();
        Run run = Run.of(
                "spectrum",
                Projects.edit(single, "alpha: 1", "alpha: [0, 1]", "ductility: 2", "ductility: [2, 3]"),
                folder);
        JsonNode third = run.json("spectrum.json").at("/sweep/2");
        assertThat(third.at("/spectra/0/cy/1").asDouble()).isCloseTo(expected, withinPercentage(0.5));
        assertThat(third.at("/spectra/0/uniform_hazard/0").asDouble())
                .isCloseTo(Math.cbrt(0.0001 / 0.002), withinPercentage(1e-6));
        assertThat(String.join(" ", run.pages("spectrum.pdf"))).contains("μ = 3, at a rate");
    }

    @Test
    void respondGivesTheDamageOrSaysThatTheSpringIsSpent() throws IOException {
        JsonNode sound = results(
                "respond",
                OSCILLATOR + "ductility: 3, damage: {measure: park-ang, beta: 0.15}, uncertainty: {ductility: 0.3}}");
        double dy = sound.at("/yield_displacement").asDouble();
        double index = (sound.at("/peak/ductility").asDouble()
                        + 0.15 * sound.at("/energy/frame").asDouble() / (0.12 * Unit.G * dy))
                / 3;
        double spread = Math.sqrt(Math.log(1.09));
        assertThat(sound.at("/damage/index").asDouble()).isCloseTo(index, withinPercentage(0.5));
        assertThat(sound.at("/damage/probability").asDouble())
                .isCloseTo(
                        new LogNormalDistribution(0.55 * 3 * 0.3 - spread * spread / 2, spread)
                                .cumulativeProbability(index),
                        within(0.015));
        JsonNode spent =
                results("respond", OSCILLATOR + "frame: {law: bouc-wen, n: 2, degradation: {amplitude: 0.3}}}");
        assertThat(spent.at("/ending").asText()).isEqualTo("spent");
        assertThat(List.of(spent.at("/peak/displacement"), spent.at("/energy/frame")))
                .allMatch(JsonNode::isNull);
    }

    @Test
    void aSavedModelAndItsExportsGiveTheSameMotions() throws IOException {
        Run fitted = Run.of(
                "motions",
                Projects.small("model: sct-1985", "fit: {" + RECORD + ", warp: true, bands: [0.8]}"),
                folder,
                "--export",
                "--export-at2");
        JsonNode expected = fitted.json("motions.json");
        assertThat(String.join(" ", fitted.pages("motions.pdf"))).contains("The model against its record");
        Files.move(fitted.folder(), folder.resolve("kept"));
        assertThat(results("motions", Projects.small("model: sct-1985", "file: kept/model.yaml"))
                        .get("median_sa"))
                .isEqualTo(expected.get("median_sa"));
        for (String pattern : List.of("kept/*.AT2", "kept/motion-*.csv")) {
            assertThat(results("motions", Projects.small(SIMULATE, "records: " + pattern))
                            .get("mean_arias")
                            .asDouble())
                    .isCloseTo(expected.get("mean_arias").asDouble(), withinPercentage(1e-4));
        }
    }

    @Test
    void aReportOnAGreensFunctionVerifiesOnFreshMotions() throws IOException {
        Run checked = Run.of("check", Projects.small(SIMULATE, GREEN, "k: 0.0001", "k: 0.00001"), folder);
        assertThat(String.join(" ", checked.pages("report.pdf"))).contains("sums 235 copies");
        assertThat(Run.of("verify", checked.folder().resolve("report.pdf"), folder.resolve("verified"), "--seed", "5")
                        .exit())
                .isZero();
    }

    @Test
    void aLowerDampingRaisesTheHazard() throws IOException {
        Path project = Projects.write(folder, "motions.yaml", Projects.SMALL);
        Function<List<String>, Run> hazard = more -> Run.of(
                "hazard",
                Path.of("mexico-city-sct"),
                folder.resolve("out"),
                Stream.concat(Stream.of("--period", "2", "--rate", "0.002", "--json"), more.stream())
                        .toArray(String[]::new));
        assertThat(hazard.apply(List.of("--to-damping", "0.02", "--motions", project.toString()))
                        .printed()
                        .get("sa")
                        .asDouble())
                .isGreaterThan(1.2 * hazard.apply(List.of()).printed().get("sa").asDouble());
        assertThat(hazard.apply(List.of("--to-damping", "0.02")).err()).contains("needs both");
    }

    @Test
    void aConvertedTableKeepsItsDamping() throws IOException {
        Path project = Projects.write(folder, "motions.yaml", Projects.SMALL);
        Path table = Run.of(
                        "hazard",
                        Path.of("mexico-city-sct"),
                        folder.resolve("converted"),
                        "--to-damping",
                        "0.15",
                        "--motions",
                        project.toString())
                .folder()
                .resolve("hazard.csv");
        assertThat(Run.of("hazard", table, folder.resolve("read"), "--json")
                        .printed()
                        .get("damping")
                        .asDouble())
                .isEqualTo(0.15);
        assertThat(Run.of("hazard", table, folder.resolve("read"), "--damping", "0.05")
                        .err())
                .contains("says that its damping is 0.15");
    }

    @Test
    void aSpectrumSaysWhereSpentSpringsSetIt() {
        String spectrum = Projects.SMALL
                + "spectrum: {periods: 1, rates: 0.002, ductility: 10, frame: {law: bouc-wen, n: 2, degradation: {amplitude: 0.5}}}";
        assertThat(Run.of("spectrum", spectrum, folder).err())
                .contains("strength to zero before it reaches the ductility");
        assertThat(Run.of("spectrum", spectrum.replace("amplitude: 0.5", "amplitude: 0.0005"), folder)
                        .err())
                .doesNotContain("strength to zero");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "law: bilinear | law: bilinear, n: 2 | building.hysteresis.n: This key belongs to bouc-wen",
                "law: bilinear | law: bouc-wen, n: 1.5 | building.hysteresis.n",
                "ductility: 4 | ductility: 4, damage: {measure: park-ang} | criteria.ultimate.damage.beta",
                "ductility: 4 | ductility: 4, uncertainty: {stiffness: 8} | criteria.ultimate.uncertainty.stiffness",
                "model: sct-1985 | fit: {" + RECORD + ", bands: [2, 1]} | do not rise",
                "model: sct-1985 | file: a.txt | a.txt",
                SIMULATE + " | green: {" + RECORD
                        + ", small: {moment: 1e20 N*m, stress_drop: 9 MPa}, target: {moment: 1e19 N*m, stress_drop: 9 MPa}} | larger target",
                SIMULATE + " | green: {" + RECORD
                        + ", small: {moment: 1e20, stress_drop: 9 MPa}, target: {moment: 1e22 N*m, stress_drop: 9 MPa}} | dyn*cm"
            })
    void badInputIsLocated(String from, String to, String expected) {
        Run run = Run.of("check", Projects.small(from, to), folder);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(expected);
    }
}
