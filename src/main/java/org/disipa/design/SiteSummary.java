package org.disipa.design;

import org.disipa.demand.MotionStatistics;
import org.disipa.demand.Site;
import org.disipa.dynamics.Workers;
import org.disipa.units.Series;

/** What a report shows of a site. */
public record SiteSummary(SiteInput input, MotionStatistics statistics) {
    /** Enough to draw a response spectrum. */
    static final Series PLOTTED_PERIODS = Series.generate(40, i -> 0.1 * (i + 1));

    static SiteSummary of(SiteInput input, Site site, Workers workers) {
        return new SiteSummary(input, MotionStatistics.of(site.suite(), PLOTTED_PERIODS, workers));
    }
}
