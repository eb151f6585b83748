package org.disipa.dynamics.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.disipa.Internal;
import org.disipa.structure.Axis;
import org.disipa.structure.Building;
import org.disipa.structure.Plan;
import org.disipa.structure.Retrofit;
import org.disipa.structure.RigidFloors;
import org.disipa.structure.Spring;
import org.disipa.units.Series;

/**
 * One plan of storey springs under several scalings of one pair of motions, stepped as {@link StoreyLanes} is. A floor
 * has the three freedoms of {@link RigidFloors}.
 *
 * <p>A step moves the storeys, advances the {@link SeparateSprings}, and then balances the floors. All that is linear in
 * a storey is added up beforehand, so a line costs only its two z and its peak.
 */
@Internal
public final class PlanLanes {
    public static final int COUNT = StoreyLanes.COUNT;

    // A quantity with three freedoms has them at these offsets.
    static final int X = 0;
    static final int Y = COUNT;
    static final int TURN = 2 * COUNT;

    // Each quantity starts at its own offset in a storey's part of the state. The increment is that of the floor above.
    static final int INCREMENT = 0;
    static final int MOVE = 3 * COUNT;
    static final int DISPLACEMENT = 6 * COUNT;
    static final int FORCE = 9 * COUNT;
    /** The edges' peaks are in the order of {@link Plan#edges}. */
    static final int EDGE_PEAK = 12 * COUNT;

    static final int STOREY = 16 * COUNT;

    // These are the offsets in the part of one storey of one line.
    static final int FRAME_Z = 0;
    static final int DEVICE_Z = COUNT;
    static final int LINE_PEAK = 2 * COUNT;
    static final int LINE_DISPLACEMENT = 3 * COUNT;
    static final int LINE_MOVE = 4 * COUNT;
    private static final int LINE = 5 * COUNT;

    /** A symmetric matrix of a storey's freedoms. No line joins x to y, and nor does P-Δ. */
    record Coupling(float xx, float yy, float xTurn, float yTurn, float turn) {
        static Coupling of(RealMatrix matrix) {
            return new Coupling(
                    (float) matrix.getEntry(0, 0),
                    (float) matrix.getEntry(1, 1),
                    (float) matrix.getEntry(0, 2),
                    (float) matrix.getEntry(1, 2),
                    (float) matrix.getEntry(2, 2));
        }
    }

    /**
     * One storey of one line, with the stiffnesses on its two z in N/m and their limits in m.
     *
     * @param at the offset of its part of the state
     * @param along the offset of the freedom along which it runs, {@link #X} or {@link #Y}
     * @param arm its movement for a unit rotation, in m
     */
    record Panel(int at, int along, float arm, float frame, float device, float frameYield, float deviceYield) {}

    /**
     * The floor above a storey.
     *
     * @param armX the movement of its centre of mass along x for a unit rotation, in m
     * @param mobility the change in the increment of that centre for a unit force, in m/N
     * @param turning the change in the increment of its rotation for a unit moment about that centre
     */
    record Floor(float armX, float armY, float mobility, float turning) {}

    /** A storey's constants. The viscous ones are forces for a unit of 3·Δx − Δx′. */
    static final class Level {
        final Coupling linear;
        final Coupling viscous;
        final Floor floor;
        final Panel[] alongX;
        final Panel[] alongY;

        Level(Coupling linear, Coupling viscous, Floor floor, List<Panel> panels) {
            this.linear = linear;
            this.viscous = viscous;
            this.floor = floor;
            alongX = panels.stream().filter(panel -> panel.along() == X).toArray(Panel[]::new);
            alongY = panels.stream().filter(panel -> panel.along() == Y).toArray(Panel[]::new);
        }
    }

    /** A panel of the storey at this offset, whose move must be written out for its separate springs. */
    record Projection(int storey, Panel panel) {}

    final float keep;
    /** These are the movements of the first edge along x and of the first along y for a unit rotation, in m. */
    final float edgeArmX;

    final float edgeArmY;
    /** The storeys run from the roof down. */
    final Level[] levels;

    final Projection[] projections;
    /** The state holds the storeys from the roof down, then the base, which never moves, and then the panels by place. */
    final float[] state;

    final float[] load;
    /** The roof's centre of mass moves along x and y, and turns. */
    final float[] roof = new float[3 * COUNT];

    final float[] peakRoof = new float[3 * COUNT];
    final List<DeviceRecorder.Device> devices = new ArrayList<>();
    public final SeparateSprings separateSprings = new SeparateSprings(COUNT);

    private final Retrofit retrofit;
    private final RigidFloors floors;

    /** The time step, in s, is the longest one cut into this many divisions. */
    public PlanLanes(Retrofit retrofit, Rayleigh damping, double step, int divisions, Series scales) {
        List<DamperLanes.Element> viscous = new LockedDampers(retrofit).elements(divisions, step);
        Building building = retrofit.building();
        Plan plan = building.plan().orElseThrow();
        this.retrofit = retrofit;
        floors = new RigidFloors(building);
        keep = (float) damping.keep(step);
        load = StoreyLanes.inLanes(scales.times(damping.gain(step)));
        edgeArmX = (float) plan.arm(plan.edges().get(0));
        edgeArmY = (float) plan.arm(plan.edges().get(2));
        levels = new Level[building.size()];
        state = new float[panelAt(retrofit.placement().size())];
        List<Projection> separate = new ArrayList<>();
        for (int i = levels.length - 1; i >= 0; i--) {
            int storey = i;
            List<Panel> panels = IntStream.range(0, building.lines().size())
                    .mapToObj(k -> addPanel(k, storey, viscous))
                    .toList();
            levels[levels.length - 1 - i] = new Level(
                    Coupling.of(sum(i, Spring::linearStiffness).add(floors.geometric(i))),
                    Coupling.of(sum(i, Spring::stiffness).scalarMultiply(damping.onStiffness() / (2 * step))),
                    new Floor(
                            (float) floors.centre(i, Axis.X).get(RigidFloors.ROTATION),
                            (float) floors.centre(i, Axis.Y).get(RigidFloors.ROTATION),
                            (float) (damping.gain(step)
                                    / building.storeys().get(i).mass()),
                            (float) (damping.gain(step) / plan.floors().get(i).inertia())),
                    panels);
            panels.stream()
                    .filter(panel -> Float.isInfinite(panel.frameYield()) || Float.isInfinite(panel.deviceYield()))
                    .forEach(panel -> separate.add(new Projection(storeyAt(storey), panel)));
        }
        projections = separate.toArray(Projection[]::new);
    }

