package org.disipa.design.analysis;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.disipa.demand.BuildingResponses;
import org.disipa.demand.Demand;
import org.disipa.demand.Stripe;
import org.disipa.design.CodeDemands;
import org.disipa.design.Criteria;
import org.disipa.design.LimitState;
import org.disipa.design.Named;
import org.disipa.design.PlanCase;
import org.disipa.dynamics.Peaks;
import org.disipa.rules.Sheet;
import org.disipa.structure.Building;
import org.disipa.structure.Layout;
import org.disipa.structure.Retrofit;
import org.disipa.units.Series;

/**
 * This class finds the demands that come from the building's own histories.
 *
 * @param directions in a plan, each takes the roof's demand along its own axis
 */
record DirectDemands(DemandAnalysis analysis, Worksheet sheet, List<Estimates> directions) {
    /** This offset is small against any drift that matters. */
    private static final double DRIFT_OFFSET = 1e-5;

    void enter() {
        analysis.criteria().code().scenarios().stream()
                .filter(analysisCase()::needs)
                .forEach(this::scenario);
        if (analysisCase().needsHistories(LimitState.SERVICE)) {
            service();
        }
        if (analysisCase().needsHistories(LimitState.ULTIMATE)) {
            ultimate();
        }
    }

    private Retrofit retrofit() {
        return analysis.retrofit();
    }

    private AnalysisCase analysisCase() {
        return analysis.analysisCase();
    }

    private void scenario(CodeDemands.Scenario scenario) {
        Sheet known = sheet.soFar();
        double intensity = known.evaluate(scenario.sa()).at(0);
        double drift = known.evaluate(scenario.drift()).at(0);
        // An intensity or a drift that makes no sense gives histories that are not finite, and so fails.
        double sound = intensity > 0 && Double.isFinite(drift) ? intensity : Double.NaN;
        Stripe stripe = Stripe.at(
                sound,
                analysis.site(LimitState.ULTIMATE),
                analysis.model().detailed(),
                analysis.criteria().ultimate().damping(),
                analysis.workers());
        sheet.note(stripe.mishaps(sound));
        Function<Peaks, Series> shares = Capacity.shares(retrofit());
        sheet.sampled(
                scenario.probability(),
                stripe.mean(peaks ->
                        peaks.largestDrift() < drift && shares.apply(peaks).max() <= 1 ? 0 : 1));
        new CapacityDemands(
                        retrofit(),
                        analysisCase(),
                        HistorySet.of(scenario),
                        new DemandStatistic.Mean(stripe),
                        analysis.workers())
                .enter(sheet);
        sheet.sampledByStorey(
                scenario.drifts(),
                IntStream.range(0, retrofit().building().size())
                        .mapToObj(i -> stripe.mean(peaks -> peaks.storeyDrifts().get(i)))
                        .toList());
    }

    private void service() {
        boolean accelerations = analysisCase().needs(Named.SERVICE_FLOOR_ACCELERATION);
        BuildingResponses responses = histories(
                LimitState.SERVICE,
                accelerations || CapacityDemands.needDetails(retrofit(), analysisCase(), HistorySet.SERVICE));
        drifts(LimitState.SERVICE, responses);
        if (accelerations) {
            sheet.sampled(
                    Named.SERVICE_FLOOR_ACCELERATION.variable(),
                    responses.floorAcceleration(),
                    responses.floorAccelerations());
        }
        new CapacityDemands(
                        retrofit(),
                        analysisCase(),
                        HistorySet.SERVICE,
                        new DemandStatistic.AtRate(responses),
                        analysis.workers())
                .enter(sheet);
    }

