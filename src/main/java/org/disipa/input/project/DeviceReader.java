package org.disipa.input.project;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.disipa.design.Catalogue;
import org.disipa.input.yaml.Field;
import org.disipa.input.yaml.Range;
import org.disipa.input.yaml.Ranges;
import org.disipa.structure.Device;
import org.disipa.structure.DeviceKind;
import org.disipa.structure.Spring;
import org.disipa.units.Dimension;
import org.disipa.units.Interval;
import org.disipa.units.Series;
import org.disipa.units.UnitSystem;

/** This class reads a device, or a catalogue of them. */
record DeviceReader(Optional<UnitSystem> units) {
    static final int MOST_ITEMS = 2000;
    private static final List<String> TYPES =
            Stream.of(DeviceKind.values()).map(DeviceKind::key).toList();
    private static final String CAPACITIES = " ductility_capacity cumulative_ductility_capacity";
    private static final Range PLATE = Range.between(0.001, 5, " m");
    private static final Range MODULUS = Range.between(1e10, 1e12, " Pa");
    private static final Range FACTOR = Range.between(1, 5, "");

    /** Any metal's yield strain lies well inside this; outside it, E and fy are in different units. */
    private static final Interval YIELD_STRAIN = new Interval(1e-4, 0.02);

    Optional<Device> device(Field device) {
        device.get("cost").optionalNumber(Range.POSITIVE);
        return devices(device, false).stream().findFirst();
    }

    /** Either every entry has a cost, or none has and each one's steel can be weighed. */
    Catalogue catalogue(Field catalogue, int mostExamined) {
        List<Field> entries = catalogue.oneOrMore(MOST_ITEMS);
        boolean priced = entries.stream().anyMatch(entry -> entry.get("cost").present());
        List<Catalogue.Item> items = new ArrayList<>();
        for (Field entry : entries) {
            for (Device device : devices(entry, true)) {
                boolean weighed = !priced && device.steelMass().isPresent();
                items.add(new Catalogue.Item(
                        device,
                        weighed
                                ? device.steelMass().orElseThrow()
                                : entry.get("cost").number(Range.POSITIVE)));
            }
            if (items.size() > MOST_ITEMS) {
                catalogue.fault("fault.catalogue.too-large", MOST_ITEMS);
                break;
            }
        }
        return new Catalogue(items.stream().distinct().toList(), priced, mostExamined);
    }

    private List<Device> devices(Field device, boolean catalogued) {
        if (!device.isSection()) {
            device.section("type");
            return List.of();
        }
        Consumer<String> keys = own -> device.section(("type " + own + " cost").split(" ", -1));
        return device.get("type")
                .choice(TYPES)
                .<List<Device>>map(type -> switch (DeviceKind.valueOf(type.toUpperCase(Locale.ROOT))) {
                    case TADAS, ADAS -> {
                        keys.accept("thickness height width elastic_modulus yield_stress hardening" + CAPACITIES);
                        yield plates(device, Device.Plate.Shape.valueOf(type.toUpperCase(Locale.ROOT)), catalogued);
                    }
                    case BRB -> {
                        keys.accept(
                                "area length angle_degrees elastic_modulus yield_stress stiffness_factor omega beta ry hardening"
                                        + CAPACITIES);
                        yield List.of(restrainedBrace(device));
                    }
                    case FRICTION -> {
                        keys.accept("slip_force brace_stiffness stroke_capacity travel_capacity");
                        Spring spring = spring(device, "brace_stiffness", "slip_force", 0);
                        yield List.of(new Device.Friction(
                                spring.yieldForce(),
                                spring.stiffness(),
                                device.get("stroke_capacity")
                                        .quantity(Dimension.LENGTH, Range.between(0.001, 2, " m"), units),
                                device.get("travel_capacity")
                                        .optionalQuantity(Dimension.LENGTH, Range.between(0.001, 1000, " m"), units)));
                    }
                    case VISCOUS -> {
                        keys.accept(
                                "force velocity exponent stiffness angle_degrees stroke_capacity force_capacity stroke_factor force_factor");
                        yield new ViscousReader(device, units).read(catalogued);
                    }
                    case CUSTOM -> {
                        keys.accept("stiffness yield_force hardening" + CAPACITIES);
                        yield List.of(new Device.Custom(
                                spring(device, "stiffness", "yield_force", hardening(device)),
                                capacity(device),
                                cumulative(device)));
                    }
                })
                .orElse(List.of());
    }

