package org.disipa.design.sizing;

import java.util.List;
import org.disipa.design.Criteria;
import org.disipa.design.LayoutSpace;
import org.disipa.design.LimitState;
import org.disipa.rules.Rule;
import org.disipa.structure.Layout;
import org.disipa.structure.Retrofit;
import org.disipa.units.Series;

/**
 * This forecast runs no history, for a building with too many places to probe one by one. It takes every demand to
 * follow its line's drift, and every drift to follow the {@link StoreyFlexibility} of its own storey. That leaves out
 * the change of period, so it rules no layout out.
 *
 * @param rules those over which the margins run
 */
record StaticForecast(Retrofit unsized, Criteria criteria, List<Rule> rules) implements Forecast {
    /** Past yield, a drift is taken to fall with this power of the storey's strength. */
    private static final double ULTIMATE_POWER = 2;

    @Override
    public Series change(Margins known, Layout other) {
        Layout layout = known.layout();
        double[] changes = new double[known.logs().size()];
        for (int place = 0; place < layout.size(); place++) {
            int added = other.count(place) - layout.count(place);
            if (added != 0) {
                for (LimitState state : LimitState.values()) {
                    addChanges(known, place, added, state, changes);
                }
            }
        }
        return Series.of(changes);
    }

    @Override
    public List<Series> slopes(LayoutSpace space, Margins known) {
        return space.choices().stream()
                .map(place -> change(known, space.stepped(known.layout(), place, 1)))
                .toList();
    }

    @Override
    public boolean plainlyFails(Margins known, Layout other) {
        return false;
    }

    private void addChanges(Margins known, int place, int added, LimitState state, double[] changes) {
        Layout layout = known.layout();
        StoreyFlexibility storey = StoreyFlexibility.of(
                unsized.with(layout),
                layout.storey(place),
                criteria.target(state).drift());
        int helper = place / unsized.building().size();
        double force = added * storey.deviceForce(helper) * (state == LimitState.SERVICE ? 1 : ULTIMATE_POWER);
        for (int rule = 0; rule < rules.size(); rule++) {
            int first = rule * layout.size();
            Series own = Series.generate(layout.size(), i -> known.smooth().get(first + i));
            // A check that no place stands out in, such as the yield displacement's, belongs to no one storey.
            boolean follows = LimitState.of(rules.get(rule)) == state && (own.max() > own.min() || own.size() == 1);
            for (int line = 0; follows && line < storey.lines(); line++) {
                double ratio = StrictMath.exp(own.get(place) - own.get(storey.place(line)));
                changes[first + storey.place(line)] -= force * storey.between(line, helper) * ratio;
            }
        }
    }
}
