package org.disipa.design;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.disipa.Internal;
import org.disipa.rules.Amount;
import org.disipa.rules.Entry;
import org.disipa.rules.Expression;
import org.disipa.rules.RuleBook;
import org.disipa.rules.Sheet;
import org.disipa.rules.Variable;
import org.disipa.text.Message;
import org.disipa.text.Text;

/**
 * This class holds what the rule packs ask for besides their formulas.
 *
 * @param inputs the numbers that they asked of the engineer, in SI
 * @param excesses the inputs that a pack no longer allows, which only an earlier release's report can have
 */
public record CodeDemands(
        Map<Variable, Double> inputs,
        List<Spectrum> spectra,
        List<Scenario> scenarios,
        @Internal List<Collapse> collapses,
        @Internal List<Ordinate> ordinates,
        @Internal List<Notice> notices,
        @Internal List<Excess> excesses) {
    @Internal
    public CodeDemands {}

    /** Makes the demands of packs that ask only for spectra and intensities. */
    public CodeDemands(Map<Variable, Double> inputs, List<Spectrum> spectra, List<Scenario> scenarios) {
        this(inputs, spectra, scenarios, List.of(), List.of(), List.of(), List.of());
    }

    /** Gives the limit state at whose rate a demand is taken. It is empty for any other value. */
    @Internal
    public Optional<LimitState> atWhoseRate(Variable variable) {
        return collapses.stream().anyMatch(collapse -> collapse.demand().equals(variable))
                ? Optional.of(LimitState.ULTIMATE)
                : LimitState.atWhoseRate(variable);
    }

    /** Lowers each excessive input to the most that its pack allows. */
    CodeDemands withinLimits() {
        Map<Variable, Double> allowed = new LinkedHashMap<>(inputs);
        excesses.forEach(excess -> allowed.put(excess.input(), excess.most()));
        return new CodeDemands(
                Collections.unmodifiableMap(allowed), spectra, scenarios, collapses, ordinates, notices, List.of());
    }

    /**
     * A code's spectrum names the values that a modal analysis under it gives.
     *
     * @param ordinate in g, a formula of the period T
     * @param state the limit state beside whose UAFR spectrum it is drawn
     */
    public record Spectrum(
            Text title, LimitState state, Expression ordinate, Variable drifts, Variable shears, Variable baseShear) {
        /** Gives the ordinate at a period, in g. Every formula that uses T is evaluated again at that period. */
        @Internal
        public double at(double period, Collection<Entry> known, RuleBook book) {
            double value = atPeriod(period, known, book).evaluate(ordinate).at(0);
            // Squaring would hide a negative ordinate, and a zero would pass anything.
            return value > 0 ? value : Double.NaN;
        }
    }

    /** Gives a sheet in which T is this period, in s, and every formula that uses it is evaluated again. */
    static Sheet atPeriod(double period, Collection<Entry> known, RuleBook book) {
        List<Entry> entries = new ArrayList<>(known.stream()
                .filter(entry -> entry.origin() != Entry.Origin.FORMULA
                        && entry.replicates().isEmpty())
                .toList());
        entries.add(Entry.exact(Named.PERIOD.variable(), Amount.of(period), Entry.Origin.ANALYSIS));
        return new Sheet(entries, book.definitions());
    }

    /**
     * A scenario runs every motion at one intensity, and names the values that those histories give.
     *
     * @param sa the intensity at the first period, in g
     * @param drift the drift whose probability is wanted
     */
    public record Scenario(Text title, Expression sa, Expression drift, Variable probability, Variable drifts) {
        @Internal
        public boolean isAmong(Set<Variable> needed) {
            return needed.contains(probability) || needed.contains(drifts);
        }
    }

    /**
     * This is the demand of the largest drift at the ultimate state, where a history that uses up a capacity counts as
     * reaching the collapse drift. The rate of that demand is therefore the rate of either failure.
     */
    @Internal
    public record Collapse(Expression drift, Variable demand) {}

    /**
     * An ordinate is a spectral acceleration that the engineer's inputs set. It is compared with the site's hazard.
     *
     * @param sa in g, at the first period
     * @param returnPeriod in years, where the code ties the ordinate to one
     * @param factor the code's ordinate over the hazard's at that return period
     */
    @Internal
    public record Ordinate(Text title, Expression sa, OptionalDouble returnPeriod, Expression factor) {}

    /** A notice is a pack's text for the first page, shown always or when a comparison holds. */
    @Internal
    public record Notice(String pack, Text text, Optional<Expression> when) {}

    /** An excess is an input over the most that its pack allows. Both values are in SI. */
    @Internal
    public record Excess(Variable input, double stated, double most, Text because) {
        public Message message() {
            return Message.of("warning.excess", input.name(), stated, most, because);
        }
    }
}
