package org.disipa.vibration;

/** A unit mass on one bilinear spring with kinematic hardening, and a dashpot. */
public record Bilinear(double period, double yieldDisplacement, double hardening, double damping) {
    double frequency() {
        return 2 * Math.PI / period;
    }
}
