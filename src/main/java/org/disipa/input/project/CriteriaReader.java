package org.disipa.input.project;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.disipa.design.CodeDemands;
import org.disipa.design.Criteria;
import org.disipa.design.LimitState;
import org.disipa.design.Named;
import org.disipa.input.Standard;
import org.disipa.input.packs.PackReader;
import org.disipa.input.packs.PackVocabulary;
import org.disipa.input.packs.Targets;
import org.disipa.input.yaml.Field;
import org.disipa.input.yaml.Range;
import org.disipa.rules.Amount;
import org.disipa.rules.Rule;
import org.disipa.rules.RuleBook;
import org.disipa.rules.Variable;
import org.disipa.structure.FailureModel;
import org.disipa.text.Message;
import org.disipa.units.UnitSystem;

/** This class reads {@code criteria}, which all directions share but for the packs' inputs. */
final class CriteriaReader {
    private final Field criteria;
    private final Optional<UnitSystem> units;
    private final Optional<Standard> imposed;
    private final PackReader packs;
    private final RuleBook book;

    /**
     * A faulty pack leaves its rules and inputs unknown, and the project was not written for an imposed one. In either
     * case, an unknown rule or input among the project's keys is no fault.
     */
    private final boolean knownPacks;

    CriteriaReader(Field criteria, Optional<UnitSystem> units, Optional<Standard> imposed, boolean framed) {
        this.criteria = criteria;
        this.units = units;
        this.imposed = imposed;
        if (imposed.flatMap(Standard::targets).isEmpty()) {
            criteria.section("rules", "service", "ultimate", "confidence", "inputs");
        }
        int before = criteria.reading().faultCount();
        this.packs = imposed.map(Standard::packs)
                .orElseGet(() -> new PackReader(criteria.get("rules").or(PackReader.DEFAULT), framed));
        this.book = framed && imposed.isPresent() ? packs.bookWithMembers(criteria) : packs.book();
        this.knownPacks = imposed.isEmpty() && criteria.reading().faultCount() == before;
    }

    /** A direction's own inputs, if it has that section, take the place of the shared ones. */
    Criteria read(Optional<Field> ownInputs) {
        Targets targets = imposed.flatMap(Standard::targets).orElseGet(this::stated);
        FailureModel failure = imposed.flatMap(Standard::targets).isPresent() ? FailureModel.PLAIN : failure();
        Map<Variable, Double> inputs = inputs(ownInputs);
        return new Criteria(
                book,
                new CodeDemands(
                        inputs,
                        List.copyOf(packs.vocabulary.spectra),
                        List.copyOf(packs.vocabulary.scenarios),
                        List.copyOf(packs.vocabulary.collapses),
                        packs.vocabulary.ordinates(),
                        List.copyOf(packs.vocabulary.notices),
                        excesses(inputs, ownInputs)),
                targets.service(),
                targets.ultimate(),
                targets.ductility(),
                targets.confidence(),
                failure);
    }

    /** Uncertain properties have means above their nominal values, and so can lower a spectrum whose targets a pack has set. */
    private FailureModel failure() {
        Field ultimate = criteria.get("ultimate");
        packs.targets.forEach(set -> ultimate.get("uncertainty")
                .stated()
                .ifPresent(field -> field.fault("fault.criteria.uncertain", set.pack())));
        return LawReader.failure(ultimate);
    }

    private Targets stated() {
        Field service = criteria.get("service").section("rate", "drift", "damping", "rates", "floor_acceleration");
        Field ultimate = criteria.get("ultimate")
                .section(
                        "rate",
                        "drift",
                        "ductility",
                        "damping",
                        "rates",
                        "damage",
                        "uncertainty",
                        "floor_acceleration");
        Targets stated =
                Targets.read("", criteria, state -> ruleRates(state == LimitState.SERVICE ? service : ultimate, state));
        packs.targets.forEach(set -> set.requireKeptBy(stated, criteria));
        return stated;
    }

    private Map<Variable, Double> inputs(Optional<Field> own) {
        String[] names = packs.vocabulary.inputs.stream()
                .map(input -> input.variable().name())
                .toArray(String[]::new);
        List<Field> sections = Stream.concat(own.stream(), Stream.of(criteria.get("inputs")))
                .map(section -> knownPacks ? section.optionalSection(names) : section)
                .toList();
        Map<Variable, Double> values =
                new LinkedHashMap<>(imposed.map(Standard::inputs).orElse(Map.of()));
        for (PackVocabulary.Input input : packs.vocabulary.inputs.stream()
                .filter(each -> !values.containsKey(each.variable()))
                .toList()) {
            List<Field> places = sections.stream()
                    .map(section -> section.get(input.variable().name()))
                    .toList();
            places.stream()
                    .filter(Field::present)
                    .findFirst()
                    .or(() -> input.usual().map(places.get(places.size() - 1)::or))
                    .ifPresentOrElse(
                            field -> values.put(
                                    input.variable(),
                                    field.quantity(input.variable().dimension(), input.range(), units)),
                            () -> places.get(places.size() - 1)
                                    .missing(Message.of(
                                            imposed.isPresent()
                                                    ? "fault.criteria.imposed-input"
                                                    : "fault.criteria.input",
                                            input.pack(),
                                            input.title(),
                                            input.range().wanted())));
        }
        return Collections.unmodifiableMap(values);
    }

    /** An input over its ceiling is a fault. In a submission it is only noted, since an earlier release may have allowed it. */
    private List<CodeDemands.Excess> excesses(Map<Variable, Double> inputs, Optional<Field> own) {
        List<CodeDemands.Excess> excesses = new ArrayList<>();
        for (PackVocabulary.Input input : packs.vocabulary.inputs) {
            double stated = inputs.getOrDefault(input.variable(), Double.NaN);
            input.ceiling().ifPresent(ceiling -> {
                double most = ceiling.most()
                        .evaluate(other -> Amount.of(inputs.getOrDefault(other, Double.NaN)))
                        .at(0);
                String name = input.variable().name();
                if (stated > most && criteria.reading().isSubmitted() && imposed.isEmpty()) {
                    excesses.add(new CodeDemands.Excess(input.variable(), stated, most, ceiling.because()));
                } else if (stated > most) {
                    own.map(section -> section.get(name))
                            .filter(Field::present)
                            .orElse(criteria.get("inputs").get(name))
                            .fault("fault.criteria.excess", input.pack(), most, ceiling.because());
                }
            });
        }
        return List.copyOf(excesses);
    }

    /** The project's rates for single rules are for its own packs, and do not carry over to an imposed one. */
    private Map<String, Double> ruleRates(Field target, LimitState state) {
        if (imposed.isPresent()) {
            return Map.of();
        }
        List<Rule> rules = book.rules().stream()
                .filter(rule -> LimitState.of(rule) == state)
                .toList();
        Field rates = knownPacks
                ? target.get("rates")
                        .optionalSection(rules.stream().map(Rule::id).toArray(String[]::new))
                : target.get("rates");
        Map<String, Double> stated = new HashMap<>();
        for (Rule rule : rules) {
            Field own = rates.get(rule.id());
            own.optionalNumber(Range.RATE).ifPresent(rate -> {
                stated.put(rule.id(), rate);
                if (rule.variables().stream().anyMatch(Named::isFit)) {
                    own.fault("fault.criteria.fit-rate");
                } else if (rate > rule.rate().orElse(1)) {
                    own.fault("fault.criteria.relaxed", rule.pack(), rule.rate().orElseThrow());
                }
            });
        }
        return Map.copyOf(stated);
    }
}
