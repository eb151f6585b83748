package org.disipa.formats.buildings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.disipa.units.Series;

/**
 * A mode of rigid floors, by the movement of their centres of mass, from the bottom up and in SI. ETABS scales every
 * mode to the same generalised mass.
 *
 * @param turn the floors' rotations, positive from x towards y
 */
record FloorMode(int number, double period, Series x, Series y, Series turn) {
    /** A mode that adds less than this share of the building's mass is no first mode of a direction. */
    private static final double LEAST_SHARE = 0.1;

    /**
     * Picks the three modes that between them move the most mass in x, in y and in rotation. Each is the one that adds
     * most to those before it. There are fewer if the modes leave out a direction.
     */
    static List<FloorMode> principal(List<FloorMode> modes, Series masses, Series inertias) {
        double generalised =
                Series.of(modes, mode -> mode.generalisedMass(masses, inertias)).max();
        List<Vector3D> rest = new ArrayList<>(modes.stream()
                .map(mode -> mode.participation(masses, inertias).scalarMultiply(1 / Math.sqrt(generalised)))
                .toList());
        List<FloorMode> chosen = new ArrayList<>();
        while (chosen.size() < 3) {
            int best = Series.of(rest, Vector3D::getNormSq).indexOfMax();
            if (!(rest.get(best).getNormSq() >= LEAST_SHARE)) {
                break;
            }
            chosen.add(modes.get(best));
            Vector3D covered = rest.get(best).normalize();
            rest.replaceAll(each -> each.subtract(each.dotProduct(covered), covered));
        }
        return chosen.stream()
                .sorted(Comparator.comparingInt(FloorMode::number))
                .toList();
    }

    /** Gives Σm·(x·x′ + y·y′) of this mode and another. */
    double translationProduct(FloorMode other, Series masses) {
        return weighted(masses, x).dot(other.x) + weighted(masses, y).dot(other.y);
    }

    double generalisedMass(Series masses, Series inertias) {
        return translationProduct(this, masses) + weighted(inertias, turn).dot(turn);
    }

    /** Multiplies each floor's value by its own weight. */
    static Series weighted(Series weights, Series values) {
        return Series.generate(values.size(), i -> weights.get(i) * values.get(i));
    }

    private Vector3D participation(Series masses, Series inertias) {
        double mass = Math.sqrt(masses.sum());
        return new Vector3D(masses.dot(x) / mass, masses.dot(y) / mass, inertias.dot(turn) / Math.sqrt(inertias.sum()));
    }
}
