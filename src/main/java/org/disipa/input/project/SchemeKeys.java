package org.disipa.input.project;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.disipa.input.yaml.Field;
import org.disipa.text.Message;

/** This class reads {@code retrofit.alternatives}, and gives each scheme the keys that it inherits from {@code retrofit}. */
final class SchemeKeys {
    /** The comparison of this many fits one page. */
    private static final int MOST_SCHEMES = 5;

    private static final int LONGEST_NAME = 40;
    private static final List<String> OF_COMPARISON = List.of("alternatives", "chosen", "currency");
    private static final List<String> DEVICES = List.of("device", "catalogue");

    private final Field retrofit;
    private final List<String> lines;
    private final List<Field> schemes;

    SchemeKeys(Field direction) {
        retrofit = direction.get("retrofit").optionalSection(RetrofitKeys.allAnd(OF_COMPARISON));
        lines = LinesReader.items(direction.get("building")).stream()
                .map(line -> line.get("name").textOr(""))
                .toList();
        schemes = areStated(direction)
                ? retrofit.get("alternatives").items(MOST_SCHEMES).stream()
                        .map(this::inheriting)
                        .toList()
                : List.of();
        if (!areStated(direction)) {
            OF_COMPARISON.stream()
                    .flatMap(key -> retrofit.get(key).stated().stream())
                    .forEach(stray -> stray.fault("fault.schemes.none"));
        }
        Set<String> names = new HashSet<>();
        for (Field scheme : schemes) {
            Field name = scheme.get("name");
            name.text()
                    .filter(text -> text.isBlank() || text.length() > LONGEST_NAME || !names.add(text))
                    .ifPresent(wrong -> name.fault("fault.schemes.name", LONGEST_NAME));
        }
    }

    static boolean areStated(Field direction) {
        return direction.get("retrofit").get("alternatives").present();
    }

    /** Gives the section {@code retrofit} itself. */
    Field retrofit() {
        return retrofit;
    }

    List<Field> schemes() {
        return schemes;
    }

    List<String> names() {
        return schemes.stream().map(scheme -> scheme.get("name").textOr("")).toList();
    }

    Optional<String> chosen() {
        return retrofit.get("chosen")
                .stated()
                .filter(any -> !schemes.isEmpty())
                .flatMap(field -> field.choice(names()));
    }

    Optional<Field> scheme(String name) {
        return Optional.of(names().indexOf(name)).filter(index -> index >= 0).map(schemes::get);
    }

    /** A command that takes one scheme must be told which. */
    void requireChosen() {
        if (!retrofit.get("chosen").present() && !schemes.isEmpty()) {
            retrofit.get("chosen").missing(Message.of("fault.schemes.which", names()));
        }
    }

    /** A device and a catalogue are inherited together or not at all, since a catalogue would replace the scheme's own device. */
    private Field inheriting(Field item) {
        boolean ownDevices = DEVICES.stream().anyMatch(key -> item.get(key).present());
        boolean onLines = lines.stream()
                .anyMatch(line -> item.get("lines").get(line).get("device").present());
        Set<String> inherited = new HashSet<>(List.of(RetrofitKeys.allAnd(List.of())));
        // A key that has a default is inherited even if it is absent, so that the report lists that default once.
        inherited.removeIf(key -> !retrofit.get(key).present()
                && !RetrofitKeys.OF_BUILDING.contains(key)
                && !List.of("max_per_storey", "braced_bays").contains(key));
        inherited.removeAll(ownDevices ? DEVICES : onLines ? List.of("catalogue") : List.of());
        if (!item.get("lines").present()) {
            lines.forEach(line -> requireHeard(item, line));
        }
        return item.inheriting(retrofit, inherited).section(RetrofitKeys.allAnd(List.of("name", "fixed_cost")));
    }

    /** An inherited line's own key would silently take the place of the scheme's. */
    private void requireHeard(Field item, String line) {
        Field shared = retrofit.get("lines").get(line);
        Stream.concat(RetrofitKeys.OF_LINE.stream(), Stream.of("catalogue"))
                .filter(key -> item.get(key).present()
                        && shared.get(key.equals("catalogue") ? "device" : key).present())
                .forEach(key -> item.get(key).fault("fault.schemes.line", line));
    }
}
