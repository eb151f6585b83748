package org.disipa.design.analysis;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.disipa.design.MemberKind;
import org.disipa.design.Named;
import org.disipa.dynamics.Peaks;
import org.disipa.structure.Device;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Spring;
import org.disipa.units.Series;

/** These are the capacities of the devices and the members that a history can use up. */
enum Capacity {
    DEVICE_DUCTILITY(Named.ULTIMATE_DEVICE_DUCTILITY, Named.DEVICE_DUCTILITY_CAPACITY),
    CUMULATIVE_DUCTILITY(Named.DEVICE_CUMULATIVE_DUCTILITY, Named.DEVICE_CUMULATIVE_CAPACITY),
    COLUMN_COMPRESSION(Named.COLUMN_COMPRESSION, Named.COLUMN_COMPRESSION_CAPACITY),
    COLUMN_TENSION(Named.COLUMN_TENSION, Named.COLUMN_TENSION_CAPACITY),
    HINGE_ROTATION(Named.HINGE_ROTATION, Named.HINGE_ROTATION_CAPACITY),
    BRACE_FORCE(Named.BRACE_FORCE, Named.BRACE_CAPACITY);

    final Named demand;
    final Named limit;

    Capacity(Named demand, Named limit) {
        this.demand = demand;
        this.limit = limit;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Tells whether the project states this capacity for any device or member, whatever the layout. */
    boolean isStatedIn(Retrofit retrofit) {
        return switch (this) {
            case DEVICE_DUCTILITY -> !retrofit.kinds().isEmpty();
            case CUMULATIVE_DUCTILITY ->
                retrofit.kinds().stream()
                        .anyMatch(device ->
                                device.cumulativeCapacity(device.spring()).isPresent());
            case COLUMN_COMPRESSION -> Members.of(retrofit).haveStated(MemberKind.COMPRESSION);
            case COLUMN_TENSION -> Members.of(retrofit).haveStated(MemberKind.TENSION);
            case HINGE_ROTATION -> Members.of(retrofit).haveStated(MemberKind.ROTATION);
            case BRACE_FORCE -> Members.of(retrofit).haveStated(MemberKind.BRACE);
        };
    }

    /**
     * Gives the largest share of any stated capacity that one history uses, in each place. It is infinite after a
     * collapse. The history must be detailed if the building is a frame or a cumulative capacity is stated.
     */
    static Function<Peaks, Series> shares(Retrofit retrofit) {
        Series ductilities = ofDevices(retrofit, (device, unit) -> device.ductilityCapacity(unit));
        Series travels = ofDevices(
                retrofit,
                (device, unit) ->
                        device.cumulativeCapacity(unit).orElse(Double.POSITIVE_INFINITY) * unit.yieldDisplacement());
        Map<MemberKind, Series> members = new EnumMap<>(MemberKind.class);
        Members stated = Members.of(retrofit);
        stated.kinds()
                .forEach(kind -> members.put(
                        kind, Series.of(stated.capacities(kind), each -> each.orElse(Double.POSITIVE_INFINITY))));
        Map<MemberKind, List<Integer>> places =
                stated.kinds().stream().collect(Collectors.toMap(kind -> kind, stated::places));
        return peaks -> {
            if (peaks.collapsed()) {
                return peaks.placeDrifts();
            }
            double[] shares = over(retrofit.deviceDuctilities(peaks.deviceDrifts()), ductilities)
                    .toArray();
            BiConsumer<Series, IntUnaryOperator> raise = (ratios, place) -> IntStream.range(0, ratios.size())
                    .forEach(i -> shares[place.applyAsInt(i)] = Math.max(shares[place.applyAsInt(i)], ratios.get(i)));
            if (Double.isFinite(travels.min())) {
                raise.accept(over(peaks.details().orElseThrow().plasticTravel(), travels), place -> place);
            }
            members.forEach((kind, limits) -> raise.accept(
                    over(kind.of(peaks.members().orElseThrow()), limits),
                    Objects.requireNonNull(places.get(kind))::get));
            return Series.of(shares);
        };
    }

    private static Series ofDevices(Retrofit retrofit, ToDoubleBiFunction<Device, Spring> limit) {
        return Series.generate(
                retrofit.placement().size(),
                i -> retrofit.count(i) == 0
                        ? Double.POSITIVE_INFINITY
                        : limit.applyAsDouble(retrofit.device(i), retrofit.unit(i)));
    }

    private static Series over(Series demands, Series limits) {
        return Series.generate(demands.size(), i -> demands.get(i) / limits.get(i));
    }
}
