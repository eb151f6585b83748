package org.disipa.motion;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.disipa.units.Series;

/** Where a site's motions come from: records, a simulation, or both. */
public record MotionSource(List<Accelerogram> records, Optional<Simulation> simulation) {
    /** Seeds the resampling when nothing is simulated. */
    public static final long DEFAULT_SEED = 1;

    /** So many motions from one model and one seed. */
    public record Simulation(BandedModel model, int count, long seed) {}

    public int count() {
        return records.size() + simulation.map(Simulation::count).orElse(0);
    }

    public long seed() {
        return simulation.map(Simulation::seed).orElse(DEFAULT_SEED);
    }

    /** The time steps in all the motions, when none may be longer than this nor span two samples. */
    public double steps(double longest) {
        DoubleBinaryOperator steps = (points, dt) -> points * Math.max(1, Math.ceil(dt / longest));
        return Series.of(records, motion -> steps.applyAsDouble(motion.points(), motion.dt()))
                        .sum()
                + simulation
                        .map(each -> each.count()
                                * steps.applyAsDouble(
                                        each.model().points(), each.model().dt()))
                        .orElse(0.0);
    }
}
