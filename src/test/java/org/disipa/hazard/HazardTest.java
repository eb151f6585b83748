package org.disipa.hazard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.disipa.text.Refusal;
import org.disipa.units.Series;
import org.disipa.units.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HazardTest {
    private static final HazardCurve TABLE =
            HazardCurve.tabulated(Series.of(0.1, 0.2, 0.4, 0.8), Series.of(0.04, 0.01, 0.00125, 0));

    @ParameterizedTest
    @CsvSource({"0.05, 0.16", "0.1414213562, 0.02", "0.2, 0.01", "0.8, 0.00015625"})
    void aTableIsStraightInLogarithmsAndExtendedAtItsEnds(double intensity, double rate) {
        assertThat(TABLE.rate(intensity)).isCloseTo(rate, withinPercentage(1e-5));
        assertThat(TABLE.intensity(rate)).isCloseTo(intensity, withinPercentage(1e-5));
    }

    @Property(seed = "1", tries = 200)
    void formulasAreFollowedToAHundredthOfAPercent(@ForAll @DoubleRange(min = 0.01, max = 1.95) double y) {
        double log = Math.max(Math.log(y), -3.0 / (2 * 0.5));
        assertThat(new HazardFormula.LogQuadratic(0.004, 3, 0.5)
                        .curve(1)
                        .orElseThrow()
                        .rate(y))
                .isCloseTo(0.004 * Math.exp(-3 * log - 0.5 * log * log), withinPercentage(0.01));
        assertThat(new HazardFormula.PowerLaw(1e-4, 3).curve(1).orElseThrow().rate(y))
                .isCloseTo(1e-4 / (y * y * y), withinPercentage(0.01));
        assertThat(new HazardFormula.Bounded(1e-3, 2e-3, 2, 1, 3, 2)
                        .curve(1)
                        .orElseThrow()
                        .rate(y))
                .isCloseTo(1e-3 / (y * y) * (1 - y / 2) + 2e-3 * (1 - y * y * y / 8), withinPercentage(0.01));
    }

    @Test
    void aFormulaKeepsItsOwnUnit() {
        assertThat(new HazardFormula.PowerLaw(25, 2)
                        .curve(0.01 / Unit.G)
                        .orElseThrow()
                        .rate(100 / 980.665))
                .isCloseTo(0.0025, withinPercentage(1e-6));
    }

    @Test
    void aRisingFormulaIsNoHazard() {
        assertThat(new HazardFormula.LogQuadratic(0.01, -1, 0).curve(1)).isEmpty();
    }

    @Property(seed = "2", tries = 200)
    void betweenPeriodsTheIntensityIsGeometricAtEqualRate(@ForAll @DoubleRange(min = -14, max = -1) double logRate) {
        HazardCurve other = HazardCurve.tabulated(Series.of(0.05, 0.3, 2), Series.of(0.3, 0.02, 1e-5));
        Hazard hazard = new Hazard(Hazard.Source.FILE, "", new TreeMap<>(Map.of(1.0, TABLE, 4.0, other)), 0.05);
        double rate = Math.exp(logRate);
        assertThat(hazard.at(2).intensity(rate))
                .isCloseTo(Math.sqrt(TABLE.intensity(rate) * other.intensity(rate)), withinPercentage(1e-7));
    }

    @Test
    void betweenBuiltInPeriodsTheCurveIsFlatAtTheLowerMaximum() {
        double maximum = 0.0001116 * Math.exp(3.9071 * 3.9071 / (4 * 0.4579));
        assertThat(MexicoCitySct.hazard().at(0.95).rate(1e-4)).isCloseTo(maximum, withinPercentage(0.1));
    }

    @Test
    void refusesWhatItDoesNotHave() {
        Hazard hazard = MexicoCitySct.hazard();
        assertThatThrownBy(() -> hazard.at(5.01)).isInstanceOf(Refusal.class).hasMessageContaining("period-outside");
        assertThatThrownBy(() -> hazard.at(2).intensity(0.9))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("rate-unreached");
        assertThat(hazard.at(5).rate(1)).isCloseTo(6.687e-8, withinPercentage(0.01));
    }
}
