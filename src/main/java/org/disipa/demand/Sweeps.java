package org.disipa.demand;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.disipa.dynamics.OscillatorModel;
import org.disipa.motion.Accelerogram;
import org.disipa.structure.Oscillator;
import org.disipa.structure.ParkAng;
import org.disipa.units.Series;

/** Runs one oscillator under one motion at many intensities, for its curve of ductility against y/Cy. */
final class Sweeps {
    /** Histories in a sweep. */
    private static final int SWEEP = 32;

    /** The first sweep ends where the elastic demand is this many times the ductility of interest. */
    private static final double REACH = 16;

    /** A smooth spring is nearly linear only well below its yield displacement. */
    private static final double SMOOTH_START = 0.25;

    private final Accelerogram motion;
    private final double intensity;
    private final Oscillator oscillator;
    private final ParkAng measure;
    private final OscillatorModel model;
    private final NavigableMap<Double, Double> points = new TreeMap<>();

    /** The intensity is the motion's own, and the oscillator has a nominal Cy of 1. */
    Sweeps(Accelerogram motion, double intensity, Oscillator oscillator, ParkAng measure, double damping) {
        this.motion = motion;
        this.intensity = intensity;
        this.oscillator = oscillator;
        this.measure = measure;
        this.model = new OscillatorModel(oscillator, damping);
    }

    /** A survey, and a second sweep that fills in below its end. The elastic limit is where a linear oscillator reaches dyT. */
    ResponseCurve trace(double elasticLimit, double ductility) {
        sweep(between(points.headMap(survey(elasticLimit, ductility), true).keySet().stream()
                .mapToDouble(Double::doubleValue)
                .toArray()));
        return ResponseCurve.through(points);
    }

    /**
     * A wide sweep from first yield, to find where the ductility leaves the range of interest for good: within twice the
     * yield intensity at short periods, at tens of times near resonance.
     */
    double survey(double elasticLimit, double ductility) {
        sweep(Series.geometric(start(elasticLimit), elasticLimit * REACH * ductility, SWEEP));
        double top = points.lastKey();
        for (Map.Entry<Double, Double> point : points.descendingMap().entrySet()) {
            if (point.getValue() < 1.1 * ductility) {
                break;
            }
            top = point.getKey();
        }
        return top;
    }

    /** One sweep, for an oscillator that is like one already surveyed. Its own elastic limit may be lower than that one's. */
    ResponseCurve once(double elasticLimit, double top) {
        sweep(Series.geometric(Math.min(0.7 * start(elasticLimit), top / 2), top, SWEEP));
        return ResponseCurve.through(points);
    }

    private double start(double elasticLimit) {
        double firstYield = elasticLimit * oscillator.firstYieldDisplacement() / oscillator.yieldDisplacement();
        return oscillator.frame().smooth().or(oscillator.device()::smooth).isPresent()
                ? SMOOTH_START * firstYield
                : firstYield;
    }

    private void sweep(Series ratios) {
        Series peaks = model.damage(motion, ratios.times(1 / intensity), measure);
        for (int i = 0; i < ratios.size(); i++) {
            points.put(ratios.get(i), peaks.get(i) / oscillator.yieldDisplacement());
        }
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
