package org.disipa.demand;

import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.disipa.dynamics.ElasticResponse;
import org.disipa.dynamics.ResponseSpectrum;
import org.disipa.dynamics.RotatedSpectrum;
import org.disipa.hazard.Hazard;
import org.disipa.hazard.HorizontalComponent;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.GroundMotion;
import org.disipa.units.Series;

/** An intensity measures a whole motion by its Sa, in g. A single component is measured by its own. */
record Intensity(HorizontalComponent component, double damping) {
    /** Gives the measure that the hazard's curves refer to. */
    static Intensity of(Hazard hazard) {
        return new Intensity(hazard.component(), hazard.damping());
    }

    double at(GroundMotion motion, double period) {
        return measure(motion, Series.of(period), each -> Series.of(ElasticResponse.sa(each, period, damping)))
                .get(0);
    }

    Series spectrum(GroundMotion motion, Series periods) {
        return measure(motion, periods, each -> ResponseSpectrum.of(each, periods, damping));
    }

    private Series measure(GroundMotion motion, Series periods, Function<Accelerogram, Series> spectrum) {
        Accelerogram x = motion.first();
        if (motion.second().isEmpty()) {
            return spectrum.apply(x);
        }
        Accelerogram y = motion.second().get();
        Function<DoubleBinaryOperator, Series> combined = rule -> {
            Series ofX = spectrum.apply(x);
            Series ofY = spectrum.apply(y);
            return Series.generate(periods.size(), k -> rule.applyAsDouble(ofX.get(k), ofY.get(k)));
        };
        return switch (component) {
            case GEOMETRIC_MEAN -> combined.apply((a, b) -> Math.sqrt(a * b));
            case QUADRATIC_MEAN -> combined.apply((a, b) -> Math.sqrt((a * a + b * b) / 2));
            case LARGER -> combined.apply(Math::max);
            case ROTD50 -> RotatedSpectrum.of(x, y, periods, damping, 0.5);
            case ROTD100 -> RotatedSpectrum.of(x, y, periods, damping, 1);
        };
    }
}
