package org.disipa.dynamics;

import java.util.Locale;

/** How a history ended. Any end but the first exceeds every limit. */
public enum Ending {
    STANDING,
    COLLAPSED,
    /** Degradation used up a spring. */
    SPENT;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
