package org.disipa.units;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.disipa.Internal;
import org.jspecify.annotations.Nullable;

/** An immutable run of numbers: one per storey, per period or per instant. */
public final class Series {
    private final double[] values;

    private Series(double[] values) {
        this.values = values;
    }

    public static Series of(double... values) {
        return new Series(values.clone());
    }

    public static Series of(DoubleStream values) {
        return new Series(values.toArray());
    }

    public static <T> Series of(List<T> items, ToDoubleFunction<T> value) {
        return of(items.stream().mapToDouble(value));
    }

    public static Series generate(int size, IntToDoubleFunction value) {
        double[] values = new double[size];
        // The launcher optimises only Disipa's own loops, so this one is faster than Arrays.setAll.
        for (int i = 0; i < size; i++) {
            values[i] = value.applyAsDouble(i);
        }
        return new Series(values);
    }

    /** Makes values in equal ratios, with both ends exactly as given. */
    public static Series geometric(double first, double last, int size) {
        return generate(size, i -> i == size - 1 ? last : first * StrictMath.pow(last / first, i / (size - 1.0)));
    }

    /** Gives the largest of several series of one size, value by value. */
    @Internal
    public static Series largest(List<Series> all) {
        return all.size() == 1
                ? all.get(0)
                : generate(all.get(0).size(), i -> of(all, each -> each.get(i)).max());
    }

    public int size() {
        return values.length;
    }

    public double get(int index) {
        return values[index];
    }

    public double last() {
        return values[values.length - 1];
    }

    /** Splits the values, in order, into batches of this size. The last batch may be shorter. */
    public List<Series> batches(int size) {
        return IntStream.iterate(0, from -> from < values.length, from -> from + size)
                .mapToObj(from -> new Series(Arrays.copyOfRange(values, from, Math.min(values.length, from + size))))
                .toList();
    }

    public Series map(DoubleUnaryOperator function) {
        return generate(values.length, i -> function.applyAsDouble(values[i]));
    }

    public Series times(double factor) {
        double[] products = new double[values.length];
        for (int i = 0; i < products.length; i++) {
            products[i] = values[i] * factor;
        }
        return new Series(products);
    }

    public Series plus(Series other) {
        return generate(values.length, i -> values[i] + other.values[i]);
    }

    /** Subtracts from each value the one before it. The first value stays as it is. */
    public Series differences() {
        return generate(values.length, i -> values[i] - (i == 0 ? 0 : values[i - 1]));
    }

    public double dot(Series other) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += values[i] * other.values[i];
        }
        return sum;
    }

    public double sum() {
        return stream().sum();
    }

    /** Adds to each value all that follow it, which turns floor forces into storey shears. */
    public Series sumsFromTop() {
        double[] sums = values.clone();
        for (int i = sums.length - 2; i >= 0; i--) {
            sums[i] += sums[i + 1];
        }
        return new Series(sums);
    }

    /** Adds to each value all that come before it. */
    public Series runningSums() {
        double[] sums = values.clone();
        for (int i = 1; i < sums.length; i++) {
            sums[i] += sums[i - 1];
        }
        return new Series(sums);
    }

    /** Interpolates linearly between the two values around a fractional index. */
    public double between(double index) {
        int before = Math.min((int) index, values.length - 2);
        return values[before] + (index - before) * (values[before + 1] - values[before]);
    }

    /** Gives the fractional index at which the values first rise through a level, if they do. */
    public OptionalDouble indexOfRise(double level) {
        return IntStream.range(1, values.length)
                .filter(k -> values[k - 1] < level && values[k] >= level)
                .mapToDouble(k -> k - (values[k] - level) / (values[k] - values[k - 1]))
                .findFirst();
    }

    public double mean() {
        return sum() / values.length;
    }

    /** Gives the unbiased variance of a sample, which needs two values or more. */
    public double variance() {
        double mean = mean();
        return map(value -> (value - mean) * (value - mean)).sum() / (values.length - 1);
    }

    public double min() {
        return stream().min().orElseThrow();
    }

    public double max() {
        return values[indexOfMax()];
    }

    /**
     * Gives the index of the first of the largest values. NaN counts as the largest, so that it is never overlooked.
     */
    public int indexOfMax() {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            if (Double.compare(values[i], values[best]) > 0) {
                best = i;
            }
        }
        return best;
    }

    /** Interpolates between order statistics. NaN sorts last, so it reaches the upper quantiles first. */
    public double quantile(double probability) {
        double[] sorted = stream().sorted().toArray();
        double position = probability * (sorted.length - 1);
        double low = sorted[(int) Math.floor(position)];
        double high = sorted[(int) Math.ceil(position)];
        return low == high || Double.isInfinite(high) ? high : low + (position - Math.floor(position)) * (high - low);
    }

    public DoubleStream stream() {
        return Arrays.stream(values);
    }

    public double[] toArray() {
        return values.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Series series && Arrays.equals(values, series.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
