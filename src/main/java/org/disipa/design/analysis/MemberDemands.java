package org.disipa.design.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.disipa.demand.Estimate;
import org.disipa.design.MemberKind;
import org.disipa.dynamics.MemberForces;
import org.disipa.dynamics.Peaks;
import org.disipa.dynamics.Workers;
import org.disipa.rules.Amount;
import org.disipa.structure.Retrofit;
import org.disipa.structure.concrete.Loading;
import org.disipa.structure.concrete.Resistance;
import org.disipa.text.Message;
import org.disipa.units.Interval;
import org.disipa.units.Series;

/**
 * This class finds each member's own demand in one set of histories. For the rules, a storey of a frame is represented
 * by its member with the highest demand over its capacity or, where none has one, with the highest demand.
 */
final class MemberDemands {
    /** This offset, in rad, is small against any rotation that matters. */
    private static final double ROTATION_OFFSET = 1e-3;

    private final Members members;
    private final AnalysisCase analysisCase;
    private final HistorySet set;
    private final DemandStatistic statistic;
    private final Workers workers;
    private final Map<MemberKind, Demands> found = new EnumMap<>(MemberKind.class);

    MemberDemands(
            Retrofit retrofit, AnalysisCase analysisCase, HistorySet set, DemandStatistic statistic, Workers workers) {
        this.members = Members.of(retrofit);
        this.analysisCase = analysisCase;
        this.set = set;
        this.statistic = statistic;
        this.workers = workers;
    }

    /** This class holds the demands of one kind. Resamples are most of the work, so a member gets them once at most. */
    private final class Demands {
        private final IntFunction<ToDoubleFunction<Peaks>> response;
        private final double offset;
        private final Series values;
        private final Map<Integer, Estimate> estimates = new TreeMap<>();

        Demands(int count, double offset, IntFunction<ToDoubleFunction<MemberForces>> own) {
            this.response = member -> peaks -> peaks.member(own.apply(member));
            this.offset = offset;
            this.values = Series.of(each(count, member -> statistic.value(response.apply(member), offset)), v -> v);
        }

        List<Estimate> estimates(List<Integer> wanted) {
            List<Integer> missing =
                    wanted.stream().filter(i -> !estimates.containsKey(i)).toList();
            List<Estimate> more = each(missing.size(), k -> statistic.estimate(response.apply(missing.get(k)), offset));
            for (int k = 0; k < missing.size(); k++) {
                estimates.put(missing.get(k), more.get(k));
            }
            return wanted.stream()
                    .map(i -> Objects.requireNonNull(estimates.get(i)))
                    .toList();
        }

        /** Gives what decides the verdicts, which with a confidence level is the upper end of each interval. */
        Series checked() {
            if (analysisCase.criteria().confidence().isEmpty()) {
                return values;
            }
            double level = analysisCase.criteria().confidence().getAsDouble();
            return Series.of(
                    estimates(Stream.iterate(0, i -> i + 1).limit(values.size()).toList()),
                    each -> Math.max(
                            each.value(),
                            Interval.ofReplicates(each.replicates(), level).high()));
        }
    }

    /** Without a plane frame the values apply to no storey. */
    static void enterNone(Worksheet sheet, AnalysisCase analysisCase) {
        Arrays.stream(MemberKind.values())
                .flatMap(kind -> Stream.of(kind.demand, kind.capacity))
                .filter(analysisCase::needs)
                .forEach(name -> sheet.computed(name.variable(), Amount.none()));
    }

    void enter(Worksheet sheet, Series deviceDrifts) {
        members.kinds().forEach(kind -> enter(kind, sheet));
        Function<MemberKind, Series> values = kind -> demands(kind).values;
        Series shears = values.apply(MemberKind.BEAM_SHEAR);
        // The offset of a force, over one metre, is as small against a moment.
        Demands spans = new Demands(
                shears.size(),
                offset(MemberKind.BEAM_SHEAR),
                beam -> forces -> forces.spanMoments().get(beam));
        sheet.members(new MemberForces(
                values.apply(MemberKind.COMPRESSION),
                values.apply(MemberKind.TENSION),
                values.apply(MemberKind.ROTATION),
                values.apply(MemberKind.BRACE),
                deviceDrifts,
                values.apply(MemberKind.COLUMN_SHEAR),
                shears,
                spans.values,
                Series.of(members.of(MemberKind.RELIEF), FrameMember::load)
                        .plus(values.apply(MemberKind.RELIEF).times(-1))));
    }

