package org.disipa.design;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.disipa.Internal;
import org.disipa.demand.Demand;
import org.disipa.demand.FailureRate;
import org.disipa.demand.Mishap;
import org.disipa.demand.SuiteFit;
import org.disipa.design.analysis.MemberCheck;
import org.disipa.dynamics.MemberForces;
import org.disipa.rules.Entry;
import org.disipa.rules.Expression;
import org.disipa.rules.Sheet;
import org.disipa.rules.Variable;
import org.disipa.structure.Axis;
import org.disipa.structure.Bound;
import org.disipa.structure.Pushover;
import org.disipa.structure.Retrofit;
import org.disipa.units.Series;

/**
 * This class holds what one round of analyses found about one layout.
 *
 * @param criteria with the rates of this round
 * @param demands the sampled values, with their demand hazard curves
 * @param profiles for a value that its worst storey sets, how all the storeys stand
 * @param modal one for each of the packs' spectra
 * @param achieved the rate of reaching each tolerable drift, where the building's histories were run
 * @param members each one's own demand at the ultimate rate, for a plane frame
 * @param fits of the motions to the hazard, for each limit state that has one
 * @param collapse the rate of collapse, where the achieved rates were sought and a history collapsed
 * @param plan present for a building with a plan
 * @param memberChecks every member that has a capacity, in each set of histories and by capacity design
 */
public record Analysis(
        Criteria criteria,
        Bound bound,
        Sheet sheet,
        Map<Named, Demand> demands,
        Map<Variable, Series> profiles,
        Optional<Pushover> pushover,
        List<ModalResponse> modal,
        Map<LimitState, FailureRate> achieved,
        List<Mishap> mishaps,
        Optional<MemberForces> members,
        @Internal Map<LimitState, SuiteFit> fits,
        @Internal Optional<FailureRate> collapse,
        @Internal Optional<PlanCase> plan,
        @Internal List<MemberCheck> memberChecks) {
    @Internal
    public Analysis {}

    /** Makes an analysis that has no fit of the motions to the hazard. */
    public Analysis(
            Criteria criteria,
            Bound bound,
            Sheet sheet,
            Map<Named, Demand> demands,
            Map<Variable, Series> profiles,
            Optional<Pushover> pushover,
            List<ModalResponse> modal,
            Map<LimitState, FailureRate> achieved,
            List<Mishap> mishaps,
            Optional<MemberForces> members) {
        this(
                criteria,
                bound,
                sheet,
                demands,
                profiles,
                pushover,
                modal,
                achieved,
                mishaps,
                members,
                Map.of(),
                Optional.empty(),
                Optional.empty(),
                List.of());
    }

    /** Makes an analysis that keeps only the demands of the building's histories. */
    public Analysis(
            Criteria criteria,
            Bound bound,
            Sheet sheet,
            Map<Named, Demand> demands,
            Map<Variable, Series> profiles,
            Optional<Pushover> pushover,
            List<ModalResponse> modal) {
        this(criteria, bound, sheet, demands, profiles, pushover, modal, Map.of(), List.of(), Optional.empty());
    }

    public Optional<Demand> demand(Named name) {
        return Optional.ofNullable(demands.get(name));
    }

    /** Gives each storey's own drift demand, if the building's histories were run. */
    public Optional<Series> storeyDrifts(LimitState state) {
        return plan.isPresent()
                ? Optional.ofNullable(plan.get().drifts().get(state)).map(PlanCase.Drifts::storeys)
                : Optional.ofNullable(profiles.get(state.drift().variable()));
    }

    @Internal
    public Optional<Axis> axis() {
        return plan.map(PlanCase::axis);
    }

    /** Gives the plane model on which the estimates were made. */
    @Internal
    public Retrofit estimatedOn(Retrofit whole) {
        return axis().map(whole::along).orElse(whole);
    }

    /** Gives the whole building with the centres of mass of these histories. */
    @Internal
    public Retrofit shifted(Retrofit whole) {
        return plan.map(each -> whole.with(each.shift())).orElse(whole);
    }

    /** Gives T*, at which the motions are scaled, in s. In a plan the rules' T is the direction's own period instead. */
    @Internal
    public double scalingPeriod() {
        return plan.map(PlanCase::scalingPeriod).orElseGet(() -> sheet.value(Named.PERIOD.variable()));
    }

    /** Evaluates an intensity that a pack states, with T* for its T. */
    @Internal
    public double intensity(Expression sa) {
        return CodeDemands.atPeriod(scalingPeriod(), sheet.entries(), criteria.book())
                .evaluate(sa)
                .at(0);
    }

    /** Finds a value that the method's own formulas define, such as {@code service.fc}. */
    public Optional<Entry> defined(String name) {
        return sheet.entries().stream()
                .filter(entry ->
                        entry.variable().name().equals(name) && entry.amount().applies())
                .findFirst();
    }
}
