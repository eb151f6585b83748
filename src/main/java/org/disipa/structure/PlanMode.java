package org.disipa.structure;

import java.util.Optional;
import org.disipa.Internal;
import org.disipa.units.Series;

/**
 * A natural mode of a building with a plan, with its period in s.
 *
 * @param shape the floors' freedoms, in the order of {@link RigidFloors}, scaled to a modal mass of 1 kg
 */
@Internal
public record PlanMode(RigidFloors floors, double period, Series shape) {
    /** Gives each centre of mass's movement along an axis. */
    public Series centres(Axis axis) {
        int size = floors.building().size();
        return Series.generate(
                size,
                i -> floors.centre(i, axis).dot(Series.generate(floors.freedoms(), a -> shape.get(a * size + i))));
    }

    /** Gives the roof's movement along a position. */
    public double roof(Plan.Position position) {
        return floors.along(Optional.of(position), shape).last();
    }

    public Series rotations() {
        return shape.batches(floors.building().size()).get(RigidFloors.ROTATION);
    }

    /** Gives Γ, the factor on the shape for a unit spectral displacement of the ground along an axis. */
    public double participation(Axis axis) {
        return masses().dot(centres(axis));
    }

    /** Gives the effective modal mass along an axis, over the total. */
    public double massShare(Axis axis) {
        return participation(axis) * participation(axis) / masses().sum();
    }

    /** Gives the share of the mode's kinetic energy that is in the floors' rotation about their centres of mass. */
    public double twistShare() {
        return Series.of(floors.building().plan().orElseThrow().floors(), Plan.Floor::inertia)
                .dot(rotations().map(each -> each * each));
    }

    /** Gives the axis along which the mode has more mass. */
    public Axis mainAxis() {
        return massShare(Axis.X) >= massShare(Axis.Y) ? Axis.X : Axis.Y;
    }

    /** Gives the mode as the centres of mass show it, along its main axis. */
    public Mode inItsMainDirection() {
        Axis axis = mainAxis();
        return new Mode(period, centres(axis).times(participation(axis)), massShare(axis));
    }

    private Series masses() {
        return floors.building().each(Storey::mass);
    }
}
