package org.disipa.vibration;

import org.disipa.dynamics.OscillatorModel;
import org.disipa.structure.DualSystem;
import org.disipa.structure.Oscillator;

/** A unit mass on one bilinear spring with kinematic hardening, and a dashpot. */
public record Bilinear(double period, double yieldDisplacement, double hardening, double damping) {
    double frequency() {
        return 2 * Math.PI / period;
    }

    /** For the kernels, which give peaks at many scales at once. */
    OscillatorModel model() {
        double strength = yieldDisplacement / Oscillator.spectralDisplacement(1, period);
        return new OscillatorModel(new DualSystem(0, 1, hardening, 0).oscillator(period, strength), damping);
    }
}
