package org.disipa.input;

import java.util.List;
import java.util.Optional;
import org.disipa.structure.Device;
import org.disipa.structure.Spring;
import org.disipa.units.Dimension;
import org.disipa.units.Interval;
import org.disipa.units.UnitSystem;

/** Reads one device. */
record DeviceReader(Optional<UnitSystem> units) {
    private static final Range PLATE = Range.between(0.001, 5, " m");

    /** Any metal's yield strain lies well inside this; outside it, E and fy are in different units. */
    private static final Interval YIELD_STRAIN = new Interval(1e-4, 0.02);

    Optional<Device> read(Field device) {
        if (!device.isSection()) {
            device.section("type");
            return Optional.empty();
        }
        return device.get("type")
                .choice(List.of("tadas", "custom"))
                .map(type -> type.equals("tadas") ? tadas(device) : custom(device));
    }

    private Device tadas(Field device) {
        device.section(
                "type",
                "thickness",
                "height",
                "width",
                "elastic_modulus",
                "yield_stress",
                "hardening",
                "ductility_capacity");
        Device.Tadas plate = new Device.Tadas(
                device.get("thickness").quantity(Dimension.LENGTH, PLATE, units),
                device.get("height").quantity(Dimension.LENGTH, PLATE, units),
                device.get("width").quantity(Dimension.LENGTH, PLATE, units),
                device.get("elastic_modulus").quantity(Dimension.STRESS, Range.between(1e10, 1e12, " Pa"), units),
                device.get("yield_stress").quantity(Dimension.STRESS, Range.POSITIVE, units),
                hardening(device),
                capacity(device));
        double strain = plate.yieldStress() / plate.elasticModulus();
        if (strain < YIELD_STRAIN.low() || strain > YIELD_STRAIN.high()) {
            device.get("yield_stress").fault("fault.device.yield-strain", strain);
        }
        if (plate.thickness() >= plate.height()) {
            device.get("thickness").fault("fault.device.too-thick");
        }
        return plate;
    }

    private Device custom(Field device) {
        device.section("type", "stiffness", "yield_force", "hardening", "ductility_capacity");
        double stiffness = device.get("stiffness").quantity(Dimension.STIFFNESS, Range.POSITIVE, units);
        double yieldForce = device.get("yield_force").quantity(Dimension.FORCE, Range.POSITIVE, units);
        if (yieldForce / stiffness > 0.5) {
            device.get("yield_force").fault("fault.device.yield-displacement", yieldForce / stiffness);
        }
        return new Device.Custom(new Spring(stiffness, yieldForce / stiffness, hardening(device)), capacity(device));
    }

    private static double hardening(Field device) {
        return device.get("hardening").or("0").number(Range.HARDENING);
    }

    private static double capacity(Field device) {
        return device.get("ductility_capacity").number(Range.between(1, 1000, ""));
    }
}
