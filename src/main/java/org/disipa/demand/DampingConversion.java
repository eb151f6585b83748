package org.disipa.demand;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.disipa.dynamics.Workers;
import org.disipa.hazard.Hazard;
import org.disipa.hazard.HazardCurve;
import org.disipa.text.Message;
import org.disipa.units.Gaussian;
import org.disipa.units.Series;

/**
 * This class converts a hazard to another damping. The ratio z of the motions' spectra at the two dampings is taken as
 * lognormal, and is fitted period by period.
 *
 * @param medians of z at each of the hazard's periods
 * @param dispersions the standard deviations of ln z
 */
public record DampingConversion(Hazard from, Hazard to, int motions, Series medians, Series dispersions) {
    /** The hazard must have periods of its own. */
    public static DampingConversion of(Hazard hazard, double damping, Suite suite, Workers workers) {
        List<Double> periods = List.copyOf(hazard.curves().keySet());
        Intensity wanted = new Intensity(hazard.component(), damping);
        List<Series> byMotion = suite.map(
                Message.of("stage.response-spectra"),
                workers,
                motion -> Series.of(
                        periods,
                        period -> StrictMath.log(
                                wanted.at(motion, period) / Intensity.of(hazard).at(motion, period))));
        List<Series> logs = IntStream.range(0, periods.size())
                .mapToObj(i -> Series.of(byMotion, each -> each.get(i)))
                .toList();
        Series medians = Series.of(logs, each -> StrictMath.exp(each.mean()));
        Series dispersions = Series.of(logs, each -> each.size() < 2 ? 0 : Math.sqrt(each.variance()));
        NavigableMap<Double, HazardCurve> curves = new TreeMap<>();
        IntStream.range(0, periods.size())
                .forEach(i -> curves.put(
                        periods.get(i), converted(hazard.at(periods.get(i)), medians.get(i), dispersions.get(i))));
        return new DampingConversion(
                hazard,
                new Hazard(hazard.source(), hazard.name(), curves, damping).with(hazard.statedComponent()),
                suite.size(),
                medians,
                dispersions);
    }

    /** Gives ν₂(y) = E[ν₁(y/z)], for a lognormal z with this median and dispersion (Rivera 2006, A.1). */
    private static HazardCurve converted(HazardCurve curve, double median, double dispersion) {
        return curve.times(p -> median * StrictMath.exp(dispersion * Gaussian.quantile(p)));
    }
}
