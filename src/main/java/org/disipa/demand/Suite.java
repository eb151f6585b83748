package org.disipa.demand;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.disipa.dynamics.Workers;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.MotionSource;
import org.disipa.text.Message;

/** The motions that stand for a site, and the seed of everything random about them. */
public record Suite(List<Accelerogram> motions, long seed) {
    /** The records, then the simulated motions. */
    public static Suite of(MotionSource source, Workers workers) {
        List<Accelerogram> motions = new ArrayList<>(source.records());
        source.synthetic()
                .ifPresent(each ->
                        motions.addAll(workers.map(Message.of("stage.simulation"), each.count(), each.drawing())));
        return new Suite(List.copyOf(motions), source.seed());
    }

    public int size() {
        return motions.size();
    }

    public <T> List<T> each(Message stage, Workers workers, Function<Accelerogram, T> job) {
        return workers.map(stage, size(), i -> job.apply(motions.get(i)));
    }
}
