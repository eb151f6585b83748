package org.disipa.demand;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.disipa.dynamics.ElasticResponse;
import org.disipa.dynamics.Workers;
import org.disipa.hazard.Hazard;
import org.disipa.hazard.HazardCurve;
import org.disipa.text.Message;
import org.disipa.units.Gaussian;
import org.disipa.units.Series;

/**
 * A hazard for another damping (Rivera 2006, A.1): ν₂(y) = E[ν₁(y/z)], with z lognormal and fitted, period by period, to
 * the ratio of the motions' two spectra.
 *
 * @param medians of z at each of the hazard's periods
 * @param dispersions the standard deviations of ln z
 */
public record DampingConversion(Hazard from, Hazard to, int motions, Series medians, Series dispersions) {
    /** The hazard must have periods of its own. */
    public static DampingConversion of(Hazard hazard, double damping, Suite suite, Workers workers) {
        List<Double> periods = List.copyOf(hazard.curves().keySet());
        List<Series> byMotion = suite.each(
                Message.of("stage.response-spectra"),
                workers,
                motion -> Series.of(
                        periods,
                        period -> StrictMath.log(ElasticResponse.sa(motion, period, damping)
                                / ElasticResponse.sa(motion, period, hazard.damping()))));
        List<Series> logs = IntStream.range(0, periods.size())
                .mapToObj(i -> Series.of(byMotion, each -> each.get(i)))
                .toList();
        Series medians = Series.of(logs, each -> StrictMath.exp(each.mean()));
        Series dispersions = Series.of(logs, each -> each.size() < 2 ? 0 : Math.sqrt(each.variance()));
        NavigableMap<Double, HazardCurve> curves = new TreeMap<>();
        IntStream.range(0, periods.size())
                .forEach(i -> curves.put(
                        periods.get(i),
                        hazard.at(periods.get(i))
                                .times(p ->
                                        medians.get(i) * StrictMath.exp(dispersions.get(i) * Gaussian.quantile(p)))));
        return new DampingConversion(
                hazard,
                new Hazard(hazard.source(), hazard.name(), curves, damping),
                suite.size(),
                medians,
                dispersions);
    }
}
