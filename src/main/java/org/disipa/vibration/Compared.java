package org.disipa.vibration;

/** A result of the linearisation, and the same from Monte Carlo. */
public record Compared(double linearised, double sampled) {
    /** Of the first from the second, in per cent; not finite where the second is zero. */
    public double difference() {
        return 100 * (linearised / sampled - 1);
    }

    /** Standard deviations from variances. */
    public Compared root() {
        return new Compared(Math.sqrt(linearised), Math.sqrt(sampled));
    }
}
