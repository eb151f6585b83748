package org.disipa.demand;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.disipa.Internal;
import org.disipa.dynamics.Peaks;
import org.disipa.dynamics.StructuralModel;
import org.disipa.dynamics.Workers;
import org.disipa.hazard.HazardCurve;
import org.disipa.motion.GroundMotion;
import org.disipa.structure.Layout;
import org.disipa.text.Message;
import org.disipa.units.Interval;
import org.disipa.units.Series;
import org.disipa.units.Unit;

/**
 * This class holds nonlinear histories of a whole building, under every motion at the intensities that bear on one
 * rate.
 */
public final class BuildingResponses {
    private static final int LEVELS = 32;

    /** All that lies past the last level counts as failure, which adds at most this share of the target rate. */
    private static final double TAIL = 1e-3;

    /** Under a hazard that hardly falls, the levels end at this multiple of the target intensity, and the tail is larger. */
    private static final double FARTHEST = 100;

    /** The levels lie closest together within this distance of their centre, in ln y. */
    private static final double FOCUS = 0.5;

    /** A wide study adds this many levels below the usual ones, and above them up to so many times the last. */
    private static final int LOWER_LEVELS = 8;

    private static final int HIGHER_LEVELS = 24;
    private static final double WIDENING = 8;

    /** The intensity of a collapse is known well enough once it lies between two levels in this ratio. */
    private static final double CLOSE_ENOUGH = 1.02;

    /** Only a collapse reaches this drift. Under this share of the target rate, collapses are not worth locating. */
    private static final double BEYOND_ANY_DRIFT = 1e3;

    private static final double RARE_COLLAPSE = 0.1;

    private final BiFunction<GroundMotion, Series, List<Peaks>> histories;
    private final Site site;
    private final HazardCurve hazard;
    private final double rate;
    private final Series levels;
    private final Series intensities;

    /** The peaks go by motion, then by level. */
    private final List<List<Peaks>> peaks;

    private BuildingResponses(
            BiFunction<GroundMotion, Series, List<Peaks>> histories,
            Site site,
            HazardCurve hazard,
            double rate,
            Series levels,
            Series intensities,
            List<List<Peaks>> peaks) {
        this.histories = histories;
        this.site = site;
        this.hazard = hazard;
        this.rate = rate;
        this.levels = levels;
        this.intensities = intensities;
        this.peaks = peaks;
    }

    public static BuildingResponses around(
            double rate, Site site, StructuralModel model, double damping, Workers workers) {
        return run(rate, UnaryOperator.identity(), site, model, damping, workers);
    }

    /**
     * Runs the usual levels and as many again, for limits that are reached far more or far less often than this rate.
     */
    public static BuildingResponses wide(
            double rate, Site site, StructuralModel model, double damping, Workers workers) {
        return run(rate, BuildingResponses::widened, site, model, damping, workers);
    }

    private static BuildingResponses run(
            double rate,
            UnaryOperator<Series> span,
            Site site,
            StructuralModel model,
            double damping,
            Workers workers) {
        double period = model.modes().get(0).period();
        HazardCurve hazard = site.hazard().at(period);
        Series levels = span.apply(levels(hazard, rate));
        List<Map.Entry<Double, List<Peaks>>> runs = site.suite()
                .map(Message.of("stage.histories", rate), workers, motion -> {
                    double own = site.intensity(motion, period);
                    return Map.entry(own, model.peaks(motion, levels.times(1 / own), damping));
                });
        return new BuildingResponses(
                (motion, scales) -> model.peaks(motion, scales, damping),
                site,
                hazard,
                rate,
                levels,
                Series.of(runs, Map.Entry::getKey),
                runs.stream().map(Map.Entry::getValue).toList());
    }

    /** Gives the intensities of the analyses in rising order, in g. */
    public Series levels() {
        return levels;
    }

    /** Gives each motion's own intensity before it is scaled, in g. */
    public Series intensities() {
        return intensities;
    }

