package org.disipa.design.analysis;

import java.util.List;
import java.util.function.IntFunction;
import org.disipa.demand.Estimate;
import org.disipa.design.Named;
import org.disipa.dynamics.Peaks;
import org.disipa.structure.Retrofit;
import org.disipa.structure.ViscousDamper;

/** This class finds the demands on one viscous damper of each place, along its own axis, in one set of histories. */
record DamperDemands(Retrofit retrofit, AnalysisCase analysisCase, HistorySet set, DemandStatistic statistic) {
    static final List<Named> VALUES = List.of(Named.DEVICE_FORCE, Named.DEVICE_VELOCITY, Named.DEVICE_ENERGY);

    /** These offsets, in N and in J, are small against any force or energy that matters. */
    private static final double FORCE_OFFSET = 10;

    private static final double ENERGY_OFFSET = 1;

    /** Tells whether any of these demands is needed, for which the histories must be detailed. */
    static boolean areNeeded(Retrofit retrofit, AnalysisCase analysisCase, HistorySet set) {
        return retrofit.damped().findAny().isPresent()
                && VALUES.stream().anyMatch(name -> analysisCase.needs(set, name));
    }

    /** Gives one damper's peak force in one detailed history, in N. */
    static double force(Retrofit retrofit, int place, Peaks peaks) {
        return peaks.detail(details -> details.deviceForces().get(place)
                / retrofit.count(place)
                / retrofit.viscous(place).orElseThrow().cosine());
    }

    void enter(Worksheet sheet) {
        IntFunction<Estimate> force = i -> statistic.estimate(peaks -> force(retrofit, i, peaks), FORCE_OFFSET);
        enter(sheet, Named.DEVICE_FORCE, force);
        // A dashpot's force rises with its speed, so the two have their peaks together.
        enter(sheet, Named.DEVICE_VELOCITY, i -> {
            double cosine = retrofit.viscous(i).orElseThrow().cosine();
            ViscousDamper.Dashpot all = retrofit.dashpot(i).orElseThrow();
            return force.apply(i).map(axial -> cosine * all.speed(axial * cosine * retrofit.count(i)));
        });
        enter(
                sheet,
                Named.DEVICE_ENERGY,
                i -> statistic.estimate(
                        peaks ->
                                peaks.detail(details -> details.damperEnergies().get(i) / retrofit.count(i)),
                        ENERGY_OFFSET));
    }

    private void enter(Worksheet sheet, Named name, IntFunction<Estimate> demand) {
        if (analysisCase.needs(set, name)) {
            sheet.sampledByPlace(set.variable(name), retrofit.damped(), demand);
        }
    }
}
