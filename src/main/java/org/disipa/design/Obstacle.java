package org.disipa.design;

import java.util.Locale;
import org.disipa.text.Figures;
import org.disipa.text.Message;

/**
 * Why sizing stopped without a pass.
 *
 * @param rule the id of the condition that fails; empty for a contradiction
 * @param storey from 0
 * @param limit the count of devices or of trials that ran out
 */
public record Obstacle(Cause cause, String rule, double utilisation, int storey, int limit) {
    /** What stands in the way. */
    public enum Cause {
        MAX_PER_STOREY,
        NO_DEVICE,
        MAX_TRIALS,
        UNAFFECTED,
        CONTRADICTION,
        OVERLOADS
    }

    public String causeKey() {
        return cause.name().toLowerCase(Locale.ROOT);
    }

    public Message message() {
        return Message.of("obstacle." + causeKey(), rule, storey + 1, Figures.utilisation(utilisation), limit);
    }
}
