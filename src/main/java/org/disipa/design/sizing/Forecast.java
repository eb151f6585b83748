package org.disipa.design.sizing;

import java.util.List;
import java.util.function.Function;
import org.disipa.design.LayoutSpace;
import org.disipa.structure.Layout;
import org.disipa.units.Series;

/**
 * A forecast takes the change in the margins between two layouts from a quicker model, or from fewer motions. It guides
 * a search, and never passes a layout.
 *
 * @param trusted the share of a forecast change that is relied on to say that a layout plainly fails
 * @param excess the ln utilisation that such a layout must still exceed
 */
record Forecast(Function<Layout, Margins> model, double trusted, double excess) {
    /** Makes the forecast of a model that is only roughly like the one that gives the verdicts. */
    static Forecast rough(Function<Layout, Margins> model) {
        return new Forecast(model, 0.5, 0.02);
    }

    /** Makes a forecast that orders layouts and rules none out. */
    static Forecast forOrderOnly(Function<Layout, Margins> model) {
        return new Forecast(model, 0, Double.POSITIVE_INFINITY);
    }

    /** Gives the largest ln utilisation that is expected of another layout. */
    double worst(Margins known, Layout other) {
        return worst(known, other, 1);
    }

    boolean plainlyFails(Margins known, Layout other) {
        return worst(known, other, trusted) > excess;
    }

    /**
     * Gives the changes in the margins for one more step of devices, for each of the space's choices. They are finite
     * differences, downwards where a place has devices, since the search removes them.
     */
    List<Series> slopes(LayoutSpace space, Layout layout) {
        Series base = model.apply(layout).smooth();
        return space.choices().stream()
                .map(place -> {
                    int steps = space.steps(layout, place);
                    int change = steps == 0 ? 1 : -Math.max(1, steps / 6);
                    Series moved =
                            model.apply(space.stepped(layout, place, change)).smooth();
                    return moved.plus(base.times(-1)).times(1.0 / change);
                })
                .toList();
    }

    private double worst(Margins known, Layout other, double share) {
        Series change = model.apply(other)
                .logs()
                .plus(model.apply(known.layout()).logs().times(-1));
        return known.logs().plus(change.times(share)).max();
    }
}
