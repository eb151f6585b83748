package org.disipa.structure.concrete;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.disipa.Internal;
import org.disipa.rules.Equation;

/**
 * One capacity of a member, in N or in radians, with the way in which it was found.
 *
 * @param steps the equations that lead to it, in their order
 */
@Internal
public record Resistance(double value, Basis basis, List<Equation.Working> steps) {
    /** These are the sources of a capacity. */
    @Internal
    public enum Basis {
        STATED,
        COLUMN_SHEAR,
        BEAM_SHEAR,
        ROTATION,
        /** The column fails in shear before both its ends yield. */
        SHEAR_FIRST,
        /** The earthquake takes the column's compression past the range of the formula for its rotation. */
        HIGH_COMPRESSION,
        AXIAL_RANGE
    }

    public static Optional<Resistance> stated(OptionalDouble capacity) {
        return capacity.isPresent()
                ? Optional.of(new Resistance(capacity.getAsDouble(), Basis.STATED, List.of()))
                : Optional.empty();
    }

    /** Tells whether the value only stands for a hinge that must not yield. */
    public boolean isNominal() {
        return basis == Basis.SHEAR_FIRST || basis == Basis.HIGH_COMPRESSION;
    }

    public boolean isDerived() {
        return basis != Basis.STATED;
    }
}
