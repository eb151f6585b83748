package org.disipa.design;

import java.util.List;
import java.util.Optional;
import org.disipa.demand.MotionStatistics;
import org.disipa.demand.Suite;
import org.disipa.dynamics.Workers;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.MotionSource;
import org.disipa.units.Curve;
import org.disipa.units.Series;

/**
 * A site's motions on their own.
 *
 * @param asked their statistics at the periods that were asked for
 * @param plotted the same at enough periods to draw
 * @param ratio with a Green's function: the root-mean-square Fourier amplitude over the small event's, against Hz
 */
public record MotionStudy(
        MotionSource source,
        Suite suite,
        MotionStatistics asked,
        MotionStatistics plotted,
        Optional<FitComparison> fit,
        Optional<Curve> ratio) {
    /** Of records, or of a model that is taken as it is. */
    public MotionStudy(MotionSource source, Suite suite, MotionStatistics asked, MotionStatistics plotted) {
        this(source, suite, asked, plotted, Optional.empty(), Optional.empty());
    }

    public static MotionStudy of(MotionSource source, Optional<Series> periods, Workers workers) {
        Suite suite = Suite.of(source, workers);
        MotionStatistics plotted = MotionStatistics.of(suite, MotionStatistics.PLOTTED_PERIODS, workers);
        List<Accelerogram> simulated = suite.motions().subList(source.records().size(), suite.size());
        return new MotionStudy(
                source,
                suite,
                periods.map(asked -> MotionStatistics.of(suite, asked, workers)).orElse(plotted),
                plotted,
                source.simulation()
                        .flatMap(MotionSource.Simulation::fit)
                        .map(fit -> FitComparison.of(fit, new Suite(simulated, suite.seed()), workers)),
                source.summation().map(summation -> summation.model().sampledRatio(simulated)));
    }
}
