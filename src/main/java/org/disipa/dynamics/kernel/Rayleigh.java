package org.disipa.dynamics.kernel;

import java.util.List;
import org.disipa.Internal;
import org.disipa.structure.Building;
import org.disipa.structure.Mode;
import org.disipa.structure.Retrofit;
import org.disipa.structure.RigidFloors;
import org.disipa.units.Series;

/**
 * Rayleigh damping C = onMass·M + onStiffness·K, where K is the initial stiffness without P-Δ. The constants are in 1/s
 * and in s.
 */
@Internal
public record Rayleigh(double onMass, double onStiffness) {
    /** The longest step follows this many modes closely, and keeps the higher ones stable. */
    static final int RESOLVED_MODES = 3;

    private static final int STEPS_PER_FIRST_PERIOD = 120;
    private static final int STEPS_PER_THIRD_PERIOD = 36;
    private static final double STABILITY_MARGIN = 0.8;

    /** Gives the damping that is exact at the building's two chosen periods, or in its two chosen modes on a fixed base and without P-Δ. */
    public static Rayleigh of(Building building, List<Mode> firstOrder, double damping) {
        List<Integer> exact = building.dampingModes();
        Series frequencies = building.dampingPeriods()
                .map(periods -> periods.map(period -> 2 * Math.PI / period))
                .orElseGet(
                        () -> Series.of(exact, mode -> firstOrder.get(mode - 1).frequency()));
        return exactAt(frequencies.get(0), frequencies.get(1), damping);
    }

    /** The two circular frequencies are in rad/s. */
    static Rayleigh exactAt(double first, double second, double damping) {
        double sum = first + second;
        return new Rayleigh(2 * damping * first * second / sum, 2 * damping / sum);
    }

    /** Gives the share of a floor's increment that damping on mass leaves for the next step. */
    public double keep(double step) {
        double drag = onMass * step / 2;
        return (1 - drag) / (1 + drag);
    }

    /** Gives the change in a floor's increment for a unit acceleration, in s². */
    public double gain(double step) {
        return step * step / (1 + onMass * step / 2);
    }

    /** Gives the time step that a search's trials may not exceed, in s. */
    public double longestStep(List<Mode> firstOrder, Retrofit retrofit) {
        int last = firstOrder.size() - 1;
        // A plan has three modes, along x, along y and in twist, for each mode of a plane model. The first
        // limit covers all of the first three, and the second takes the longest of the third three.
        int freedoms = new RigidFloors(retrofit.building()).freedoms();
        double accurate = Math.min(
                firstOrder.get(freedoms - 1).period() / STEPS_PER_FIRST_PERIOD,
                firstOrder.get(Math.min(freedoms * (RESOLVED_MODES - 1), last)).period() / STEPS_PER_THIRD_PERIOD);
        return Math.min(
                        accurate,
                        STABILITY_MARGIN
                                * criticalStep(firstOrder.get(last), new LockedDampers(retrofit).addedSquare()))
                / Math.sqrt(retrofit.steepest());
    }

    /**
     * Gives the longest stable step in s, for a mode whose damping on stiffness takes its speed from the last two
     * moves. Locked viscous dampers add to the square of its frequency, in 1/s², and not to that damping.
     */
    private double criticalStep(Mode mode, double addedSquare) {
        double frequency = Math.sqrt(mode.frequency() * mode.frequency() + addedSquare);
        double ratio = onStiffness * mode.frequency() * (mode.frequency() / frequency);
        return 2 / frequency / (Math.sqrt(1 + ratio * ratio) + ratio);
    }
}
