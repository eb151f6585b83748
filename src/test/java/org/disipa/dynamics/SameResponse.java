package org.disipa.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.disipa.units.Series;

/** Compares the peaks of two models that take the same time step, and so differ only by rounding. */
final class SameResponse {
    private static final double ROUNDING = 1e-3;

    private final double share;

    private SameResponse(double share) {
        this.share = share;
    }

    static void assertSame(Peaks found, Peaks expected) {
        assertSame(found, expected, ROUNDING);
    }

    /** The tolerance is this share of the largest value of each response. */
    static void assertSame(Peaks found, Peaks expected, double share) {
        SameResponse same = new SameResponse(share);
        assertThat(found.ending()).isEqualTo(Ending.STANDING).isEqualTo(expected.ending());
        same.assertNear("roof", Series.of(found.roof()), Series.of(expected.roof()));
        same.assertNear("storey drifts", found.storeyDrifts(), expected.storeyDrifts());
        same.assertNear("place drifts", found.placeDrifts(), expected.placeDrifts());
        Peaks.Details own = found.details().orElseThrow();
        Peaks.Details other = expected.details().orElseThrow();
        same.assertNear("residual drifts", own.residualDrifts(), other.residualDrifts());
        same.assertNear("accelerations", own.floorAccelerations(), other.floorAccelerations());
        same.assertNear("device forces", own.deviceForces(), other.deviceForces());
        assertThat(other.plasticTravel().max() + other.damperEnergies().max()).isPositive();
        same.assertNearOrZero("travel", own.plasticTravel(), other.plasticTravel());
        same.assertNearOrZero("energies", own.damperEnergies(), other.damperEnergies());
        assertThat(found.twist().isPresent()).isEqualTo(expected.twist().isPresent());
        expected.twist().ifPresent(twist -> {
            Peaks.Twist mine = found.twist().orElseThrow();
            same.assertNear("roofs", mine.roofs(), twist.roofs());
            same.assertNear("rotation", Series.of(mine.roofRotation()), Series.of(twist.roofRotation()));
            for (int edge = 0; edge < 4; edge++) {
                same.assertNear(
                        "edge " + edge,
                        mine.edgeDrifts().get(edge),
                        twist.edgeDrifts().get(edge));
            }
        });
    }

    /** The tolerance is 0.1 % of the largest value, which must not be zero. */
    static void assertClose(String what, Series found, Series expected) {
        new SameResponse(ROUNDING).assertNear(what, found, expected);
    }

    private void assertNear(String what, Series found, Series expected) {
        assertThat(expected.map(Math::abs).max()).as(what).isPositive();
        assertNearOrZero(what, found, expected);
    }

    private void assertNearOrZero(String what, Series found, Series expected) {
        double largest = expected.map(Math::abs).max();
        assertThat(largest).as(what).isFinite();
        assertThat(found.toArray()).as(what).containsExactly(expected.toArray(), within(share * largest));
    }
}
