package org.disipa.vibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.disipa.text.Message;
import org.disipa.units.Interval;

/** Where the linearisations were measured to hold: within 15 % in the standard deviation. docs/validation.md has the figures. */
final class Validity {
    /** In per cent: a larger difference from the Monte Carlo run at hand is pointed out. */
    private static final double TOLERATED = 10;

    private static final Interval PERIODS = new Interval(1.5, 3);
    private static final double LARGEST_DUCTILITY = 8;
    private static final double LEAST_HARDENING = 0.27;

    /** Up to this median ductility hardly any motion yields the spring, and the linearisation of a linear one is exact. */
    private static final double NEARLY_LINEAR = 0.5;

    /** Of an arctangent spring's equivalent stiffness over its initial one. */
    private static final double LEAST_SOFTENING = 0.5;

    private static final Interval MEASURED_PERIODS = new Interval(0.5, 3);
    private static final double MEASURED_DAMPING = 0.05;

    /** Probabilities differ when they are this factor apart, and so many standard errors too. */
    private static final double PROBABILITY_FACTOR = 1.5;

    private static final double STANDARD_ERRORS = 3;

    private Validity() {}

    /** Of the oscillator, whatever shakes it, and of its limits, which are reached only at their own ductility. */
    static List<Message> of(OscillatorStudy.Request request) {
        Bilinear oscillator = request.oscillator();
        List<Message> warnings = new ArrayList<>();
        if (!MEASURED_PERIODS.contains(oscillator.period())
                || Math.abs(oscillator.damping() - MEASURED_DAMPING) > 1e-9) {
            warnings.add(Message.of(
                    "warning.vibration.unmeasured",
                    oscillator.period(),
                    oscillator.damping(),
                    MEASURED_PERIODS.low(),
                    MEASURED_PERIODS.high(),
                    MEASURED_DAMPING));
        }
        request.reduction()
                .filter(Reduction::softens)
                .ifPresent(any -> warnings.add(Message.of("warning.vibration.softens")));
        request.limits().stream()
                .max()
                .ifPresent(limit -> warnings.addAll(
                        ofDuctility(oscillator, limit / oscillator.yieldDisplacement(), "warning.vibration.at-limit")));
        return warnings;
    }

    /** The key says where the oscillator has this ductility. */
    static List<Message> ofDuctility(Bilinear oscillator, double ductility, String key) {
        double largest = !PERIODS.contains(oscillator.period())
                ? NEARLY_LINEAR
                : oscillator.hardening() >= LEAST_HARDENING ? LARGEST_DUCTILITY : 1;
        return ductility <= largest
                ? List.of()
                : List.of(Message.of(
                        "warning.vibration.outside",
                        oscillator.period(),
                        Message.of(key, ductility),
                        oscillator.hardening(),
                        largest));
    }

    /** A tail can be far off where the deviation is right, since the response is not Gaussian. The worst is named. */
    static List<Message> ofPassage(List<Compared> probabilities, int samples) {
        // The arcsine of a share's root has the standard error 1/(2√n), however small the share.
        ToDoubleFunction<Compared> errors = each -> 2
                * Math.sqrt(samples)
                * Math.abs(StrictMath.asin(each.root().linearised())
                        - StrictMath.asin(each.root().sampled()));
        return probabilities.stream()
                .filter(each -> Math.max(each.linearised(), each.sampled())
                        > PROBABILITY_FACTOR * Math.min(each.linearised(), each.sampled()))
                .filter(each -> errors.applyAsDouble(each) > STANDARD_ERRORS)
                .max(Comparator.comparingDouble(errors))
                .map(worst -> Message.of("warning.vibration.passage", worst.linearised(), worst.sampled()))
                .stream()
                .toList();
    }

    /** Of a fragility's median Sa. One that the linearised curve never reaches is NaN, and differs too. */
    static List<Message> ofMedian(Compared sa) {
        if (Double.isNaN(sa.linearised())) {
            return List.of(Message.of("warning.vibration.no-median", sa.sampled()));
        }
        return Math.abs(sa.difference()) <= TOLERATED
                ? List.of()
                : List.of(Message.of("warning.vibration.median", sa.linearised(), sa.sampled()));
    }

    static List<Message> of(Compared deviation) {
        return Math.abs(deviation.difference()) <= TOLERATED
                ? List.of()
                : List.of(Message.of("warning.vibration.differs", Math.round(deviation.difference())));
    }

    /** At the least equivalent stiffness over the initial one. */
    static List<Message> ofSoftening(double ratio) {
        return ratio < LEAST_SOFTENING
                ? List.of(Message.of("warning.vibration.soft", ratio, LEAST_SOFTENING))
                : List.of();
    }
}
