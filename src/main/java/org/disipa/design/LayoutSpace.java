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
import org.disipa.Internal;
import org.disipa.structure.Layout;
import org.disipa.units.Place;

/**
 * This class describes the layouts that can be built.
 *
 * @param lower the least count of each place
 * @param upper the most, which is 0 where no device can go
 * @param multiple every count is a multiple of this
 * @param neverRising whether no storey may have more than one below it, those that can take none aside
 */
public record LayoutSpace(@Internal Layout lower, @Internal Layout upper, int multiple, boolean neverRising) {
    @Internal
    public LayoutSpace {}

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
        int below = Integer.MAX_VALUE;
        for (int i = 0; i < layout.size(); i++) {
            int count = layout.count(i);
            if (count < lower.count(i) || count > Math.min(upper.count(i), below) || count % multiple != 0) {
                return OptionalInt.of(i);
            }
            below = neverRising && upper.count(i) > 0 ? count : below;
        }
        return OptionalInt.empty();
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
        int[] counts = new int[upper.size()];
        int below = Integer.MAX_VALUE;
        for (int i = 0; i < counts.length; i++) {
            counts[i] = Math.min(upper.count(i), below) / multiple * multiple;
            below = neverRising && upper.count(i) > 0 ? counts[i] : below;
        }
        return upper.withCounts(i -> counts[i]);
    }

    /** Gives the least layout that has at least these counts, as far as the ceiling allows. */
    @Internal
    public Layout covering(Layout asked) {
        Layout ceiling = ceiling();
        int[] counts = new int[ceiling.size()];
        int above = 0;
        for (int i = counts.length - 1; i >= 0; i--) {
            int wanted = Math.max(Math.max(asked.count(i), lower.count(i)), above);
            counts[i] = Math.min(ceiling.count(i), (wanted + multiple - 1) / multiple * multiple);
            above = neverRising ? Math.max(above, counts[i]) : 0;
        }
        return ceiling.withCounts(i -> counts[i]);
    }

    /** Lists the indices of the places whose counts can be chosen. */
    @Internal
    public List<Integer> choices() {
        return ceiling().equipped().boxed().toList();
    }

    /** Gives a place's count in steps, each of which is the least change that the multiple allows. */
    @Internal
    public int steps(Layout layout, int place) {
        return layout.count(place) / multiple;
    }

    /** Adds this many steps to a place, or takes them away. The result may break a constraint. */
    @Internal
    public Layout stepped(Layout layout, int place, int steps) {
        return layout.changed(place, steps * multiple);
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
        choices().forEach(place -> removals.put(layout.places().get(place), stepped(layout, place, -1)));
        removals.values().removeIf(each -> !admits(each));
        return removals;
    }

    /** Lists every layout with a smaller total, fewest first. It is empty if there are more than the limit. */
    @Internal
    public Optional<List<Layout>> below(int total, int limit) {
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
}
