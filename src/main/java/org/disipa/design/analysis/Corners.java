package org.disipa.design.analysis;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.demand.SuiteFit;
import org.disipa.design.Analysis;
import org.disipa.design.Assessment;
import org.disipa.design.LimitState;
import org.disipa.design.Named;
import org.disipa.design.PlanCase;
import org.disipa.rules.Check;
import org.disipa.rules.Entry;
import org.disipa.structure.Axis;
import org.disipa.structure.Plan;

/**
 * This class sorts an assessment's analyses by the corners of a plan's accidental eccentricity, which are numbered from 1
 * in the order of {@link Plan#shifts}. A plane model, and a plan with no such eccentricity, has one corner with no number.
 */
@Internal
public record Corners(Assessment assessment) {
    /**
     * The drift demands of a plan at one corner and one limit state.
     *
     * @param scalingPeriod T*, in s
     * @param largest the demand of the largest drift over all lines, edges and storeys
     */
    public record Demands(double scalingPeriod, double largest, PlanCase.Drifts drifts) {
        /** Gives each position's largest demand over the corners. It is empty if no history was run. */
        public static Optional<PlanCase.Drifts> envelope(List<Demands> corners) {
            return corners.stream().map(Demands::drifts).reduce(PlanCase.Drifts::envelope);
        }
    }

    public List<Plan.Shift> shifts() {
        return assessment.retrofit().building().shifts();
    }

    public boolean areSeveral() {
        return shifts().size() > 1;
    }

    public Optional<Integer> number(Analysis analysis) {
        return analysis.plan().filter(any -> areSeveral()).map(plan -> shifts().indexOf(plan.shift()) + 1);
    }

    /** Gives one analysis for each corner, at nominal properties and the usual rates. */
    public List<Analysis> nominal() {
        return alike(assessment.analysis())
                .filter(each -> each.axis().equals(assessment.analysis().axis()))
                .sorted(Comparator.comparing(each -> number(each).orElse(0)))
                .toList();
    }

    /** Gives the analysis of a plan's other direction, which shares this one's histories. */
    public Optional<Analysis> across(Analysis analysis) {
        return alike(analysis)
                .filter(each ->
                        number(each).equals(number(analysis)) && !each.axis().equals(analysis.axis()))
                .findFirst();
    }

    /** Gives each corner's drifts at nominal properties. The list is empty for a plane model, or if no history was run. */
    public List<Demands> demands(LimitState state) {
        return nominal().stream()
                .flatMap(each -> each.plan().filter(plan -> plan.drifts().containsKey(state)).stream()
                        .map(plan -> new Demands(
                                plan.scalingPeriod(),
                                each.sheet().value(state.drift().variable()),
                                Objects.requireNonNull(plan.drifts().get(state)))))
                .toList();
    }

    /** Gives the largest of a value over the corners, at nominal properties, if it was found. */
    public OptionalDouble largest(Named name) {
        return nominal().stream()
                .flatMap(each -> each.sheet().find(name.variable()).stream())
                .mapToDouble(Entry::value)
                .max();
    }

    /** Gives the least fit of the motions at each limit state and rate, over the corners and the bounds. */
    public List<SuiteFit> worstFits() {
        Map<List<Object>, SuiteFit> worst = new LinkedHashMap<>();
        for (Analysis analysis : assessment.analyses()) {
            analysis.fits()
                    .forEach((state, fit) -> worst.merge(
                            List.of(state, fit.rate()),
                            fit,
                            (one, other) -> other.governing() < one.governing() ? other : one));
        }
        return List.copyOf(worst.values());
    }

    /** Gives the corner that governs a check. It is empty if the check has the same numbers at all of them. */
    public Optional<Integer> corner(Check check) {
        Analysis own = assessment.behind(check);
        return number(own)
                .filter(any -> !alike(own)
                        .filter(each -> each.axis().equals(own.axis()))
                        .allMatch(each -> repeats(check, each)));
    }

    /** Gives the direction that governs a check. It is empty if the check has the same numbers in both. */
    public Optional<Axis> axis(Check check) {
        Analysis own = assessment.behind(check);
        return across(own).filter(other -> !repeats(check, other)).flatMap(any -> own.axis());
    }

    private Stream<Analysis> alike(Analysis analysis) {
        return assessment.analyses().stream()
                .filter(each ->
                        each.bound().equals(analysis.bound()) && each.criteria().equals(analysis.criteria()));
    }

    private static boolean repeats(Check check, Analysis other) {
        int index = check.index().orElse(0);
        return Stream.of(check.rule().demand(), check.rule().limit())
                .allMatch(side -> Double.compare(
                                check.sheet().evaluate(side).at(index),
                                other.sheet().evaluate(side).at(index))
                        == 0);
    }
}
