package org.disipa.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.disipa.demand.FailureRate;
import org.disipa.structure.Mode;
import org.disipa.structure.Pushover;
import org.disipa.units.Curve;
import org.disipa.units.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedValuesTest {
    /** De León (1983), part II, Table 5, for μ* = 4. */
    @ParameterizedTest
    @CsvSource({
        "0.05, 4.42, 1.227, 0.064",
        "0.15, 5.34, 1.450, 0.183",
        "0.25, 6.42, 1.649, 0.289",
        "0.40, 8.45, 1.914, 0.432"
    })
    void ductilityCapacity(double variation, double mean, double meanOfLog, double deviationOfLog) {
        DuctilityCapacity capacity = new DuctilityCapacity(4, variation);
        assertThat(capacity.mean()).isCloseTo(mean, withinPercentage(0.3));
        assertThat(StrictMath.log(capacity.plasticPart().median())).isCloseTo(meanOfLog, within(0.004));
        assertThat(capacity.plasticPart().dispersion()).isCloseTo(deviationOfLog, within(0.001));
    }

    /** Vargas (2008), the first row of Table 4.6a. He prints 2.845, 2.841 and 0.999, from a y that he shows to two figures. */
    @Test
    void reductionFactors() {
        ReductionFactors factors = new ReductionFactors(0.61, 0.216, OptionalDouble.of(0.076));
        assertThat(factors.overstrength().orElseThrow()).isCloseTo(2.84, within(0.005));
        assertThat(factors.nonlinear()).isCloseTo(2.82, within(0.005));
        assertThat(factors.vargasQuotient().orElseThrow()).isCloseTo(0.99, within(0.005));
    }

    /** Flores (2004), 6.5. */
    @Test
    void spectralCoordinates() {
        Pushover push = new Pushover(new Curve(Series.of(0, 0.3815), Series.of(0, 80)), Series.of(1), 0, false);
        Reliability.SpectralPoint point =
                Reliability.SpectralPoint.of(0.025, push, new Mode(1, Series.of(1.2365), 0.8), 1000);
        assertThat(point.displacement()).isCloseTo(0.3086, within(0.0001));
        assertThat(point.acceleration()).isCloseTo(0.1, within(1e-12));
    }

    /** Ten per cent in fifty years is the 475-year return period, and Φ(−1.2816) = 0.1. */
    @Test
    void lifeProbabilityAndIndex() {
        assertThat(FailureRate.lifeProbability(1 / 474.56, 50)).isCloseTo(0.1, within(1e-6));
        assertThat(FailureRate.index(0.1)).isCloseTo(1.2816, within(1e-4));
        assertThat(FailureRate.index(1e-6)).isCloseTo(4.7534, within(1e-4));
    }

    @Test
    void secondMomentsAgreeWithSamplingTheSection() {
        Random random = new Random(1);
        double[][] drawn = new double[2][200_000];
        for (int i = 0; i < drawn[0].length; i++) {
            double concrete = 1 + 0.12 * random.nextGaussian();
            double steel = 1 + 0.1 * random.nextGaussian();
            double depth = 1 + 0.03 * random.nextGaussian();
            drawn[0][i] = Math.sqrt(concrete) * depth * depth * depth;
            drawn[1][i] = steel * depth * (1 - 0.15 * steel / (concrete * depth)) / 0.85;
        }
        Scatter.Materials materials = new Scatter.Materials(0.12, 0.1, 0.03, 0.3);
        List<Scatter> found = List.of(materials.stiffness(), materials.strength());
        for (int k = 0; k < 2; k++) {
            Series sample = Series.of(drawn[k]);
            assertThat(found.get(k).mean()).isCloseTo(sample.mean(), within(0.001));
            assertThat(found.get(k).variation())
                    .isCloseTo(Math.sqrt(sample.variance()) / sample.mean(), withinPercentage(2));
        }
    }
}
