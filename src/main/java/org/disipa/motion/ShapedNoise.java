package org.disipa.motion;

import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.disipa.units.Series;

/**
 * Motions from the hazard alone start as these bursts of noise, which differ in length and in spectral shape about as
 * much as real records do. They resemble no site until they are matched to its hazard.
 */
final class ShapedNoise {
    /** A motion lasts this many of its significant durations. */
    static final double LENGTH = 3;

    /** The logarithm of a motion's significant duration has this standard deviation. */
    static final double DURATION_SCATTER = 0.3;

    /** With this decay, the envelope τ·exp(−2.73·τ) takes Δτ = 1 to go from 5 % to 95 % of its energy. */
    private static final double DECAY = 2.73;

    /** The logarithm of the Fourier amplitude at one frequency has this standard deviation. */
    private static final double AMPLITUDE_SCATTER = 0.55;

    /** That logarithm has the correlation exp(−0.4·|Δ ln f|), close to real spectra's (Baker and Jayaram 2008). */
    private static final double DECORRELATION = 0.4;

    /** The amplitude falls as f² below this frequency, in Hz, which keeps the ground's displacement finite. */
    private static final double CORNER = 0.1;

    /** The two components of a pair share this part of the variance of that logarithm. */
    private static final double SHARED = 0.9;

    /** A noise holds its samples, and the standard Gaussian ζ that set its amplitude at each frequency. */
    private record Noise(Series samples, Series zetas) {}

    private final double dt;
    private final double duration;
    private final int points;
    private final String name;
    private final Noise first;

    /** The motion with this index, from 0, is the same whatever else is drawn. */
    private ShapedNoise(double medianDuration, double dt, long seed, int index) {
        ZigguratSampler gaussian = ZigguratSampler.NormalizedGaussian.of(RandomStream.MOTION.open(seed, index));
        this.dt = dt;
        this.duration = medianDuration * StrictMath.exp(DURATION_SCATTER * gaussian.sample());
        this.points = (int) Math.round(LENGTH * duration / dt) + 1;
        this.name = "hazard #" + (index + 1);
        this.first = noise(dt, gaussian, Series.generate(Fourier.size(points) / 2, k -> 0), 0);
    }

    /** Draws one component, whose peak is 1 m/s². */
    static Accelerogram draw(double medianDuration, double dt, long seed, int index) {
        ShapedNoise motion = new ShapedNoise(medianDuration, dt, seed, index);
        return withUnitPeak(GroundMotion.of(motion.burst(motion.first, ""))).first();
    }

    /** Draws that component and a second, which shares its duration and most of its spectral shape, and nothing else. */
    static GroundMotion drawPair(double medianDuration, double dt, long seed, int index) {
        ShapedNoise motion = new ShapedNoise(medianDuration, dt, seed, index);
        Noise second = noise(
                dt,
                ZigguratSampler.NormalizedGaussian.of(RandomStream.SECOND_COMPONENT.open(seed, index)),
                motion.first.zetas(),
                SHARED);
        return withUnitPeak(GroundMotion.of(motion.burst(motion.first, " x"), motion.burst(second, " y")));
    }

    private static GroundMotion withUnitPeak(GroundMotion motion) {
        return motion.times(1 / motion.first().pga());
    }

    private Accelerogram burst(Noise noise, String suffix) {
        return new Accelerogram(name + suffix, dt, Baseline.corrected(Series.generate(points, i -> {
            double tau = i * dt / duration;
            return tau * StrictMath.exp(-DECAY * tau) * noise.samples().get(i);
        })));
    }

    /**
     * An exponential correlation makes ζ a Markov process, so each frequency's value follows from the one before. Two
     * processes that share a part of their variance have that part as their correlation.
     */
    private static Noise noise(double dt, ZigguratSampler gaussian, Series otherZetas, double shared) {
        int size = 2 * otherZetas.size();
        double[][] terms = new double[2][size];
        double[] zetas = new double[otherZetas.size()];
        double own = 0;
        for (int k = 1; k < zetas.length; k++) {
            double correlation = StrictMath.pow((k - 1.0) / k, DECORRELATION);
            own = correlation * own + Math.sqrt(1 - correlation * correlation) * gaussian.sample();
            zetas[k] = shared * otherZetas.get(k) + Math.sqrt(1 - shared * shared) * own;
            double below = CORNER * size * dt / k;
            double amplitude =
                    StrictMath.exp(AMPLITUDE_SCATTER * zetas[k]) / Math.sqrt(1 + below * below * below * below);
            terms[0][k] = amplitude * gaussian.sample();
            terms[1][k] = amplitude * gaussian.sample();
        }
        // The real part of the forward transform is Σ a·cos ωt + b·sin ωt.
        FastFourierTransformer.transformInPlace(terms, DftNormalization.STANDARD, TransformType.FORWARD);
        return new Noise(Series.of(terms[0]), Series.of(zetas));
    }
}
