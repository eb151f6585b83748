package org.disipa.structure;

import java.util.Optional;
import org.disipa.Internal;
import org.disipa.units.Unit;

/**
 * The proportions of an oscillator on two springs in parallel, frame (c) and device (d).
 *
 * @param alpha Kd/Kc
 * @param gamma dyd/dyc
 * @param frameShape the frame's backbone over its yield displacement and force, if its law is peak-oriented
 */
public record DualSystem(
        double alpha,
        double gamma,
        double frameHardening,
        double deviceHardening,
        Optional<BoucWen> frameLaw,
        Optional<BoucWen> deviceLaw,
        @Internal Optional<Envelope> frameShape) {
    @Internal
    public DualSystem {}

    /** Makes a system whose springs are bilinear or smooth. */
    public DualSystem(
            double alpha,
            double gamma,
            double frameHardening,
            double deviceHardening,
            Optional<BoucWen> frameLaw,
            Optional<BoucWen> deviceLaw) {
        this(alpha, gamma, frameHardening, deviceHardening, frameLaw, deviceLaw, Optional.empty());
    }

    /** Makes a system whose two springs are bilinear. */
    public DualSystem(double alpha, double gamma, double frameHardening, double deviceHardening) {
        this(alpha, gamma, frameHardening, deviceHardening, Optional.empty(), Optional.empty());
    }

    /**
     * Makes the oscillator of unit mass with Kc + Kd = ω² and Kc·dyc + Kd·dyd = Cy·g (Rivera 2006, 3.8). The period is
     * in s.
     */
    public Oscillator oscillator(double period, double cy) {
        double omega = 2 * Math.PI / period;
        double frameStiffness = omega * omega / (1 + alpha);
        double frameYield = frameYieldDisplacement(cy, frameStiffness);
        return new Oscillator(
                frameShape
                        .map(shape -> new Spring(
                                frameStiffness,
                                frameYield,
                                0,
                                Optional.empty(),
                                Optional.of(shape.scaled(frameYield, frameStiffness * frameYield))))
                        .orElseGet(() -> new Spring(frameStiffness, frameYield, frameHardening, frameLaw)),
                alpha == 0
                        ? Spring.NONE
                        : new Spring(alpha * frameStiffness, gamma * frameYield, deviceHardening, deviceLaw));
    }

    @Internal
    public DualSystem with(Envelope shape) {
        return new DualSystem(alpha, gamma, 0, deviceHardening, Optional.empty(), deviceLaw, Optional.of(shape));
    }

    /** Gives dyc = Cy·W/(Kc + Kd·γ), in m, for a unit mass and Kc in N/m (Rivera 2006, 3.10). */
    private double frameYieldDisplacement(double cy, double frameStiffness) {
        return cy * Unit.G / (frameStiffness * (1 + alpha * gamma));
    }
}
