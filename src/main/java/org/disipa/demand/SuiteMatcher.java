package org.disipa.demand;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.disipa.Internal;
import org.disipa.dynamics.Workers;
import org.disipa.hazard.Hazard;
import org.disipa.motion.GroundMotion;
import org.disipa.motion.ZeroPhaseFilter;
import org.disipa.text.Message;
import org.disipa.units.Series;

/**
 * This class matches a suite to the hazard. All the motions, and both components of a pair, pass through one filter,
 * so their differences, durations and phases stay.
 * A match is a function of T* and the rate alone; it is remembered only to save time.
 */
@Internal
public final class SuiteMatcher {
    private static final int MOST_ROUNDS = 12;

    /** Records that need a gain beyond this factor, either way, do not suit the site, and their fit shows it. */
    private static final double MOST_GAIN_OF_RECORDS = 5;

    /** A match holds the filtered motions, each scaled to the hazard's Sa at T*, and their fit. */
    record Match(Suite suite, SuiteFit fit) {}

    private record Key(double period, double rate) {}

    private record Measured(GroundMotion motion, Series spectrum) {}

    private final Hazard hazard;
    private final Suite original;
    private final double mostLogGain;

    /** A search over layouts returns to the same few periods. The matches are dropped when memory runs short. */
    private final Map<Key, SoftReference<Match>> known = new HashMap<>();

    SuiteMatcher(Hazard hazard, Suite original, boolean recorded) {
        this.hazard = hazard;
        this.original = original;
        this.mostLogGain = recorded ? StrictMath.log(MOST_GAIN_OF_RECORDS) : Double.POSITIVE_INFINITY;
    }

    synchronized Match at(double period, double rate, Workers workers) {
        Key key = new Key(period, rate);
        Match match = Optional.ofNullable(known.get(key))
                .map(SoftReference::get)
                .orElseGet(() -> match(FitTarget.of(hazard, period, rate), workers));
        known.put(key, new SoftReference<>(match));
        return match;
    }

    private Match match(FitTarget target, Workers workers) {
        List<Measured> motions = measured(target, UnaryOperator.identity(), workers);
        Series before = ratios(target, motions);
        Series ratios = before;
        Series logGains = before.times(0);
        ZeroPhaseFilter filter = new ZeroPhaseFilter(target.periods(), logGains);
        int rounds = 0;
        while (rounds < MOST_ROUNDS && !SuiteFit.converged(ratios) && ratios.min() > 0) {
            logGains = corrected(logGains, ratios);
            motions = measured(target, filter.with(logGains)::apply, workers);
            ratios = ratios(target, motions);
            rounds++;
        }
        return new Match(
                new Suite(
                        original.seed(),
                        motions.stream()
                                .map(each -> each.motion().times(target.scale(each.spectrum())))
                                .toList()),
                new SuiteFit(
                        target.period(),
                        target.rate(),
                        SuiteFit.Span.YIELDING,
                        target.periods(),
                        ratios,
                        Optional.of(new SuiteFit.Filter(before, logGains.map(StrictMath::exp), rounds)),
                        target.blindSpots()));
    }

    /** A common factor changes no fit, so the median is taken off, which leaves the most room within the bounds. */
    private Series corrected(Series logGains, Series ratios) {
        Series raised = logGains.plus(ratios.map(ratio -> -StrictMath.log(ratio)));
        double median = raised.quantile(0.5);
        return raised.map(each -> Math.max(-mostLogGain, Math.min(mostLogGain, each - median)));
    }

    private List<Measured> measured(FitTarget target, UnaryOperator<GroundMotion> filter, Workers workers) {
        return original.map(Message.of("stage.matching", target.rate()), workers, motion -> {
            GroundMotion filtered = filter.apply(motion);
            return new Measured(filtered, target.spectrum(filtered));
        });
    }

    private static Series ratios(FitTarget target, List<Measured> motions) {
        return target.ratios(motions.stream().map(Measured::spectrum).toList());
    }
}
