package org.disipa.input.packs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.design.CodeDemands;
import org.disipa.design.LimitState;
import org.disipa.design.Named;
import org.disipa.input.yaml.Field;
import org.disipa.input.yaml.Range;
import org.disipa.rules.Definition;
import org.disipa.rules.Expression;
import org.disipa.rules.ExpressionException;
import org.disipa.rules.Parser;
import org.disipa.rules.Sheet;
import org.disipa.rules.Variable;
import org.disipa.text.Message;
import org.disipa.text.Text;
import org.disipa.text.Words;
import org.disipa.units.Dimension;
import org.disipa.units.Series;
import org.disipa.units.Unit;
import org.disipa.units.UnitSystem;

/**
 * This class holds the names that rule packs may use, and what the packs ask of the analyses. It grows with each pack.
 */
@Internal
public final class PackVocabulary {
    private static final Expression ONE = new Expression.Literal(1, Dimension.NONE);
    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_.]{0,59}");
    private static final Pattern RESERVED =
            Pattern.compile("(building|storey|device|retrofit|service|ultimate|site)(\\..*)?");

    /**
     * An input is a number that a pack asks of the engineer.
     *
     * @param usual what stands for it in a project that leaves it out, as the pack wrote it
     */
    public record Input(
            Variable variable,
            Text title,
            String pack,
            Range range,
            Optional<Ceiling> ceiling,
            Optional<String> usual) {}

    /** A ceiling is the most that an input may be, as a formula of the inputs before it, with the reason. */
    public record Ceiling(Expression most, Text because) {}

    final List<Definition> definitions = new ArrayList<>();
    public final List<Input> inputs = new ArrayList<>();
    public final List<CodeDemands.Spectrum> spectra = new ArrayList<>();
    public final List<CodeDemands.Scenario> scenarios = new ArrayList<>();
    public final List<CodeDemands.Collapse> collapses = new ArrayList<>();
    public final List<CodeDemands.Notice> notices = new ArrayList<>();
    private final List<CodeDemands.Ordinate> ordinates = new ArrayList<>();
    final Map<Variable, Message> meanings = new HashMap<>();

    private final Map<String, Variable> variables = new LinkedHashMap<>();
    /** These variables are known before any history is run. */
    private final Set<Variable> knownFirst = new HashSet<>(Set.of(Sheet.PI));
    /** These names had a fault in their definitions, so a formula that uses them is not reported again. */
    private final Set<String> broken = new HashSet<>();

    PackVocabulary() {
        variables.put(Sheet.PI.name(), Sheet.PI);
        for (Named name : Named.values()) {
            variables.put(name.variable().name(), name.variable());
            if (name.isKnownFirst()) {
                knownFirst.add(name.variable());
            }
        }
    }

    /** Reads one text, or one for each language. */
    static Text text(Field field) {
        if (!field.isSection()) {
            return Text.of(field.text().orElse(""));
        }
        List<String> given = Words.LANGUAGES.stream()
                .filter(language -> field.section(Words.LANGUAGES).get(language).present())
                .toList();
        if (given.isEmpty()) {
            field.oneOf(Words.LANGUAGES.toArray(String[]::new));
        }
        return new Text(given.stream()
                .collect(Collectors.toUnmodifiableMap(
                        language -> language,
                        language -> field.get(language).text().orElse(""))));
    }

    static Optional<LimitState> limitState(Field field) {
        return field.choice(
                        Arrays.stream(LimitState.values()).map(LimitState::key).toList())
                .map(key -> LimitState.valueOf(key.toUpperCase(Locale.ROOT)));
    }

    void input(Field input, String pack) {
        input.section("name", "symbol", "title", "unit", "one_of", "from", "to", "at_most", "because", "default");
        Field stated = input.get("unit");
        Optional<Unit> unit = stated.present() ? stated.text().flatMap(Unit::parse) : Optional.of(Unit.ONE);
        if (unit.isEmpty()) {
            stated.fault("fault.formula.unit", stated.textOr(""));
        }
        Range range = range(input, unit.orElse(Unit.ONE));
        Optional<Ceiling> ceiling = input.get("at_most")
                .stated()
                .flatMap(most -> ceiling(most, input.get("because"), unit.orElse(Unit.ONE)));
        input.get("default")
                .stated()
                .ifPresent(usual -> usual.quantity(unit.orElse(Unit.ONE).dimension(), range, Optional.empty()));
        Text title = text(input.get("title"));
        Optional<Variable> variable = name(input, false)
                .map(name -> add(
                        name,
                        symbol(input, name),
                        unit.map(Unit::dimension).orElse(Dimension.NONE),
                        false,
                        Message.of("word.text", title)));
        if (variable.isPresent()) {
            knownFirst.add(variable.get());
            inputs.add(new Input(
                    variable.get(),
                    title,
                    pack,
                    range,
                    ceiling,
                    input.get("default").stated().flatMap(Field::text)));
        }
    }

    private static Range range(Field input, Unit unit) {
        String label = (" " + UnitSystem.SI.label(unit.dimension())).stripTrailing();
        if (input.get("one_of").present()) {
            return Range.oneOf(
                    Series.of(input.get("one_of").items(50), each -> each.number(Range.NOT_NEGATIVE) * unit.factor()));
        }
        if (!input.get("from").present() && !input.get("to").present()) {
            return Range.POSITIVE;
        }
        double least = input.get("from").number(Range.NOT_NEGATIVE) * unit.factor();
        return input.get("to").present()
                ? Range.between(least, input.get("to").number(Range.POSITIVE) * unit.factor(), label)
                : Range.atLeast(least, label);
    }

    private Optional<Ceiling> ceiling(Field most, Field because, Unit unit) {
        Text reason = text(because);
        Optional<Expression> formula = formula(most);
        Predicate<Expression> usable = each -> each.dimension().equals(unit.dimension())
                && each.variables()
                        .allMatch(used -> inputs.stream()
                                .anyMatch(input -> input.variable().equals(used)));
        formula.filter(usable.negate()).ifPresent(any -> most.fault("fault.pack.ceiling"));
        return formula.filter(usable).map(each -> new Ceiling(each, reason));
    }

    void ordinate(Field ordinate) {
        ordinate.section("title", "sa", "return_period", "factor");
        Text title = text(ordinate.get("title"));
        OptionalDouble years = ordinate.get("return_period").optionalNumber(Range.between(1, 1e8, ""));
        Expression factor =
                ordinate.get("factor").stated().flatMap(this::preliminary).orElse(ONE);
        preliminary(ordinate.get("sa"))
                .ifPresent(sa -> ordinates.add(new CodeDemands.Ordinate(title, sa, years, factor)));
    }

    /** Gives the ordinates that the packs list, and the Sa of every intensity that they do not. */
    public List<CodeDemands.Ordinate> ordinates() {
        return Stream.concat(
                        ordinates.stream(),
                        scenarios.stream()
                                .filter(scenario -> ordinates.stream()
                                        .noneMatch(listed -> listed.sa().equals(scenario.sa())))
                                .map(scenario -> new CodeDemands.Ordinate(
                                        scenario.title(), scenario.sa(), OptionalDouble.empty(), ONE)))
                .toList();
    }

    void notice(Field notice, String pack) {
        notice.section("text", "when");
        Optional<Expression> when = notice.get("when").stated().flatMap(this::comparison);
        // A notice is given for a known layout, so it may also ask whether that has viscous dampers.
        when.filter(test -> !test.variables()
                        .allMatch(each -> knownFirst.contains(each) || each.equals(Named.VISCOUS_TOTAL.variable())))
                .ifPresent(any -> notice.get("when").fault("fault.pack.not-early"));
        notices.add(new CodeDemands.Notice(pack, text(notice.get("text")), when));
    }

    /** A value is a formula, a modal analysis under a spectrum, the histories at one intensity, or a collapse. */
    void value(Field value, boolean method) {
        value.section(
                "name", "symbol", "title", "formula", "spectrum", "limit_state", "intensity", "drift", "collapse");
        Optional<String> name = name(value, method);
        Text title = text(value.get("title"));
        int before = variables.size();
        value.oneOf("formula", "spectrum", "intensity", "collapse").ifPresent(kind -> {
            switch (kind) {
                case "formula" ->
                    formula(value.get(kind))
                            .ifPresent(formula ->
                                    name.ifPresent(free -> define(free, symbol(value, free), title, formula)));
                case "spectrum" -> spectrum(value, name, title);
                case "collapse" ->
                    preliminary(value.get(kind))
                            .ifPresent(drift -> name.ifPresent(free -> collapses.add(new CodeDemands.Collapse(
                                    drift,
                                    add(
                                            free,
                                            symbol(value, free),
                                            Dimension.NONE,
                                            false,
                                            Message.of("word.text", title))))));
                default -> scenario(value, name, title);
            }
        });
        if (variables.size() == before) {
            broken.add(value.get("name").textOr(""));
        }
    }

    Optional<Expression> formula(Field field) {
        return parse(field, false);
    }

    Optional<Expression> comparison(Field field) {
        return parse(field, true);
    }

    /** Reads a formula that must give a pure number before any history is run. */
    private Optional<Expression> preliminary(Field field) {
        Optional<Expression> formula = formula(field);
        Predicate<Expression> usable = each ->
                each.dimension().equals(Dimension.NONE) && each.variables().allMatch(knownFirst::contains);
        formula.filter(usable.negate()).ifPresent(any -> field.fault("fault.pack.not-early"));
        return formula.filter(usable);
    }

    private void define(String name, String symbol, Text title, Expression formula) {
        Variable variable = add(name, symbol, formula.dimension(), formula.perStorey(), Message.of("word.text", title));
        definitions.add(new Definition(variable, title, formula));
        if (formula.variables().allMatch(knownFirst::contains)) {
            knownFirst.add(variable);
        }
    }

    private void spectrum(Field value, Optional<String> name, Text title) {
        Optional<Expression> ordinate = preliminary(value.get("spectrum"));
        Optional<LimitState> state = limitState(value.get("limit_state"));
        if (name.isPresent() && ordinate.isPresent() && state.isPresent()) {
            spectra.add(new CodeDemands.Spectrum(
                    title,
                    state.get(),
                    ordinate.get(),
                    add(name.get() + ".drifts", "Δ_i", Dimension.NONE, true, Message.of("value.modal-drifts", title)),
                    add(name.get() + ".shears", "V_i", Dimension.FORCE, true, Message.of("value.modal-shears", title)),
                    add(
                            name.get() + ".base_shear",
                            "V_0",
                            Dimension.FORCE,
                            false,
                            Message.of("value.modal-base-shear", title))));
        }
    }

    private void scenario(Field value, Optional<String> name, Text title) {
        Optional<Expression> intensity = preliminary(value.get("intensity"));
        Optional<Expression> drift = value.get("drift").present()
                ? preliminary(value.get("drift"))
                : Optional.of(new Expression.Name(Named.ULTIMATE_DRIFT_LIMIT.variable()));
        if (name.isPresent() && intensity.isPresent() && drift.isPresent()) {
            scenarios.add(new CodeDemands.Scenario(
                    title,
                    intensity.get(),
                    drift.get(),
                    add(
                            name.get() + ".probability",
                            "p",
                            Dimension.NONE,
                            false,
                            Message.of("value.stripe-probability", title)),
                    add(
                            name.get() + ".drifts",
                            "Δ_m,i",
                            Dimension.NONE,
                            true,
                            Message.of("value.stripe-drifts", title))));
        }
    }

    private Optional<String> name(Field section, boolean method) {
        Optional<String> name = section.get("name").text();
        Predicate<String> free = each -> NAME.matcher(each).matches()
                && (method || !RESERVED.matcher(each).matches())
                && variables.keySet().stream().noneMatch(taken -> taken.equals(each) || taken.startsWith(each + "."));
        name.filter(free.negate()).ifPresent(wrong -> section.get("name").fault("fault.pack.name", wrong));
        return name.filter(free);
    }

    private static String symbol(Field section, String name) {
        return section.get("symbol").textOr(name.replace('_', ' '));
    }

    private Variable add(String name, String symbol, Dimension dimension, boolean perStorey, Message meaning) {
        Variable variable = new Variable(name, symbol, dimension, perStorey);
        variables.put(name, variable);
        meanings.put(variable, meaning);
        return variable;
    }

    private Optional<Expression> parse(Field field, boolean comparison) {
        return field.text().flatMap(text -> {
            try {
                return Optional.of(
                        comparison ? Parser.parseComparison(text, variables) : Parser.parse(text, variables));
            } catch (ExpressionException wrong) {
                String subject = wrong.reason().arguments().stream()
                        .findFirst()
                        .map(Object::toString)
                        .orElse(" ");
                if (broken.stream().noneMatch(name -> subject.equals(name) || subject.startsWith(name + "."))) {
                    field.fault(wrong.reason());
                }
                return Optional.empty();
            }
        });
    }
}
