package org.disipa.structure;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.disipa.Internal;
import org.disipa.units.Series;

/** What stands in each place of a {@link Retrofit}. A place is one storey of one line, and is known by its index in the {@link Layout}. */
@Internal
public interface DevicePlaces {
    Building building();

    List<Optional<Device>> devices();

    Layout placement();

    Series braces();

    Bound bound();

    /** Gives the index of the place in one storey of one line. */
    default int place(int line, int storey) {
        return line * building().size() + storey;
    }

    /** Lists the indices of the places on the lines that run along an axis. */
    default IntStream places(Axis axis) {
        return IntStream.range(0, placement().size())
                .filter(i -> building().lines().get(i / building().size()).runs(axis));
    }

    /** Gives the number of devices in the place with this index. */
    default int count(int place) {
        return placement().count(place);
    }

    /** Gives the height of a place's storey, in m. */
    default double height(int place) {
        return building().storeys().get(placement().storey(place)).height();
    }

    /** Gives the kind of viscous damper that a place can take, if that is its kind. */
    default Optional<ViscousDamper> viscous(int place) {
        return devices().get(place).filter(ViscousDamper.class::isInstance).map(ViscousDamper.class::cast);
    }

    /** Gives a place's viscous dampers and their brace as one element, on one of its equal lines. */
    default Optional<ViscousDamper.Dashpot> dashpot(int place) {
        return viscous(place)
                .filter(any -> count(place) > 0)
                .map(damper -> damper.dashpot(
                                bound().on(placement().places().get(place).line()))
                        .times(count(place)))
                .map(all -> all.withStiffness(1 / (1 / all.stiffness() + 1 / braces().get(place))));
    }

    /** Says whether any place can take viscous dampers, whatever the layout. */
    default boolean offersViscous() {
        return devices().stream().flatMap(Optional::stream).anyMatch(ViscousDamper.class::isInstance);
    }

    default boolean offersOnlyViscous() {
        return offersViscous()
                && devices().stream().flatMap(Optional::stream).allMatch(ViscousDamper.class::isInstance);
    }

    /** Gives the indices of the places whose devices yield or slip. */
    default IntStream hysteretic() {
        return placement().equipped().filter(place -> viscous(place).isEmpty());
    }

    /** Gives the indices of the places that have viscous dampers. */
    default IntStream damped() {
        return placement().equipped().filter(place -> viscous(place).isPresent());
    }
}
