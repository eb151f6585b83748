package org.disipa.design;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.disipa.Internal;
import org.disipa.structure.Bound;
import org.disipa.structure.Retrofit;
import org.disipa.units.Series;

/**
 * This class holds the bounds on the devices' properties, and the bays that carry the devices. Its forces go by place,
 * and are those on one of a line's equal copies.
 *
 * @param bounds the nominal properties first, then any lower and upper ones
 * @param bays how many braced bays share a storey's devices
 * @param byLine what each named line with devices has of its own
 */
public record Hardware(
        List<Bound> bounds,
        OptionalDouble bayWidth,
        int bays,
        @Internal Map<String, Hardware> byLine) {
    @Internal
    public Hardware {}

    /** Makes the hardware of one line. */
    public Hardware(List<Bound> bounds, OptionalDouble bayWidth, int bays) {
        this(bounds, bayWidth, bays, Map.of());
    }

    @Internal
    public Hardware on(String line) {
        return byLine.getOrDefault(line, new Hardware(bounds, bayWidth, bays));
    }

    /** Gives what each line with devices has, by name. A building that names no lines has one, with an empty name. */
    @Internal
    public Map<String, Hardware> lines() {
        return byLine.isEmpty() ? Map.of("", this) : byLine;
    }

    /** Gives the bound with the greatest strength, which capacity design uses. */
    public Bound strongest() {
        return bounds.stream().max(Comparator.comparingDouble(Bound::strength)).orElseThrow();
    }

    /** Gives the force that each place's devices can deliver to braces and connections, in N. */
    @Internal
    public Series capacityForces(Retrofit retrofit) {
        return Series.generate(
                retrofit.placement().size(),
                i -> retrofit.count(i) == 0
                        ? 0
                        : retrofit.count(i)
                                * retrofit.device(i)
                                        .capacityForce(at(retrofit, i).strongest()));
    }

    /** Gives the moment at the foot of each place when every device above it on its line delivers its capacity force, in N·m. */
    Series overturning(Retrofit retrofit) {
        Series forces = capacityForces(retrofit);
        return Series.of(
                Series.generate(forces.size(), i -> forces.get(i) * retrofit.height(i))
                        .batches(retrofit.building().size())
                        .stream()
                        .flatMapToDouble(line -> line.sumsFromTop().stream()));
    }

    /** Gives the axial force in a column of the fullest braced bay, in N. It is NaN on a line without the bay's width, and empty if all are. */
    @Internal
    public Optional<Series> columnForces(Retrofit retrofit) {
        Series moments = overturning(fullestBays(retrofit));
        return Optional.of(Series.generate(
                        moments.size(),
                        i -> moments.get(i) * (1 / at(retrofit, i).bayWidth.orElse(Double.NaN))))
                .filter(forces -> !forces.stream().allMatch(Double::isNaN));
    }

    /** Gives the layout of each line's fullest braced bay. */
    @Internal
    public Retrofit fullestBays(Retrofit retrofit) {
        return retrofit.with(retrofit.placement()
                .withCounts(i -> (retrofit.count(i) + at(retrofit, i).bays - 1) / at(retrofit, i).bays));
    }

    private Hardware at(Retrofit retrofit, int place) {
        return on(retrofit.placement().places().get(place).line());
    }
}
