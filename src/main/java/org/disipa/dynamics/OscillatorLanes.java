package org.disipa.dynamics;

import org.disipa.structure.Oscillator;
import org.disipa.units.Series;

/**
 * One oscillator under several scalings of one motion. A step first moves by the pending increment, then finds the
 * next one from equilibrium: next = keep·increment − (ground·load + linear·x + frame·zc + device·zd).
 */
final class OscillatorLanes {
    /** Enough independent work to hide the latency of one lane's step. */
    static final int COUNT = 32;

    // Where each quantity starts in the state. One array at constant offsets needs the fewest bounds checks.
    static final int INCREMENT = 0;
    static final int DISPLACEMENT = COUNT;
    static final int FRAME_Z = DISPLACEMENT + COUNT;
    static final int DEVICE_Z = FRAME_Z + COUNT;
    static final int PEAK = DEVICE_Z + COUNT;
    static final int LOAD = PEAK + COUNT;

    final float keep;
    final float linear;
    final float frame;
    final float device;
    final float frameYield;
    final float deviceYield;
    final float[] state = new float[LOAD + COUNT];

    /** Lanes without a scale stay at rest. */
    OscillatorLanes(Oscillator oscillator, double damping, double step, Series scales) {
        double drag = damping * oscillator.frequency() * step;
        double gain = step * step / (1 + drag);
        keep = (float) ((1 - drag) / (1 + drag));
        linear = (float) (gain
                * (oscillator.frame().linearStiffness() + oscillator.device().linearStiffness()));
        frame = (float) (gain * oscillator.frame().hystereticStiffness());
        device = (float) (gain * oscillator.device().hystereticStiffness());
        frameYield = (float) oscillator.frame().yieldDisplacement();
        deviceYield = (float) oscillator.device().yieldDisplacement();
        for (int lane = 0; lane < scales.size(); lane++) {
            state[LOAD + lane] = (float) (gain * scales.get(lane));
        }
    }

    /** Infinite where the response is not finite. */
    double peak(int lane) {
        return Float.isFinite(state[DISPLACEMENT + lane]) ? state[PEAK + lane] : Double.POSITIVE_INFINITY;
    }
}
