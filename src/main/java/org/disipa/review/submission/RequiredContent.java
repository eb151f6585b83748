package org.disipa.review.submission;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.disipa.Internal;
import org.disipa.dossier.Dossier;
import org.disipa.dossier.PdfFile;
import org.disipa.text.Figures;
import org.disipa.text.Message;
import org.disipa.text.Words;

/**
 * Reads the pages of a report that cannot be made again, because it has an office's templates or another release's
 * layout, for what any report must say and for what none may.
 */
@Internal
public record RequiredContent(Dossier dossier, Findings findings) {
    private static final Pattern FIGURE = Pattern.compile("\\d+\\.\\d+(e-?\\d+)?");
    private static final Pattern WHOLE = Pattern.compile("\\d+");

    /** Words from a check's id to its verdict, in the table of all checks. */
    private static final int ROW = 30;

    private static final int MOST_CHECKS = 2000;
    private static final int MOST_LISTED = 20;
    private static final int STOREYS_IN_A_ROW = 20;

    /** The verdict, each direction's layout and each check's outcome, as the attached results have them. */
    public void requireResults(JsonNode results) {
        Words words = new Words(dossier.manifest().language());
        List<String> all = words(dossier.pdf());
        List<String> first = dossier.pdf().pages().stream()
                .limit(1)
                .flatMap(page -> page.words().stream())
                .toList();
        boolean failed = holds(first, verdict(false, words));
        if (isPass(results) ? failed || !holds(first, verdict(true, words)) : !failed) {
            findings.differs(
                    Difference.Kind.PAGE,
                    "difference.page.verdict",
                    1,
                    Message.of(isPass(results) ? "verdict.pass" : "verdict.fail"));
        }
        requireCover(first, results, words);
        List<String> wholes = WHOLE.matcher(String.join(" ", all))
                .results()
                .map(MatchResult::group)
                .toList();
        for (JsonNode direction : SubmittedSizing.directions(results)) {
            List<String> layout = direction
                    .at("/retrofit/layout")
                    .valueStream()
                    .limit(STOREYS_IN_A_ROW)
                    .map(JsonNode::asText)
                    .toList();
            if (!holds(wholes, layout)) {
                findings.differs(Difference.Kind.PAGE, "difference.page.layout", String.join(", ", layout));
            }
        }
        results.path("checks").valueStream().limit(MOST_CHECKS).forEach(check -> requireCheck(check, all, words));
    }

    /** A decimal figure must come from the results, as the standard report shows them, or be written in a template. */
    public void requireNoOtherFigures(PdfFile standard, List<String> templates) {
        Set<String> shown = figures(words(dossier.pdf()));
        Set<String> expected = figures(words(standard));
        Set<String> written = figures(templates);
        List<String> own =
                shown.stream().filter(figure -> !expected.contains(figure)).toList();
        own.stream()
                .filter(figure -> !written.contains(figure))
                .limit(MOST_LISTED)
                .forEach(figure -> findings.differs(Difference.Kind.PAGE, "difference.page.figure", figure));
        if (own.stream().anyMatch(written::contains)) {
            findings.note(
                    "note.template-figures",
                    own.stream()
                            .filter(written::contains)
                            .limit(MOST_LISTED)
                            .map(Findings::quote)
                            .toList());
        }
        long left = expected.stream().filter(figure -> !shown.contains(figure)).count();
        if (left > 0) {
            findings.note("note.figures-left-out", left);
        }
    }

    /** A row of counts on the first page, which is all that many readers see, must be a part of a layout. */
    private void requireCover(List<String> first, JsonNode results, Words words) {
        List<List<String>> layouts = SubmittedSizing.directions(results).stream()
                .map(direction -> direction
                        .at("/retrofit/layout")
                        .valueStream()
                        .map(JsonNode::asText)
                        .toList())
                .toList();
        String label = words.say("column.devices");
        List<List<String>> rows = IntStream.range(0, first.size())
                .filter(i -> first.get(i).equals(label))
                .mapToObj(i -> first.subList(i + 1, first.size()).stream()
                        .limit(STOREYS_IN_A_ROW)
                        .takeWhile(WHOLE.asMatchPredicate())
                        .toList())
                .filter(row -> !row.isEmpty())
                .limit(MOST_LISTED)
                .toList();
        if (rows.isEmpty()) {
            findings.note(
                    "note.no-layout-on-cover",
                    layouts.stream()
                            .map(layout -> Findings.quote(String.join(" ", layout)))
                            .toList());
        }
        for (List<String> row : rows) {
            if (layouts.stream()
                    .noneMatch(layout -> IntStream.iterate(
                                    0, from -> from < layout.size(), from -> from + STOREYS_IN_A_ROW)
                            .anyMatch(from -> layout.subList(from, Math.min(layout.size(), from + STOREYS_IN_A_ROW))
                                    .equals(row)))) {
                findings.differs(Difference.Kind.PAGE, "difference.page.other-layout", 1, row);
            }
        }
    }

    private void requireCheck(JsonNode check, List<String> all, Words words) {
        String id = check.path("id").asText();
        String utilisation = Figures.utilisation(check.path("utilisation").asDouble(Double.POSITIVE_INFINITY));
        String place =
                check.path("storey").isInt() ? SubmittedSizing.place(check).label() : "–";
        String outcome = String.join("", TextDiff.split(place)) + String.join("", verdict(isPass(check), words));
        // A long id may be broken over two lines, and so may a line's name.
        boolean shown = IntStream.range(0, all.size())
                .filter(i -> all.get(i).equals(utilisation)
                        && String.join("", all.subList(i + 1, Math.min(all.size(), i + ROW)))
                                .startsWith(outcome))
                .anyMatch(i ->
                        String.join("", all.subList(Math.max(0, i - ROW), i)).contains(id));
        if (!shown) {
            findings.differs(
                    Difference.Kind.PAGE,
                    "difference.page.check",
                    id,
                    utilisation,
                    Message.of(isPass(check) ? "verdict.pass" : "verdict.fail"));
        }
    }

    private static boolean isPass(JsonNode section) {
        return section.path("verdict").asText().equals("pass");
    }

    private static List<String> verdict(boolean passed, Words words) {
        return TextDiff.split(words.say(passed ? "verdict.pass" : "verdict.fail"));
    }

    private static boolean holds(List<String> words, List<String> run) {
        return Collections.indexOfSubList(words, run) >= 0;
    }

    private static List<String> words(PdfFile pdf) {
        return pdf.pages().stream().flatMap(page -> page.words().stream()).toList();
    }

    private static Set<String> figures(List<String> texts) {
        return texts.stream()
                .flatMap(text -> FIGURE.matcher(text).results())
                .map(MatchResult::group)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
