package org.disipa.input;

import java.util.List;
import java.util.OptionalDouble;
import org.disipa.Internal;
import org.disipa.formats.StoreyData;
import org.disipa.structure.Building;
import org.disipa.structure.Modes;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Spring;
import org.disipa.structure.Storey;
import org.disipa.units.Unit;

/**
 * This class makes the elastic model of the storeys that were read from tables, which may still lack their strengths.
 */
@Internal
public final class ImportedStoreys {
    /**
     * No storey has a mass in kg or a stiffness in N/m outside LEAST and MOST, and the eigenvalues could overflow
     * there.
     */
    private static final double LEAST = 1e-3;

    private static final double MOST = 1e15;

    private ImportedStoreys() {}

    /** Gives the first period in s, on a fixed base and without P-Δ. It is empty if no building has such numbers. */
    public static OptionalDouble period(StoreyData data) {
        List<Storey> storeys = data.storeys().stream()
                .map(storey -> new Storey(
                        si(storey, "height"),
                        si(storey, "mass") + si(storey, "weight") / Unit.G,
                        new Spring(stiffness(storey), 1, 0)))
                .toList();
        if (!storeys.stream()
                .allMatch(storey ->
                        inRange(storey.mass()) && inRange(storey.frame().stiffness()))) {
            return OptionalDouble.empty();
        }
        double period = Modes.firstOrder(Retrofit.of(new Building(storeys, false, List.of(1, 1))))
                .get(0)
                .period();
        return Double.isFinite(period) ? OptionalDouble.of(period) : OptionalDouble.empty();
    }

    /** A storey with a backbone has the slope of its first leg. */
    private static double stiffness(StoreyData.Entry storey) {
        return storey.backbone().stream()
                .findFirst()
                .map(first -> first.shear().si() / (first.drift() * si(storey, "height")))
                .orElse(si(storey, "stiffness"));
    }

    /** Gives a storey's value in SI, or zero if it has none. */
    private static double si(StoreyData.Entry storey, String key) {
        return storey.values()
                .getOrDefault(key, new StoreyData.Value(0, Unit.ONE))
                .si();
    }

    private static boolean inRange(double value) {
        return value >= LEAST && value <= MOST;
    }
}
