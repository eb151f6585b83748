package org.disipa.vibration;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.dynamics.Workers;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.MotionSource;
import org.disipa.text.Message;
import org.disipa.units.Series;

/**
 * Monte Carlo for a bilinear oscillator under a model's own motions, each at several scales.
 *
 * @param mean of the displacement at each sample, at the first scale
 * @param largest by scale: each motion's largest |x|
 * @param maxima by scale: the heights of all the maxima of x within an eighth of a period of that scale's instant
 */
record SampledMotions(Series mean, Series variance, List<Series> largest, List<Series> maxima) {
    private static final int STEPS_PER_PERIOD = 60;

    /** Motions to a job; their sums are added in order, so the threads change nothing. */
    private static final int BATCH = 50;

    /** A factor on the motions, and the time around which their maxima are wanted. */
    record Level(double scale, double instant) {}

    private static final class Tally {
        final double[] sums;
        final double[] squares;
        final List<DoubleStream.Builder> largest;
        final List<DoubleStream.Builder> maxima;

        Tally(int points, int levels) {
            sums = new double[points];
            squares = new double[points];
            largest = Stream.generate(DoubleStream::builder).limit(levels).toList();
            maxima = Stream.generate(DoubleStream::builder).limit(levels).toList();
        }
    }

    static SampledMotions of(
            Bilinear oscillator, MotionSource.Synthetic model, List<Level> levels, int count, Workers workers) {
        IntFunction<Accelerogram> drawing = model.drawing();
        List<Tally> tallies = workers.map(Message.of("stage.monte-carlo"), (count + BATCH - 1) / BATCH, batch -> {
            Tally tally = new Tally(model.points(), levels.size());
            for (int index = batch * BATCH; index < Math.min(count, (batch + 1) * BATCH); index++) {
                Accelerogram motion = drawing.apply(index);
                IntStream.range(0, levels.size()).forEach(k -> shake(oscillator, motion, levels.get(k), k, tally));
            }
            return tally;
        });
        Series mean = Series.generate(
                model.points(), i -> Series.of(tallies, tally -> tally.sums[i]).sum() / count);
        Function<Function<Tally, List<DoubleStream.Builder>>, List<Series>> gathered = part -> IntStream.range(
                        0, levels.size())
                .mapToObj(k -> Series.of(tallies.stream()
                        .flatMapToDouble(tally -> part.apply(tally).get(k).build())))
                .toList();
        return new SampledMotions(
                mean,
                Series.generate(
                        model.points(),
                        i -> Math.max(
                                        0,
                                        Series.of(tallies, tally -> tally.squares[i])
                                                        .sum()
                                                - count * mean.get(i) * mean.get(i))
                                / (count - 1)),
                gathered.apply(tally -> tally.largest),
                gathered.apply(tally -> tally.maxima));
    }

    static double shareOver(Series values, double limit) {
        return values.map(value -> value >= limit ? 1 : 0).mean();
    }

    /** Central differences, one history at a time, since the whole of it is wanted and not only its peak. */
    private static void shake(Bilinear oscillator, Accelerogram motion, Level level, int place, Tally tally) {
        int perSample = (int) Math.ceil(motion.dt() * STEPS_PER_PERIOD / oscillator.period());
        double step = motion.dt() / perSample;
        double drag = oscillator.damping() * oscillator.frequency() * step;
        double keep = (1 - drag) / (1 + drag);
        double gain = step * step / (1 + drag);
        double stiffness = gain * oscillator.frequency() * oscillator.frequency();
        double limit = oscillator.yieldDisplacement();
        Series ground = motion.acceleration();
        double move = -gain * level.scale() * ground.get(0) / 2;
        double x = 0;
        double z = 0;
        double peak = 0;
        for (int i = 1; i < ground.size(); i++) {
            double rise = (ground.get(i) - ground.get(i - 1)) / perSample;
            boolean watched = Math.abs(i * motion.dt() - level.instant()) <= oscillator.period() / 8;
            for (int k = 1; k <= perSample; k++) {
                x += move;
                z = z + move > limit ? limit : z + move < -limit ? -limit : z + move;
                peak = Math.abs(x) > peak ? Math.abs(x) : peak;
                double next = keep * move
                        - gain * level.scale() * (ground.get(i - 1) + k * rise)
                        - stiffness * (z + oscillator.hardening() * (x - z));
                if (watched && move > 0 && next <= 0) {
                    tally.maxima.get(place).add(x);
                }
                move = next;
            }
            if (place == 0) {
                tally.sums[i] += x;
                tally.squares[i] += x * x;
            }
        }
        tally.largest.get(place).add(peak);
    }
}
