package org.disipa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.disipa.Forgery;
import org.disipa.Projects;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands on a project with three schemes, of which the cheapest cannot pass. */
class AlternativesTest {
    private static final String DEVICE =
            "{type: custom, stiffness: 30000, yield_force: 180, hardening: 0.02, ductility_capacity: 8";

    private static final String PROJECT = Projects.small(
            "  device: " + DEVICE + "}\n  layout: [5, 4, 1]\n", """
              fewest: false
              currency: MXN
              alternatives:
                - {name: "=Dear <b>", catalogue: %1$s, cost: 500}, bay_width: 5}
                - {name: Fair, device: %1$s, cost: 100}, fixed_cost: 50}
                - {name: Scant, device: %1$s, cost: 1}, max_per_storey: [1, 0, 0], layout: [1, 0, 0]}
            """.formatted(DEVICE), "count: 4", "count: 2");

    @TempDir
    static Path shared;

    private static Run design;

    @TempDir
    Path folder;

    @BeforeAll
    static void compare() {
        design = Run.of("design", PROJECT, shared);
    }

    private static String choosing(String name) {
        return Projects.edit(PROJECT, "currency: MXN", "chosen: " + name);
    }

    @Test
    void theCheapestThatPassesIsReported() throws IOException {
        assertThat(design.exit()).as(design.err()).isZero();
        JsonNode results = design.json("results.json");
        JsonNode schemes = results.at("/alternatives/schemes");
        assertThat(results.at("/alternatives/reported").asText()).isEqualTo("Fair");
        assertThat(schemes.valueStream().map(each -> each.get("verdict").asText()))
                .containsExactly("pass", "pass", "fail");
        int total = results.at("/retrofit/total").asInt();
        assertThat(schemes.at("/1/cost").asDouble()).isEqualTo(100.0 * total + 50);
        assertThat(schemes.at("/0/cost").asDouble())
                .isEqualTo(500.0 * schemes.at("/0/total").asInt());
        assertThat(schemes.at("/1/residual_drift")).isEqualTo(results.at("/ultimate/direct/residual_drift"));
        assertThat(results.at("/alternatives/bare/ultimate_drift")).isEqualTo(results.at("/bare/ultimate/drift"));
    }

    @Test
    void aRowIsWhatCheckFindsOfThatScheme() throws IOException {
        JsonNode row = design.json("results.json").at("/alternatives/schemes/2");
        Run check = Run.of(
                "check", Projects.edit(choosing("Scant"), "layout: [1, 0, 0]", "layout: " + row.get("layout")), folder);
        JsonNode alone = check.json("results.json");
        assertThat(check.exit()).isEqualTo(1);
        assertThat(check.err()).contains("“Scant” alone");
        assertThat(row.get("governing")).isEqualTo(alone.get("governing"));
        assertThat(row.get("ultimate_drift").asDouble())
                .isPositive()
                .isEqualTo(alone.at("/ultimate/direct/drift").asDouble());
    }

    @Test
    void everyViewHasTheComparisonAndNamesStayText() throws IOException {
        List<String> pages = design.pages("report.pdf");
        assertThat(pages.get(0))
                .contains("“Fair”, the cheapest that passes", "=Dear <b>", "Does not pass")
                .doesNotContain("FAIL");
        assertThat(pages).anyMatch(page -> page.matches(".*Added axial force[^–]*– – [\\d.]+ – – .*"));
        assertThat(design.out()).contains("Cost (MXN)").containsPattern("Scant .* FAIL");
        assertThat(Files.readAllLines(design.folder().resolve("alternatives.csv")))
                .hasSize(5)
                .anyMatch(line -> line.startsWith("'=Dear <b>,"));
        assertThat(design.json("results.json")
                        .at("/alternatives/schemes/1/column_force")
                        .isNull())
                .isTrue();
    }

    @Test
    void aChosenSchemeThatFailsFailsTheReport() throws IOException {
        Run run = Run.of("design", choosing("Scant"), folder, "--lang", "es");
        assertThat(run.exit()).as(run.err()).isEqualTo(1);
        assertThat(run.out()).contains("«Scant», que eligió el ingeniero", "de las que cumplen es «Fair»");
    }

    @Test
    void verifyReproducesItAndCatchesAnAlteredRow() throws IOException {
        Run verified = Run.of("verify", design.folder().resolve("report.pdf"), folder);
        assertThat(verified.exit()).as(verified.out() + verified.err()).isZero();
        assertThat(forged(results -> ((ObjectNode) results.at("/alternatives/schemes/0")).put("residual_drift", 0.5)))
                .contains("residual_drift");
        assertThat(forged(results -> ((ObjectNode) results.get("alternatives")).put("reported", "None")))
                .contains("alternatives.reported");
    }

    private String forged(Consumer<ObjectNode> change) throws IOException {
        Path copy = Forgery.of(
                design.folder().resolve("report.pdf"),
                folder.resolve("forged.pdf"),
                forgery -> forgery.editJson("results.json", change).reseal());
        Run run = Run.of("verify", copy, folder.resolve("forged"));
        assertThat(run.exit()).as(run.err()).isEqualTo(1);
        return run.out();
    }

    @Test
    void auditJudgesTheReportedScheme() throws IOException {
        Path pack = Projects.write(folder, "pack.yaml", AuditTest.TARGET);
        Run audit = Run.of(
                "audit",
                design.folder().resolve("report.pdf"),
                folder.resolve("audit"),
                "--rules",
                pack.toString(),
                "--json");
        assertThat(audit.exit()).as(audit.out() + audit.err()).isZero();
    }

    @Test
    void checkAsksWhichScheme() {
        Run run = Run.of("check", PROJECT, folder);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("retrofit.chosen", "Fair, Scant");
    }

    @Test
    void validateListsTheFaultsOfEveryScheme() {
        Run run = Run.of(
                "validate",
                Projects.edit(
                        PROJECT,
                        ", cost: 100",
                        "",
                        "bay_width: 5",
                        "bay_width: -5",
                        "layout: [1, 0, 0]",
                        "layout: [1]"),
                folder);
        assertThat(run.err())
                .contains("alternatives[1].bay_width", "alternatives[2].device.cost", "alternatives[3].layout");
    }
}
