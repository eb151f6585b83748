package org.disipa.input.project;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.disipa.design.LineRules;
import org.disipa.input.yaml.Field;
import org.disipa.structure.Building;

/**
 * This class reads {@code retrofit.symmetric} and {@code retrofit.min_braced_lines}.
 *
 * @param open the indices of the lines that may take devices
 */
record LineRulesReader(Field retrofit, Building building, List<Integer> open) {
    private static final int MOST_BRACED = 100;

    LineRules read() {
        return LineRules.of(building, pairs(), minBraced());
    }

    /** A symmetry that would bind nothing, or that a closed line would break, is refused and not passed over. */
    private Map<Integer, Integer> pairs() {
        Field symmetric = retrofit.get("symmetric");
        if (!symmetric.present() || !symmetric.flag()) {
            return Map.of();
        }
        if (building.plan().isEmpty()) {
            symmetric.fault("fault.retrofit.symmetric-plan");
            return Map.of();
        }
        Map<Integer, Integer> pairs = LineRules.pairs(building, open);
        int before = retrofit.reading().faultCount();
        open.stream()
                .filter(line -> !pairs.containsKey(line))
                .forEach(line -> IntStream.range(0, building.lines().size())
                        .filter(other -> !open.contains(other) && LineRules.areMirrored(building, line, other))
                        .findFirst()
                        .ifPresent(
                                other -> symmetric.fault("fault.retrofit.symmetric-closed", name(line), name(other))));
        if (pairs.isEmpty() && retrofit.reading().faultCount() == before) {
            symmetric.fault("fault.retrofit.symmetric-none");
        }
        return pairs;
    }

    private int minBraced() {
        Field field = retrofit.get("min_braced_lines");
        int least = field.present() ? field.integer(1, MOST_BRACED) : 1;
        for (List<Integer> direction : LineRules.directions(building)) {
            List<Integer> lines =
                    direction.stream().filter(open::contains).sorted().toList();
            int count = lines.stream()
                    .mapToInt(line -> building.lines().get(line).count())
                    .sum();
            if (count > 0 && count < least) {
                field.fault("fault.retrofit.braced-open", count, least);
            }
        }
        return least;
    }

    private String name(int line) {
        return building.lines().get(line).name();
    }
}