    /** Gives every motion's response at each level. */
    public List<Series> byLevel(ToDoubleFunction<Peaks> response) {
        return IntStream.range(0, levels.size())
                .mapToObj(k -> Series.of(peaks, runs -> response.applyAsDouble(runs.get(k))))
                .toList();
    }

    /**
     * Gives the largest storey drift against intensity, for the rates of limits up to this one. A demand may assume
     * that a collapse comes right after the last stable level. A rate would then be too high, so more histories locate
     * the collapse.
     */
    public DriftCurves drifts(double largestLimit, Workers workers) {
        List<ResponseCurve> curves = workers.map(Message.of("stage.demands"), peaks.size(), motion -> {
            NavigableMap<Double, Double> known = new TreeMap<>();
            BiConsumer<Series, List<Peaks>> enter = (at, runs) -> IntStream.range(0, at.size())
                    .forEach(k -> known.put(at.get(k), runs.get(k).largestDrift()));
            enter.accept(levels, peaks.get(motion));
            for (Optional<Series> more = beforeCollapse(known, largestLimit);
                    more.isPresent();
                    more = beforeCollapse(known, largestLimit)) {
                enter.accept(
                        more.get(),
                        histories.apply(site.suite().get(motion), more.get().times(1 / intensities.get(motion))));
            }
            return ResponseCurve.through(known);
        });
        return new DriftCurves(
                site,
                hazard,
                curves,
                levels.last(),
                byLevel(Peaks::largestDrift).get(levels.size() - 1),
                intensities);
    }

    /**
     * Gives the annual rate of collapse, if any history collapsed. Unless the rate is small against the target, more
     * histories first locate each collapse. Either way it errs high.
     */
    @Internal
    public Optional<FailureRate> collapseRate(Workers workers) {
        if (peaks.stream().flatMap(List::stream).noneMatch(Peaks::collapsed)) {
            return Optional.empty();
        }
        FailureRate rough = drifts(0, workers).rate(BEYOND_ANY_DRIFT);
        return Optional.of(
                rough.value() < RARE_COLLAPSE * rate
                        ? rough
                        : drifts(BEYOND_ANY_DRIFT, workers).rate(BEYOND_ANY_DRIFT));
    }

    /** Gives more levels between the last stable one and the first collapse, while the limit lies in that gap. */
    private Optional<Series> beforeCollapse(NavigableMap<Double, Double> drifts, double limit) {
        return drifts.entrySet().stream()
                .filter(each -> limit > 0 && !(each.getValue() < limit))
                .findFirst()
                .filter(first -> !Double.isFinite(first.getValue()) && first.getKey() > levels.get(0) * 1e-6)
                .map(first -> new Interval(
                        Objects.requireNonNullElse(drifts.lowerKey(first.getKey()), first.getKey() / 100),
                        first.getKey()))
                .filter(gap -> gap.high() > CLOSE_ENOUGH * gap.low())
                .map(gap -> Series.of(Series.geometric(gap.low(), gap.high(), 18).stream()
                        .skip(1)
                        .limit(16)));
    }

    public List<Mishap> mishaps() {
        return IntStream.range(0, peaks.size())
                .boxed()
                .flatMap(i -> Mishap.among(peaks.get(i), site.suite().get(i).first(), levels))
                .toList();
    }

    public Demand demand(ToDoubleFunction<Peaks> response) {
        return DemandHazard.of(hazard, site, curves(response)).at(rate);
    }

    /** Gives the value of {@link #demand} without its resamples, which are most of the work. */
    @Internal
    public double value(ToDoubleFunction<Peaks> response) {
        return DemandHazard.of(hazard, site, curves(response)).value(rate);
    }

    /** Gives each storey's own drift demand. */
    public List<Demand> storeyDrifts(Workers workers) {
        int storeys = peaks.get(0).get(0).storeyDrifts().size();
        return workers.map(
                Message.of("stage.demands"),
                storeys,
                i -> demand(run -> run.storeyDrifts().get(i)));
    }

