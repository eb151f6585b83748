package org.disipa.structure;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.disipa.Internal;
import org.disipa.structure.concrete.StressBlock;
import org.disipa.units.Series;

/**
 * A rectangle of reinforced concrete with steel at two opposite faces. Lengths are in m and stresses in Pa.
 *
 * @param depth the side that lies in the frame's plane
 * @param cover the distance from a face to the centre of its steel
 * @param steelArea the steel at the face that the moment stretches, in m²
 * @param compressionSteel the steel at the other face, in m²
 */
public record ConcreteSection(
        double width,
        double depth,
        double cover,
        double steelArea,
        double concreteStrength,
        double steelYield,
        @Internal double compressionSteel,
        @Internal StressBlock block) {
    private static final double CRUSHING_STRAIN = 0.003;
    private static final double STEEL_MODULUS = 200e9;

    @Internal
    public ConcreteSection {}

    /** Makes a section with this steel at each face, and Whitney's stress block. */
    public ConcreteSection(
            double width, double depth, double cover, double steelArea, double concreteStrength, double steelYield) {
        this(width, depth, cover, steelArea, concreteStrength, steelYield, steelArea, StressBlock.WHITNEY);
    }

    /** Gives the same section under a moment of the other sense. */
    @Internal
    public ConcreteSection inverted() {
        return new ConcreteSection(
                width,
                depth,
                cover,
                /* steelArea= */ compressionSteel,
                concreteStrength,
                steelYield,
                /* compressionSteel= */ steelArea,
                block);
    }

    public double area() {
        return width * depth;
    }

    /** Gives the strength in pure compression, in N. */
    public double squashLoad() {
        return block.stress() * concreteStrength * area() + tensileStrength();
    }

    public double tensileStrength() {
        return (steelArea + compressionSteel) * steelYield;
    }

    public double grossInertia() {
        return width * depth * depth * depth / 12;
    }

    /**
     * Gives the moment in N·m at which the concrete crushes, by plane sections, under this compression in N. The result
     * is empty if the axial force alone breaks it.
     */
    public OptionalDouble strength(double compression) {
        double deepest = 100 * depth;
        double shallowest = 1e-9 * depth;
        if (!(forces(deepest).sum() > compression && forces(shallowest).sum() < compression)) {
            return OptionalDouble.empty();
        }
        double neutral = new BrentSolver(1e-12).solve(200, at -> forces(at).sum() - compression, shallowest, deepest);
        return OptionalDouble.of(forces(neutral)
                .dot(Series.of((depth - blockDepth(neutral)) / 2, depth / 2 - cover, cover - depth / 2)));
    }

    /**
     * Gives the compression in the concrete, the near steel and the far steel, in N, for this depth of the neutral axis
     * in m.
     */
    private Series forces(double neutral) {
        DoubleUnaryOperator stress =
                at -> Math.max(-steelYield, Math.min(steelYield, STEEL_MODULUS * CRUSHING_STRAIN * (1 - at / neutral)));
        return Series.of(
                block.stress() * concreteStrength * width * blockDepth(neutral),
                compressionSteel * stress.applyAsDouble(cover),
                steelArea * stress.applyAsDouble(depth - cover));
    }

    private double blockDepth(double neutral) {
        return Math.min(depth, block.depth() * neutral);
    }
}
