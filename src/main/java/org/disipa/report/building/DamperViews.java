package org.disipa.report.building;

import org.disipa.report.document.Page;
import org.disipa.report.document.View;
import org.disipa.report.figure.Chart;
import org.disipa.structure.ViscousDamper;
import org.disipa.text.Message;
import org.disipa.units.Curve;
import org.disipa.units.Dimension;
import org.disipa.units.Series;

/** The words and the chart of one kind of viscous damper. */
record DamperViews(Page page, ViscousDamper damper) {
    private static final int POINTS = 60;

    /** The chart runs to this many times the stated velocity. */
    private static final double REACH = 1.5;

    Message law() {
        return Message.of(
                "devices.dashpot",
                page.quantity(damper.force(), Dimension.FORCE),
                page.quantity(damper.velocity(), Dimension.VELOCITY),
                damper.exponent(),
                Double.isFinite(damper.stiffness())
                        ? page.quantity(damper.stiffness(), Dimension.STIFFNESS)
                        : Message.of("word.rigid"),
                Math.toDegrees(damper.angle()));
    }

    /** The points crowd towards the origin, where a low exponent makes the curve steep. */
    View chart() {
        Series shares = Series.generate(POINTS + 1, i -> StrictMath.pow((double) i / POINTS, 3))
                .times(REACH);
        double allowed = damper.axialForce().allowed();
        Curve limit = new Curve(Series.of(0, REACH * damper.velocity()), Series.of(allowed, allowed));
        Curve curve = new Curve(
                shares.times(damper.velocity()),
                shares.map(share -> damper.force() * StrictMath.pow(share, damper.exponent())));
        return page.figure(
                page.chart(
                                Chart.Axis.linear("axis.velocity", page.unit(Dimension.VELOCITY)),
                                Chart.Axis.linear("axis.force", page.unit(Dimension.FORCE)))
                        .line(page.in(curve, Dimension.VELOCITY, Dimension.FORCE), Chart.Pen.SOLID)
                        .line(
                                page.in(limit, Dimension.VELOCITY, Dimension.FORCE),
                                Chart.Pen.LIMIT,
                                "legend.allowed-force")
                        .point(
                                page.in(damper.velocity(), Dimension.VELOCITY),
                                page.in(damper.force(), Dimension.FORCE),
                                "legend.stated-point"),
                "figure.dashpot");
    }
}
