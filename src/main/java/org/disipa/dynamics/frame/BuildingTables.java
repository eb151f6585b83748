package org.disipa.dynamics.frame;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.disipa.Internal;
import org.disipa.dynamics.CollapseDrifts;
import org.disipa.dynamics.kernel.LockedDampers;
import org.disipa.dynamics.kernel.Rayleigh;
import org.disipa.structure.Building;
import org.disipa.structure.Line;
import org.disipa.structure.LineStiffness;
import org.disipa.structure.Plan;
import org.disipa.structure.Retrofit;
import org.disipa.structure.RigidFloors;
import org.disipa.structure.ViscousDamper;
import org.disipa.units.Matrices;
import org.disipa.units.Series;
import org.jspecify.annotations.Nullable;

/** The constants that all the histories of one building with frames, or with a plan, share. */
@Internal
public final class BuildingTables {
    public final Retrofit retrofit;
    public final List<LineStiffness> lines;
    final RigidFloors floors;

    /**
     * The drifts are followed at these positions. In a plane one serves every line; a plan has those of its lines, and
     * then those of its edges.
     */
    final List<Optional<Plan.Position>> positions;

    /** These are the storeys' movements under gravity, in the order of {@link RigidFloors}. */
    final Series sway;

    /** This matrix gives the storeys' elastic movements from their forces. */
    private final RealMatrix flexibility;

    /** These are the geometric stiffness of each storey and the inverse of each floor's mass, by row, column and storey. */
    final double[][][] geometric;

    final double[][][] inverseMass;

    /** A storey has collapsed once it drifts this much at any position. */
    public final Series collapseDrifts;

    /** This is the stiffness of each storey's locked viscous dampers, in N/m. */
    final Series locked;

    private final List<Optional<ViscousDamper.Dashpot>> dashpots;
    private final List<Retrofit> alone;
    private final List<Optional<FrameTables>> frames;

    /** The divisions are the parts into which the longest time step is cut. */
    public BuildingTables(Retrofit retrofit, List<LineStiffness> lines, int divisions, int mostSweeps) {
        Building building = retrofit.building();
        GravityState gravity = GravityState.of(retrofit, lines);
        this.retrofit = retrofit;
        this.lines = lines;
        floors = new RigidFloors(building);
        positions = building.plan()
                .map(plan -> Stream.concat(
                                building.lines().stream().map(Line::position),
                                plan.edges().stream().map(Optional::of))
                        .toList())
                .orElse(List.of(Optional.empty()));
        sway = gravity.sway();
        flexibility = Matrices.inverse(floors.tangent(lines));
        geometric = byStorey(floors::geometric);
        inverseMass = byStorey(i -> Matrices.inverse(floors.mass(i)));
        collapseDrifts = CollapseDrifts.of(retrofit);
        dashpots = new LockedDampers(retrofit).at(divisions);
        locked = new LockedDampers(retrofit).stiffnesses(divisions);
        alone = IntStream.range(0, lines.size()).mapToObj(retrofit::line).toList();
        frames = IntStream.range(0, lines.size())
                .mapToObj(k -> lines.get(k)
                        .frame()
                        .map(system -> new FrameTables(
                                system, dashpots(k), gravity.forces().get(k), mostSweeps)))
                .toList();
    }

    /**
     * Gives the largest drift that each storey keeps at any position once it has unloaded elastically. The function gives,
     * for one copy of each line, its storeys' shears less their elastic part, in N.
     */
    public Series residualDrifts(IntFunction<double[]> inelasticShears) {
        Building building = retrofit.building();
        double[] forces = new double[floors.freedoms() * building.size()];
        for (int k = 0; k < lines.size(); k++) {
            Line line = lines.get(k).line();
            Series weights = floors.direction(line.position()).times(line.count());
            double[] shears = inelasticShears.apply(k);
            for (int a = 0; a < weights.size(); a++) {
                for (int i = 0; i < shears.length; i++) {
                    forces[a * building.size() + i] += weights.get(a) * shears[i];
                }
            }
        }
        Series left = Matrices.times(flexibility, Series.of(forces));
        return Series.largest(positions.stream()
                .map(position -> building.drifts(floors.along(position, left).runningSums())
                        .map(Math::abs))
                .toList());
    }

    /** Gives the index of a line's position. */
    int position(int line) {
        return Math.min(line, positions.size() - 1);
    }

    /** Starts a line's history, with a time step in s. */
    LineHistory start(int line, Rayleigh damping, double step, boolean detailed) {
        double lag = damping.onStiffness() / step;
        @Nullable DashpotState[] states = new DashpotState[retrofit.building().size()];
        IntStream.range(0, states.length)
                .forEach(i -> dashpots(line).get(i).ifPresent(dashpot -> states[i] = new DashpotState(dashpot, step)));
        return frames.get(line)
                .<LineHistory>map(frame -> new FrameLine(frame, lag, states, detailed))
                .orElseGet(() -> new SpringLine(
                        alone.get(line), floors.along(positions.get(position(line)), sway), lag, states));
    }

    private List<Optional<ViscousDamper.Dashpot>> dashpots(int line) {
        return dashpots.subList(retrofit.place(line, 0), retrofit.place(line + 1, 0));
    }

    private double[][][] byStorey(IntFunction<RealMatrix> block) {
        List<RealMatrix> blocks =
                IntStream.range(0, retrofit.building().size()).mapToObj(block).toList();
        double[][][] entries = new double[floors.freedoms()][floors.freedoms()][];
        for (int row = 0; row < entries.length; row++) {
            for (int column = 0; column < entries.length; column++) {
                int a = row;
                int b = column;
                entries[a][b] = Series.of(blocks, each -> each.getEntry(a, b)).toArray();
            }
        }
        return entries;
    }
}
