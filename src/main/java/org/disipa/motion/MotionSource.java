package org.disipa.motion;

import java.util.List;
import java.util.Optional;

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
}