    private void ultimate() {
        Retrofit retrofit = retrofit();
        boolean hasMembers = Members.of(retrofit).exist();
        boolean detailed = analysisCase()
                .needs(
                        Named.DEVICE_CUMULATIVE_DUCTILITY,
                        Named.ULTIMATE_RESIDUAL_DRIFT,
                        Named.ULTIMATE_FLOOR_ACCELERATION);
        BuildingResponses responses = histories(
                LimitState.ULTIMATE,
                detailed
                        || hasMembers
                        || retrofit.offersViscous()
                        || Capacity.CUMULATIVE_DUCTILITY.isStatedIn(retrofit));
        analysis.criteria().code().collapses().stream()
                .filter(each -> analysisCase().needed().contains(each.demand()))
                .forEach(collapse -> collapse(collapse, responses));
        List<Demand> storeys = drifts(LimitState.ULTIMATE, responses);
        if (analysisCase().rated()) {
            sheet.collapse(responses.collapseRate(analysis.workers()));
        }
        Layout layout = retrofit.placement();
        List<Demand> places = retrofit.building().system() == Building.LateralSystem.STOREY_SPRINGS
                ? layout.places().stream()
                        .map(place -> storeys.get(place.storey()))
                        .toList()
                : responses.deviceDrifts(storeys, layout, analysis.workers());
        if (hasMembers) {
            new MemberDemands(
                            retrofit,
                            analysisCase(),
                            HistorySet.ULTIMATE,
                            new DemandStatistic.AtRate(responses),
                            analysis.workers())
                    .enter(sheet, Series.of(places, Demand::value));
        } else {
            MemberDemands.enterNone(sheet, analysisCase());
        }
        devices(responses, places);
        new DamperDemands(retrofit, analysisCase(), HistorySet.ULTIMATE, new DemandStatistic.AtRate(responses))
                .enter(sheet);
        if (detailed) {
            sheet.sampled(Named.ULTIMATE_RESIDUAL_DRIFT.variable(), responses.residualDrift());
            sheet.sampled(
                    Named.ULTIMATE_FLOOR_ACCELERATION.variable(),
                    responses.floorAcceleration(),
                    responses.floorAccelerations());
            sheet.sampledByPlace(
                    Named.DEVICE_CUMULATIVE_DUCTILITY.variable(),
                    retrofit.hysteretic(),
                    i -> responses.cumulativeDuctility(i, retrofit.unit(i).yieldDisplacement()));
        }
    }

    /** The drifts are those that deform the devices, by place. */
    private void devices(BuildingResponses responses, List<Demand> drifts) {
        Retrofit retrofit = retrofit();
        if (analysisCase().needs(Named.DEVICE_STROKE)) {
            sheet.sampledByPlace(
                    Named.DEVICE_STROKE.variable(),
                    retrofit.equipped(),
                    i -> drifts.get(i).estimate().map(drift -> retrofit.stroke(i, drift)));
        }
        if (retrofit.hysteretic().findAny().isEmpty()) {
            sheet.computed(Named.ULTIMATE_DEVICE_DUCTILITY, 0);
        } else {
            sheet.sampled(
                    Named.ULTIMATE_DEVICE_DUCTILITY,
                    responses.demand(peaks ->
                            retrofit.deviceDuctilities(peaks.deviceDrifts()).max()),
                    retrofit.deviceDuctilities(Series.of(drifts, Demand::value)));
        }
    }

    private void collapse(CodeDemands.Collapse collapse, BuildingResponses responses) {
        double drift = sheet.soFar().evaluate(collapse.drift()).at(0);
        Function<Peaks, Series> shares = Capacity.shares(retrofit());
        ToDoubleFunction<Peaks> counted = peaks ->
                Math.max(peaks.largestDrift(), drift * shares.apply(peaks).max());
        sheet.sampled(
                collapse.demand(),
                responses.demand(counted).estimate(),
                Series.generate(
                        retrofit().placement().size(),
                        i -> responses.valueFromZero(
                                peaks -> Math.max(
                                        peaks.placeDrifts().get(i),
                                        drift * shares.apply(peaks).get(i)),
                                DRIFT_OFFSET)));
    }

    private BuildingResponses histories(LimitState state, boolean detailed) {
        Criteria.Target target = analysis.criteria().target(state);
        return BuildingResponses.around(
                target.rate(),
                analysis.site(state),
                detailed ? analysis.model().detailed() : analysis.model(),
                target.damping(),
                analysis.workers());
    }

    private List<Demand> drifts(LimitState state, BuildingResponses responses) {
        sheet.note(responses.mishaps());
        List<Demand> storeys = responses.storeyDrifts(analysis.workers());
        Series profile = Series.of(storeys, Demand::value);
        for (Estimates direction : directions) {
            direction.sheet.sampled(
                    state.roof(),
                    responses.demand(peaks -> direction
                            .axis
                            .map(axis -> peaks.ofPlan(twist -> twist.roofs().get(axis.index())))
                            .orElse(peaks.roof())));
        }
        Demand largest = responses.demand(Peaks::largestDrift);
        if (retrofit().building().plan().isPresent()) {
            sheet.sampled(state, largest, PlanCase.Drifts.of(responses, retrofit(), profile, analysis.workers()));
        } else {
            sheet.sampled(state.drift(), largest, profile);
        }
        sheet.sampledByStorey(
                state.storeyDrifts().variable(),
                storeys.stream().map(Demand::estimate).toList());
        if (analysisCase().rated()) {
            double limit = analysis.criteria().target(state).drift();
            sheet.achieved(state, responses.drifts(limit, analysis.workers()).rate(limit));
        }
        return storeys;
    }
}
