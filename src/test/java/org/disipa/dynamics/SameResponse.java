package org.disipa.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.disipa.units.Series;

/** Compares the peaks of two models that take the same time step, and so differ only by rounding. */
final class SameResponse {
    private SameResponse() {}

    static void assertSame(Peaks found, Peaks expected) {
        assertThat(found.ending()).isEqualTo(Ending.STANDING).isEqualTo(expected.ending());
        assertClose("roof", Series.of(found.roof()), Series.of(expected.roof()));
        assertClose("storey drifts", found.storeyDrifts(), expected.storeyDrifts());
        assertClose("place drifts", found.placeDrifts(), expected.placeDrifts());
        Peaks.Details own = found.details().orElseThrow();
        Peaks.Details other = expected.details().orElseThrow();
        assertClose("residual drifts", own.residualDrifts(), other.residualDrifts());
        assertClose("accelerations", own.floorAccelerations(), other.floorAccelerations());
        assertClose("device forces", own.deviceForces(), other.deviceForces());
        assertThat(other.plasticTravel().max() + other.damperEnergies().max()).isPositive();
        assertCloseOrZero("travel", own.plasticTravel(), other.plasticTravel());
        assertCloseOrZero("energies", own.damperEnergies(), other.damperEnergies());
        assertThat(found.twist().isPresent()).isEqualTo(expected.twist().isPresent());
        expected.twist().ifPresent(twist -> {
            Peaks.Twist mine = found.twist().orElseThrow();
            assertClose("roofs", mine.roofs(), twist.roofs());
            assertClose("rotation", Series.of(mine.roofRotation()), Series.of(twist.roofRotation()));
            for (int edge = 0; edge < 4; edge++) {
                assertClose(
                        "edge " + edge,
                        mine.edgeDrifts().get(edge),
                        twist.edgeDrifts().get(edge));
            }
        });
    }

    /** The tolerance is 0.1 % of the largest value, which must not be zero. */
    static void assertClose(String what, Series found, Series expected) {
        assertThat(expected.map(Math::abs).max()).as(what).isPositive();
        assertCloseOrZero(what, found, expected);
    }

    private static void assertCloseOrZero(String what, Series found, Series expected) {
        double largest = expected.map(Math::abs).max();
        assertThat(largest).as(what).isFinite();
        assertThat(found.toArray()).as(what).containsExactly(expected.toArray(), within(1e-3 * largest));
    }
}
