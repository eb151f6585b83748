package org.disipa.motion;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.disipa.Internal;
import org.disipa.units.Series;

/**
 * This is the horizontal motion of the ground in one earthquake. Its components are always scaled together, and have
 * the same time step and the same length.
 *
 * @param first the component that shakes a plane model, or a plan along x
 * @param second the one at right angles to it, where it is known
 */
@Internal
public record GroundMotion(Accelerogram first, Optional<Accelerogram> second) {
    /** Time steps that differ by less than this share are one step, rounded in two ways. */
    private static final double ROUNDING = 1e-5;

    /** The components must {@link #shareSamples}. Both take the finer step, and the shorter is padded with zeros. */
    public GroundMotion {
        if (second.isPresent()) {
            Accelerogram other = second.get();
            if (!shareSamples(first, other)) {
                throw new IllegalArgumentException("The time steps of a pair are " + first.dt() + " and " + other.dt());
            }
            double dt = Math.min(first.dt(), other.dt());
            int points = Math.toIntExact(sharedPoints(first, other));
            first = onGrid(first, dt, points);
            second = Optional.of(onGrid(other, dt, points));
        }
    }

    public static GroundMotion of(Accelerogram only) {
        return new GroundMotion(only, Optional.empty());
    }

    public static GroundMotion of(Accelerogram x, Accelerogram y) {
        return new GroundMotion(x, Optional.of(y));
    }

    /** Tells whether one time step is a whole multiple of the other, so that both fit one grid and neither changes. */
    public static boolean shareSamples(Accelerogram one, Accelerogram other) {
        double ratio = Math.max(one.dt(), other.dt()) / Math.min(one.dt(), other.dt());
        return Math.abs(ratio / Math.rint(ratio) - 1) <= ROUNDING;
    }

    /** Counts the points that each component would have in a pair. */
    public static long sharedPoints(Accelerogram one, Accelerogram other) {
        return 1 + Math.max((one.points() - 1) * cuts(one, other.dt()), (other.points() - 1) * cuts(other, one.dt()));
    }

    public String name() {
        return first.name();
    }

    public List<Accelerogram> components() {
        return second.map(other -> List.of(first, other)).orElse(List.of(first));
    }

    /** Exchanges the two components of a pair. */
    public GroundMotion swapped() {
        return of(second.orElseThrow(), first);
    }

    /** Makes the same change to each component. */
    public GroundMotion map(UnaryOperator<Accelerogram> change) {
        return new GroundMotion(change.apply(first), second.map(change));
    }

    public GroundMotion times(double factor) {
        return map(each ->
                new Accelerogram(each.name(), each.dt(), each.acceleration().times(factor)));
    }

    /** Gives a measure, such as the peak, of the whole motion. With two components it is their geometric mean. */
    public double measure(ToDoubleFunction<Accelerogram> ofComponent) {
        double one = ofComponent.applyAsDouble(first);
        return second.map(other -> Math.sqrt(one * ofComponent.applyAsDouble(other)))
                .orElse(one);
    }

    private static long cuts(Accelerogram component, double dt) {
        return Math.max(1, Math.round(component.dt() / dt));
    }

    private static Accelerogram onGrid(Accelerogram component, double dt, int points) {
        if (component.dt() == dt && component.points() == points) {
            return component;
        }
        Series known = component.acceleration();
        int cuts = (int) cuts(component, dt);
        return new Accelerogram(component.name(), dt, Series.generate(points, i -> {
            if (i > (known.size() - 1) * cuts) {
                return 0;
            }
            return i % cuts == 0 ? known.get(i / cuts) : known.between((double) i / cuts);
        }));
    }
}
