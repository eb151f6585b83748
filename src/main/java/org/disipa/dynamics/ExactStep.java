package org.disipa.dynamics;

/**
 * This is a linear oscillator's exact step under a ground acceleration that starts at one value and rises evenly by
 * another. The state is x = ω²·u and v = ω·du/dt, both in m/s².
 *
 * @param phase ω times the step's length
 */
record ExactStep(double phase, double xx, double xv, double vv, double xRise, double vRise) {
    static ExactStep of(double length, double period, double damping) {
        double phase = 2 * Math.PI / period * length;
        double root = Math.sqrt(1 - damping * damping);
        double decay = StrictMath.exp(-damping * phase);
        double sine = decay * StrictMath.sin(root * phase) / root;
        double cosine = decay * StrictMath.cos(root * phase);
        double xx = cosine + damping * sine;
        double vv = cosine - damping * sine;
        return new ExactStep(
                phase,
                xx,
                sine,
                vv,
                (2 * damping * (1 - xx) + sine) / phase - 1,
                (2 * damping * sine + vv - 1) / phase);
    }

    double x(double x, double v, double ground, double rise) {
        return xx * x + (xv * v + ((xx - 1) * ground + xRise * rise));
    }

    double v(double x, double v, double ground, double rise) {
        return vv * v + (vRise * rise - xv * ground - xv * x);
    }
}
