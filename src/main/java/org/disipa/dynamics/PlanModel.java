package org.disipa.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.disipa.dynamics.frame.BuildingTables;
import org.disipa.dynamics.kernel.Kernel;
import org.disipa.dynamics.kernel.PlanLanes;
import org.disipa.dynamics.kernel.PlanRecorder;
import org.disipa.dynamics.kernel.Rayleigh;
import org.disipa.dynamics.kernel.Steps;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.GroundMotion;
import org.disipa.structure.Building;
import org.disipa.structure.LineStiffness;
import org.disipa.structure.Mode;
import org.disipa.structure.Modes;
import org.disipa.structure.Pushover;
import org.disipa.structure.Retrofit;
import org.disipa.structure.RigidFloors;
import org.disipa.structure.Storey;
import org.disipa.units.Curve;
import org.disipa.units.Series;

/** A building with a plan whose lines are all storey springs, under both components of a motion at once. */
final class PlanModel implements SteppedModel {
    /** A storey's three freedoms and its edges cost this many bilinear steps, and each of its lines costs one more. */
    private static final double FLOOR_COST = 4;

    private final Retrofit retrofit;
    private final BuildingTables tables;
    private final List<Mode> modes;
    private final List<Mode> firstOrder;
    private final Kernel kernel;
    private final int divisions;
    private final boolean recorded;

    /** Makes a model that cuts the longest time step into this many parts. */
    PlanModel(Retrofit retrofit, Kernel kernel, int divisions) {
        this(new BuildingTables(retrofit, LineStiffness.of(retrofit), divisions, 0), kernel, divisions, false);
    }

    private PlanModel(BuildingTables tables, Kernel kernel, int divisions, boolean recorded) {
        this.retrofit = tables.retrofit;
        this.tables = tables;
        this.modes = Modes.ofLines(retrofit.building(), tables.lines);
        this.firstOrder = Modes.ofLines(retrofit.building().firstOrder(), tables.lines);
        this.kernel = kernel;
        this.divisions = divisions;
        this.recorded = recorded;
    }

    @Override
    public StructuralModel detailed() {
        return new PlanModel(tables, kernel, divisions, true);
    }

    @Override
    public List<Mode> modes() {
        return modes;
    }

    @Override
    public Pushover pushover(double drift) {
        return StructuralModel.of(retrofit.inMainDirection()).pushover(drift);
    }

    @Override
    public List<Peaks> peaks(Accelerogram motion, Series scales, double damping) {
        return peaks(GroundMotion.of(motion), scales, damping);
    }

    @Override
    public List<Peaks> peaks(GroundMotion motion, Series scales, double damping) {
        Steps steps = steps(motion, damping);
        List<Peaks> peaks = new ArrayList<>();
        for (Series batch : scales.batches(PlanLanes.COUNT)) {
            Run run = new Run(steps, batch, damping, recorded);
            steps.feed(steps.beside(motion.second(), run::advance));
            IntStream.range(0, batch.size()).mapToObj(run::peaks).forEach(peaks::add);
        }
        return List.copyOf(peaks);
    }

    @Override
    public StoreyModel.History history(Accelerogram motion, double scale, double damping) {
        return history(GroundMotion.of(motion), scale, damping);
    }

    @Override
    public StoreyModel.History history(GroundMotion motion, double scale, double damping) {
        Steps steps = steps(motion, damping);
        Run run = new Run(steps, Series.of(scale), damping, true);
        List<Curve> roofs = steps.traces(
                steps.beside(motion.second(), run::advance),
                () -> run.failure(0).isEmpty(),
                RigidFloors.ROTATION + 1,
                freedom -> run.lanes.roof(freedom, 0));
        return new StoreyModel.History(roofs.get(0), run.peaks(0), roofs.subList(1, roofs.size()));
    }

    @Override
    public double longestStep(double damping) {
        return rayleigh(damping).longestStep(firstOrder, retrofit);
    }

