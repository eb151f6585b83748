package org.disipa.input;

import java.util.List;
import java.util.stream.Collectors;
import org.disipa.design.Criteria;
import org.disipa.design.LimitState;
import org.disipa.rules.Rule;
import org.disipa.rules.RuleBook;

/** Reads {@code criteria}. */
final class CriteriaReader {
    private CriteriaReader() {}

    static Criteria read(Field criteria) {
        criteria.section("rules", "service", "ultimate");
        RuleBook book = PackReader.read(criteria.get("rules").or(PackReader.DEFAULT));
        Field service = criteria.get("service").section("rate", "drift", "damping", "rates");
        Field ultimate = criteria.get("ultimate").section("rate", "drift", "ductility", "damping", "rates");
        Criteria read = new Criteria(
                book,
                target(service, LimitState.SERVICE, "0.02", book),
                target(ultimate, LimitState.ULTIMATE, "0.05", book),
                ultimate.get("ductility").number(Range.DUCTILITY));
        if (read.ultimate().rate() > read.service().rate()) {
            ultimate.get("rate").fault("fault.criteria.rates", read.service().rate());
        }
        return read;
    }

    private static Criteria.Target target(Field target, LimitState state, String usualDamping, RuleBook book) {
        List<String> ids = book.rules().stream()
                .filter(rule -> LimitState.of(rule) == state)
                .map(Rule::id)
                .toList();
        Field rates = target.get("rates").optionalSection(ids.toArray(String[]::new));
        return new Criteria.Target(
                target.get("rate").number(Range.RATE),
                target.get("drift").number(Range.DRIFT),
                target.get("damping").or(usualDamping).number(Range.DAMPING),
                ids.stream()
                        .filter(id -> rates.get(id).present())
                        .collect(Collectors.toUnmodifiableMap(
                                id -> id, id -> rates.get(id).number(Range.RATE))));
    }
}
