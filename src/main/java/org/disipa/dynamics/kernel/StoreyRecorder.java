package org.disipa.dynamics.kernel;

import org.disipa.Internal;
import org.disipa.dynamics.Peaks;
import org.disipa.structure.Backbone;
import org.disipa.structure.Retrofit;
import org.disipa.units.Series;

/**
 * Records the floor accelerations and the devices' travel of {@link StoreyLanes}, which the stepping itself does not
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
    final DeviceTravel travel;

    public StoreyRecorder(StoreyLanes lanes, double step, Series scales) {
        this.lanes = lanes;
        this.perStepSquared = (float) (1 / (step * step));
        this.state = new float[lanes.state.length];
        this.travel = new DeviceTravel(lanes.state, lanes.devices);
        this.scales = StoreyLanes.inLanes(scales);
    }

    public Peaks.Details details(Retrofit retrofit, int lane) {
        int size = retrofit.building().size();
        return new Peaks.Details(
                Series.generate(
                        size,
                        i -> residual(retrofit, i, lanes.index(i, lane))
                                / retrofit.building().storeys().get(i).height()),
                Series.generate(size, i -> state[lanes.index(i, lane) + PEAK_ACCELERATION]),
                travel.byPlace(retrofit, lane));
    }

    /**
     * Gives a storey's displacement in m after it unloads elastically. Many records end while the building still sways,
     * so the last displacement is not the permanent one.
     */
    private double residual(Retrofit retrofit, int storey, int at) {
        Backbone springs = retrofit.backbone(storey);
        double x = lanes.state[at + StoreyLanes.DISPLACEMENT];
        double shear = springs.frame().force(x, lanes.state[at + StoreyLanes.FRAME_Z])
                + springs.dampers().force(x, lanes.state[at + StoreyLanes.DEVICE_Z])
                + springs.geometricStiffness() * x;
        return Math.abs(x - shear / springs.initialStiffness());
    }
}
