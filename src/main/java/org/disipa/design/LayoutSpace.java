package org.disipa.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The layouts that can be built.
 *
 * @param least by storey
 * @param most by storey; 0 where no device can go
 * @param multiple every count is a multiple of this
 * @param neverRising whether no storey may have more than one below it, those that can take none aside
 */
public record LayoutSpace(List<Integer> least, List<Integer> most, int multiple, boolean neverRising) {
    static int total(List<Integer> layout) {
        return layout.stream().mapToInt(Integer::intValue).sum();
    }

    /** The first storey at which a layout breaks a constraint. */
    public OptionalInt violation(List<Integer> layout) {
        int below = Integer.MAX_VALUE;
        for (int i = 0; i < layout.size(); i++) {
            int count = layout.get(i);
            if (count < least.get(i) || count > Math.min(most.get(i), below) || count % multiple != 0) {
                return OptionalInt.of(i);
            }
            below = neverRising && most.get(i) > 0 ? count : below;
        }
        return OptionalInt.empty();
    }

    boolean admits(List<Integer> layout) {
        return violation(layout).isEmpty();
    }

    /** The storey at which the constraints contradict each other, if they do. */
    OptionalInt contradiction() {
        return violation(ceiling());
    }

    /** The most that each storey can have, all constraints considered. */
    List<Integer> ceiling() {
        List<Integer> ceiling = new ArrayList<>();
        int below = Integer.MAX_VALUE;
        for (int limit : most) {
            int count = Math.min(limit, below) / multiple * multiple;
            ceiling.add(count);
            below = neverRising && limit > 0 ? count : below;
        }
        return ceiling;
    }

    /** The least layout that has at least these counts, as far as the ceiling allows. */
    List<Integer> covering(List<Integer> counts) {
        List<Integer> layout = ceiling();
        int above = 0;
        for (int i = layout.size() - 1; i >= 0; i--) {
            int wanted = Math.max(Math.max(counts.get(i), least.get(i)), above);
            layout.set(i, Math.min(layout.get(i), (wanted + multiple - 1) / multiple * multiple));
            above = neverRising ? Math.max(above, layout.get(i)) : 0;
        }
        return List.copyOf(layout);
    }

    /** Every layout with a smaller total, fewest first, unless there are more than the limit. */
    Optional<List<List<Integer>>> below(int total, int limit) {
        List<Integer> floor = covering(Collections.nCopies(most.size(), 0));
        List<List<Integer>> found = new ArrayList<>(total(floor) < total ? List.of(floor) : List.of());
        // Breadth first, one step at a time, which reaches every layout and meets them in the order of their totals.
        for (int next = 0; next < found.size(); next++) {
            for (int storey = 0; storey < most.size(); storey++) {
                List<Integer> more = changed(found.get(next), storey, multiple);
                if (total(more) < total && admits(more) && !found.contains(more)) {
                    found.add(more);
                }
            }
            if (found.size() > limit) {
                return Optional.empty();
            }
        }
        return Optional.of(found);
    }

    static List<Integer> changed(List<Integer> layout, int storey, int by) {
        List<Integer> other = new ArrayList<>(layout);
        other.set(storey, other.get(storey) + by);
        return other;
    }
}
