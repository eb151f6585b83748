package org.disipa.review;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.disipa.design.Assessment;
import org.disipa.design.Calculation;
import org.disipa.design.Design;
import org.disipa.design.Recheck;
import org.disipa.dynamics.Workers;
import org.disipa.input.InputException;
import org.disipa.input.Standard;
import org.disipa.rules.Check;
import org.disipa.rules.Rule;
import org.disipa.rules.RuleBook;
import org.disipa.text.Figures;
import org.disipa.text.Message;
import org.disipa.text.Refusal;

/** Finds a project's own rules that bear the ids of built-in ones, and holds the layout against the originals. */
record Lookalikes(Submission submission, Workers workers, Findings findings) {
    /** So much higher, an original's utilisation shows a weaker copy and not rounding. */
    private static final double MARGIN = 1 + 1e-9;

    void check(Calculation calculation) {
        RuleBook book = calculation.designs().get(0).problem().criteria().book();
        Set<String> ownPacks = book.packs().stream()
                .filter(pack -> !pack.builtIn())
                .map(RuleBook.Pack::id)
                .collect(Collectors.toSet());
        Set<String> ownIds = book.rules().stream()
                .filter(rule -> ownPacks.contains(rule.pack()))
                .map(Rule::id)
                .collect(Collectors.toSet());
        if (ownIds.isEmpty()) {
            return;
        }
        findings.note("note.own-packs", new TreeSet<>(ownPacks));
        for (Standard builtIn : Standard.builtIn()) {
            if (builtIn.book().rules().stream()
                    .anyMatch(rule -> rule.pack().equals(builtIn.id()) && ownIds.contains(rule.id()))) {
                against(builtIn, calculation, ownIds);
            }
        }
    }

    private void against(Standard builtIn, Calculation calculation, Set<String> ownIds) {
        try {
            List<Assessment> originals =
                    Recheck.asStated(submission.read(Optional.of(builtIn)).problems(), workers);
            for (int i = 0; i < originals.size(); i++) {
                Design design = calculation.designs().get(i);
                originals.get(i).checks().forEach(original -> compare(original, design, ownIds));
            }
        } catch (InputException | Refusal unusable) {
            findings.differs(Difference.Kind.PACK, "difference.pack.untried", builtIn.id());
        }
    }

    /** A weaker rule that the report announces as a replacement, or one left out, is a difference only if it hides a failure. */
    private void compare(Check original, Design design, Set<String> ownIds) {
        String id = original.rule().id();
        Optional<Check> copy = design.assessment().checks().stream()
                .filter(check -> check.rule().id().equals(id))
                .findFirst();
        if (copy.filter(check -> !ownIds.contains(id) || check.utilisation() * MARGIN >= original.utilisation())
                .isPresent()) {
            return;
        }
        boolean announced = design.problem().criteria().book().replaced().stream()
                .anyMatch(rule -> rule.id().equals(id));
        Message what = design.named(copy.map(check -> Message.of(
                        "lookalike.weaker",
                        check.rule().pack(),
                        Figures.utilisation(check.utilisation()),
                        Figures.utilisation(original.utilisation())))
                .orElse(Message.of("lookalike.absent", Figures.utilisation(original.utilisation()))));
        if (!original.passed() || (copy.isPresent() && !announced)) {
            findings.differs(
                    Difference.Kind.PACK, "lookalike.rule", id, original.rule().pack(), what);
        } else {
            findings.note("lookalike.rule", id, original.rule().pack(), what);
        }
    }
}
