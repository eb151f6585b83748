package org.disipa.dynamics;

import java.util.Arrays;
import java.util.Optional;
import org.disipa.motion.Accelerogram;
import org.disipa.structure.Modes;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Spring;
import org.disipa.structure.Storey;
import org.disipa.units.Series;
import org.disipa.units.Unit;

/**
 * A second integrator for the tests, sharing nothing with the kernels: implicit average acceleration in double
 * precision, on forces held between the two hardening lines, with Rayleigh damping worked out here.
 */
final class Newmark {
    private final Retrofit retrofit;
    private final int size;
    private final double onMass;
    private final double onStiffness;
    private final double[] masses;
    private final double[] stiffnesses;
    private final double[] travel;
    private double[] u;
    private double[] v;
    private double[] a;
    private double[][] forces;

    private Newmark(Retrofit retrofit, double damping) {
        this.retrofit = retrofit;
        size = retrofit.building().size();
        double first = Modes.firstOrder(retrofit).get(0).frequency();
        double third = Modes.firstOrder(retrofit).get(Math.min(2, size - 1)).frequency();
        onStiffness = 2 * damping / (first + third);
        onMass = onStiffness * first * third;
        masses = retrofit.building().each(Storey::mass).toArray();
        stiffnesses = retrofit.stiffnesses().toArray();
        travel = new double[size];
        u = new double[size];
        v = new double[size];
        a = new double[size];
        forces = new double[size][2];
    }

    static Peaks peaks(Retrofit retrofit, Accelerogram motion, double scale, double damping, int perSample) {
        Newmark model = new Newmark(retrofit, damping);
        Series ground = motion.acceleration().times(scale);
        Arrays.fill(model.a, -ground.get(0));
        double roof = 0;
        double[] accelerations = new double[model.size];
        double[] drifts = new double[model.size];
        for (int i = 1; i < ground.size(); i++) {
            for (int k = 1; k <= perSample; k++) {
                double base = ground.get(i - 1) + (ground.get(i) - ground.get(i - 1)) * k / perSample;
                model.step(motion.dt() / perSample, base);
                Arrays.setAll(accelerations, j -> Math.max(accelerations[j], Math.abs(model.a[j] + base)));
                roof = Math.max(roof, Math.abs(model.u[model.size - 1]));
                Arrays.setAll(
                        drifts,
                        j -> Math.max(
                                drifts[j],
                                Math.abs(relative(model.u, j))
                                        / retrofit.building().storeys().get(j).height()));
            }
        }
        return new Peaks(
                roof,
                Series.of(drifts),
                Optional.of(new Peaks.Details(
                        Series.generate(model.size, model::residual),
                        Series.of(accelerations),
                        Series.of(model.travel))));
    }

    /** Iterates on the acceleration, which converges quickly at steps well under the shortest period. */
    private void step(double h, double ground) {
        double[] nextA = a.clone();
        double[] nextU = new double[size];
        double[] nextV = new double[size];
        double[][] nextForces = new double[size][2];
        for (int pass = 0; pass < 6; pass++) {
            Arrays.setAll(nextV, i -> v[i] + h * (a[i] + nextA[i]) / 2);
            Arrays.setAll(nextU, i -> u[i] + h * (v[i] + nextV[i]) / 2);
            double above = 0;
            double weight = 0;
            for (int i = size - 1; i >= 0; i--) {
                double x = relative(nextU, i);
                weight += retrofit.building().pDelta() ? masses[i] * Unit.G : 0;
                nextForces[i][0] = force(retrofit.frame(i), forces[i][0], x, x - relative(u, i));
                nextForces[i][1] = force(retrofit.dampers(i), forces[i][1], x, x - relative(u, i));
                double shear = nextForces[i][0]
                        + nextForces[i][1]
                        + onStiffness * stiffnesses[i] * relative(nextV, i)
                        - weight * x / retrofit.building().storeys().get(i).height();
                nextA[i] = (above - shear) / masses[i] - onMass * nextV[i] - ground;
                above = shear;
            }
        }
        for (int i : retrofit.equipped().toArray()) {
            travel[i] += Math.abs(relative(nextU, i)
                    - relative(u, i)
                    - (nextForces[i][1] - forces[i][1]) / retrofit.dampers(i).stiffness());
        }
        u = nextU;
        v = nextV;
        a = nextA;
        forces = nextForces;
    }

    /** Without P-Δ. */
    private double residual(int storey) {
        return Math.abs(relative(u, storey) - (forces[storey][0] + forces[storey][1]) / stiffnesses[storey])
                / retrofit.building().storeys().get(storey).height();
    }

    private static double force(Spring spring, double before, double x, double change) {
        double line = spring.hardening() * spring.stiffness() * x;
        double reach = (1 - spring.hardening()) * spring.yieldForce();
        return Math.max(line - reach, Math.min(line + reach, before + spring.stiffness() * change));
    }

    private static double relative(double[] floors, int storey) {
        return floors[storey] - (storey == 0 ? 0 : floors[storey - 1]);
    }
}
