package org.disipa.vibration;

import java.util.Optional;

/**
 * A ground acceleration: white noise with the correlation 2d·δ(τ), perhaps through a filter, perhaps times an envelope.
 *
 * @param duration in s
 */
public record Noise(double d, Optional<Filter> filter, Optional<Modulation> modulation, double duration) {
    /** Kanai and Tajimi's layer of soil, which starts at rest; the frequency is in rad/s. */
    public record Filter(double frequency, double damping) {}

    /** An amplitude that grows as t² until the rise, in s, holds for so long, and then decays at this rate, in 1/s. */
    public record Modulation(double rise, double hold, double decay) {}

    double amplitude(double time) {
        return modulation
                .map(each -> time < each.rise()
                        ? time * time / (each.rise() * each.rise())
                        : StrictMath.exp(-each.decay() * Math.max(0, time - each.rise() - each.hold())))
                .orElse(1.0);
    }
}
