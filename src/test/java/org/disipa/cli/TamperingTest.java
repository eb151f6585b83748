package org.disipa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionJavaScript;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationFreeText;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationWidget;
import org.disipa.Forgery;
import org.disipa.Projects;
import org.disipa.dossier.Dossier;
import org.disipa.input.InputException;
import org.disipa.text.Figures;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each way of changing a report is caught and named. The report's own inputs are deleted before any of it. */
class TamperingTest {
    @TempDir
    static Path shared;

    private static Path report;

    @TempDir
    Path folder;

    @BeforeAll
    static void submit() throws IOException {
        Path office = Files.createDirectory(shared.resolve("office"));
        Projects.write(office, "record.txt", Projects.record(0));
        Run run = Run.of("check", Projects.recorded("record.txt"), office);
        assertThat(run.exit()).as(run.err()).isZero();
        report = Files.move(run.folder().resolve("report.pdf"), shared.resolve("report.pdf"));
        Files.delete(office.resolve("record.txt"));
        Files.delete(office.resolve("project.yaml"));
    }

    private Run verify(Forgery.Edit edit) throws IOException {
        return Run.of(
                "verify", Forgery.of(report, folder.resolve("forged.pdf"), edit), folder.resolve("out"), "--json");
    }

    private List<String> differences(Forgery.Edit edit) throws IOException {
        Run run = verify(edit);
        assertThat(run.exit()).as(run.err()).isEqualTo(1);
        assertThat(run.printed().get("verdict").asText()).isEqualTo("fail");
        return run.printed().get("differences").findValuesAsText("message");
    }

    private static String utilisation(Forgery forgery) throws IOException {
        return Figures.utilisation(new ObjectMapper()
                .readTree(forgery.text("results.json"))
                .at("/checks/0/utilisation")
                .asDouble());
    }

    @Test
    void anUntouchedReportNeedsNothingElse() throws IOException {
        Run run = Run.of("verify", report, folder, "--json");
        assertThat(run.exit()).isZero();
        assertThat(run.printed().get("differences")).isEmpty();
        assertThat(run.printed().at("/report/same_bytes").asBoolean()).isTrue();
        assertThat(run.pages("verify.pdf").get(0)).contains("PASS", "is reproduced", "does not show who wrote it");
    }

    @Test
    void savingItAgainAndSigningItChangeNothing() throws IOException {
        Run run = verify(forgery -> sign(forgery, 60));
        assertThat(run.exit()).as(run.out()).isZero();
        assertThat(run.printed().at("/report/same_bytes").asBoolean()).isFalse();
        assertThat(run.err()).contains("has a signature");
    }

    @Test
    void editedResults() throws IOException {
        assertThat(differences(forgery -> forgery.editJson(
                        "results.json", results -> ((ObjectNode) results.at("/checks/0")).put("demand", 0.0001))))
                .satisfiesExactly(
                        first -> assertThat(first).contains("attachment results.json is not"),
                        second -> assertThat(second).contains("checks[service-drift].demand is 1.0E-4 in the report"));
    }

    @Test
    void editedResultsUnderANewManifest() throws IOException {
        assertThat(differences(forgery -> forgery.editJson(
                                "results.json",
                                results -> results.withArray("checks").remove(1))
                        .reseal()))
                .singleElement()
                .asString()
                .contains("checks[yield-displacement] is absent");
    }

    @Test
    void anEditedNumberOnAPageUnderANewManifest() throws IOException {
        assertThat(differences(forgery ->
                        forgery.retype(1, utilisation(forgery), "0.111").reseal()))
                .singleElement()
                .asString()
                .contains("Page 2 does not say", "“0.111” in place of");
    }

