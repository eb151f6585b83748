package org.disipa.structure;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.disipa.Internal;
import org.disipa.units.Series;

/**
 * A hysteretic spring with the force F = b·k·x + (1 − b)·k·z, for k in N/m and x and z in m. In the bilinear law, which
 * has kinematic hardening, z follows x within ± the yield displacement.
 *
 * @param smooth the law of z, if it is not bilinear; the backbone is then the pair of lines that the spring approaches
 * @param envelope the backbone, if the law is peak-oriented; b is then zero, and the yield force stands for its strength in the rules
 */
public record Spring(
        double stiffness,
        double yieldDisplacement,
        double hardening,
        Optional<BoucWen> smooth,
        @Internal Optional<Envelope> envelope) {
    /** This spring has no stiffness, and stands for an absent device. */
    public static final Spring NONE = new Spring(0, 1, 0);

    @Internal
    public Spring {}

    /** Makes a spring that is bilinear or smooth. */
    public Spring(double stiffness, double yieldDisplacement, double hardening, Optional<BoucWen> smooth) {
        this(stiffness, yieldDisplacement, hardening, smooth, Optional.empty());
    }

    /** Makes a bilinear spring. */
    public Spring(double stiffness, double yieldDisplacement, double hardening) {
        this(stiffness, yieldDisplacement, hardening, Optional.empty());
    }

    /** Makes a spring that unloads at its first stiffness and reloads towards the farthest point that it has reached. */
    @Internal
    public static Spring peakOriented(Envelope envelope) {
        return new Spring(
                envelope.stiffness(),
                envelope.forces().max() / envelope.stiffness(),
                0,
                Optional.empty(),
                Optional.of(envelope));
    }

    /** Gives the peak-oriented spring that follows this one's backbone up to a displacement in m, and has its yield force. */
    @Internal
    public Spring peakOrientedUpTo(double displacement) {
        return new Spring(
                stiffness,
                yieldDisplacement,
                0,
                Optional.empty(),
                Optional.of(new Envelope(
                        Series.of(yieldDisplacement, displacement), Series.of(yieldForce(), backbone(displacement)))));
    }

    /**
     * Gives the one spring that stands for several in parallel, in α, γ and the rules. It has their initial stiffness, and
     * its yield force is the most that they carry together without their hardening. Histories never use it.
     */
    static Spring summary(List<Spring> springs) {
        List<Spring> present = springs.stream().filter(Spring::exists).toList();
        if (present.size() <= 1) {
            return present.isEmpty() ? NONE : present.get(0);
        }
        double stiffness = Series.of(present, Spring::stiffness).sum();
        double strength = atCorners(present).max().orElseThrow();
        Spring stiffest = Collections.max(present, Comparator.comparingDouble(Spring::stiffness));
        return new Spring(
                stiffness,
                strength / stiffness,
                Series.of(present, Spring::linearStiffness).sum() / stiffness,
                stiffest.smooth);
    }

    /** Gives the force of springs in parallel at each of their corners, in N, with none of them over its yield force. */
    static DoubleStream atCorners(List<Spring> springs) {
        return springs.stream()
                .flatMapToDouble(Spring::corners)
                .map(at -> Series.of(springs, each -> Math.min(each.backbone(at), each.yieldForce()))
                        .sum());
    }

    public boolean degrades() {
        return envelope.isPresent() || smooth.filter(BoucWen::degrades).isPresent();
    }

    /** Lists the displacements at which the backbone bends, in m and in rising order. */
    @Internal
    public DoubleStream corners() {
        return envelope.map(curve -> curve.displacements().stream())
                .orElseGet(() -> exists() ? DoubleStream.of(yieldDisplacement) : DoubleStream.empty());
    }

    /** Gives the ratio of the spring's largest slope to its initial one. */
    public double steepest() {
        return smooth.map(BoucWen::steepest).orElse(1.0);
    }

    Spring with(Optional<BoucWen> law) {
        return new Spring(stiffness, yieldDisplacement, hardening, law);
    }

    public boolean exists() {
        return stiffness > 0;
    }

    public double yieldForce() {
        return stiffness * yieldDisplacement;
    }

    /** Gives b·k, the part of the stiffness that never yields, in N/m. */
    public double linearStiffness() {
        return hardening * stiffness;
    }

    /** Gives (1 − b)·k, the part of the stiffness that acts on z, in N/m. */
    public double hystereticStiffness() {
        return (1 - hardening) * stiffness;
    }

    public double force(double displacement, double z) {
        return linearStiffness() * displacement + hystereticStiffness() * z;
    }

    /** Gives the force in N at a displacement in m, on first loading. */
    public double backbone(double displacement) {
        return envelope.isPresent()
                ? envelope.get().force(displacement)
                : force(displacement, Math.min(displacement, yieldDisplacement));
    }

    Spring scaled(double onStiffness, double onStrength) {
        return new Spring(
                onStiffness * stiffness,
                onStrength / onStiffness * yieldDisplacement,
                hardening,
                smooth,
                envelope.map(curve -> curve.scaled(onStrength / onStiffness, onStrength)));
    }

    /**
     * Gives the peak deformation in m of a spring that is in series with an elastic support in N/m, from the pair's own,
     * which this spring describes. With kinematic hardening the largest displacement lies on the backbone, which gives the
     * support's force. A smooth law may have less force there, so only its linear part counts.
     */
    double lessItsSupport(double displacement, double support) {
        double z = smooth.isPresent() ? 0 : Math.min(displacement, yieldDisplacement);
        return Double.isFinite(displacement) ? displacement - force(displacement, z) / support : displacement;
    }

    Spring times(int count) {
        return count == 1 ? this : scaled(count, count);
    }

    /**
     * Puts an elastic stiffness, in N/m, in series with this spring. The pair keeps the kind of law and yields at the
     * same force.
     */
    Spring inSeriesWith(double elastic) {
        double softening = 1 + stiffness / elastic;
        return new Spring(
                stiffness / softening,
                yieldDisplacement * softening,
                hardening * softening / (1 + linearStiffness() / elastic),
                smooth.map(law -> law.inSeries(linearStiffness() / elastic, hystereticStiffness() / elastic)));
    }
}
