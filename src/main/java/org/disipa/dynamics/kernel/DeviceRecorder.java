package org.disipa.dynamics.kernel;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.disipa.dynamics.Peaks;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Spring;
import org.disipa.units.Series;

/**
 * Records the plastic movements and the peak force of each place's devices, in every lane of a building's model. Viscous
 * dampers keep their record in their own lanes.
 */
final class DeviceRecorder {
    // Each quantity starts at its own offset in a device's part of the state.
    static final int LAST_SLIP = 0;
    static final int TRAVEL = StoreyLanes.COUNT;
    static final int PEAK_FORCE = 2 * StoreyLanes.COUNT;
    static final int DEVICE = 3 * StoreyLanes.COUNT;

    /**
     * The yielding devices of one place.
     *
     * @param displacement the offset of their displacement in the model's state
     * @param linear their stiffness on that displacement, on one of the place's equal lines, in N/m
     * @param hysteretic the same on z
     */
    record Device(int place, int displacement, Gauge z, float linear, float hysteretic) {
        Device(int place, int displacement, Gauge z, Spring spring) {
            this(place, displacement, z, (float) spring.linearStiffness(), (float) spring.hystereticStiffness());
        }
    }

    final float[] modelState;
    final Device[] devices;
    final float[] state;
    final DamperLanes[] dampers;
    private final Map<Integer, DamperLanes> byPlace;

    /** The dampers go by place, and each stands for all the place's equal lines. */
    DeviceRecorder(float[] modelState, List<Device> devices, Map<Integer, DamperLanes> dampers) {
        this.modelState = modelState;
        this.devices = devices.toArray(Device[]::new);
        this.dampers = dampers.values().toArray(DamperLanes[]::new);
        byPlace = dampers;
        state = new float[devices.size() * DEVICE];
    }

    /** Adds one lane's responses of the devices to those of its storeys. */
    Peaks.Details details(Retrofit retrofit, int lane, Series residualDrifts, Series floorAccelerations) {
        double[] travel = new double[retrofit.placement().size()];
        double[] forces = ofDampers(retrofit, each -> each.peakForce(lane)).toArray();
        for (int k = 0; k < devices.length; k++) {
            int place = devices[k].place();
            travel[place] = (1 - retrofit.dampers(place).hardening()) * state[k * DEVICE + TRAVEL + lane];
            forces[place] = state[k * DEVICE + PEAK_FORCE + lane];
        }
        return new Peaks.Details(
                residualDrifts,
                floorAccelerations,
                Series.of(travel),
                Series.of(forces),
                ofDampers(retrofit, each -> each.energy(lane)));
    }

    private Series ofDampers(Retrofit retrofit, ToDoubleFunction<DamperLanes> response) {
        double[] values = new double[retrofit.placement().size()];
        byPlace.forEach((place, own) -> values[place] =
                response.applyAsDouble(own) / retrofit.placement().copies().get(place));
        return Series.of(values);
    }
}
