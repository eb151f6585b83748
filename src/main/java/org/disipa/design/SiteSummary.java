package org.disipa.design;

import org.disipa.demand.MotionStatistics;
import org.disipa.demand.Site;
import org.disipa.dynamics.Workers;

/** What a report shows of a site. */
public record SiteSummary(SiteInput input, MotionStatistics statistics) {

    static SiteSummary of(SiteInput input, Site site, Workers workers) {
        return new SiteSummary(input, MotionStatistics.of(site.suite(), MotionStatistics.PLOTTED_PERIODS, workers));
    }
}