    private Panel addPanel(int line, int storey, List<DamperLanes.Element> viscous) {
        int place = retrofit.place(line, storey);
        int at = panelAt(place);
        int base = levels.length * STOREY;
        Spring frame = retrofit.building().lines().get(line).whole(storey);
        Spring dampers = retrofit.allDampers(place);
        List<DamperLanes.Element> own =
                viscous.stream().filter(each -> each.place() == place).toList();
        SeparateSprings.Group ofFrame = separateSprings.add(
                List.of(frame), state, new SpringLanes.Place(COUNT, at + LINE_MOVE, base, at + FRAME_Z));
        SeparateSprings.Group ofDevices = separateSprings.add(
                List.of(dampers), own, state, new SpringLanes.Place(COUNT, at + LINE_MOVE, base, at + DEVICE_Z));
        if (dampers.exists()) {
            devices.add(new DeviceRecorder.Device(
                    place, at + LINE_DISPLACEMENT, ofDevices.gauges().get(0), retrofit.dampers(place)));
        }
        return new Panel(
                at,
                retrofit.building().lines().get(line).runs(Axis.X) ? X : Y,
                (float) direction(line).get(RigidFloors.ROTATION),
                (float) frame.hystereticStiffness(),
                (float) (dampers.hystereticStiffness() + DamperLanes.Element.stiffness(own)),
                ofFrame.limit(),
                ofDevices.limit());
    }

    /** Adds up one stiffness of all the springs of a storey, against its freedoms. */
    private RealMatrix sum(int storey, ToDoubleFunction<Spring> stiffness) {
        return IntStream.range(0, retrofit.building().lines().size())
                .mapToObj(k -> RigidFloors.square(direction(k))
                        .scalarMultiply(stiffness.applyAsDouble(
                                        retrofit.building().lines().get(k).whole(storey))
                                + stiffness.applyAsDouble(retrofit.allDampers(retrofit.place(k, storey)))))
                .reduce(RealMatrix::add)
                .orElseThrow();
    }

    private Series direction(int line) {
        return floors.direction(retrofit.building().lines().get(line).position());
    }

    /** Gives the action that takes one step for each pair of ground accelerations, in m/s². */
    public BiConsumer<float[], float[]> stepping(Kernel kernel, Optional<PlanRecorder> recorder) {
        Runnable springs = separateSprings.advancing(kernel);
        return (alongX, alongY) -> {
            for (int k = 0; k < alongX.length; k++) {
                kernel.move(this);
                springs.run();
                kernel.balance(this, alongX[k], alongY[k]);
                if (recorder.isPresent()) {
                    kernel.observe(recorder.get(), alongX[k], alongY[k]);
                }
            }
        };
    }

    /** Gives the roof's movement in one freedom: that of its centre of mass in m, or its rotation in radians. */
    public double roof(int freedom, int lane) {
        return roof[freedom * COUNT + lane];
    }

    public double peakRoof(int freedom, int lane) {
        return peakRoof[freedom * COUNT + lane];
    }

    /** Gives a place's largest displacement, in m. */
    public double peak(int place, int lane) {
        return state[panelAt(place) + LINE_PEAK + lane];
    }

    /** Gives the largest displacement of one storey of one edge, in m. */
    public double edgePeak(int edge, int storey, int lane) {
        return state[storeyAt(storey) + EDGE_PEAK + edge * COUNT + lane];
    }

    /** Gives a storey's largest displacement in m, which is that of an edge, or infinity where the response is not finite. */
    public double largestPeak(int storey, int lane) {
        int at = storeyAt(storey) + lane;
        float peak = 0;
        for (int edge = EDGE_PEAK; edge < STOREY; edge += COUNT) {
            peak = PlainKernel.larger(peak, state[at + edge]);
        }
        return Float.isFinite(state[at + DISPLACEMENT + X] + state[at + DISPLACEMENT + Y])
                ? peak
                : Double.POSITIVE_INFINITY;
    }

    /** Gives each storey's shear less its elastic part, in N, for one of a line's equal copies. */
    public double[] inelasticShears(int line, int lane) {
        return Series.generate(levels.length, storey -> {
                    int place = retrofit.place(line, storey);
                    int at = panelAt(place) + lane;
                    double x = state[at + LINE_DISPLACEMENT];
                    return retrofit.building()
                                            .lines()
                                            .get(line)
                                            .springs()
                                            .get(storey)
                                            .hystereticStiffness()
                                    * (state[at + FRAME_Z] - x)
                            + retrofit.dampers(place).hystereticStiffness() * (state[at + DEVICE_Z] - x);
                })
                .toArray();
    }

    /** Gives the offset of a storey's part of the state. The storey is counted from the bottom. */
    private int storeyAt(int storey) {
        return (levels.length - 1 - storey) * STOREY;
    }

    private int panelAt(int place) {
        return (levels.length + 1) * STOREY + place * LINE;
    }
}
