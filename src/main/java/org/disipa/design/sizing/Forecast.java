package org.disipa.design.sizing;

import java.util.List;
import java.util.function.Function;
import org.disipa.design.LayoutSpace;
import org.disipa.structure.Layout;
import org.disipa.units.Series;

/** A forecast estimates how the margins change between two layouts. It guides a search, and never passes a layout. */
interface Forecast {
    /** Takes the changes from a quicker model or from fewer motions, which is trusted to tell a plain failure. */
    static Forecast rough(Function<Layout, Margins> model) {
        return new FromModel(model, true);
    }

    /** Takes the changes from a model, and rules no layout out. */
    static Forecast forOrderOnly(Function<Layout, Margins> model) {
        return new FromModel(model, false);
    }

    /** Gives the change in the margins from a layout that was assessed to another. */
    Series change(Margins known, Layout other);

    /** Gives the changes in the margins for one more step of devices, for each of the space's choices. */
    List<Series> slopes(LayoutSpace space, Margins known);

    /** Tells whether a layout is so sure to fail that it need not be assessed. */
    boolean plainlyFails(Margins known, Layout other);

    default Series expected(Margins known, Layout other) {
        return known.logs().plus(change(known, other));
    }

    /** This forecast runs a model on both layouts. */
    record FromModel(Function<Layout, Margins> model, boolean trusted) implements Forecast {
        /** A layout plainly fails if this share of the change still puts its ln utilisation over PLAIN_EXCESS. */
        private static final double TRUSTED_SHARE = 0.5;

        private static final double PLAIN_EXCESS = 0.02;

        @Override
        public Series change(Margins known, Layout other) {
            return model.apply(other)
                    .logs()
                    .plus(model.apply(known.layout()).logs().times(-1));
        }

        /** They are finite differences, downwards where a place has devices, since the search removes them. */
        @Override
        public List<Series> slopes(LayoutSpace space, Margins known) {
            Layout layout = known.layout();
            Series base = model.apply(layout).smooth();
            return space.choices().stream()
                    .map(place -> {
                        int steps = space.steps(layout, place);
                        int change = steps == 0 ? 1 : -Math.max(1, steps / 6);
                        Series moved = model.apply(space.stepped(layout, place, change))
                                .smooth();
                        return moved.plus(base.times(-1)).times(1.0 / change);
                    })
                    .toList();
        }

        @Override
        public boolean plainlyFails(Margins known, Layout other) {
            return trusted
                    && known.logs()
                                    .plus(change(known, other).times(TRUSTED_SHARE))
                                    .max()
                            > PLAIN_EXCESS;
        }
    }
}
