package org.disipa.input;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.disipa.design.CodeDemands;
import org.disipa.design.Criteria;
import org.disipa.design.LimitState;
import org.disipa.rules.Rule;
import org.disipa.rules.RuleBook;
import org.disipa.rules.Variable;
import org.disipa.text.Message;
import org.disipa.units.UnitSystem;

/** Reads {@code criteria}, which all directions share but for the packs' inputs. */
final class CriteriaReader {
    private final Field criteria;
    private final Optional<UnitSystem> units;
    private final Vocabulary vocabulary;
    private final RuleBook book;
    /** A faulty pack leaves its rules and inputs unknown, and keys that name them must not be blamed. */
    private final boolean wholePacks;

    CriteriaReader(Field criteria, Optional<UnitSystem> units) {
        this.criteria = criteria.section("rules", "service", "ultimate", "confidence", "inputs");
        this.units = units;
        int before = criteria.reading().faultCount();
        PackReader packs = new PackReader(criteria.get("rules").or(PackReader.DEFAULT));
        this.vocabulary = packs.vocabulary;
        this.book = packs.book();
        this.wholePacks = criteria.reading().faultCount() == before;
    }

    /** A direction's own inputs, if it has that section, take the place of the shared ones. */
    Criteria read(Optional<Field> ownInputs) {
        Field service = criteria.get("service").section("rate", "drift", "damping", "rates");
        Field ultimate = criteria.get("ultimate").section("rate", "drift", "ductility", "damping", "rates");
        Field confidence = criteria.get("confidence");
        Criteria read = new Criteria(
                book,
                new CodeDemands(inputs(ownInputs), List.copyOf(vocabulary.spectra), List.copyOf(vocabulary.scenarios)),
                target(service, LimitState.SERVICE, "0.02"),
                target(ultimate, LimitState.ULTIMATE, "0.05"),
                ultimate.get("ductility").number(Range.DUCTILITY),
                confidence.present()
                        ? OptionalDouble.of(confidence.number(Range.between(0.5, 0.99, "")))
                        : OptionalDouble.empty());
        if (read.ultimate().rate() > read.service().rate()) {
            ultimate.get("rate").fault("fault.criteria.rates", read.service().rate());
        }
        return read;
    }

    private Map<Variable, Double> inputs(Optional<Field> own) {
        String[] names =
                vocabulary.inputs.stream().map(input -> input.variable().name()).toArray(String[]::new);
        List<Field> sections = Stream.concat(own.stream(), Stream.of(criteria.get("inputs")))
                .map(section -> wholePacks ? section.optionalSection(names) : section)
                .toList();
        Map<Variable, Double> values = new LinkedHashMap<>();
        for (Vocabulary.Input input : vocabulary.inputs) {
            List<Field> places = sections.stream()
                    .map(section -> section.get(input.variable().name()))
                    .toList();
            places.stream()
                    .filter(Field::present)
                    .findFirst()
                    .ifPresentOrElse(
                            field -> values.put(
                                    input.variable(),
                                    field.quantity(input.variable().dimension(), input.range(), units)),
                            () -> places.get(places.size() - 1)
                                    .missing(Message.of(
                                            "fault.criteria.input",
                                            input.pack(),
                                            input.title(),
                                            input.range().wanted())));
        }
        return Collections.unmodifiableMap(values);
    }

    private Criteria.Target target(Field target, LimitState state, String usualDamping) {
        List<String> ids = book.rules().stream()
                .filter(rule -> LimitState.of(rule) == state)
                .map(Rule::id)
                .toList();
        Field rates =
                wholePacks ? target.get("rates").optionalSection(ids.toArray(String[]::new)) : target.get("rates");
        for (Rule rule : book.rules()) {
            Field own = rates.get(rule.id());
            if (own.present() && own.number(Range.RATE) > rule.rate().orElse(1)) {
                own.fault("fault.criteria.relaxed", rule.pack(), rule.rate().orElseThrow());
            }
        }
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
