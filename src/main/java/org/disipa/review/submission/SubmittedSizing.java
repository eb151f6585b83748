package org.disipa.review.submission;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.disipa.Internal;
import org.disipa.design.Catalogue;
import org.disipa.design.DeviceChoice;
import org.disipa.design.Obstacle;
import org.disipa.design.Problem;
import org.disipa.design.Recheck;
import org.disipa.design.Sizing;
import org.disipa.design.Trial;
import org.disipa.structure.Layout;
import org.disipa.structure.Retrofit;
import org.disipa.units.Place;

/** Reads, from the attached results of {@code design}, what its sizing arrived at. The ratios are worked out again. */
@Internal
public record SubmittedSizing(Problem problem, JsonNode results) {
    private static final int MOST_TRIALS = 5000;

    /** The results do not hold what the recheck must start from. */
    public static final class Unusable extends RuntimeException {
        private final String key;

        Unusable(String key) {
            super(key);
            this.key = key;
        }

        public String key() {
            return key;
        }
    }

    /** Each direction's part of the results. */
    static List<JsonNode> directions(JsonNode results) {
        return results.has("directions")
                ? results.get("directions").valueStream().limit(3).toList()
                : List.of(results);
    }

    static List<Recheck.Sized> of(List<Problem> problems, JsonNode results) {
        return each(problems, results, "directions", SubmittedSizing::sized);
    }

    /** Reads a row of the comparison of schemes, which keeps no trials. */
    static List<Recheck.Sized> ofScheme(List<Problem> problems, JsonNode row) {
        return each(problems, row, "alternatives.schemes", SubmittedSizing::compared);
    }

    private static List<Recheck.Sized> each(
            List<Problem> problems, JsonNode results, String key, Function<SubmittedSizing, Recheck.Sized> read) {
        List<JsonNode> directions = directions(results);
        require(directions.size() == problems.size(), key);
        return IntStream.range(0, problems.size())
                .mapToObj(i -> read.apply(new SubmittedSizing(problems.get(i), directions.get(i))))
                .toList();
    }

    private Recheck.Sized compared() {
        String key = "alternatives.schemes.layout";
        Optional<DeviceChoice> choice = problem.options()
                .catalogue()
                .map(catalogue -> new DeviceChoice(catalogue, List.of(option(results, catalogue)), 0));
        Retrofit retrofit = unsized(choice).with(layout(results.path("layout"), results.path("lines")::path, key));
        return new Recheck.Sized(
                new Sizing(retrofit, List.of(last(retrofit, results)), obstacle(retrofit, key), Optional.empty()),
                choice);
    }

    private Retrofit unsized(Optional<DeviceChoice> choice) {
        return choice.map(each ->
                        problem.retrofit().with(each.options().get(0).item().device()))
                .orElse(problem.retrofit());
    }

    /** Only a design that says it has failed may break the project's constraints. */
    private Optional<Obstacle> obstacle(Retrofit retrofit, String key) {
        Optional<Obstacle> obstacle = section("obstacle").map(SubmittedSizing::obstacle);
        require(
                obstacle.isPresent()
                        || problem.options()
                                .space()
                                .violation(retrofit.placement())
                                .isEmpty(),
                key);
        return obstacle;
    }

    private static Trial last(Retrofit retrofit, JsonNode section) {
        return new Trial(
                Trial.Stage.SIZING,
                retrofit.placement(),
                retrofit.alpha(),
                retrofit.gamma(),
                passed(section),
                Optional.empty());
    }

    private Recheck.Sized sized() {
        Optional<DeviceChoice> choice = problem.options().catalogue().map(this::choice);
        Retrofit unsized = unsized(choice);
        Retrofit retrofit = unsized.with(layout(
                results.at("/retrofit/layout"),
                name -> results.at("/retrofit/lines").path(name).path("layout"),
                "retrofit.layout"));
        JsonNode iterations = results.path("iterations");
        require(iterations.isArray() && !iterations.isEmpty() && iterations.size() <= MOST_TRIALS, "iterations");
        Optional<Obstacle> obstacle = obstacle(retrofit, "retrofit.layout");
        Optional<Sizing.Saving> saving = section("search").map(search -> {
            Layout before =
                    layout(search.path("first_layout"), search.path("first_lines")::path, "search.first_layout");
            return new Sizing.Saving(
                    before,
                    before.total() - retrofit.total(),
                    search.path("proven").asBoolean());
        });
        return new Recheck.Sized(
                new Sizing(
                        retrofit,
                        iterations
                                .valueStream()
                                .map(each -> trial(each, unsized))
                                .toList(),
                        obstacle,
                        saving),
                choice);
    }

