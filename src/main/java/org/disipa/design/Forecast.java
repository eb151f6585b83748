package org.disipa.design;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.units.Series;

/**
 * Predicts the margins of layouts near one that was assessed, as linear in the counts, and proposes the most promising.
 * It only ever proposes: every verdict comes from an assessment.
 */
final class Forecast {
    /** Layouts are ranked by Σ utilisation^this, a smooth stand-in for the largest that also rewards easing the others. */
    private static final double SHARPNESS = 40;

    /** A layout predicted to be further over its limit than this, in the logarithm, is not worth assessing. */
    private static final double HOPELESS = 0.15;

    private record Ranked(List<Integer> layout, double score) {}

    private final LayoutSpace space;
    private final Margins anchor;
    /** By storey: the change in the margins for one more device. */
    private final List<Series> slopes;
    /** By storey: the factor on each term of the score for one more step of devices. */
    private final List<Series> factors;

    Forecast(LayoutSpace space, Margins anchor, List<Series> slopes) {
        this.space = space;
        this.anchor = anchor;
        this.slopes = slopes;
        this.factors = slopes.stream()
                .map(slope -> slope.map(each -> StrictMath.exp(SHARPNESS * each * space.multiple())))
                .toList();
    }

    /**
     * An untried layout with a total from the floor up to one step under the ceiling: the smallest that is predicted to
     * pass or, failing that, the likeliest of the largest.
     */
    Optional<List<Integer>> propose(int floor, int ceiling, Set<List<Integer>> tried) {
        List<Integer> layout = anchor.layout();
        while (LayoutSpace.total(layout) >= ceiling) {
            Optional<List<Integer>> fewer = best(moves(layout, false));
            if (fewer.isEmpty()) {
                return Optional.empty();
            }
            layout = fewer.get();
        }
        List<Integer> top = balanced(layout);
        Optional<List<Integer>> deepest = Optional.empty();
        for (Optional<List<Integer>> level = Optional.of(top);
                level.filter(each -> LayoutSpace.total(each) >= floor
                                && predicted(each).max() <= 0)
                        .isPresent();
                level = best(moves(level.get(), false)).map(this::balanced)) {
            deepest = tried.contains(level.get()) ? deepest : level;
        }
        Stream<Ranked> around = Stream.concat(
                Stream.of(ranked(top)),
                Stream.concat(moves(top, true), moves(anchor.layout(), anchor.total() < ceiling)));
        return deepest.or(() -> best(around.filter(
                        each -> !tried.contains(each.layout()) && LayoutSpace.total(each.layout()) < ceiling))
                .filter(each -> predicted(each).max() <= HOPELESS));
    }

    /** The untried layout, of any total, that is predicted to come nearest to passing, if it improves on the anchor. */
    Optional<List<Integer>> relieve(Set<List<Integer>> tried) {
        List<Integer> lowest = descend(anchor.layout(), this::anyMoves);
        Stream<Ranked> around =
                Stream.concat(Stream.of(ranked(lowest)), Stream.concat(anyMoves(lowest), anyMoves(anchor.layout())));
        return best(around.filter(each -> !tried.contains(each.layout())))
                .filter(each -> predicted(each).max() < anchor.logs().max());
    }

    private List<Integer> balanced(List<Integer> start) {
        return descend(start, layout -> moves(layout, true));
    }

    private Stream<Ranked> anyMoves(List<Integer> layout) {
        Stream<Ranked> added = IntStream.range(0, layout.size())
                .mapToObj(to -> LayoutSpace.changed(layout, to, space.multiple()))
                .filter(each -> trusted(each) && space.admits(each))
                .map(this::ranked);
        return Stream.concat(added, Stream.concat(moves(layout, false), moves(layout, true)));
    }

    /** Takes the best of the moves while that lowers the score. */
    private List<Integer> descend(List<Integer> start, Function<List<Integer>, Stream<Ranked>> moves) {
        Ranked present = ranked(start);
        while (true) {
            double enough = present.score() * (1 - 1e-6);
            Optional<List<Integer>> better = best(moves.apply(present.layout()).filter(each -> each.score() < enough));
            if (better.isEmpty()) {
                return present.layout();
            }
            present = ranked(better.get());
        }
    }

    /** The layouts with a step of devices taken from one storey and, if so asked, given to another. */
    private Stream<Ranked> moves(List<Integer> layout, boolean regive) {
        Series terms = terms(layout);
        return IntStream.range(0, layout.size())
                .filter(from -> layout.get(from) > 0)
                .boxed()
                .flatMap(from -> {
                    List<Integer> less = LayoutSpace.changed(layout, from, -space.multiple());
                    Series without = Series.generate(
                            terms.size(), j -> terms.get(j) / factors.get(from).get(j));
                    return regive
                            ? IntStream.range(0, layout.size())
                                    .filter(to -> to != from)
                                    .mapToObj(to -> new Ranked(
                                            LayoutSpace.changed(less, to, space.multiple()),
                                            without.dot(factors.get(to))))
                            : Stream.of(new Ranked(less, without.sum()));
                })
                .filter(each -> trusted(each.layout()) && space.admits(each.layout()));
    }

    /** A straight line holds for a step or two, or for a third of a large count. */
    private boolean trusted(List<Integer> layout) {
        return IntStream.range(0, layout.size())
                .allMatch(i -> Math.abs(layout.get(i) - anchor.layout().get(i))
                        <= Math.max(2 * space.multiple(), anchor.layout().get(i) / 3));
    }

    private Series predicted(List<Integer> layout) {
        Series changes = Series.generate(
                layout.size(), i -> layout.get(i) - anchor.layout().get(i));
        return Series.generate(
                anchor.logs().size(),
                j -> anchor.logs().get(j)
                        + changes.dot(Series.generate(
                                slopes.size(), i -> slopes.get(i).get(j))));
    }

    private Series terms(List<Integer> layout) {
        return predicted(layout).map(each -> StrictMath.exp(SHARPNESS * Math.max(-5, Math.min(5, each))));
    }

    private Ranked ranked(List<Integer> layout) {
        return new Ranked(layout, terms(layout).sum());
    }

    private static Optional<List<Integer>> best(Stream<Ranked> layouts) {
        return layouts.min(Comparator.comparingDouble(Ranked::score)).map(Ranked::layout);
    }
}
