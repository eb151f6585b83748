package org.disipa.motion;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.disipa.Internal;

/** Each motion or sample has its own random stream, so no result depends on the order or the amount of the work. */
public enum RandomStream {
    MOTION(1),
    RESAMPLE(2),
    LIFE(3),
    NOISE(4),
    @Internal
    SECOND_COMPONENT(5);

    // The tag is stated, and is not the ordinal, because a seed must give the same motions in every release.
    private final long tag;

    RandomStream(long tag) {
        this.tag = tag;
    }

    public UniformRandomProvider open(long seed, int index) {
        SplitMix64 state = new SplitMix64(mix(mix(mix(seed) + tag) + index));
        return new XoShiRo256PlusPlus(state.nextLong(), state.nextLong(), state.nextLong(), state.nextLong());
    }

    private static long mix(long value) {
        return new SplitMix64(value).nextLong();
    }
}
