package org.disipa.dynamics;

import org.disipa.structure.Mode;

/** Damping C = onMass·M + onStiffness·K, with K the initial stiffness, devices included and P-Δ not. */
record Rayleigh(double onMass, double onStiffness) {
    static Rayleigh exactIn(Mode first, Mode second, double damping) {
        double sum = first.frequency() + second.frequency();
        return new Rayleigh(2 * damping * first.frequency() * second.frequency() / sum, 2 * damping / sum);
    }

    /** The longest stable step for a mode whose damping on stiffness lags by half a step. */
    double criticalStep(Mode mode) {
        double ratio = onStiffness * mode.frequency() / 2;
        return 2 / mode.frequency() / (Math.sqrt(1 + ratio * ratio) + ratio);
    }
}
