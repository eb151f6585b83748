package org.disipa.structure.concrete;

import java.util.Locale;
import org.disipa.Internal;

/** A performance level sets the share of the rotation b that a column may use (ASCE 41-17, Table 10-8). */
@Internal
public enum Performance {
    LIFE_SAFETY(0.5),
    COLLAPSE_PREVENTION(0.7);

    final double share;

    Performance(double share) {
        this.share = share;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
