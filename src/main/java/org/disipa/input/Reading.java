package org.disipa.input;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.disipa.text.Message;

/** One pass over a project and the files that it names: what was opened, what was assumed and what was wrong. */
final class Reading {
    private final Shelf shelf;

    /** Whether the project comes from outside, and is held to the {@link Limits} on submissions. */
    private final boolean submitted;

    private final Set<Fault> faults = new LinkedHashSet<>();
    private final Map<List<Object>, InputFile> files = new LinkedHashMap<>();
    private final Map<String, TextFile> byKey = new LinkedHashMap<>();

    /** By the key of a file: each name in it, and the key of the file that it led to. */
    private final Map<String, Map<String, String>> links = new HashMap<>();

    private final Map<String, String> defaults = new LinkedHashMap<>();
    private long bytesRead;
    private long textRead;

    /** Reads a file's text into something. */
    interface Format<T> {
        T parse(String text) throws FormatException;
    }

    Reading(Shelf shelf, boolean submitted) {
        this.shelf = shelf;
        this.submitted = submitted;
    }

    boolean isSubmitted() {
        return submitted;
    }

    void add(Fault fault) {
        faults.add(fault);
    }

    void assumed(String key, String value) {
        defaults.put(key, value);
    }

    int faultCount() {
        return faults.size();
    }

    /** Opens the file that a value names, relative to the file that holds the value. */
    Optional<TextFile> open(Field reference) {
        return reference
                .text()
                .flatMap(name -> shelf.open(reference.file(), name, reference::fault)
                        .map(file -> {
                            links.computeIfAbsent(reference.file().key(), key -> new LinkedHashMap<>())
                                    .put(name, file.key());
                            bytesRead += file.content().size();
                            if (submitted && bytesRead > Limits.bytes(Limits.TOTAL_MEGABYTES)) {
                                throw new InputException(List.of(
                                        reference.locate(Message.of("fault.limit.bytes", Limits.TOTAL_MEGABYTES))));
                            }
                            return used(file);
                        }));
    }

    TextFile used(TextFile file) {
        InputFile identity = file.identity();
        files.putIfAbsent(List.of(identity.name(), identity.sha256(), identity.builtIn()), identity);
        byKey.putIfAbsent(file.key(), file);
        return file;
    }

    <T> Optional<T> parse(TextFile file, Format<T> format) {
        try {
            return Optional.of(format.parse(file.text()));
        } catch (FormatException wrong) {
            add(wrong.in(file));
            return Optional.empty();
        }
    }

    Optional<Field> yaml(TextFile file) {
        return parse(file, text -> measured(YamlTree.parse(text))).map(node -> Field.root(this, file, node));
    }

    /** The first file of a reading, without which there is nothing to go on with. */
    Field root(TextFile file) {
        Optional<Field> root = yaml(used(file));
        requireSound();
        return root.orElseThrow();
    }

    List<InputFile> files() {
        return List.copyOf(files.values());
    }

    List<Enclosure> enclosures() {
        Map<String, Integer> numbers = new HashMap<>();
        byKey.keySet().forEach(key -> numbers.put(key, numbers.size()));
        return byKey.values().stream()
                .map(file -> {
                    Map<String, Integer> numbered = new LinkedHashMap<>();
                    links.getOrDefault(file.key(), Map.of())
                            .forEach((name, key) -> numbered.put(name, numbers.get(key)));
                    return new Enclosure(
                            file.identity().name(),
                            file.identity().builtIn(),
                            file.content(),
                            Collections.unmodifiableMap(numbered));
                })
                .toList();
    }

    Map<String, String> defaults() {
        return Collections.unmodifiableMap(defaults);
    }

    /** Throws every fault found so far, file by file and in the order of the lines. */
    void requireSound() {
        if (!faults.isEmpty()) {
            List<String> order = faults.stream().map(Fault::file).distinct().toList();
            throw new InputException(faults.stream()
                    .sorted(Comparator.comparingInt((Fault fault) -> order.indexOf(fault.file()))
                            .thenComparingInt(Fault::line))
                    .toList());
        }
    }

    /** A submission's texts end up in a PDF, and setting them is work too. */
    private Node measured(Node node) throws FormatException {
        if (submitted) {
            IntSummaryStatistics lengths = node.texts().mapToInt(String::length).summaryStatistics();
            textRead += lengths.getSum();
            if (lengths.getMax() > Limits.LONGEST_TEXT || textRead > Limits.ALL_TEXT) {
                throw new FormatException(0, "fault.limit.text", Limits.LONGEST_TEXT, Limits.ALL_TEXT);
            }
        }
        return node;
    }
}
