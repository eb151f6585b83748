package org.disipa.structure;

import java.util.List;
import org.disipa.Internal;

/**
 * The rectangle of a building's floors, from the origin, which makes its model three-dimensional. Lengths are in m.
 *
 * @param eccentricity the accidental eccentricity, as a share of each side
 * @param floors from the bottom up
 */
@Internal
public record Plan(double x, double y, double eccentricity, List<Floor> floors) {
    /** A floor's centre of mass, and its rotational inertia about that centre in kg·m². */
    public record Floor(double x, double y, double inertia) {
        public double centre(Axis axis) {
            return axis == Axis.X ? x : y;
        }
    }

    /**
     * Where a line stands.
     *
     * @param along the direction in which it resists
     * @param at its other coordinate
     */
    public record Position(Axis along, double at) {}

    /** A movement of all the centres of mass. */
    public record Shift(double x, double y) {
        public static final Shift NONE = new Shift(0, 0);
    }

    public double side(Axis axis) {
        return axis == Axis.X ? x : y;
    }

    /** Lists the rectangle's edges: the two along x, and then the two along y. */
    public List<Position> edges() {
        return List.of(
                new Position(Axis.X, 0), new Position(Axis.X, y), new Position(Axis.Y, 0), new Position(Axis.Y, x));
    }

    /** Gives the movement along a position for a unit rotation about the rectangle's centre, in m. */
    public double arm(Position position) {
        return position.along() == Axis.X ? y / 2 - position.at() : position.at() - x / 2;
    }

    /** Lists the four corners of the accidental eccentricity, or no shift at all if it is zero. */
    public List<Shift> shifts() {
        double alongX = eccentricity * x;
        double alongY = eccentricity * y;
        return eccentricity == 0
                ? List.of(Shift.NONE)
                : List.of(
                        new Shift(alongX, alongY),
                        new Shift(-alongX, alongY),
                        new Shift(-alongX, -alongY),
                        new Shift(alongX, -alongY));
    }

    /** Moves every centre of mass. Each floor keeps its inertia about its own centre. */
    public Plan moved(Shift shift) {
        return new Plan(
                x,
                y,
                0,
                floors.stream()
                        .map(floor -> new Floor(floor.x() + shift.x(), floor.y() + shift.y(), floor.inertia()))
                        .toList());
    }
}
