package org.disipa.vibration;

import java.util.List;
import org.disipa.motion.BandedModel;
import org.disipa.units.Series;

/** Each band's envelope times a cosine and a sine at each of many frequencies, equally spaced in their logarithm. */
final class BandedExcitation implements Excitation {
    /** A peak is integrated to 0.2 % by a spacing equal to its damping, and far better by this one. */
    private static final double WIDEST_SPACING = 0.02;

    private static final double FINEST_SPACING = 0.004;

    /** A frequency with less of its band's variance is left out. */
    private static final double NEGLIGIBLE = 1e-7;

    /** A warp changes so slowly that its rate is held for so many samples. */
    private static final int WARP_WINDOW = 32;

    private final double dt;
    private final List<Tones> bands;

    /** One band's frequencies, each a point that turns on a circle. */
    private static final class Tones {
        final BandedModel.Band band;
        final Series frequencies;
        final double[] cosine;
        final double[] sine;
        double[] turnCosine = {};
        double[] turnSine = {};

        Tones(BandedModel.Band band, double cutoff, double damping) {
            BandedModel.Filter filter = band.filter();
            double spacing = Math.max(
                    FINEST_SPACING,
                    Series.of(WIDEST_SPACING, damping, filter.groundDamping(), filter.highPassDamping())
                            .min());
            double span = StrictMath.log(
                    50 * cutoff / Math.min(cutoff, Math.min(filter.groundFrequency(), filter.highPassFrequency())));
            Series all = Series.generate((int) (span / spacing), k -> cutoff * StrictMath.exp(-(k + 0.5) * spacing));
            double total = all.map(omega -> omega * filter.density(omega)).sum();
            this.band = band;
            frequencies = Series.of(all.stream().filter(omega -> omega * filter.density(omega) > NEGLIGIBLE * total));
            cosine = frequencies
                    .map(omega -> Math.sqrt(omega * filter.density(omega) / total))
                    .toArray();
            sine = new double[cosine.length];
        }
    }

    BandedExcitation(BandedModel model, double damping) {
        dt = model.dt();
        bands = model.bands().stream()
                .map(band -> new Tones(band, 2 * Math.PI * model.cutoff(), damping))
                .toList();
    }

    @Override
    public int terms() {
        return bands.stream().mapToInt(tones -> 2 * tones.cosine.length).sum();
    }

    @Override
    public double at(int sample, double[] values) {
        int first = 0;
        for (Tones tones : bands) {
            if (sample == 0 || (sample % WARP_WINDOW == 0 && tones.band.warp().isPresent())) {
                Series angles = tones.frequencies.times(dt
                        * tones.band
                                .warp()
                                .map(warp -> warp.rate((sample + WARP_WINDOW / 2.0) * dt))
                                .orElse(1.0));
                tones.turnCosine = angles.map(StrictMath::cos).toArray();
                tones.turnSine = angles.map(StrictMath::sin).toArray();
            }
            turn(tones, Math.sqrt(tones.band.variance(sample * dt)), values, first);
            first += 2 * tones.cosine.length;
        }
        return 0;
    }

    private static void turn(Tones tones, double envelope, double[] values, int first) {
        for (int k = 0; k < tones.cosine.length; k++) {
            double cosine = tones.cosine[k];
            double sine = tones.sine[k];
            values[first + 2 * k] = envelope * cosine;
            values[first + 2 * k + 1] = envelope * sine;
            tones.cosine[k] = cosine * tones.turnCosine[k] - sine * tones.turnSine[k];
            tones.sine[k] = sine * tones.turnCosine[k] + cosine * tones.turnSine[k];
        }
    }
}
