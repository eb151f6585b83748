package org.disipa.design.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.disipa.demand.Demand;
import org.disipa.demand.Estimate;
import org.disipa.demand.FailureRate;
import org.disipa.demand.Mishap;
import org.disipa.demand.SuiteFit;
import org.disipa.design.Analysis;
import org.disipa.design.Criteria;
import org.disipa.design.LimitState;
import org.disipa.design.ModalResponse;
import org.disipa.design.Named;
import org.disipa.design.PlanCase;
import org.disipa.design.Problem;
import org.disipa.dynamics.MemberForces;
import org.disipa.rules.Amount;
import org.disipa.rules.Entry;
import org.disipa.rules.Sheet;
import org.disipa.rules.Variable;
import org.disipa.structure.Plan;
import org.disipa.structure.Pushover;
import org.disipa.units.Series;
import org.disipa.units.Unit;

/**
 * A worksheet collects the values of one round of analyses. A given value is entered first and is never overwritten.
 */
final class Worksheet {
    private final Map<Variable, Entry> entries = new LinkedHashMap<>();
    private final Map<Named, Demand> demands = new EnumMap<>(Named.class);
    private final Map<Variable, Series> profiles = new HashMap<>();

    private final Map<LimitState, FailureRate> achieved = new EnumMap<>(LimitState.class);
    private final Map<LimitState, SuiteFit> fits = new EnumMap<>(LimitState.class);
    private final List<Mishap> mishaps = new ArrayList<>();
    private final List<MemberCheck> memberChecks = new ArrayList<>();
    private final Criteria criteria;
    private final SheetPlaces places;
    private final Map<LimitState, PlanCase.Drifts> planDrifts = new EnumMap<>(LimitState.class);
    private Optional<FailureRate> collapse = Optional.empty();
    private Optional<MemberForces> members = Optional.empty();

    Worksheet(SheetPlaces places, AnalysisCase analysisCase, Problem problem) {
        this.criteria = analysisCase.criteria();
        this.places = places;
        criteria.code()
                .inputs()
                .forEach((variable, value) -> put(Entry.exact(variable, Amount.of(value), Entry.Origin.INPUT)));
        analysisCase
                .given()
                .forEach((variable, value) -> put(Entry.exact(variable, Amount.of(value), Entry.Origin.GIVEN)));
        put(Entry.exact(Named.GRAVITY.variable(), Amount.of(Unit.G), Entry.Origin.CONSTANT));
        new StructureValues(places, this).enter(problem.hardware());
        stated(
                Named.MOTIONS,
                Amount.of(problem.site().map(site -> site.motions().count()).orElse(0)));
        stated(Named.SERVICE_RATE, Amount.of(criteria.service().rate()));
        stated(Named.SERVICE_DRIFT_LIMIT, Amount.of(criteria.service().drift()));
        stated(Named.ULTIMATE_RATE, Amount.of(criteria.ultimate().rate()));
        stated(Named.ULTIMATE_DRIFT_LIMIT, Amount.of(criteria.ultimate().drift()));
        for (LimitState state : LimitState.values()) {
            OptionalDouble limit = criteria.target(state).floorAcceleration();
            stated(state.accelerationLimit(), limit.isPresent() ? Amount.of(limit.getAsDouble()) : Amount.none());
        }
        stated(Named.ULTIMATE_DUCTILITY_LIMIT, Amount.of(criteria.ductility()));
    }

    boolean has(Named name) {
        return entries.containsKey(name.variable());
    }

    double value(Named name) {
        return Objects.requireNonNull(entries.get(name.variable())).value();
    }

    void computed(Named name, double value) {
        computed(name.variable(), Amount.of(value));
    }

    void computed(Variable variable, Amount amount) {
        put(Entry.exact(variable, amount, Entry.Origin.ANALYSIS));
    }

    void byStorey(Variable variable, Series values) {
        computed(variable, places.ofStoreys(values));
    }

    void byPlace(Variable variable, IntStream where, IntToDoubleFunction value) {
        computed(variable, places.ofPlaces(where, value));
    }

    /** Enters a value that the worst storey of a profile sets. */
    void computed(Named name, double value, Series profile) {
        profiles.put(name.variable(), profile);
        computed(name.variable(), new Amount.Single(value, OptionalInt.of(places.worst(profile))));
    }

    void sampled(Named name, Demand demand) {
        sampled(name, demand, OptionalInt.empty());
    }

    void sampled(Named name, Demand demand, Series profile) {
        profiles.put(name.variable(), profile);
        sampled(name, demand, OptionalInt.of(places.worst(profile)));
    }

    /** Enters a plan's largest drift. It names the worst line, or only the storey where an edge with no line is worse. */
    void sampled(LimitState state, Demand demand, PlanCase.Drifts drifts) {
        Series edges = Series.largest(drifts.edges());
        planDrifts.put(state, drifts);
        profiles.put(state.drift().variable(), drifts.lines());
        sampled(
                state.drift(),
                demand,
                OptionalInt.of(places.worst(edges.max() > drifts.lines().max() ? edges : drifts.lines())));
    }

