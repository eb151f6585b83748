package org.disipa.design.sizing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.disipa.design.LayoutSpace;
import org.disipa.design.SizingOptions;
import org.disipa.structure.Layout;
import org.disipa.units.Place;
import org.disipa.units.Series;
import org.junit.jupiter.api.Test;

/** The searches run here on margins that are formulas of the counts, so that the answers are known. */
class SearchLogicTest {
    private static final Effort NO_ENUMERATION = new Effort(0, 0, 5, 2);

    private static Function<Layout, Margins> judge(Function<Layout, Series> formula) {
        return layout -> {
            Series logs = formula.apply(layout);
            return new Margins(layout, logs.max() <= 0, logs, logs, Set.of(), List.of());
        };
    }

    private static LayoutSpace upTo(Integer... most) {
        return new LayoutSpace(List.of(0, 0, 0), List.of(most), 1, false);
    }

    private static Optional<Layout> passing(
            LayoutSpace space, Function<Layout, Margins> judge, Effort effort, Integer... start) {
        return new PassingSearch(
                        new SizingOptions(space, 30, true, Optional.empty()),
                        judge,
                        Forecast.forOrderOnly(judge),
                        effort)
                .from(List.of(Layout.ofStoreys(List.of(start))), true);
    }

    /** The margin is worst in the first storey, which is full, but a device in the third eases it. */
    @Test
    void aNearMissAtAFullStoreyIsRescuedByTheOthers() {
        Function<Layout, Margins> judge = judge(layout -> Series.of(
                0.38 - 0.1 * layout.count(0) + 0.02 * layout.count(1) - 0.03 * layout.count(2),
                0.05 - 0.1 * layout.count(1)));
        Layout rescued = passing(upTo(3, 9, 9), judge, NO_ENUMERATION, 3, 2, 0).orElseThrow();

        assertThat(new FewestSearch(upTo(3, 9, 9), judge::apply, Forecast.forOrderOnly(judge), NO_ENUMERATION)
                        .from(rescued)
                        .layout()
                        .counts())
                .containsExactly(3, 1, 4);
    }

    @Test
    void aSmallSpaceIsTriedWholeBeforeSizingFails() {
        Layout only = Layout.ofStoreys(List.of(1, 4, 2));
        Function<Layout, Margins> judge = judge(layout -> Series.of(layout.equals(only) ? -0.1 : 1));

        assertThat(passing(upTo(4, 4, 4), judge, new Effort(0, 125, 5, 2), 4, 0, 0))
                .hasValue(only);
        assertThat(passing(upTo(4, 4, 4), judge, new Effort(0, 124, 5, 2), 4, 0, 0))
                .isEmpty();
    }

    /** The model is rough, and the forecast has its slopes wrong by up to a third. */
    @Property(seed = "4", tries = 50)
    void noSingleStepCanBeTakenFromTheResult(@ForAll Random random) {
        Series needs = Series.of(random.doubles(3, 4, 25));
        Series errors = Series.of(random.doubles(3, 0.67, 1.33));
        Function<Layout, Series> drifts =
                layout -> Series.generate(3, i -> StrictMath.log(needs.get(i) / (5 + layout.count(i))));
        Function<Layout, Margins> judge =
                judge(layout -> drifts.apply(layout).map(each -> each + 0.005 * StrictMath.sin(layout.total())));
        Forecast forecast = Forecast.rough(judge(
                layout -> Series.generate(3, i -> drifts.apply(layout).get(i) * errors.get(i))));
        LayoutSpace space =
                new LayoutSpace(List.of(0, 0, 0), List.of(40, 40, 40), 1 + random.nextInt(2), random.nextBoolean());
        Set<Layout> assessed = new HashSet<>();
        Layout found = new FewestSearch(
                        space,
                        layout -> {
                            assessed.add(layout);
                            return judge.apply(layout);
                        },
                        forecast,
                        Effort.SLOW)
                .from(space.ceiling())
                .layout();

        assertThat(judge.apply(found).passed()).isTrue();
        assertThat(space.removals(found).values())
                .noneMatch(layout -> judge.apply(layout).passed());
        // One at a time, the removals from 120 devices would take over twice as many.
        assertThat(assessed).hasSizeLessThan(25).allMatch(space::admits);
    }

    /** A device on the pair of lines costs two, and does what one and a half do on the single line. */
    @Test
    void devicesMoveToTheLineWhereTheyCostLeast() {
        Layout none = new Layout(List.of(new Place("pair", 0), new Place("single", 0)), List.of(0, 0), List.of(2, 1));
        LayoutSpace space = new LayoutSpace(none, none.withCounts(i -> i == 0 ? 20 : 9), 1, false);
        Function<Layout, Margins> judge =
                judge(layout -> Series.of(0.03 * (11.9 - 1.5 * layout.count(0) - layout.count(1))));

        assertThat(new FewestSearch(space, judge::apply, Forecast.forOrderOnly(judge), NO_ENUMERATION)
                        .from(none.changed(0, 10))
                        .layout()
                        .counts())
                .containsExactly(2, 9);
    }

    @Test
    void aWaivedMarginNoLongerFailsALayout() {
        Margins margins = judge(any -> Series.of(0.4, -0.1, 0.2)).apply(Layout.ofStoreys(List.of(0, 0, 0)));

        assertThat(margins.waiving(Set.of(0)).passed()).isFalse();
        assertThat(margins.waiving(Set.of(0, 2)).passed()).isTrue();
    }
}