    /**
     * Gives the demand of the part of each drift that deforms the devices. A storey with none keeps its whole drift.
     */
    public List<Demand> deviceDrifts(List<Demand> storeyDrifts, List<Integer> layout, Workers workers) {
        return deviceDrifts(storeyDrifts, Layout.ofStoreys(layout), workers);
    }

    @Internal
    public List<Demand> deviceDrifts(List<Demand> storeyDrifts, Layout layout, Workers workers) {
        return workers.map(
                Message.of("stage.demands"),
                layout.size(),
                i -> layout.count(i) == 0
                        ? storeyDrifts.get(layout.storey(i))
                        : demand(run -> run.deviceDrifts().get(i)));
    }

    /** Gives the demand of the largest residual drift in any storey. It needs a detailed model. */
    public Estimate residualDrift() {
        return fromZero(run -> run.detail(details -> details.residualDrifts().max()), 1e-4);
    }

    /** Gives the demand of the largest acceleration at any floor, in g. It needs a detailed model. */
    public Estimate floorAcceleration() {
        return demand(run -> run.detail(details -> details.floorAccelerations().max() / Unit.G))
                .estimate();
    }

    /** Gives each floor's own demand of acceleration, in g. It needs a detailed model. */
    @Internal
    public Series floorAccelerations() {
        return Series.generate(
                peaks.get(0).get(0).storeyDrifts().size(),
                i -> value(run ->
                        run.detail(details -> details.floorAccelerations().get(i) / Unit.G)));
    }

    /** Gives the demand of the devices' plastic travel over their yield displacement. It needs a detailed model. */
    public Estimate cumulativeDuctility(int storey, double yieldDisplacement) {
        return fromZero(run -> run.detail(details -> details.plasticTravel().get(storey) / yieldDisplacement), 1);
    }

    /**
     * Gives the demand of a response that can be zero, and so has no logarithm. The demand is found for 1 +
     * response/offset and converted back, which also keeps a force in N within the range of the search.
     */
    public Estimate fromZero(ToDoubleFunction<Peaks> response, double offset) {
        return demand(run -> 1 + response.applyAsDouble(run) / offset)
                .estimate()
                .map(shifted -> withoutOffset(shifted, offset));
    }

    /** Gives the value of {@link #fromZero} without its resamples, which are most of the work. */
    public double valueFromZero(ToDoubleFunction<Peaks> response, double offset) {
        return withoutOffset(value(run -> 1 + response.applyAsDouble(run) / offset), offset);
    }

    private static double withoutOffset(double shifted, double offset) {
        return shifted < 1.01 ? 0 : (shifted - 1) * offset;
    }

    private List<ResponseCurve> curves(ToDoubleFunction<Peaks> response) {
        return peaks.stream()
                .map(runs -> ResponseCurve.through(levels, Series.of(runs, response)))
                .toList();
    }

    private static Series widened(Series levels) {
        return Series.of(Stream.of(
                        Series.geometric(levels.get(0) / WIDENING, levels.get(0), LOWER_LEVELS + 1).stream()
                                .limit(LOWER_LEVELS),
                        levels.stream(),
                        Series.geometric(levels.last(), levels.last() * WIDENING, HIGHER_LEVELS + 1).stream()
                                .skip(1))
                .flatMapToDouble(part -> part));
    }

    /** Failures that matter begin around the intensity with the target rate, and more often below it than above. */
    private static Series levels(HazardCurve hazard, double rate) {
        double target = hazard.intensity(rate);
        double centre = 0.9 * target;
        double low = FastMath.asinh(StrictMath.log(target / 6 / centre) / FOCUS);
        double high = FastMath.asinh(StrictMath.log(
                        Math.max(hazard.intensityUpTo(TAIL * rate, FARTHEST * target), 2 * target) / centre)
                / FOCUS);
        return Series.generate(
                LEVELS, i -> centre * StrictMath.exp(FOCUS * StrictMath.sinh(low + (high - low) * i / (LEVELS - 1))));
    }
}
