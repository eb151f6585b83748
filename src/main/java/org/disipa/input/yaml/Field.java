package org.disipa.input.yaml;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.disipa.Internal;
import org.disipa.input.Fault;
import org.disipa.input.files.TextFile;
import org.disipa.text.Figures;
import org.disipa.text.Message;
import org.disipa.text.Spelling;
import org.disipa.units.Dimension;
import org.disipa.units.Unit;
import org.disipa.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * A place in a YAML file, whether or not it holds a value. Asking for what is not there records a fault and gives a
 * placeholder (NaN, or nothing), so that reading goes on and finds the other faults too.
 */
@Internal
public final class Field {
    private static final Pattern NUMBER =
            Pattern.compile("([-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)\\s*+([A-Za-z%].*)?");

    private static final String OPTIONS = "--";

    private final ReadingContext context;
    private final TextFile file;
    private final String path;
    private final int line;
    private final @Nullable Node node;
    /** This is true when a fault about the parent, or about a misspelt key, already explains its absence. */
    private final boolean explained;

    private final Set<String> misspelt = new HashSet<>();
    private boolean faulty;

    /** These fields of another section stand in for the keys that this one lacks. */
    private Map<String, Field> inherited = Map.of();

    private Field(
            ReadingContext context, TextFile file, String path, int line, @Nullable Node node, boolean explained) {
        this.context = context;
        this.file = file;
        this.path = path;
        this.line = line;
        this.node = node;
        this.explained = explained;
    }

    static Field root(ReadingContext context, TextFile file, Node node) {
        return new Field(context, file, "", node.line(), node, false);
    }

    /** Makes the root of a command line's options, so that faults name them as options. */
    public static Field options(ReadingContext context, TextFile file, Node node) {
        return new Field(context, file, OPTIONS, 0, node, false);
    }

    public ReadingContext reading() {
        return context;
    }

    public TextFile file() {
        return file;
    }

    public boolean present() {
        return node != null;
    }

    public Optional<Field> stated() {
        return Optional.of(this).filter(Field::present);
    }

    public boolean isNull() {
        return node instanceof Node.Empty;
    }

    public boolean isText() {
        return node instanceof Node.Scalar;
    }

    public boolean isList() {
        return node instanceof Node.Sequence;
    }

    public boolean isSection() {
        return node instanceof Node.Mapping;
    }

    public Fault locate(Message message) {
        return new Fault(file.location(), line, path.equals(OPTIONS) ? "" : path, message);
    }

    public void fault(Message message) {
        faulty = true;
        context.add(locate(message));
    }

    public void fault(String key, Object... arguments) {
        fault(Message.of(key, arguments));
    }

    /** Records a fault for an absent value, unless another fault already explains the absence. */
    public void missing(Message message) {
        if (!explained) {
            fault(message);
        }
    }

    /** Requires the value to be a section that has only these keys, each at most once. */
    public Field section(String... keys) {
        return section(List.of(keys));
    }

    public Field section(List<String> keys) {
        if (node instanceof Node.Mapping mapping) {
            Map<String, Integer> seen = new HashMap<>();
            for (Node.Pair pair : mapping.pairs()) {
                Integer first = seen.putIfAbsent(pair.key(), pair.line());
                if (first != null) {
                    child(pair).fault("fault.key.repeated", first);
                } else if (!keys.contains(pair.key())) {
                    unknown(pair, keys);
                }
            }
        } else {
            wrongKind(Message.of("kind.section", keys));
        }
        return this;
    }

    /** Checks the keys as {@link #section} does, but lets the section be left out. */
    public Field optionalSection(String... keys) {
        return present() && !isNull() ? section(keys) : this;
    }

    public Field get(String key) {
        Optional<Node.Pair> pair = node instanceof Node.Mapping mapping ? mapping.find(key) : Optional.empty();
        Field shared = inherited.get(key);
        if (shared != null && pair.isEmpty()) {
            return shared;
        }
        pair = pair.filter(own -> shared == null || !(own.value() instanceof Node.Empty));
        boolean foreseen = explained || (faulty && !isSection()) || misspelt.contains(key);
        return pair.map(this::child).orElseGet(() -> new Field(context, file, below(key), line, null, foreseen));
    }

    /** Gives this section with these keys of another, wherever it lacks them. A null of its own leaves the key out. */
    public Field inheriting(Field other, Set<String> keys) {
        Field heir = new Field(context, file, path, line, node, explained);
        heir.inherited = keys.stream().collect(Collectors.toMap(key -> key, other::get));
        return heir;
    }

