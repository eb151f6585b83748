package org.disipa.dynamics.frame;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.disipa.Internal;
import org.disipa.dynamics.Ending;
import org.disipa.dynamics.MemberForces;
import org.disipa.dynamics.Peaks;
import org.disipa.dynamics.kernel.Footing;
import org.disipa.dynamics.kernel.Rayleigh;
import org.disipa.dynamics.kernel.StoreyLanes;
import org.disipa.structure.Building;
import org.disipa.structure.LineStiffness;
import org.disipa.structure.Retrofit;
import org.disipa.units.Series;
import org.jspecify.annotations.Nullable;

/**
 * One history of a building with frames, by central differences on its floors, as {@link StoreyLanes} steps a storey
 * model. Its arrays go by freedom, and then by floor or storey from the bottom up.
 */
@Internal
public final class FloorHistory {
    private final BuildingTables tables;
    private final int size;
    private final int freedoms;
    private final double scale;
    private final double keep;
    private final double gain;
    private final boolean detailed;
    private final LineHistory[] lines;
    private final DriftTrack[] tracks;

    /** For each line, this is the force on each of a storey's freedoms for a unit shear in one copy. */
    private final double[][] weights;

    private final @Nullable Footing footing;
    private final CentreRecorder centres;
    private final double[][] increments;
    private final double[][] changes;
    private final double[][] moves;

    /** These are the storeys' movements from the sway under gravity, and the forces that they carry. */
    private final double[][] storeys;

    private final double[][] forces;
    private Ending ending = Ending.STANDING;
    private OptionalInt failedStorey = OptionalInt.empty();

    public FloorHistory(BuildingTables tables, Rayleigh damping, double step, double scale, boolean detailed) {
        Building building = tables.retrofit.building();
        this.tables = tables;
        this.scale = scale;
        this.detailed = detailed;
        size = building.size();
        freedoms = tables.floors.freedoms();
        keep = damping.keep(step);
        gain = damping.gain(step);
        lines = IntStream.range(0, tables.lines.size())
                .mapToObj(k -> tables.start(k, damping, step, detailed))
                .toArray(LineHistory[]::new);
        tracks = tables.positions.stream()
                .map(position -> new DriftTrack(tables, position))
                .toArray(DriftTrack[]::new);
        weights = building.lines().stream()
                .map(line -> tables.floors
                        .direction(line.position())
                        .times(line.count())
                        .toArray())
                .toArray(double[][]::new);
        footing = building.soil().isPresent()
                ? new Footing(tables.retrofit, LineStiffness.total(tables.lines), tables.locked, damping, step)
                : null;
        centres = new CentreRecorder(tables, step);
        increments = new double[freedoms][size];
        changes = new double[freedoms][size];
        moves = new double[freedoms][size];
        storeys = new double[freedoms][size];
        forces = new double[freedoms][size + 1];
    }

    /**
     * Takes one step for each ground acceleration along x and y, in m/s², unless the history has already failed. A plane
     * model feels only the first.
     */
    public void advance(float[] alongX, float[] alongY) {
        if (ending != Ending.STANDING) {
            return;
        }
        for (int k = 0; k < alongX.length; k++) {
            move();
            resist();
            balance(scale * alongX[k], scale * alongY[k]);
        }
        findEnding();
    }

    public Ending ending() {
        return ending;
    }

    /** Gives the roof's movement in one freedom: that of its centre of mass in m, or its rotation in radians. */
    public double roof(int freedom) {
        return footing == null ? centres.roof(freedom) : footing.roof();
    }

    public Peaks peaks() {
        Retrofit retrofit = tables.retrofit;
        if (ending != Ending.STANDING) {
            return Peaks.failed(retrofit, ending, failedStorey);
        }
        List<Series> drifts = Arrays.stream(tracks).map(DriftTrack::drifts).toList();
        Series byPlace = Series.of(IntStream.range(0, lines.length)
                .mapToObj(k -> drifts.get(tables.position(k)))
                .flatMapToDouble(Series::stream));
        return new Peaks(
                footing == null ? centres.peakRoofs().max() : footing.peakRoof(),
                Series.largest(drifts),
                Optional.of(this).filter(any -> detailed).map(any -> details()),
                ending,
                Optional.of(byPlace)
                        .filter(any -> detailed && retrofit.building().hasFrames())
                        .map(this::members),
                byPlace,
                retrofit.building()
                        .plan()
                        .map(any -> new Peaks.Twist(
                                centres.peakRoofs(),
                                centres.peakRotation(),
                                drifts.subList(lines.length, drifts.size()))),
                OptionalInt.empty());
    }

