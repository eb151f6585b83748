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
import org.disipa.units.Unit;

/** Nonlinear histories of a whole building, under every motion at the intensities that bear on one rate. */
public final class BuildingResponses {
    private static final int LEVELS = 32;

    /** All that lies past the last level counts as failure, which adds at most this share of the target rate. */
    private static final double TAIL = 1e-3;

    /** Under a hazard that hardly falls, the levels end at this multiple of the target intensity, and the tail is larger. */
    private static final double FARTHEST = 100;

    /** The levels are closest within this distance in ln y of their centre. */
    private static final double FOCUS = 0.5;

    private final Site site;
    private final HazardCurve hazard;
    private final double rate;
    private final Series levels;
    /** By motion, then by level. */
    private final List<List<Peaks>> peaks;

    private BuildingResponses(Site site, HazardCurve hazard, double rate, Series levels, List<List<Peaks>> peaks) {
        this.site = site;
        this.hazard = hazard;
        this.rate = rate;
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
                rate,
                levels,
                site.suite()
                        .each(
                                Message.of("stage.histories", rate),
                                workers,
                                motion -> model.peaks(
                                        motion, levels.times(1 / site.intensity(motion, period)), damping)));
    }

    public Demand demand(ToDoubleFunction<Peaks> response) {
        return DemandHazard.of(
                        hazard,
                        site,
                        peaks.stream()
                                .map(runs -> ResponseCurve.through(levels, Series.of(runs, response)))
                                .toList())
                .at(rate);
    }

    /** Each storey's own drift demand. */
    public List<Demand> storeyDrifts(Workers workers) {
        int storeys = peaks.get(0).get(0).storeyDrifts().size();
        return workers.map(
                Message.of("stage.demands"),
                storeys,
                i -> demand(run -> run.storeyDrifts().get(i)));
    }

    /** Of the largest in any storey. This and the next two need a detailed model. */
    public Estimate residualDrift() {
        return fromZero(details -> details.residualDrifts().max(), 1e-4);
    }

    /** Of the largest at any floor, in g. */
    public Estimate floorAcceleration() {
        return demand(run -> run.detail(details -> details.floorAccelerations().max() / Unit.G))
                .estimate();
    }

    /** Of the plastic travel of a storey's devices, over their yield displacement. */
    public Estimate cumulativeDuctility(int storey, double yieldDisplacement) {
        return fromZero(details -> details.plasticTravel().get(storey) / yieldDisplacement, 1);
    }

    /** A response that is zero while elastic has no logarithm, so it is lifted by a small amount and lowered again. */
    private Estimate fromZero(ToDoubleFunction<Peaks.Details> response, double lift) {
        return demand(run -> lift + run.detail(response))
                .estimate()
                .map(lifted -> lifted < 1.01 * lift ? 0 : lifted - lift);
    }

    /** Failures that matter begin around the intensity with the target rate, and more often below it than above. */
    private static Series levels(HazardCurve hazard, double rate) {
        double target = hazard.intensity(rate);
        double centre = 0.9 * target;
        double low = FastMath.asinh(StrictMath.log(target / 6 / centre) / FOCUS);
        double high = FastMath.asinh(StrictMath.log(
                        Math.max(hazard.intensityUpTo(TAIL * rate, FARTHEST * target), 2 * target) / centre)
                / FOCUS);
        return Series.generate(
                LEVELS, i -> centre * StrictMath.exp(FOCUS * StrictMath.sinh(low + (high - low) * i / (LEVELS - 1))));
    }
}
