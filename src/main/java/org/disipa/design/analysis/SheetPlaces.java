package org.disipa.design.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.rules.Amount;
import org.disipa.structure.Axis;
import org.disipa.structure.Retrofit;
import org.disipa.units.Place;
import org.disipa.units.Series;

/**
 * The places over which the rules' values run. A building with named lines has its whole storeys first, and then each
 * line's storeys. A storey's value holds at all of them, so that a formula can join it to a value of the line's devices
 * or members, which holds at that line's places only. With one unnamed line, the storeys are the places.
 *
 * @param axis limits the lines to those of one direction of a plan
 */
@Internal
public record SheetPlaces(Retrofit retrofit, Optional<Axis> axis) {
    public static SheetPlaces of(Retrofit retrofit) {
        return new SheetPlaces(retrofit, Optional.empty());
    }

    /** Gives the index, among a sheet's values, of a place of the layout. */
    public int index(int place) {
        return offset() + place;
    }

    /** Gives an amount's value at each place of the layout, or NaN where it has none. */
    public Series byPlace(Amount amount) {
        return Series.generate(retrofit.placement().size(), place -> amount.at(index(place)));
    }

    /** Gives a storey's own value or, if only its lines have one, the largest of theirs. */
    public Series byStorey(Amount amount) {
        return Series.generate(
                storeys(),
                storey -> amount.has(storey)
                        ? amount.at(storey)
                        : IntStream.range(0, retrofit.placement().size())
                                .filter(place -> retrofit.placement().storey(place) == storey)
                                .map(this::index)
                                .filter(amount::has)
                                .mapToDouble(amount::at)
                                .max()
                                .orElse(Double.NaN));
    }

    /** Spreads a profile that goes by storey over the places. One that already goes by place stays as it is. */
    public Series spread(Series profile) {
        Series spread = retrofit.placement().spread(profile);
        return profile.size() == spread.size()
                ? spread
                : Series.generate(spread.size(), place -> includes(place) ? spread.get(place) : 0);
    }

    List<Place> list() {
        return Stream.concat(
                        IntStream.range(0, offset()).mapToObj(Place::inStorey), retrofit.placement().places().stream())
                .toList();
    }

    /** Gives the index of the largest value of a profile that goes by storey or by place. */
    int worst(Series profile) {
        return profile.size() == storeys() ? profile.indexOfMax() : index(profile.indexOfMax());
    }

    Amount ofStoreys(Series values) {
        IntStream lines = IntStream.range(0, retrofit.placement().size())
                .filter(this::includes)
                .map(this::index);
        return Amount.each(
                IntStream.concat(IntStream.range(0, offset()), lines), index -> values.get(index % storeys()));
    }

    Amount ofPlaces(IntStream places, IntToDoubleFunction value) {
        return Amount.each(
                places.filter(this::includes).map(this::index), index -> value.applyAsDouble(index - offset()));
    }

    /** Gives the devices of each whole storey, and at a line that has any, that line's own. */
    Amount counts(List<Integer> byStorey) {
        IntStream lines = retrofit.equipped().filter(this::includes).map(this::index);
        return Amount.each(
                IntStream.concat(IntStream.range(0, storeys()), lines),
                index -> index < storeys() ? byStorey.get(index) : retrofit.count(index - offset()));
    }

    private boolean includes(int place) {
        return axis.isEmpty()
                || retrofit.building().lines().get(place / storeys()).runs(axis.get());
    }

    private int offset() {
        return retrofit.building().hasNamedLines() ? storeys() : 0;
    }

    private int storeys() {
        return retrofit.building().size();
    }
}
