package org.disipa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.disipa.formats.BuildingSpecimens.MODES;
import static org.disipa.formats.BuildingSpecimens.STIFFNESS;
import static org.disipa.formats.BuildingSpecimens.STOREYS;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.disipa.Projects;
import org.disipa.formats.PlanSpecimen;
import org.disipa.formats.Specimens;
import org.disipa.input.ProjectFile;
import org.disipa.structure.PlanMode;
import org.disipa.structure.PlanModes;
import org.disipa.structure.Retrofit;
import org.disipa.units.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InitTest {
    @TempDir
    Path folder;

    private Run run(String tables, String option) throws IOException {
        String from = Projects.write(folder, "tables.csv", tables).toString();
        return Run.of(
                "init", folder.resolve("new.yaml"), folder, "--from", from, option, "--yield-drift=0.004", "--json");
    }

    private JsonNode init(String tables) throws IOException {
        return init(tables, "--direction=X");
    }

    private JsonNode init(String tables, String option) throws IOException {
        return new ObjectMapper().readTree(run(tables, option).out());
    }

    private Retrofit readBack() {
        return Retrofit.of(ProjectFile.open(folder.resolve("new.yaml"))
                .toSize()
                .get(0)
                .retrofit()
                .building());
    }

    @Test
    void aPushoverIsReadBackWithItsHardening() throws IOException {
        assertThat(init(Specimens.ETABS).at("/storeys/0/backbone/1/shear").asDouble())
                .isEqualTo(990e3);
        assertThat(readBack().building().storeys().get(0).frame().backbone(0.02))
                .isCloseTo(945e3, within(10.0));
    }

    @Test
    void aPlanIsReadBackWithThePeriodsOfItsTables() throws IOException {
        double[] periods = PlanSpecimen.ECCENTRIC.periods();
        JsonNode results = init(PlanSpecimen.ECCENTRIC.tables(), "--case=Modal");
        assertThat(results.get("warnings")).isEmpty();
        assertThat(new ObjectMapper().convertValue(results.get("periods"), double[].class))
                .containsExactly(periods, within(1e-4));
        Path project = folder.resolve("new.yaml");
        Files.writeString(
                project,
                Projects.edit(
                        Files.readString(project),
                        "p_delta: true",
                        "p_delta: false",
                        "y: 10 m}",
                        "y: 10 m, accidental_eccentricity: 0}"));
        assertThat(Series.of(PlanModes.of(readBack()), PlanMode::period).toArray())
                .containsExactly(periods, within(1e-4));
    }

    @Test
    void aStatedPlanMayCarryUnitsAndACorner() throws IOException {
        JsonNode results = init(PlanSpecimen.ECCENTRIC.tables(), "--plan=2200cm,12 m,-1m,-1000mm");
        assertThat(results.at("/plan/x").asDouble()).isEqualTo(22);
        assertThat(results.at("/storeys/0/centre/1").asDouble()).isEqualTo(6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"20", "20,10,1", "0,10", "20,10ft", "20kN,10kN", "20x10", "20,"})
    void anUnclearPlanIsRefused(String plan) throws IOException {
        Run run = run(PlanSpecimen.ECCENTRIC.tables(), "--plan=" + plan);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("--plan takes two sides");
    }

    @Test
    void higherModesThatThePlanMissesAreWarnedOf() throws IOException {
        String tables = PlanSpecimen.ECCENTRIC.tables().replaceAll("\nModal,6,.*", "\nModal,6,0.01");
        assertThat(init(tables, "--case=Modal").get("warnings").toString()).contains("fourth to sixth periods");
    }

    @Test
    void aPeriodThatThePlanLacksIsWarnedOf() throws IOException {
        String localMode = "Roof,D1,Modal,0,0.001,0,0\nFirst,D1,Modal,0,0.001,0,0\n";
        String tables = PlanSpecimen.ECCENTRIC.tables().replace(",,sec\n", ",,sec\nModal,0,2\n") + localMode;
        assertThat(init(tables, "--case=Modal").get("warnings").toString()).contains("is over 5 % from the file’s");
    }

    @Test
    void modalTablesAloneGiveASoundProject() throws IOException {
        JsonNode results = init(STOREYS + MODES);
        assertThat(results.get("period").asDouble()).isCloseTo(2 * Math.PI / 10, within(1e-5));
        assertThat(results.get("file_period").asDouble()).isEqualTo(0.6283185);
        assertThat(results.get("warnings")).isEmpty();
        assertThat(folder.resolve("new.yaml")).content().contains("0.6283 s, without P-Δ; the file’s is 0.6283 s");
    }

    @Test
    void aPeriodFarFromTheFilesIsWarnedOf() throws IOException {
        JsonNode results = init(STOREYS + STIFFNESS.replace("kN/m", "kN/cm") + MODES);
        assertThat(results.get("period").asDouble()).isCloseTo(2 * Math.PI / 100, within(1e-9));
        assertThat(results.get("warnings").toString()).contains("0.06283 s, is far from the file’s, 0.6283 s");
    }
}
