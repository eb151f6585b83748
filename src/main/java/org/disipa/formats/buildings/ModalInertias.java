package org.disipa.formats.buildings;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.disipa.units.Series;

/** Finds the floors' rotational inertias from the modes, for an export that does not list them. */
final class ModalInertias {
    private static final int MOST_MODES = 30;

    /** This small weight gives neighbouring floors the same radius of gyration where the modes cannot tell. */
    private static final double SMOOTHING = 0.02;

    /** The inertias must meet the conditions within this share of the generalised mass. */
    private static final double TOLERANCE = 0.1;

    private ModalInertias() {}

    /**
     * With the true inertias, the modes are orthogonal and have one generalised mass. Both conditions are linear in the
     * inertias. The result is in kg·m², and is empty if no inertias meet them.
     */
    static Optional<Series> of(List<FloorMode> all, Series masses) {
        double scale =
                Series.of(all, mode -> mode.translationProduct(mode, masses)).max();
        Series trial = masses.times(scale
                / Series.of(all, mode -> FloorMode.weighted(masses, mode.turn()).dot(mode.turn()))
                        .max());
        List<FloorMode> principal = FloorMode.principal(all, masses, trial);
        List<FloorMode> modes = Stream.concat(principal.stream(), all.stream())
                .distinct()
                .limit(MOST_MODES)
                .toList();
        int floors = masses.size();
        LinearFit fit = new LinearFit();
        for (int a = 0; a < modes.size(); a++) {
            // A higher mode may move masses that are on no diaphragm, so its own generalised mass is not used.
            for (int b = a < principal.size() ? a : a + 1; b < modes.size(); b++) {
                Series turns =
                        FloorMode.weighted(modes.get(a).turn(), modes.get(b).turn());
                double[] row = Arrays.copyOf(
                        FloorMode.weighted(trial, turns).times(1 / scale).toArray(), floors + 1);
                row[floors] = a == b ? -1 : 0;
                fit.add(-modes.get(a).translationProduct(modes.get(b), masses) / scale, row);
            }
        }
        for (int i = 1; i < floors; i++) {
            double[] row = new double[floors + 1];
            row[i - 1] = SMOOTHING;
            row[i] = -SMOOTHING;
            fit.add(0, row);
        }
        return (principal.size() < 3 ? Optional.<LinearFit.Solution>empty() : fit.solve())
                .filter(found -> found.unknowns().min() > 0
                        && found.residual() < TOLERANCE * found.unknowns().last())
                .map(found -> FloorMode.weighted(found.unknowns(), trial));
    }
}
