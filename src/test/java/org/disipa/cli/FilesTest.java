package org.disipa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.disipa.Projects;
import org.disipa.formats.Specimens;
import org.disipa.input.ProjectFile;
import org.disipa.structure.Building;
import org.disipa.structure.Storey;
import org.disipa.text.Resources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest {
    @TempDir
    Path folder;

    @Test
    void initWritesAProjectThatDesignsAsItStandsAndNeverReplacesOne() throws IOException {
        Path project = folder.resolve("new.yaml");
        assertThat(Run.of("init", project, folder).exit()).isZero();
        assertThat(Run.of("validate", project, folder).out()).contains("has no faults for: design");
        assertThat(folder.resolve("disipa.schema.json")).exists();
        // The search only improves on a layout that passes, and would take most of the time.
        Files.writeString(
                project, Projects.edit(Files.readString(project), "max_per_storey", "fewest: false\n  max_per_storey"));
        assertThat(Run.of("design", project, folder.resolve("out")).exit()).isZero();
        Files.writeString(project, "mine");
        assertThat(Run.of("init", project, folder).exit()).isEqualTo(2);
        assertThat(project).hasContent("mine");
    }

    @Test
    void theSpanishStarterIsTheSameProject() {
        UnaryOperator<String> keys = language ->
                Resources.text("templates/starter_" + language + ".yaml").replaceAll("(?m) *#.*$|language: ..", "");
        assertThat(keys.apply("es")).isEqualTo(keys.apply("en"));
    }

    @Test
    void initTakesStoreysFromATableAndInventsNoStrength() throws IOException {
        Path table = Projects.write(
                folder,
                "a b.csv",
                Specimens.STOREYS.replace("Roof", "\"3\n}]\"").replaceAll("(?m),[^,\n]*$", ""));
        Path project = folder.resolve("new.yaml");
        assertThat(Run.of("init", project, folder, "--from", table.toString()).err())
                .contains("no storey strengths");
        assertThat(Run.of("validate", project, folder, "--json").out()).contains("building.storeys[3].yield_drift");

        Path etabs = Projects.write(folder, "etabs.csv", Specimens.ETABS);
        Run.of("init", folder.resolve("etabs.yaml"), folder, "--from", etabs.toString(), "--direction", "x");
        Building building = ProjectFile.open(folder.resolve("etabs.yaml"))
                .toSize()
                .get(0)
                .retrofit()
                .building();
        assertThat(building.each(Storey::height).toArray()).containsExactly(3.5, 3);
        assertThat(building.storeys().get(0).frame().backbone(0.01)).isCloseTo(900e3, within(1.0));
    }

    @Test
    void validateListsTheFaultsOfEverySectionAndEveryFileOnce() throws IOException {
        Projects.write(folder, "a.txt", "1\n-2\n0.5\n");
        Run run = Run.of(
                "validate",
                Projects.edit(Projects.recorded("a.txt"), ", dt: 0.02", "", "weight: 2400", "weight: -1")
                        + "spectrum: {periods: 1, rates: 2, ductility: 2}\n",
                folder,
                "--json");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(new ObjectMapper().readTree(run.out()).get("faults").findValuesAsText("key"))
                .containsExactlyInAnyOrder("building.storeys[3].weight", "spectrum.rates", "");
        assertThat(run.folder()).doesNotExist();
        assertThat(Run.of("validate", Path.of("projects/audit-target.yaml"), folder)
                        .exit())
                .isZero();
    }

    @Test
    void recordAndHazardShowWhatWasUnderstood() throws IOException {
        Path asa = Projects.write(folder, "STA1.191", Specimens.ASA);
        assertThat(Run.of("record", asa, folder.resolve("out")).err()).contains("STA1.191", "2 (N90E)");
        Run record = Run.of("record", asa, folder.resolve("out"), "--channel", "N90E");
        assertThat(record.json("record.json").get("pga").asDouble()).isEqualTo(1);
        assertThat(record.pages("record.pdf").get(0)).contains("ASA 2.0, in Gal; 6 points at 0.01 s", "Figure 1");

        Path curves = Projects.write(folder, "curves.csv", Specimens.OPENQUAKE);
        Run hazard = Run.of("hazard", curves, folder.resolve("out"), "--site", "1", "--period", "1", "--rate", "0.001");
        assertThat(hazard.json("hazard.json").get("sa").asDouble()).isCloseTo(0.4, within(1e-6));
        assertThat(hazard.pages("hazard.pdf").get(0)).contains("Probabilities in 50 years", "Uniform-hazard");
        assertThat(Run.of("hazard", curves, folder.resolve("out"), "--site", "1", "--period", "3", "--rate", "0.001")
                        .err())
                .contains("needs a period of 3 s");
        assertThat(Run.of("hazard", Path.of("mexico-city-sct"), folder.resolve("out"))
                        .exit())
                .isZero();
    }

    @Test
    void aSuiteAndAHazardFromFoldersTravelWithTheReport() throws IOException {
        Path suite = Files.createDirectories(folder.resolve("My Records"));
        Projects.write(suite, "b.191", Specimens.ASA);
        Projects.write(suite, "up.AT2", Specimens.PEER.replace(", 090", ", UP"));
        Projects.write(suite, ".hidden", "litter");
        for (String period : List.of("SA0P1", "SA2P0")) {
            Projects.write(
                    Files.createDirectories(folder.resolve("usgs").resolve(period)), "total.csv", Specimens.USGS);
        }
        String project = Projects.small(
                "simulate: {model: sct-1985, count: 4, seed: 1}",
                        "records: [{file: 'my records', channel: horizontal}, 'My Records\\*.at2']",
                "curves: [{type: power-law, k: 0.0001, r: 3}], unit: g", "file: usgs, site: Hill Town");
        Run run = Run.of("check", project, folder);
        assertThat(run.json("results.json").at("/motions/count").asInt()).isEqualTo(3);
        assertThat(run.pages("report.pdf").get(0)).contains("is a vertical channel");
        assertThat(Run.of("verify", run.folder().resolve("report.pdf"), folder.resolve("v"), "--json")
                        .printed()
                        .get("reproduced")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void whatIsBeyondTheLimitsIsRefused() {
        String merges = "a: &a {"
                + IntStream.range(0, 2000).mapToObj(i -> "k" + i + ": 1").collect(Collectors.joining(", ")) + "}\nb:\n"
                + "  - {<<: *a}\n".repeat(2000);
        assertThat(Run.of("validate", merges, folder).err()).contains("more than 200000 values");
        assertThat(Run.of("validate", "a: " + "1".repeat(500_001), folder).err())
                .contains("a line of more than");
        Path endless = Projects.write(folder, "long.txt", "1\n2\n".repeat(1_000_001));
        assertThat(Run.of("record", endless, folder, "--unit", "Gal", "--dt", "0.01")
                        .err())
                .contains("more than 2000000 samples");
    }
}
