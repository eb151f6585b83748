package org.disipa.design.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.demand.Estimate;
import org.disipa.design.MemberKind;
import org.disipa.dynamics.MemberForces;
import org.disipa.dynamics.Peaks;
import org.disipa.dynamics.Workers;
import org.disipa.rules.Amount;
import org.disipa.structure.Retrofit;
import org.disipa.text.Message;
import org.disipa.units.Interval;
import org.disipa.units.Series;

/**
 * This class finds each member's own demand in one set of histories. For the rules, a storey of a frame is represented by its
 * member with the highest demand over its stated capacity or, where none is stated, with the highest demand.
 */
record MemberDemands(
        Retrofit retrofit, HistorySet set, DemandStatistic statistic, OptionalDouble confidence, Workers workers) {
    /** This offset, in rad, is small against any rotation that matters. */
    private static final double ROTATION_OFFSET = 1e-3;

    /** Without a plane frame the values apply to no storey. */
    static void enterNone(Worksheet sheet, AnalysisCase analysisCase) {
        Arrays.stream(MemberKind.values())
                .flatMap(kind -> Stream.of(kind.demand, kind.capacity))
                .filter(analysisCase::needs)
                .forEach(name -> sheet.computed(name.variable(), Amount.none()));
    }

    void enter(Worksheet sheet, Series deviceDrifts) {
        sheet.members(new MemberForces(
                enter(MemberKind.COMPRESSION, sheet),
                enter(MemberKind.TENSION, sheet),
                enter(MemberKind.ROTATION, sheet),
                enter(MemberKind.BRACE, sheet),
                deviceDrifts));
    }

    /** Enters each place's governing member in the sheet, and gives the demand of every member. */
    Series enter(MemberKind kind, Worksheet sheet) {
        Members members = Members.of(retrofit);
        List<OptionalDouble> capacities = members.capacities(kind);
        List<Integer> places = members.places(kind);
        IntFunction<ToDoubleFunction<Peaks>> response =
                member -> peaks -> peaks.member(forces -> kind.of(forces).get(member));
        double offset = kind == MemberKind.ROTATION ? ROTATION_OFFSET : 0.01 * members.columnLoad();
        Series demands = Series.of(
                workers.map(
                        Message.of("stage.demands"),
                        capacities.size(),
                        member -> statistic.value(response.apply(member), offset)),
                value -> value);
        // A confidence level checks the upper end of the interval, which may be highest in another member.
        Series ranked = confidence.isEmpty()
                ? demands
                : Series.of(
                        workers.map(
                                Message.of("stage.demands"),
                                capacities.size(),
                                member -> Interval.ofReplicates(
                                                statistic
                                                        .estimate(response.apply(member), offset)
                                                        .replicates(),
                                                confidence.getAsDouble())
                                        .high()),
                        value -> value);
        int[] present = places.stream()
                .mapToInt(Integer::intValue)
                .distinct()
                .filter(place -> members.has(kind, place))
                .toArray();
        IntUnaryOperator governing = place -> IntStream.range(0, places.size())
                .filter(member -> places.get(member) == place)
                .boxed()
                .max(Comparator.comparing(
                                (Integer member) -> capacities.get(member).isPresent())
                        .thenComparingDouble(member -> Math.max(demands.get(member), ranked.get(member))
                                / capacities.get(member).orElse(1)))
                .orElseThrow();
        List<Estimate> estimates = workers.map(
                Message.of("stage.demands"),
                present.length,
                k -> statistic.estimate(response.apply(governing.applyAsInt(present[k])), offset));
        IntFunction<OptionalDouble> capacity = place -> capacities.get(governing.applyAsInt(place));
        sheet.sampledByPlace(
                set.variable(kind.demand),
                Arrays.stream(present),
                place -> estimates.get(Arrays.binarySearch(present, place)));
        sheet.byPlace(
                set.variable(kind.capacity),
                Arrays.stream(present).filter(place -> capacity.apply(place).isPresent()),
                place -> capacity.apply(place).orElseThrow());
        return demands;
    }
}