    /** In a catalogue each dimension may be a list or a range, and every combination is a plate. */
    private List<Device> plates(Field device, Device.Plate.Shape shape, boolean catalogued) {
        ToDoubleFunction<Field> length = field -> field.quantity(Dimension.LENGTH, PLATE, units);
        Function<String, double[]> sizes = key -> (catalogued
                        ? Ranges.read(
                                device.get(key),
                                length,
                                step -> step.quantity(Dimension.LENGTH, Range.POSITIVE, units),
                                40)
                        : Series.of(length.applyAsDouble(device.get(key))))
                .toArray();
        double modulus = device.get("elastic_modulus").quantity(Dimension.STRESS, MODULUS, units);
        double stress = yieldStress(device, modulus);
        double hardening = hardening(device);
        double capacity = capacity(device);
        OptionalDouble cumulative = cumulative(device);
        double[] heights = sizes.apply("height");
        double[] widths = sizes.apply("width");
        List<Device> plates = new ArrayList<>();
        for (double thickness : sizes.apply("thickness")) {
            for (double height : heights) {
                if (thickness >= height) {
                    device.get("thickness").fault("fault.device.too-thick");
                }
                Arrays.stream(widths)
                        .forEach(width -> plates.add(new Device.Plate(
                                shape, thickness, height, width, modulus, stress, hardening, capacity, cumulative)));
            }
        }
        return plates;
    }

    private Device restrainedBrace(Field device) {
        double modulus = device.get("elastic_modulus").quantity(Dimension.STRESS, MODULUS, units);
        return new Device.RestrainedBrace(
                device.get("area").quantity(Dimension.AREA, Range.between(1e-5, 0.2, " m²"), units),
                device.get("length").quantity(Dimension.LENGTH, Range.between(0.5, 60, " m"), units),
                Math.toRadians(device.get("angle_degrees").number(Range.between(10, 80, ""))),
                modulus,
                yieldStress(device, modulus),
                new Device.RestrainedBrace.SupplierFactors(
                        device.get("stiffness_factor").number(Range.between(0.5, 5, "")),
                        device.get("omega").number(FACTOR),
                        device.get("beta").number(FACTOR),
                        device.get("ry").number(FACTOR)),
                hardening(device),
                capacity(device),
                cumulative(device));
    }

    private double yieldStress(Field device, double modulus) {
        double stress = device.get("yield_stress").quantity(Dimension.STRESS, Range.POSITIVE, units);
        if (stress / modulus < YIELD_STRAIN.low() || stress / modulus > YIELD_STRAIN.high()) {
            device.get("yield_stress").fault("fault.device.yield-strain", stress / modulus);
        }
        return stress;
    }

    private Spring spring(Field device, String stiffnessKey, String forceKey, double hardening) {
        double stiffness = device.get(stiffnessKey).quantity(Dimension.STIFFNESS, Range.POSITIVE, units);
        double displacement = device.get(forceKey).quantity(Dimension.FORCE, Range.POSITIVE, units) / stiffness;
        if (displacement > 0.5 || displacement < 1e-5) {
            device.get(forceKey).fault("fault.device.yield-displacement", displacement);
        }
        return new Spring(stiffness, displacement, hardening);
    }

    private static double hardening(Field device) {
        return device.get("hardening").or("0").number(Range.HARDENING);
    }

    private static OptionalDouble cumulative(Field device) {
        return device.get("cumulative_ductility_capacity").optionalNumber(Range.between(1, 100_000, ""));
    }

    private static double capacity(Field device) {
        return device.get("ductility_capacity").number(Range.between(1, 1000, ""));
    }
}
