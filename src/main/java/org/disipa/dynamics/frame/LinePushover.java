package org.disipa.dynamics.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.disipa.Internal;
import org.disipa.structure.Building;
import org.disipa.structure.LineStiffness;
import org.disipa.structure.Mode;
import org.disipa.structure.Pushover;
import org.disipa.structure.Retrofit;
import org.disipa.structure.RigidFloors;
import org.disipa.structure.Storey;
import org.disipa.units.Curve;
import org.disipa.units.Matrices;
import org.disipa.units.Series;

/**
 * Pushes the lines of a plane building with forces m·φ. It controls the displacement on which those forces work, which keeps the problem
 * symmetric and follows a falling branch. Displacements are measured from the sway under gravity.
 */
@Internal
public final class LinePushover {
    /** The push would take this many steps to the target if every storey drifted alike. */
    private static final int STEPS = 400;

    private static final double TOLERANCE = 1e-7;
    private static final int MOST_SWEEPS = 20_000;

    /** The storeys' displacements in m, at a base shear in N. */
    public record State(Series displacements, double shear) {
        State toward(State next, double share) {
            return new State(
                    displacements.times(1 - share).plus(next.displacements.times(share)),
                    shear + share * (next.shear - shear));
        }
    }

    /** Each storey's shear for a unit base shear. */
    public final Series shares;

    private final Series heights;
    /** These are the elastic storey displacements and forces for a unit of the controlled displacement. */
    private final Series shape;

    private final Series elastic;
    private final double stiffness;
    private final HingeSolver solver;

    /** A frame has failed once it has lost a fifth of its strength, but a backbone is expected to fall further. */
    private final double kept;

    public LinePushover(Retrofit retrofit, List<LineStiffness> lines, Mode firstOrder) {
        Building building = retrofit.building();
        YieldingParts parts = YieldingParts.of(retrofit, lines);
        shares = building.shearShares(firstOrder);
        heights = building.each(Storey::height);
        kept = building.hasBackbones() ? 0 : Pushover.KEPT;
        RealMatrix flexibility = Matrices.inverse(new RigidFloors(building).tangent(lines));
        Series perShear = Matrices.times(flexibility, shares);
        stiffness = 1 / shares.dot(perShear);
        shape = perShear.times(stiffness);
        elastic = Matrices.times(parts.byStorey(), shape);
        // With the controlled displacement held, a plastic movement moves the storeys and changes the base shear.
        RealVector free = new ArrayRealVector(perShear.toArray());
        RealMatrix moves = parts.byStorey()
                .multiply(flexibility.subtract(free.outerProduct(free).scalarMultiply(stiffness)));
        IntStream.range(0, elastic.size())
                .forEach(i -> moves.setRowVector(
                        i, moves.getRowVector(i).mapMultiply(parts.copies().get(i))));
        double[][] carries = IntStream.range(0, elastic.size())
                .mapToObj(i -> DoubleStream.concat(
                                Arrays.stream(moves.getRow(i)),
                                DoubleStream.of(-parts.copies().get(i) * elastic.get(i)))
                        .toArray())
                .toArray(double[][]::new);
        RealMatrix influence =
                parts.influence().subtract(moves.multiply(parts.byStorey().transpose()));
        solver = new HingeSolver(
                new HingeSolver.Coupling(parts.laws(), influence.getData(), carries, TOLERANCE, MOST_SWEEPS),
                parts.atRest(),
                elastic.times(0));
    }

    /**
     * Pushes until a storey reaches this drift. The path ends at zero shear if the building collapses first or finds no
     * equilibrium.
     */
    public List<State> path(double drift) {
        double step = drift * shares.dot(heights) / STEPS;
        List<State> path = new ArrayList<>(List.of(new State(heights.times(0), 0)));
        double control = 0;
        while (true) {
            // The first step is short enough to be elastic, since it gives the initial slope.
            double move = path.size() == 1 ? step / 100 : step;
            control += move;
            HingeSolver.add(solver.forces, move, elastic.toArray());
            State before = path.get(path.size() - 1);
            State next = solver.solve() ? state(control) : new State(before.displacements(), 0);
            double toTarget = Series.generate(heights.size(), i -> {
                        double from = Math.abs(before.displacements().get(i));
                        double to = Math.abs(next.displacements().get(i));
                        return to > from ? (drift * heights.get(i) - from) / (to - from) : Double.POSITIVE_INFINITY;
                    })
                    .min();
            double toCollapse =
                    next.shear() <= 0 ? before.shear() / (before.shear() - next.shear()) : Double.POSITIVE_INFINITY;
            if (Math.min(toTarget, toCollapse) <= 1) {
                path.add(
                        toTarget < toCollapse
                                ? before.toward(next, toTarget)
                                : new State(before.toward(next, toCollapse).displacements(), 0));
                return path;
            }
            path.add(next);
        }
    }

    public Pushover to(double drift) {
        List<State> path = path(drift);
        State end = path.get(path.size() - 1);
        Series profile =
                end.displacements().runningSums().times(1 / end.displacements().sum());
        double peak = Series.of(path, State::shear).max();
        return new Pushover(
                new Curve(Series.of(path, state -> state.displacements().sum()), Series.of(path, State::shear)),
                profile,
                Series.generate(
                                heights.size(),
                                i -> Math.abs(end.displacements().get(i)) / heights.get(i))
                        .indexOfMax(),
                end.shear() <= kept * peak,
                profile,
                peak);
    }

    private State state(double control) {
        return new State(
                Series.generate(heights.size(), i -> control * shape.get(i) + solver.carried[i]),
                control * stiffness + solver.carried[heights.size()]);
    }
}
