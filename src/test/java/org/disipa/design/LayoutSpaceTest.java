package org.disipa.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.disipa.structure.Layout;
import org.disipa.units.Place;

/** The space is held against brute force on three lines of two storeys. The middle line stands for two. */
class LayoutSpaceTest {
    private static final Layout NONE = new Layout(
            IntStream.range(0, 6).mapToObj(i -> new Place("L" + i / 2, i % 2)).toList(),
            Collections.nCopies(6, 0),
            List.of(1, 1, 2, 2, 1, 1));

    private static final List<Layout> EVERY = IntStream.range(0, 1 << 12)
            .mapToObj(code -> NONE.withCounts(i -> (code >> (2 * i)) & 3))
            .toList();

    @Property(seed = "9", tries = 60)
    void admitsCoversAndEnumeratesAsBruteForceDoes(
            @ForAll Random random, @ForAll boolean neverRising, @ForAll boolean symmetric) {
        Layout upper = NONE.withCounts(any -> Math.min(3, random.nextInt(7)));
        Layout lower = NONE.withCounts(i -> upper.count(i) > 0 && random.nextInt(6) == 0 ? 1 : 0);
        LineRules lines = new LineRules(
                symmetric ? Map.of(0, 4, 4, 0, 1, 5, 5, 1) : Map.of(),
                1 + random.nextInt(3),
                List.of(List.of(0, 4, 2), List.of(1, 5, 3)));
        LayoutSpace space = new LayoutSpace(lower, upper, 1 + random.nextInt(4) / 3, neverRising, lines);
        List<Layout> all = EVERY.stream().filter(layout -> keeps(layout, space)).toList();

        assertThat(EVERY.stream().filter(space::admits).toList()).isEqualTo(all);
        assertThat(space.contradiction().isPresent()).isEqualTo(all.isEmpty());
        if (!all.isEmpty()) {
            assertThat(space.ceiling()).isEqualTo(Collections.max(all, Comparator.comparingInt(Layout::total)));
            assertThat(space.below(9, 5000).orElseThrow())
                    .isSortedAccordingTo(Comparator.comparingInt(Layout::total))
                    .containsExactlyInAnyOrderElementsOf(
                            all.stream().filter(layout -> layout.total() < 9).toList());
            Layout asked = NONE.withCounts(any -> random.nextInt(3) * random.nextInt(3));
            Layout covering = space.covering(asked);
            assertThat(covering).isIn(all);
            assertThat(IntStream.range(0, 6))
                    .allMatch(i -> covering.count(i)
                            >= Math.min(asked.count(i), space.ceiling().count(i)));
            assertThat(space.removals(covering).values())
                    .allMatch(less -> all.contains(less) && less.total() < covering.total());
        }
    }

    private static boolean keeps(Layout layout, LayoutSpace space) {
        return IntStream.range(0, 6).allMatch(i -> {
            int count = layout.count(i);
            int braced = Integer.signum(layout.count(i % 2))
                    + 2 * Integer.signum(layout.count(2 + i % 2))
                    + Integer.signum(layout.count(4 + i % 2));
            boolean rises = i % 2 == 1 && space.upper().count(i - 1) > 0 && count > layout.count(i - 1);
            return count >= space.lower().count(i)
                    && count <= space.upper().count(i)
                    && count % space.multiple() == 0
                    && !(space.neverRising() && rises)
                    && count == layout.count(space.lines().mirror(i))
                    && (braced == 0 || braced >= space.lines().minBraced());
        });
    }
}
