package org.disipa.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.disipa.Internal;
import org.disipa.units.Place;
import org.disipa.units.Series;

/**
 * The number of devices in each place of a building. The places run line by line, and within each from the bottom up.
 * Everything that runs by place is listed in that order, and a place's index is its position in it.
 *
 * @param counts the devices on one of the equal lines that a place stands for
 * @param copies the number of those lines
 */
@Internal
public record Layout(List<Place> places, List<Integer> counts, List<Integer> copies) {
    public Layout {
        places = List.copyOf(places);
        counts = List.copyOf(counts);
        copies = List.copyOf(copies);
    }

    /** Makes the layout of a building that has only one line, from the bottom up. */
    public static Layout ofStoreys(List<Integer> counts) {
        return new Layout(
                IntStream.range(0, counts.size()).mapToObj(Place::inStorey).toList(),
                counts,
                Collections.nCopies(counts.size(), 1));
    }

    /** Makes the layout with every place of a building, and no device. */
    public static Layout empty(Building building) {
        List<Place> places = new ArrayList<>();
        List<Integer> copies = new ArrayList<>();
        for (Line line : building.lines()) {
            IntStream.range(0, building.size()).forEach(storey -> places.add(new Place(line.name(), storey)));
            copies.addAll(Collections.nCopies(building.size(), line.count()));
        }
        return new Layout(places, Collections.nCopies(places.size(), 0), copies);
    }

    public int size() {
        return places.size();
    }

    public int count(int index) {
        return counts.get(index);
    }

    public int storey(int index) {
        return places.get(index).storey();
    }

    /** Gives the devices of a place on all its equal lines. */
    public int inAll(int index) {
        return counts.get(index) * copies.get(index);
    }

    public int total() {
        return IntStream.range(0, size()).map(this::inAll).sum();
    }

    /** Gives the indices of the places that have devices. */
    public IntStream equipped() {
        return IntStream.range(0, size()).filter(index -> count(index) > 0);
    }

    /** Gives the number of devices in each storey, on all its lines together, from the bottom up. */
    public List<Integer> byStorey() {
        int[] sums = new int[places.stream().mapToInt(Place::storey).max().orElse(-1) + 1];
        for (int index = 0; index < size(); index++) {
            sums[storey(index)] += inAll(index);
        }
        return Arrays.stream(sums).boxed().toList();
    }

    /** Gives each line's counts from the bottom up, by its name and in the lines' order. */
    public Map<String, List<Integer>> byLine() {
        return IntStream.range(0, size())
                .boxed()
                .collect(Collectors.groupingBy(
                        index -> places.get(index).line(),
                        LinkedHashMap::new,
                        Collectors.mapping(counts::get, Collectors.toList())));
    }

    /** Gives each place the value of its storey. */
    public Series spread(Series byStorey) {
        return byStorey.size() == size() ? byStorey : Series.of(places, place -> byStorey.get(place.storey()));
    }

    /** Keeps the places, and gives each the count that this function returns for its index. */
    public Layout withCounts(IntUnaryOperator count) {
        return new Layout(places, IntStream.range(0, size()).map(count).boxed().toList(), copies);
    }

    /** Adds this many devices to one place. A negative number takes devices away. */
    public Layout changed(int index, int by) {
        List<Integer> other = new ArrayList<>(counts);
        other.set(index, count(index) + by);
        return new Layout(places, other, copies);
    }
}
