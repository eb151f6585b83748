package org.disipa.structure;

/**
 * A bilinear spring with kinematic hardening: F = b·k·x + (1 − b)·k·z, where z follows x within ± the yield
 * displacement.
 */
public record Spring(double stiffness, double yieldDisplacement, double hardening) {
    /** Stands where there is no device. */
    public static final Spring NONE = new Spring(0, 1, 0);

    public boolean exists() {
        return stiffness > 0;
    }

    public double yieldForce() {
        return stiffness * yieldDisplacement;
    }

    /** b·k, the part that never yields. */
    public double linearStiffness() {
        return hardening * stiffness;
    }

    /** (1 − b)·k, the part that acts on z. */
    public double hystereticStiffness() {
        return (1 - hardening) * stiffness;
    }

    public double force(double displacement, double z) {
        return linearStiffness() * displacement + hystereticStiffness() * z;
    }

    /** The force on first loading. */
    public double backbone(double displacement) {
        return force(displacement, Math.min(displacement, yieldDisplacement));
    }

    double forceAtDuctility(double ductility) {
        return backbone(ductility * yieldDisplacement);
    }

    Spring scaled(double onStiffness, double onStrength) {
        return new Spring(onStiffness * stiffness, onStrength / onStiffness * yieldDisplacement, hardening);
    }

    Spring times(int count) {
        return new Spring(count * stiffness, yieldDisplacement, hardening);
    }

    /** With an elastic spring in series it is still bilinear, and yields at the same force. */
    Spring inSeriesWith(double elastic) {
        double softening = 1 + stiffness / elastic;
        return new Spring(
                stiffness / softening,
                yieldDisplacement * softening,
                hardening * softening / (1 + linearStiffness() / elastic));
    }
}
