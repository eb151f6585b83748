package org.disipa.design.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.design.CodeDemands;
import org.disipa.design.Criteria;
import org.disipa.design.LimitState;
import org.disipa.design.Named;
import org.disipa.rules.Rule;
import org.disipa.rules.Variable;

/**
 * A case says what one round of analyses must find, and the rules that will be checked on it.
 *
 * @param given the engineer's values, in SI, which stand in for their analyses
 * @param needed every value that must be worked out
 * @param rated whether the achieved rates are wanted too, where histories are run
 */
@Internal
public record AnalysisCase(
        Criteria criteria, Map<Variable, Double> given, List<Rule> rules, Set<Variable> needed, boolean rated) {
    /**
     * Lists the cases, with the one at the limit states' own rates first. One more follows for each rate that a rule
     * has to itself. Asking for more values than the rules need also asks for the achieved rates.
     */
    public static List<AnalysisCase> all(
            Criteria criteria, Map<Variable, Double> given, Collection<Variable> alsoWanted) {
        Map<Criteria, List<Rule>> groups = new LinkedHashMap<>(Map.of(criteria, new ArrayList<>()));
        for (Rule rule : criteria.book().rules()) {
            LimitState state = LimitState.of(rule);
            boolean usual = criteria.rate(rule) == criteria.target(state).rate();
            groups.computeIfAbsent(
                            usual ? criteria : criteria.withRate(state, criteria.rate(rule)), key -> new ArrayList<>())
                    .add(rule);
        }
        return groups.entrySet().stream()
                .map(group -> of(
                        group.getKey(),
                        stillValid(given, criteria, group.getKey()),
                        group.getValue(),
                        group.getKey().equals(criteria) ? alsoWanted : List.of()))
                .toList();
    }

    /** Keeps only what one rule needs, which is nothing if the rule belongs to another case. */
    public AnalysisCase only(Rule rule) {
        return of(criteria, given, rules.stream().filter(rule::equals).toList(), List.of());
    }

    public boolean needs(Named... names) {
        return Arrays.stream(names).anyMatch(name -> needed.contains(name.variable()));
    }

    boolean needsFit(LimitState state) {
        return needed.stream().anyMatch(variable -> Named.isFit(variable) && state.owns(variable));
    }

    boolean needs(CodeDemands.Scenario scenario) {
        return scenario.isAmong(needed)
                || Arrays.stream(Capacity.values()).anyMatch(each -> needs(HistorySet.of(scenario), each.demand));
    }

    boolean needs(HistorySet set, Named name) {
        return needed.contains(set.variable(name));
    }

    /** Tells whether any rule or defined value uses a demand without its capacity. */
    boolean needsWithout(HistorySet set, Named demand, Named capacity) {
        return Stream.concat(
                        rules.stream().map(Rule::variables),
                        criteria.book().definitions().stream().map(each -> List.of(each.variable())))
                .map(used -> criteria.book().requirements(used, given.keySet()))
                .anyMatch(own -> own.contains(set.variable(demand)) && !own.contains(set.variable(capacity)));
    }

    /** Tells whether a limit state needs histories of the building itself, and not only of an oscillator. */
    public boolean needsHistories(LimitState state) {
        return needed.stream()
                .filter(variable -> !variable.equals(state.ordinate().variable())
                        && !variable.equals(Named.ULTIMATE_DUCTILITY.variable()))
                .anyMatch(variable -> criteria.code().atWhoseRate(variable).equals(Optional.of(state)));
    }

    /** Tells whether any analysis for a limit state runs on the site's motions. */
    public boolean needsMotions(LimitState state) {
        return needed.stream()
                        .anyMatch(variable ->
                                criteria.code().atWhoseRate(variable).equals(Optional.of(state)))
                || (state == LimitState.ULTIMATE
                        && criteria.code().scenarios().stream().anyMatch(this::needs));
    }

    /** Adds the schedule's demands where the histories are run anyway. */
    AnalysisCase withSchedule(boolean serviceToo) {
        Set<Variable> more = new LinkedHashSet<>(needed);
        Stream.concat(
                        Arrays.stream(LimitState.values())
                                .filter(state -> needsHistories(state) && (serviceToo || state == LimitState.ULTIMATE))
                                .map(HistorySet::of),
                        criteria.code().scenarios().stream().filter(this::needs).map(HistorySet::of))
                .forEach(set -> more.addAll(Stream.concat(
                                Stream.of(Named.DEVICE_STROKE, Named.DEVICE_CUMULATIVE_DUCTILITY),
                                DamperDemands.VALUES.stream())
                        .map(set::variable)
                        .toList()));
        return new AnalysisCase(criteria, given, rules, more, rated);
    }

    private static AnalysisCase of(
            Criteria criteria, Map<Variable, Double> given, List<Rule> rules, Collection<Variable> alsoWanted) {
        List<Variable> wanted = Stream.concat(
                        alsoWanted.stream(), rules.stream().flatMap(rule -> rule.variables().stream()))
                .toList();
        return new AnalysisCase(
                criteria,
                given,
                List.copyOf(rules),
                criteria.book().requirements(wanted, given.keySet()),
                !alsoWanted.isEmpty());
    }

    /** A given demand holds only at its limit state's rate, while a property of the structure holds at any rate. */
    private static Map<Variable, Double> stillValid(Map<Variable, Double> given, Criteria stated, Criteria used) {
        Map<Variable, Double> valid = new LinkedHashMap<>(given);
        for (LimitState state : LimitState.values()) {
            if (stated.target(state).rate() != used.target(state).rate()) {
                valid.keySet()
                        .removeIf(variable -> state.owns(variable)
                                && Named.of(variable).map(Named::needsSite).orElse(true));
            }
        }
        return valid;
    }
}
