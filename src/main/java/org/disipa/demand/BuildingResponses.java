package org.disipa.demand;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.disipa.dynamics.Peaks;
import org.disipa.dynamics.StructuralModel;
import org.disipa.dynamics.Workers;
import org.disipa.hazard.HazardCurve;
import org.disipa.text.Message;
import org.disipa.units.Series;

/** Nonlinear histories of a whole building, under every motion at the intensities that bear on one rate. */
public final class BuildingResponses {
    private static final int LEVELS = 32;

    /** All that lies past the last level counts as failure, which adds at most this share of the target rate. */
    private static final double TAIL = 1e-3;

    /** The levels are closest within this distance in ln y of their centre. */
    private static final double FOCUS = 0.5;

    private final Site site;
    private final HazardCurve hazard;
    private final Series levels;
    /** By motion, then by level. */
    private final List<List<Peaks>> peaks;

    private BuildingResponses(Site site, HazardCurve hazard, Series levels, List<List<Peaks>> peaks) {
        this.site = site;
        this.hazard = hazard;
        this.levels = levels;
        this.peaks = peaks;
    }

    public static BuildingResponses around(
            double rate, Site site, StructuralModel model, double damping, Workers workers) {
        double period = model.modes().get(0).period();
        HazardCurve hazard = site.hazard().at(period);
        Series levels = levels(hazard, rate);
        return new BuildingResponses(
                site,
                hazard,
                levels,
                site.suite()
                        .each(
                                Message.of("stage.histories", rate),
                                workers,
                                motion -> model.peaks(
                                        motion, levels.times(1 / site.intensity(motion, period)), damping)));
    }

    public DemandHazard of(ToDoubleFunction<Peaks> response) {
        return DemandHazard.of(
                hazard,
                site,
                peaks.stream()
                        .map(runs -> ResponseCurve.through(levels, Series.of(runs, response)))
                        .toList());
    }

    /** Each storey's own drift demand. */
    public List<Demand> storeyDrifts(double rate, Workers workers) {
        int storeys = peaks.get(0).get(0).storeyDrifts().size();
        return workers.map(
                Message.of("stage.demands"),
                storeys,
                i -> of(run -> run.storeyDrifts().get(i)).at(rate));
    }

    /** Failures that matter begin around the intensity with the target rate, and more often below it than above. */
    private static Series levels(HazardCurve hazard, double rate) {
        double target = hazard.intensity(rate);
        double centre = 0.9 * target;
        double low = FastMath.asinh(StrictMath.log(target / 6 / centre) / FOCUS);
        double high =
                FastMath.asinh(StrictMath.log(Math.max(hazard.intensity(TAIL * rate), 2 * target) / centre) / FOCUS);
        return Series.generate(
                LEVELS, i -> centre * StrictMath.exp(FOCUS * StrictMath.sinh(low + (high - low) * i / (LEVELS - 1))));
    }
}
