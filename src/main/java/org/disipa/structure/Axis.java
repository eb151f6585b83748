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

    public Axis other() {
        return this == X ? Y : X;
    }
}
