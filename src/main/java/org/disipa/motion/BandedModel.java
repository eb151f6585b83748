package org.disipa.motion;

import java.util.List;

/**
 * A motion as a sum of bands, a(t) = Σ c(t)·u(t), each u a stationary Gaussian process of unit variance
 * (Rivera 2006, Appendix B).
 *
 * @param points a power of two
 * @param cutoff the highest frequency, Hz
 */
public record BandedModel(String name, List<Band> bands, int points, double dt, double cutoff) {
    /** The models that a project can name. */
    public static final List<BandedModel> BUILT_IN = List.of(Sct1985.MODEL);

    /** One band: the envelope c² = scale·(floor + Σ pulses) of B.2, in (m/s²)², and its spectral shape. */
    public record Band(double scale, double floor, List<Pulse> pulses, Filter filter) {
        double variance(double time) {
            double sum = floor;
            for (Pulse pulse : pulses) {
                double lag = time - pulse.centre();
                sum += pulse.height() * StrictMath.exp(-lag * lag / pulse.spread());
            }
            return scale * sum;
        }
    }

    /** height·exp(−(t − centre)²/spread), with t in s. */
    public record Pulse(double height, double centre, double spread) {}

    /** The Clough–Penzien filter of B.4; frequencies in rad/s. */
    public record Filter(
            double groundFrequency, double groundDamping, double highPassFrequency, double highPassDamping) {
        double density(double omega) {
            double ground = square(omega / groundFrequency);
            double highPass = square(omega / highPassFrequency);
            double groundLoss = 4 * square(groundDamping) * ground;
            double highPassLoss = 4 * square(highPassDamping) * highPass;
            return (1 + groundLoss)
                    / (square(1 - ground) + groundLoss)
                    * square(highPass)
                    / (square(1 - highPass) + highPassLoss);
        }

        private static double square(double value) {
            return value * value;
        }
    }
}
