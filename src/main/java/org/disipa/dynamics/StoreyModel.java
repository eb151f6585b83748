package org.disipa.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.disipa.motion.Accelerogram;
import org.disipa.structure.Building;
import org.disipa.structure.Mode;
import org.disipa.structure.Modes;
import org.disipa.structure.Pushover;
import org.disipa.structure.Retrofit;
import org.disipa.structure.StoreyPushover;
import org.disipa.units.Curve;
import org.disipa.units.Series;

/** A building with one displacement per floor and, in each storey, a frame spring and its devices in parallel. */
public final class StoreyModel implements StructuralModel {
    private static final int STEPS_PER_FIRST_PERIOD = 120;
    private static final int STEPS_PER_THIRD_PERIOD = 36;
    private static final double STABILITY_MARGIN = 0.8;

    private final Retrofit retrofit;
    private final List<Mode> modes;
    private final List<Mode> firstOrder;
    private final Kernel kernel;
    private final boolean watched;
    private final Series collapseDisplacements;

    /** The roof displacement at each of the motion's samples until the building fails, and the peaks over every step. */
    public record History(Curve roof, Peaks peaks) {}

    public StoreyModel(Retrofit retrofit) {
        this(retrofit, Kernel.FASTEST);
    }

    StoreyModel(Retrofit retrofit, Kernel kernel) {
        this(retrofit, kernel, false);
    }

    private StoreyModel(Retrofit retrofit, Kernel kernel, boolean watched) {
        this.retrofit = retrofit;
        this.modes = Modes.of(retrofit);
        this.firstOrder = Modes.firstOrder(retrofit);
        this.kernel = kernel;
        this.watched = watched;
        this.collapseDisplacements = Series.generate(
                retrofit.building().size(), i -> retrofit.backbone(i).collapseDisplacement());
    }

    @Override
    public StructuralModel detailed() {
        return new StoreyModel(retrofit, kernel, true);
    }

    @Override
    public List<Mode> modes() {
        return modes;
    }

    @Override
    public Pushover pushover(double drift) {
        return StoreyPushover.to(drift, retrofit);
    }

    @Override
    public List<Peaks> peaks(Accelerogram motion, Series scales, double damping) {
        Steps steps = steps(motion, damping);
        List<Peaks> peaks = new ArrayList<>();
        for (Series batch : scales.batches(StoreyLanes.COUNT)) {
            StoreyLanes lanes = new StoreyLanes(retrofit, rayleigh(damping), steps.length(), batch);
            Optional<StoreyWatch> watch =
                    watched ? Optional.of(new StoreyWatch(lanes, steps.length(), batch)) : Optional.empty();
            steps.feed(lanes.slides.before(
                    kernel,
                    watched
                            ? ground -> kernel.advance(watch.orElseThrow(), ground)
                            : ground -> kernel.advance(lanes, ground)));
            IntStream.range(0, batch.size()).forEach(lane -> peaks.add(peaks(lanes, watch, lane)));
        }
        return List.copyOf(peaks);
    }

    public History history(Accelerogram motion, double scale, double damping) {
        Steps steps = steps(motion, damping);
        StoreyLanes lanes = new StoreyLanes(retrofit, rayleigh(damping), steps.length(), Series.of(scale));
        DoubleStream.Builder roof = DoubleStream.builder();
        Consumer<float[]> stepping = lanes.slides.before(kernel, ground -> kernel.advance(lanes, ground));
        steps.feed(1, ground -> {
            if (ending(lanes, 0) == Ending.STANDING) {
                stepping.accept(ground);
                roof.add(lanes.roof[0]);
            }
        });
        Series roofs = Series.of(roof.build());
        return new History(
                new Curve(Series.generate(roofs.size(), i -> i * motion.dt()), roofs),
                peaks(lanes, Optional.empty(), 0));
    }

    private Rayleigh rayleigh(double damping) {
        List<Integer> exact = retrofit.building().dampingModes();
        return Rayleigh.exactIn(firstOrder.get(exact.get(0) - 1), firstOrder.get(exact.get(1) - 1), damping);
    }

    private Steps steps(Accelerogram motion, double damping) {
        return Steps.atMost(longestStep(damping), motion);
    }

    /** The longest time step that is both accurate and stable, in s. */
    public double longestStep(double damping) {
        int last = firstOrder.size() - 1;
        double accurate = Math.min(
                firstOrder.get(0).period() / STEPS_PER_FIRST_PERIOD,
                firstOrder.get(Math.min(2, last)).period() / STEPS_PER_THIRD_PERIOD);
        double stable = STABILITY_MARGIN * rayleigh(damping).criticalStep(firstOrder.get(last));
        double steepest = Series.generate(
                        last + 1,
                        i -> Math.max(
                                retrofit.frame(i).steepest(),
                                retrofit.dampers(i).steepest()))
                .max();
        return Math.min(accurate, stable) / Math.sqrt(steepest);
    }

    private Ending ending(StoreyLanes lanes, int lane) {
        if (lanes.slides.spent(lane)) {
            return Ending.SPENT;
        }
        return IntStream.range(0, collapseDisplacements.size())
                        .anyMatch(i -> lanes.peak(i, lane) >= collapseDisplacements.get(i))
                ? Ending.COLLAPSED
                : Ending.STANDING;
    }

    private Peaks peaks(StoreyLanes lanes, Optional<StoreyWatch> watch, int lane) {
        Building building = retrofit.building();
        Ending ending = ending(lanes, lane);
        if (ending != Ending.STANDING) {
            return Peaks.failed(building.size(), ending);
        }
        return new Peaks(
                lanes.peakRoof[lane],
                Series.generate(
                        building.size(),
                        i -> lanes.peak(i, lane) / building.storeys().get(i).height()),
                watch.map(each -> each.details(retrofit, lane)));
    }
}
