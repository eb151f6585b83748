package org.disipa.demand;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.disipa.dynamics.ElasticResponse;
import org.disipa.dynamics.OscillatorModel;
import org.disipa.dynamics.Workers;
import org.disipa.hazard.HazardCurve;
import org.disipa.motion.Accelerogram;
import org.disipa.structure.DualSystem;
import org.disipa.structure.Oscillator;
import org.disipa.text.Message;
import org.disipa.units.Interval;
import org.disipa.units.Series;

/**
 * An oscillator's ductility, peak/dyT, under each motion. It depends on the intensity y and the strength Cy only
 * through y/Cy, so one curve per motion serves every strength, every ductility and every rate.
 */
public final class DuctilityCurves {
    /** Histories in each of the two sweeps. */
    private static final int SWEEP = 32;

    /** The first sweep ends where the elastic demand is this many times the ductility of interest. */
    private static final double REACH = 16;

    private final Site site;
    private final HazardCurve hazard;
    private final List<ResponseCurve> curves;

    private DuctilityCurves(Site site, HazardCurve hazard, List<ResponseCurve> curves) {
        this.site = site;
        this.hazard = hazard;
        this.curves = curves;
    }

    /** With elastic springs; the strength for a ductility of 1 is then Ce. */
    public static DuctilityCurves elastic(Site site, double period, double damping, Workers workers) {
        return new DuctilityCurves(
                site,
                site.hazard().at(period),
                site.suite()
                        .each(
                                Message.of("stage.oscillators", period),
                                workers,
                                motion -> ResponseCurve.proportional(dampingRatio(site, motion, period, damping))));
    }

    /** With yielding springs. The curves are finest up to a little beyond the given ductility. */
    public static DuctilityCurves of(
            Site site, DualSystem system, double period, double damping, double ductility, Workers workers) {
        Oscillator unit = system.oscillator(period, 1);
        return new DuctilityCurves(
                site,
                site.hazard().at(period),
                site.suite()
                        .each(
                                Message.of("stage.oscillators", period),
                                workers,
                                motion -> trace(site, motion, unit, period, damping, ductility)));
    }

    /** The rate of reaching this ductility, against Cy. */
    public DemandHazard againstStrength(double ductility) {
        double logDuctility = StrictMath.log(ductility);
        List<List<Interval>> failures =
                curves.stream().map(curve -> curve.exceeding(logDuctility)).toList();
        return new DemandHazard(hazard, site, (motion, logCy) -> shifted(failures.get(motion), logCy));
    }

    /** The rate against ductility, for this Cy. */
    public DemandHazard againstDuctility(double cy) {
        double logCy = StrictMath.log(cy);
        return new DemandHazard(
                hazard,
                site,
                (motion, logDuctility) -> shifted(curves.get(motion).exceeding(logDuctility), logCy));
    }

    private static List<Interval> shifted(List<Interval> stretches, double shift) {
        List<Interval> moved = new ArrayList<>(stretches.size());
        for (Interval stretch : stretches) {
            moved.add(new Interval(stretch.low() + shift, stretch.high() + shift));
        }
        return moved;
    }

    /** Sa at the system's damping over Sa at the hazard's. */
    private static double dampingRatio(Site site, Accelerogram motion, double period, double damping) {
        return damping == site.hazard().damping()
                ? 1
                : ElasticResponse.sa(motion, period, damping) / site.intensity(motion, period);
    }

    /**
     * A wide sweep from first yield finds where the ductility leaves the range of interest for good: within twice the
     * yield intensity at short periods, at tens of times near resonance. A second sweep fills in below that.
     */
    private static ResponseCurve trace(
            Site site, Accelerogram motion, Oscillator unit, double period, double damping, double ductility) {
        OscillatorModel model = new OscillatorModel(unit, damping);
        double perIntensity = 1 / site.intensity(motion, period);
        double elasticLimit = 1 / dampingRatio(site, motion, period, damping);
        double firstYield = elasticLimit * unit.firstYieldDisplacement() / unit.yieldDisplacement();
        NavigableMap<Double, Double> points = new TreeMap<>();
        Consumer<Series> sweep = ratios -> {
            Series peaks = model.peaks(motion, ratios.times(perIntensity));
            for (int i = 0; i < ratios.size(); i++) {
                points.put(ratios.get(i), peaks.get(i) / unit.yieldDisplacement());
            }
        };
        sweep.accept(Series.geometric(firstYield, elasticLimit * REACH * ductility, SWEEP));
        double top = points.lastKey();
        for (Map.Entry<Double, Double> point : points.descendingMap().entrySet()) {
            if (point.getValue() < 1.1 * ductility) {
                break;
            }
            top = point.getKey();
        }
        sweep.accept(between(points.headMap(top, true).keySet().stream()
                .mapToDouble(Double::doubleValue)
                .toArray()));
        return ResponseCurve.through(points);
    }

    /** Shares a sweep among the gaps between known points, the upper gaps taking what is left over. */
    private static Series between(double[] known) {
        DoubleStream.Builder added = DoubleStream.builder();
        int gaps = known.length - 1;
        for (int gap = 0; gap < gaps; gap++) {
            int count = (SWEEP + gap) / gaps;
            Series.geometric(known[gap], known[gap + 1], count + 2).stream()
                    .skip(1)
                    .limit(count)
                    .forEach(added);
        }
        return Series.of(added.build());
    }
}
