package org.disipa.report;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.formats.StoreyData;
import org.disipa.text.Figures;
import org.disipa.text.Message;
import org.disipa.text.Resources;
import org.disipa.text.Words;

/**
 * The commented project file that {@code init} writes.
 *
 * @param storeys read from the user's tables; without them the building is an example
 * @param yieldDrift for storeys whose tables give no strength
 * @param period of the storeys that were read, in s
 */
public record Starter(
        String name,
        Optional<StoreyData> storeys,
        OptionalDouble yieldDrift,
        Words words,
        @Internal OptionalDouble period) {
    public static final String SCHEMA = "disipa.schema.json";

    private static final Pattern PLACE = Pattern.compile("\\{\\{(\\w+)}}");
    private static final int FIGURES = 10;
    private static final List<String> IN_A_BACKBONE = List.of("stiffness", "yield_shear");

    /** The model's period may differ from the file's by this share before it is warned of. */
    private static final double PERIOD_TOLERANCE = 0.1;

    private static final String EXAMPLE = """
                - {height: 3.5, weight: 3000, stiffness: 90000, yield_drift: 0.005}
                - {height: 3, weight: 3000, stiffness: 80000, yield_drift: 0.005}
                - {height: 3, weight: 2400, stiffness: 60000, yield_drift: 0.005}\
            """;

    /** With no period to show. */
    public Starter(String name, Optional<StoreyData> storeys, OptionalDouble yieldDrift, Words words) {
        this(name, storeys, yieldDrift, words, OptionalDouble.empty());
    }

    public String text() {
        Map<String, String> parts = Map.of(
                "name", "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(oneLine(name))) + "\"",
                "units", units(),
                "hysteresis", hysteresis(),
                "origin",
                        Stream.concat(summary().stream(), warnings().stream())
                                .map(line -> "  # " + oneLine(words.say(line)))
                                .collect(Collectors.joining("\n")),
                "storeys",
                        storeys.map(data -> data.storeys().stream()
                                        .map(this::storey)
                                        .collect(Collectors.joining("\n")))
                                .orElse(EXAMPLE));
        return PLACE.matcher(Resources.text("templates/starter_" + words.language() + ".yaml"))
                .replaceAll(place -> Matcher.quoteReplacement(parts.getOrDefault(place.group(1), "")));
    }

    public List<Message> summary() {
        if (storeys.isEmpty()) {
            return List.of(Message.of("init.example"));
        }
        StoreyData data = storeys.get();
        List<Message> lines = new ArrayList<>();
        lines.add(Message.of("init.read", data.storeys().size(), Message.of("format." + data.format())));
        lines.addAll(data.notes());
        period.ifPresent(own -> lines.add(
                data.period().isPresent()
                        ? Message.of("init.both-periods", own, data.period().getAsDouble())
                        : Message.of("init.period", own)));
        return List.copyOf(lines);
    }

    public List<Message> warnings() {
        List<Message> warnings = new ArrayList<>();
        storeys.ifPresent(data -> {
            warnings.addAll(data.warnings());
            double own = period.orElse(Double.NaN);
            double file = data.period().orElse(Double.NaN);
            if (Math.abs(own - file) > PERIOD_TOLERANCE * file) {
                warnings.add(Message.of("warning.other-period", own, file));
            }
            if (lacksStrength(data.storeys().get(0)) && yieldDrift.isEmpty()) {
                warnings.add(Message.of("warning.no-strengths"));
            }
        });
        return List.copyOf(warnings);
    }

    /** The storeys in SI, from the bottom up. */
    public List<Json> json() {
        return storeys.stream()
                .flatMap(data -> data.storeys().stream())
                .map(storey -> {
                    Json json = new Json().put("label", storey.label());
                    storey.values().forEach((key, value) -> json.put(key, value.si()));
                    if (!storey.backbone().isEmpty()) {
                        json.put(
                                "backbone",
                                storey.backbone().stream()
                                        .map(point -> new Json()
                                                .put("drift", point.drift())
                                                .put("shear", point.shear().si()))
                                        .toList());
                    }
                    return json;
                })
                .toList();
    }

    private String hysteresis() {
        return storeys.stream()
                        .flatMap(data -> data.storeys().stream())
                        .allMatch(storey -> storey.backbone().isEmpty())
                ? "{law: bilinear, hardening: 0}   # " + words.say("init.bilinear")
                : "{law: peak-oriented}   # " + words.say("init.peak-oriented");
    }

    private String storey(StoreyData.Entry storey) {
        List<String> keys = new ArrayList<>();
        storey.values().forEach((key, value) -> {
            if (storey.backbone().isEmpty() || !IN_A_BACKBONE.contains(key)) {
                keys.add(key + ": " + quantity(value));
            }
        });
        if (lacksStrength(storey)) {
            keys.add("yield_drift: "
                    + (yieldDrift.isPresent() ? Figures.of(yieldDrift.getAsDouble(), FIGURES) : "null"));
        }
        String label = storey.label().isEmpty() ? "" : "   # " + oneLine(storey.label());
        if (storey.backbone().isEmpty()) {
            return "    - {" + String.join(", ", keys) + "}" + label;
        }
        return "    - " + String.join("\n      ", keys) + "\n      backbone:" + label
                + storey.backbone().stream()
                        .map(point -> "\n        - {drift: " + Figures.of(point.drift(), FIGURES) + ", shear: "
                                + quantity(point.shear()) + "}")
                        .collect(Collectors.joining());
    }

    /** Every number keeps its table's unit, so that it can be compared with the table. */
    private static String quantity(StoreyData.Value value) {
        return (Figures.of(value.number(), FIGURES) + " " + value.unit().name()).strip();
    }

    /** The report's units follow those of the stiffnesses. */
    private String units() {
        String unit = storeys.map(data -> data.storeys().get(0).values().get("stiffness"))
                .map(value -> value.unit().name())
                .orElse("");
        if (unit.startsWith("kip") || unit.startsWith("lbf")) {
            return "{force: kip, length: in}";
        }
        return unit.startsWith("tonf") || unit.startsWith("kgf")
                ? "{force: tonf, length: m}"
                : "{force: kN, length: m}";
    }

    private static boolean lacksStrength(StoreyData.Entry storey) {
        return storey.values().keySet().stream().noneMatch(key -> key.startsWith("yield"));
    }

    /** A label must not end its comment and go on as YAML. */
    private static String oneLine(String text) {
        return text.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ");
    }
}
