package org.disipa.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.disipa.units.Dimension;
import org.disipa.units.Unit;

/**
 * What a user says of a hazard's files.
 *
 * @param site its name, its longitude and latitude, or its place in the file
 * @param years the time span of probabilities
 */
public record HazardChoice(Optional<String> site, Optional<Unit> unit, OptionalDouble years) {
    private static final int MOST_LISTED = 100;

    /** The file's own unit, or the stated one; they must agree. */
    Unit unit(Optional<Unit> own) throws FormatException {
        Unit known = own.or(() -> unit)
                .orElseThrow(
                        () -> new FormatException(0, "fault.hazard.no-unit", Unit.examples(Dimension.ACCELERATION)));
        if (Math.abs(unit.orElse(known).factor() / known.factor() - 1) > 1e-9) {
            throw new FormatException(
                    0,
                    "fault.record.other-unit",
                    known.name(),
                    unit.orElseThrow().name());
        }
        return known;
    }

    double years(double own) throws FormatException {
        double known = own > 0 ? own : years.orElseThrow(() -> new FormatException(0, "fault.hazard.no-years"));
        if (years.orElse(known) != known) {
            throw new FormatException(0, "fault.hazard.other-years", known, years.orElseThrow());
        }
        return known;
    }

    /** The index of the one site that has the stated name among its names, the last of which is the one to list. */
    int choose(List<List<String>> sites) throws FormatException {
        int[] found = IntStream.range(0, sites.size())
                .filter(i -> site.map(name -> sites.get(i).stream().anyMatch(each -> same(name, each)))
                        .orElse(true))
                .toArray();
        if (found.length == 1) {
            return found[0];
        }
        List<String> listed = sites.stream()
                .map(names -> Decimals.excerpt(names.get(names.size() - 1)))
                .sorted()
                .limit(MOST_LISTED)
                .toList();
        throw site.isEmpty()
                ? new FormatException(0, "fault.hazard.sites", sites.size(), listed)
                : new FormatException(0, "fault.hazard.site", site.get(), found.length, listed);
    }

    /** Coordinates are the same to four decimals, about ten metres. */
    private static boolean same(String asked, String name) {
        double[] one = coordinates(asked);
        double[] other = coordinates(name);
        return (one.length == 2 && other.length == 2)
                ? Math.abs(one[0] - other[0]) <= 5e-5 && Math.abs(one[1] - other[1]) <= 5e-5
                : asked.equalsIgnoreCase(name)
                        || (!Heading.plain(asked).isEmpty()
                                && Heading.plain(asked).equals(Heading.plain(name)));
    }

    private static double[] coordinates(String text) {
        double[] numbers = Arrays.stream(text.split("[\\s,;]++", 3))
                .mapToDouble(Decimals::parse)
                .toArray();
        return Arrays.stream(numbers).anyMatch(Double::isNaN) ? new double[0] : numbers;
    }
}
