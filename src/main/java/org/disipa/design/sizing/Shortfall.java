package org.disipa.design.sizing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.disipa.design.Assessment;
import org.disipa.design.Criteria;
import org.disipa.design.LimitState;
import org.disipa.design.Named;
import org.disipa.design.Obstacle;
import org.disipa.design.SizingOptions;
import org.disipa.rules.Check;
import org.disipa.rules.Rule;
import org.disipa.structure.Retrofit;
import org.disipa.units.Series;

/** This class spreads a failed check over the storeys, and turns each storey's share into devices. */
final class Shortfall {
    /** A utilisation is capped at this, since a larger one says little more about how much is missing. */
    private static final double LARGEST_STEP = 3;

    /** Past yield, drift falls far faster than strength rises; this exponent keeps the steps from overshooting. */
    private static final double STRENGTH_EXPONENT = 0.3;

    private final Retrofit retrofit;
    private final Check check;
    private final Remedy remedy;
    /** The worst storey has the check's utilisation, and the others have less in proportion to their demands. */
    private final Series overloads;

    private Shortfall(Assessment assessment, Check check) {
        this.retrofit = assessment.retrofit();
        this.check = check;
        this.remedy = Remedy.of(assessment, check);
        // Where the check's inputs give no profile, as after a collapse, the limit state's static shape is used.
        Named shape = LimitState.of(check.rule()) == LimitState.SERVICE
                ? Named.SERVICE_SHAPE_FACTOR
                : Named.ULTIMATE_SHAPE_FACTOR;
        Series profile = assessment
                .profile(
                        check,
                        Stream.concat(check.rule().variables().stream(), Stream.of(shape.variable()))
                                .toList())
                .orElse(Series.generate(retrofit.placement().size(), i -> 1));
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

    /** Gives the obstacle to report if sizing ends on this shortfall. */
    Obstacle obstacle(SizingOptions options) {
        if (remedy.concernsMember()) {
            return ofMember();
        }
        int index = overloads.indexOfMax();
        int most = options.space().ceiling().count(index);
        if (remedy == Remedy.OTHER_INPUTS) {
            return obstacle(Obstacle.Cause.UNAFFECTED, index, 0);
        }
        if (retrofit.count(index) < most) {
            return obstacle(Obstacle.Cause.MAX_TRIALS, index, options.maxTrials());
        }
        return obstacle(most == 0 ? Obstacle.Cause.NO_DEVICE : Obstacle.Cause.MAX_PER_STOREY, index, most);
    }

    private Obstacle ofMember() {
        return obstacle(
                remedy == Remedy.STRENGTHENING ? Obstacle.Cause.OVERLOADS : Obstacle.Cause.MEMBER,
                overloads.indexOfMax(),
                0);
    }

    private Obstacle obstacle(Obstacle.Cause cause, int index, int limit) {
        return new Obstacle(
                cause, rule().id(), utilisation(), retrofit.placement().places().get(index), limit);
    }

    /**
     * Gives the devices that would bring a storey's utilisation down to the aim, by stiffness for the service state and
     * by strength for the ultimate one. A storey over its limit gets at least one.
     */
    int devices(int storey, double aim, Criteria criteria) {
        double overload = overloads.get(storey) / aim;
        if (overload <= 1 || retrofit.devices().get(storey).isEmpty()) {
            return 0;
        }
        LimitState state = LimitState.of(check.rule());
        double displacement = criteria.target(state).drift() * retrofit.height(storey);
        double present = retrofit.frame(retrofit.placement().storey(storey)).backbone(displacement)
                + retrofit.storeyDampers(retrofit.placement().storey(storey)).backbone(displacement);
        double growth = state == LimitState.SERVICE ? overload : StrictMath.pow(overload, STRENGTH_EXPONENT);
        long count = Math.round(
                Math.min(1e6, present * (growth - 1) / retrofit.unit(storey).backbone(displacement)));
        return (int) Math.max(count, overloads.get(storey) > 1 ? 1 : 0);
    }
}
