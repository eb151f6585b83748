package org.disipa.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.disipa.Projects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest {
    private static final String HOSTILE = "<b>x</b> ${7*7} [[${r}]] #{title.report} &nbsp; =1+1";

    @TempDir
    Path folder;

    @Test
    void aCheckerCanFollowThePublishedExampleWithACalculator() throws IOException {
        String text = String.join(
                " ",
                Run.of("check", Path.of("projects/published-example.yaml"), folder)
                        .pages("report.pdf"));
        assertThat(text)
                .contains(
                        "= 1.38 × 1.63 × 0.03971 m × 1.32 / (30 m)",
                        "= 1.4 × 4.3 × 0.044 m × 1.32 / (30 m)",
                        "= (0.01165 × 3 m − 0 m) / (0.00527 m)",
                        "= 1568 tonf/m",
                        "Given by the engineer",
                        "What is not checked",
                        "P-Δ is not included");
    }

    @Test
    void theReportIsCompleteAndCanBeNavigated() throws IOException {
        Run run = Run.of(
                "design",
                Projects.small("curves: [{type: power-law, k: 0.0001, r: 3}], unit: g", "builtin: mexico-city-sct"),
                folder);
        List<String> pages = run.pages("report.pdf");
        String all = String.join(" ", pages);
        assertThat(pages.get(0))
                .contains(
                        "PASS",
                        "Governing check",
                        "illustrative, not official",
                        "Designed by",
                        "Checked by",
                        "2026-12-20");
        assertThat(all)
                .doesNotContain("[U+", "null", "NaN", "??")
                .contains(
                        "criteria.service.damping",
                        run.json("results.json").at("/inputs/0/sha256").asText());
        for (int i = 0; i < pages.size(); i++) {
            assertThat(pages.get(i)).contains("Page " + (i + 1) + " of " + pages.size());
        }
        for (String kind : List.of("Figure", "Table")) {
            assertThat(Pattern.compile(kind + " (\\d+)\\.")
                            .matcher(all)
                            .results()
                            .map(match -> Integer.valueOf(match.group(1))))
                    .hasSizeGreaterThan(12)
                    .isSorted()
                    .doesNotHaveDuplicates();
        }
        try (PDDocument pdf = run.pdf("report.pdf")) {
            List<PDOutlineItem> marks = new ArrayList<>();
            pdf.getDocumentCatalog().getDocumentOutline().children().forEach(marks::add);
            assertThat(marks).hasSizeGreaterThan(10);
            for (PDOutlineItem mark : marks.subList(1, marks.size())) {
                int page = pdf.getPages().indexOf(mark.findDestinationPage(pdf));
                assertThat(pages.get(page)).contains(mark.getTitle());
                assertThat(pages.get(1)).containsPattern(Pattern.quote(mark.getTitle()) + "[ .]+" + (page + 1) + " ");
            }
        }
    }

    @Test
    void usersTextStaysText() throws IOException {
        Projects.write(folder, "own.yaml", """
                format: 1
                id: own
                title: '%1$s'
                not_checked: ['%1$s']
                values: [{name: v, symbol: '<_&', title: '%1$s', formula: 2 * retrofit.alpha}]
                rules: [{id: a, title: '=1+1 %1$s', source: '%1$s', limit_state: service, demand: v, limit: 9}]
                """.formatted(HOSTILE));
        Run run = Run.of(
                "check",
                Projects.small(
                        "name: Small",
                        "name: '" + HOSTILE + "', client: \"中 \\u0007\"",
                        "criteria:",
                        "criteria:\n  rules: own.yaml"),
                folder);
        List<String> pages = run.pages("report.pdf");
        assertThat(pages.get(0)).contains(HOSTILE, "[U+4E2D] [U+0007]");
        assertThat(String.join(" ", pages))
                .contains("By the pack own: " + HOSTILE, "Source: " + HOSTILE)
                .doesNotContain("&amp;", "&lt;");
        assertThat(run.json("results.json").at("/project/name").asText()).isEqualTo(HOSTILE);
        assertThat(Files.readString(run.folder().resolve("checks.csv"))).contains("'=1+1 ");
        Map<String, String> parts = new HashMap<>();
        try (ZipFile book = new ZipFile(run.folder().resolve("tables.xlsx").toFile())) {
            for (ZipEntry entry : Collections.list(book.entries())) {
                parts.put(
                        entry.getName(), new String(book.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        assertThat(parts.get("xl/sharedStrings.xml")).contains(">=1+1 &lt;b&gt;x&lt;/b&gt; ${7*7}");
        assertThat(parts.get("xl/worksheets/sheet1.xml")).contains("<v>9.0</v>").doesNotContain("<f>");
    }

    @ParameterizedTest
    @CsvSource({"3, a4, 595", "60, letter, 612", "60, a4, 595"})
    void nothingRunsOffThePage(int storeys, String paper, int width) throws IOException {
        String tall = Projects.small(
                        "[5, 4, 1]",
                        Collections.nCopies(storeys, 12).toString(),
                        "count: 4",
                        "count: 1",
                        "name: Small",
                        "name: " + "W".repeat(150) + ", client: " + "x".repeat(200),
                        "units: {force: kN, length: m}",
                        "units: {force: kN, length: m}\noffice: {paper: " + paper + "}")
                .replaceAll(
                        "(?s)(    - \\{height.*?\n)+",
                        "    - {height: 3, weight: 3000.123, stiffness: 2345678.9, yield_drift: 0.005}\n"
                                .repeat(storeys));
        try (PDDocument pdf = Run.of("check", tall, folder).pdf("report.pdf")) {
            List<TextPosition> letters = new ArrayList<>();
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    letters.add(letter);
                }
            }.getText(pdf);
            assertThat(pdf.getPage(0).getMediaBox().getWidth()).isCloseTo(width, within(1f));
            assertThat(letters)
                    .hasSizeGreaterThan(10_000)
                    .filteredOn(letter -> letter.getX() < 50
                            || letter.getEndX() > width - 44
                            || letter.getY() < 30
                            || letter.getY() > letter.getPageHeight() - 25)
                    .isEmpty();
            for (PDPage page : pdf.getPages()) {
                assertOnlyVectorsAndEmbeddedFonts(page);
            }
        }
    }

    /** Thymeleaf prints nothing for a variable that does not exist, so each must be the view or be bound beside it. */
    @Test
    void templatesNameNoUnboundVariable() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("templates"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".html")).toList()) {
                String template = Files.readString(file);
                Set<String> bound = new HashSet<>(Set.of("r", "direction"));
                Pattern.compile("th:each=\"([\\w, ]+) :|th:fragment=\"\\w+\\(([\\w, ]+)\\)|th:with=\"(\\w+)=")
                        .matcher(template)
                        .results()
                        .flatMap(match -> Stream.of(match.group(1), match.group(2), match.group(3)))
                        .filter(Objects::nonNull)
                        .forEach(names -> bound.addAll(List.of(names.split(", "))));
                assertThat(Pattern.compile("\\$\\{(\\w+)")
                                .matcher(template)
                                .results()
                                .map(match -> match.group(1)))
                        .as("%s", file)
                        .isNotEmpty()
                        .isSubsetOf(bound);
            }
        }
    }

    private static void assertOnlyVectorsAndEmbeddedFonts(PDPage page) throws IOException {
        for (COSName name : page.getResources().getXObjectNames()) {
            assertThat(page.getResources().isImageXObject(name)).isFalse();
        }
        for (COSName name : page.getResources().getFontNames()) {
            assertThat(page.getResources().getFont(name).getName()).contains("+DejaVuSans");
        }
    }
}
