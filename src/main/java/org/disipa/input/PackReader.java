package org.disipa.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.disipa.design.LimitState;
import org.disipa.design.Named;
import org.disipa.rules.Definition;
import org.disipa.rules.Expression;
import org.disipa.rules.ExpressionException;
import org.disipa.rules.Parser;
import org.disipa.rules.Rule;
import org.disipa.rules.RuleBook;
import org.disipa.rules.Sheet;
import org.disipa.rules.Variable;

/** Reads rule packs, each after those that it extends, into one book. */
final class PackReader {
    static final String DEFAULT = "uafr-verified";
    static final List<String> BUILT_IN = List.of("uafr-verified", "uafr-dual-level");

    /** The method's own formulas, which are always there. */
    private static final String METHOD = "uafr-method";

    private static final int MOST_PACKS = 50;
    private static final int MOST_ITEMS = 500;
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,59}");
    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_.]{0,59}");
    private static final Pattern RESERVED =
            Pattern.compile("(building|storey|device|retrofit|service|ultimate)(\\..*)?");

    private final Reading reading;
    private final Map<String, Variable> variables = new LinkedHashMap<>();
    /** Values whose formulas had a fault; what uses them is not reported again. */
    private final Set<String> broken = new HashSet<>();

    private final Set<String> started = new HashSet<>();
    private final Set<String> finished = new HashSet<>();
    private final List<RuleBook.Pack> packs = new ArrayList<>();
    private final List<Definition> definitions = new ArrayList<>();
    private final Map<String, Rule> rules = new LinkedHashMap<>();
    private final List<Rule> replaced = new ArrayList<>();

    private PackReader(Reading reading) {
        this.reading = reading;
        Stream.concat(Stream.of(Sheet.PI), Arrays.stream(Named.values()).map(Named::variable))
                .forEach(each -> variables.put(each.name(), each));
    }

    static RuleBook read(Field references) {
        PackReader reader = new PackReader(references.reading());
        int before = reader.reading.faultCount();
        reader.load(reader.builtIn(METHOD), references);
        references.oneOrMore(MOST_PACKS).forEach(reader::load);
        if (reader.rules.isEmpty() && reader.reading.faultCount() == before) {
            references.fault("fault.pack.no-rules");
        }
        return new RuleBook(
                List.copyOf(reader.packs),
                List.copyOf(reader.definitions),
                List.copyOf(reader.rules.values()),
                List.copyOf(reader.replaced));
    }

    private void load(Field reference) {
        reference.text().ifPresent(name -> {
            if (BUILT_IN.contains(name)) {
                load(builtIn(name), reference);
            } else if (name.matches("(?i).*\\.ya?ml")) {
                reading.open(reference).ifPresent(file -> load(file, reference));
            } else {
                reference.fault("fault.pack.unknown", name, BUILT_IN);
            }
        });
    }

    private TextFile builtIn(String name) {
        return reading.used(TextFile.builtIn("rules/" + name + ".yaml"));
    }

    /** A pack is known by its contents, so one that is reached by two routes is read once. */
    private void load(TextFile file, Field reference) {
        String identity = file.identity().sha256();
        if (finished.contains(identity)) {
            return;
        }
        if (!started.add(identity) || started.size() > MOST_PACKS) {
            reference.fault("fault.pack.circular", MOST_PACKS);
            return;
        }
        reading.yaml(file).ifPresent(this::pack);
        finished.add(identity);
    }

    private void pack(Field pack) {
        pack.section("format", "id", "title", "extends", "not_checked", "values", "rules");
        ProjectFile.requireFormat(pack);
        if (pack.get("extends").present()) {
            pack.get("extends").oneOrMore(MOST_PACKS).forEach(this::load);
        }
        boolean builtIn = pack.file().identity().path().isEmpty();
        String id = id(pack.get("id"));
        if ((!builtIn && BUILT_IN.contains(id))
                || packs.stream().anyMatch(other -> !id.isEmpty() && other.id().equals(id))) {
            pack.get("id").fault("fault.pack.id-taken", id);
        }
        packs.add(new RuleBook.Pack(
                id,
                pack.get("title").text().orElse(""),
                builtIn,
                optionalItems(pack.get("not_checked")).stream()
                        .flatMap(item -> item.text().stream())
                        .toList()));
        optionalItems(pack.get("values")).forEach(item -> definition(item, builtIn));
        optionalItems(pack.get("rules")).forEach(item -> rule(item, id));
    }

    private void definition(Field value, boolean builtIn) {
        value.section("name", "symbol", "title", "formula");
        Optional<String> stated = value.get("name").text();
        String name = stated.orElse("");
        boolean free = NAME.matcher(name).matches()
                && !variables.containsKey(name)
                && (builtIn || !RESERVED.matcher(name).matches());
        if (stated.isPresent() && !free) {
            value.get("name").fault("fault.pack.name", name);
        }
        String symbol = value.get("symbol").textOr(name.replace('_', ' '));
        String title = value.get("title").text().orElse("");
        formula(value.get("formula"))
                .filter(formula -> free)
                .ifPresentOrElse(
                        formula -> {
                            Variable variable = new Variable(name, symbol, formula.dimension(), formula.perStorey());
                            variables.put(name, variable);
                            definitions.add(new Definition(variable, title, formula));
                        },
                        () -> broken.add(name));
    }

    private void rule(Field rule, String pack) {
        rule.section("id", "title", "source", "limit_state", "demand", "limit", "replaces");
        String id = id(rule.get("id"));
        String title = rule.get("title").text().orElse("");
        String source = rule.get("source").text().orElse("");
        Optional<String> state = rule.get("limit_state")
                .choice(Arrays.stream(LimitState.values()).map(LimitState::key).toList());
        Optional<Expression> demand = formula(rule.get("demand"));
        Optional<Expression> limit = formula(rule.get("limit"));
        Rule earlier = id.isEmpty() ? null : rules.get(id);
        boolean replaces =
                rule.get("replaces").present() && rule.get("replaces").flag();
        if (earlier != null && !replaces) {
            rule.get("id").fault("fault.pack.rule-taken", id, earlier.pack());
        } else if (earlier == null && replaces) {
            rule.get("replaces").fault("fault.pack.nothing-replaced", id);
        } else if (earlier != null) {
            replaced.add(earlier);
        }
        if (state.isPresent() && demand.isPresent() && limit.isPresent()) {
            if (!demand.get().dimension().equals(limit.get().dimension())) {
                rule.get("limit")
                        .fault(
                                "fault.pack.units",
                                demand.get().dimension().describe(),
                                limit.get().dimension().describe());
            }
            rules.put(id, new Rule(id, title, source, state.get(), demand.get(), limit.get(), pack));
        }
    }

    private Optional<Expression> formula(Field field) {
        return field.text().flatMap(text -> {
            try {
                return Optional.of(Parser.parse(text, variables));
            } catch (ExpressionException wrong) {
                if (wrong.reason().arguments().stream().limit(1).noneMatch(name -> broken.contains(name.toString()))) {
                    field.fault(wrong.reason());
                }
                return Optional.empty();
            }
        });
    }

    private static String id(Field field) {
        Optional<String> id = field.text();
        id.filter(ID.asMatchPredicate().negate()).ifPresent(wrong -> field.fault("fault.pack.id", wrong));
        return id.orElse("");
    }

    private static List<Field> optionalItems(Field list) {
        return list.present() ? list.items(MOST_ITEMS) : List.of();
    }
}
