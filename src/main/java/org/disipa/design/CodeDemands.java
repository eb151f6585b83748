package org.disipa.design;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.disipa.rules.Amount;
import org.disipa.rules.Entry;
import org.disipa.rules.Expression;
import org.disipa.rules.RuleBook;
import org.disipa.rules.Sheet;
import org.disipa.rules.Variable;
import org.disipa.text.Text;

/**
 * What the rule packs bring beyond formulas.
 *
 * @param inputs the numbers that they asked of the engineer, in SI
 */
public record CodeDemands(Map<Variable, Double> inputs, List<Spectrum> spectra, List<Scenario> scenarios) {
    /**
     * A code's spectrum, and the values that a modal analysis under it gives.
     *
     * @param ordinate in g, a formula of the period T
     * @param state the limit state beside whose UAFR spectrum it is drawn
     */
    public record Spectrum(
            Text title, LimitState state, Expression ordinate, Variable drifts, Variable shears, Variable baseShear) {
        /** Every formula that uses T is worked out again at this period. */
        double at(double period, Collection<Entry> known, RuleBook book) {
            List<Entry> entries = new ArrayList<>(known.stream()
                    .filter(entry -> entry.origin() != Entry.Origin.FORMULA
                            && entry.replicates().isEmpty())
                    .toList());
            entries.add(Entry.exact(Named.PERIOD.variable(), Amount.of(period), Entry.Origin.ANALYSIS));
            double value =
                    new Sheet(entries, book.definitions()).evaluate(ordinate).at(0);
            // Squaring would hide a negative ordinate, and a zero would pass anything.
            return value > 0 ? value : Double.NaN;
        }
    }

    /**
     * Every motion at one intensity, and the values that those histories give.
     *
     * @param sa the intensity at the first period, in g
     * @param drift the drift whose probability is wanted
     */
    public record Scenario(Text title, Expression sa, Expression drift, Variable probability, Variable drifts) {}
}
