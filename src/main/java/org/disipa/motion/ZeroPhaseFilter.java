package org.disipa.motion;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntToDoubleFunction;
import org.disipa.Internal;
import org.disipa.units.Series;

/**
 * Changes the amplitude of each frequency of a motion, and none of its phases. The logarithm of the gain is linear in ln T
 * between the given periods, and level outside them.
 */
@Internal
public final class ZeroPhaseFilter {
    /** The filter spreads a motion in time, so zeros for this many of its longest periods are added at each end. */
    private static final double PADDING = 4;

    /** The outer part of each padding is dropped again while it holds less than this share of the motion's energy. */
    private static final double QUIET = 1e-6;

    /** The transforms of at most this many samples are kept, which is 128 MB. */
    private static final long MOST_KEPT = 1 << 24;

    private record Grid(int size, double dt) {}

    /** So many samples at each end of a signal are empty padding, through which every history would have to step. */
    private record Quiet(int before, int after) {
        Quiet shared(Quiet other) {
            return new Quiet(Math.min(before, other.before), Math.min(after, other.after));
        }

        Series cutFrom(double[] signal) {
            return Series.of(Arrays.copyOfRange(signal, before, signal.length - after));
        }
    }

    /** These are the transforms of motions that have been filtered, which other gains at the same periods can use. */
    private static final class Transforms {
        private final Map<Accelerogram, double[][]> kept = Collections.synchronizedMap(new IdentityHashMap<>());
        private final AtomicLong samples = new AtomicLong();

        double[][] of(Accelerogram motion, int padding, int size) {
            double[][] transform = kept.get(motion);
            if (transform == null) {
                transform = RealFilter.transform(motion.acceleration(), padding, size);
                if (samples.addAndGet(size) <= MOST_KEPT) {
                    kept.put(motion, transform);
                }
            }
            return transform;
        }
    }

    private final Series periods;
    private final Series logGains;
    private final Transforms transforms;

    /** Most motions of a suite share one grid of frequencies. */
    private final Map<Grid, RealFilter> filters = new ConcurrentHashMap<>();

    /** The periods must rise in equal ratios. */
    public ZeroPhaseFilter(Series periods, Series logGains) {
        this(periods, logGains, new Transforms());
    }

    private ZeroPhaseFilter(Series periods, Series logGains, Transforms transforms) {
        this.periods = periods;
        this.logGains = logGains;
        this.transforms = transforms;
    }

    /** Makes a filter with other gains, which is quicker on the motions that this one has seen. */
    public ZeroPhaseFilter with(Series otherLogGains) {
        return new ZeroPhaseFilter(periods, otherLogGains, transforms);
    }

    /** Gives the filtered motion, brought to rest where it started. It is longer than the original. */
    public Accelerogram apply(Accelerogram motion) {
        return apply(GroundMotion.of(motion)).first();
    }

    /** Filters each component. Both keep the same part of their padding, so that they stay in step. */
    public GroundMotion apply(GroundMotion motion) {
        double dt = motion.first().dt();
        int padding = (int) Math.ceil(PADDING * periods.last() / dt);
        int points = motion.first().points() + 2 * padding;
        Grid grid = new Grid(Fourier.size(points), dt);
        RealFilter filter = filters.computeIfAbsent(grid, this::on);
        IdentityHashMap<Accelerogram, double[]> filtered = new IdentityHashMap<>();
        motion.components()
                .forEach(each -> filtered.put(each, filter.apply(transforms.of(each, padding, grid.size()), points)));
        Quiet quiet = filtered.values().stream()
                .map(signal -> quiet(signal, padding))
                .reduce(new Quiet(padding, padding), Quiet::shared);
        return motion.map(each -> new Accelerogram(
                each.name(), dt, Baseline.corrected(quiet.cutFrom(Objects.requireNonNull(filtered.get(each))))));
    }

    private RealFilter on(Grid grid) {
        return new RealFilter(
                Series.generate(grid.size() / 2 + 1, k -> StrictMath.exp(logGain(grid.size() * grid.dt() / k))));
    }

    private double logGain(double period) {
        if (period <= periods.get(0)) {
            return logGains.get(0);
        }
        if (period >= periods.last()) {
            return logGains.last();
        }
        return logGains.between(
                StrictMath.log(period / periods.get(0)) / StrictMath.log(periods.get(1) / periods.get(0)));
    }

    private static Quiet quiet(double[] signal, int padding) {
        double energy = 0;
        for (double value : signal) {
            energy += value * value;
        }
        return new Quiet(
                quietSamples(i -> signal[i], padding, QUIET * energy),
                quietSamples(i -> signal[signal.length - 1 - i], padding, QUIET * energy));
    }

    private static int quietSamples(IntToDoubleFunction sample, int most, double allowedEnergy) {
        double energy = 0;
        for (int i = 0; i < most; i++) {
            energy += sample.applyAsDouble(i) * sample.applyAsDouble(i);
            if (energy > allowedEnergy) {
                return i;
            }
        }
        return most;
    }
}
