package org.disipa.design;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.disipa.Internal;
import org.disipa.structure.Building;
import org.disipa.structure.Layout;
import org.disipa.structure.Line;
import org.disipa.structure.Plan;

/**
 * These constraints tie the counts of different lines together.
 *
 * @param mirrors for each place that has one, the place that must have the same count
 * @param minBraced the least number of lines with devices in a group that has any
 * @param groups the places of each storey and direction, with the lines farthest from the plan's centre first
 */
@Internal
public record LineRules(Map<Integer, Integer> mirrors, int minBraced, List<List<Integer>> groups) {
    public static final LineRules NONE = new LineRules(Map.of(), 1, List.of());

    /** Two lines mirror each other if their positions do so within this distance, in m. */
    private static final double TOLERANCE = 0.01;

    /** Makes the rules. The pairs give, for each line that has one, the index of the line that must have the same counts. */
    public static LineRules of(Building building, Map<Integer, Integer> pairs, int minBraced) {
        int size = building.size();
        Map<Integer, Integer> mirrors = new HashMap<>();
        pairs.forEach((one, other) ->
                IntStream.range(0, size).forEach(i -> mirrors.put(one * size + i, other * size + i)));
        List<List<Integer>> groups = directions(building).stream()
                .flatMap(lines -> IntStream.range(0, size)
                        .mapToObj(i -> lines.stream().map(k -> k * size + i).toList()))
                .toList();
        return new LineRules(Map.copyOf(mirrors), minBraced, minBraced > 1 ? groups : List.of());
    }

    /** Lists the indices of each direction's lines, the outermost first. A building without a plan has one direction. */
    public static List<List<Integer>> directions(Building building) {
        List<Line> lines = building.lines();
        return List.copyOf(IntStream.range(0, lines.size())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -Math.abs(arm(building, lines.get(k)))))
                .collect(Collectors.groupingBy(
                        k -> lines.get(k).position().map(Plan.Position::along),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    }

    /** Pairs those of these lines that mirror each other. Several at one position are paired in their order. */
    public static Map<Integer, Integer> pairs(Building building, List<Integer> lines) {
        Map<Integer, Integer> pairs = new HashMap<>();
        for (int one : lines) {
            lines.stream()
                    .filter(other ->
                            !pairs.containsKey(one) && !pairs.containsKey(other) && areMirrored(building, one, other))
                    .findFirst()
                    .ifPresent(other -> pairs.putAll(Map.of(one, other, other, one)));
        }
        return pairs;
    }

    /** Tells whether two lines run the same way, at the same distance on either side of the plan's centre. */
    public static boolean areMirrored(Building building, int one, int other) {
        Line first = building.lines().get(one);
        Line second = building.lines().get(other);
        return first.position()
                        .map(Plan.Position::along)
                        .equals(second.position().map(Plan.Position::along))
                && Math.abs(arm(building, first)) > TOLERANCE
                && Math.abs(arm(building, first) + arm(building, second)) <= TOLERANCE;
    }

    private static double arm(Building building, Line line) {
        return building.plan().flatMap(plan -> line.position().map(plan::arm)).orElse(0.0);
    }

    /** Gives the place that must have the same count as this one, which may be itself. */
    public int mirror(int place) {
        return mirrors.getOrDefault(place, place);
    }

    /** Finds the first place whose count is not that of its mirror. */
    public Optional<Integer> unmirrored(Layout layout) {
        return IntStream.range(0, layout.size())
                .filter(place -> layout.count(place) != layout.count(mirror(place)))
                .boxed()
                .findFirst();
    }

    /** Finds the first group that has devices, but on too few lines. Each of a line's equal copies counts. */
    public Optional<List<Integer>> underbraced(Layout layout) {
        return groups.stream()
                .filter(group -> {
                    int braced = group.stream()
                            .filter(place -> layout.count(place) > 0)
                            .mapToInt(layout.copies()::get)
                            .sum();
                    return braced > 0 && braced < minBraced;
                })
                .findFirst();
    }

    LineRules withAnyBracedLines() {
        return new LineRules(mirrors, 1, List.of());
    }
}
