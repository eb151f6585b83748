package org.disipa.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.disipa.Internal;
import org.disipa.structure.Layout;
import org.disipa.units.Place;

/**
 * This class describes the layouts that can be built.
 *
 * @param lower the least count of each place
 * @param upper the most, which is 0 where no device can go
 * @param multiple every count is a multiple of this
 * @param neverRising whether no storey may have more than one below it, those that can take none aside; it holds line by line
 * @param lines the constraints between lines
 */
public record LayoutSpace(
        @Internal Layout lower,
        @Internal Layout upper,
        int multiple,
        boolean neverRising,
        @Internal LineRules lines) {
    @Internal
    public LayoutSpace {}

    @Internal
    public LayoutSpace(Layout lower, Layout upper, int multiple, boolean neverRising) {
        this(lower, upper, multiple, neverRising, LineRules.NONE);
    }

    /** Makes the space of a building with one line, whose limits go by storey. */
    public LayoutSpace(List<Integer> least, List<Integer> most, int multiple, boolean neverRising) {
        this(Layout.ofStoreys(least), Layout.ofStoreys(most), multiple, neverRising);
    }

    public List<Integer> least() {
        return lower.byStorey();
    }

    public List<Integer> most() {
        return upper.byStorey();
    }

    /** Finds the first storey at which the layout of a building with one line breaks a constraint. */
    public OptionalInt violation(List<Integer> layout) {
        return violation(Layout.ofStoreys(layout));
    }

    /** Finds the index of the first place at which a layout breaks a constraint. */
    @Internal
    public OptionalInt violation(Layout layout) {
        Layout falling = falling(layout);
        return IntStream.concat(
                        IntStream.range(0, layout.size())
                                .filter(i -> layout.count(i) < lower.count(i)
                                        || layout.count(i) > Math.min(upper.count(i), falling.count(i))
                                        || layout.count(i) % multiple != 0),
                        lines
                                .unmirrored(layout)
                                .or(() -> lines.underbraced(layout)
                                        .flatMap(group -> group.stream()
                                                .filter(i -> layout.count(i) > 0)
                                                .findFirst()))
                                .stream()
                                .mapToInt(Integer::intValue))
                .findFirst();
    }

    @Internal
    public boolean admits(Layout layout) {
        return violation(layout).isEmpty();
    }

    /** Finds the place at which the constraints contradict each other, if they do. */
    @Internal
    public Optional<Place> contradiction() {
        return violation(ceiling()).stream().mapToObj(upper.places()::get).findFirst();
    }

    /** Gives the most devices that each place can have under all the constraints. */
    @Internal
    public Layout ceiling() {
        return settled(upper.withCounts(i -> upper.count(i) / multiple * multiple), layout -> {
            Layout falling = falling(layout);
            List<Integer> closed = lines.underbraced(layout).orElse(List.of());
            return layout.withCounts(
                    i -> closed.contains(i) ? 0 : Math.min(falling.count(i), layout.count(lines.mirror(i))));
        });
    }

    /** Gives a least layout that has at least these counts, as far as the ceiling allows. */
    @Internal
    public Layout covering(Layout asked) {
        Layout ceiling = ceiling();
        Layout rounded = ceiling.withCounts(i -> Math.min(
                ceiling.count(i), (Math.max(asked.count(i), lower.count(i)) + multiple - 1) / multiple * multiple));
        return settled(rounded, layout -> {
            Layout raised = layout.withCounts(
                    i -> Math.min(ceiling.count(i), Math.max(mostFrom(layout, i), layout.count(lines.mirror(i)))));
            return lines.underbraced(raised)
                    .filter(any -> raised.equals(layout))
                    .flatMap(group -> group.stream()
                            .filter(i -> layout.count(i) == 0 && ceiling.count(i) > 0)
                            .findFirst())
                    .map(place -> layout.changed(place, multiple))
                    .orElse(raised);
        });
    }

    /** Lists the indices of the places whose counts can be chosen. Of two that mirror each other it has the first. */
    @Internal
    public List<Integer> choices() {
        return ceiling()
                .equipped()
                .filter(place -> lines.mirror(place) >= place)
                .boxed()
                .toList();
    }

    /** Gives a place's count in steps, each of which is the least change that the multiple allows. */
    @Internal
    public int steps(Layout layout, int place) {
        return layout.count(place) / multiple;
    }

    /** Adds this many steps to a place and to its mirror, or takes them away. The result may break a constraint. */
    @Internal
    public Layout stepped(Layout layout, int place, int steps) {
        Layout changed = layout.changed(place, steps * multiple);
        return lines.mirror(place) == place ? changed : changed.changed(lines.mirror(place), steps * multiple);
    }

    /** Gives the devices that one step in this place adds to the total. */
    @Internal
    public int stepTotal(int place) {
        return stepped(lower, place, 1).total() - lower.total();
    }

    @Internal
    public int leastStep() {
        return choices().stream().mapToInt(this::stepTotal).min().orElse(1);
    }

    /** Gives the layouts with one step less that keep the constraints, by the place from which it is taken. */
    @Internal
    public Map<Place, Layout> removals(Layout layout) {
        Map<Place, Layout> removals = new LinkedHashMap<>();
        choices().forEach(place -> removals.put(layout.places().get(place), lessOneStep(layout, place)));
        removals.values().removeIf(each -> !admits(each));
        return removals;
    }

    /** Lists every layout with a smaller total, fewest first. It is empty if there are more than the limit. */
    @Internal
    public Optional<List<Layout>> below(int total, int limit) {
        if (lines.minBraced() > 1) {
            return new LayoutSpace(lower, upper, multiple, neverRising, lines.withAnyBracedLines())
                    .below(total, limit)
                    .map(all -> all.stream().filter(this::admits).toList());
        }
        Layout floor = covering(lower);
        List<Layout> found = new ArrayList<>(floor.total() < total ? List.of(floor) : List.of());
        Set<Layout> seen = new HashSet<>(found);
        List<Integer> choices = choices();
        // A walk that adds one step at a time reaches every layout.
        for (int next = 0; next < found.size(); next++) {
            for (int place : choices) {
                Layout more = stepped(found.get(next), place, 1);
                if (more.total() < total && admits(more) && seen.add(more)) {
                    found.add(more);
                }
            }
            if (found.size() > limit) {
                return Optional.empty();
            }
        }
        found.sort(Comparator.comparingInt(Layout::total));
        return Optional.of(found);
    }

    /** Where the least number of lines have one step each, the least that can be taken is all of them. */
    private Layout lessOneStep(Layout layout, int place) {
        Layout less = stepped(layout, place, -1);
        List<Integer> cleared = lines.underbraced(less)
                .filter(group -> layout.count(place) > 0 && group.stream().allMatch(i -> steps(layout, i) <= 1))
                .orElse(List.of());
        return less.withCounts(i -> cleared.contains(i) ? 0 : less.count(i));
    }

    /** Lowers each count to the least of those below it on its line, if counts must never rise. */
    private Layout falling(Layout layout) {
        return layout.withCounts(
                place -> IntStream.rangeClosed(neverRising ? place - layout.storey(place) : place, place)
                        .filter(i -> i == place || upper.count(i) > 0)
                        .map(layout::count)
                        .min()
                        .orElseThrow());
    }

    /** Gives a place's count or, if counts must never rise, the largest from there up its line. */
    private int mostFrom(Layout layout, int place) {
        return IntStream.iterate(
                        place,
                        i -> i == place || (neverRising && i < layout.size() && layout.storey(i) > 0),
                        i -> i + 1)
                .map(layout::count)
                .max()
                .orElseThrow();
    }

    /** Repeats a change until it changes nothing, since meeting one constraint may break another. */
    private static Layout settled(Layout start, UnaryOperator<Layout> change) {
        Layout layout = start;
        for (Layout next = change.apply(layout); !next.equals(layout); next = change.apply(layout)) {
            layout = next;
        }
        return layout;
    }
}
