package org.disipa.units;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.disipa.Internal;

/** The powers of force, length and time in a quantity. */
public record Dimension(int force, int length, int time) {
    public static final Dimension NONE = new Dimension(0, 0, 0);
    public static final Dimension FORCE = new Dimension(1, 0, 0);
    public static final Dimension LENGTH = new Dimension(0, 1, 0);
    public static final Dimension TIME = new Dimension(0, 0, 1);

    public static final Dimension ACCELERATION = new Dimension(0, 1, -2);
    public static final Dimension VELOCITY = new Dimension(0, 1, -1);
    public static final Dimension AREA = new Dimension(0, 2, 0);
    public static final Dimension INERTIA = new Dimension(0, 4, 0);
    public static final Dimension MOMENT = new Dimension(1, 1, 0);
    public static final Dimension MASS = FORCE.over(ACCELERATION);

    @Internal
    public static final Dimension ROTATIONAL_INERTIA = MASS.times(AREA);

    public static final Dimension STIFFNESS = FORCE.over(LENGTH);
    public static final Dimension VISCOSITY = FORCE.over(VELOCITY);
    public static final Dimension ROTARY_VISCOSITY = MOMENT.times(TIME);
    public static final Dimension STRESS = STIFFNESS.over(LENGTH);

    public Dimension times(Dimension other) {
        return new Dimension(force + other.force, length + other.length, time + other.time);
    }

    public Dimension over(Dimension other) {
        return new Dimension(force - other.force, length - other.length, time - other.time);
    }

    /**
     * Raises the dimension to a power. The result is empty if a power would not be whole, as for the square root of a
     * length.
     */
    public Optional<Dimension> power(double exponent) {
        Dimension raised = new Dimension((int) (force * exponent), (int) (length * exponent), (int) (time * exponent));
        boolean whole = raised.force == force * exponent
                && raised.length == length * exponent
                && raised.time == time * exponent;
        return whole ? Optional.of(raised) : Optional.empty();
    }

    /** Spells the dimension with the given base names, as in {@code tonf·s²/m}. A pure number gives an empty text. */
    String spell(String forceName, String lengthName, String timeName) {
        List<String> names = List.of(forceName, lengthName, timeName);
        int[] powers = {force, length, time};
        List<String> above = new ArrayList<>();
        StringBuilder below = new StringBuilder();
        for (int i = 0; i < powers.length; i++) {
            if (powers[i] > 0) {
                above.add(names.get(i) + superscript(powers[i]));
            } else if (powers[i] < 0) {
                below.append('/').append(names.get(i)).append(superscript(-powers[i]));
            }
        }
        return (above.isEmpty() && !below.isEmpty() ? "1" : String.join("·", above)) + below;
    }

    private static String superscript(int power) {
        return switch (power) {
            case 1 -> "";
            case 2 -> "²";
            case 3 -> "³";
            case 4 -> "⁴";
            default -> "^" + power;
        };
    }
}
