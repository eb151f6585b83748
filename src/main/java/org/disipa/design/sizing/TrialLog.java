package org.disipa.design.sizing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.disipa.design.Assessment;
import org.disipa.design.Obstacle;
import org.disipa.design.Trial;
import org.disipa.design.analysis.LayoutChecker;
import org.disipa.rules.Rule;
import org.disipa.structure.Layout;
import org.disipa.structure.Retrofit;
import org.disipa.text.Message;

/** This class assesses layouts on one model and one set of motions, and keeps the outcomes so that none is run twice. */
final class TrialLog {
    private record Outcome(Trial trial, Margins margins, Optional<Obstacle> member) {}

    private final LayoutChecker checker;
    private final Retrofit unsized;
    private final List<Trial> trials;
    private final Map<Layout, Outcome> outcomes = new HashMap<>();
    /** These layouts failed the one check that was run on them. */
    private final Map<Layout, Margins> refuted = new HashMap<>();

    private final Set<Layout> listed = new LinkedHashSet<>();
    /** The margins run over these rules, which are those of the first assessment unless they were stated. */
    private List<Rule> rules;

    /** @param trials the list to which this log adds its trials, and which it shares with those of the same sizing */
    private TrialLog(LayoutChecker checker, Retrofit unsized, List<Trial> trials, List<Rule> rules) {
        this.checker = checker;
        this.unsized = unsized;
        this.trials = trials;
        this.rules = rules;
    }

    TrialLog(LayoutChecker checker, Retrofit unsized, List<Trial> earlier) {
        this(checker, unsized, new ArrayList<>(earlier), List.of());
    }

    /**
     * Starts the log of another model or set of motions for the same sizing, whose margins line up with these.
     *
     * @param standIn gives the rule of the other model that stands for each of this one's
     */
    TrialLog beside(LayoutChecker other, UnaryOperator<Rule> standIn) {
        return new TrialLog(
                other,
                unsized.on(other.problem().retrofit().building()),
                trials,
                rules.stream().map(standIn).toList());
    }

    List<Rule> rules() {
        return rules;
    }

    LayoutChecker checker() {
        return checker;
    }

    Retrofit retrofit(Layout layout) {
        return unsized.with(layout);
    }

    List<Trial> trials() {
        return List.copyOf(trials);
    }

    /** Gives the margins of the layouts that are listed as trials, in their order. */
    List<Margins> known() {
        return listed.stream().map(this::probe).toList();
    }

    /** Assesses a layout afresh, and lists it as a trial. */
    Assessment assess(Layout layout, Trial.Stage stage, Message task) {
        checker.workers().announce(task);
        Assessment assessment = checker.assess(retrofit(layout));
        keep(assessment);
        margins(layout, stage);
        return assessment;
    }

    /** Keeps an assessment without listing it as a trial. */
    Margins keep(Assessment assessment) {
        rules = rules.isEmpty() ? assessment.analysis().criteria().book().rules() : rules;
        Margins margins = Margins.of(assessment, rules);
        outcomes.put(
                margins.layout(),
                new Outcome(Trial.of(Trial.Stage.SEARCH, assessment), margins, Shortfall.memberObstacle(assessment)));
        return margins;
    }

    /** Gives a layout's margins, and lists it as a trial if it is not one yet. */
    Margins margins(Layout layout, Trial.Stage stage) {
        Outcome outcome = outcome(layout, "task.search");
        if (listed.add(layout)) {
            trials.add(outcome.trial().at(stage));
        }
        return outcome.margins();
    }

    /** Gives a layout's margins to guide a search, without listing it as a trial. */
    Margins probe(Layout layout) {
        return outcome(layout, "task.probe").margins();
    }

    /** Gives the verdicts of this log, with these margins waived. */
    Verdicts verdicts(Trial.Stage stage, Set<Integer> waived) {
        return new Verdicts() {
            @Override
            public Margins assess(Layout layout) {
                return margins(layout, stage).waiving(waived);
            }

            @Override
            public boolean refutes(Layout layout, Margins known, int margin) {
                return atLeast(layout, known, margin, stage)
                                .waiving(waived)
                                .logs()
                                .max()
                        > 0;
            }
        };
    }

    /**
     * Gives margins that the layout's own are no lower than. Unless it has been assessed already, it runs only one
     * margin's rule at that margin's eccentricity, on all the motions, and lists the layout as a trial if that fails.
     */
    Margins atLeast(Layout layout, Margins known, int margin, Trial.Stage stage) {
        if (outcomes.containsKey(layout)) {
            return margins(layout, stage);
        }
        if (refuted.containsKey(layout)) {
            return refuted.get(layout);
        }
        announce(layout, "task.search");
        Assessment part = only(rules.get(margin / layout.size()))
                .assess(retrofit(layout).with(known.shifts().get(margin)));
        Margins margins = Margins.of(part, rules);
        if (margins.logs().max() > 0) {
            refuted.put(layout, margins);
            trials.add(Trial.of(stage, part));
        }
        return margins;
    }

    private LayoutChecker only(Rule rule) {
        return new LayoutChecker(
                checker.problem(),
                retrofit -> checker.cases().apply(retrofit).stream()
                        .map(each -> each.only(rule))
                        .toList(),
                checker.trial(),
                checker.site(),
                checker.workers(),
                checker.corrections());
    }

    /** Names the worst member, if members are all that fails in this layout. */
    Optional<Obstacle> memberObstacle(Layout layout) {
        return outcome(layout, "task.probe").member();
    }

    private Outcome outcome(Layout layout, String task) {
        if (!outcomes.containsKey(layout)) {
            announce(layout, task);
            keep(checker.assess(retrofit(layout)));
        }
        return Objects.requireNonNull(outcomes.get(layout));
    }

    private void announce(Layout layout, String task) {
        String best = known().stream()
                .filter(Margins::passed)
                .map(Margins::total)
                .min(Integer::compare)
                .map(String::valueOf)
                .orElse("–");
        checker.workers().announce(Message.of(task, layout.total(), best));
    }
}
