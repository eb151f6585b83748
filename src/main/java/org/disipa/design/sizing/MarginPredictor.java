package org.disipa.design.sizing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.design.LayoutSpace;
import org.disipa.structure.Layout;
import org.disipa.units.Series;

/**
 * This class predicts the margins of layouts near one that was assessed, as linear in the counts, and proposes the most
 * promising. It only ever proposes: every verdict comes from an assessment.
 */
final class MarginPredictor {
    /** A layout whose predicted ln utilisation is over this is not worth assessing. */
    private static final double LARGEST_LOG_EXCESS = 0.15;

    /** A move's layout is made only when it is wanted, since a large building has thousands of moves. */
    private record Move(Supplier<Layout> layout, double score) {}

    private final LayoutSpace space;
    private final List<Integer> choices;
    /** Each choice's size is the number of devices in one of its steps. */
    private final List<Integer> sizes;

    private final Margins reference;
    /** Each choice's slopes are the changes in the margins for one more step of devices there. */
    private final List<Series> slopes;
    /** Each choice's factors multiply the terms of the score for one more step of devices there. */
    private final List<Series> factors;

    MarginPredictor(LayoutSpace space, Margins reference, List<Series> slopes) {
        this.space = space;
        this.choices = space.choices();
        this.sizes = choices.stream().map(space::stepTotal).toList();
        this.reference = reference;
        this.slopes = slopes;
        this.factors = slopes.stream().map(Margins::terms).toList();
    }

    /**
     * Proposes an untried layout with a total from the floor to under the ceiling. It is the smallest that is predicted
     * to pass or, failing that, the likeliest of the largest.
     */
    Optional<Layout> propose(int floor, int ceiling, Set<Layout> tried) {
        Layout layout = reference.layout();
        while (layout.total() >= ceiling) {
            Optional<Layout> fewer = best(removals(layout), any -> true);
            if (fewer.isEmpty()) {
                return Optional.empty();
            }
            layout = fewer.get();
        }
        Layout top =
                descend(layout, each -> Stream.concat(transfers(each), additions(each, ceiling - 1 - each.total())));
        Optional<Layout> smallest = Optional.empty();
        for (Optional<Layout> level = Optional.of(top);
                level.filter(each -> each.total() >= floor && predicted(each).max() <= 0)
                        .isPresent();
                level = best(removals(level.get()), any -> true).map(each -> descend(each, this::transfers))) {
            smallest = tried.contains(level.get()) ? smallest : level;
        }
        Stream<Move> around = Stream.of(
                        Stream.of(stay(top)),
                        transfers(top),
                        reference.total() < ceiling ? transfers(reference.layout()) : removals(reference.layout()))
                .flatMap(Function.identity());
        return smallest.or(() -> best(around, each -> !tried.contains(each) && each.total() < ceiling)
                .filter(each -> predicted(each).max() <= LARGEST_LOG_EXCESS));
    }

    /** Proposes the untried layout, of any total, that is predicted nearest to passing, if it is nearly as good as the reference. */
    Optional<Layout> nearestToPassing(Set<Layout> tried) {
        Layout lowest = descend(reference.layout(), this::anyMoves);
        Stream<Move> around =
                Stream.concat(Stream.of(stay(lowest)), Stream.concat(anyMoves(lowest), anyMoves(reference.layout())));
        return best(around, each -> !tried.contains(each))
                .filter(each ->
                        predicted(each).max() < Math.max(reference.logs().max(), LARGEST_LOG_EXCESS));
    }

    /** Lists the layouts that follow from taking the most spare step again and again, while they are predicted to pass. */
    List<Layout> lightening() {
        return Stream.iterate(
                        Optional.of(reference.layout()),
                        layout -> layout.filter(each -> predicted(each).max() <= 0)
                                .isPresent(),
                        layout -> best(removals(layout.orElseThrow()), any -> true))
                .skip(1)
                .map(Optional::orElseThrow)
                .toList();
    }

    /** Adds the most useful step again and again, until the layout is predicted to pass. */
    Optional<Layout> mending() {
        return Stream.iterate(
                        Optional.of(reference.layout()),
                        Optional::isPresent,
                        layout -> best(additions(layout.orElseThrow(), Integer.MAX_VALUE), any -> true))
                .map(Optional::orElseThrow)
                .filter(layout -> predicted(layout).max() <= 0)
                .findFirst();
    }

