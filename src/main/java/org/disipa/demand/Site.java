package org.disipa.demand;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.disipa.Internal;
import org.disipa.dynamics.ElasticResponse;
import org.disipa.dynamics.Workers;
import org.disipa.hazard.Hazard;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.GroundMotion;
import org.disipa.motion.MotionSource;
import org.disipa.text.Message;
import org.disipa.text.Refusal;
import org.disipa.units.Series;

/**
 * A site is a hazard and the motions that are scaled to it.
 *
 * @param matcher present while the motions have yet to be matched, which {@link #at} does
 * @param swapped whether each pair has its y component first, as {@link #along} arranges
 */
public record Site(
        Hazard hazard,
        Suite suite,
        Bootstrap bootstrap,
        @Internal Optional<SuiteMatcher> matcher,
        @Internal boolean swapped) {
    /** Trials are matched at this many periods in each octave. */
    private static final int TRIAL_PERIODS_PER_OCTAVE = 6;

    @Internal
    public Site {}

    /** Makes a site whose motions are used as they are. */
    public Site(Hazard hazard, Suite suite, Bootstrap bootstrap) {
        this(hazard, suite, bootstrap, Optional.empty(), false);
    }

    public static Site of(Hazard hazard, Suite suite) {
        return new Site(hazard, suite, new Bootstrap(suite.size(), suite.seed(), Bootstrap.RESAMPLES));
    }

    /** Simulates the motions. A hazard with no spectral shape leaves nothing to match them to. */
    @Internal
    public static Site of(Hazard hazard, MotionSource source, Workers workers) {
        if (source.fromHazard().isPresent() && !hazard.hasShape()) {
            throw Refusal.ofHazard("fault.motions.shapeless");
        }
        Site plain = of(hazard, Suite.of(source, workers));
        return source.match() && hazard.hasShape()
                ? new Site(
                        hazard,
                        plain.suite,
                        plain.bootstrap,
                        Optional.of(new SuiteMatcher(
                                hazard, plain.suite, !source.recorded().isEmpty())),
                        false)
                : plain;
    }

    /** Gives the site for analyses at this scaling period and rate, with its motions matched if they are to be. */
    @Internal
    public Site at(double period, double rate, Workers workers) {
        return matcher.map(each -> new Site(
                                hazard, each.at(period, rate, workers).suite().part(suite.size()), bootstrap)
                        .along(swapped ? 1 : 0))
                .orElse(this);
    }

    /**
     * Gives the site for a plane model that lies along x, which is 0, or along y, which is 1. That component comes first
     * in each motion. Every intensity stays that of the pair, and the matches are shared with this site.
     */
    @Internal
    public Site along(int component) {
        boolean alongY = Objects.checkIndex(component, suite.isPaired() ? 2 : 1) == 1;
        return alongY == swapped ? this : new Site(hazard, suite.swapped(), bootstrap, matcher, alongY);
    }

    /**
     * Gives the site for a trial. It is matched at the nearest of a few periods, so that many layouts share a match.
     */
    @Internal
    public Site near(double period, double rate, Workers workers) {
        double steps = Math.rint(TRIAL_PERIODS_PER_OCTAVE * StrictMath.log(period) / StrictMath.log(2));
        double nearest = StrictMath.pow(2, steps / TRIAL_PERIODS_PER_OCTAVE);
        return at(hazard.covers(nearest, rate) ? nearest : period, rate, workers);
    }

    /**
     * Gives the fit of the motions that {@link #at} gives. It is empty if the hazard has no shape, or lacks the period
     * or the rate.
     */
    @Internal
    public Optional<SuiteFit> fit(double period, double rate, SuiteFit.Span span, Workers workers) {
        if (!hazard.hasShape() || !hazard.covers(period, rate)) {
            return Optional.empty();
        }
        return Optional.of(matcher.map(
                        each -> each.at(period, rate, workers).fit().over(span))
                .orElseGet(() -> {
                    FitTarget target = FitTarget.of(hazard, period, rate);
                    List<Series> spectra = suite.map(Message.of("stage.response-spectra"), workers, target::spectrum);
                    return new SuiteFit(
                            period,
                            rate,
                            span,
                            target.periods(),
                            target.ratios(spectra),
                            Optional.empty(),
                            target.blindSpots());
                }));
    }

    /** Gives the motions to which a fit refers or, without a fit, the motions as they are. */
    @Internal
    public Suite suite(Optional<SuiteFit> fit, Workers workers) {
        return fit.map(each -> at(each.period(), each.rate(), workers)).orElse(this).suite;
    }

    /** Keeps at most this many motions, with no resamples. They guide a search, and never decide a verdict. */
    public Site part(int motions) {
        Suite some = suite.part(motions);
        return new Site(hazard, some, new Bootstrap(some.size(), suite.seed(), 0), matcher, swapped);
    }

    /** Gives the intensity of an unscaled motion of one component, which is Sa(T) at the hazard's damping, in g. */
    public double intensity(Accelerogram motion, double period) {
        return ElasticResponse.sa(motion, period, hazard.damping());
    }

    /** Gives the unscaled motion's intensity, in g. That of a pair is the measure which the hazard refers to. */
    @Internal
    public double intensity(GroundMotion motion, double period) {
        return Intensity.of(hazard).at(motion, period);
    }
}
