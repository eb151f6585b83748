package org.disipa.vibration;

import java.util.Locale;

/** What is assumed of the joint distribution of the speed v and the spring's z, given their first two moments (Flores 2004, 4.2). */
public enum Closure {
    GAUSSIAN,
    /** Kimura's: z is a Gaussian cut off at the yield displacement, with the tails gathered there. */
    KIMURA;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
