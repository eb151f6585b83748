package org.disipa.structure;

import java.util.Locale;
import java.util.Map;
import org.disipa.Internal;

/**
 * Factors on the devices' nominal stiffness and strength, for the scatter of materials, ageing and temperature.
 *
 * @param byLine the factors of the lines that state their own, by name
 */
public record Bound(
        Kind kind,
        double stiffness,
        double strength,
        @Internal Map<String, Bound> byLine) {
    public static final Bound NOMINAL = new Bound(Kind.NOMINAL, 1, 1);

    @Internal
    public Bound {}

    /** Makes factors that hold on every line. */
    public Bound(Kind kind, double stiffness, double strength) {
        this(kind, stiffness, strength, Map.of());
    }

    /** The end of the scatter at which the devices are taken. */
    public enum Kind {
        NOMINAL,
        LOWER,
        UPPER
    }

    public String key() {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    /** Gives the factors on the devices of one line. */
    @Internal
    public Bound on(String line) {
        return byLine.getOrDefault(line, new Bound(kind, stiffness, strength));
    }

    public Spring of(Spring nominal) {
        return nominal.scaled(stiffness, strength);
    }
}
