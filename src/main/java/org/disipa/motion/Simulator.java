package org.disipa.motion;

import java.util.List;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.disipa.units.Series;

/**
 * This class draws motions from a banded model, with one Gaussian cosine and sine term for each frequency (Rivera 2006,
 * B.5).
 */
public final class Simulator {
    /** A warped band is made on a grid this much finer, so that reading between its points loses next to nothing. */
    private static final int WARP_REFINEMENT = 4;

    /**
     * A shape holds one band's envelope, the deviation of each frequency's terms, and each sample's place on its grid.
     */
    private record Shape(Series envelope, Series deviations, int size, Series places) {}

    private final BandedModel model;
    private final List<Shape> shapes;

    public Simulator(BandedModel model) {
        this.model = model;
        this.shapes = model.bands().stream().map(band -> shape(model, band)).toList();
    }

    /** The motion with this index, from 0, is the same whatever else is drawn. */
    public Accelerogram draw(long seed, int index) {
        return draw(RandomStream.MOTION, seed, index, "");
    }

    /** Draws two independent components, of which the first has the samples that {@link #draw} gives. */
    GroundMotion drawPair(long seed, int index) {
        return GroundMotion.of(
                draw(RandomStream.MOTION, seed, index, " x"), draw(RandomStream.SECOND_COMPONENT, seed, index, " y"));
    }

    private Accelerogram draw(RandomStream stream, long seed, int index, String suffix) {
        ZigguratSampler gaussian = ZigguratSampler.NormalizedGaussian.of(stream.open(seed, index));
        double[] sum = new double[model.points()];
        for (Shape shape : shapes) {
            double[][] signal = new double[2][shape.size()];
            for (int k = 1; k < shape.deviations().size(); k++) {
                signal[0][k] = shape.deviations().get(k) * gaussian.sample();
                signal[1][k] = shape.deviations().get(k) * gaussian.sample();
            }
            // The real part of the forward transform is Σ a·cos ωt + b·sin ωt.
            FastFourierTransformer.transformInPlace(signal, DftNormalization.STANDARD, TransformType.FORWARD);
            for (int i = 0; i < sum.length; i++) {
                int before = (int) shape.places().get(i);
                double rise = signal[0][(before + 1) % shape.size()] - signal[0][before];
                sum[i] += shape.envelope().get(i)
                        * (signal[0][before] + (shape.places().get(i) - before) * rise);
            }
        }
        return new Accelerogram(
                model.name() + " #" + (index + 1) + suffix, model.dt(), Baseline.corrected(Series.of(sum)));
    }

    private static Shape shape(BandedModel model, BandedModel.Band band) {
        int refinement = band.warp().isPresent() ? WARP_REFINEMENT : 1;
        Series places = Series.generate(
                model.points(),
                i -> band.warp()
                        .map(warp -> refinement * warp.at(i * model.dt()) / model.dt())
                        .orElse((double) i));
        int size = Fourier.size((int) places.last() + 1);
        double spacing = refinement / (size * model.dt());
        int terms = Math.min(size / 2, (int) Math.round(model.cutoff() / spacing) + 1);
        Series density = Series.generate(terms, k -> band.filter().density(2 * Math.PI * k * spacing));
        double total = density.sum();
        return new Shape(
                Series.generate(model.points(), i -> Math.sqrt(band.variance(i * model.dt()))),
                density.map(part -> Math.sqrt(part / total)),
                size,
                places);
    }
}
