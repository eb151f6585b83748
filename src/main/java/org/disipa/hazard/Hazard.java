package org.disipa.hazard;

import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.disipa.Internal;
import org.disipa.text.Message;
import org.disipa.text.Refusal;
import org.disipa.units.Interval;
import org.disipa.units.Series;

/**
 * A site's hazard curves by period.
 *
 * @param name the built-in site, or the file and its site; empty for formulas and spectra
 * @param curves one curve at {@link #EVERY_PERIOD}, or any number at their own periods
 * @param damping the damping of the spectral accelerations
 * @param description says which spectra the curves were drawn from, if they were
 * @param statedComponent says which measure of two components its Sa is, if the project does
 */
public record Hazard(
        Source source,
        String name,
        NavigableMap<Double, HazardCurve> curves,
        double damping,
        @Internal Optional<Message> description,
        @Internal Optional<HorizontalComponent> statedComponent) {
    public static final double EVERY_PERIOD = 0;
    public static final double USUAL_DAMPING = 0.05;

    /** The ground's peak is taken for Sa at this period, in s, since 0 has no place on a logarithmic scale. */
    @Internal
    public static final double GROUND_PERIOD = 0.01;

    /** Where the curves came from. Built-in ones are illustrative, never official. */
    public enum Source {
        BUILT_IN,
        FILE,
        FORMULA,
        @Internal
        SPECTRUM
    }

    @Internal
    public Hazard {
        curves = Collections.unmodifiableNavigableMap(new TreeMap<>(curves));
    }

    /** Whether it says how Sa varies with the period. One curve that stands for every period does not. */
    @Internal
    public boolean hasShape() {
        return !curves.containsKey(EVERY_PERIOD);
    }

    public Hazard(Source source, String name, NavigableMap<Double, HazardCurve> curves, double damping) {
        this(source, name, curves, damping, Optional.empty(), Optional.empty());
    }

    /** Gives the measure by which a pair of components is scaled to this hazard. */
    @Internal
    public HorizontalComponent component() {
        return statedComponent.orElse(HorizontalComponent.DEFAULT);
    }

    @Internal
    public Hazard with(Optional<HorizontalComponent> component) {
        return new Hazard(source, name, curves, damping, description, component);
    }

    /** Whether the ground's peak is wanted among these. It gives way to their own Sa at so short a period. */
    @Internal
    public static boolean lacksGround(NavigableMap<Double, ?> byPeriod) {
        return byPeriod.floorKey(GROUND_PERIOD) == null;
    }

    public Interval periods() {
        return curves.containsKey(EVERY_PERIOD)
                ? new Interval(0, Double.POSITIVE_INFINITY)
                : new Interval(curves.firstKey(), curves.lastKey());
    }

    /** Whether {@link #at} has this period and its curve reaches this rate. */
    public boolean covers(double period, double rate) {
        return covers(period) && at(period).reaches(rate);
    }

    private boolean covers(double period) {
        return periods().contains(period);
    }

    /** The uniform-hazard spectrum: Sa, in g, at each period; NaN where the hazard does not cover it. */
    public Series uniform(Series periods, double rate) {
        return periods.map(period -> covers(period, rate) ? at(period).intensity(rate) : Double.NaN);
    }

    /** Between periods, ln Sa is linear in ln T at equal rate. */
    public HazardCurve at(double period) {
        if (!covers(period)) {
            throw Refusal.ofHazard(
                    "fault.hazard.period-outside",
                    period,
                    periods().low(),
                    periods().high());
        }
        Map.Entry<Double, HazardCurve> below = Objects.requireNonNull(curves.floorEntry(period));
        Map.Entry<Double, HazardCurve> above = curves.higherEntry(period);
        if (above == null || below.getKey() == period) {
            return below.getValue();
        }
        double fraction = StrictMath.log(period / below.getKey()) / StrictMath.log(above.getKey() / below.getKey());
        return below.getValue().toward(above.getValue(), fraction);
    }
}
