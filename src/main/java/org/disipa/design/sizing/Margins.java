package org.disipa.design.sizing;

import java.util.function.UnaryOperator;
import org.disipa.design.Assessment;
import org.disipa.structure.Layout;
import org.disipa.units.Interval;
import org.disipa.units.Series;

/**
 * The margins are ln utilisation for every rule in every storey, in an order that is the same for every layout.
 *
 * @param logs scaled so that each rule's worst storey has the rule's utilisation
 * @param smooth without that scaling, which would put a kink wherever another storey becomes the worst
 */
record Margins(Layout layout, boolean passed, Series logs, Series smooth) {
    /** Utilisations are clamped to this range, since one outside it only says that the limit is far away. */
    private static final Interval UTILISATIONS = new Interval(0.3, 3);

    static Margins of(Assessment assessment) {
        return new Margins(
                assessment.retrofit().placement(),
                assessment.passed(),
                logs(assessment, shares -> shares.times(1 / shares.max())),
                logs(assessment, shares -> shares));
    }

    private static Series logs(Assessment assessment, UnaryOperator<Series> scaling) {
        Series even = Series.generate(assessment.retrofit().placement().size(), i -> 1);
        return Series.of(assessment.analysis().criteria().book().rules().stream()
                .map(rule -> assessment
                        .checksThatCanGovern()
                        .filter(check -> check.rule().equals(rule))
                        .findFirst()
                        .map(check -> assessment
                                .profile(check, rule.demand().variables().toList())
                                .map(scaling)
                                .orElse(even)
                                .times(Math.min(check.utilisation(), 1e3)))
                        .orElse(even.times(0)))
                .flatMapToDouble(Series::stream)
                .map(value -> StrictMath.log(Math.max(UTILISATIONS.low(), Math.min(UTILISATIONS.high(), value)))));
    }

    int total() {
        return layout.total();
    }
}
