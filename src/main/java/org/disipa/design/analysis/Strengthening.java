package org.disipa.design.analysis;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.disipa.Internal;
import org.disipa.design.Assessment;
import org.disipa.design.Criteria;
import org.disipa.rules.Check;
import org.disipa.rules.Expression;
import org.disipa.text.Figures;
import org.disipa.text.Message;

/**
 * The members that fail with one layout, and the capacities that they need.
 *
 * @param needs one for each member and quantity, from the check that asks the most of it
 * @param complete false if a member's check fails with a demand that is not finite, which no capacity can meet
 */
@Internal
public record Strengthening(List<Need> needs, boolean complete) {
    /** One quantity in which one member fails, with the id of the check that says so. */
    @Internal
    public record Need(MemberCheck found, String check) {}

    public static Strengthening of(Assessment assessment) {
        Map<List<Object>, Need> needs = new LinkedHashMap<>();
        boolean complete = true;
        for (Check check : assessment.checks()) {
            for (MemberCheck found : check.passed() ? List.<MemberCheck>of() : behind(check, assessment)) {
                if (!Double.isFinite(found.needed())) {
                    complete = false;
                } else if (found.utilisation() > 1) {
                    needs.merge(
                            List.of(found.member(), found.kind()),
                            new Need(found, check.rule().id()),
                            (earlier, later) ->
                                    found.utilisation() > earlier.found().utilisation() ? later : earlier);
                }
            }
        }
        List<FrameMember> order = Members.of(assessment.retrofit()).all();
        return new Strengthening(
                needs.values().stream()
                        .sorted(Comparator.comparingInt((Need need) ->
                                        order.indexOf(need.found().member()))
                                .thenComparing(need -> need.found().kind()))
                        .toList(),
                complete);
    }

    /** Gives every member that a check covers, at each bound and each corner of a plan. It is empty for any other check. */
    public static List<MemberCheck> behind(Check check, Assessment assessment) {
        Criteria criteria = assessment.behind(check).criteria();
        List<MemberCheck> members = assessment.analyses().stream()
                .filter(analysis -> analysis.criteria().equals(criteria))
                .flatMap(analysis -> analysis.memberChecks().stream())
                .filter(each -> check.rule().demand().equals(new Expression.Name(each.variable()))
                        && check.rule().limit().equals(new Expression.Name(each.limit())))
                .toList();
        // With a confidence level, the worst of several storeys has a higher upper end than any one of them.
        double joint = check.utilisation()
                / members.stream().mapToDouble(MemberCheck::utilisation).max().orElse(0);
        return members.stream()
                .map(each -> Double.isFinite(joint) && joint > 1 ? each.raised(joint) : each)
                .toList();
    }

    /** Gives the sentence for the first page and the terminal, if any member fails. */
    public Optional<Message> summary() {
        if (!complete) {
            return Optional.of(Message.of("summary.strengthening.unknown"));
        }
        return needs.stream()
                .map(Need::found)
                // The factor on a nominal capacity says little, so any real one is quoted first.
                .max(Comparator.comparing((MemberCheck each) -> !each.capacity().isNominal())
                        .thenComparingDouble(MemberCheck::utilisation))
                .map(worst -> Message.of(
                        "summary.strengthening",
                        needs.stream()
                                .map(need -> need.found().member())
                                .distinct()
                                .count(),
                        Members.spans(
                                needs.stream().map(need -> need.found().member().place())),
                        Figures.utilisation(worst.utilisation()),
                        worst.member().title(),
                        worst.member().place().label(),
                        worst.kind().quantity()));
    }
}
