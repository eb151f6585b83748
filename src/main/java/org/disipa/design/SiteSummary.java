package org.disipa.design;

import java.util.List;
import java.util.Optional;
import org.disipa.Internal;
import org.disipa.demand.MotionStatistics;
import org.disipa.demand.Site;
import org.disipa.demand.SuiteFit;
import org.disipa.dynamics.Workers;

/**
 * This class holds what a report shows of a site.
 *
 * @param matched the fit of the motions that the statistics describe, if those are matched
 */
public record SiteSummary(
        SiteInput input,
        MotionStatistics statistics,
        @Internal Optional<SuiteFit> matched) {
    @Internal
    public SiteSummary {}

    /** Makes the summary of motions that are not matched. */
    public SiteSummary(SiteInput input, MotionStatistics statistics) {
        this(input, statistics, Optional.empty());
    }

    /** Matched motions differ with the period and the rate, so the summary shows those of the rarest rate. */
    static SiteSummary of(SiteInput input, Site site, List<SuiteFit> fits, Workers workers) {
        Optional<SuiteFit> shown = SuiteFit.rarestFiltered(fits);
        return new SiteSummary(
                input,
                MotionStatistics.of(
                        site.suite(shown, workers),
                        input.hazard().component(),
                        MotionStatistics.PLOTTED_PERIODS,
                        workers),
                shown);
    }
}
