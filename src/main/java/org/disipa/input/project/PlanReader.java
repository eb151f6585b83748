package org.disipa.input.project;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.disipa.input.yaml.Field;
import org.disipa.input.yaml.Range;
import org.disipa.structure.Axis;
import org.disipa.structure.Plan;
import org.disipa.structure.Storey;
import org.disipa.text.Figures;
import org.disipa.text.Message;
import org.disipa.units.Dimension;
import org.disipa.units.UnitSystem;

/** This class reads {@code building.plan}, the floors' centres and inertias, and where each line stands. */
record PlanReader(Field building, Optional<UnitSystem> units) {
    static final List<String> STOREY_KEYS = List.of("centre", "rotational_inertia");
    private static final Range SIDE = Range.between(1, 1000, " m");

    /** A floor's radius of gyration is at least this share of the rectangle's, or its inertia is in the wrong unit. */
    private static final double LEAST_GYRATION = 0.1;

    Plan read(List<Field> items, List<Storey> storeys) {
        Field plan = building.get("plan").section("x", "y", "accidental_eccentricity");
        building.get("soil").stated().ifPresent(soil -> soil.fault("fault.plan.soil"));
        if (!building.get("lines").present()) {
            building.get("lines").missing(Message.of("fault.plan.needs-lines"));
        }
        double x = plan.get("x").quantity(Dimension.LENGTH, SIDE, units);
        double y = plan.get("y").quantity(Dimension.LENGTH, SIDE, units);
        return new Plan(
                x,
                y,
                plan.get("accidental_eccentricity").or("0.05").number(Range.between(0, 0.25, "")),
                IntStream.range(0, items.size())
                        .mapToObj(i -> floor(items.get(i), storeys.get(i).mass(), x, y))
                        .toList());
    }

    Plan.Position position(Field line, Plan plan) {
        Optional<Axis> along =
                line.get("along").choice(List.of("x", "y")).map(key -> Axis.valueOf(key.toUpperCase(Locale.ROOT)));
        return new Plan.Position(
                along.orElse(Axis.X),
                coordinate(
                        line.get("at"),
                        along.map(axis -> plan.side(axis.other())).orElse(Double.NaN)));
    }

    /** A storey needs a line along each axis, and two parallel ones apart, or its floor could slide or turn freely. */
    void requireHeld(int storey, List<Plan.Position> present) {
        Field lines = building.get("lines");
        for (Axis axis : Axis.values()) {
            if (present.stream().noneMatch(each -> each.along() == axis)) {
                lines.fault("fault.plan.direction", storey + 1, axis.key());
                return;
            }
        }
        if (present.stream().distinct().count() == 2) {
            lines.fault("fault.plan.twist", storey + 1);
        }
    }

    private Plan.Floor floor(Field storey, double mass, double x, double y) {
        List<Field> centre =
                storey.get("centre").present() ? storey.get("centre").items(2) : List.of();
        if (centre.size() == 1) {
            storey.get("centre").fault("fault.plan.centre");
        }
        double uniform = mass * (x * x + y * y) / 12;
        Field stated = storey.get("rotational_inertia");
        double inertia = stated.optionalQuantity(Dimension.ROTATIONAL_INERTIA, Range.POSITIVE, units)
                .orElse(uniform);
        // With all its mass in the corners, a floor has three times the inertia of a uniform one.
        if (inertia > 3 * uniform || inertia < LEAST_GYRATION * LEAST_GYRATION * uniform) {
            stated.fault("fault.plan.inertia", Figures.of(inertia / uniform, 3));
        }
        return centre.size() == 2
                ? new Plan.Floor(coordinate(centre.get(0), x), coordinate(centre.get(1), y), inertia)
                : new Plan.Floor(x / 2, y / 2, inertia);
    }

    /** The margin lets a coordinate on the edge be written in another unit than the side. */
    private double coordinate(Field field, double side) {
        double at = field.quantity(Dimension.LENGTH, Range.between(-1e6, 1e6, " m"), units);
        if (at < 0 || at > side * (1 + 1e-9)) {
            field.fault("fault.plan.outside", at, side);
        }
        return at > side ? side : at;
    }
}
