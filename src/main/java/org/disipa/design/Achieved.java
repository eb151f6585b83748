package org.disipa.design;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.demand.FailureRate;
import org.disipa.structure.Bound;

/**
 * This is the rate at which a layout reaches a limit state's tolerable drift, with its devices at the bound that makes
 * it highest.
 */
public record Achieved(FailureRate rate, Bound bound) {
    /** Gives the highest rate over the bounds. It is empty when the building's histories were not run. */
    public static Optional<Achieved> of(Assessment assessment, LimitState state) {
        return assessment.atUsualRates().stream()
                .flatMap(analysis -> Stream.ofNullable(analysis.achieved().get(state))
                        .map(rate -> new Achieved(rate, analysis.bound())))
                .max(Comparator.comparingDouble(each -> each.rate().value()));
    }

    /** Gives the highest rate of collapse over the bounds. It is empty if no history at the ultimate state collapsed. */
    @Internal
    public static Optional<FailureRate> collapse(Assessment assessment) {
        return assessment.atUsualRates().stream()
                .flatMap(analysis -> analysis.collapse().stream())
                .max(Comparator.comparingDouble(FailureRate::value));
    }
}
