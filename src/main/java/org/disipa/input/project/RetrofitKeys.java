package org.disipa.input.project;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.disipa.input.yaml.Field;

/**
 * The keys of one line's retrofit: its own, and those that it inherits from beside {@code retrofit.lines}. Without that
 * key the two sections are one.
 */
record RetrofitKeys(Field section, Field shared) {
    /** These keys may differ from line to line. */
    static final List<String> OF_LINE = List.of(
            "device",
            "layout",
            "hysteresis",
            "bay",
            "brace",
            "bounds",
            "bay_width",
            "braced_bays",
            "max_per_storey",
            "min_per_storey",
            "excluded_storeys");

    /** These keys govern the sizing of the whole building. */
    static final List<String> OF_BUILDING = List.of(
            "catalogue",
            "multiple_of",
            "never_rising",
            "symmetric",
            "min_braced_lines",
            "fewest",
            "max_trials",
            "max_candidates");

    /** Lists the keys that describe one retrofit, and then these. */
    static String[] allAnd(List<String> others) {
        return Stream.of(OF_LINE, OF_BUILDING, List.of("lines"), others)
                .flatMap(List::stream)
                .toArray(String[]::new);
    }

    /** Checks the keys of a line's own section. */
    static void requireOfLine(Field line) {
        List<String> misplaced =
                OF_BUILDING.stream().filter(key -> line.get(key).present()).toList();
        line.optionalSection(Stream.concat(OF_LINE.stream(), misplaced.stream()).toArray(String[]::new));
        misplaced.forEach(key -> line.get(key).fault("fault.retrofit.whole"));
    }

    /** A key that neither section has is reported as missing from the line's own. */
    Field get(String key) {
        return section.get(key).present() || !shared.get(key).present() ? section.get(key) : shared.get(key);
    }

    /** Gives a key only if the line states it itself, since an inherited one may be meant for another kind of line. */
    Optional<Field> own(String key) {
        return section.get(key).stated();
    }
}