    @Override
    public double stepCost() {
        Building building = retrofit.building();
        PlanLanes idle = new PlanLanes(retrofit, rayleigh(0), 1, 1, Series.of(0));
        return FLOOR_COST + building.lines().size() + idle.separateSprings.piecewiseCost() / building.size();
    }

    private Rayleigh rayleigh(double damping) {
        return Rayleigh.of(retrofit.building(), firstOrder, damping);
    }

    private Steps steps(GroundMotion motion, double damping) {
        return Steps.atMost(longestStep(damping), motion.first()).divided(divisions);
    }

    /** One batch of scalings, stepped together until all have collapsed. */
    private final class Run {
        final PlanLanes lanes;
        private final Optional<PlanRecorder> recorder;
        private final BiConsumer<float[], float[]> stepping;
        private final Series heights = retrofit.building().each(Storey::height);

        /** A lane's collapse is noted when it happens, because the other storeys soon run away too. */
        private final List<Optional<Peaks>> collapses = new ArrayList<>();

        private int standing;

        Run(Steps steps, Series scales, double damping, boolean detailed) {
            lanes = new PlanLanes(retrofit, rayleigh(damping), steps.length(), divisions, scales);
            recorder = detailed ? Optional.of(new PlanRecorder(lanes, steps.length(), scales)) : Optional.empty();
            stepping = lanes.stepping(kernel, recorder);
            standing = scales.size();
            scales.stream().forEach(any -> collapses.add(Optional.empty()));
        }

        void advance(float[] alongX, float[] alongY) {
            if (standing == 0) {
                return;
            }
            stepping.accept(alongX, alongY);
            for (int lane = 0; lane < collapses.size(); lane++) {
                OptionalInt storey = collapses.get(lane).isEmpty() ? collapsedStorey(lane) : OptionalInt.empty();
                if (storey.isPresent()) {
                    collapses.set(
                            lane,
                            failure(lane).or(() -> Optional.of(Peaks.failed(retrofit, Ending.COLLAPSED, storey))));
                    standing--;
                }
            }
        }

        /** Gives the storey that is farthest past its drift of collapse, if any is. */
        private OptionalInt collapsedStorey(int lane) {
            int worst = -1;
            double most = Math.nextDown(1.0);
            for (int i = 0; i < heights.size(); i++) {
                double limit = heights.get(i) * tables.collapseDrifts.get(i);
                if (lanes.largestPeak(i, lane) > most * limit) {
                    most = lanes.largestPeak(i, lane) / limit;
                    worst = i;
                }
            }
            return worst < 0 ? OptionalInt.empty() : OptionalInt.of(worst);
        }

        Optional<Peaks> failure(int lane) {
            return collapses
                    .get(lane)
                    .or(() -> lanes.separateSprings.spent(lane)
                            ? Optional.of(Peaks.failed(retrofit, Ending.SPENT, OptionalInt.empty()))
                            : Optional.empty());
        }

        Peaks peaks(int lane) {
            return failure(lane).orElseGet(() -> standingPeaks(lane));
        }

        private Peaks standingPeaks(int lane) {
            int size = heights.size();
            Series byPlace = Series.generate(
                    retrofit.placement().size(), place -> lanes.peak(place, lane) / retrofit.height(place));
            List<Series> edges = IntStream.range(
                            0, retrofit.building().plan().orElseThrow().edges().size())
                    .mapToObj(edge -> Series.generate(size, i -> lanes.edgePeak(edge, i, lane) / heights.get(i)))
                    .toList();
            Series roofs = Series.generate(RigidFloors.ROTATION, axis -> lanes.peakRoof(axis, lane));
            return new Peaks(
                    roofs.max(),
                    Series.largest(List.of(Series.largest(byPlace.batches(size)), Series.largest(edges))),
                    recorder.map(each -> each.details(
                            retrofit, lane, tables.residualDrifts(line -> lanes.inelasticShears(line, lane)))),
                    Ending.STANDING,
                    Optional.empty(),
                    byPlace,
                    Optional.of(new Peaks.Twist(roofs, lanes.peakRoof(RigidFloors.ROTATION, lane), edges)),
                    OptionalInt.empty());
        }
    }
}
