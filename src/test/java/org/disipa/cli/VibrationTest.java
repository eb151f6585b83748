package org.disipa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.disipa.Projects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VibrationTest {
    private static final String NOISE =
            "format: 1\nvibration: {spring: {law: cubic, alpha: 3}, c: 0.5, white_noise: {d: 0.25}, duration: 20, samples: 50, limits: 1}";
    private static final String MODEL = """
            format: 1
            name: short
            points: 512
            dt: 0.02
            cutoff: 12.5
            bands:
              - floor: 0
                pulses: [{height: 1, centre: 5, spread: 6}]
                filter: {ground_frequency: 8, ground_damping: 0.4, high_pass_frequency: 2, high_pass_damping: 0.6}
            """;
    private static final String BUILDING = Projects.small("model: sct-1985", "file: model.yaml");

    @TempDir
    Path folder;

    @BeforeEach
    void writeModel() {
        Projects.write(folder, "model.yaml", MODEL);
        Projects.write(folder, "a.txt", Projects.record(0));
    }

    @Test
    void everyResultHasItsMonteCarloAndNoVerdict() throws IOException {
        Run run = Run.of("vibration", NOISE, folder);
        JsonNode results = run.json("vibration.json");
        assertThat(results.at("/variance/difference_percent").asDouble())
                .isCloseTo(
                        100
                                * (results.at("/variance/linearised").asDouble()
                                                / results.at("/variance/sampled")
                                                        .asDouble()
                                        - 1),
                        within(1e-9));
        assertThat(results.at("/first_passage/0/sampled").isNumber()).isTrue();
        assertThat(results.has("verdict")).isFalse();
        assertThat(run.pages("vibration.pdf").get(0))
                .contains("decides no verdict", "exact stationary variance is 0.276");
    }

    @Test
    void aBuildingGetsBothFragilitiesWhateverTheThreads() throws IOException {
        String project = BUILDING + "vibration: {samples: 120, drifts: 0.01}";
        Run run = Run.of("vibration", project, folder, "--threads", "1");
        JsonNode fragility = run.json("vibration.json").at("/fragility/0");
        assertThat(fragility.get("drift").asDouble()).isEqualTo(0.01);
        assertThat(fragility.at("/first_passage/0/linearised").asDouble()).isLessThan(0.01);
        assertThat(fragility.at("/first_passage/0/sampled").asDouble()).isLessThan(0.02);
        assertThat(fragility.at("/first_passage/19/sampled").asDouble()).isGreaterThan(0.98);
        assertThat(fragility.at("/first_passage/19/linearised").asDouble())
                .isGreaterThan(0.9)
                .isGreaterThan(fragility.at("/single_peak/19/linearised").asDouble());
        assertThat(String.join(" ", run.pages("vibration.pdf"))).contains("it understates the risk");
        Map<String, String> first = run.files();
        assertThat(Run.of("vibration", project, folder, "--threads", "3").files())
                .isEqualTo(first);
    }

    @Test
    void outsideTheMeasuredRangeItSaysSo() {
        String project = BUILDING
                + "vibration: {samples: 20, oscillator: {period: 2, yield_displacement: 3 cm, hardening: 0.3}}";
        assertThat(Run.of("vibration", project, folder).err()).doesNotContain("outside the range");
        assertThat(Run.of("vibration", project.replace("period: 2,", "period: 1,"), folder)
                        .err())
                .contains("outside the range");
        assertThat(Run.of("vibration", project.replace("samples", "damping: 0.01, samples"), folder)
                        .err())
                .contains("was measured only");
    }

    /** A weak, stiff oscillator slides far beyond its elastic displacement, while the unscaled motions leave it elastic. */
    @Test
    void aLimitFarPastYieldIsWarnedOfAndItsWholeRiseIsShown() throws IOException {
        Run run = Run.of(
                "vibration",
                BUILDING
                        + "vibration: {samples: 50, scale: 0.001, limits: 3 cm, oscillator: {period: 0.2, yield_displacement: 0.3 mm}}",
                folder);
        assertThat(run.err())
                .contains("The largest limit is a ductility of 100, outside the range")
                .doesNotContain("median ductility is");
        JsonNode points = run.json("vibration.json").at("/fragility/0/first_passage");
        assertThat(points.at("/0/sampled").asDouble()).isZero();
        assertThat(points.at("/19/sampled").asDouble()).isEqualTo(1);
    }

    @Test
    void reliabilityDrawsItWithoutChangingItsOwnResults() throws IOException {
        String plain = BUILDING + "reliability: {structures: 20, fragility_drifts: 0.01}";
        JsonNode before = Run.of("reliability", plain, folder, "--json").printed();
        Run run = Run.of("reliability", plain.replace("structures", "vibration: true, structures"), folder, "--json");
        assertThat(run.printed().get("reliability")).isEqualTo(before.get("reliability"));
        assertThat(run.printed().get("linearised")).hasSize(2);
        assertThat(String.join(" ", run.pages("reliability.pdf"))).contains(", linearised");
        assertThat(run.err()).contains("Bare, linearised: ", "Retrofitted, linearised: ");
    }

    static Stream<List<String>> badInput() {
        return Stream.of(
                List.of(
                        Projects.recorded("a.txt") + "vibration: {}",
                        "site.motions: The linearisation needs a motion model"),
                List.of("format: 1\nvibration: {samples: 100}", "There is nothing to shake"),
                List.of(NOISE.replace("cubic", "quartic"), "vibration.spring.law"),
                List.of(NOISE.replace("format: 1\n", ""), "Begin it with the line format: 1."),
                List.of(
                        NOISE.replace("samples", "modulation: {rise: 0, hold: 0, decay: 50}, samples"),
                        "lasts about 0.02 s"),
                List.of(BUILDING + "vibration: {direction: X}", "vibration.direction: Unknown key"),
                List.of(NOISE.replace("c: 0.5", "c: 0"), "vibration.c"),
                List.of(NOISE.replace("alpha: 3", "alpha: 1e14").replace("20,", "9000,"), "its limit of"),
                List.of(
                        BUILDING + "vibration: {scale: 1000, oscillator: {period: 3, yield_displacement: 0.01 mm}}",
                        "vibration: At "));
    }

    @ParameterizedTest
    @MethodSource
    void badInput(List<String> projectAndMessage) {
        Run run = Run.of("vibration", projectAndMessage.get(0), folder);
        assertThat(run.exit()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).contains(projectAndMessage.get(1));
    }
}
