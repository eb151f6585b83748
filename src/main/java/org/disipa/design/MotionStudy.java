package org.disipa.design;

import java.util.Optional;
import org.disipa.demand.MotionStatistics;
import org.disipa.demand.Suite;
import org.disipa.dynamics.Workers;
import org.disipa.motion.MotionSource;
import org.disipa.units.Series;

/**
 * A site's motions on their own.
 *
 * @param asked their statistics at the periods that were asked for
 * @param plotted the same at enough periods to draw
 */
public record MotionStudy(MotionSource source, Suite suite, MotionStatistics asked, MotionStatistics plotted) {
    public static MotionStudy of(MotionSource source, Optional<Series> periods, Workers workers) {
        Suite suite = Suite.of(source, workers);
        MotionStatistics plotted = MotionStatistics.of(suite, MotionStatistics.PLOTTED_PERIODS, workers);
        return new MotionStudy(
                source,
                suite,
                periods.map(asked -> MotionStatistics.of(suite, asked, workers)).orElse(plotted),
                plotted);
    }
}
