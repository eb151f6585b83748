package org.disipa.motion;

import org.disipa.units.Series;
import org.disipa.units.Unit;

/** Ground acceleration in m/s² at equal steps from t = 0, linear between samples. */
public record Accelerogram(String name, double dt, Series acceleration) {
    public int points() {
        return acceleration.size();
    }

    public double duration() {
        return dt * (points() - 1);
    }

    public Series times() {
        return Series.generate(points(), i -> i * dt);
    }

    public double pga() {
        return acceleration.map(Math::abs).max();
    }

    /** Arias intensity, π/(2g)·∫a² dt, in m/s, by trapezoids. */
    public double arias() {
        double ends = (acceleration.get(0) * acceleration.get(0) + acceleration.last() * acceleration.last()) / 2;
        return Math.PI / (2 * Unit.G) * dt * (acceleration.dot(acceleration) - ends);
    }

    /** The Arias intensity up to each sample, by rectangles. */
    public Series buildUp() {
        return acceleration
                .map(value -> Math.PI / (2 * Unit.G) * dt * value * value)
                .runningSums();
    }

    /** The time from 5 % to 95 % of the Arias intensity. */
    public double significantDuration() {
        Series sums = buildUp();
        return dt
                * sums.stream()
                        .filter(sum -> sum >= 0.05 * sums.last() && sum < 0.95 * sums.last())
                        .count();
    }
}
