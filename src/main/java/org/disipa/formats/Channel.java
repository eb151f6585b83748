package org.disipa.formats;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.disipa.units.Dimension;
import org.disipa.units.Series;
import org.disipa.units.Spellings;
import org.disipa.units.Unit;

/**
 * One component of a record, with as much as its file says of it.
 *
 * @param values in the file's own unit
 * @param peak the largest absolute value, as the header states it, in that unit
 */
record Channel(String name, Series values, OptionalDouble dt, Optional<Unit> unit, OptionalDouble peak) {
    private static final Pattern VERTICAL =
            Pattern.compile("(?i)(^|[^a-z0-9])(V|Z|UP|DOWN|DWN|U-?D[12]?|VRT|VERT[A-Z]*|[A-Z][NGL]Z)($|[^a-z0-9])");
    private static final Pattern OTHER_MOTION =
            Pattern.compile("(?i)veloc|displ|desplaz|(^|[^a-z])(vel|disp?)($|[^a-z])");
    private static final Pattern ACCELERATION = Pattern.compile("(?i)acc|acel");
    private static final Dimension VELOCITY = Dimension.LENGTH.over(Dimension.TIME);

    boolean isVertical() {
        return isVertical(name);
    }

    static boolean isVertical(String name) {
        return VERTICAL.matcher(name).find();
    }

    /** Refuses a title that speaks of velocities or displacements and not of accelerations. */
    static void requireAcceleration(String title, int line) throws FormatException {
        if (OTHER_MOTION.matcher(title).find() && !ACCELERATION.matcher(title).find()) {
            throw new FormatException(line, "fault.record.not-acceleration", Decimals.excerpt(title));
        }
    }

    /** Empty if the text is no unit that we know, which then has to be stated. */
    static Optional<Unit> unit(String text, int line) throws FormatException {
        if (Stream.of(VELOCITY, Dimension.LENGTH)
                .anyMatch(other -> Spellings.read(text, other).isPresent())) {
            throw new FormatException(line, "fault.record.not-acceleration", text);
        }
        return Spellings.read(text, Dimension.ACCELERATION);
    }

    /** Empty unless it is a number. */
    static OptionalDouble stated(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(Math.abs(value));
    }
}
