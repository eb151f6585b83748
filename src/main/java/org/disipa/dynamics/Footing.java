package org.disipa.dynamics;

import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.disipa.structure.Building;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Soil;
import org.disipa.structure.Storey;
import org.disipa.units.Matrices;
import org.disipa.units.Series;
import org.disipa.units.Unit;

/**
 * The sway and rocking of a massless foundation under one analysis. The building steps as if on a fixed base, relative to
 * the foundation; this then finds the foundation's move and takes it out of the floors' increments.
 *
 * <p>The move comes from the soil's equilibrium at the next instant, with the building's forces predicted elastically. Each
 * step starts from the true forces, so what yielding makes of that prediction does not add up.
 */
final class Footing {
    private final double[] mass;
    private final double[] arm;

    /** For the base shear and then the moment: their change for each floor's next increment, and the damping's part of that. */
    private final double[][] rates;

    private final double[][] viscousRates;
    private final double[][] solver;
    private final Soil soil;
    private final double stepSquared;
    private final double gravity;

    /** What the pending increments give the next step's base shear and moment, and Σm·Δu and the roof's own. */
    private double pendingShear;

    private double pendingMoment;
    private double pendingLean;
    private double pendingRoof;

    private double sway;
    private double rocking;
    private double swayMove;
    private double rockingMove;
    private double lean;
    private double netRoof;
    private double peakRoof;

    /** The stiffness is that of the storey shears against the storeys' displacements. */
    Footing(Retrofit retrofit, RealMatrix stiffness, Rayleigh damping, double step) {
        Building building = retrofit.building();
        soil = building.soil().orElseThrow();
        Series arms = soil.arms(building);
        Series masses = building.each(Storey::mass);
        mass = masses.toArray();
        arm = arms.toArray();
        stepSquared = step * step;
        gravity = building.pDelta() ? Unit.G : 0;
        RealMatrix rigid =
                MatrixUtils.createRealMatrix(new double[][] {arms.map(any -> 1).toArray(), arm});
        RealMatrix elastic = MatrixUtils.createRealMatrix(new double[][] {
            byFloor(Series.of(stiffness.getRow(0))), byFloor(Matrices.times(stiffness, arms.differences()))
        });
        // A prediction that leaves out half of any force that acts, as that of damping on mass, would not settle.
        RealMatrix viscous = elastic.scalarMultiply(damping.onStiffness() / step)
                .add(rigid.multiply(Matrices.diagonal(masses)).scalarMultiply(damping.onMass() / step));
        RealMatrix whole = viscous.add(elastic.scalarMultiply(Math.max(1, 0.75 * retrofit.steepest())));
        viscousRates = viscous.getData();
        rates = whole.getData();
        solver = Matrices.inverse(whole.multiply(rigid.transpose())
                        .add(Matrices.diagonal(Series.of(
                                soil.swayStiffness() + soil.swayDamping() / step,
                                soil.rockingStiffness() + soil.rockingDamping() / step))))
                .getData();
    }

    /** Takes the floors' next increments on a fixed base, from the bottom up, and leaves those relative to the foundation. */
    void react(double[] increments, double ground) {
        sway += swayMove;
        rocking += rockingMove;
        lean += pendingLean;
        netRoof += pendingRoof;
        peakRoof = Math.max(peakRoof, Math.abs(roof()));
        double tilt = gravity * rocking * stepSquared;
        double shear = pendingShear - soil.swayStiffness() * sway;
        double moment = pendingMoment - soil.rockingStiffness() * rocking + gravity * lean;
        for (int i = 0; i < increments.length; i++) {
            double inertia = mass[i] * (increments[i] / stepSquared + ground);
            // What the floor would move, relative to the foundation, if that stopped.
            increments[i] += tilt + swayMove + rockingMove * arm[i];
            shear += rates[0][i] * increments[i] - inertia - mass[i] * gravity * rocking;
            moment += rates[1][i] * increments[i] - inertia * arm[i];
        }
        swayMove = solver[0][0] * shear + solver[0][1] * moment;
        rockingMove = solver[1][0] * shear + solver[1][1] * moment;
        pendingShear = 0;
        pendingMoment = 0;
        pendingLean = 0;
        for (int i = 0; i < increments.length; i++) {
            increments[i] -= swayMove + rockingMove * arm[i];
            double carried = mass[i] * increments[i] / stepSquared;
            pendingShear += carried - viscousRates[0][i] * increments[i];
            pendingMoment += carried * arm[i] - viscousRates[1][i] * increments[i];
            pendingLean += mass[i] * increments[i];
        }
        pendingRoof = increments[increments.length - 1];
    }

    /** Relative to the free field. */
    double roof() {
        return netRoof + sway + rocking * arm[arm.length - 1];
    }

    double peakRoof() {
        return peakRoof;
    }

    private static double[] byFloor(Series byStorey) {
        return Series.generate(
                        byStorey.size(), i -> byStorey.get(i) - (i + 1 < byStorey.size() ? byStorey.get(i + 1) : 0))
                .toArray();
    }
}
