package org.disipa.structure;

import java.util.OptionalDouble;
import org.disipa.Internal;

/**
 * A beam or a column of a plane frame, with a hinge at each end. Its inertia is in m⁴ and its yield moment in N·m.
 *
 * @param area the area of a column, in m²; a beam's does not matter, because the floors are rigid
 * @param failureRotation θF, the plastic rotation in radians at which a degrading hinge loses its moment; empty if it
 *     is bilinear
 * @param hoggingMoment a beam's yield moment with tension at its top; the other is then the sagging one
 */
public record Member(
        double area,
        double inertia,
        double yieldMoment,
        OptionalDouble failureRotation,
        Capacity capacity,
        @Internal double hoggingMoment) {
    @Internal
    public Member {}

    /** Makes a member that is equally strong in both senses. */
    public Member(double area, double inertia, double yieldMoment, OptionalDouble failureRotation, Capacity capacity) {
        this(area, inertia, yieldMoment, failureRotation, capacity, yieldMoment);
    }

    /** The axial forces in N, and a hinge's plastic rotation in radians, that the engineer says a member can take. */
    public record Capacity(OptionalDouble compression, OptionalDouble tension, OptionalDouble rotation) {
        public static final Capacity UNSTATED =
                new Capacity(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());
    }

    Member strengthened(double factor) {
        return new Member(area, inertia, factor * yieldMoment, failureRotation, capacity, factor * hoggingMoment);
    }

    /** Gives the same member with hinges that do not degrade. */
    Member bilinear() {
        return new Member(area, inertia, yieldMoment, OptionalDouble.empty(), capacity, hoggingMoment);
    }

    /** Gives the mean of the two yield moments, which is what each hinge adds to a sway mechanism. */
    @Internal
    public double meanYieldMoment() {
        return (yieldMoment + hoggingMoment) / 2;
    }
}
