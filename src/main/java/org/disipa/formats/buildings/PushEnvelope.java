package org.disipa.formats.buildings;

import java.util.ArrayList;
import java.util.List;
import org.disipa.units.Curve;
import org.disipa.units.Series;

/**
 * The strength that a storey showed at each drift of a pushover. The steps in which it unloads are left out.
 *
 * @param curve its shear against its drift, which starts at the origin and only advances
 * @param unloads whether any step was left out because the storey moved back
 */
record PushEnvelope(Curve curve, boolean unloads) {
    /** Drifts that differ by less than this share are one drift, and a sudden drop is given this width. */
    private static final double SAME_DRIFT = 1e-3;

    /** A storey that moves back by less than this share of its elastic recovery has lost strength. */
    private static final double LEAST_RECOVERY = 0.5;

    /** A smaller step back than this share of the drift is not worth a remark. */
    private static final double NOTABLE_RETURN = 0.02;

    /** The first slope is read where the shear passes this share of the peak, since smaller steps may be rounding. */
    private static final double FIRST_SHARE = 0.2;

    private record Point(double drift, double shear) {
        Point towards(Point other, double at) {
            return new Point(at, shear + (other.shear - shear) * (at - drift) / (other.drift - drift));
        }
    }

    /** The steps start at the origin and are positive in the sense of the push. Drifts past the limit are cut off. */
    static PushEnvelope of(Curve steps, double limit) {
        double slope = firstSlope(steps);
        Point previous = new Point(0, 0);
        List<Point> points = new ArrayList<>(List.of(previous));
        boolean unloads = false;
        for (int i = 1; i < steps.x().size() && previous.drift() < limit; i++) {
            Point whole = new Point(steps.x().get(i), Math.max(0, steps.y().get(i)));
            Point step = whole.drift() > limit ? previous.towards(whole, limit) : whole;
            Point front = points.get(points.size() - 1);
            double back = Math.max(0, front.drift() - step.drift());
            if (step.drift() > front.drift() * (1 + SAME_DRIFT)) {
                if (previous.drift() < front.drift()) {
                    // A storey that reloads may be weaker than when it left this drift.
                    drop(points, previous.towards(step, front.drift()).shear());
                }
                points.add(step);
            } else if (slope * back < LEAST_RECOVERY * (front.shear() - step.shear())) {
                drop(points, step.shear() + slope * back);
            } else {
                unloads |= back > NOTABLE_RETURN * front.drift();
            }
            previous = step;
        }
        return new PushEnvelope(new Curve(Series.of(points, Point::drift), Series.of(points, Point::shear)), unloads);
    }

    /** Gives the secant stiffness at the first point whose shear is well clear of rounding. */
    static double firstSlope(Curve curve) {
        int first = firstClear(curve);
        return curve.y().get(first) / curve.x().get(first);
    }

    static int firstClear(Curve curve) {
        double clear = FIRST_SHARE * curve.y().max();
        int first = 0;
        while (curve.y().get(first) < clear) {
            first++;
        }
        return first;
    }

    /** Lowers the farthest point. The drop starts just before it, so that the curve is nowhere raised. */
    private static void drop(List<Point> points, double shear) {
        int last = points.size() - 1;
        Point front = points.get(last);
        if (last == 0 || shear >= front.shear()) {
            return;
        }
        points.set(last, new Point(front.drift(), shear));
        Point before = points.get(last - 1);
        if (before.drift() < front.drift() * (1 - 2 * SAME_DRIFT)) {
            points.add(last, before.towards(front, front.drift() * (1 - SAME_DRIFT)));
        }
    }
}
