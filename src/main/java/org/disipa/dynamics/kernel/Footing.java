package org.disipa.dynamics.kernel;

import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.disipa.Internal;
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
 * <p>The move comes from the soil's equilibrium at the next instant. The building's base shear and moment there are
 * extrapolated from their last two true values, and corrected elastically for the change in the floors' increments.
 * Yielding therefore leaves an error of second order in the time step, and it does not add up.
 */
@Internal
public final class Footing {
    private static final int SWAY = 0;
    private static final int ROCKING = 1;

    private final double[] mass;
    private final double[] arm;
    private final DegreeOfFreedom[] freedoms;
    private final double[][] solver;
    private final double stepSquared;
    private final double gravity;

    /** The floors' increments of this step, relative to the foundation, in m. */
    private final double[] pending;

    /** The sum of each floor's mass times its displacement from the foundation, in kg·m. */
    private double massMoment;

    private double netRoof;
    private double peakRoof;

    /** One degree of freedom of the foundation: the sway with the base shear, or the rocking with the base moment. */
    private static final class DegreeOfFreedom {
        final double spring;

        /** The dashpot's constant divided by the time step. */
        final double dashpot;

        /** The building's elastic and viscous force for a unit increment of each floor. */
        final double[] elastic;

        final double[] viscous;

        double position;
        double move;

        /** The building's force at the last instant, without its viscous part. */
        double lastRestoring;

        /** The viscous sum over the floors' increments of the last step. */
        double lastViscous;

        DegreeOfFreedom(double spring, double dashpot, double[] elastic, double[] viscous) {
            this.spring = spring;
            this.dashpot = dashpot;
            this.elastic = elastic;
            this.viscous = viscous;
        }

        /**
         * Gives the force in N, or the moment in N·m, that the foundation's next move must balance.
         *
         * @param force the building's present action on the foundation
         * @param pending the floors' increments that led to this instant
         * @param next their next ones, if the foundation stopped
         */
        double unbalanced(double force, double[] pending, double[] next) {
            double viscousNow = dot(viscous, pending);
            double restoring = force - (1.5 * viscousNow - 0.5 * lastViscous);
            double predicted = 2 * restoring
                    - lastRestoring
                    + dot(elastic, next)
                    - dot(elastic, pending)
                    + 1.5 * dot(viscous, next)
                    - 0.5 * viscousNow;
            lastRestoring = restoring;
            lastViscous = viscousNow;
            return predicted - spring * position + 0.5 * dashpot * move;
        }
    }

    /**
     * Makes a footing at rest. The stiffness is that of the storey shears against the storeys' displacements, in N/m.
     * Each storey's viscous dampers add the locked stiffness to it while they hardly move.
     */
    public Footing(Retrofit retrofit, RealMatrix stiffness, Series locked, Rayleigh damping, double step) {
        Building building = retrofit.building();
        Soil soil = building.soil().orElseThrow();
        Series arms = soil.arms(building);
        Series masses = building.each(Storey::mass);
        mass = masses.toArray();
        arm = arms.toArray();
        pending = new double[mass.length];
        stepSquared = step * step;
        gravity = building.pDelta() ? Unit.G : 0;
        RealMatrix rigid =
                MatrixUtils.createRealMatrix(new double[][] {arms.map(any -> 1).toArray(), arm});
        RealMatrix initial = onFoundation(stiffness, arms);
        RealMatrix viscous = initial.scalarMultiply(damping.onStiffness() / step)
                .add(rigid.multiply(Matrices.diagonal(masses)).scalarMultiply(damping.onMass() / step));
        // The prediction is stable only if no spring is ever much stiffer than it assumes.
        RealMatrix elastic =
                initial.scalarMultiply(retrofit.steepest()).add(onFoundation(Matrices.diagonal(locked), arms));
        freedoms = new DegreeOfFreedom[] {
            new DegreeOfFreedom(
                    soil.swayStiffness(), soil.swayDamping() / step, elastic.getRow(SWAY), viscous.getRow(SWAY)),
            new DegreeOfFreedom(
                    soil.rockingStiffness(),
                    soil.rockingDamping() / step,
                    elastic.getRow(ROCKING),
                    viscous.getRow(ROCKING))
        };
        solver = Matrices.inverse(elastic.add(viscous.scalarMultiply(1.5))
                        .multiply(rigid.transpose())
                        .add(Matrices.diagonal(Series.of(List.of(freedoms), each -> each.spring + 1.5 * each.dashpot))))
                .getData();
    }

    /**
     * Takes the floors' next increments on a fixed base, in m from the bottom up, and replaces them by those relative
     * to the foundation.
     */
    public void react(double[] increments, double ground) {
        DegreeOfFreedom sway = freedoms[SWAY];
        DegreeOfFreedom rocking = freedoms[ROCKING];
        sway.position += sway.move;
        rocking.position += rocking.move;
        massMoment += dot(mass, pending);
        netRoof += pending[pending.length - 1];
        peakRoof = Math.max(peakRoof, Math.abs(roof()));
        double tilt = gravity * rocking.position;
        double shear = 0;
        double moment = gravity * massMoment;
        for (int i = 0; i < increments.length; i++) {
            double inertia = mass[i] * ((increments[i] - pending[i]) / stepSquared + ground);
            shear -= inertia + mass[i] * tilt;
            moment -= inertia * arm[i];
            // The floor would move this far, relative to the foundation, if the foundation stopped.
            increments[i] += tilt * stepSquared + sway.move + rocking.move * arm[i];
        }
        shear = sway.unbalanced(shear, pending, increments);
        moment = rocking.unbalanced(moment, pending, increments);
        sway.move = solver[SWAY][SWAY] * shear + solver[SWAY][ROCKING] * moment;
        rocking.move = solver[ROCKING][SWAY] * shear + solver[ROCKING][ROCKING] * moment;
        for (int i = 0; i < increments.length; i++) {
            increments[i] -= sway.move + rocking.move * arm[i];
            pending[i] = increments[i];
        }
    }

    /** Gives the roof's displacement from the free field, in m. */
    public double roof() {
        return netRoof + freedoms[SWAY].position + freedoms[ROCKING].position * arm[arm.length - 1];
    }

    public double peakRoof() {
        return peakRoof;
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    /** Gives the base shear and the base moment for a unit displacement of each floor. */
    private static RealMatrix onFoundation(RealMatrix stiffness, Series arms) {
        return MatrixUtils.createRealMatrix(new double[][] {
            byFloor(Series.of(stiffness.getRow(0))), byFloor(Matrices.times(stiffness, arms.differences()))
        });
    }

    private static double[] byFloor(Series byStorey) {
        return Series.generate(
                        byStorey.size(), i -> byStorey.get(i) - (i + 1 < byStorey.size() ? byStorey.get(i + 1) : 0))
                .toArray();
    }
}
