package org.disipa.design;

import java.util.Locale;
import org.disipa.rules.Check;
import org.disipa.text.Figures;
import org.disipa.text.Message;

/** Why sizing stopped without a pass: the condition, the storey (from 0), and what kept it from going on. */
public record Obstacle(Check check, int storey, Cause cause, int limit) {
    /** What ran out. */
    public enum Cause {
        MAX_PER_STOREY,
        NO_DEVICE,
        MAX_TRIALS
    }

    public String causeKey() {
        return cause.name().toLowerCase(Locale.ROOT);
    }

    public Message message() {
        return Message.of(
                "obstacle." + causeKey(),
                check.rule().id(),
                storey + 1,
                Figures.utilisation(check.utilisation()),
                limit);
    }
}
