package org.disipa.design;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.disipa.structure.Bound;
import org.disipa.structure.Retrofit;
import org.disipa.units.Series;

/**
 * What is known of the devices' scatter and of where they go.
 *
 * @param bounds the nominal properties first, then any lower and upper ones
 * @param bays how many braced bays share a storey's devices
 */
public record Hardware(List<Bound> bounds, OptionalDouble bayWidth, int bays) {
    /** The bound with the greatest strength, which capacity design uses. */
    public Bound strongest() {
        return bounds.stream().max(Comparator.comparingDouble(Bound::strength)).orElseThrow();
    }

    /** What all of each storey's devices can deliver to braces and connections. */
    Series capacityForces(Retrofit retrofit) {
        return Series.generate(
                retrofit.building().size(),
                i -> retrofit.layout().get(i) == 0
                        ? 0
                        : retrofit.layout().get(i) * retrofit.device(i).capacityForce(strongest()));
    }
}
