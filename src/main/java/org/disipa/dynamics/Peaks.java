package org.disipa.dynamics;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.disipa.Internal;
import org.disipa.structure.Plan;
import org.disipa.structure.Retrofit;
import org.disipa.units.Series;

/**
 * The largest roof displacement, in m, and the largest storey drifts of one history. All are infinite unless the
 * building still stands.
 *
 * @param details present when they were asked for and the building still stands
 * @param members the peaks of the frames' members, frame after frame, present on the same conditions
 * @param placeDrifts the largest drift of each storey of each line, by place
 * @param twist present for a building with a plan that still stands
 * @param failedStorey the storey that collapsed, counted from 0, where that is known
 */
public record Peaks(
        double roof,
        Series storeyDrifts,
        Optional<Details> details,
        Ending ending,
        Optional<MemberForces> members,
        @Internal Series placeDrifts,
        @Internal Optional<Twist> twist,
        @Internal OptionalInt failedStorey) {
    @Internal
    public Peaks {}

    /** Makes the peaks of a building with one line. */
    public Peaks(
            double roof,
            Series storeyDrifts,
            Optional<Details> details,
            Ending ending,
            Optional<MemberForces> members) {
        this(roof, storeyDrifts, details, ending, members, storeyDrifts, Optional.empty(), OptionalInt.empty());
    }

    /** Makes the peaks of a model without members. An infinite roof displacement means a collapse. */
    public Peaks(double roof, Series storeyDrifts, Optional<Details> details) {
        this(
                roof,
                storeyDrifts,
                details,
                Double.isInfinite(roof) ? Ending.COLLAPSED : Ending.STANDING,
                Optional.empty());
    }

    /**
     * The responses that a device schedule needs besides the drifts, storey by storey.
     *
     * @param residualDrifts the drift that is left at the end once the storey has unloaded elastically
     * @param floorAccelerations the largest total acceleration of the floor above, in m/s²
     * @param plasticTravel the sum of all the devices' plastic movements, in m and by place
     * @param deviceForces the peak lateral force of the devices on one of each place's equal lines, in N
     * @param damperEnergies the energy that the viscous dampers there have dissipated, in J
     */
    public record Details(
            Series residualDrifts,
            Series floorAccelerations,
            Series plasticTravel,
            @Internal Series deviceForces,
            @Internal Series damperEnergies) {
        @Internal
        public Details {}

        /** Makes the details without the devices' forces and energies. */
        public Details(Series residualDrifts, Series floorAccelerations, Series plasticTravel) {
            this(residualDrifts, floorAccelerations, plasticTravel, Series.of(), Series.of());
        }
    }

    /**
     * The peaks that only a plan has. Its storey drifts are the largest over all lines and edges, and its roof
     * displacement is the larger of these two.
     *
     * @param roofs the displacement of the roof's centre of mass along x and along y, in m
     * @param roofRotation in radians
     * @param edgeDrifts the storey drifts of each edge, in the order of {@link Plan#edges}
     */
    @Internal
    public record Twist(Series roofs, double roofRotation, List<Series> edgeDrifts) {}

    @Internal
    public static Peaks failed(Retrofit retrofit, Ending ending, OptionalInt storey) {
        Series drifts = Series.generate(retrofit.building().size(), i -> Double.POSITIVE_INFINITY);
        return new Peaks(
                Double.POSITIVE_INFINITY,
                drifts,
                Optional.empty(),
                ending,
                Optional.empty(),
                retrofit.placement().spread(drifts),
                Optional.empty(),
                storey);
    }

    /** Gives one response of a plan, or infinity after a collapse. */
    @Internal
    public double ofPlan(ToDoubleFunction<Twist> response) {
        return collapsed() ? Double.POSITIVE_INFINITY : response.applyAsDouble(twist.orElseThrow());
    }

    public double largestDrift() {
        return storeyDrifts.max();
    }

    public boolean collapsed() {
        return Double.isInfinite(roof);
    }

    /** Gives one response from the details, or infinity after a collapse. */
    public double detail(ToDoubleFunction<Details> response) {
        return collapsed() ? Double.POSITIVE_INFINITY : response.applyAsDouble(details.orElseThrow());
    }

    /** Gives one response of the members, or infinity after a collapse. */
    public double member(ToDoubleFunction<MemberForces> response) {
        return collapsed() ? Double.POSITIVE_INFINITY : response.applyAsDouble(members.orElseThrow());
    }

    /** Gives the part of each place's drift that deforms its devices and their brace. */
    public Series deviceDrifts() {
        return members.map(MemberForces::deviceDrifts).orElse(placeDrifts);
    }
}
