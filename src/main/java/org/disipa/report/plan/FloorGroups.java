package org.disipa.report.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.structure.Line;
import org.disipa.structure.Retrofit;
import org.disipa.units.Place;

/** This class chooses which storeys share a drawing of their plan, so that a tall building needs no more than a page. */
final class FloorGroups {
    static final int MOST = 6;

    private FloorGroups() {}

    /**
     * Storeys are alike if they have the same lines and the same numbers of devices. If that gives too many groups, they
     * need only have devices on the same lines, and failing that the building is cut into bands.
     */
    static List<List<Integer>> of(Retrofit retrofit) {
        int size = retrofit.building().size();
        return Stream.<IntFunction<Object>>of(
                        i -> pattern(retrofit, i, Integer.MAX_VALUE),
                        i -> pattern(retrofit, i, 1),
                        i -> i * MOST / size)
                .map(key -> List.copyOf(IntStream.range(0, size)
                        .boxed()
                        .collect(Collectors.groupingBy(key::apply, LinkedHashMap::new, Collectors.toList()))
                        .values()))
                .filter(groups -> groups.size() <= MOST)
                .findFirst()
                .orElseThrow();
    }

    /** Names rising storeys as a reader counts them, with each run as a range: "1, 3–5". */
    static String label(List<Integer> storeys) {
        return String.join(
                ", ", Place.runs(storeys.stream().map(Place::inStorey).toList()));
    }

    private static List<Object> pattern(Retrofit retrofit, int storey, int most) {
        List<Line> lines = retrofit.building().lines();
        return IntStream.range(0, lines.size())
                .<Object>mapToObj(k -> List.of(
                        lines.get(k).springs().get(storey).exists(),
                        Math.min(most, retrofit.count(retrofit.place(k, storey)))))
                .toList();
    }
}
