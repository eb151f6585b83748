package org.disipa.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.disipa.Fixtures;
import org.disipa.units.Curve;
import org.disipa.units.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PushoverTest {
    private static double shearAt(Curve curve, double roof) {
        int i = 1;
        while (curve.x().get(i) < roof) {
            i++;
        }
        double fraction =
                (roof - curve.x().get(i - 1)) / (curve.x().get(i) - curve.x().get(i - 1));
        return curve.y().get(i - 1) + fraction * (curve.y().get(i) - curve.y().get(i - 1));
    }

    /** OpenSees 3.8, by control of the roof. */
    @ParameterizedTest
    @CsvSource({
        "false, false, 0.04, 490688",
        "false, false, 0.14, 1215590",
        "false, false, 0.2, 1263116",
        "false, false, 0.3, 1335212",
        "true, false, 0.04, 712670",
        "true, false, 0.14, 1499312",
        "true, false, 0.2, 1564785",
        "true, false, 0.3, 1654962",
        "false, true, 0.04, 484840",
        "false, true, 0.14, 1173214",
        "false, true, 0.2, 1203747",
        "false, true, 0.3, 1243772",
        "true, true, 0.04, 707882",
        "true, true, 0.14, 1469117",
        "true, true, 0.2, 1523120",
        "true, true, 0.3, 1593827"
    })
    void followsAnotherProgram(boolean devices, boolean pDelta, double roof, double shear) {
        Retrofit retrofit =
                devices ? Fixtures.hospital(pDelta) : Fixtures.hospital(pDelta).bare();
        assertThat(shearAt(StoreyPushover.to(0.1, retrofit).curve(), roof)).isCloseTo(shear, withinPercentage(0.02));
    }

    @Test
    void aBilinearStoreyIsItsOwnFit() {
        assertThat(StoreyPushover.to(0.02, Fixtures.uniform(1, 1e4, new Spring(1e7, 0.012, 0.05), false))
                        .yieldDisplacement())
                .isCloseTo(0.012, within(1e-12));
    }

    @Test
    void aCurveThatIsStillStraightYieldsAtItsEnd() {
        assertThat(StoreyPushover.to(0.002, Fixtures.uniform(1, 1e4, new Spring(1e7, 0.012, 0), false))
                        .yieldDisplacement())
                .isCloseTo(0.006, within(1e-12));
    }

    /** Two equal storeys have φ = (1/g, 1) with g the golden ratio, so the upper one takes 1/g of the base shear. */
    @Test
    void anElastoplasticStoreyTakesAllThatFollowsYield() {
        Pushover pushover = StoreyPushover.to(0.02, Fixtures.uniform(2, 1e4, new Spring(1e7, 0.012, 0), false));
        double upper = 0.012 * 2 / (1 + Math.sqrt(5));
        assertThat(pushover.criticalStorey()).isZero();
        assertThat(pushover.curve().x().last()).isCloseTo(0.06 + upper, within(1e-9));
        assertThat(pushover.yieldDisplacement()).isCloseTo(0.012 + upper, within(1e-9));
    }

    @Test
    void pastThePeakTheOtherStoreysUnload() {
        double load = 1e4 * Unit.G / 3;
        Pushover pushover = StoreyPushover.to(0.02, Fixtures.uniform(2, 1e4, new Spring(1e7, 0.012, 0), true));
        double shear = 1e7 * 0.012 - 2 * load * 0.06;
        assertThat(pushover.curve().y().last()).isCloseTo(shear, withinPercentage(1e-7));
        assertThat(pushover.curve().x().last())
                .isCloseTo(0.06 + shear * 2 / (1 + Math.sqrt(5)) / (1e7 - load), withinPercentage(1e-7));
    }

    @Test
    void aCollapseBeforeTheTolerableDriftLeavesNoYieldDisplacement() {
        Pushover pushover = StoreyPushover.to(0.03, Fixtures.uniform(1, 1e5, new Spring(2e6, 0.006, 0), true));
        assertThat(pushover.collapsed()).isTrue();
        assertThat(pushover.curve().x().last()).isCloseTo(2e6 * 0.006 / (1e5 * Unit.G / 3), withinPercentage(1e-7));
        assertThat(pushover.yieldDisplacement()).isNaN();
    }
}
