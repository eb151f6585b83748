package org.disipa.design.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.disipa.design.Criteria;
import org.disipa.design.LimitState;
import org.disipa.design.Named;
import org.disipa.rules.Expression;
import org.disipa.rules.Rule;
import org.disipa.structure.Retrofit;
import org.disipa.text.Message;
import org.disipa.text.Text;

/**
 * These are the direct checks that Disipa adds to any packs. With viscous dampers the method's estimates do not apply, so
 * the direct drifts stand in their place. A tolerable floor acceleration is checked wherever a limit state has one.
 */
final class DirectRules {
    private static final String PACK = "direct";

    private DirectRules() {}

    static Criteria addedTo(Criteria criteria, Retrofit retrofit) {
        List<Rule> rules = new ArrayList<>();
        for (LimitState state : LimitState.values()) {
            if (retrofit.offersViscous()) {
                rules.add(rule("drift", state, state.drift(), state.driftLimit()));
            }
            if (criteria.target(state).floorAcceleration().isPresent()) {
                rules.add(rule("floor-acceleration", state, state.floorAcceleration(), state.accelerationLimit()));
            }
        }
        rules.removeIf(
                rule -> criteria.book().rules().stream().anyMatch(own -> CapacityRules.covers(criteria, own, rule)));
        return criteria.with(criteria.book().with(rules, criteria.book().meanings()));
    }

    private static Rule rule(String name, LimitState state, Named demand, Named limit) {
        return new Rule(
                name + CapacityRules.AT + state.key(),
                Text.of(Message.of("direct." + name, state.title())),
                Text.of(Message.of("direct.source")),
                Optional.of(Rule.Status.OWN),
                state.key(),
                new Expression.Name(demand.variable()),
                new Expression.Name(limit.variable()),
                PACK,
                Optional.empty(),
                OptionalDouble.empty());
    }
}
