package org.disipa.dynamics.kernel;

import org.disipa.Internal;
import org.disipa.dynamics.Peaks;
import org.disipa.structure.Retrofit;
import org.disipa.units.Series;

/** Records the floor accelerations and the devices' responses of {@link PlanLanes}, which the stepping itself does not need. */
@Internal
public final class PlanRecorder {
    // Each quantity starts at its own offset in a floor's part of the state. The floors run from the roof down.
    /** These are the last increments of the centre of mass, along x and along y. */
    static final int LAST_INCREMENT = 0;

    static final int PEAK_ACCELERATION = 2 * PlanLanes.COUNT;
    static final int FLOOR = 3 * PlanLanes.COUNT;

    final PlanLanes lanes;
    /** This factor, 1/dt² in 1/s², turns a change of increment into an acceleration. */
    final float perStepSquared;

    final float[] scales;
    final float[] state;
    final DeviceRecorder devices;

    public PlanRecorder(PlanLanes lanes, double step, Series scales) {
        this.lanes = lanes;
        this.scales = StoreyLanes.inLanes(scales);
        perStepSquared = (float) (1 / (step * step));
        state = new float[lanes.levels.length * FLOOR];
        devices = new DeviceRecorder(lanes.state, lanes.devices, lanes.separateSprings.dampers);
    }

    /** Gives the peak total acceleration of each floor's centre of mass along either axis, in m/s² from the bottom up. */
    private Series floorAccelerations(int lane) {
        int size = lanes.levels.length;
        return Series.generate(size, i -> state[(size - 1 - i) * FLOOR + PEAK_ACCELERATION + lane]);
    }

    public Peaks.Details details(Retrofit retrofit, int lane, Series residualDrifts) {
        return devices.details(retrofit, lane, residualDrifts, floorAccelerations(lane));
    }
}
