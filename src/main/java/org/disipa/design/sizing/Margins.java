package org.disipa.design.sizing;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.disipa.design.Assessment;
import org.disipa.rules.Check;
import org.disipa.rules.Rule;
import org.disipa.structure.Layout;
import org.disipa.structure.Plan;
import org.disipa.units.Interval;
import org.disipa.units.Series;

/**
 * The margins are ln utilisation for every rule in every place, in an order that is the same for every layout.
 *
 * @param logs scaled so that each rule's worst place has the rule's utilisation
 * @param smooth without that scaling, which would put a kink wherever another place becomes the worst
 * @param failedMembers the indices of the margins at which a frame's member fails
 * @param shifts for each margin, the accidental eccentricity that sets it
 */
record Margins(
        Layout layout,
        boolean passed,
        Series logs,
        Series smooth,
        Set<Integer> failedMembers,
        List<Plan.Shift> shifts) {
    /** Layouts are ranked by Σ utilisation^SHARPNESS, which follows the largest but also rewards easing the others. */
    static final double SHARPNESS = 40;

    /** Utilisations are clamped to this range, since one outside it only says that the limit is far away. */
    private static final Interval UTILISATIONS = new Interval(0.3, 3);

    /** A waived margin is set so low that no forecast brings it back to its limit. */
    private static final double WAIVED = -5;

    static Margins of(Assessment assessment, List<Rule> rules) {
        Layout layout = assessment.retrofit().placement();
        List<Optional<Check>> checks = rules.stream()
                .map(rule -> assessment
                        .checksThatCanGovern()
                        .filter(check -> check.rule().equals(rule))
                        .findFirst())
                .toList();
        Series even = Series.generate(layout.size(), i -> 1);
        List<Shares> shares = checks.stream()
                .map(each -> each.map(check -> Shares.of(
                                assessment,
                                check,
                                check.rule().demand().variables().toList()))
                        .orElse(new Shares(even, Collections.nCopies(layout.size(), Plan.Shift.NONE))))
                .toList();
        Series utilisations = Series.of(
                checks,
                each -> each.map(check -> Math.min(check.utilisation(), 1e3)).orElse(0.0));
        Series logs = logs(
                shares,
                Series.generate(
                        rules.size(),
                        r -> utilisations.get(r) / shares.get(r).values().max()));
        return new Margins(
                layout,
                assessment.passed(),
                logs,
                logs(shares, utilisations),
                IntStream.range(0, logs.size())
                        .filter(j -> logs.get(j) > 0
                                && checks.get(j / layout.size())
                                        .filter(check ->
                                                Remedy.of(assessment, check).concernsMember())
                                        .isPresent())
                        .boxed()
                        .collect(Collectors.toUnmodifiableSet()),
                shares.stream().flatMap(each -> each.shifts().stream()).toList());
    }

    private static Series logs(List<Shares> shares, Series factors) {
        return Series.of(IntStream.range(0, shares.size())
                .mapToObj(r -> shares.get(r).values().times(factors.get(r)))
                .flatMapToDouble(Series::stream)
                .map(value -> StrictMath.log(Math.max(UTILISATIONS.low(), Math.min(UTILISATIONS.high(), value)))));
    }

    /** Gives the terms of the score by which layouts are ranked. */
    static Series terms(Series logs) {
        return logs.map(each -> StrictMath.exp(SHARPNESS * Math.max(WAIVED, Math.min(-WAIVED, each))));
    }

    double score() {
        return terms(logs).sum();
    }

    int total() {
        return layout.total();
    }

    /** Gives the verdict and the margins that are left once the margins with these indices no longer count. */
    Margins waiving(Set<Integer> waived) {
        if (waived.isEmpty()) {
            return this;
        }
        Series left = Series.generate(logs.size(), j -> waived.contains(j) ? WAIVED : logs.get(j));
        return new Margins(layout, left.max() <= 0, left, smooth, failedMembers, shifts);
    }
}