    /** Gives the one of these keys that the section has. It is a fault to have none, or several. */
    public Optional<String> oneOf(String... keys) {
        List<String> found =
                Arrays.stream(keys).filter(key -> get(key).present()).toList();
        if (found.size() != 1 && isSection() && Arrays.stream(keys).noneMatch(misspelt::contains)) {
            fault(
                    found.isEmpty() ? "fault.key.none-of" : "fault.key.several-of",
                    found.isEmpty() ? List.of(keys) : found);
        }
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** Reads the value as a list of one to {@code most} items. Messages count the items from 1, as they do storeys. */
    public List<Field> items(int most) {
        if (!(node instanceof Node.Sequence sequence)) {
            wrongKind(Message.of("kind.list"));
            return List.of();
        }
        List<Node> items = sequence.items();
        if (items.isEmpty() || items.size() > most) {
            fault("fault.value.list-size", items.size(), most);
            return List.of();
        }
        return IntStream.range(0, items.size())
                .mapToObj(i -> new Field(
                        context, file, path + "[" + (i + 1) + "]", items.get(i).line(), items.get(i), false))
                .toList();
    }

    /** Gives a list's items, or a single value as the only item. */
    public List<Field> oneOrMore(int most) {
        return isList() ? items(most) : List.of(this);
    }

    /** Gives this field, or if it is absent one with the fallback, which the report lists as a default. */
    public Field or(String fallback) {
        if (present()) {
            return this;
        }
        context.assumed(path, fallback);
        return new Field(context, file, path, line, new Node.Scalar(line, fallback), false);
    }

    public Optional<String> text() {
        return text(Message.of("kind.text"));
    }

    /** Reads a text, or gives the fallback if it is left out. */
    public String textOr(String fallback) {
        return present() && !isNull() ? text().orElse(fallback) : fallback;
    }

    /** Reads one of the choices, in any letter case. */
    public Optional<String> choice(List<String> choices) {
        Message wanted = Message.of("kind.choice", choices);
        UnaryOperator<String> spelt = typed -> choices.contains(typed)
                ? typed
                : choices.stream().filter(typed::equalsIgnoreCase).findFirst().orElse(typed);
        return accept(text(wanted).map(spelt), choices::contains, wanted);
    }

    public boolean flag() {
        return choice(List.of("true", "false")).filter("true"::equals).isPresent();
    }

    public int integer(int least, int most) {
        return (int) whole(least, most);
    }

    public long whole(long least, long most) {
        Message wanted = Message.of("kind.whole", least, most);
        Predicate<String> fits =
                text -> text.matches("[-+]?\\d{1,18}") && Long.parseLong(text) >= least && Long.parseLong(text) <= most;
        return accept(text(wanted), fits, wanted).map(Long::parseLong).orElse(least);
    }

    public Optional<Unit> unit(Dimension dimension) {
        return text(Message.of("kind.choice", Unit.examples(dimension)))
                .flatMap(name -> new FieldUnits(this).unit(name, dimension, ""));
    }

    /** Reads a pure number or a percentage. */
    public double number(Range range) {
        return quantity(Dimension.NONE, range, Optional.of(UnitSystem.SI));
    }

    public OptionalDouble optionalNumber(Range range) {
        return optionalQuantity(Dimension.NONE, range, Optional.of(UnitSystem.SI));
    }

    public OptionalDouble optionalQuantity(Dimension dimension, Range range, Optional<UnitSystem> units) {
        return present() ? OptionalDouble.of(quantity(dimension, range, units)) : OptionalDouble.empty();
    }

    public double seconds(Range range) {
        return quantity(Dimension.TIME, range, Optional.of(UnitSystem.SI));
    }

    /** Reads a number in its own unit, or else the project's, and gives it in SI. Having neither is a fault. */
    public double quantity(Dimension dimension, Range range, Optional<UnitSystem> units) {
        Message wanted = Message.of("kind.number");
        Optional<String> text = accept(text(wanted), NUMBER.asMatchPredicate(), wanted);
        Matcher parts = NUMBER.matcher(text.orElse(""));
        if (!parts.matches()) {
            return Double.NaN;
        }
        Optional<Double> factor = parts.group(2) == null
                ? new FieldUnits(this).bareFactor(dimension, units)
                : new FieldUnits(this)
                        .unit(
                                parts.group(2),
                                dimension,
                                units.map(system -> system.label(Dimension.STIFFNESS))
                                        .orElse(""))
                        .map(Unit::factor);
        double value = Double.parseDouble(parts.group(1)) * factor.orElse(Double.NaN);
        if (factor.filter(Double::isFinite).isPresent()
                && !(Double.isFinite(value) && range.holds().test(value))) {
            String si = UnitSystem.SI.label(dimension);
            boolean converted = !si.isEmpty() && factor.get() != 1;
            fault(
                    "fault.value.impossible",
                    converted ? parts.group() + " (" + Figures.of(value) + " " + si + ")" : parts.group(),
                    range.wanted());
            return Double.NaN;
        }
        return value;
    }

    private Optional<String> text(Message wanted) {
        if (node instanceof Node.Scalar scalar) {
            return Optional.of(scalar.text());
        }
        wrongKind(wanted);
        return Optional.empty();
    }

    private Optional<String> accept(Optional<String> text, Predicate<String> test, Message wanted) {
        text.filter(test.negate()).ifPresent(wrong -> fault("fault.value.unusable", wrong, wanted));
        return text.filter(test);
    }

    private void wrongKind(Message wanted) {
        if (present() && !isNull()) {
            fault("fault.value.wrong-kind", wanted);
        } else {
            missing(Message.of("fault.value.missing", wanted));
        }
    }

    private void unknown(Node.Pair pair, List<String> keys) {
        Optional<String> meant = Spelling.nearest(
                pair.key(), keys.stream().filter(key -> !get(key).present()).toList());
        meant.ifPresent(misspelt::add);
        if (NUMBER.matcher(pair.key()).matches() && pair.value() instanceof Node.Empty) {
            child(pair).fault("fault.key.comma");
        } else {
            child(pair)
                    .fault(meant.map(key -> Message.of("fault.key.misspelt", key))
                            .orElse(Message.of(keys.isEmpty() ? "fault.key.unused" : "fault.key.unknown", keys)));
        }
    }

    private Field child(Node.Pair pair) {
        return new Field(context, file, below(pair.key()), pair.line(), pair.value(), false);
    }

    private String below(String key) {
        if (path.equals(OPTIONS)) {
            return key.equals("file") ? "" : OPTIONS + key.replace('_', '-');
        }
        return path.isEmpty() ? key : path + "." + key;
    }
}
