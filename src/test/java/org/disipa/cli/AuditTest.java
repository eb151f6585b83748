package org.disipa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.disipa.Forgery;
import org.disipa.Projects;
import org.disipa.dossier.Dossier;
import org.disipa.review.submission.Findings;
import org.disipa.review.submission.RequiredContent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditTest {
    static final String TARGET = """
            format: 1
            id: city
            title: The city's targets
            extends: uafr-verified
            targets:
              service: {rate: 0.02, drift: 0.003}
              ultimate: {rate: 0.002, drift: 0.015, ductility: 4}
            """;

    @TempDir
    Path folder;

    private Path inbox;

    @BeforeEach
    void receive() throws IOException {
        inbox = Files.createDirectory(folder.resolve("in"));
        Projects.write(inbox, "target.yaml", TARGET);
        Projects.write(inbox, "record.txt", Projects.record(0));
        Projects.write(inbox, "sound.yaml", Projects.recorded("record.txt"));
    }

    private Run audit(String... options) {
        return Run.of(
                "audit",
                inbox,
                inbox.resolve("out"),
                Stream.concat(Stream.of("--rules", inbox.resolve("target.yaml").toString()), Arrays.stream(options))
                        .toArray(String[]::new));
    }

    private static Map<String, JsonNode> rows(Run run) throws IOException {
        Map<String, JsonNode> rows = new LinkedHashMap<>();
        run.json("audit.json")
                .get("submissions")
                .forEach(row ->
                        rows.put(Path.of(row.get("file").asText()).getFileName().toString(), row));
        return rows;
    }

    @Test
    void whatAReportWouldWarnOfIsFlagged() throws IOException {
        Projects.write(
                inbox,
                "easy.yaml",
                Projects.edit(
                        Projects.recorded("record.txt"),
                        "unit: g",
                        "unit: cm/s2",
                        "hardening: 0.03",
                        "hardening: 0.9",
                        "building:",
                        "building:\n  damping_periods: [5, 10]"));
        Map<String, JsonNode> rows = rows(audit());

        assertThat(rows.get("easy.yaml").get("flags").toString())
                .contains("faint_hazard", "high_hardening", "damping_periods");
        assertThat(rows.get("sound.yaml").get("flags").toString())
                .doesNotContain("faint_hazard", "high_hardening", "damping_periods", "no_estimates");
    }

    @Test
    void anOfferOfViscousDampersThatWaivesTheEstimatesIsFlagged() throws IOException {
        String sound = Projects.recorded("record.txt");
        Projects.write(
                inbox,
                "sound.yaml",
                Projects.edit(sound, "layout: [5, 4, 1]", "layout: [0, 0, 0]")
                        .replaceFirst(
                                "device: \\{[^}]*}",
                                "device: {type: viscous, force: 1 kN, velocity: 1 m/s, exponent: 1, stroke_capacity: 1 m,"
                                        + " force_capacity: 9 kN}"));

        assertThat(rows(audit()).get("sound.yaml").get("flags").toString()).contains("no_estimates");
    }

    /** The results give the line and the storey apart, and the pages give them as one label. */
    @Test
    void aCheckOnANamedLineIsFoundOnItsPage() {
        Path project = Projects.write(inbox, "lines.yaml", """
                format: 1
                units: {force: kN, length: m}
                building:
                  storeys: [{height: 4, weight: 1000}]
                  lines: [{name: North party wall 12, storeys: [{stiffness: 16000, yield_drift: 0.005}]}]
                retrofit:
                  device: {type: custom, stiffness: 9000, yield_force: 50, ductility_capacity: 8}
                  layout: [1]
                site:
                  hazard: {curves: [{type: power-law, k: 0.0001, r: 3}], unit: g}
                  motions: {records: {file: record.txt, unit: m/s2, dt: 0.02}}
                criteria:
                  service: {rate: 0.02, drift: 0.004}
                  ultimate: {rate: 0.002, drift: 0.02, ductility: 4}
                """);
        Dossier dossier = Dossier.open(
                Run.of("check", project, folder.resolve("lines")).folder().resolve("report.pdf"));
        JsonNode results = dossier.results().orElseThrow();
        Findings findings = new Findings();

        new RequiredContent(dossier, findings).requireResults(results);
        assertThat(findings.differences()).isEmpty();

        results.get("checks").forEach(check -> ((ObjectNode) check).put("line", "South"));
        new RequiredContent(dossier, findings).requireResults(results);
        assertThat(findings.differences()).isNotEmpty();
    }

    @Test
    void aLoosenedRateIsNamedOnTheFirstPageByVerifyAndByAudit() throws IOException {
        String named = "ultimate-drift-direct at 0.01 a year";
        Path project = Projects.write(
                inbox,
                "loose.yaml",
                Projects.edit(
                        Projects.recorded("record.txt"),
                        "ductility: 4",
                        "ductility: 4, rates: {ultimate-drift-direct: 0.01}"));
        Run checked = Run.of("check", project, folder.resolve("checked"));

        assertThat(checked.pages("report.pdf").get(0))
                .contains(
                        named,
                        "a drift of 0.015 at a rate of 0.002 a year (return period 500 years)",
                        "Read the warnings below");
        assertThat(Run.of("verify", checked.folder().resolve("report.pdf"), folder.resolve("verified"))
                        .out())
                .contains("CAUTION", named);
        Map<String, JsonNode> rows = rows(audit());
        assertThat(rows.get("loose.yaml").toString()).contains("frequent_rules", named);
        assertThat(rows.get("sound.yaml").toString()).doesNotContain("frequent_rules");
    }

    @Test
    void theRegulatorsTargetsDecideAndOneBrokenFileIsOneRow() throws IOException {
        String lax = Projects.edit(
                        Projects.recorded("record.txt"),
                        "[5, 4, 1]",
                        "[0, 0, 0]",
                        "{curves: [{type: power-law, k: 0.00002, r: 3}], unit: g}",
                        "{builtin: mexico-city-sct}",
                        "{rate: 0.02, drift: 0.003}",
                        "{rate: 0.2, drift: 0.05, damping: 0.3}",
                        "{rate: 0.002, drift: 0.015, ductility: 4}",
                        "{rate: 0.1, drift: 0.09, ductility: 50}")
                + "given: {ultimate: {direct: {drift: 0.001}}}\n";
        Run own = Run.of("check", Projects.write(inbox, ".lax.yaml", lax), folder.resolve("lax"));
        assertThat(own.exit()).as(own.err()).isZero();
        Files.copy(own.folder().resolve("report.pdf"), inbox.resolve("lax.pdf"));
        Run sound = Run.of("check", inbox.resolve("sound.yaml"), folder.resolve("sound"));
        Forgery.of(
                sound.folder().resolve("report.pdf"),
                inbox.resolve("altered.pdf"),
                forgery -> forgery.pdf().removePage(3));
        Projects.write(inbox, "=broken.pdf", "nothing");

        Run run = audit();
        Map<String, JsonNode> rows = rows(run);
        assertThat(run.exit()).isEqualTo(1);
        assertThat(rows.keySet()).containsExactly("lax.pdf", "altered.pdf", "sound.yaml", "=broken.pdf");
        assertThat(rows.values())
                .extracting(row -> row.get("verdict").asText())
                .containsExactly("fail", "fail", "pass", "error");
        assertThat(rows.get("lax.pdf").get("flags").toString())
                .contains("illustrative_hazard", "given_values", "thin_sample");
        assertThat(rows.get("lax.pdf").at("/ultimate/target").asDouble()).isEqualTo(0.002);
        assertThat(rows.get("altered.pdf").get("remark").asText()).contains("Page 4");
        assertThat(rows.get("sound.yaml").at("/ultimate/rate"))
                .isEqualTo(sound.json("results.json").at("/reliability/ultimate/rate"));
        assertThat(Files.readAllLines(run.folder().resolve("audit.csv"))).hasSize(5);
        assertThat(String.join(" ", run.pages("audit.pdf")))
                .contains("Passed: 1; failed: 2; not assessed: 1", "This is not a PDF");
    }

    @Test
    void anAuditGoesOnFromItsJournalButNeverFromAStaleOrDamagedEntry() throws IOException {
        Projects.write(inbox, "second.yaml", Projects.edit(Projects.recorded("record.txt"), "[5, 4, 1]", "[6, 4, 1]"));
        Run whole = audit();
        Map<String, String> first = whole.files();
        assertThat(whole.exit()).isZero();
        assertThat(whole.out()).doesNotContain("journal");

        try (Stream<Path> entries = Files.list(whole.folder().resolve("journal"))) {
            Files.writeString(entries.findFirst().orElseThrow(), "{\"passed\": true");
        }
        Run resumed = audit();
        assertThat(resumed.out()).contains("unchanged: 1.");
        assertThat(resumed.files()).isEqualTo(first);

        Projects.write(inbox, "record.txt", Projects.record(1));
        assertThat(audit().out()).doesNotContain("journal");
        Projects.write(inbox, "target.yaml", TARGET.replace("0.003", "0.0003"));
        assertThat(audit().exit()).isEqualTo(1);
    }

    @Test
    void nothingIsPassedOverInSilence() throws IOException {
        Projects.write(inbox, "notes.docx", "words");
        Projects.write(inbox, "signed.p7m", "..%PDF-1.5 and no more");
        Files.createSymbolicLink(inbox.resolve("linked"), Files.createDirectory(folder.resolve("elsewhere")));
        Projects.write(
                inbox,
                "sound.yaml",
                Projects.edit(Projects.recorded("record.txt"), "unit: g}", "unit: g, damping: 0.001}"));
        Run run = audit();
        assertThat(rows(run)).containsOnlyKeys("sound.yaml", "signed.p7m", "linked");
        assertThat(rows(run).get("sound.yaml").get("flags").toString()).contains("hazard_damping");
        assertThat(run.json("audit.json").get("passed_over"))
                .singleElement()
                .asString()
                .contains("notes.docx");
    }

    @Test
    void aFileOutsideTheSubmissionsIsNeverQuoted() throws IOException {
        Projects.write(folder, "private.txt", "a secret line\nand another");
        Projects.write(inbox, "sound.yaml", Projects.recorded("../private.txt"));
        assertThat(rows(audit()).get("sound.yaml").get("remark").asText())
                .contains("outside the submissions")
                .doesNotContain("secret");
    }

    @Test
    void aPackWithoutTargetsIsRefusedAndAProjectMayNotBeLooserThanItsPack() {
        assertThat(Run.of("audit", inbox, folder.resolve("out"), "--rules", "uafr-verified")
                        .err())
                .contains("states no targets");
        String loose = Projects.edit(
                Projects.recorded("record.txt"),
                "criteria:",
                "criteria:\n  rules: target.yaml",
                "drift: 0.015",
                "drift: 0.02");
        assertThat(Projects.faults(() -> Projects.open(inbox, loose).toCheck()))
                .singleElement()
                .asString()
                .contains("criteria.ultimate.drift", "looser than the target of the pack city");
    }
}
