package org.disipa.design.sizing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import org.disipa.Internal;
import org.disipa.design.Criteria;
import org.disipa.design.LimitState;
import org.disipa.structure.Bound;
import org.disipa.structure.Building;
import org.disipa.structure.Mode;
import org.disipa.structure.Storey;
import org.disipa.structure.ViscousDamper;
import org.disipa.units.Series;

/**
 * The damping that viscous dampers must add to the bare building's first mode, as the first guess of their sizing. It takes
 * the elastic drifts at each limit state's rate for the real ones, and lets a drift fall as the square root of the damping.
 *
 * @param state the limit state that asks for the most
 * @param ratio the added share of critical damping
 * @param amplitude the roof's displacement when the first mode reaches that state's tolerable drift, in m
 */
@Internal
public record AddedDamping(LimitState state, double ratio, double amplitude, Mode first) {
    /** More than this is seldom built, and past it the first mode no longer tells where the dampers go. */
    private static final double MOST = 0.3;

    /** The function gives the largest elastic drift of the bare building at a limit state's rate and damping. */
    public static AddedDamping of(
            Building building, Mode first, Criteria criteria, ToDoubleFunction<LimitState> elasticDrift) {
        return Arrays.stream(LimitState.values())
                .map(state -> {
                    Criteria.Target target = criteria.target(state);
                    double excess = elasticDrift.applyAsDouble(state) / target.drift();
                    return new AddedDamping(
                            state,
                            Math.min(MOST, Math.max(0, target.damping() * (excess * excess - 1))),
                            target.drift() / building.drifts(first.netShape()).max(),
                            first);
                })
                .max(Comparator.comparingDouble(AddedDamping::ratio))
                .orElseThrow();
    }

    /**
     * Gives the dampers of a place that take this share of its storey's part. A cycle must dissipate 4π·ξ times the mode's
     * energy, ω²·A²·Σmφ²/2, and each storey's part of that is its part of the strain energy.
     */
    public double dampers(Building building, int storey, ViscousDamper damper, double share) {
        Series shape = first.shape();
        double squared = first.frequency() * first.frequency();
        double shear = squared
                * amplitude
                * building.each(Storey::mass).dot(shape)
                * building.shearShares(first).get(storey);
        double displacement =
                Math.abs(amplitude * first.netShape().differences().get(storey));
        return 2
                * Math.PI
                * ratio
                * shear
                * displacement
                * share
                / damper.dashpot(Bound.NOMINAL).cycleEnergy(displacement, first.frequency());
    }
}
