package org.disipa.reliability;

import java.util.List;
import java.util.function.DoubleFunction;
import org.disipa.units.Curve;
import org.disipa.units.Fitting;
import org.disipa.units.Interval;
import org.disipa.units.Series;

/**
 * The factor ρ = ψ(building)/mean ψ(oscillator) against Q (Vargas 2008, 3.1, 3.3 and 3.4).
 *
 * @param variations the coefficients of variation of ρ
 * @param squaredVariation the fit of their squares
 */
public record Transformation(Series q, Series means, Series variations, Fit mean, Fit squaredVariation) {
    /** a + b·Q + c·(1 − e^(−d·Q)). */
    public record Fit(double a, double b, double c, double d) {
        /** Outside this span of d·Q at the end of the range, the last term is one of the others and d means nothing. */
        private static final Interval BEND = new Interval(0.5, 20);

        static Fit to(Curve curve) {
            DoubleFunction<Fit> with = logD -> {
                double d = StrictMath.exp(logD) / curve.x().last();
                Series factors = Fitting.leastSquares(curve, List.of(q -> 1, q -> q, q -> -StrictMath.expm1(-d * q)));
                return new Fit(factors.get(0), factors.get(1), factors.get(2), d);
            };
            return with.apply(Fitting.argumentOfLeast(
                    logD -> with.apply(logD).misfit(curve), StrictMath.log(BEND.low()), StrictMath.log(BEND.high())));
        }

        public double at(double q) {
            return a + b * q - c * StrictMath.expm1(-d * q);
        }

        private double misfit(Curve curve) {
            Series residuals = Series.generate(
                    curve.x().size(), i -> at(curve.x().get(i)) - curve.y().get(i));
            return residuals.dot(residuals);
        }
    }

    /** From each Q's roof displacements, motion by motion. */
    static Transformation of(Series q, List<Series> building, List<Series> oscillator) {
        Series means = Series.generate(
                q.size(), i -> building.get(i).mean() / oscillator.get(i).mean());
        Series variations = Series.of(building, roofs -> Math.sqrt(roofs.variance()) / roofs.mean());
        return new Transformation(
                q,
                means,
                variations,
                Fit.to(new Curve(q, means)),
                Fit.to(new Curve(q, variations.map(each -> each * each))));
    }
}
