package org.disipa.design.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.design.Criteria;
import org.disipa.design.LimitState;
import org.disipa.design.Named;
import org.disipa.design.Problem;
import org.disipa.rules.Check;
import org.disipa.rules.Expression;
import org.disipa.rules.Operator;
import org.disipa.rules.Rule;
import org.disipa.rules.Variable;
import org.disipa.structure.Retrofit;
import org.disipa.text.Message;
import org.disipa.text.Text;

/**
 * These are the rules that Disipa adds to any packs. A history means nothing once a device or a member has failed,
 * since the model carries on as if it had not. So every stated capacity is checked in every set of histories on which a
 * rule relies. Within a limit state the rarest rate stands for the others, because a demand can only rise as its rate
 * falls.
 */
@Internal
public final class CapacityRules {
    static final String PACK = "capacities";

    /** A pack's own ids cannot hold this character, so no pack can replace these rules or change their rates. */
    static final String AT = "@";

    private final Criteria criteria;
    private final List<Capacity> stated;
    private final List<Rule> rules = new ArrayList<>();
    private final Map<Variable, Message> meanings;

    private CapacityRules(Criteria criteria, Retrofit retrofit) {
        this.criteria = criteria;
        this.stated = Arrays.stream(Capacity.values())
                .filter(each -> each.isStatedIn(retrofit))
                .toList();
        this.meanings = new HashMap<>(criteria.book().meanings());
    }

    /**
     * Gives the problem's criteria with these rules added. They depend on the kinds of device, and not on the layout.
     *
     * @param trial whether to leave out the service state's, where rarer histories all but cover them
     */
    static Criteria addedTo(Problem problem, Retrofit retrofit, boolean trial) {
        Criteria criteria = DirectRules.addedTo(problem.criteria(), retrofit);
        CapacityRules added = new CapacityRules(criteria, retrofit);
        Map<LimitState, Double> rarest = new EnumMap<>(LimitState.class);
        Set<Variable> needed = new HashSet<>();
        for (AnalysisCase analysisCase : AnalysisCase.all(criteria, problem.given(), List.of())) {
            needed.addAll(analysisCase.needed());
            Arrays.stream(LimitState.values())
                    .filter(analysisCase::needsHistories)
                    .forEach(state -> rarest.merge(
                            state, analysisCase.criteria().target(state).rate(), Math::min));
        }
        // An elastic analysis says nothing of a cumulative demand, so a stated capacity brings its own histories.
        if (problem.site().isPresent() && added.stated.contains(Capacity.CUMULATIVE_DUCTILITY)) {
            rarest.putIfAbsent(LimitState.ULTIMATE, criteria.ultimate().rate());
        }
        if (trial
                && rarest.containsKey(LimitState.ULTIMATE)
                && rarest.get(LimitState.ULTIMATE) < rarest.getOrDefault(LimitState.SERVICE, 1.0)) {
            rarest.remove(LimitState.SERVICE);
        }
        rarest.forEach((state, rate) -> added.add(HistorySet.of(state), state, OptionalDouble.of(rate)));
        criteria.code().scenarios().stream()
                .filter(scenario -> scenario.isAmong(needed))
                .forEach(scenario -> added.add(HistorySet.of(scenario), LimitState.ULTIMATE, OptionalDouble.empty()));
        return added.criteria();
    }

    public static boolean isAdded(Rule rule) {
        return rule.id().contains(AT);
    }

    /**
     * Tells whether a passing check on the service histories is also made on the ultimate ones, and so can be omitted.
     */
    static boolean isCovered(Check check, Collection<Check> all) {
        return check.passed()
                && Arrays.stream(Capacity.values())
                        .filter(capacity -> check.rule().id().equals(id(capacity, HistorySet.SERVICE)))
                        .anyMatch(capacity -> all.stream()
                                .anyMatch(
                                        other -> other.rule().demand().equals(demand(capacity, HistorySet.ULTIMATE))));
    }

    private void add(HistorySet set, LimitState state, OptionalDouble rate) {
        Stream.concat(
                        Stream.concat(Stream.of(Named.DEVICE_STROKE), DamperDemands.VALUES.stream()),
                        Arrays.stream(Capacity.values()).flatMap(each -> Stream.of(each.demand, each.limit)))
                .filter(value -> !set.variable(value).equals(value.variable()))
                .forEach(value -> meanings.put(
                        set.variable(value),
                        Message.of(
                                "value.in-histories",
                                Message.of("value." + value.variable().name()),
                                set.title())));
        for (Capacity capacity : stated) {
            Rule rule = new Rule(
                    id(capacity, set),
                    Text.of(Message.of("capacity.title", Message.of("capacity." + capacity.key()), set.title())),
                    Text.of(Message.of("capacity.source")),
                    Optional.of(Rule.Status.OWN),
                    state.key(),
                    demand(capacity, set),
                    limit(capacity, set),
                    PACK,
                    Optional.empty(),
                    rate);
            if (criteria.book().rules().stream().noneMatch(own -> covers(criteria, own, rule))) {
                rules.add(rule);
            }
        }
    }

    /** Tells whether a pack's own rule already makes the check of an added one. */
    static boolean covers(Criteria criteria, Rule own, Rule added) {
        return own.demand().equals(added.demand())
                && own.limit().equals(added.limit())
                && own.when().isEmpty()
                && criteria.rate(own) <= criteria.rate(added);
    }

    private static String id(Capacity capacity, HistorySet set) {
        return capacity.key() + AT + set.name();
    }

    private static Expression demand(Capacity capacity, HistorySet set) {
        return new Expression.Name(set.variable(capacity.demand));
    }

    /** A demand that is the largest of all the storeys is held to the least of their capacities. */
    private static Expression limit(Capacity capacity, HistorySet set) {
        Expression own = new Expression.Name(set.variable(capacity.limit));
        return capacity.demand.variable().perStorey()
                ? own
                : new Expression.Operation(Operator.MIN, List.of(own), own.dimension());
    }

    private Criteria criteria() {
        return criteria.with(criteria.book().with(rules, meanings));
    }
}
