package org.disipa.structure;

import java.util.Locale;
import org.disipa.Internal;

/** The kinds of device that a project can name. A switch over them has no default, so a new kind does not compile unhandled. */
@Internal
public enum DeviceKind {
    TADAS,
    ADAS,
    BRB,
    FRICTION,
    CUSTOM,
    VISCOUS;

    /** Gives the kind's {@code type} in projects and results. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Says whether the device's stiffness already includes that of the brace which carries it. */
    public boolean includesItsBrace() {
        return switch (this) {
            case BRB, FRICTION -> true;
            case TADAS, ADAS, CUSTOM, VISCOUS -> false;
        };
    }
}
