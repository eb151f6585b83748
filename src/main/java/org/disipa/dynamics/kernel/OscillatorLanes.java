package org.disipa.dynamics.kernel;

import java.util.List;
import java.util.function.Consumer;
import org.disipa.Internal;
import org.disipa.structure.Oscillator;
import org.disipa.structure.ParkAng;
import org.disipa.structure.Spring;
import org.disipa.units.Series;

/**
 * One oscillator under several scalings of one motion. A step first moves by the pending increment, then finds the
 * next one from equilibrium: next = keep·increment − (ground·load + linear·x + frame·zc + device·zd).
 */
@Internal
public final class OscillatorLanes {
    /** This many lanes give enough independent work to hide the latency of one lane's step. */
    public static final int COUNT = 32;

    // Each quantity starts at its own offset in the state. One array with constant offsets needs the fewest bounds
    // checks.
    static final int INCREMENT = 0;
    static final int DISPLACEMENT = COUNT;
    static final int FRAME_Z = DISPLACEMENT + COUNT;
    static final int DEVICE_Z = FRAME_Z + COUNT;
    static final int PEAK = DEVICE_Z + COUNT;
    static final int LOAD = PEAK + COUNT;
    /** These lanes hold the increments of the ground, which stay zero. */
    private static final int BASE = LOAD + COUNT;

    final float keep;
    final float linear;
    final float frame;
    final float device;
    final float frameYield;
    final float deviceYield;
    final float[] state = new float[BASE + COUNT];
    public final SeparateSprings separateSprings = new SeparateSprings(COUNT);

    private final Oscillator oscillator;
    private final ParkAng measure;
    private final SeparateSprings.Work frameWork;
    private final SeparateSprings.Work deviceWork;

    /** Lanes without a scale stay at rest. */
    public OscillatorLanes(Oscillator oscillator, ParkAng measure, double damping, double step, Series scales) {
        double drag = damping * oscillator.frequency() * step;
        double gain = step * step / (1 + drag);
        keep = (float) ((1 - drag) / (1 + drag));
        linear = (float) (gain
                * (oscillator.frame().linearStiffness() + oscillator.device().linearStiffness()));
        frame = (float) (gain * oscillator.frame().hystereticStiffness());
        device = (float) (gain * oscillator.device().hystereticStiffness());
        this.oscillator = oscillator;
        this.measure = measure;
        SeparateSprings.Group ofFrame = add(oscillator.frame(), measure.frame() > 0, FRAME_Z);
        SeparateSprings.Group ofDevice = add(oscillator.device(), measure.device() > 0, DEVICE_Z);
        frameWork = ofFrame.work();
        deviceWork = ofDevice.work();
        frameYield = ofFrame.limit();
        deviceYield = ofDevice.limit();
        for (int lane = 0; lane < scales.size(); lane++) {
            state[LOAD + lane] = (float) (gain * scales.get(lane));
        }
    }

    private SeparateSprings.Group add(Spring spring, boolean workWanted, int z) {
        return separateSprings.add(
                List.of(spring), workWanted, state, new SpringLanes.Place(COUNT, INCREMENT, BASE, z));
    }

    public Consumer<float[]> stepping(Kernel kernel) {
        return separateSprings.before(kernel, ground -> kernel.advance(this, ground));
    }

    /** Gives a lane's peak plus the share of its hysteretic energy that the damage index adds, in m. */
    public double damage(int lane) {
        double x = state[DISPLACEMENT + lane];
        return Double.isFinite(peak(lane))
                ? measure.displacement(
                        oscillator,
                        peak(lane),
                        frameWork.hystereticEnergy(lane, x),
                        deviceWork.hystereticEnergy(lane, x))
                : peak(lane);
    }

    /** Gives a lane's largest displacement in m, or infinity where the response is not finite or a spring is spent. */
    public double peak(int lane) {
        return Float.isFinite(state[DISPLACEMENT + lane]) && !separateSprings.spent(lane)
                ? state[PEAK + lane]
                : Double.POSITIVE_INFINITY;
    }
}
