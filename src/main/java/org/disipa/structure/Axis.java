package org.disipa.structure;

import java.util.Locale;
import org.disipa.Internal;

/** The two directions of a plan. A rotation is positive from x towards y. */
@Internal
public enum Axis {
    X,
    Y;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Gives the position of this direction among a pair of values, such as the components of a motion. */
    public int index() {
        return this == X ? 0 : 1;
    }

    public Axis other() {
        return this == X ? Y : X;
    }
}
