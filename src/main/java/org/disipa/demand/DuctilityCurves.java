package org.disipa.demand;

import java.util.ArrayList;
import java.util.List;
import org.disipa.dynamics.ElasticResponse;
import org.disipa.dynamics.Workers;
import org.disipa.hazard.HazardCurve;
import org.disipa.motion.GroundMotion;
import org.disipa.structure.DualSystem;
import org.disipa.structure.Oscillator;
import org.disipa.structure.ParkAng;
import org.disipa.text.Message;
import org.disipa.units.Interval;

/**
 * These curves give an oscillator's ductility, peak/dyT, under each motion. It depends on the intensity y and the
 * strength Cy only through y/Cy, so one curve per motion serves every strength, every ductility and every rate. Of
 * a pair the oscillator feels the first component, while y is the intensity of both.
 */
public final class DuctilityCurves {

    private final Site site;
    private final HazardCurve hazard;
    private final List<ResponseCurve> curves;

    private DuctilityCurves(Site site, HazardCurve hazard, List<ResponseCurve> curves) {
        this.site = site;
        this.hazard = hazard;
        this.curves = curves;
    }

    /** Makes the curves of an elastic oscillator, whose strength for a ductility of 1 is Ce. */
    public static DuctilityCurves elastic(Site site, double period, double damping, Workers workers) {
        return new DuctilityCurves(
                site,
                site.hazard().at(period),
                site.suite()
                        .map(
                                Message.of("stage.oscillators", period),
                                workers,
                                motion -> ResponseCurve.proportional(elasticRatio(site, motion, period, damping))));
    }

    /** Makes the curves of a yielding oscillator. The curves are finest up to a little beyond the given ductility. */
    public static DuctilityCurves of(
            Site site, DualSystem system, double period, double damping, double ductility, Workers workers) {
        Oscillator unit = system.oscillator(period, 1);
        return new DuctilityCurves(
                site,
                site.hazard().at(period),
                site.suite()
                        .map(
                                Message.of("stage.oscillators", period),
                                workers,
                                motion -> new Sweeps(
                                                motion.first(),
                                                site.intensity(motion, period),
                                                unit,
                                                ParkAng.NONE,
                                                damping)
                                        .trace(1 / elasticRatio(site, motion, period, damping), ductility)));
    }

    /** Gives the annual rate of reaching this ductility, against Cy. */
    public DemandHazard againstStrength(double ductility) {
        double logDuctility = StrictMath.log(ductility);
        List<List<Interval>> failures =
                curves.stream().map(curve -> curve.exceeding(logDuctility)).toList();
        return new DemandHazard(hazard, site, (motion, logCy) -> shifted(failures.get(motion), logCy));
    }

    /** Gives the annual rate against ductility, for this Cy. */
    public DemandHazard againstDuctility(double cy) {
        double logCy = StrictMath.log(cy);
        return new DemandHazard(
                hazard,
                site,
                (motion, logDuctility) -> shifted(curves.get(motion).exceeding(logDuctility), logCy));
    }

    static List<Interval> shifted(List<Interval> stretches, double shift) {
        List<Interval> moved = new ArrayList<>(stretches.size());
        for (Interval stretch : stretches) {
            moved.add(new Interval(stretch.low() + shift, stretch.high() + shift));
        }
        return moved;
    }

    /** Gives the first component's Sa at the system's damping over the whole motion's intensity. */
    static double elasticRatio(Site site, GroundMotion motion, double period, double damping) {
        return damping == site.hazard().damping() && motion.second().isEmpty()
                ? 1
                : ElasticResponse.sa(motion.first(), period, damping) / site.intensity(motion, period);
    }
}
