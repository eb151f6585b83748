package org.disipa.review;

import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.disipa.text.Message;

/**
 * Compares attached results with recomputed ones, value by value.
 *
 * @param release that made the attached ones, if it is not this one; its keys and its words may then differ
 */
record Results(Optional<String> release, Findings findings) {
    /** Only the last digits may differ, as they do when another program has rewritten the numbers. */
    private static final double TOLERANCE = 1e-12;

    private static final int MOST_ITEMS = 20_000;

    /** What a release may word anew or add to without changing a result. */
    private static final Set<String> WORDS =
            Set.of("version", "warnings", "defaults", "inputs", "title", "source", "status", "message");

    void compare(JsonNode submitted, JsonNode recomputed) {
        compare("", submitted, recomputed);
    }

    private void compare(String path, JsonNode submitted, JsonNode recomputed) {
        if (submitted.isObject() && recomputed.isObject()) {
            Stream.of(recomputed, submitted)
                    .flatMap(section ->
                            section.propertyStream().limit(MOST_ITEMS).map(Map.Entry::getKey))
                    .distinct()
                    .filter(key -> release.isEmpty() || (submitted.has(key) && !WORDS.contains(key)))
                    .forEach(key -> compare(
                            path.isEmpty() ? key : path + "." + key, submitted.path(key), recomputed.path(key)));
        } else if (submitted.isArray() && recomputed.isArray()) {
            Map<String, JsonNode> was = byName(submitted);
            Map<String, JsonNode> is = byName(recomputed);
            Stream.concat(is.keySet().stream(), was.keySet().stream())
                    .distinct()
                    .forEach(name -> compare(
                            path + "[" + name + "]",
                            was.getOrDefault(name, MissingNode.getInstance()),
                            is.getOrDefault(name, MissingNode.getInstance())));
        } else if (!same(submitted, recomputed)) {
            release.ifPresentOrElse(
                    version -> findings.differs(
                            Difference.Kind.RELEASE,
                            "difference.release",
                            path,
                            shown(submitted),
                            shown(recomputed),
                            version),
                    () -> findings.differs(
                            Difference.Kind.RESULT, "difference.result", path, shown(submitted), shown(recomputed)));
        }
    }

    /** Checks and files go by their names, so that one that is missing does not shift the rest. Others count from 1. */
    private static Map<String, JsonNode> byName(JsonNode items) {
        Map<String, JsonNode> named = new LinkedHashMap<>();
        items.valueStream().limit(MOST_ITEMS).forEach(item -> {
            String name = Stream.of("direction", "id", "name", "file")
                    .filter(item::has)
                    .map(key -> item.get(key).asText())
                    .collect(Collectors.joining(" "));
            named.put(
                    name.isEmpty() || named.containsKey(name) ? (name + " " + (named.size() + 1)).strip() : name, item);
        });
        return named;
    }

    private static boolean same(JsonNode submitted, JsonNode recomputed) {
        return (submitted.isNumber() && recomputed.isNumber())
                ? Math.abs(submitted.asDouble() - recomputed.asDouble()) <= TOLERANCE * Math.abs(recomputed.asDouble())
                : submitted.equals(recomputed);
    }

    private static Object shown(JsonNode value) {
        if (value.isMissingNode()) {
            return Message.of("word.nothing");
        }
        return value.isDouble() ? NumberOutput.toString(value.asDouble(), true) : Findings.quote(value.toString());
    }
}
