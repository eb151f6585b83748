package org.disipa.demand;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.disipa.Internal;
import org.disipa.dynamics.Workers;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.GroundMotion;
import org.disipa.motion.MotionSource;
import org.disipa.text.Message;

/** A suite holds the motions that stand for a site, and the seed of everything random about them. */
public record Suite(long seed, @Internal List<GroundMotion> groundMotions) {
    @Internal
    public Suite {}

    /** Makes a suite whose motions have one component each. */
    public Suite(List<Accelerogram> motions, long seed) {
        this(seed, motions.stream().map(GroundMotion::of).toList());
    }

    /** Gathers the records first, and then the simulated motions. */
    public static Suite of(MotionSource source, Workers workers) {
        List<GroundMotion> motions = new ArrayList<>(source.recorded());
        source.synthetic()
                .ifPresent(each -> motions.addAll(workers.map(
                        Message.of("stage.simulation"),
                        each.count(),
                        source.paired() ? each.drawingPairs() : singly(each.drawing()))));
        return new Suite(source.seed(), List.copyOf(motions));
    }

    private static IntFunction<GroundMotion> singly(IntFunction<Accelerogram> drawing) {
        return index -> GroundMotion.of(drawing.apply(index));
    }

    /** Tells whether each motion has two components. */
    @Internal
    public boolean isPaired() {
        return groundMotions.stream().anyMatch(motion -> motion.second().isPresent());
    }

    /** Exchanges the components of every pair. */
    Suite swapped() {
        return new Suite(seed, groundMotions.stream().map(GroundMotion::swapped).toList());
    }

    /** Gives the first component of each motion, which is all that an oscillator feels. */
    public List<Accelerogram> motions() {
        return groundMotions.stream().map(GroundMotion::first).toList();
    }

    @Internal
    public GroundMotion get(int index) {
        return groundMotions.get(index);
    }

    public int size() {
        return groundMotions.size();
    }

    /** Keeps at most this many motions, spread evenly over the suite. */
    Suite part(int motions) {
        int count = Math.min(motions, size());
        return new Suite(
                seed,
                IntStream.range(0, count).mapToObj(i -> get(i * size() / count)).toList());
    }

    /** Runs a job on every motion, and keeps the results in the motions' order. */
    @Internal
    public <T> List<T> map(Message stage, Workers workers, Function<GroundMotion, T> job) {
        return workers.map(stage, size(), i -> job.apply(get(i)));
    }

    /** Runs a job on the first component of every motion, and keeps the results in the motions' order. */
    public <T> List<T> each(Message stage, Workers workers, Function<Accelerogram, T> job) {
        return map(stage, workers, motion -> job.apply(motion.first()));
    }
}
