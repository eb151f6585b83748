package org.disipa.design;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.disipa.Internal;
import org.disipa.demand.DemandHazard;
import org.disipa.demand.Site;
import org.disipa.demand.StrengthHazards;
import org.disipa.design.analysis.CapacityRules;
import org.disipa.dynamics.Workers;
import org.disipa.rules.Rule;
import org.disipa.rules.RuleBook;
import org.disipa.structure.DualSystem;
import org.disipa.structure.FailureModel;
import org.disipa.text.Message;

/**
 * The criteria are the targets, and the rules that check a building against them.
 *
 * @param ductility μa, the ductility available to the combined system
 * @param confidence if present, the upper end of the sampling interval at this level governs each check
 * @param failure of the oscillator whose UAFR ordinate is Cy
 */
public record Criteria(
        RuleBook book,
        CodeDemands code,
        Target service,
        Target ultimate,
        double ductility,
        OptionalDouble confidence,
        FailureModel failure) {
    /** Resamples of fewer motions hardly differ, so their interval would claim a confidence that it lacks. */
    public static final int LEAST_MOTIONS_FOR_CONFIDENCE = 7;

    /**
     * A target is one limit state's annual rate, tolerable drift and damping ratio.
     *
     * @param ruleRates the rules, by id, that are checked at a rate of their own
     * @param floorAcceleration the tolerable acceleration of any floor, in g, if there is one
     */
    public record Target(
            double rate,
            double drift,
            double damping,
            Map<String, Double> ruleRates,
            @Internal OptionalDouble floorAcceleration) {
        @Internal
        public Target {}

        /** Makes a target with no limit on the floors' acceleration. */
        public Target(double rate, double drift, double damping, Map<String, Double> ruleRates) {
            this(rate, drift, damping, ruleRates, OptionalDouble.empty());
        }
    }

    /** Makes criteria whose oscillator has no uncertainty and fails by ductility. */
    public Criteria(
            RuleBook book,
            CodeDemands code,
            Target service,
            Target ultimate,
            double ductility,
            OptionalDouble confidence) {
        this(book, code, service, ultimate, ductility, confidence, FailureModel.PLAIN);
    }

    public Target target(LimitState state) {
        return state == LimitState.SERVICE ? service : ultimate;
    }

    public double rate(Rule rule) {
        Target target = target(LimitState.of(rule));
        return target.ruleRates().getOrDefault(rule.id(), rule.rate().orElse(target.rate()));
    }

    /** Lists the rules that run at a more frequent rate than their limit state, in the book's order. */
    @Internal
    public List<Message> frequentRules() {
        return book.rules().stream()
                .filter(rule -> !CapacityRules.isAdded(rule)
                        && rate(rule) > target(LimitState.of(rule)).rate())
                .map(rule -> Message.of(
                        "warning.frequent-rules.one",
                        rule.id(),
                        rate(rule),
                        target(LimitState.of(rule)).rate()))
                .toList();
    }

    @Internal
    public Criteria with(RuleBook other) {
        return new Criteria(other, code, service, ultimate, ductility, confidence, failure);
    }

    Criteria with(CodeDemands other) {
        return new Criteria(book, other, service, ultimate, ductility, confidence, failure);
    }

    @Internal
    public Criteria withRate(LimitState state, double rate) {
        Target moved = new Target(
                rate,
                target(state).drift(),
                target(state).damping(),
                Map.of(),
                target(state).floorAcceleration());
        return state == LimitState.SERVICE
                ? new Criteria(book, code, moved, ultimate, ductility, confidence, failure)
                : new Criteria(book, code, service, moved, ductility, confidence, failure);
    }

    /** Gives the annual rate at which an oscillator reaches the available ductility, against Cy. */
    @Internal
    public DemandHazard strengthHazard(Site site, DualSystem system, double period, Workers workers) {
        return StrengthHazards.of(site, system, failure, period, ultimate.damping(), ductility, workers)
                .at(ductility);
    }
}
