package org.disipa.report.plan;

import org.disipa.structure.Plan;

/** Where a plan's rectangle lies on a drawing, whose y runs downwards. The scale is in points for each metre. */
record Placement(Plan plan, double left, double top, double scale) {
    /** Makes the rectangle as large as fits a box, from the box's top left corner. */
    static Placement within(Plan plan, double left, double top, double width, double height) {
        return new Placement(plan, left, top, Math.min(width / plan.x(), height / plan.y()));
    }

    double x(double metres) {
        return left + scale * metres;
    }

    double y(double metres) {
        return top + scale * (plan.y() - metres);
    }

    double right() {
        return x(plan.x());
    }

    double bottom() {
        return y(0);
    }
}
