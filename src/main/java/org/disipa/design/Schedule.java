package org.disipa.design;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.disipa.Internal;
import org.disipa.design.analysis.HistorySet;
import org.disipa.design.analysis.SheetPlaces;
import org.disipa.rules.Entry;
import org.disipa.structure.Retrofit;
import org.disipa.units.Interval;
import org.disipa.units.Series;

/**
 * The schedule holds what a fabricator, and whoever checks the columns and foundations, needs of each place. The
 * demands are the largest over the bounds and over the sets of histories that the rules rely on; they are absent when
 * no history was run.
 *
 * @param capacityForces of all the storey's devices together
 * @param overturning the moment at the foot of each storey when every device above delivers its capacity force
 * @param columnForces the axial force that this puts in a column of the fullest braced bay; absent without its width
 * @param dampers present if there are viscous dampers, and histories were run
 */
public record Schedule(
        Optional<Series> strokes,
        Optional<Series> cumulativeDuctilities,
        Series capacityForces,
        Series overturning,
        Optional<Series> columnForces,
        @Internal Optional<Dampers> dampers) {
    @Internal
    public Schedule {}

    /** Makes a schedule with no viscous dampers. */
    public Schedule(
            Optional<Series> strokes,
            Optional<Series> cumulativeDuctilities,
            Series capacityForces,
            Series overturning,
            Optional<Series> columnForces) {
        this(strokes, cumulativeDuctilities, capacityForces, overturning, columnForces, Optional.empty());
    }

    /** The peak force in N and velocity in m/s along one viscous damper of each place, and its energy in one earthquake in J. */
    @Internal
    public record Dampers(Series forces, Series velocities, Series energies) {}

    static Schedule of(Assessment assessment, Problem problem) {
        Retrofit retrofit = assessment.retrofit();
        Hardware hardware = problem.hardware();
        return new Schedule(
                largest(assessment, Named.DEVICE_STROKE),
                largest(assessment, Named.DEVICE_CUMULATIVE_DUCTILITY),
                hardware.capacityForces(retrofit),
                hardware.overturning(retrofit),
                hardware.columnForces(retrofit),
                largest(assessment, Named.DEVICE_FORCE)
                        .map(forces -> new Dampers(
                                forces,
                                largest(assessment, Named.DEVICE_VELOCITY).orElseThrow(),
                                largest(assessment, Named.DEVICE_ENERGY).orElseThrow())));
    }

    private static Optional<Series> largest(Assessment assessment, Named name) {
        OptionalDouble confidence = assessment.analysis().criteria().confidence();
        List<Entry> entries = assessment.analyses().stream()
                .flatMap(analysis -> HistorySet.all(analysis.criteria().code()).stream()
                        .flatMap(set -> analysis.sheet().find(set.variable(name)).stream()))
                .toList();
        return Optional.of(entries)
                .filter(all -> !all.isEmpty())
                .map(all -> Series.generate(
                        assessment.retrofit().placement().size(),
                        i -> Series.of(
                                        all,
                                        entry -> upperValue(
                                                entry,
                                                SheetPlaces.of(assessment.retrofit())
                                                        .index(i),
                                                confidence))
                                .max()));
    }

    /** With a confidence level the schedule takes the upper end of the interval, as the checks do. */
    private static double upperValue(Entry entry, int storey, OptionalDouble confidence) {
        double value = entry.amount().at(storey);
        return confidence.isEmpty()
                ? value
                : Math.max(
                        value,
                        Interval.ofReplicates(
                                        Series.of(entry.replicates(), each -> each.at(storey)),
                                        confidence.getAsDouble())
                                .high());
    }
}
