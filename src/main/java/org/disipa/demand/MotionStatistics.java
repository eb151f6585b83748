package org.disipa.demand;

import java.util.List;
import java.util.Optional;
import org.disipa.Internal;
import org.disipa.dynamics.Workers;
import org.disipa.hazard.HorizontalComponent;
import org.disipa.motion.Accelerogram;
import org.disipa.text.Message;
import org.disipa.units.Series;

/**
 * These statistics describe a suite's motions, before an analysis scales them.
 *
 * @param spectra each motion's 5 %-damped Sa, in g, at the periods
 * @param component the measure that those spectra are, if the motions are pairs
 */
public record MotionStatistics(
        Series periods,
        List<Series> spectra,
        Series pga,
        Series arias,
        @Internal Optional<HorizontalComponent> component) {
    public static final double DAMPING = 0.05;

    /** These periods, in s, are enough to draw a response spectrum. */
    public static final Series PLOTTED_PERIODS = Series.generate(40, i -> 0.1 * (i + 1));

    @Internal
    public MotionStatistics {}

    /** Makes the statistics of motions that have one component each. */
    public MotionStatistics(Series periods, List<Series> spectra, Series pga, Series arias) {
        this(periods, spectra, pga, arias, Optional.empty());
    }

    public static MotionStatistics of(Suite suite, Series periods, Workers workers) {
        return of(suite, HorizontalComponent.DEFAULT, periods, workers);
    }

    /** The peak and the Arias intensity of a pair are the geometric means of its components', whatever measures its Sa. */
    @Internal
    public static MotionStatistics of(Suite suite, HorizontalComponent component, Series periods, Workers workers) {
        Intensity intensity = new Intensity(component, DAMPING);
        return new MotionStatistics(
                periods,
                suite.map(Message.of("stage.response-spectra"), workers, motion -> intensity.spectrum(motion, periods)),
                Series.of(suite.groundMotions(), motion -> motion.measure(Accelerogram::pga)),
                Series.of(suite.groundMotions(), motion -> motion.measure(Accelerogram::arias)),
                Optional.of(component).filter(any -> suite.isPaired()));
    }

    public Series sa(double quantile) {
        return Series.generate(
                periods.size(),
                i -> Series.of(spectra, spectrum -> spectrum.get(i)).quantile(quantile));
    }

    public double medianPga() {
        return pga.quantile(0.5);
    }

    public double meanArias() {
        return arias.mean();
    }
}
