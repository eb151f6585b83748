package org.disipa.report.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.disipa.Internal;
import org.disipa.design.Assessment;
import org.disipa.design.Calculation;
import org.disipa.design.Design;
import org.disipa.design.Sizing;
import org.disipa.report.building.DeviceSheet;
import org.disipa.report.building.PlaceRows;
import org.disipa.report.document.Page;
import org.disipa.rules.Check;
import org.disipa.structure.Retrofit;
import org.disipa.text.Figures;
import org.disipa.text.Message;
import org.disipa.text.Words;

/** This class writes the few sentences that the first page and the terminal share. */
@Internal
public final class Summaries {
    private Summaries() {}

    static Message tally(Design design) {
        List<Check> checks = design.assessment().checks();
        List<String> packs =
                checks.stream().map(check -> check.rule().pack()).distinct().toList();
        return Message.of("summary.tally", checks.stream().filter(Check::passed).count(), checks.size(), packs);
    }

    static Message governing(Check check) {
        String utilisation = Figures.utilisation(check.utilisation());
        return check.place()
                .map(place -> Message.of(
                        place.line().isEmpty() ? "summary.governing-storey" : "summary.governing-line",
                        check.rule().title(),
                        check.rule().id(),
                        utilisation,
                        place.storey() + 1,
                        place.line()))
                .orElseGet(() -> Message.of(
                        "summary.governing", check.rule().title(), check.rule().id(), utilisation));
    }

    static List<Message> totals(Design design, Page page) {
        Retrofit retrofit = design.assessment().retrofit();
        List<Message> lines = new ArrayList<>();
        if (retrofit.kinds().size() == 1 && retrofit.total() > 0) {
            lines.add(Message.of(
                    "summary.device", DeviceSheet.label(retrofit.kinds().get(0), page)));
        }
        if (design.hasPlan() || retrofit.offersViscous()) {
            lines.add(Message.of("summary.total", retrofit.total()));
        }
        for (Design.Direction direction :
                retrofit.offersViscous() ? List.<Design.Direction>of() : design.directions()) {
            Retrofit plane = direction.analysis().estimatedOn(retrofit);
            lines.add(Message.of(
                    design.hasPlan() ? "summary.totals.along" : "summary.totals",
                    plane.total(),
                    Figures.of(plane.alpha(), 3),
                    Figures.of(plane.gamma(), 3),
                    direction.name()));
        }
        design.sizing()
                .saving()
                .filter(saving -> saving.totalBefore() > 0 && design.obstacle().isEmpty())
                .map(Summaries::saving)
                .ifPresent(lines::add);
        return lines;
    }

    static Message saving(Sizing.Saving saving) {
        return saving.devices() == 0
                ? Message.of("summary.no-saving")
                : Message.of(
                        "summary.saving", saving.totalBefore(), saving.devices(), Math.round(100 * saving.share()));
    }

    public static List<String> terminal(Calculation calculation, Page page) {
        Words words = page.words();
        List<String> lines =
                new ArrayList<>(List.of(words.say(calculation.passed() ? "verdict.pass" : "verdict.fail")));
        ComparisonSection.of(page, calculation).ifPresent(section -> lines.addAll(section.terminal()));
        for (Design design : calculation.designs()) {
            Assessment assessment = design.assessment();
            lines.add("");
            lines.add(words.say(design.named(tally(design))));
            design.obstacle().ifPresent(obstacle -> lines.add(words.say(obstacle.message())));
            design.strengthening().summary().ifPresent(summary -> lines.add(words.say(summary)));
            lines.add(words.say(
                    "summary.layout",
                    new PlaceRows(assessment.retrofit())
                            .words(assessment.retrofit().placement())));
            totals(design, page).forEach(line -> lines.add(words.say(line)));
            lines.add("");
            int width = assessment.checks().stream()
                            .mapToInt(check -> check.rule().id().length())
                            .max()
                            .orElse(0)
                    + 2;
            String row = "  %-" + Math.max(width, 12) + "s %11s %10s  %s";
            lines.add(String.format(
                    Locale.ROOT,
                    row,
                    words.say("column.check"),
                    words.say("column.utilisation"),
                    words.say("column.storey"),
                    words.say("column.verdict")));
            assessment
                    .checks()
                    .forEach(check -> lines.add(String.format(
                            Locale.ROOT,
                            row,
                            check.rule().id(),
                            Figures.utilisation(check.utilisation()),
                            Page.place(check.place()),
                            words.say(check.passed() ? "verdict.pass" : "verdict.fail"))));
        }
        return lines;
    }
}
