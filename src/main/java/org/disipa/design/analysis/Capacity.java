package org.disipa.design.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.disipa.design.MemberKind;
import org.disipa.design.Named;
import org.disipa.dynamics.Peaks;
import org.disipa.structure.Device;
import org.disipa.structure.DeviceKind;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Spring;
import org.disipa.structure.ViscousDamper;
import org.disipa.units.Series;

/** These are the capacities of the devices and the members that a history can use up. */
enum Capacity {
    DEVICE_DUCTILITY(Named.ULTIMATE_DEVICE_DUCTILITY, Named.DEVICE_DUCTILITY_CAPACITY),
    CUMULATIVE_DUCTILITY(Named.DEVICE_CUMULATIVE_DUCTILITY, Named.DEVICE_CUMULATIVE_CAPACITY),
    DAMPER_STROKE(Named.DEVICE_STROKE, Named.DEVICE_ALLOWED_STROKE),
    DAMPER_FORCE(Named.DEVICE_FORCE, Named.DEVICE_ALLOWED_FORCE),
    COLUMN_COMPRESSION(Named.COLUMN_COMPRESSION, Named.COLUMN_COMPRESSION_CAPACITY),
    COLUMN_TENSION(Named.COLUMN_TENSION, Named.COLUMN_TENSION_CAPACITY),
    HINGE_ROTATION(Named.HINGE_ROTATION, Named.HINGE_ROTATION_CAPACITY),
    BRACE_FORCE(Named.BRACE_FORCE, Named.BRACE_CAPACITY),
    COLUMN_SHEAR(Named.COLUMN_SHEAR, Named.COLUMN_SHEAR_CAPACITY),
    BEAM_SHEAR(Named.BEAM_SHEAR, Named.BEAM_SHEAR_CAPACITY),
    COLUMN_MOMENT_COMPRESSED(Named.BENDING_COMPRESSION, Named.BENDING_COMPRESSION_CAPACITY),
    COLUMN_MOMENT_RELIEVED(Named.COLUMN_RELIEF, Named.COLUMN_RELIEF_CAPACITY);

    final Named demand;
    final Named limit;

    Capacity(Named demand, Named limit) {
        this.demand = demand;
        this.limit = limit;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Tells whether the project states or implies this capacity for any device or member, whatever the layout. */
    boolean isStatedIn(Retrofit retrofit) {
        return switch (this) {
            case DEVICE_DUCTILITY -> retrofit.kinds().stream().anyMatch(device -> device.kind() != DeviceKind.VISCOUS);
            case DAMPER_STROKE, DAMPER_FORCE -> retrofit.offersViscous();
            case CUMULATIVE_DUCTILITY ->
                retrofit.kinds().stream()
                        .anyMatch(device ->
                                device.cumulativeCapacity(device.spring()).isPresent());
            default ->
                Arrays.stream(MemberKind.values())
                        .anyMatch(kind ->
                                kind.demand == demand && Members.of(retrofit).haveCapacity(kind));
        };
    }

    /**
     * Gives the largest share of any capacity that one history uses, in each place. It is infinite after a
     * collapse. The history must be detailed if the building has a frame or viscous dampers, or if a cumulative capacity is stated.
     */
    static Function<Peaks, Series> shares(Retrofit retrofit) {
        Series ductilities = ofDevices(retrofit, (device, unit) -> device.ductilityCapacity(unit));
        Series travels = ofDevices(
                retrofit,
                (device, unit) ->
                        device.cumulativeCapacity(unit).orElse(Double.POSITIVE_INFINITY) * unit.yieldDisplacement());
        Members members = Members.of(retrofit);
        Map<MemberKind, List<FrameMember>> checked = new EnumMap<>(MemberKind.class);
        members.kinds().stream().filter(members::haveCapacity).forEach(kind -> checked.put(kind, members.of(kind)));
        Function<Peaks, Series> used = peaks -> {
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
            retrofit.damped().forEach(place -> {
                ViscousDamper damper = retrofit.viscous(place).orElseThrow();
                shares[place] = Math.max(
                        retrofit.stroke(place, peaks.deviceDrifts().get(place))
                                / damper.stroke().allowed(),
                        DamperDemands.force(retrofit, place, peaks)
                                / damper.axialForce().allowed());
            });
            // A member without a capacity has no share.
            checked.forEach((kind, all) -> raise.accept(
                    kind.utilisations(peaks.members().orElseThrow(), all).map(share -> Double.isNaN(share) ? 0 : share),
                    i -> members.place(all.get(i))));
            return Series.of(shares);
        };
        // A history is asked for once for each place, and derived capacities are slow to find.
        Map<Peaks, Series> known = Collections.synchronizedMap(new IdentityHashMap<>());
        return peaks -> known.computeIfAbsent(peaks, used);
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
