package org.disipa.structure;

import java.util.OptionalDouble;

/**
 * A beam or a column of a plane frame, with a hinge at each end.
 *
 * @param area of a column; a rigid floor keeps a beam's from mattering
 * @param failureRotation θF, the plastic rotation at which a degrading hinge loses its moment; empty if it is bilinear
 */
public record Member(
        double area, double inertia, double yieldMoment, OptionalDouble failureRotation, Capacity capacity) {
    /** What the engineer says that it can take. The rotation is a hinge's plastic one. */
    public record Capacity(OptionalDouble compression, OptionalDouble tension, OptionalDouble rotation) {
        public static final Capacity UNSTATED =
                new Capacity(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());
    }

    Member strengthened(double factor) {
        return new Member(area, inertia, factor * yieldMoment, failureRotation, capacity);
    }
}
