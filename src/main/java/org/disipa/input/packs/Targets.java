package org.disipa.input.packs;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.disipa.Internal;
import org.disipa.design.Criteria;
import org.disipa.design.LimitState;
import org.disipa.input.yaml.Field;
import org.disipa.input.yaml.Range;
import org.disipa.units.Dimension;
import org.disipa.units.Unit;

/**
 * A rule pack sets these targets for every project that is held to it.
 *
 * @param pack its id
 */
@Internal
public record Targets(
        String pack, Criteria.Target service, Criteria.Target ultimate, double ductility, OptionalDouble confidence) {
    /**
     * Reads a section's {@code service}, {@code ultimate} and {@code confidence}. Rules may have rates of their own.
     */
    public static Targets read(String pack, Field section, Function<LimitState, Map<String, Double>> ruleRates) {
        Targets read = new Targets(
                pack,
                target(section.get("service"), "0.02", ruleRates.apply(LimitState.SERVICE)),
                target(section.get("ultimate"), "0.05", ruleRates.apply(LimitState.ULTIMATE)),
                section.get("ultimate").get("ductility").number(Range.DUCTILITY),
                section.get("confidence").optionalNumber(Range.between(0.5, 0.99, "")));
        if (read.ultimate.rate() > read.service.rate()) {
            section.get("ultimate").get("rate").fault("fault.criteria.rates", read.service.rate());
        }
        return read;
    }

    /** A project that names this pack may be stricter than it, and never looser. */
    public void requireKeptBy(Targets stated, Field criteria) {
        BiConsumer<Field, double[]> atMost = (field, pair) -> {
            if (pair[0] > pair[1]) {
                field.fault("fault.criteria.looser", pack, pair[1]);
            }
        };
        for (LimitState state : LimitState.values()) {
            Field section = criteria.get(state.key());
            atMost.accept(
                    section.get("rate"),
                    new double[] {stated.of(state).rate(), of(state).rate()});
            atMost.accept(
                    section.get("drift"),
                    new double[] {stated.of(state).drift(), of(state).drift()});
            atMost.accept(
                    section.get("damping"),
                    new double[] {stated.of(state).damping(), of(state).damping()});
            stated.of(state)
                    .ruleRates()
                    .forEach((rule, rate) -> atMost.accept(
                            section.get("rates").get(rule),
                            new double[] {rate, of(state).rate()}));
        }
        atMost.accept(criteria.get("ultimate").get("ductility"), new double[] {stated.ductility, ductility});
        if (stated.confidence.orElse(0) < confidence.orElse(0)) {
            criteria.get("confidence").fault("fault.criteria.looser", pack, confidence.orElseThrow());
        }
    }

    public Criteria.Target of(LimitState state) {
        return state == LimitState.SERVICE ? service : ultimate;
    }

    private static Criteria.Target target(Field target, String usualDamping, Map<String, Double> ruleRates) {
        return new Criteria.Target(
                target.get("rate").number(Range.RATE),
                target.get("drift").number(Range.DRIFT),
                target.get("damping").or(usualDamping).number(Range.DAMPING),
                ruleRates,
                // A bare number might be meant in g or in the project's units.
                target
                        .get("floor_acceleration")
                        .optionalQuantity(Dimension.ACCELERATION, Range.between(0.1, 50, " m/s²"), Optional.empty())
                        .stream()
                        .map(each -> each / Unit.G)
                        .findFirst());
    }
}
