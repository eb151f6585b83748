package org.disipa.design.analysis;

import java.util.Arrays;
import org.disipa.design.MemberKind;
import org.disipa.design.Named;
import org.disipa.dynamics.Peaks;
import org.disipa.dynamics.Workers;
import org.disipa.structure.Retrofit;
import org.disipa.units.Series;

/**
 * This class finds the demands on the devices and the members in one set of histories, as far as a round of analyses
 * needs them.
 */
record CapacityDemands(
        Retrofit retrofit, AnalysisCase analysisCase, HistorySet set, DemandStatistic statistic, Workers workers) {
    /** This offset is small against any ductility that matters, as the next is against any stroke in m. */
    private static final double DUCTILITY_OFFSET = 0.01;

    private static final double STROKE_OFFSET = 1e-5;

    /** Tells whether the histories must keep more than the drifts. */
    static boolean needDetails(Retrofit retrofit, AnalysisCase analysisCase, HistorySet set) {
        return analysisCase.needs(set, Named.DEVICE_CUMULATIVE_DUCTILITY)
                || DamperDemands.areNeeded(retrofit, analysisCase, set)
                || (Members.of(retrofit).exist()
                        && (analysisCase.needs(set, Named.DEVICE_STROKE)
                                || Arrays.stream(Capacity.values())
                                        .anyMatch(each -> analysisCase.needs(set, each.demand))));
    }

    void enter(Worksheet sheet) {
        if (analysisCase.needs(set, Named.ULTIMATE_DEVICE_DUCTILITY)) {
            sheet.sampled(
                    set.variable(Named.ULTIMATE_DEVICE_DUCTILITY),
                    statistic.estimate(peaks -> ductilities(peaks).max(), DUCTILITY_OFFSET),
                    Series.generate(
                            retrofit.placement().size(),
                            i -> retrofit.count(i) == 0
                                    ? 0
                                    : statistic.value(
                                            peaks -> ductilities(peaks).get(i), DUCTILITY_OFFSET)));
        }
        if (analysisCase.needs(set, Named.DEVICE_STROKE)) {
            sheet.sampledByPlace(
                    set.variable(Named.DEVICE_STROKE),
                    retrofit.equipped(),
                    i -> statistic.estimate(
                            peaks -> retrofit.stroke(i, peaks.deviceDrifts().get(i)), STROKE_OFFSET));
        }
        if (analysisCase.needs(set, Named.DEVICE_CUMULATIVE_DUCTILITY)) {
            sheet.sampledByPlace(
                    set.variable(Named.DEVICE_CUMULATIVE_DUCTILITY),
                    retrofit.hysteretic(),
                    i -> statistic.estimate(
                            peaks -> peaks.detail(
                                    details -> details.plasticTravel().get(i)
                                            / retrofit.unit(i).yieldDisplacement()),
                            1));
        }
        new DamperDemands(retrofit, analysisCase, set, statistic).enter(sheet);
        MemberDemands members = new MemberDemands(retrofit, analysisCase, set, statistic, workers);
        Arrays.stream(MemberKind.values())
                .filter(kind -> analysisCase.needs(set, kind.demand))
                .forEach(kind -> members.enter(kind, sheet));
    }

    private Series ductilities(Peaks peaks) {
        return retrofit.deviceDuctilities(peaks.deviceDrifts());
    }
}