    @Test
    void aMissingPageAndOneOutOfOrder() throws IOException {
        assertThat(differences(forgery -> {
                    PDDocument pdf = forgery.pdf();
                    pdf.removePage(5);
                    PDPage third = pdf.getPage(2);
                    pdf.removePage(2);
                    pdf.addPage(third);
                    pdf.addPage(new PDPage());
                }))
                .hasSize(3)
                .anyMatch(each -> each.matches("Page 6 of \\d+ is missing."))
                .anyMatch(each -> each.contains("it is page 3 of the report"))
                .anyMatch(each -> each.contains("is no part of the report"));
    }

    @Test
    void aSwappedRecord() throws IOException {
        assertThat(differences(forgery -> forgery.attach("record.txt", Projects.record(1)))
                        .get(0))
                .contains("attachment record.txt is not");
    }

    @Test
    void aSwappedRecordUnderANewManifest() throws IOException {
        assertThat(differences(forgery ->
                        forgery.attach("record.txt", Projects.record(1)).reseal()))
                .anyMatch(each -> each.contains("inputs[record.txt].sha256"))
                .anyMatch(each -> each.contains("ultimate.direct.drift"));
    }

    @Test
    void aRemovedRecordAndAnAddedFile() throws IOException {
        assertThat(differences(forgery -> forgery.detach("record.txt").attach("other.txt", "1")))
                .containsExactly(
                        "The attachment record.txt is missing.",
                        "The attachment other.txt was added after the report was made.");
    }

    @Test
    void aWeakenedCopyOfABuiltInPackUnderANewManifest() throws IOException {
        assertThat(differences(forgery -> forgery.edit(
                                "uafr-verified.yaml", "limit: ultimate.drift_limit", "limit: 2 * ultimate.drift_limit")
                        .reseal()))
                .singleElement()
                .asString()
                .contains("built-in pack rules/uafr-verified.yaml", "“2 *”");
    }

    @Test
    void whatIsPaintedOrLaidOverAPageOrRunByAViewer() throws IOException {
        assertThat(differences(forgery -> {
                    PDDocument pdf = forgery.pdf();
                    try (PDPageContentStream paint =
                            new PDPageContentStream(pdf, pdf.getPage(3), PDPageContentStream.AppendMode.APPEND, true)) {
                        paint.addRect(100, 500, 200, 20);
                        paint.fill();
                    }
                    pdf.getPage(1).setAnnotations(List.of(new PDAnnotationFreeText(), new PDAnnotationLink()));
                    sign(forgery, 700);
                    pdf.getDocumentCatalog().setOpenAction(new PDActionJavaScript("1"));
                }))
                .satisfiesExactly(
                        first -> assertThat(first).contains("OpenAction"),
                        second -> assertThat(second).contains("Page 1 has an annotation (Widget)"),
                        third -> assertThat(third).contains("Page 2 has an annotation (FreeText)"),
                        link -> assertThat(link).contains("Page 2 has an annotation (Link)"),
                        fourth -> assertThat(fourth).contains("Page 4 has the right text but is drawn differently"));
    }

    @Test
    void aFontThatDrawsOneDigitAsAnother() throws IOException {
        assertThat(differences(forgery -> {
                    PDType0Font font = (PDType0Font)
                            forgery.pdf().getPage(0).getResources().getFont(COSName.getPDFName("F1"));
                    PDStream map = new PDStream(forgery.pdf(), new ByteArrayInputStream(new byte[200]));
                    font.getDescendantFont().getCOSObject().setItem(COSName.CID_TO_GID_MAP, map);
                    forgery.reseal();
                }))
                .singleElement()
                .asString()
                .contains("fonts are not the report’s own");
    }

    @Test
    void aReleaseThatNeverWasExcusesNothing() throws IOException {
        assertThat(differences(
                        forgery -> forgery.editJson("manifest.json", manifest -> manifest.put("version", "0.1.5"))))
                .singleElement()
                .asString()
                .contains("0.1.5", "does not know");
    }

    @Test
    void aNameInAReportIsNeverAPath() throws IOException {
        Path outside = Projects.write(folder, "outside.txt", Projects.record(0));
        Run run = verify(forgery -> forgery.edit("project.yaml", "record.txt", outside.toString())
                .attach("../escape.txt", "1")
                .reseal());
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("The report has no attachment for " + outside);
        assertThat(folder.resolve("escape.txt")).doesNotExist();
    }

