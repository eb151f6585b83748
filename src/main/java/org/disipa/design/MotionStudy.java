package org.disipa.design;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.demand.MotionStatistics;
import org.disipa.demand.Site;
import org.disipa.demand.Suite;
import org.disipa.demand.SuiteFit;
import org.disipa.dynamics.Workers;
import org.disipa.hazard.HorizontalComponent;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.MotionSource;
import org.disipa.text.Message;
import org.disipa.units.Curve;
import org.disipa.units.Series;

/**
 * This study shows a site's motions on their own.
 *
 * @param asked their statistics at the periods that were asked for
 * @param plotted the same at enough periods to draw
 * @param fit of a model to the record that it was fitted to
 * @param ratio with a Green's function: the root-mean-square Fourier amplitude over the small event's, against Hz
 * @param hazardFit of the suite to the hazard, where a scaling period and a rate are known
 * @param warnings about the site
 */
public record MotionStudy(
        MotionSource source,
        Suite suite,
        MotionStatistics asked,
        MotionStatistics plotted,
        Optional<FitComparison> fit,
        Optional<Curve> ratio,
        @Internal Optional<SuiteFit> hazardFit,
        @Internal List<Message> warnings) {
    @Internal
    public MotionStudy {}

    /** A request names the scaling period, in s, and the annual rate at which motions are compared with the hazard. */
    @Internal
    public record Request(SiteInput site, double period, double rate) {}

    /** Makes a study that does not compare the motions with a hazard. */
    public MotionStudy(
            MotionSource source,
            Suite suite,
            MotionStatistics asked,
            MotionStatistics plotted,
            Optional<FitComparison> fit,
            Optional<Curve> ratio) {
        this(source, suite, asked, plotted, fit, ratio, Optional.empty(), List.of());
    }

    /** Makes a study of records, or of a model that needs no fitting. */
    public MotionStudy(MotionSource source, Suite suite, MotionStatistics asked, MotionStatistics plotted) {
        this(source, suite, asked, plotted, Optional.empty(), Optional.empty());
    }

    /** Studies the motions as they are, without matching them. With no hazard at hand, pairs take the default measure. */
    public static MotionStudy of(MotionSource source, Optional<Series> periods, Workers workers) {
        Suite suite = Suite.of(source, workers);
        return of(source, suite, suite, HorizontalComponent.DEFAULT, periods, workers);
    }

    /** Studies the motions on which an analysis at the request's period and rate would run, with their fit. */
    @Internal
    public static MotionStudy of(Request request, Optional<Series> periods, Workers workers) {
        SiteInput input = request.site();
        input.hazard().at(request.period()).require(request.rate());
        Site site = input.realise(workers);
        Optional<SuiteFit> hazardFit = site.fit(request.period(), request.rate(), SuiteFit.Span.YIELDING, workers);
        MotionStudy study = of(
                input.motions(),
                site.suite(),
                site.suite(hazardFit, workers),
                input.hazard().component(),
                periods,
                workers);
        return new MotionStudy(
                study.source,
                study.suite,
                study.asked,
                study.plotted,
                study.fit,
                study.ratio,
                hazardFit,
                Stream.concat(
                                input.warnings().stream(),
                                SuiteFit.warnings(hazardFit.stream().toList()).stream())
                        .toList());
    }

    /** Gives the suite's fit to the hazard, if matching has filtered the suite. */
    @Internal
    public Optional<SuiteFit> filtered() {
        return hazardFit.filter(each -> each.filter().isPresent());
    }

    /** A model is compared with its record before any filter, by the first component of each motion. */
    private static MotionStudy of(
            MotionSource source,
            Suite original,
            Suite shown,
            HorizontalComponent component,
            Optional<Series> periods,
            Workers workers) {
        MotionStatistics plotted = MotionStatistics.of(shown, component, MotionStatistics.PLOTTED_PERIODS, workers);
        List<Accelerogram> simulated =
                original.motions().subList(source.recorded().size(), original.size());
        return new MotionStudy(
                source,
                shown,
                periods.map(asked -> MotionStatistics.of(shown, component, asked, workers))
                        .orElse(plotted),
                plotted,
                source.simulation()
                        .flatMap(MotionSource.Simulation::fit)
                        .map(fit -> FitComparison.of(fit, new Suite(simulated, original.seed()), workers)),
                source.summation().map(summation -> summation.model().sampledRatio(simulated)));
    }
}
