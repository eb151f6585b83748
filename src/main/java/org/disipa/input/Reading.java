package org.disipa.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.disipa.text.Message;

/** One pass over a project and the files that it names: what was opened, what was assumed and what was wrong. */
final class Reading {
    private final Set<Fault> faults = new LinkedHashSet<>();
    private final Set<InputFile> files = new LinkedHashSet<>();
    private final Map<String, String> defaults = new LinkedHashMap<>();

    /** Reads a file's text into something. */
    interface Format<T> {
        T parse(String text) throws FormatException;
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
        return reference.text().flatMap(name -> {
            try {
                // Projects travel between Windows and Unix.
                Path path = reference.file().identity().path().orElseThrow().resolveSibling(name.replace('\\', '/'));
                return open(name, path, reference::fault);
            } catch (InvalidPathException unusable) {
                reference.fault("fault.file.name", name);
                return Optional.empty();
            }
        });
    }

    Optional<TextFile> open(String name, Path path, Consumer<Message> complain) {
        try {
            if (!Files.isRegularFile(path)) {
                complain.accept(Message.of(
                        Files.exists(path) ? "fault.file.not-a-file" : "fault.file.missing", path.toString()));
            } else if (Files.size(path) > TextFile.LARGEST_MEGABYTES * 1024L * 1024) {
                complain.accept(Message.of("fault.file.too-large", path.toString(), TextFile.LARGEST_MEGABYTES));
            } else {
                return Optional.of(used(TextFile.read(name, path)));
            }
        } catch (IOException unreadable) {
            complain.accept(Message.of("fault.file.unreadable", path.toString()));
        }
        return Optional.empty();
    }

    TextFile used(TextFile file) {
        files.add(file.identity());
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
        return parse(file, YamlTree::parse).map(node -> Field.root(this, file, node));
    }

    List<InputFile> files() {
        return List.copyOf(files);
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
}
