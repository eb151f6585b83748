package org.disipa.input.project;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.disipa.design.Catalogue;
import org.disipa.design.Hardware;
import org.disipa.input.yaml.Field;
import org.disipa.input.yaml.Range;
import org.disipa.structure.BoucWen;
import org.disipa.structure.Bound;
import org.disipa.structure.Building;
import org.disipa.structure.Device;
import org.disipa.structure.Line;
import org.disipa.structure.PlaneFrame;
import org.disipa.text.Message;
import org.disipa.units.Dimension;
import org.disipa.units.Series;
import org.disipa.units.UnitSystem;

/** This class reads the devices of one line, and the limits on their numbers. Its lists have one entry for each storey of the building. */
record LineRetrofitReader(RetrofitKeys keys, Building building, Line line, Optional<UnitSystem> units) {
    private static final int MOST_DEVICES = 10_000;

    /** The devices that a line can take, what carries them, and the line with its frame braced. */
    record Offer(Line line, List<Optional<Device>> devices, Series braces, Optional<BoucWen> law) {}

    /** The least and the most devices of each storey. */
    record Limits(List<Integer> least, List<Integer> most) {}

    /** A catalogue's first device is a placeholder until one is chosen. A null in a list of devices closes its storey to the catalogue too. */
    Offer offer(Optional<Catalogue> catalogue) {
        Field listed = keys.get("device");
        Function<Field, Optional<Device>> read = item -> listed.isList() && item.isNull()
                ? Optional.empty()
                : catalogue
                        .map(known -> known.items().stream()
                                .map(Catalogue.Item::device)
                                .findFirst())
                        .orElseGet(() -> new DeviceReader(units).device(item));
        List<Optional<Device>> stated = eachStorey(listed, read, Optional.empty());
        List<Optional<Device>> devices = IntStream.range(0, stated.size())
                .mapToObj(i -> stated.get(i).filter(any -> i < line.reach()))
                .toList();
        Field brace = keys.get("brace");
        List<Field> braces = eachStorey(brace, each -> each, brace.get(""));
        return new Offer(
                line.with(bracing().braced(braces)),
                devices,
                Series.generate(devices.size(), i -> bracing().stiffness(braces.get(i), i, devices.get(i))),
                keys.get("hysteresis").stated().flatMap(LawReader::shape));
    }

    /** Gives the field of each storey's count in the stated layout. The list is shorter than the building only after a fault. */
    List<Field> layout() {
        return perStorey(keys.get("layout"));
    }

    /** Reads the cost of one device in each storey, which is zero where there is none. */
    Series unitCosts() {
        return Series.of(eachStorey(keys.get("device"), LineRetrofitReader::cost, 0.0), cost -> cost);
    }

    /** A device that is not a section has a fault of its own, or is a null that closes its storey. */
    static double cost(Field device) {
        Field cost = device.get("cost");
        if (device.isSection() && !cost.present()) {
            cost.missing(Message.of("fault.schemes.cost"));
        }
        return cost.optionalNumber(Range.POSITIVE).orElse(0);
    }

    static int count(Field field) {
        return field.integer(0, MOST_DEVICES);
    }

    /** A check has no default maximum, since it sizes nothing. */
    Limits limits(List<Optional<Device>> devices, boolean sizing) {
        Field maximum = sizing ? keys.get("max_per_storey").or("40") : keys.get("max_per_storey");
        List<Integer> most = new ArrayList<>(counts(maximum, MOST_DEVICES));
        List<Integer> least = new ArrayList<>(counts(keys.get("min_per_storey"), 0));
        Field excluded = keys.get("excluded_storeys");
        Set<Integer> closed = excluded.present()
                ? excluded.oneOrMore(BuildingReader.MOST_STOREYS).stream()
                        .map(storey ->
                                storey.integer(1, building.size() == 0 ? BuildingReader.MOST_STOREYS : building.size())
                                        - 1)
                        .collect(Collectors.toSet())
                : Set.of();
        for (int i = 0; i < devices.size(); i++) {
            if (closed.contains(i) || devices.get(i).isEmpty()) {
                most.set(i, 0);
            }
            // One minimum for all storeys means all those that can take devices.
            if (most.get(i) == 0 && !keys.get("min_per_storey").isList()) {
                least.set(i, 0);
            }
        }
        return new Limits(List.copyOf(least), List.copyOf(most));
    }

    void requireFit(int storey, Optional<Device> device, Optional<Catalogue> catalogue) {
        catalogue
                .map(known -> known.items().stream().map(Catalogue.Item::device))
                .orElseGet(device::stream)
                .forEach(each ->
                        bracing().requireFit(keys.get(catalogue.isPresent() ? "catalogue" : "device"), storey, each));
    }

    /** A frame's devices are in its braced bay, so the frame must be the one that {@link #offer} gave. */
    Hardware hardware(Optional<PlaneFrame> braced) {
        Field stated = keys.get("bounds").optionalSection("lower", "upper");
        List<Bound> bounds = stated.present()
                ? List.of(
                        Bound.NOMINAL,
                        bound(stated.get("lower"), Bound.Kind.LOWER, Range.between(0.2, 1, "")),
                        bound(stated.get("upper"), Bound.Kind.UPPER, Range.between(1, 5, "")))
                : List.of(Bound.NOMINAL);
        if (braced.filter(frame -> frame.bays().size() > 0).isPresent()) {
            return new Hardware(bounds, OptionalDouble.of(braced.get().bracedWidth()), 1);
        }
        Field width = keys.get("bay_width");
        return new Hardware(
                bounds,
                width.optionalQuantity(Dimension.LENGTH, Range.between(0.5, 50, " m"), units),
                width.present() ? keys.get("braced_bays").or("1").integer(1, 100) : 1);
    }

    private BracingReader bracing() {
        return new BracingReader(keys, building, line.frame(), units);
    }

    private static Bound bound(Field bound, Bound.Kind kind, Range range) {
        bound.section("stiffness", "strength");
        return new Bound(
                kind,
                bound.get("stiffness").or("1").number(range),
                bound.get("strength").number(range));
    }

    private List<Integer> counts(Field field, int otherwise) {
        return field.present()
                ? eachStorey(field, LineRetrofitReader::count, otherwise)
                : Collections.nCopies(building.size(), otherwise);
    }

    /** Reads one value for all storeys, or a list with one for each. A list of the wrong length has its own fault, and is filled up. */
    private <T> List<T> eachStorey(Field field, Function<Field, T> read, T filler) {
        if (!field.isList()) {
            return Collections.nCopies(building.size(), read.apply(field));
        }
        List<T> values = perStorey(field).stream().map(read).toList();
        return IntStream.range(0, building.size())
                .mapToObj(i -> i < values.size() ? values.get(i) : filler)
                .toList();
    }

    private List<Field> perStorey(Field list) {
        List<Field> items = list.items(BuildingReader.MOST_STOREYS);
        if (!items.isEmpty() && building.size() > 0 && items.size() != building.size()) {
            list.fault("fault.retrofit.per-storey", items.size(), building.size());
        }
        return items;
    }
}
