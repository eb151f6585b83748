package org.disipa.dynamics;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.disipa.structure.Building;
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
    private final double[] massArms;
    /** The elastic rise in base shear, and in moment, as each floor moves. */
    private final double[] shearRate;

    private final double[] momentRate;
    private final double[][] solver;
    private final Soil soil;
    private final double stepSquared;
    private final double viscous;
    private final double gravity;

    /** Of the pending increments: Σm·Δu, Σm·arm·Δu, the elastic change of base shear and of moment, and the roof's. */
    private final double[] pending = new double[5];

    private double sway;
    private double rocking;
    private double swayMove;
    private double rockingMove;
    private double lean;
    private double netRoof;
    private double peakRoof;

    /** The stiffness is that of the storey shears against the storeys' displacements. */
    Footing(Building building, RealMatrix stiffness, Rayleigh damping, double step) {
        soil = building.soil().orElseThrow();
        Series arms = soil.arms(building);
        mass = building.each(Storey::mass).toArray();
        arm = arms.toArray();
        massArms = Series.generate(mass.length, i -> mass[i] * arm[i]).toArray();
        stepSquared = step * step;
        viscous = damping.onStiffness() / step;
        gravity = building.pDelta() ? Unit.G : 0;
        shearRate = byFloor(Series.of(stiffness.getRow(0)));
        momentRate = byFloor(Matrices.times(stiffness, arms.differences()));
        double[][] rigid = {
            {Series.of(shearRate).sum(), Series.of(shearRate).dot(arms)},
            {Series.of(momentRate).sum(), Series.of(momentRate).dot(arms)}
        };
        solver = Matrices.inverse(MatrixUtils.createRealMatrix(rigid)
                        .scalarMultiply(1 + viscous)
                        .add(Matrices.diagonal(Series.of(
                                soil.swayStiffness() + soil.swayDamping() / step,
                                soil.rockingStiffness() + soil.rockingDamping() / step))))
                .getData();
    }

    /** Takes the floors' next increments on a fixed base, from the bottom up, and leaves those relative to the foundation. */
    void react(double[] increments, double ground) {
        sway += swayMove;
        rocking += rockingMove;
        lean += pending[0];
        netRoof += pending[4];
        peakRoof = Math.max(peakRoof, Math.abs(roof()));
        double tilt = gravity * rocking * stepSquared;
        double shear = pending[0] / stepSquared - viscous * pending[2] - soil.swayStiffness() * sway;
        double moment =
                pending[1] / stepSquared - viscous * pending[3] - soil.rockingStiffness() * rocking + gravity * lean;
        for (int i = 0; i < increments.length; i++) {
            double acceleration = increments[i] / stepSquared + ground;
            // What the floor would move, relative to the foundation, if that stopped.
            increments[i] += tilt + swayMove + rockingMove * arm[i];
            shear += (1 + viscous) * shearRate[i] * increments[i] - mass[i] * (acceleration + gravity * rocking);
            moment += (1 + viscous) * momentRate[i] * increments[i] - massArms[i] * acceleration;
        }
        swayMove = solver[0][0] * shear + solver[0][1] * moment;
        rockingMove = solver[1][0] * shear + solver[1][1] * moment;
        Arrays.fill(pending, 0);
        for (int i = 0; i < increments.length; i++) {
            increments[i] -= swayMove + rockingMove * arm[i];
            pending[0] += mass[i] * increments[i];
            pending[1] += massArms[i] * increments[i];
            pending[2] += shearRate[i] * increments[i];
            pending[3] += momentRate[i] * increments[i];
        }
        pending[4] = increments[increments.length - 1];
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
