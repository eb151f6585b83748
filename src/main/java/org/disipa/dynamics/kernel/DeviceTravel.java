package org.disipa.dynamics.kernel;

import java.util.List;
import org.disipa.structure.Retrofit;
import org.disipa.units.Series;

/** Adds up the plastic movements of each place's devices, in every lane of a building's model. */
final class DeviceTravel {
    // Each quantity starts at its own offset in a device's part of the state.
    static final int LAST_SLIP = 0;
    static final int TRAVEL = StoreyLanes.COUNT;
    static final int DEVICE = 2 * StoreyLanes.COUNT;

    /** The devices of one place, with the offset of their displacement in the model's state. */
    record Device(int place, int displacement, Gauge z) {}

    final float[] modelState;
    final Device[] devices;
    final float[] state;

    DeviceTravel(float[] modelState, List<Device> devices) {
        this.modelState = modelState;
        this.devices = devices.toArray(Device[]::new);
        state = new float[devices.size() * DEVICE];
    }

    /** Gives a lane's travel in each place, in m. */
    Series byPlace(Retrofit retrofit, int lane) {
        double[] travel = new double[retrofit.placement().size()];
        for (int k = 0; k < devices.length; k++) {
            int place = devices[k].place();
            travel[place] = (1 - retrofit.dampers(place).hardening()) * state[k * DEVICE + TRAVEL + lane];
        }
        return Series.of(travel);
    }
}
