package org.disipa.demand;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.disipa.hazard.Hazard;
import org.disipa.hazard.HazardCurve;
import org.disipa.motion.GroundMotion;
import org.disipa.text.Refusal;
import org.disipa.units.Interval;
import org.disipa.units.Series;

/**
 * A suite that is scaled at Sa(T*) must agree with this target, which is the hazard's spectrum at one rate. Its periods
 * are those of T*·2^(k/6) that the hazard covers.
 *
 * @param curve the hazard at T*
 * @param ordinates the hazard's Sa at the periods, in g
 */
record FitTarget(Hazard hazard, double period, double rate, HazardCurve curve, Series periods, Series ordinates) {
    private static final int PER_OCTAVE = 6;
    private static final int FIRST = -18;
    private static final int LAST = 9;

    /** Periods of the hazard that are further apart than this ratio could have a peak between them. */
    private static final double WIDEST_GAP = 3;

    /** Spectra rise evenly from the ground's peak up to about this period, in s, so a gap below it hides nothing. */
    private static final double RISING = 0.3;

    /** It throws a {@link Refusal} if the hazard lacks T* or the rate. */
    static FitTarget of(Hazard hazard, double period, double rate) {
        HazardCurve curve = hazard.at(period);
        curve.require(rate);
        IntToDoubleFunction at = k -> period * StrictMath.pow(2, (double) k / PER_OCTAVE);
        DoublePredicate covered = each -> each >= SuiteFit.SHORTEST_PERIOD && hazard.covers(each, rate);
        // The periods run from T* outward without a gap, since the filter needs them in equal ratios.
        long below = IntStream.rangeClosed(1, -FIRST)
                .mapToDouble(k -> at.applyAsDouble(-k))
                .takeWhile(covered)
                .count();
        long above = IntStream.rangeClosed(1, LAST)
                .mapToDouble(at)
                .takeWhile(each -> hazard.covers(each, rate))
                .count();
        Series periods =
                Series.of(IntStream.rangeClosed((int) -below, (int) above).mapToDouble(at));
        return new FitTarget(hazard, period, rate, curve, periods, hazard.uniform(periods, rate));
    }

    /** Gives a motion's Sa at the periods, in g. */
    Series spectrum(GroundMotion motion) {
        return Intensity.of(hazard).spectrum(motion, periods);
    }

    /** Gives the factor that brings a motion with this spectrum to the hazard's ordinate at T*. */
    double scale(Series spectrum) {
        return ordinates.get(centre()) / spectrum.get(centre());
    }

    /** Gives fit(T), which is z(T) over the hazard's Sa(T), for motions with these spectra. */
    Series ratios(List<Series> spectra) {
        int centre = centre();
        return Series.generate(
                periods.size(),
                k -> reached(Series.of(spectra, each -> StrictMath.log(each.get(centre) / each.get(k))))
                        / ordinates.get(k));
    }

    /**
     * Gives the Sa(T) that the scaled suite reaches at the rate, in g. It is the z for which the mean of
     * ν(z·Sa(T*)/Sa(T)) over the motions is that rate (Lin, Haselton and Baker 2013).
     */
    private double reached(Series logShapes) {
        if (!Double.isFinite(logShapes.sum())) {
            // A motion with no response at some period agrees with no hazard.
            return 0;
        }
        double level = StrictMath.log(ordinates.get(centre()));
        DoubleUnaryOperator meanRate =
                logZ -> logShapes.map(shape -> curve.rateAtLog(logZ + shape)).mean();
        // This is zero where the mean rate is the target, and stays finite when that mean overflows or is zero.
        UnivariateFunction excess = logZ -> rate / (rate + meanRate.applyAsDouble(logZ)) - 0.5;
        return StrictMath.exp(new BrentSolver(1e-12, 1e-9, 0)
                .solve(1000, excess, level - logShapes.max() - 1, level - logShapes.min() + 1));
    }

    SuiteFit.BlindSpots blindSpots() {
        List<Double> known = List.copyOf(hazard.curves().keySet());
        Optional<Interval> gap = IntStream.range(1, known.size())
                .mapToObj(i -> new Interval(known.get(i - 1), known.get(i)))
                .filter(each -> each.high() > Math.max(WIDEST_GAP * each.low(), Math.max(RISING, period))
                        && each.low() < 2 * period)
                .findFirst();
        Series beyond = Series.of(known.stream()
                .mapToDouble(each -> each)
                .filter(each -> each > periods.last() && hazard.covers(each, rate)));
        Series higher = hazard.uniform(beyond, rate);
        // The margin keeps a plateau from counting as a peak.
        boolean hasPeak = beyond.size() > 0 && higher.max() > (1 + SuiteFit.TOLERANCE) * ordinates.max();
        return new SuiteFit.BlindSpots(
                gap, hasPeak ? OptionalDouble.of(beyond.get(higher.indexOfMax())) : OptionalDouble.empty());
    }

    private int centre() {
        return (int) periods.stream().filter(each -> each < period).count();
    }
}