    /** Moves the floors by the pending increments. */
    private void move() {
        for (int a = 0; a < freedoms; a++) {
            double below = 0;
            for (int i = 0; i < size; i++) {
                moves[a][i] = increments[a][i] - below;
                storeys[a][i] += moves[a][i];
                below = increments[a][i];
            }
        }
        for (DriftTrack track : tracks) {
            track.advance(moves);
        }
        centres.moveRoof(increments);
    }

    /** Adds up the forces of P-Δ and of every line in each storey. */
    private void resist() {
        for (int a = 0; a < freedoms; a++) {
            double[] sum = forces[a];
            for (int b = 0; b < freedoms; b++) {
                double[] stiffness = tables.geometric[a][b];
                double[] movement = storeys[b];
                for (int i = 0; i < size; i++) {
                    sum[i] = (b == 0 ? 0 : sum[i]) + stiffness[i] * movement[i];
                }
            }
        }
        for (int k = 0; k < lines.length; k++) {
            double[] shears = lines[k].advance(tracks[tables.position(k)].moves);
            for (int a = 0; a < freedoms; a++) {
                double[] sum = forces[a];
                double weight = weights[k][a];
                for (int i = 0; i < shears.length; i++) {
                    sum[i] += weight * shears[i];
                }
            }
        }
    }

    /** Finds the next increments from each floor's equilibrium. */
    private void balance(double groundX, double groundY) {
        double[] first = forces[0];
        for (int a = 0; a < freedoms; a++) {
            double ground = a == 0 ? groundX : a == 1 ? groundY : 0;
            double[][] inverse = tables.inverseMass[a];
            double[] increment = increments[a];
            double[] change = changes[a];
            for (int i = 0; i < size; i++) {
                // The first freedom stands outside the loop, which a plane model then never enters.
                double acceleration = inverse[0][i] * (first[i + 1] - first[i]) - ground;
                for (int b = 1; b < freedoms; b++) {
                    acceleration += inverse[b][i] * (forces[b][i + 1] - forces[b][i]);
                }
                double next = keep * increment[i] + gain * acceleration;
                change[i] = next - increment[i];
                increment[i] = next;
            }
        }
        if (detailed) {
            centres.accelerate(changes, groundX, groundY);
        }
        if (footing != null) {
            footing.react(increments[0], groundX);
        }
    }

    private void findEnding() {
        double worst = 0;
        for (DriftTrack track : tracks) {
            for (int i = 0; i < size; i++) {
                double share = track.drift(i) / tables.collapseDrifts.get(i);
                if (share >= 1 && share > worst) {
                    worst = share;
                    ending = Ending.COLLAPSED;
                    failedStorey = OptionalInt.of(i);
                }
            }
        }
        for (LineHistory line : lines) {
            Ending own = line.ending();
            ending = own == Ending.STANDING ? ending : own;
        }
    }

    private Peaks.Details details() {
        return new Peaks.Details(
                tables.residualDrifts(k -> lines[k].inelasticShears()),
                centres.peakAccelerations(),
                byPlace(LineHistory::travel),
                byPlace(LineHistory::deviceForce),
                byPlace(LineHistory::energy));
    }

    private Series byPlace(ToDoubleBiFunction<LineHistory, Integer> response) {
        return Series.generate(lines.length * size, place -> response.applyAsDouble(lines[place / size], place % size));
    }

    /** On a line of springs, and above a frame's top, the whole drift reaches the devices. */
    private MemberForces members(Series placeDrifts) {
        List<Optional<MemberForces>> each =
                Arrays.stream(lines).map(LineHistory::members).toList();
        return MemberForces.of(
                each.stream().flatMap(Optional::stream).toList(),
                Series.generate(
                        placeDrifts.size(),
                        place -> each.get(place / size)
                                .map(MemberForces::deviceDrifts)
                                .filter(own -> place % size < own.size())
                                .map(own -> own.get(place % size))
                                .orElse(placeDrifts.get(place))));
    }
}
