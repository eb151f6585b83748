package org.disipa.rules;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.disipa.units.Interval;
import org.disipa.units.Series;

/**
 * A rule's outcome on one sheet. A rule that runs storey by storey gives the numbers of its worst storey.
 *
 * @param utilisation demand over limit; infinite unless both are finite and the limit is positive
 * @param storey the governing storey, from 0
 * @param byStorey the utilisation, by storey if the rule runs that way
 * @param demandInterval the demand's sampling interval, if it rests on a sample
 */
public record Check(
        Rule rule,
        Sheet sheet,
        double demand,
        double limit,
        double utilisation,
        OptionalInt storey,
        Amount byStorey,
        Optional<Interval> demandInterval,
        Optional<Interval> utilisationInterval) {

    /** Empty when the rule applies to no storey. */
    public static Optional<Check> of(Rule rule, Sheet sheet) {
        Amount demand = sheet.evaluate(rule.demand());
        Amount limit = sheet.evaluate(rule.limit());
        Amount ratio = utilisation(demand, limit);
        if (!ratio.applies()) {
            return Optional.empty();
        }
        Amount.Single worst = ratio.largest();
        int at = worst.storey().orElse(0);
        List<Amount> demands = sheet.replicates(rule.demand());
        List<Amount> limits = sheet.replicates(rule.limit());
        Series ratios = Series.generate(
                Math.max(demands.size(), limits.size()),
                i -> utilisation(demands.isEmpty() ? demand : demands.get(i), limits.isEmpty() ? limit : limits.get(i))
                        .largest()
                        .value());
        return Optional.of(new Check(
                rule,
                sheet,
                demand.at(at),
                limit.at(at),
                worst.value(),
                worst.storey(),
                ratio,
                interval(Series.of(demands, each -> each.at(at))),
                interval(ratios)));
    }

    public boolean passed() {
        return utilisation <= 1;
    }

    /** Whether another sample of motions might well give the other verdict. */
    public boolean straddlesLimit() {
        return utilisationInterval
                .filter(range -> range.low() <= 1 && !(range.high() <= 1))
                .isPresent();
    }

    public List<Entry> trail() {
        return sheet.trail(rule.variables());
    }

    private static Amount utilisation(Amount demand, Amount limit) {
        return Amount.combine(
                List.of(demand, limit),
                v -> Double.isFinite(v[0]) && Double.isFinite(v[1]) && v[1] > 0
                        ? v[0] / v[1]
                        : Double.POSITIVE_INFINITY);
    }

    private static Optional<Interval> interval(Series replicates) {
        return replicates.size() == 0 ? Optional.empty() : Optional.of(Interval.ofReplicates(replicates));
    }
}
