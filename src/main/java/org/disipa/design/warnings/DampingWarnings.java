package org.disipa.design.warnings;

import java.util.List;
import java.util.Optional;
import org.disipa.dynamics.kernel.Rayleigh;
import org.disipa.structure.Building;
import org.disipa.structure.Mode;
import org.disipa.structure.Modes;
import org.disipa.structure.Retrofit;
import org.disipa.structure.RigidFloors;
import org.disipa.structure.Spring;
import org.disipa.text.Figures;
import org.disipa.text.Message;
import org.disipa.units.Series;

/**
 * This class warns where Rayleigh damping gives much more than the stated ratio. Its dashpots are set by the initial
 * stiffness and stay as they are, so the ratio grows as the square root of that stiffness over the secant one.
 */
final class DampingWarnings {
    /** A loss of stiffness may multiply the effective viscous damping by this much. */
    private static final double MOST_GAIN = 2;

    /** The stated periods may give a first mode this many times the stated damping. */
    private static final double MOST_IN_A_FIRST_MODE = 1.2;

    private DampingWarnings() {}

    /** A plan has three first modes: along x, along y and in twist. */
    static Optional<Message> ofPeriods(Retrofit retrofit) {
        Building building = retrofit.building();
        if (building.dampingPeriods().isEmpty()) {
            return Optional.empty();
        }
        List<Mode> modes = Modes.firstOrder(retrofit);
        Rayleigh unit = Rayleigh.of(building, modes, 1);
        Series gains = Series.of(
                modes.subList(0, new RigidFloors(building).freedoms()),
                mode -> (unit.onMass() / mode.frequency() + unit.onStiffness() * mode.frequency()) / 2);
        return Optional.of(Message.of(
                        "warning.damping-periods",
                        Figures.of(modes.get(gains.indexOfMax()).period(), 3),
                        Figures.of(gains.max(), 2)))
                .filter(any -> gains.max() > MOST_IN_A_FIRST_MODE);
    }

    static Optional<Message> ofDevices(Retrofit plane, Series drifts) {
        return gain("warning.stiff-devices", Series.generate(drifts.size(), i -> {
            double displacement = drifts.get(i) * plane.height(i);
            return plane.stiffnesses().get(i)
                    / (plane.frame(i).stiffness() + secant(plane.storeyDampers(i), displacement));
        }));
    }

    static Optional<Message> ofLines(Retrofit plane, Series drifts) {
        return gain("warning.lost-stiffness", Series.generate(drifts.size(), i -> {
            double displacement = drifts.get(i) * plane.height(i);
            double devices = secant(plane.storeyDampers(i), displacement);
            return (plane.frame(i).stiffness() + devices) / (kept(plane.building(), i, displacement) + devices);
        }));
    }

    /**
     * Gives the stiffness that a storey's lines keep at a displacement, in N/m. The stated damping is meant for a
     * structure that yields, so a secant goes no farther than the yield of the last line.
     */
    private static double kept(Building building, int storey, double displacement) {
        List<Spring> springs = building.lines().stream()
                .map(line -> line.whole(storey))
                .filter(Spring::exists)
                .toList();
        double reach = Math.min(
                displacement, Series.of(springs, Spring::yieldDisplacement).max());
        return Series.of(springs, spring -> Math.min(spring.stiffness(), spring.backbone(displacement) / reach))
                .sum();
    }

    private static double secant(Spring spring, double displacement) {
        return spring.backbone(displacement) / displacement;
    }

    /** The ratios are each storey's initial stiffness over its secant one. */
    private static Optional<Message> gain(String key, Series ratios) {
        double gain = Math.sqrt(ratios.max());
        return Optional.of(key)
                .filter(any -> gain > MOST_GAIN && Double.isFinite(gain))
                .map(any -> Message.of(key, ratios.indexOfMax() + 1, Figures.of(gain, 2)));
    }
}
