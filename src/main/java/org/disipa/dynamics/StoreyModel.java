package org.disipa.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

    /** The roof displacement at each of the motion's samples, and the peaks over every step. */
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
            steps.feed(
                    watched
                            ? ground -> kernel.advance(watch.orElseThrow(), ground)
                            : ground -> kernel.advance(lanes, ground));
            IntStream.range(0, batch.size()).forEach(lane -> peaks.add(peaks(lanes, watch, lane)));
        }
        return List.copyOf(peaks);
    }

    public History history(Accelerogram motion, double scale, double damping) {
        Steps steps = steps(motion, damping);
        StoreyLanes lanes = new StoreyLanes(retrofit, rayleigh(damping), steps.length(), Series.of(scale));
        DoubleStream.Builder roof = DoubleStream.builder();
        steps.feed(1, ground -> {
            Kernel.PLAIN.advance(lanes, ground);
            roof.add(lanes.roof[0]);
        });
        return new History(new Curve(motion.times(), Series.of(roof.build())), peaks(lanes, Optional.empty(), 0));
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
        return Math.min(accurate, stable);
    }

    private Peaks peaks(StoreyLanes lanes, Optional<StoreyWatch> watch, int lane) {
        Building building = retrofit.building();
        for (int i = 0; i < building.size(); i++) {
            if (lanes.peak(i, lane) >= collapseDisplacements.get(i)) {
                return Peaks.collapse(building.size());
            }
        }
        return new Peaks(
                lanes.peakRoof[lane],
                Series.generate(
                        building.size(),
                        i -> lanes.peak(i, lane) / building.storeys().get(i).height()),
                watch.map(each -> each.details(retrofit, lane)));
    }
}
