package org.disipa.report;

import org.disipa.units.Curve;
import org.disipa.units.Series;

/** Values up the height of a building, as curves. */
final class Profiles {
    private Profiles() {}

    /** One value per storey, constant from the floor below to the floor above. */
    static Curve ofStoreys(Series values) {
        return new Curve(
                Series.generate(2 * values.size(), i -> values.get(i / 2)),
                Series.generate(2 * values.size(), i -> Math.floorDiv(i + 1, 2)));
    }

    /** One value per floor, from zero at the ground. */
    static Curve ofFloors(Series values) {
        return new Curve(
                Series.generate(values.size() + 1, i -> i == 0 ? 0 : values.get(i - 1)),
                Series.generate(values.size() + 1, i -> i));
    }

    static Curve limit(double value, int storeys) {
        return new Curve(Series.of(value, value), Series.of(0, storeys));
    }
}