    private DeviceChoice choice(Catalogue catalogue) {
        JsonNode options = results.at("/choice/options");
        require(
                options.isArray() && !options.isEmpty() && options.size() <= catalogue.mostExamined(),
                "choice.options");
        return new DeviceChoice(
                catalogue,
                options.valueStream().map(option -> option(option, catalogue)).toList(),
                results.at("/choice/gamma_target").asDouble());
    }

    /** Of a runner-up's sizing, the results keep only the layout, its verdict and whether it was searched. */
    private DeviceChoice.Option option(JsonNode option, Catalogue catalogue) {
        int number = option.path("item").asInt();
        require(number >= 1 && number <= catalogue.items().size(), "choice.options.item");
        Catalogue.Item item = catalogue.items().get(number - 1);
        Retrofit retrofit = problem.retrofit()
                .with(item.device())
                .with(layout(option.path("layout"), option.path("lines")::path, "choice.options.layout"));
        Optional<Sizing.Saving> searched = Optional.of(new Sizing.Saving(retrofit.placement(), 0, false))
                .filter(any -> option.path("searched").asBoolean());
        return new DeviceChoice.Option(
                item,
                DeviceChoice.gamma(item, problem),
                new Sizing(retrofit, List.of(last(retrofit, option)), Optional.empty(), searched));
    }

    private Trial trial(JsonNode trial, Retrofit unsized) {
        Retrofit tried = unsized.with(layout(trial.path("layout"), trial.path("lines")::path, "iterations.layout"));

        return new Trial(
                constant(Trial.Stage.values(), trial.path("stage"), "iterations.stage"),
                tried.placement(),
                tried.alpha(),
                tried.gamma(),
                passed(trial),
                Optional.of(trial.path("governing"))
                        .filter(JsonNode::isTextual)
                        .map(id -> new Trial.Governing(
                                Findings.quote(id.asText()),
                                utilisation(trial),
                                Optional.of(place(trial))
                                        .filter(any -> trial.path("storey").isInt()))));
    }

    private static Obstacle obstacle(JsonNode obstacle) {
        return new Obstacle(
                constant(Obstacle.Cause.values(), obstacle.path("cause"), "obstacle.cause"),
                Findings.quote(obstacle.path("check").asText("")),
                utilisation(obstacle),
                place(obstacle),
                obstacle.path("limit").asInt());
    }

    static Place place(JsonNode section) {
        return new Place(
                Findings.quote(section.path("line").asText("")),
                section.path("storey").asInt() - 1);
    }

    /** With named lines the counts are read line by line, and must add up to those of the storeys. A line with none has no devices. */
    private Layout layout(JsonNode storeys, Function<String, JsonNode> lines, String key) {
        Layout most = problem.options().space().upper();
        Layout layout = most.withCounts(i -> {
            Place place = most.places().get(i);
            JsonNode counts = place.line().isEmpty() ? storeys : lines.apply(place.line());
            JsonNode count = counts.path(place.storey());
            require(
                    counts.isMissingNode()
                            || (counts.size() == storeys.size()
                                    && count.isInt()
                                    && count.asInt() >= 0
                                    && count.asInt() <= most.count(i)),
                    key);
            return count.asInt();
        });
        require(
                storeys.isArray()
                        && storeys.valueStream().map(JsonNode::asInt).toList().equals(layout.byStorey()),
                key);
        return layout;
    }

    private Optional<JsonNode> section(String key) {
        return Optional.ofNullable(results.get(key));
    }

    private static boolean passed(JsonNode section) {
        return section.path("verdict").asText().equals("pass");
    }

    /** One that was not finite is written as null. */
    private static double utilisation(JsonNode section) {
        return section.path("utilisation").asDouble(Double.POSITIVE_INFINITY);
    }

    private static <T extends Enum<T>> T constant(T[] all, JsonNode name, String key) {
        return Arrays.stream(all)
                .filter(each -> each.name().equalsIgnoreCase(name.asText()))
                .findFirst()
                .orElseThrow(() -> new Unusable(key));
    }

    private static void require(boolean usable, String key) {
        if (!usable) {
            throw new Unusable(key);
        }
    }
}
