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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.formats.PlanData;
import org.disipa.formats.StoreyData;
import org.disipa.text.Message;
import org.disipa.text.Resources;
import org.disipa.text.Words;
import org.disipa.units.Series;

/**
 * The commented project file that {@code init} writes.
 *
 * @param storeys read from the user's tables; without them the building is an example
 * @param yieldDrift for storeys whose tables give no strength
 * @param periods of the storeys that were read, in s, longest first
 */
public record Starter(
        String name,
        Optional<StoreyData> storeys,
        OptionalDouble yieldDrift,
        Words words,
        @Internal Series periods) {
    public static final String SCHEMA = "disipa.schema.json";

    static final String METRIC = "{force: kN, length: m}";

    private static final Pattern PLACE = Pattern.compile("\\{\\{(\\w+)}}");

    /** The model's period may differ from the file's by this share before it is warned of. */
    private static final double PERIOD_TOLERANCE = 0.1;

    /** A model with a plan is fitted to the file's modes, so its periods must come closer. */
    private static final double PLAN_TOLERANCE = 0.05;

    /** The next three periods are not fitted, and are far off if the building bends as a wall does. */
    private static final double HIGHER_TOLERANCE = 0.25;

    private static final int COMPARED = 3;

    private static final String EXAMPLE = """
                - {height: 3.5, weight: 3000, stiffness: 90000, yield_drift: 0.005}
                - {height: 3, weight: 3000, stiffness: 80000, yield_drift: 0.005}
                - {height: 3, weight: 2400, stiffness: 60000, yield_drift: 0.005}\
            """;

    /** With no period to show. */
    public Starter(String name, Optional<StoreyData> storeys, OptionalDouble yieldDrift, Words words) {
        this(name, storeys, yieldDrift, words, Series.of());
    }

    public String text() {
        Map<String, String> parts = Map.of(
                "name",
                        "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(StarterBuilding.oneLine(name)))
                                + "\"",
                "units", building().map(StarterBuilding::units).orElse(METRIC),
                "hysteresis",
                        building().filter(StarterBuilding::hasBackbones).isPresent()
                                ? "{law: peak-oriented}   # " + words.say("init.peak-oriented")
                                : "{law: bilinear, hardening: 0}   # " + words.say("init.bilinear"),
                "keys", words.say(plan().isPresent() ? "init.floor-keys" : "init.storey-keys"),
                "origin",
                        Stream.concat(summary().stream(), warnings().stream())
                                .map(line -> "  # " + StarterBuilding.oneLine(words.say(line)))
                                .collect(Collectors.joining("\n")),
                "storeys", building().map(StarterBuilding::yaml).orElse(EXAMPLE),
                "layout",
                        plan().map(this::outerLines)
                                .orElse("# layout: [8, 6, 2]           # " + words.say("init.layout")),
                "records", words.say(plan().isPresent() ? "init.record-pairs" : "init.records"));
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
        if (data.plan().isPresent() && periods.size() > 0) {
            lines.add(Message.of(
                    "init.plan-periods", first(periods), first(data.plan().get().periods())));
        } else if (periods.size() > 0) {
            lines.add(
                    data.period().isPresent()
                            ? Message.of(
                                    "init.both-periods",
                                    periods.get(0),
                                    data.period().getAsDouble())
                            : Message.of("init.period", periods.get(0)));
        }
        if (data.plan().isPresent() && yieldDrift.isPresent()) {
            lines.add(Message.of("init.plan-strengths"));
        }
        return List.copyOf(lines);
    }

    public List<Message> warnings() {
        List<Message> warnings = new ArrayList<>();
        storeys.ifPresent(data -> {
            warnings.addAll(data.warnings());
            if (data.plan().isPresent()) {
                warnings.addAll(ofPeriods(data.plan().get()));
            } else if (differs(Series.of(data.period().stream()), 0, PERIOD_TOLERANCE)) {
                warnings.add(Message.of(
                        "warning.other-period", periods.get(0), data.period().orElseThrow()));
            }
        });
        if (building().filter(StarterBuilding::lacksStrengths).isPresent() && yieldDrift.isEmpty()) {
            warnings.add(Message.of("warning.no-strengths"));
        }
        return List.copyOf(warnings);
    }

    /** The storeys in SI, from the bottom up. */
    public List<Json> json() {
        return building().map(StarterBuilding::json).orElse(List.of());
    }

    private Optional<StarterBuilding> building() {
        return storeys.map(data -> new StarterBuilding(data, yieldDrift));
    }

    private Optional<PlanData> plan() {
        return storeys.flatMap(StoreyData::plan);
    }

    /** The outer lines get the devices, since there they resist the twist best. */
    private String outerLines(PlanData plan) {
        return "lines:                        # " + words.say("init.outer-lines")
                + plan.lines().stream()
                        .filter(PlanData.Line::outer)
                        .map(line -> "\n    " + line.name() + ": {}")
                        .collect(Collectors.joining());
    }

    private List<Message> ofPeriods(PlanData plan) {
        if (differs(plan.periods(), 0, PLAN_TOLERANCE)) {
            return List.of(Message.of("warning.other-periods", Math.round(100 * PLAN_TOLERANCE)));
        }
        return differs(plan.periods(), COMPARED, HIGHER_TOLERANCE)
                ? List.of(Message.of("warning.higher-periods", Math.round(100 * HIGHER_TOLERANCE)))
                : List.of();
    }

    /** Says whether any of three periods, from this index on, is farther from the file's than this share. */
    private boolean differs(Series file, int from, double tolerance) {
        return IntStream.range(from, Math.min(from + COMPARED, Math.min(periods.size(), file.size())))
                .anyMatch(i -> Math.abs(periods.get(i) - file.get(i)) > tolerance * file.get(i));
    }

    private static List<Double> first(Series periods) {
        return periods.stream().limit(COMPARED).boxed().toList();
    }
}
