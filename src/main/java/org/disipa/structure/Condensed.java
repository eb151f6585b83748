package org.disipa.structure;

import java.util.List;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.disipa.Internal;
import org.disipa.text.Refusal;
import org.disipa.units.Matrices;
import org.disipa.units.Series;

/**
 * A plane frame with its devices, reduced once to its storey displacements d and its plastic movements p:
 *
 * <pre>forces = gravity + byStorey·d − influence·p
 * storey shears = gravityShears + stiffness·d − byStoreyᵀ·p</pre>
 *
 * The forces are the hinges' moments, then the devices' forces, then the columns' tensions. The joints' rotations and
 * vertical movements carry no mass, so they are eliminated exactly. The matrices are not copied: do not change them.
 *
 * @param influence the fall in each force for a unit plastic movement; the matrix is symmetric
 * @param stiffness storey shears against storey displacements, in N/m, without P-Δ
 * @param gravity the forces under the floors' weights, with the floors held in place
 * @param gravityShears the storey shears that hold them there
 */
public record Condensed(
        Retrofit retrofit,
        RealMatrix influence,
        RealMatrix byStorey,
        RealMatrix stiffness,
        Series gravity,
        Series gravityShears) {
    /**
     * A hinge is this many times as stiff as the elastic part of its member, and the two together have the member's 6EI/L
     * in double curvature. The viscous damping is in the elastic part alone.
     */
    public static final double HINGE_RATIO = 100;

    public static Condensed of(Retrofit retrofit) {
        return of(
                retrofit,
                Series.generate(
                        retrofit.building().size(), i -> retrofit.dampers(i).stiffness()));
    }

    /** Reduces the frame with these lateral stiffnesses in place of its devices', by storey and in N/m. */
    @Internal
    public static Condensed of(Retrofit retrofit, Series devices) {
        FrameAssembly assembly = new FrameAssembly(retrofit, devices);
        RealMatrix onJoints = assembly.rigidity.multiply(assembly.byJoint);
        RealMatrix relaxed = new LUDecomposition(assembly.byJoint.transpose().multiply(onJoints), 0)
                .getSolver()
                .solve(onJoints.transpose());
        RealMatrix influence = assembly.rigidity.subtract(onJoints.multiply(relaxed));
        RealMatrix byStorey = influence.multiply(assembly.byStorey);
        Series fixedEnd = Series.of(assembly.fixedEnd);
        Series unbalanced = Series.of(assembly.loads)
                .plus(Series.of(assembly.byJoint.preMultiply(assembly.fixedEnd)).times(-1));
        double[] gravity = Series.of(relaxed.preMultiply(unbalanced.toArray()))
                .plus(fixedEnd)
                .toArray();
        return new Condensed(
                retrofit,
                Matrices.symmetric(influence),
                byStorey,
                Matrices.symmetric(assembly.byStorey.transpose().multiply(byStorey)),
                Series.of(gravity),
                Series.of(assembly.byStorey.preMultiply(gravity)));
    }

    public PlaneFrame frame() {
        return retrofit.building().frame().orElseThrow();
    }

    public int storeys() {
        return stiffness.getRowDimension();
    }

    /** Gives the index of the first device's force, which is the number of hinges. */
    public int firstDevice() {
        return firstColumn() - storeys();
    }

    public int firstColumn() {
        return gravity.size() - storeys() * frame().lines();
    }

    /**
     * Gives the stiffness in N/m with P-Δ, if the building has it. A storey's columns together carry a constant load,
     * so its geometric stiffness stays −P/h.
     */
    public RealMatrix tangent() {
        return stiffness.add(Matrices.diagonal(Series.generate(storeys(), retrofit.building()::geometricStiffness)));
    }

    /** Gives the storey displacements under gravity alone, in m. Only an asymmetric frame has any. */
    public Series sway() {
        return Matrices.solve(tangent(), gravityShears.times(-1));
    }

    /**
     * Gives the forces under gravity at that {@link #sway}, and refuses a frame in which they already yield a hinge.
     */
    public Series atRest() {
        return atRest(sway());
    }

    /** Gives the forces under gravity at the sway of a whole building, of which this frame is one line. */
    @Internal
    public Series atRest(Series sway) {
        Series forces = gravity.plus(Matrices.times(byStorey, sway));
        List<PlaneFrame.Hinge> hinges = frame().hinges();
        for (int i = 0; i < hinges.size(); i++) {
            if (Math.abs(forces.get(i)) >= hinges.get(i).strength(forces.get(i) > 0)) {
                throw Refusal.ofStructure(
                        "fault.frame.gravity-hinge", hinges.get(i).storey() + 1);
            }
        }
        return forces;
    }
}