    @Test
    void whatAsksForTooMuchIsRefused() throws IOException {
        String storey = "    - {height: 3, weight: 3000, stiffness: 9000000, yield_drift: 0.005}\n";
        Run work = verify(forgery -> forgery.edit(
                "project.yaml",
                "  storeys:\n",
                "  storeys:\n" + storey.repeat(197),
                "[5, 4, 1]",
                Collections.nCopies(200, 1).toString(),
                "  motions:\n",
                "  motions:\n    simulate: {model: sct-1985, count: 5000}\n"));
        Run bomb = verify(forgery -> forgery.attach("record.txt", new ByteArrayInputStream(new byte[65 << 20])));
        Run text = verify(forgery -> forgery.edit("project.yaml", "name: Small", "name: " + "x".repeat(10_001)));
        Run pages = verify(
                forgery -> IntStream.range(0, 1000).forEach(i -> forgery.pdf().addPage(new PDPage())));
        assertThat(List.of(work, bomb, text, pages)).extracting(Run::exit).containsOnly(2);
        assertThat(work.err()).contains("times the work", "--work-limit");
        assertThat(bomb.err()).contains("unpacks to more than 64 MB");
        assertThat(text.err()).contains("longer than 10000 characters");
        assertThat(pages.err()).contains("more than 1000 pages");
    }

    @Test
    void whatIsNoReportIsRefusedWithItsName() throws IOException {
        byte[] whole = Files.readAllBytes(report);
        Path blank = folder.resolve("blank.pdf");
        try (PDDocument pdf = new PDDocument()) {
            pdf.addPage(new PDPage());
            pdf.save(blank.toFile());
        }
        Map<Path, String> causes = Map.of(
                Projects.write(folder, "text.pdf", "hello"),
                "not a PDF",
                Files.write(folder.resolve("cut.pdf"), Arrays.copyOf(whole, whole.length / 3)),
                "Ask for the report",
                blank,
                "not a Disipa report",
                Forgery.of(report, folder.resolve("bare.pdf"), forgery -> forgery.detach("manifest.json")),
                "no manifest.json",
                Forgery.of(
                        report,
                        folder.resolve("null.pdf"),
                        forgery -> forgery.editJson(
                                "manifest.json",
                                manifest -> manifest.withArray("files").addNull())),
                "cannot be read",
                Path.of("src/test/resources/reports/0.1.0.pdf"),
                "Disipa 0.1.0 made this",
                folder.resolve("absent.pdf"),
                "There is no file");
        causes.forEach((path, cause) -> {
            Run run = Run.of("verify", path, folder.resolve("out"));
            assertThat(run.exit()).as("%s", path).isEqualTo(2);
            assertThat(run.err()).contains(path.getFileName().toString(), cause).doesNotContain("\tat ");
        });
    }

    @Test
    void damagedBytesGiveAReadingOrARefusal() throws IOException {
        byte[] whole = Files.readAllBytes(report);
        Random random = new Random(4);
        int refused = 0;
        for (int trial = 0; trial < 40; trial++) {
            byte[] damaged = whole.clone();
            random.ints(1 + 10L * trial, 0, whole.length)
                    .boxed()
                    .toList()
                    .forEach(at -> damaged[at] = (byte) random.nextInt());
            try {
                assertThat(Dossier.open(Files.write(folder.resolve("damaged.pdf"), damaged))
                                .manifest()
                                .command())
                        .isEqualTo("check");
            } catch (InputException located) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 39);
    }

    private static void sign(Forgery forgery, float height) throws IOException {
        PDAnnotationWidget widget = new PDAnnotationWidget();
        widget.getCOSObject().setItem(COSName.FT, COSName.SIG);
        widget.setRectangle(new PDRectangle(60, height, 150, 30));
        forgery.pdf().getPage(0).setAnnotations(List.of(widget));
    }
}
