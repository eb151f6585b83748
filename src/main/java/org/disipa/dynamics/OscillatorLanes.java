package org.disipa.dynamics;

import org.disipa.structure.Oscillator;
import org.disipa.units.Series;

/**
 * One oscillator under several scalings of one motion. A step first moves by the pending increment, then finds the
 * next one from equilibrium: next = keep·increment − (ground·load + linear·x + frame·zc + device·zd).
 */
final class OscillatorLanes {
    final double keep;
    final double linear;
    final double frame;
    final double device;
    final double frameYield;
    final double deviceYield;

    final double[] load;
    final double[] increment;
    final double[] displacement;
    final double[] frameZ;
    final double[] deviceZ;
    final double[] peak;

    OscillatorLanes(Oscillator oscillator, double damping, double step, Series scales) {
        double drag = damping * oscillator.frequency() * step;
        double gain = step * step / (1 + drag);
        keep = (1 - drag) / (1 + drag);
        linear = gain
                * (oscillator.frame().linearStiffness() + oscillator.device().linearStiffness());
        frame = gain * oscillator.frame().hystereticStiffness();
        device = gain * oscillator.device().hystereticStiffness();
        frameYield = oscillator.frame().yieldDisplacement();
        deviceYield = oscillator.device().yieldDisplacement();
        load = Kernel.padded(scales.times(gain));
        increment = new double[load.length];
        displacement = new double[load.length];
        frameZ = new double[load.length];
        deviceZ = new double[load.length];
        peak = new double[load.length];
    }
}
