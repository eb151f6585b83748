package org.disipa.report;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
 */
public record Starter(String name, Optional<StoreyData> storeys, OptionalDouble yieldDrift, Words words) {
    public static final String SCHEMA = "disipa.schema.json";

    private static final Pattern PLACE = Pattern.compile("\\{\\{(\\w+)}}");
    private static final int FIGURES = 10;

    private static final String EXAMPLE = """
                - {height: 3.5, weight: 3000, stiffness: 90000, yield_drift: 0.005}
                - {height: 3, weight: 3000, stiffness: 80000, yield_drift: 0.005}
                - {height: 3, weight: 2400, stiffness: 60000, yield_drift: 0.005}\
            """;

    public String text() {
        Map<String, String> parts = Map.of(
                "name", "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(oneLine(name))) + "\"",
                "units", units(),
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
        return storeys.map(data -> Stream.concat(
                                Stream.of(Message.of(
                                        "init.read", data.storeys().size(), Message.of("format." + data.format()))),
                                data.notes().stream())
                        .toList())
                .orElse(List.of(Message.of("init.example")));
    }

    public List<Message> warnings() {
        Stream<Message> strengths = storeys
                .filter(data -> lacksStrength(data.storeys().get(0)) && yieldDrift.isEmpty())
                .map(any -> Message.of("warning.no-strengths"))
                .stream();
        return Stream.concat(storeys.stream().flatMap(data -> data.warnings().stream()), strengths)
                .toList();
    }

    /** The storeys in SI, from the bottom up. */
    public List<Json> json() {
        return storeys.stream()
                .flatMap(data -> data.storeys().stream())
                .map(storey -> {
                    Json json = new Json().put("label", storey.label());
                    storey.values().forEach((key, value) -> json.put(key, value.si()));
                    return json;
                })
                .toList();
    }

    /** Every number keeps its table's unit, so that it can be compared with the table. */
    private String storey(StoreyData.Entry storey) {
        Stream<String> values = storey.values().entrySet().stream()
                .map(each -> (each.getKey() + ": " + Figures.of(each.getValue().number(), FIGURES) + " "
                                + each.getValue().unit().name())
                        .strip());
        Stream<String> strength = Stream.of("yield_drift: "
                        + (yieldDrift.isPresent() ? Figures.of(yieldDrift.getAsDouble(), FIGURES) : "null"))
                .filter(any -> lacksStrength(storey));
        return "    - {" + Stream.concat(values, strength).collect(Collectors.joining(", ")) + "}"
                + (storey.label().isEmpty() ? "" : "   # " + oneLine(storey.label()));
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
