package org.disipa.design.sizing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.design.Assessment;
import org.disipa.design.LimitState;
import org.disipa.design.Named;
import org.disipa.design.Obstacle;
import org.disipa.design.SizingOptions;
import org.disipa.rules.Check;
import org.disipa.rules.Rule;
import org.disipa.structure.Axis;
import org.disipa.structure.Layout;
import org.disipa.structure.Line;
import org.disipa.structure.Plan;
import org.disipa.structure.Retrofit;
import org.disipa.units.Place;
import org.disipa.units.Series;

/** This class spreads a failed check over the places, and turns each storey's share into devices. */
final class Shortfall {
    /** A utilisation is capped at this, since a larger one says little more about how much is missing. */
    private static final double LARGEST_STEP = 3;

    /** Past yield, drift falls far faster than strength rises; this exponent keeps the steps from overshooting. */
    private static final double STRENGTH_EXPONENT = 0.3;

    private static final double UNKNOWN_SHARE = 0.7;

    private final Retrofit retrofit;
    private final Check check;
    private final Remedy remedy;
    /** This is the tolerable drift of the check's limit state. */
    private final double drift;
    /** The worst place has the check's utilisation, and the others have less in proportion to their demands. */
    private final Series overloads;

    private Shortfall(Assessment assessment, Check check) {
        this.retrofit = assessment.retrofit();
        this.check = check;
        this.remedy = Remedy.of(assessment, check);
        // Where the check's inputs give no profile, as after a collapse, the limit state's static shape is used.
        Named shape = LimitState.of(check.rule()) == LimitState.SERVICE
                ? Named.SERVICE_SHAPE_FACTOR
                : Named.ULTIMATE_SHAPE_FACTOR;
        Series profile = Shares.of(
                        assessment,
                        check,
                        Stream.concat(check.rule().variables().stream(), Stream.of(shape.variable()))
                                .toList())
                .values();
        this.drift = assessment
                .analysis()
                .criteria()
                .target(LimitState.of(check.rule()))
                .drift();
        this.overloads = profile.times(Math.min(check.utilisation(), LARGEST_STEP) / profile.max());
    }

    /** Lists the failed checks by their remedies, and within each the worst first. */
    static List<Shortfall> all(Assessment assessment) {
        return assessment.checks().stream()
                .filter(check -> !check.passed())
                .map(check -> new Shortfall(assessment, check))
                .sorted(Comparator.comparing(Shortfall::remedy)
                        .thenComparing(Comparator.comparingDouble(Shortfall::utilisation)
                                .reversed()))
                .toList();
    }

    /** Names the worst member, if members are all that fails. */
    static Optional<Obstacle> memberObstacle(Assessment assessment) {
        return all(assessment).stream()
                .findFirst()
                .filter(first -> first.remedy.concernsMember())
                .map(Shortfall::ofMember);
    }

    Remedy remedy() {
        return remedy;
    }

    Rule rule() {
        return check.rule();
    }

    double utilisation() {
        return check.utilisation();
    }

    /** Gives the obstacle to report if sizing ends on this shortfall. It names a place for devices, if any would help. */
    Obstacle obstacle(SizingOptions options) {
        int worst = overloads.indexOfMax();
        if (remedy.concernsMember()) {
            return ofMember();
        }
        if (remedy == Remedy.OTHER_INPUTS) {
            return obstacle(Obstacle.Cause.UNAFFECTED, unhelped(worst), 0);
        }
        Layout ceiling = options.space().ceiling();
        StoreyShortfall storey = inStorey(ceiling.storey(worst), 1, ceiling);
        List<Integer> helpers = storey.helpers(worst / retrofit.building().size());
        if (helpers.isEmpty()) {
            return obstacle(Obstacle.Cause.NO_DEVICE, unhelped(worst), 0);
        }
        Optional<Integer> open = helpers.stream().filter(storey::hasRoom).findFirst();
        int index = storey.flexibility().place(open.orElse(helpers.get(0)));
        return open.isPresent()
                ? obstacle(Obstacle.Cause.MAX_TRIALS, place(index), options.maxTrials())
                : obstacle(Obstacle.Cause.MAX_PER_STOREY, place(index), ceiling.count(index));
    }

    /**
     * Gives the layout with the devices that would bring each storey's utilisation down to the aim, by stiffness for the
     * service state and by strength for the ultimate one. A storey over its limit gets at least one.
     */
    Layout met(double aim, Layout ceiling) {
        List<Layout> storeys = IntStream.range(0, retrofit.building().size())
                .mapToObj(storey -> inStorey(storey, aim, ceiling)
                        .met(lines().filter(line -> overload(line, storey) > 1)
                                .boxed()
                                .collect(Collectors.toSet())))
                .toList();
        return ceiling.withCounts(i -> storeys.get(ceiling.storey(i)).count(i));
    }

    private StoreyShortfall inStorey(int storey, double aim, Layout ceiling) {
        double exponent = LimitState.of(rule()) == LimitState.SERVICE ? 1 : STRENGTH_EXPONENT;
        return new StoreyShortfall(
                StoreyFlexibility.of(retrofit, storey, drift),
                Series.of(lines().mapToDouble(line -> StrictMath.pow(overload(line, storey) / aim, exponent))),
                ceiling);
    }

    /**
     * Lines in one plane drift together, so each answers for the worst. In a plan, a line that has no share of the
     * check, as one without devices has none of their ductility, is taken to drift somewhat less than the worst.
     */
    private double overload(int line, int storey) {
        List<Line> all = retrofit.building().lines();
        Optional<Axis> axis = all.get(line).position().map(Plan.Position::along);
        double worst = Series.of(
                        lines().filter(other -> axis.map(all.get(other)::runs).orElse(true))
                                .mapToDouble(other -> overloads.get(retrofit.place(other, storey))))
                .max();
        double own = overloads.get(retrofit.place(line, storey));
        return axis.isEmpty() ? worst : own > 0 ? own : UNKNOWN_SHARE * worst;
    }

    private IntStream lines() {
        return IntStream.range(0, retrofit.building().lines().size());
    }

    private Obstacle ofMember() {
        return obstacle(
                remedy == Remedy.STRENGTHENING ? Obstacle.Cause.OVERLOADS : Obstacle.Cause.MEMBER,
                place(overloads.indexOfMax()),
                0);
    }

    /** Without a plan, no one line of the storey is to blame. */
    private Place unhelped(int index) {
        return retrofit.building().plan().isPresent()
                ? place(index)
                : Place.inStorey(place(index).storey());
    }

    private Place place(int index) {
        return retrofit.placement().places().get(index);
    }

    private Obstacle obstacle(Obstacle.Cause cause, Place place, int limit) {
        return new Obstacle(cause, rule().id(), utilisation(), place, limit);
    }
}
