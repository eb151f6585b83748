package org.disipa.input.project;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.disipa.input.yaml.Field;
import org.disipa.input.yaml.Range;
import org.disipa.input.yaml.Ranges;
import org.disipa.structure.Device;
import org.disipa.structure.ViscousDamper;
import org.disipa.units.Dimension;
import org.disipa.units.Series;
import org.disipa.units.UnitSystem;

/** This class reads a viscous damper, or in a catalogue a family of them. */
record ViscousReader(Field device, Optional<UnitSystem> units) {
    private static final int MOST_VALUES = 40;
    private static final Range FORCE = Range.between(100, 1e9, " N");
    private static final Range FACTOR = Range.between(1, 5, "");

    /** In a catalogue the force and the exponent may each be a list or a range, and every combination is a damper. */
    List<Device> read(boolean catalogued) {
        Series forces = values("force", field -> field.quantity(Dimension.FORCE, FORCE, units), catalogued);
        Series exponents = values("exponent", field -> field.number(Range.between(0.15, 1, "")), catalogued);
        double velocity = device.get("velocity").quantity(Dimension.VELOCITY, Range.between(0.01, 5, " m/s"), units);
        double stiffness = device.get("stiffness")
                .optionalQuantity(Dimension.STIFFNESS, Range.between(1e4, 1e13, " N/m"), units)
                .orElse(Double.POSITIVE_INFINITY);
        double angle = Math.toRadians(device.get("angle_degrees")
                .optionalNumber(Range.between(0, 80, ""))
                .orElse(0));
        ViscousDamper.Limit stroke = new ViscousDamper.Limit(
                device.get("stroke_capacity").quantity(Dimension.LENGTH, Range.between(0.001, 2, " m"), units),
                device.get("stroke_factor").optionalNumber(FACTOR));
        OptionalDouble forceFactor = device.get("force_factor").optionalNumber(FACTOR);
        Series capacities =
                values("force_capacity", field -> field.quantity(Dimension.FORCE, FORCE, units), catalogued);
        if (capacities.size() > 1 && capacities.size() != forces.size()) {
            device.get("force_capacity").fault("fault.device.capacities", capacities.size(), forces.size());
        }
        return IntStream.range(0, capacities.size() == 1 ? forces.size() : Math.min(forces.size(), capacities.size()))
                .boxed()
                .flatMap(i -> exponents.stream()
                        .<Device>mapToObj(exponent -> new ViscousDamper(
                                forces.get(i),
                                velocity,
                                exponent,
                                stiffness,
                                angle,
                                stroke,
                                new ViscousDamper.Limit(
                                        capacities.get(Math.min(i, capacities.size() - 1)), forceFactor))))
                .toList();
    }

    private Series values(String key, ToDoubleFunction<Field> value, boolean catalogued) {
        Dimension dimension = key.equals("exponent") ? Dimension.NONE : Dimension.FORCE;
        return catalogued
                ? Ranges.read(
                        device.get(key), value, step -> step.quantity(dimension, Range.POSITIVE, units), MOST_VALUES)
                : Series.of(value.applyAsDouble(device.get(key)));
    }
}
