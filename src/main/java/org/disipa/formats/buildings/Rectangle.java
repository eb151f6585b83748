package org.disipa.formats.buildings;

import org.disipa.structure.Axis;

/**
 * The rectangle of a building's floors, in m.
 *
 * @param left with bottom, the least coordinates in ETABS's own axes
 * @param x with y, the sides
 */
record Rectangle(double left, double bottom, double x, double y) {
    /** Gives the side over which the lines along this axis are spread. */
    double across(Axis along) {
        return along == Axis.X ? y : x;
    }

    /** Gives the square of the radius of gyration of a uniform floor, in m². */
    double gyrationSquared() {
        return (x * x + y * y) / 12;
    }

    /** Says whether a point in ETABS's axes is inside, by at least this share of each side. */
    boolean holds(double pointX, double pointY, double margin) {
        return Math.abs((pointX - left) / x - 0.5) <= 0.5 - margin
                && Math.abs((pointY - bottom) / y - 0.5) <= 0.5 - margin;
    }
}
