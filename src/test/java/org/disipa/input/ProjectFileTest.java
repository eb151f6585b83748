package org.disipa.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.Projects;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Storey;
import org.disipa.vibration.OscillatorStudy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectFileTest {
    @TempDir
    Path folder;

    private List<String> faults(String text) {
        return Projects.faults(() -> Projects.open(folder, text).toCheck());
    }

    private Retrofit retrofit(String text) {
        return Projects.open(folder, text).toCheck().get(0).retrofit();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            format: 1 | format: 2 | 1: format: Format 2 is not one
            height: 3.5 | heigth: 3.5 | 7: building.storeys[1].heigth: Unknown key. Did you mean height?
            height: 3.5 | height: 3.5, colour: red | 7: building.storeys[1].colour: Unknown key. Remove it
            height: 3.5 | height: 3.5, height: 4 | 7: building.storeys[1].height: This key is already on line 7
            height: 3.5 | height: 3,5 | 7: building.storeys[1].5: A comma has split the number
            height: 3.5 | height: 350 | 7: building.storeys[1].height: 350 is not possible here. It must be from 0.5 to 50 m
            height: 3.5 | height: 3.5 kN | 7: building.storeys[1].height: "kN" is a unit of something else
            height: 3.5 | height: .nan | 7: building.storeys[1].height: ".nan" cannot be used
            height: 3.5 | height: [3.5] | 7: building.storeys[1].height: This is the wrong kind of value
            `height: 3.5, ` | `` | 7: building.storeys[1].height: The value is missing
            height: 3.5 | `height: ` | 7: building.storeys[1].height: The value is missing
            weight: 2400 | weight: 240 tt | 9: building.storeys[3].weight: "tt" is not a known unit
            weight: 2400 | weight: 2400, mass: 240 | 9: building.storeys[3]: These keys exclude each other: mass, weight
            stiffness: 60000 | stiffness: -6 | 9: building.storeys[3].stiffness: -6 (-6000 N/m) is not possible
            stiffness: 60000 | stiffness: 1e999 | 9: building.storeys[3].stiffness: 1e999 (∞ N/m) is not possible
            60000, yield_drift: 0.005 | 60000, yield_shear: 900000 | 9: building.storeys[3].yield_shear: With this stiffness
            hardening: 0.03 | hardening: 3 | 5: building.hysteresis.hardening: 3 is not possible
            law: bilinear | law: takeda | 5: building.hysteresis.law: "takeda" cannot be used
            force: kN, length: m | force: ton, length: ft | 3: units.force: Beside inches, feet or kips
            [5, 4, 1] | [5, 4] | 12: retrofit.layout: The list has 2 items for 3 storeys
            [5, 4, 1] | [5, 2.7, 1] | 12: retrofit.layout[2]: "2.7" cannot be used
            type: custom | type: magnetic | 11: retrofit.device.type: "magnetic" cannot be used
            `, unit: g` | `` | 14: site.hazard.unit: The value is missing
            drift: 0.015 | drift: 1.5 | 19: criteria.ultimate.drift: 1.5 is not possible
            rate: 0.002 | rate: 475 | 19: criteria.ultimate.rate: 475 is not possible
            rate: 0.002 | rate: 0.2 | 19: criteria.ultimate.rate: The ultimate rate is higher
            ductility: 4 | ductility: 4, rates: {ultimate-drfit: 0.001} | 19: criteria.ultimate.rates.ultimate-drfit: Unknown key. Did you mean ultimate-drift?
            ductility: 4} | ductility: 4, rates: {yield-displacement: 0.001}}%ngiven: {ultimate: {cy: 0.6}} | 20: given: The rule yield-displacement has a rate of its own
            hardening: 0.03} | hardening: 0.03}%n  damping_modes: [2, 3] | 6: building.damping_modes: Rayleigh damping needs the first mode
            [5, 4, 1] | [5, 4, 1]%n  multiple_of: 5 | 12: retrofit.layout[2]: The count of storey 2 breaks
            [5, 4, 1] | [5, 4, 1]%n  excluded_storeys: [3] | 12: retrofit.layout[3]: Storey 3 cannot take devices
            [5, 4, 1] | [5, 4, 1]%n  bounds: {upper: {strength: 1.3}} | 13: retrofit.bounds.lower: The value is missing
            criteria: | office: {logo: project.yaml}%ncriteria: | 17: office.logo: This is not a whole PNG or JPEG
            criteria: | criteria:%n  confidence: 0.9 | 18: criteria.confidence: A confidence needs at least
            criteria: | criterion: | 17: criterion: Unknown key. Did you mean criteria?
            2026-12-20 | 20/12/2026 | 2: project.date: "20/12/2026" cannot be used
            name: Small | name: *small | 2: No earlier anchor is named small
            [5, 4, 1] | [5, 4, 1 | 13: This is not valid YAML
            """)
    void oneMistakeGivesOneLocatedFault(String from, String to, String fault) {
        assertThat(faults(Projects.small(from, to.replace("%n", "\n"))))
                .singleElement()
                .asString()
                .startsWith("project.yaml:" + fault);
    }

    @Test
    void allFaultsComeAtOnceInTheOrderOfTheLines() {
        assertThat(faults(Projects.small(
                        "drift: 0.015",
                        "drift: x",
                        "count: 4",
                        "count: 0",
                        "weight: 2400",
                        "weight: 0",
                        "name:",
                        "nome:")))
                .extracting(fault -> fault.split(":", -1)[1])
                .containsExactly("2", "9", "16", "19");
    }

    @Test
    void aBareNumberWithoutUnitsIsNeverGuessed() {
        assertThat(faults(Projects.small("units: {force: kN, length: m}\n", "")))
                .hasSize(11)
                .allMatch(fault -> fault.contains("has no unit"));
    }

    @Test
    void aValuesOwnUnitWins() {
        Storey storey = retrofit(Projects.small(
                        "height: 3.5, weight: 3000, stiffness: 90000, yield_drift: 0.005",
                        "height: 350 cm, mass: 300 tonne, stiffness: 90 kN/mm, yield_drift: 0.5 %"))
                .building()
                .storeys()
                .get(0);
        assertThat(new double[] {
                    storey.height(),
                    storey.mass(),
                    storey.frame().stiffness(),
                    storey.frame().yieldForce()
                })
                .containsExactly(new double[] {3.5, 3e5, 9e7, 9e7 * 0.0175}, within(1e-6));
    }

    @Test
    void yamlsOwnGuessesDoNotApply() {
        ProjectFile file = Projects.open(
                folder, Projects.small("[5, 4, 1]", "[010, 4, 1]", "name: Small", "name: no, revision: 1.10"));
        assertThat(file.toCheck().get(0).retrofit().layout()).containsExactly(10, 4, 1);
        assertThat(List.of(
                        file.project().heading().name(),
                        file.project().heading().revision()))
                .containsExactly("no", "1.10");
    }

    @Test
    void anchorsAndMergeKeysMeanWhatTheyRepeat() {
        String anchored = Projects.small(
                "- {height: 3.5, weight: 3000",
                "- &first {height: 3.5, weight: &w 3000",
                "{height: 3, weight: 3000, stiffness: 80000, yield_drift: 0.005}",
                "{<<: *first, height: 3, weight: *w, stiffness: 80000}");
        assertThat(retrofit(anchored)).isEqualTo(retrofit(Projects.SMALL));
    }

    @Test
    void letterCaseAndAPastedNoBreakSpaceChangeNothing() {
        assertThat(retrofit(Projects.small(
                        "type: custom",
                        "type: Custom",
                        "height: 3.5",
                        "height: 3.5\u00a0m",
                        "building:",
                        "building:\n  p_delta: FALSE")))
                .isEqualTo(retrofit(Projects.SMALL));
    }

    @Test
    void aliasesThatMultiplyAreRefused() {
        String bomb = IntStream.range(1, 30)
                .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "1]\n")
                .collect(Collectors.joining("", "a0: &a0 1\n", ""));
        assertThat(faults(bomb)).singleElement().asString().contains("holds more than");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void encodingsAndLineEndsChangeNothing(String charset, boolean mark) throws IOException {
        String text =
                (mark ? "\uFEFF" : "") + Projects.small("Small", "Clínica Ñ").replace("\n", "\r\n");
        ProjectFile file =
                ProjectFile.open(Files.write(folder.resolve("saved.yaml"), text.getBytes(Charset.forName(charset))));
        assertThat(file.toCheck().get(0).retrofit()).isEqualTo(retrofit(Projects.SMALL));
        assertThat(file.project().heading().name()).isEqualTo("Clínica Ñ");
    }

    @Test
    void defaultsAreRecorded() {
        ProjectFile file = Projects.open(folder, Projects.SMALL);
        file.toCheck();
        assertThat(file.project().defaults())
                .containsEntry("criteria.service.damping", "0.02")
                .containsEntry("criteria.rules", "uafr-verified")
                .containsEntry("building.p_delta", "false")
                .doesNotContainKey("building.hysteresis.hardening");
    }

    @Test
    void withoutASiteTheValuesThatNeedOneAreListed() throws IOException {
        assertThat(faults(Projects.edit(Files.readString(Path.of("projects/published-example.yaml")), "ce: 0.3, ", "")))
                .singleElement()
                .asString()
                .contains("site: The section is missing, and the rules need it for: service.ce.");
    }

    @Test
    void everyExampleReads() throws IOException {
        try (Stream<Path> examples = Files.list(Path.of("projects"))) {
            assertThat(examples.filter(file -> !Standard.isPack(file))
                            .filter(path -> path.toString().endsWith(".yaml")))
                    .isNotEmpty()
                    .allSatisfy(path -> assertThat(Projects.faults(() -> {
                                ProjectFile file = ProjectFile.open(path);
                                if (path.toString().contains("vibration")) {
                                    assertThat(file.vibration()).isInstanceOf(OscillatorStudy.Request.class);
                                } else {
                                    assertThat(
                                                    path.toString().contains("published")
                                                            ? file.toCheck()
                                                            : file.everyToSize())
                                            .isNotEmpty();
                                }
                            }))
                            .isEmpty());
        }
    }

    @Test
    void aMutatedProjectIsReadOrRefusedButNeverCrashes() {
        Random random = new Random(8);
        List<String> pieces = List.of(
                "",
                ":",
                "{",
                "}",
                "[",
                "]",
                ",",
                "-",
                "\n",
                " ",
                "null",
                "0",
                "1e400",
                "*a",
                "&a ",
                "\"",
                "\t",
                "? ",
                "<<: ",
                "!!binary ",
                "\u0001",
                "---\n");
        long refused = IntStream.range(0, 1500)
                .filter(i -> {
                    int at = random.nextInt(Projects.SMALL.length() - 8);
                    return !faults(Projects.SMALL.substring(0, at)
                                    + pieces.get(random.nextInt(pieces.size()))
                                    + Projects.SMALL.substring(at + random.nextInt(8)))
                            .isEmpty();
                })
                .count();
        assertThat(refused).isBetween(1000L, 1499L);
    }
}
