package org.disipa.dynamics.kernel;

import org.disipa.Internal;
import org.disipa.dynamics.Peaks;
import org.disipa.structure.Backbone;
import org.disipa.structure.Retrofit;
import org.disipa.units.Series;

/**
 * Records the floor accelerations and the devices' responses of {@link StoreyLanes}, which the stepping itself does not
 * need. Its state has the same layout.
 */
@Internal
public final class StoreyRecorder {
    static final int LAST_INCREMENT = 0;
    static final int PEAK_ACCELERATION = StoreyLanes.COUNT;

    final StoreyLanes lanes;
    /** This factor, 1/dt² in 1/s², turns a change of increment into an acceleration. */
    final float perStepSquared;

    final float[] scales;
    final float[] state;
    final DeviceRecorder devices;

    public StoreyRecorder(StoreyLanes lanes, double step, Series scales) {
        this.lanes = lanes;
        this.perStepSquared = (float) (1 / (step * step));
        this.state = new float[lanes.state.length];
        this.devices = new DeviceRecorder(lanes.state, lanes.devices, lanes.separateSprings.dampers);
        this.scales = StoreyLanes.inLanes(scales);
    }

    public Peaks.Details details(Retrofit retrofit, int lane) {
        int size = retrofit.building().size();
        return devices.details(
                retrofit,
                lane,
                Series.generate(
                        size,
                        i -> residual(retrofit, i, lane)
                                / retrofit.building().storeys().get(i).height()),
                Series.generate(size, i -> state[lanes.index(i, lane) + PEAK_ACCELERATION]));
    }

    /**
     * Gives a storey's displacement in m after it unloads elastically. Many records end while the building still sways,
     * so the last displacement is not the permanent one. Viscous dampers relax, so their part of the shared z is left out.
     */
    private double residual(Retrofit retrofit, int storey, int lane) {
        int at = lanes.index(storey, lane);
        Backbone springs = retrofit.backbone(storey);
        double x = lanes.state[at + StoreyLanes.DISPLACEMENT];
        double z = lanes.state[at + StoreyLanes.DEVICE_Z];
        double viscous = lanes.separateSprings.dampers.entrySet().stream()
                .filter(each -> retrofit.placement().storey(each.getKey()) == storey)
                .mapToDouble(each -> each.getValue().force(lane))
                .sum();
        double shear = springs.frame().force(x, lanes.state[at + StoreyLanes.FRAME_Z])
                + springs.dampers().force(x, z)
                + (lanes.locked.get(storey) * z - viscous)
                + springs.geometricStiffness() * x;
        return Math.abs(x - shear / springs.initialStiffness());
    }
}