    /** Takes the best of the moves while that lowers the score. */
    private Layout descend(Layout start, Function<Layout, Stream<Move>> moves) {
        Layout present = start;
        while (true) {
            double enough = stay(present).score() * (1 - 1e-6);
            Optional<Layout> better = best(moves.apply(present).filter(each -> each.score() < enough), any -> true);
            if (better.isEmpty()) {
                return present;
            }
            present = better.get();
        }
    }

    private Stream<Move> anyMoves(Layout layout) {
        return Stream.concat(additions(layout, Integer.MAX_VALUE), Stream.concat(removals(layout), transfers(layout)));
    }

    /** Lists the moves that add one step of no more than this many devices. */
    private Stream<Move> additions(Layout layout, int most) {
        Series terms = terms(layout);
        return IntStream.range(0, choices.size())
                .filter(to -> sizes.get(to) <= most)
                .mapToObj(to -> new Move(() -> stepped(layout, to, 1), terms.dot(factors.get(to))));
    }

    private Stream<Move> removals(Layout layout) {
        Series terms = terms(layout);
        return equipped(layout)
                .map(from -> new Move(
                        () -> stepped(layout, from, -1), moved(terms, from, -1).sum()));
    }

    /** Lists the moves that exchange one step in one place for as many in another as keep the total from rising. */
    private Stream<Move> transfers(Layout layout) {
        Series terms = terms(layout);
        return equipped(layout).flatMap(from -> {
            Series lessOne = moved(terms, from, -1);
            return IntStream.range(0, choices.size()).filter(to -> to != from).mapToObj(to -> {
                int taken = (sizes.get(to) + sizes.get(from) - 1) / sizes.get(from);
                int given = Math.max(1, sizes.get(from) / sizes.get(to));
                return new Move(
                        () -> stepped(stepped(layout, from, -taken), to, given),
                        moved(moved(lessOne, from, 1 - taken), to, given - 1).dot(factors.get(to)));
            });
        });
    }

    private Stream<Integer> equipped(Layout layout) {
        return IntStream.range(0, choices.size())
                .filter(choice -> layout.count(choices.get(choice)) > 0)
                .boxed();
    }

    /** Gives the terms of the score after this many steps in one choice. */
    private Series moved(Series terms, int choice, int steps) {
        if (steps == 0) {
            return terms;
        }
        Series factor = factors.get(choice);
        Series next = Series.generate(
                terms.size(), j -> steps > 0 ? terms.get(j) * factor.get(j) : terms.get(j) / factor.get(j));
        return moved(next, choice, steps - Integer.signum(steps));
    }

    private Layout stepped(Layout layout, int choice, int steps) {
        return space.stepped(layout, choices.get(choice), steps);
    }

    private int stepsFromReference(Layout layout, int place) {
        return space.steps(layout, place) - space.steps(reference.layout(), place);
    }

    /** The linear prediction holds for two steps of devices, or for a third of a large count. */
    private boolean isInLinearRange(Layout layout) {
        return choices.stream()
                .allMatch(place -> Math.abs(stepsFromReference(layout, place))
                        <= Math.max(2, space.steps(reference.layout(), place) / 3));
    }

    private Series predicted(Layout layout) {
        Series logs = reference.logs();
        for (int choice = 0; choice < choices.size(); choice++) {
            logs = logs.plus(slopes.get(choice).times(stepsFromReference(layout, choices.get(choice))));
        }
        return logs;
    }

    private Series terms(Layout layout) {
        return Margins.terms(predicted(layout));
    }

    private Move stay(Layout layout) {
        return new Move(() -> layout, terms(layout).sum());
    }

    private Optional<Layout> best(Stream<Move> moves, Predicate<Layout> wanted) {
        return moves.sorted(Comparator.comparingDouble(Move::score))
                .map(move -> move.layout().get())
                .filter(layout -> wanted.test(layout) && isInLinearRange(layout) && space.admits(layout))
                .findFirst();
    }
}
