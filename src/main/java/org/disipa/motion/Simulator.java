package org.disipa.motion;

import java.util.List;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.disipa.units.Series;

/** Draws motions from a banded model, with one Gaussian cosine and sine term per frequency (B.5). */
public final class Simulator {
    private record Shape(Series envelope, Series deviations) {}

    private final BandedModel model;
    private final List<Shape> shapes;

    public Simulator(BandedModel model) {
        this.model = model;
        this.shapes = model.bands().stream().map(band -> shape(model, band)).toList();
    }

    /** The motion with this index, from 0, is the same whatever else is drawn. */
    public Accelerogram draw(long seed, int index) {
        ZigguratSampler gaussian = ZigguratSampler.NormalizedGaussian.of(RandomStream.MOTION.open(seed, index));
        double[] sum = new double[model.points()];
        for (Shape shape : shapes) {
            double[][] signal = new double[2][sum.length];
            for (int k = 1; k < shape.deviations().size(); k++) {
                signal[0][k] = shape.deviations().get(k) * gaussian.sample();
                signal[1][k] = shape.deviations().get(k) * gaussian.sample();
            }
            // The real part of the forward transform is Σ a·cos ωt + b·sin ωt.
            FastFourierTransformer.transformInPlace(signal, DftNormalization.STANDARD, TransformType.FORWARD);
            for (int i = 0; i < sum.length; i++) {
                sum[i] += shape.envelope().get(i) * signal[0][i];
            }
        }
        return new Accelerogram(model.name() + " #" + (index + 1), model.dt(), Series.of(sum));
    }

    private static Shape shape(BandedModel model, BandedModel.Band band) {
        double spacing = 1 / (model.points() * model.dt());
        int terms = (int) Math.round(model.cutoff() / spacing) + 1;
        Series density = Series.generate(terms, k -> band.filter().density(2 * Math.PI * k * spacing));
        double total = density.sum();
        return new Shape(
                Series.generate(model.points(), i -> Math.sqrt(band.variance(i * model.dt()))),
                density.map(part -> Math.sqrt(part / total)));
    }
}
