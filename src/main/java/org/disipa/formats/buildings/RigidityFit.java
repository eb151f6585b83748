package org.disipa.formats.buildings;

import java.util.List;
import java.util.Optional;
import org.disipa.formats.PlanData.Rigidity;
import org.disipa.units.Series;

/**
 * Fits a storey's stiffnesses to modes. In each mode, the storey's drifts and twist must give the shears and the torque
 * of the inertia forces above it.
 *
 * @param masses with the inertias and the centres of mass, those of the floors from the bottom up, in SI
 */
record RigidityFit(List<FloorMode> modes, Series masses, Series inertias, Series centresX, Series centresY) {
    /** Two translations and a rotation, or two forces and a torque, at one point of the plan. */
    private record Action(double x, double y, double turn) {}

    /**
     * About the centre of mass of the storey's floor, with the centre of rigidity at (ex, ey), the equations are linear
     * in kx, ky, kx·ey, ky·ex and the torsional stiffness. The result is empty unless all three stiffnesses are positive.
     */
    Optional<Rigidity> of(int storey) {
        // The radius of gyration turns twists into lengths and torques into forces, so that all count alike.
        double radius = Math.sqrt(inertias.get(storey) / masses.get(storey));
        LinearFit fit = new LinearFit();
        for (FloorMode mode : modes) {
            // Without the ω² of its forces, and at one generalised mass, each mode counts alike.
            double weight = 1 / Math.sqrt(mode.generalisedMass(masses, inertias));
            double compliance = weight * StrictMath.pow(mode.period() / (2 * Math.PI), 2);
            Action above = movement(mode, storey, storey);
            Action below = storey == 0 ? new Action(0, 0, 0) : movement(mode, storey - 1, storey);
            double x = compliance * (above.x() - below.x());
            double y = compliance * (above.y() - below.y());
            double twist = compliance * (above.turn() - below.turn()) * radius;
            Action force = inertia(mode, storey);
            fit.add(weight * force.x(), x, 0, -twist, 0, 0);
            fit.add(weight * force.y(), 0, y, 0, twist, 0);
            fit.add(weight * force.turn() / radius, 0, 0, -x, y, twist);
        }
        return fit.solve()
                .map(found -> rigidity(found, storey, radius))
                .filter(found -> found.stiffnessX() > 0 && found.stiffnessY() > 0 && found.torsion() > 0);
    }

    private Rigidity rigidity(LinearFit.Solution found, int storey, double radius) {
        Series terms = found.unknowns();
        double kx = terms.get(0);
        double ky = terms.get(1);
        double ey = radius * terms.get(2) / kx;
        double ex = radius * terms.get(3) / ky;
        return new Rigidity(
                kx,
                ky,
                centresX.get(storey) + ex,
                centresY.get(storey) + ey,
                radius * radius * terms.get(4) - kx * ey * ey - ky * ex * ex,
                found.residual() / found.target());
    }

    /** Gives a floor's movement under or over another floor's centre of mass. */
    private Action movement(FloorMode mode, int floor, int about) {
        double turn = mode.turn().get(floor);
        return new Action(
                mode.x().get(floor) - turn * (centresY.get(about) - centresY.get(floor)),
                mode.y().get(floor) + turn * (centresX.get(about) - centresX.get(floor)),
                turn);
    }

    /** Sums the inertia forces of a storey's floor and those above, about its centre of mass and divided by ω². */
    private Action inertia(FloorMode mode, int storey) {
        Action sum = new Action(0, 0, 0);
        for (int floor = storey; floor < masses.size(); floor++) {
            double x = masses.get(floor) * mode.x().get(floor);
            double y = masses.get(floor) * mode.y().get(floor);
            double torque = inertias.get(floor) * mode.turn().get(floor)
                    + y * (centresX.get(floor) - centresX.get(storey))
                    - x * (centresY.get(floor) - centresY.get(storey));
            sum = new Action(sum.x() + x, sum.y() + y, sum.turn() + torque);
        }
        return sum;
    }
}
