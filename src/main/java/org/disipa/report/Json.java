package org.disipa.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.disipa.Internal;
import org.disipa.input.Project;
import org.disipa.text.Message;
import org.disipa.text.Resources;
import org.disipa.text.Words;
import org.disipa.units.Interval;
import org.disipa.units.Place;
import org.disipa.units.Series;

/** A results document. A dotted key nests, and a number that is not finite is written as null. */
public final class Json {
    private static final int FORMAT = 1;

    private final Map<String, Object> values = new LinkedHashMap<>();

    public static Json document(String command, Project project) {
        return new Json()
                .put("format", FORMAT)
                .put("version", Resources.version())
                .put("command", command)
                .put("project.name", project.heading().name());
    }

    /** Takes text, numbers, flags, series, intervals, other objects, and lists or optionals of those. */
    public Json put(String key, Object value) {
        int dot = key.indexOf('.');
        if (dot < 0) {
            values.put(key, value);
        } else {
            child(key.substring(0, dot)).put(key.substring(dot + 1), value);
        }
        return this;
    }

    /** Under this very key, dots and all. */
    @Internal
    public Json putFlat(String key, Object value) {
        values.put(key, value);
        return this;
    }

    /** Gives the object under a key and then under a user's name, dots and all. Both are made if they are missing. */
    @Internal
    public Json named(String key, String name) {
        Json parent = this;
        for (String part : key.split("\\.", -1)) {
            parent = parent.child(part);
        }
        return parent.child(name);
    }

    private Json child(String name) {
        return (Json) values.computeIfAbsent(name, any -> new Json());
    }

    /** Adds a place as its storey and, if it is on a named line, that line. */
    @Internal
    public Json put(Optional<Place> place) {
        put("storey", storey(place));
        place.map(Place::line).filter(name -> !name.isEmpty()).ifPresent(name -> put("line", name));
        return this;
    }

    /** Adds what every document ends with, and writes it. */
    public byte[] finish(Project project, List<Message> warnings, Words words) {
        Json defaults = new Json();
        project.defaults().forEach(defaults::putFlat);
        put("warnings", warnings.stream().map(words::say).toList());
        put("defaults", defaults);
        put(
                "inputs",
                project.inputs().stream()
                        .map(file -> new Json().put("file", file.name()).put("sha256", file.sha256()))
                        .toList());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        // Jackson's own double writer gives the same digits on every Java version.
        try (JsonGenerator out = JsonFactory.builder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .build()
                .createGenerator(bytes)) {
            out.setPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
            write(this, out);
            out.writeRaw('\n');
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    public static String verdict(boolean passed) {
        return passed ? "pass" : "fail";
    }

    /** A storey as users count it, or null. */
    @Internal
    public static Optional<Integer> storey(Optional<Place> place) {
        return place.map(each -> each.storey() + 1);
    }

    private static void write(Object value, JsonGenerator out) throws IOException {
        if (value instanceof Json object) {
            out.writeStartObject();
            for (Map.Entry<String, Object> entry : object.values.entrySet()) {
                out.writeFieldName(entry.getKey());
                write(entry.getValue(), out);
            }
            out.writeEndObject();
        } else if (value instanceof List<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                write(item, out);
            }
            out.writeEndArray();
        } else if (value instanceof Series series) {
            write(series.stream().boxed().toList(), out);
        } else if (value instanceof Interval interval) {
            write(List.of(interval.low(), interval.high()), out);
        } else if (value instanceof Optional<?> optional) {
            write(optional.isPresent() ? optional.get() : Double.NaN, out);
        } else if (value instanceof Double number && !Double.isFinite(number)) {
            out.writeNull();
        } else {
            out.writeObject(value);
        }
    }
}
