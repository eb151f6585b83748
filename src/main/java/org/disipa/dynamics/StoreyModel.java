package org.disipa.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.disipa.Internal;
import org.disipa.dynamics.frame.LinePushover;
import org.disipa.dynamics.kernel.Kernel;
import org.disipa.dynamics.kernel.Rayleigh;
import org.disipa.dynamics.kernel.SoilLanes;
import org.disipa.dynamics.kernel.Steps;
import org.disipa.dynamics.kernel.StoreyLanes;
import org.disipa.dynamics.kernel.StoreyRecorder;
import org.disipa.motion.Accelerogram;
import org.disipa.structure.Building;
import org.disipa.structure.LineStiffness;
import org.disipa.structure.Mode;
import org.disipa.structure.Modes;
import org.disipa.structure.Pushover;
import org.disipa.structure.Retrofit;
import org.disipa.structure.StoreyPushover;
import org.disipa.units.Curve;
import org.disipa.units.Series;

/** A building with one displacement per floor and, in each storey, the springs of its lines and their devices in parallel. */
public final class StoreyModel implements SteppedModel {
    private final Retrofit retrofit;
    private final List<Mode> modes;
    private final List<Mode> firstOrder;
    private final Kernel kernel;
    private final boolean recorded;
    private final int divisions;
    private final Series collapseDisplacements;

    /**
     * The roof displacement in m at each of the motion's samples until the building fails, and the peaks over every
     * step.
     *
     * @param roofAcross in a plan, where the roof's first curve is along x, its displacement along y and then its rotation
     */
    public record History(Curve roof, Peaks peaks, @Internal List<Curve> roofAcross) {
        @Internal
        public History {}

        /** Makes the history of a plane model. */
        public History(Curve roof, Peaks peaks) {
            this(roof, peaks, List.of());
        }
    }

    /** Makes the model of a building. A plane frame is replaced by its derived storey springs. */
    public StoreyModel(Retrofit retrofit) {
        this(retrofit, Kernel.FASTEST);
    }

    StoreyModel(Retrofit retrofit, Kernel kernel) {
        this(retrofit.asStoreys(), kernel, false, Steps.divisionsToReport(retrofit));
    }

    /** Makes a model that cuts the longest time step into this many parts. */
    StoreyModel(Retrofit retrofit, int divisions) {
        this(retrofit.asStoreys(), Kernel.FASTEST, false, divisions);
    }

    private StoreyModel(Retrofit retrofit, Kernel kernel, boolean recorded, int divisions) {
        this.divisions = divisions;
        this.retrofit = retrofit;
        this.modes = Modes.of(retrofit);
        this.firstOrder = Modes.firstOrder(retrofit);
        this.kernel = kernel;
        this.recorded = recorded;
        this.collapseDisplacements = Series.generate(
                retrofit.building().size(), i -> retrofit.backbone(i).collapseDisplacement());
    }

    @Override
    public StructuralModel detailed() {
        return new StoreyModel(retrofit, kernel, true, divisions);
    }

    @Override
    public List<Mode> modes() {
        return modes;
    }

    @Override
    public Pushover pushover(double drift) {
        // The exact method needs concave backbones.
        Pushover fixed = retrofit.building().hasBackbones()
                ? new LinePushover(retrofit, LineStiffness.of(retrofit), firstOrder.get(0)).to(drift)
                : StoreyPushover.to(drift, retrofit);
        return fixed.onSoil(retrofit.building(), firstOrder.get(0));
    }

    @Override
    public List<Peaks> peaks(Accelerogram motion, Series scales, double damping) {
        Steps steps = steps(motion, damping);
        List<Peaks> peaks = new ArrayList<>();
        for (Series batch : scales.batches(StoreyLanes.COUNT)) {
            Run run = new Run(steps, batch, damping, recorded);
            steps.feed(run.stepping);
            IntStream.range(0, batch.size()).mapToObj(run::peaks).forEach(peaks::add);
        }
        return List.copyOf(peaks);
    }

    @Override
    public History history(Accelerogram motion, double scale, double damping) {
        Steps steps = steps(motion, damping);
        Run run = new Run(steps, Series.of(scale), damping, true);
        return new History(
                steps.trace(run.stepping, () -> run.ending(0) == Ending.STANDING, () -> run.soil.roof(0)),
                run.peaks(0));
    }

    @Internal
    @Override
    public double stepCost() {
        StoreyLanes idle = new StoreyLanes(retrofit, new Rayleigh(0, 0), 1, 1, Series.of(0));
        return 1 + idle.separateSprings.piecewiseCost() / retrofit.building().size();
    }

    @Override
    public double longestStep(double damping) {
        return Rayleigh.of(retrofit.building(), firstOrder, damping).longestStep(firstOrder, retrofit);
    }

    private Steps steps(Accelerogram motion, double damping) {
        return Steps.atMost(longestStep(damping), motion).divided(divisions);
    }

    /** One batch of scalings, stepped together. */
    private final class Run {
        final StoreyLanes lanes;
        final SoilLanes soil;
        final Optional<StoreyRecorder> recorder;
        final Consumer<float[]> stepping;

        Run(Steps steps, Series scales, double damping, boolean detailed) {
            Rayleigh rayleigh = Rayleigh.of(retrofit.building(), firstOrder, damping);
            lanes = new StoreyLanes(retrofit, rayleigh, steps.length(), divisions, scales);
            soil = new SoilLanes(retrofit, lanes, rayleigh, steps.length(), scales);
            recorder = detailed ? Optional.of(new StoreyRecorder(lanes, steps.length(), scales)) : Optional.empty();
            Consumer<float[]> own = recorder.<Consumer<float[]>>map(each -> ground -> kernel.advance(each, ground))
                    .orElse(ground -> kernel.advance(lanes, ground));
            stepping = soil.after(lanes.separateSprings.before(kernel, own), recorder);
        }

        Ending ending(int lane) {
            if (lanes.separateSprings.spent(lane)) {
                return Ending.SPENT;
            }
            return IntStream.range(0, collapseDisplacements.size())
                            .anyMatch(i -> lanes.peak(i, lane) >= collapseDisplacements.get(i))
                    ? Ending.COLLAPSED
                    : Ending.STANDING;
        }

        /** Gives the storey that is farthest past its collapse. It is unknown once the response has overflowed. */
        OptionalInt collapsedStorey(int lane) {
            Series shares = Series.generate(
                    collapseDisplacements.size(), i -> lanes.peak(i, lane) / collapseDisplacements.get(i));
            return Double.isFinite(shares.sum()) && shares.max() >= 1
                    ? OptionalInt.of(shares.indexOfMax())
                    : OptionalInt.empty();
        }

        Peaks peaks(int lane) {
            Building building = retrofit.building();
            Ending ending = ending(lane);
            if (ending != Ending.STANDING) {
                return Peaks.failed(retrofit, ending, collapsedStorey(lane));
            }
            Series drifts = Series.generate(
                    building.size(),
                    i -> lanes.peak(i, lane) / building.storeys().get(i).height());
            return new Peaks(
                    soil.peakRoof(lane),
                    drifts,
                    recorder.map(each -> each.details(retrofit, lane)),
                    ending,
                    Optional.empty(),
                    retrofit.placement().spread(drifts),
                    Optional.empty(),
                    OptionalInt.empty());
        }
    }
}
