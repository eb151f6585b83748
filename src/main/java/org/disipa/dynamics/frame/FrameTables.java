package org.disipa.dynamics.frame;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.disipa.structure.Condensed;
import org.disipa.structure.Retrofit;
import org.disipa.structure.ViscousDamper;
import org.disipa.units.Series;

/**
 * A condensed frame as the arrays that its histories read. Its coordinates are the storeys' displacements d, then their
 * speeds times Rayleigh's constant on stiffness: a viscous member acts as if it were deformed by that much more.
 */
final class FrameTables {
    private static final double TOLERANCE = 1e-4;

    /** The system has the viscous dampers locked, as their series springs. At a standstill they carry nothing. */
    final Condensed system;

    final Condensed atStandstill;

    /** These are the lateral stiffnesses of each storey's devices in the system, in N/m. */
    final Series devices;

    final HingeSolver.Coupling coupling;

    final Series atRest;

    /** These are the rises in every force and in every storey's shear, for a unit of each coordinate. */
    final double[][] forces;

    final double[][] shears;

    /** For each force, this is how far all coordinates may move at once, in m, before it changes by one unit. */
    final double[] movePerForce;

    /** This is the same for the sum of each member's two end moments, which gives its shear. */
    final double[] movePerSum;

    /** The forces at rest are those under gravity. */
    FrameTables(Condensed atStandstill, List<Optional<ViscousDamper.Dashpot>> dashpots, Series atRest, int mostSweeps) {
        Retrofit retrofit = atStandstill.retrofit();
        this.atStandstill = atStandstill;
        devices = Series.generate(
                atStandstill.storeys(),
                i -> dashpots.get(i)
                        .map(ViscousDamper.Dashpot::stiffness)
                        .orElse(retrofit.dampers(i).stiffness()));
        system = retrofit.damped().findAny().isPresent() ? Condensed.of(retrofit, devices) : atStandstill;
        int size = system.storeys();
        int last = system.gravity().size() - 1;
        this.atRest = atRest;
        RealMatrix byStorey = system.byStorey();
        // Braces and devices have no viscous damping, so the speed's share of their deformation is taken off again.
        RealMatrix viscousForces = byStorey.subtract(
                system.influence().getSubMatrix(0, last, system.firstDevice(), system.firstColumn() - 1));
        RealMatrix viscousShears = system.stiffness()
                .subtract(byStorey.getSubMatrix(system.firstDevice(), system.firstColumn() - 1, 0, size - 1)
                        .transpose());
        forces = columns(byStorey, viscousForces);
        shears = columns(system.stiffness(), viscousShears);
        movePerForce = Series.generate(last + 1, row -> movePerUnit(coordinate -> coordinate[row]))
                .toArray();
        movePerSum = Series.generate(
                        system.firstDevice() / 2,
                        member -> movePerUnit(coordinate -> coordinate[2 * member] + coordinate[2 * member + 1]))
                .toArray();
        coupling = new HingeSolver.Coupling(
                Hinges.of(system, false),
                system.influence().getData(),
                byStorey.scalarMultiply(-1).getData(),
                TOLERANCE,
                mostSweeps);
    }

    /** Gives the storey shears in N that these plastic movements leave at a standstill, with the storeys held in place. */
    double[] inelasticShears(double[] plastic) {
        return Series.of(atStandstill.byStorey().preMultiply(Arrays.copyOf(plastic, atRest.size())))
                .times(-1)
                .toArray();
    }

    private double movePerUnit(ToDoubleFunction<double[]> response) {
        return 1 / (Arrays.stream(forces).mapToDouble(response).map(Math::abs).sum() + Double.MIN_NORMAL);
    }

    private static double[][] columns(RealMatrix first, RealMatrix second) {
        return Stream.of(first, second)
                .flatMap(matrix -> Arrays.stream(matrix.transpose().getData()))
                .toArray(double[][]::new);
    }
}
