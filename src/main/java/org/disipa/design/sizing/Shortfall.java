package org.disipa.design.sizing;

import java.util.stream.Stream;
import org.disipa.design.Assessment;
import org.disipa.design.Criteria;
import org.disipa.design.LimitState;
import org.disipa.design.Named;
import org.disipa.rules.Check;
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
    private final boolean loadedByDevices;
    /** The worst storey has the check's utilisation, and the others have less in proportion to their demands. */
    private final Series overloads;

    Shortfall(Assessment assessment, Check check) {
        this.retrofit = assessment.retrofit();
        this.check = check;
        this.loadedByDevices = assessment.isLoadedByDevices(check);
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

    /** Tells whether more devices would raise the force behind the check. */
    boolean isLoadedByDevices() {
        return loadedByDevices;
    }

    Check check() {
        return check;
    }

    int worstPlace() {
        return overloads.indexOfMax();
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
