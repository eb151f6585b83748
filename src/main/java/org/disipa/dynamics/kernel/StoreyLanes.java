package org.disipa.dynamics.kernel;

import java.util.ArrayList;
import java.util.List;
import org.disipa.Internal;
import org.disipa.structure.Backbone;
import org.disipa.structure.Retrofit;
import org.disipa.units.Series;

/**
 * One storey model under several scalings of one motion, stepped as {@link OscillatorLanes} is. Damping on mass is
 * centred; damping on stiffness takes its speed from the last two moves, (3·Δx − Δx′)/(2·dt), which keeps the step
 * explicit and of second order.
 *
 * <p>A storey has one z for its existing lines and one for their devices. Where several springs share one, it is their
 * mean, weighted by stiffness, and {@link SeparateSprings} supplies it. Viscous dampers share the z of the devices.
 */
@Internal
public final class StoreyLanes {
    /**
     * The lanes fill one of the widest vectors. The storeys supply the independent work, and a tall building stays in
     * cache.
     */
    public static final int COUNT = 16;

    // Each quantity starts at its own offset in a storey's part of the state. The increment is that of the floor above.
    static final int INCREMENT = 0;
    static final int DISPLACEMENT = COUNT;
    static final int FRAME_Z = DISPLACEMENT + COUNT;
    static final int DEVICE_Z = FRAME_Z + COUNT;
    static final int PEAK = DEVICE_Z + COUNT;
    static final int LAST_MOVE = PEAK + COUNT;
    static final int STOREY = 6 * COUNT;

    /**
     * A storey's constants. The stiffnesses are in N/m and the yield displacements in m.
     *
     * @param mobility the change in the increment of the floor above for a unit force on it, in m/N
     */
    record Level(
            float linear,
            float frame,
            float device,
            float viscous,
            float frameYield,
            float deviceYield,
            float mobility) {}

    final float keep;
    /** The storeys run from the roof down, in the order in which a step visits them. */
    final Level[] levels;
    /** The state holds the storeys from the roof down, and then the base, which never moves. */
    final float[] state;

    final float[] load;
    final float[] roof = new float[COUNT];
    final float[] peakRoof = new float[COUNT];
    public final SeparateSprings separateSprings = new SeparateSprings(COUNT);
    final List<DeviceRecorder.Device> devices = new ArrayList<>();

    /** This is the stiffness of each storey's locked viscous dampers, in N/m from the bottom up. */
    final Series locked;

    /** The time step, in s, is the longest one cut into this many divisions. */
    public StoreyLanes(Retrofit retrofit, Rayleigh damping, double step, int divisions, Series scales) {
        List<DamperLanes.Element> viscous = new LockedDampers(retrofit).elements(divisions, step);
        locked = new LockedDampers(retrofit).stiffnesses(divisions);
        double gain = damping.gain(step);
        Series stiffnesses = retrofit.stiffnesses();
        keep = (float) damping.keep(step);
        load = inLanes(scales.times(gain));
        levels = new Level[stiffnesses.size()];
        state = new float[(levels.length + 1) * STOREY];
        for (int i = 0; i < levels.length; i++) {
            Backbone storey = retrofit.backbone(i);
            levels[levels.length - 1 - i] = new Level(
                    (float) storey.finalStiffness(),
                    (float) storey.frame().hystereticStiffness(),
                    (float) (storey.dampers().hystereticStiffness() + locked.get(i)),
                    (float) (damping.onStiffness() * stiffnesses.get(i) / (2 * step)),
                    addLines(retrofit, i),
                    addDevices(retrofit, i, viscous),
                    (float) (gain / retrofit.building().storeys().get(i).mass()));
        }
    }

    /** Puts one value in each lane, and zero in the lanes that are left. */
    static float[] inLanes(Series values) {
        float[] lanes = new float[COUNT];
        for (int lane = 0; lane < values.size(); lane++) {
            lanes[lane] = (float) values.get(lane);
        }
        return lanes;
    }

    private float addLines(Retrofit retrofit, int storey) {
        return separateSprings
                .add(
                        retrofit.building().lines().stream()
                                .map(line -> line.whole(storey))
                                .toList(),
                        state,
                        place(storey, FRAME_Z))
                .limit();
    }

    private float addDevices(Retrofit retrofit, int storey, List<DamperLanes.Element> viscous) {
        List<Integer> places = retrofit.hysteretic()
                .filter(place -> retrofit.placement().storey(place) == storey)
                .boxed()
                .toList();
        SeparateSprings.Group group = separateSprings.add(
                places.stream().map(retrofit::allDampers).toList(),
                viscous.stream()
                        .filter(each -> retrofit.placement().storey(each.place()) == storey)
                        .toList(),
                state,
                place(storey, DEVICE_Z));
        for (int k = 0; k < places.size(); k++) {
            devices.add(new DeviceRecorder.Device(
                    places.get(k),
                    index(storey, 0) + DISPLACEMENT,
                    group.gauges().get(k),
                    retrofit.dampers(places.get(k))));
        }
        return group.limit();
    }

    private SpringLanes.Place place(int storey, int z) {
        int at = index(storey, 0);
        return new SpringLanes.Place(COUNT, at + INCREMENT, at + STOREY + INCREMENT, at + z);
    }

    /** Gives a storey's largest displacement in m, or infinity where the response is not finite. */
    public double peak(int storey, int lane) {
        int at = index(storey, lane);
        return Float.isFinite(state[at + DISPLACEMENT]) ? state[at + PEAK] : Double.POSITIVE_INFINITY;
    }

    /** Gives the index in the state at which a lane of a storey starts. The storey is counted from the bottom. */
    int index(int storey, int lane) {
        return (levels.length - 1 - storey) * STOREY + lane;
    }
}
