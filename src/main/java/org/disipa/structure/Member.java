package org.disipa.structure;

import java.util.Optional;
import java.util.OptionalDouble;
import org.disipa.Internal;
import org.disipa.structure.concrete.AxialRange;
import org.disipa.structure.concrete.ConcreteMember;
import org.disipa.structure.concrete.Loading;
import org.disipa.structure.concrete.Resistance;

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

    /**
     * The forces in N, and a hinge's plastic rotation in radians, that the engineer says a member can take.
     *
     * @param concrete the section from which the capacities that are not stated are derived
     */
    public record Capacity(
            OptionalDouble compression,
            OptionalDouble tension,
            OptionalDouble rotation,
            @Internal OptionalDouble shear,
            @Internal Optional<ConcreteMember> concrete) {
        public static final Capacity UNSTATED =
                new Capacity(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());

        @Internal
        public Capacity {}

        /** Makes the capacities of a member whose shear is not checked. */
        public Capacity(OptionalDouble compression, OptionalDouble tension, OptionalDouble rotation) {
            this(compression, tension, rotation, OptionalDouble.empty(), Optional.empty());
        }

        /** Tells whether the member is of concrete and has ties or a shear capacity. Only then is anything derived. */
        @Internal
        public boolean isAssessed() {
            return concrete.filter(each -> each.ties().isPresent() || shear.isPresent())
                    .isPresent();
        }

        @Internal
        public Optional<Resistance> shearUnder(Loading loading) {
            return Resistance.stated(shear).or(() -> concrete.flatMap(each -> each.shear(loading)));
        }

        /** A rotation is derived only where none is stated, and then never passes that at which a degrading hinge fails. */
        @Internal
        public Optional<Resistance> rotationUnder(Loading loading) {
            return concrete.flatMap(each -> each.rotation(loading, shear))
                    .filter(derived -> derived.value() < rotation.orElse(Double.POSITIVE_INFINITY))
                    .or(() -> Resistance.stated(rotation));
        }

        /** Gives the axial forces that a column must stay between, if it is assessed. */
        @Internal
        public Optional<AxialRange> axialRange() {
            return concrete.filter(any -> isAssessed())
                    .flatMap(ConcreteMember::column)
                    .map(ConcreteMember.Column::range);
        }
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
