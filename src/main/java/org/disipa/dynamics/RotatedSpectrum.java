package org.disipa.dynamics;

import org.disipa.Internal;
import org.disipa.motion.Accelerogram;
import org.disipa.units.Series;
import org.disipa.units.Unit;

/**
 * This class gives a quantile of Sa over all horizontal directions, such as RotD50. The oscillator is linear, so its
 * response in any direction is the projection of the path that it traces under the two components.
 */
@Internal
public final class RotatedSpectrum {
    /** The directions are one degree apart. */
    private static final int DIRECTIONS = 180;

    /** Both tables come from the sine, so that exchanging the components changes no result. */
    private static final double[] COSINES =
            Series.generate(DIRECTIONS, degrees -> sine(90 - degrees)).toArray();

    private static final double[] SINES = Series.generate(DIRECTIONS, degrees -> sine(Math.min(degrees, 180 - degrees)))
            .toArray();

    /** The first look at the path takes its farthest sample along every one of so many directions. */
    private static final int FIRST_LOOK = 45;

    private final SampledResponse x;
    private final SampledResponse y;
    private final double[] peaks = new double[DIRECTIONS];

    private RotatedSpectrum(SampledResponse x, SampledResponse y) {
        this.x = x;
        this.y = y;
    }

    /** Gives the pseudo-acceleration at each period, in g. The components have the same step and length. */
    public static Series of(Accelerogram first, Accelerogram second, Series periods, double damping, double quantile) {
        SampledResponse x = new SampledResponse(first, damping);
        SampledResponse y = new SampledResponse(second, damping);
        return periods.map(period -> {
            SampledResponse.run(x, period, y, period);
            return new RotatedSpectrum(x, y).peak(quantile) / Unit.G;
        });
    }

    /** A first look bounds the quantile from below, and no point that is nearer the origin than that can change it. */
    private double peak(double quantile) {
        for (int direction = 0; direction < DIRECTIONS; direction += FIRST_LOOK) {
            int sample = farthest(direction);
            reach(x.at(sample), y.at(sample));
        }
        double bound = Series.of(peaks).stream().sorted().toArray()[(int) (quantile * (DIRECTIONS - 1))];
        double near = x.nextTo(bound);
        ExactStep cut = x.cutStep();
        double[] pathX = new double[x.cuts()];
        double[] pathY = new double[x.cuts()];
        for (int i = 0; i < x.points() - 1; i++) {
            double square = Math.max(square(x.at(i), y.at(i)), square(x.at(i + 1), y.at(i + 1)));
            if (square > near * near && Math.sqrt(square) + Math.sqrt(square(x.bulge(i), y.bulge(i))) > bound) {
                x.trace(i, cut, pathX);
                y.trace(i, cut, pathY);
                for (int k = 0; k < pathX.length; k++) {
                    if (square(pathX[k], pathY[k]) > bound * bound) {
                        reach(pathX[k], pathY[k]);
                    }
                }
            }
        }
        return Series.of(peaks).quantile(quantile);
    }

    private int farthest(int direction) {
        int found = 0;
        double farthest = 0;
        for (int i = 0; i < x.points(); i++) {
            double distance = along(direction, x.at(i), y.at(i));
            if (distance > farthest) {
                farthest = distance;
                found = i;
            }
        }
        return found;
    }

    private void reach(double atX, double atY) {
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            peaks[direction] = Math.max(peaks[direction], along(direction, atX, atY));
        }
    }

    private static double along(int direction, double atX, double atY) {
        return Math.abs(COSINES[direction] * atX + SINES[direction] * atY);
    }

    private static double square(double atX, double atY) {
        return atX * atX + atY * atY;
    }

    private static double sine(int degrees) {
        return StrictMath.sin(Math.PI * degrees / 180);
    }
}
