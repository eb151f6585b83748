package org.disipa.vibration;

import java.util.ArrayList;
import java.util.List;
import org.disipa.text.Message;
import org.disipa.units.Interval;

/** Where the linearisations were measured to hold: within 15 % in the standard deviation. docs/validation.md has the figures. */
public final class Validity {
    /** In per cent: a larger difference from the Monte Carlo run at hand is pointed out. */
    private static final double TOLERATED = 10;

    private static final Interval PERIODS = new Interval(1.5, 3);
    private static final double LARGEST_DUCTILITY = 8;
    private static final double LEAST_HARDENING = 0.27;

    /** Up to this median ductility hardly any motion yields the spring, and the linearisation of a linear one is exact. */
    private static final double NEARLY_LINEAR = 0.5;

    /** Of an arctangent spring's equivalent stiffness over its initial one. */
    private static final double LEAST_SOFTENING = 0.5;

    private Validity() {}

    /** At this median ductility. */
    public static List<Message> of(OscillatorStudy.Request request, double ductility) {
        Bilinear oscillator = request.oscillator();
        List<Message> warnings = new ArrayList<>();
        boolean slow = oscillator.period() >= PERIODS.low() && oscillator.period() <= PERIODS.high();
        double largest = !slow ? NEARLY_LINEAR : oscillator.hardening() >= LEAST_HARDENING ? LARGEST_DUCTILITY : 1;
        if (ductility > largest) {
            warnings.add(Message.of(
                    "warning.vibration.outside", oscillator.period(), ductility, oscillator.hardening(), largest));
        }
        request.reduction()
                .filter(Reduction::softens)
                .ifPresent(any -> warnings.add(Message.of("warning.vibration.softens")));
        return warnings;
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
