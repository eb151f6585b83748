package org.disipa.design;

import java.util.List;
import java.util.Optional;
import org.disipa.rules.Amount;
import org.disipa.rules.Entry;
import org.disipa.structure.Retrofit;
import org.disipa.units.Series;

/**
 * What a fabricator, and whoever checks the columns and foundations, needs of each storey. Demands are those at the
 * ultimate rate, at whichever bound makes them largest; they are absent when no history was run.
 *
 * @param capacityForces of all the storey's devices together
 * @param overturning the moment at the foot of each storey when every device above delivers its capacity force
 * @param columnForces that moment as an axial force in each column of a braced bay; absent without the bay's width
 */
public record Schedule(
        Optional<Series> strokes,
        Optional<Series> cumulativeDuctilities,
        Series capacityForces,
        Series overturning,
        Optional<Series> columnForces) {
    static Schedule of(Assessment assessment, Problem problem) {
        Retrofit retrofit = assessment.retrofit();
        Hardware hardware = problem.hardware();
        Series forces = hardware.capacityForces(retrofit);
        Series overturning = Series.generate(
                        forces.size(),
                        i -> forces.get(i)
                                * retrofit.building().storeys().get(i).height())
                .sumsFromTop();
        return new Schedule(
                largest(assessment, Named.DEVICE_STROKE),
                largest(assessment, Named.DEVICE_CUMULATIVE_DUCTILITY),
                forces,
                overturning,
                hardware.bayWidth().stream()
                        .mapToObj(width -> overturning.times(1 / (width * hardware.bays())))
                        .findFirst());
    }

    private static Optional<Series> largest(Assessment assessment, Named name) {
        List<Amount> amounts = assessment.atUsualRates().stream()
                .flatMap(analysis -> analysis.sheet().find(name.variable()).stream())
                .map(Entry::amount)
                .toList();
        return amounts.isEmpty()
                ? Optional.empty()
                : Optional.of(Series.generate(
                        assessment.retrofit().building().size(),
                        i -> Series.of(amounts, each -> each.at(i)).max()));
    }
}