    private void sampled(Named name, Demand demand, OptionalInt storey) {
        if (!has(name)) {
            demands.put(name, demand);
            put(new Entry(
                    name.variable(),
                    new Amount.Single(demand.value(), storey),
                    Entry.Origin.ANALYSIS,
                    demand.replicates().stream().mapToObj(Amount::of).toList()));
        }
    }

    void sampled(Variable variable, Estimate estimate) {
        sampled(variable, estimate, OptionalInt.empty());
    }

    /** Enters a sampled value that the worst storey of a profile sets. */
    void sampled(Variable variable, Estimate estimate, Series profile) {
        profiles.put(variable, profile);
        sampled(variable, estimate, OptionalInt.of(places.worst(profile)));
    }

    private void sampled(Variable variable, Estimate estimate, OptionalInt storey) {
        put(new Entry(
                variable,
                new Amount.Single(estimate.value(), storey),
                Entry.Origin.ANALYSIS,
                estimate.replicates().stream().mapToObj(Amount::of).toList()));
    }

    void sampledByStorey(Variable variable, List<Estimate> storeys) {
        sampled(variable, storeys, part -> places.ofStoreys(Series.of(storeys, part)));
    }

    void sampledByPlace(Variable variable, IntStream where, IntFunction<Estimate> estimate) {
        int[] numbers = where.toArray();
        List<Estimate> estimates = Arrays.stream(numbers).mapToObj(estimate).toList();
        sampled(
                variable,
                estimates,
                part -> places.ofPlaces(
                        Arrays.stream(numbers),
                        place -> part.applyAsDouble(estimates.get(Arrays.binarySearch(numbers, place)))));
    }

    private void sampled(
            Variable variable, List<Estimate> estimates, Function<ToDoubleFunction<Estimate>, Amount> each) {
        int resamples = estimates.isEmpty() ? 0 : estimates.get(0).replicates().size();
        put(new Entry(
                variable,
                each.apply(Estimate::value),
                Entry.Origin.ANALYSIS,
                IntStream.range(0, resamples)
                        .mapToObj(r -> each.apply(one -> one.replicates().get(r)))
                        .toList()));
    }

    /** A fit that was sought and not found has a coverage of zero, so that a pack can insist on one. */
    void fit(LimitState state, boolean sought, Optional<SuiteFit> fit) {
        fit.ifPresent(known -> fits.put(state, known));
        computed(
                state.fit().variable(), fit.map(SuiteFit::least).map(Amount::of).orElseGet(Amount::none));
        if (state == LimitState.ULTIMATE) {
            computed(
                    Named.ULTIMATE_GOVERNING_FIT.variable(),
                    fit.map(SuiteFit::governing).map(Amount::of).orElseGet(Amount::none));
            computed(
                    Named.ULTIMATE_FIT_COVERAGE.variable(),
                    sought ? Amount.of(fit.map(SuiteFit::coverage).orElse(0.0)) : Amount.none());
        }
    }

    void achieved(LimitState state, FailureRate rate) {
        achieved.put(state, rate);
    }

    void collapse(Optional<FailureRate> rate) {
        collapse = rate;
    }

    void note(List<Mishap> more) {
        mishaps.addAll(more);
    }

    void members(MemberForces demands) {
        members = Optional.of(demands);
    }

    void member(MemberCheck check) {
        memberChecks.add(check);
    }

    Collection<Entry> entries() {
        return entries.values();
    }

    Sheet soFar() {
        return new Sheet(entries.values(), criteria.book().definitions(), places.list());
    }

    /** Takes over all that another sheet has found, except for the values that this one already has. */
    void adopt(Worksheet other) {
        other.entries.forEach(entries::putIfAbsent);
        other.demands.forEach(demands::putIfAbsent);
        other.profiles.forEach(profiles::putIfAbsent);
        achieved.putAll(other.achieved);
        fits.putAll(other.fits);
        planDrifts.putAll(other.planDrifts);
        mishaps.addAll(other.mishaps);
        members = other.members;
        memberChecks.addAll(other.memberChecks);
        collapse = other.collapse;
    }

    Analysis finish(Optional<Pushover> pushover, List<ModalResponse> modal, Plan.Shift shift, double scalingPeriod) {
        return new Analysis(
                criteria,
                places.retrofit().bound(),
                soFar(),
                Collections.unmodifiableMap(demands),
                Map.copyOf(profiles),
                pushover,
                modal,
                Map.copyOf(achieved),
                List.copyOf(mishaps),
                members,
                Collections.unmodifiableMap(fits),
                collapse,
                places.axis().map(axis -> new PlanCase(axis, shift, scalingPeriod, Map.copyOf(planDrifts))),
                List.copyOf(memberChecks));
    }

    void stated(Named name, Amount amount) {
        put(Entry.exact(name.variable(), amount, Entry.Origin.PROJECT));
    }

    private void put(Entry entry) {
        entries.putIfAbsent(entry.variable(), entry);
    }
}
