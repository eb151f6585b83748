package org.disipa.design;

import java.util.Locale;
import org.disipa.Internal;
import org.disipa.text.Figures;
import org.disipa.text.Message;
import org.disipa.units.Place;

/**
 * An obstacle says why sizing stopped without a pass.
 *
 * @param rule the id of the condition that fails; empty for a contradiction
 * @param place where the demand behind it gathers
 * @param limit the count of devices or of trials that ran out
 */
public record Obstacle(
        Cause cause,
        String rule,
        double utilisation,
        @Internal Place place,
        int limit) {
    @Internal
    public Obstacle {}

    /** Makes the obstacle of a building with one line. The storey counts from 0. */
    public Obstacle(Cause cause, String rule, double utilisation, int storey, int limit) {
        this(cause, rule, utilisation, Place.inStorey(storey), limit);
    }

    public int storey() {
        return place.storey();
    }

    /** The cause says why more devices cannot be added, or would not help. */
    public enum Cause {
        MAX_PER_STOREY,
        NO_DEVICE,
        MAX_TRIALS,
        UNAFFECTED,
        CONTRADICTION,
        OVERLOADS,
        /** Devices did not bring a member's rotation or shear within its capacity. */
        @Internal
        MEMBER
    }

    /** Tells whether only a frame's members fail, so that strengthening them is what remains. */
    @Internal
    public boolean isOfMember() {
        return cause == Cause.OVERLOADS || cause == Cause.MEMBER;
    }

    @Internal
    public boolean holdsForEveryLayout() {
        return cause == Cause.UNAFFECTED || cause == Cause.CONTRADICTION;
    }

    public String causeKey() {
        return cause.name().toLowerCase(Locale.ROOT);
    }

    public Message message() {
        return Message.of("obstacle." + causeKey(), rule, place.label(), Figures.utilisation(utilisation), limit);
    }
}