    /** Enters each place's governing member in the sheet, and every member that has a capacity among its member checks. */
    void enter(MemberKind kind, Worksheet sheet) {
        if (!members.haveCapacity(kind) && !analysisCase.needsWithout(set, kind.demand, kind.capacity)) {
            sheet.computed(set.variable(kind.demand), Amount.none());
            sheet.computed(set.variable(kind.capacity), Amount.none());
            return;
        }
        List<FrameMember> all = members.of(kind);
        Demands demands = demands(kind);
        Series checked = demands.checked();
        List<Optional<Resistance>> capacities = capacities(kind, all);
        IntToDoubleFunction limit =
                i -> capacities.get(i).map(Resistance::value).orElse(1.0);
        Comparator<Integer> severity = Comparator.comparing(
                        (Integer i) -> capacities.get(i).isPresent())
                .thenComparingDouble(i -> checked.get(i) / limit.applyAsDouble(i));
        SortedMap<Integer, Integer> governing = new TreeMap<>();
        for (int i = 0; i < all.size(); i++) {
            FrameMember member = all.get(i);
            if (members.has(member)) {
                governing.merge(members.place(member), i, BinaryOperator.maxBy(severity));
                double demand = demands.values.get(i);
                double needed = checked.get(i);
                capacities
                        .get(i)
                        .ifPresent(capacity -> sheet.member(new MemberCheck(
                                member,
                                kind,
                                set.variable(kind.demand),
                                set.variable(kind.capacity),
                                demand,
                                needed,
                                capacity)));
            }
        }
        int[] places = governing.keySet().stream().mapToInt(Integer::intValue).toArray();
        List<Integer> worst = List.copyOf(governing.values());
        List<Estimate> estimates = demands.estimates(worst);
        sheet.sampledByPlace(
                set.variable(kind.demand),
                Arrays.stream(places),
                place -> estimates.get(Arrays.binarySearch(places, place)));
        sheet.byPlace(
                set.variable(kind.capacity),
                Arrays.stream(places)
                        .filter(place -> capacities
                                .get(worst.get(Arrays.binarySearch(places, place)))
                                .isPresent()),
                place -> limit.applyAsDouble(worst.get(Arrays.binarySearch(places, place))));
    }

    /** A derived capacity is lowered by the member's own axial forces and rotation in the same histories. */
    private List<Optional<Resistance>> capacities(MemberKind kind, List<FrameMember> all) {
        List<Optional<Resistance>> atRest =
                all.stream().map(each -> kind.capacity(each, Loading.AT_REST)).toList();
        if (all.stream().noneMatch(each -> each.capacity().isAssessed()) || !kind.followsLoading()) {
            return atRest;
        }
        MemberForces lowering = new MemberForces(
                demands(MemberKind.COMPRESSION).checked(),
                demands(MemberKind.TENSION).checked(),
                demands(MemberKind.ROTATION).checked(),
                Series.of(),
                Series.of());
        return all.stream()
                .map(each -> kind.capacity(each, each.loading(lowering)))
                .toList();
    }

    private Demands demands(MemberKind asked) {
        MemberKind kind = asked == MemberKind.BENDING_COMPRESSION ? MemberKind.COMPRESSION : asked;
        return found.computeIfAbsent(kind, any -> {
            List<FrameMember> all = members.of(kind);
            return new Demands(all.size(), offset(kind), i -> forces -> kind.demand(all.get(i), i, forces));
        });
    }

    private double offset(MemberKind kind) {
        return kind == MemberKind.ROTATION ? ROTATION_OFFSET : 0.01 * members.columnLoad();
    }

    private <T> List<T> each(int count, IntFunction<T> work) {
        return workers.map(Message.of("stage.demands"), count, work);
    }
}
