package org.disipa.hazard;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.disipa.text.Refusal;
import org.disipa.units.Gaussian;
import org.disipa.units.Interval;
import org.disipa.units.Series;

/** ν(y) at one period: straight segments in ln ν against ln y, with the end segments extended. */
public final class HazardCurve {
    /** Equal rates are set this far apart in ln ν, which keeps a flat stretch flat and the curve invertible. */
    private static final double LEAST_FALL = 1e-9;

    /** An intensity under this, in g, means that the curve is flat below the rate that was asked for. */
    private static final double LEAST_INTENSITY = 1e-6;

    /** One over this means that the curve levels off above that rate. */
    private static final double MOST_INTENSITY = 1e3;

    private final double[] logIntensities;
    /** −ln ν, so that both arrays rise. */
    private final double[] logReturnPeriods;
    /** The stretch of −ln ν that rests on data; the rest is extrapolated. */
    private final Interval tabulated;

    private HazardCurve(double[] logIntensities, double[] logReturnPeriods, Interval tabulated) {
        this.logIntensities = logIntensities;
        this.logReturnPeriods = logReturnPeriods;
        this.tabulated = tabulated;
    }

    /** From rising intensities and rates that never rise, at least two of them positive. Zero rates are dropped. */
    public static HazardCurve tabulated(Series intensities, Series rates) {
        int size = (int) rates.stream().takeWhile(rate -> rate > 0).count();
        if (size < 2) {
            throw new IllegalArgumentException("A hazard curve needs two positive rates");
        }
        double[] x = intensities.stream().limit(size).map(StrictMath::log).toArray();
        double[] y =
                rates.stream().limit(size).map(rate -> -StrictMath.log(rate)).toArray();
        for (int i = 1; i < size; i++) {
            y[i] = Math.max(y[i], y[i - 1] + LEAST_FALL);
        }
        return new HazardCurve(x, y, new Interval(y[0], y[size - 1]));
    }

    /** A formula holds everywhere, so no part of its curve counts as extrapolated. */
    static HazardCurve sampled(Series intensities, Series rates) {
        HazardCurve table = tabulated(intensities, rates);
        return new HazardCurve(
                table.logIntensities,
                table.logReturnPeriods,
                new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    }

    /** The curve whose ln y, at every rate, lies the given fraction of the way from this one's to the other's. */
    HazardCurve toward(HazardCurve other, double fraction) {
        double[] all = DoubleStream.concat(Arrays.stream(logReturnPeriods), Arrays.stream(other.logReturnPeriods))
                .sorted()
                .toArray();
        double[] y = IntStream.range(0, all.length)
                .filter(i -> i == 0 || all[i] - all[i - 1] > LEAST_FALL / 10)
                .mapToDouble(i -> all[i])
                .toArray();
        double[] x = Arrays.stream(y)
                .map(at -> (1 - fraction) * logIntensity(at) + fraction * other.logIntensity(at))
                .toArray();
        return new HazardCurve(
                x,
                y,
                new Interval(
                        Math.max(tabulated.low(), other.tabulated.low()),
                        Math.min(tabulated.high(), other.tabulated.high())));
    }

    /**
     * The curve of the intensity times an independent random factor z: E[ν(y/z)].
     *
     * @param factor z at each probability of not being exceeded
     */
    public HazardCurve times(DoubleUnaryOperator factor) {
        // Equal steps in the normal variate, not in the probability: a steep curve draws its rate from the factor's
        // tail.
        Series variates = Series.generate(41, k -> (k - 20) / 4.0);
        Series densities = variates.map(Gaussian::density);
        Series weights = densities.times(1 / densities.sum());
        Series logs = variates.map(each -> StrictMath.log(factor.applyAsDouble(Gaussian.probability(each))));
        double shift = logs.dot(weights);
        double from = Math.max(logIntensities[0] - 1, StrictMath.log(LEAST_INTENSITY)) + shift;
        double to = Math.min(logIntensities[logIntensities.length - 1] + 1, StrictMath.log(MOST_INTENSITY)) + shift;
        Series intensities = Series.geometric(StrictMath.exp(from), StrictMath.exp(to), 800);
        HazardCurve table = tabulated(
                intensities, intensities.map(StrictMath::log).map(y -> weights.dot(logs.map(z -> rateAtLog(y - z)))));
        return new HazardCurve(table.logIntensities, table.logReturnPeriods, tabulated);
    }

    public double rate(double intensity) {
        return rateAtLog(StrictMath.log(intensity));
    }

    public double rateAtLog(double logIntensity) {
        return StrictMath.exp(-interpolate(logIntensities, logReturnPeriods, logIntensity));
    }

    /** Refuses a rate that the curve never reaches. */
    public void require(double rate) {
        if (!reaches(rate)) {
            throw Refusal.ofHazard(rate > rate(1) ? "fault.hazard.rate-unreached" : "fault.hazard.levels-off", rate);
        }
    }

    public double intensity(double rate) {
        require(rate);
        return intensityUpTo(rate, MOST_INTENSITY);
    }

    public boolean reaches(double rate) {
        double intensity = intensityUpTo(rate, MOST_INTENSITY);
        return intensity > LEAST_INTENSITY && intensity < MOST_INTENSITY;
    }

    /** The intensity with this rate, or the cap where the curve gets there later or never. */
    public double intensityUpTo(double rate, double cap) {
        return Math.min(cap, StrictMath.exp(logIntensity(-StrictMath.log(rate))));
    }

    /** The stretch of ln y that rests on data. */
    public Interval tabulatedLogRange() {
        return new Interval(logIntensity(tabulated.low()), logIntensity(tabulated.high()));
    }

    private double logIntensity(double logReturnPeriod) {
        return interpolate(logReturnPeriods, logIntensities, logReturnPeriod);
    }

    private static double interpolate(double[] x, double[] y, double at) {
        int found = Arrays.binarySearch(x, at);
        int right = Math.min(Math.max(found < 0 ? -found - 1 : found, 1), x.length - 1);
        int nearer = at - x[right - 1] < x[right] - at ? right - 1 : right;
        return y[nearer] + (at - x[nearer]) * (y[right] - y[right - 1]) / (x[right] - x[right - 1]);
    }
}
