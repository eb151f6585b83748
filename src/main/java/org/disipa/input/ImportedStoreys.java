package org.disipa.input;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.disipa.Internal;
import org.disipa.formats.PlanData;
import org.disipa.formats.StoreyData;
import org.disipa.structure.Building;
import org.disipa.structure.Line;
import org.disipa.structure.Mode;
import org.disipa.structure.Modes;
import org.disipa.structure.Plan;
import org.disipa.structure.PlanMode;
import org.disipa.structure.PlanModes;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Spring;
import org.disipa.structure.Storey;
import org.disipa.text.Refusal;
import org.disipa.units.Series;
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

    /**
     * Gives the periods in s, longest first, on a fixed base and without P-Δ. There are none if no building has such
     * numbers.
     */
    public static Series periods(StoreyData data) {
        List<Storey> storeys = data.storeys().stream()
                .map(storey -> new Storey(
                        si(storey, "height"),
                        si(storey, "mass") + si(storey, "weight") / Unit.G,
                        elastic(stiffness(storey))))
                .toList();
        Building plane = new Building(storeys, false, List.of(1, 1));
        Building building = data.plan().map(plan -> withPlan(plane, plan, data)).orElse(plane);
        if (!building.storeys().stream()
                .allMatch(storey ->
                        inRange(storey.mass()) && inRange(storey.frame().stiffness()))) {
            return Series.of();
        }
        try {
            Series periods = data.plan().isPresent()
                    ? Series.of(PlanModes.of(Retrofit.of(building)), PlanMode::period)
                    : Series.of(Modes.firstOrder(Retrofit.of(building)), Mode::period);
            return Double.isFinite(periods.get(0)) ? periods : Series.of();
        } catch (Refusal unstable) {
            // The reader of the written project says what is wrong, and where.
            return Series.of();
        }
    }

    private static Building withPlan(Building building, PlanData plan, StoreyData data) {
        List<Plan.Floor> floors = IntStream.range(0, building.size())
                .mapToObj(i -> new Plan.Floor(
                        plan.centres().get(i).x().si(),
                        plan.centres().get(i).y().si(),
                        si(data.storeys().get(i), "rotational_inertia")))
                .toList();
        return building.withPlan(Optional.of(
                        new Plan(plan.sides().x().si(), plan.sides().y().si(), 0, floors)))
                .withLines(plan.lines().stream().map(ImportedStoreys::line).toList());
    }

    private static Line line(PlanData.Line line) {
        List<Spring> springs = line.stiffnesses().stream()
                .map(stiffness -> stiffness.map(value -> elastic(value.si())).orElse(Spring.NONE))
                .toList();
        return new Line(
                line.name(),
                1,
                springs,
                Optional.empty(),
                Optional.of(new Plan.Position(line.along(), line.at().si())));
    }

    private static Spring elastic(double stiffness) {
        return new Spring(stiffness, 1, 0);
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
