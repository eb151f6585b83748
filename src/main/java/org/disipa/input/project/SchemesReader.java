package org.disipa.input.project;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.disipa.design.alternatives.Alternatives;
import org.disipa.design.alternatives.Scheme;
import org.disipa.input.yaml.Field;
import org.disipa.text.Message;

/** This class reads what the directions must agree on, since a scheme is for the whole building. */
record SchemesReader(List<Field> directions) {
    private static final int LONGEST_CURRENCY = 20;

    /** Gives a direction's {@code retrofit}, or its chosen scheme. It is empty if there are schemes and none is chosen. */
    Optional<Field> section(Field direction) {
        SchemeKeys keys = new SchemeKeys(direction);
        return names().isEmpty() && !SchemeKeys.areStated(direction)
                ? Optional.of(keys.retrofit())
                : chosen().flatMap(keys::scheme);
    }

    /** Gives the same, and stops the reading if it is empty. */
    Field required(Field direction) {
        Optional<Field> section = section(direction);
        if (section.isEmpty() && chosen().isEmpty()) {
            new SchemeKeys(direction).requireChosen();
        }
        if (section.isEmpty()) {
            direction.reading().requireSound();
        }
        chosen().filter(any -> names().size() > 1)
                .ifPresent(name -> direction.reading().warn(Message.of("warning.one-scheme", name)));
        return section.orElseThrow();
    }

    /** Joins the parts, which go by direction and then by scheme. It stops the reading if there is any fault. */
    Alternatives alternatives(List<List<Scheme.Part>> parts) {
        List<String> names = names();
        Optional<String> chosen = chosen();
        String currency = agreed("currency", SchemesReader::currency).orElse("");
        directions.get(0).reading().requireSound();
        return new Alternatives(
                IntStream.range(0, names.size())
                        .mapToObj(k -> new Scheme(
                                names.get(k),
                                parts.stream().map(each -> each.get(k)).toList()))
                        .toList(),
                chosen,
                currency);
    }

    private List<String> names() {
        List<SchemeKeys> all = directions.stream().map(SchemeKeys::new).toList();
        List<String> names = all.stream()
                .map(SchemeKeys::names)
                .filter(each -> !each.isEmpty())
                .findFirst()
                .orElse(List.of());
        all.stream()
                .filter(keys -> !keys.names().equals(names))
                .forEach(keys -> keys.retrofit().get("alternatives").fault("fault.schemes.directions", names));
        return names;
    }

    private Optional<String> chosen() {
        return agreed("chosen", SchemeKeys::chosen);
    }

    private static Optional<String> currency(SchemeKeys keys) {
        Field field = keys.retrofit().get("currency");
        Optional<String> text = field.stated().flatMap(Field::text);
        text.filter(each -> each.length() > LONGEST_CURRENCY)
                .ifPresent(any -> field.fault("fault.schemes.currency", LONGEST_CURRENCY));
        return text;
    }

    /** Reads a key that either direction may state, or both alike. */
    private Optional<String> agreed(String key, Function<SchemeKeys, Optional<String>> read) {
        List<SchemeKeys> all = directions.stream().map(SchemeKeys::new).toList();
        Optional<String> first =
                all.stream().flatMap(keys -> read.apply(keys).stream()).findFirst();
        all.stream()
                .filter(keys ->
                        read.apply(keys).isPresent() && !read.apply(keys).equals(first))
                .forEach(keys -> keys.retrofit().get(key).fault("fault.schemes.differs", first.orElseThrow()));
        return first;
    }
}
