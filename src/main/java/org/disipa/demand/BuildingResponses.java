package org.disipa.demand;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.disipa.dynamics.Peaks;
import org.disipa.dynamics.StructuralModel;
import org.disipa.dynamics.Workers;
import org.disipa.hazard.HazardCurve;
import org.disipa.text.Message;
import org.disipa.units.Interval;
import org.disipa.units.Series;
import org.disipa.units.Unit;

/** Nonlinear histories of a whole building, under every motion at the intensities that bear on one rate. */
public final class BuildingResponses {
    private static final int LEVELS = 32;

    /** All that lies past the last level counts as failure, which adds at most this share of the target rate. */
    private static final double TAIL = 1e-3;

    /** Under a hazard that hardly falls, the levels end at this multiple of the target intensity, and the tail is larger. */
    private static final double FARTHEST = 100;

    /** The levels are closest within this distance in ln y of their centre. */
    private static final double FOCUS = 0.5;

    /** A wide study adds this many levels below the usual ones, and above them up to so many times the last. */
    private static final int LOWER_LEVELS = 8;

    private static final int HIGHER_LEVELS = 24;
    private static final double WIDENING = 8;

    private final Site site;
    private final HazardCurve hazard;
    private final double rate;
    private final Series levels;
    private final Series intensities;

    /** By motion, then by level. */
    private final List<List<Peaks>> peaks;

    private BuildingResponses(
            Site site, HazardCurve hazard, double rate, Series levels, Series intensities, List<List<Peaks>> peaks) {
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

    /** The same levels and as many again, for limits that are reached far more or far less often than this rate. */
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
                .each(Message.of("stage.histories", rate), workers, motion -> {
                    double own = site.intensity(motion, period);
                    return Map.entry(own, model.peaks(motion, levels.times(1 / own), damping));
                });
        return new BuildingResponses(
                site,
                hazard,
                rate,
                levels,
                Series.of(runs, Map.Entry::getKey),
                runs.stream().map(Map.Entry::getValue).toList());
    }

    /** The intensities of the analyses, in g, rising. */
    public Series levels() {
        return levels;
    }

    /** Each motion's own intensity, before it is scaled. */
    public Series intensities() {
        return intensities;
    }

    /** For each level, every motion's response. */
    public List<Series> byLevel(ToDoubleFunction<Peaks> response) {
        return IntStream.range(0, levels.size())
                .mapToObj(k -> Series.of(peaks, runs -> response.applyAsDouble(runs.get(k))))
                .toList();
    }

    /** For each motion, the stretches of ln y in which its response reaches the limit. All beyond the last level is one. */
    public List<List<Interval>> stretches(ToDoubleFunction<Peaks> response, double limit) {
        return curves(response).stream()
                .map(curve -> curve.exceeding(StrictMath.log(limit)))
                .toList();
    }

    /** The rate at which any storey reaches this drift, if no earthquake exceeds the largest intensity. */
    public FailureRate driftRate(double limit, double largestIntensity) {
        List<ResponseCurve> curves = curves(Peaks::largestDrift);
        double end = StrictMath.log(largestIntensity);
        DemandHazard.Failure failure = (motion, logLimit) -> curves.get(motion).exceeding(logLimit).stream()
                .filter(stretch -> stretch.low() < end)
                .map(stretch -> new Interval(stretch.low(), Math.min(stretch.high(), end)))
                .toList();
        double beyond = Math.max(0, hazard.rate(levels.last()) - (Double.isFinite(end) ? hazard.rateAtLog(end) : 0));
        double standing = Series.of(peaks, runs -> runs.get(runs.size() - 1).largestDrift() < limit ? 1 : 0)
                .mean();
        return new DemandHazard(hazard, site, failure).reaching(limit, standing * beyond);
    }

    public Demand demand(ToDoubleFunction<Peaks> response) {
        return DemandHazard.of(hazard, site, curves(response)).at(rate);
    }

    /** Each storey's own drift demand. */
    public List<Demand> storeyDrifts(Workers workers) {
        int storeys = peaks.get(0).get(0).storeyDrifts().size();
        return workers.map(
                Message.of("stage.demands"),
                storeys,
                i -> demand(run -> run.storeyDrifts().get(i)));
    }

    /** Of the largest in any storey. This and the next two need a detailed model. */
    public Estimate residualDrift() {
        return fromZero(details -> details.residualDrifts().max(), 1e-4);
    }

    /** Of the largest at any floor, in g. */
    public Estimate floorAcceleration() {
        return demand(run -> run.detail(details -> details.floorAccelerations().max() / Unit.G))
                .estimate();
    }

    /** Of the plastic travel of a storey's devices, over their yield displacement. */
    public Estimate cumulativeDuctility(int storey, double yieldDisplacement) {
        return fromZero(details -> details.plasticTravel().get(storey) / yieldDisplacement, 1);
    }

    /** A response that is zero while elastic has no logarithm, so it is lifted by a small amount and lowered again. */
    private Estimate fromZero(ToDoubleFunction<Peaks.Details> response, double lift) {
        return demand(run -> lift + run.detail(response))
                .estimate()
                .map(lifted -> lifted < 1.01 * lift ? 0 : lifted - lift);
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
