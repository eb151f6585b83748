package org.disipa.report.design;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.disipa.design.Analysis;
import org.disipa.design.Criteria;
import org.disipa.design.Design;
import org.disipa.design.LimitState;
import org.disipa.design.Named;
import org.disipa.report.document.Page;
import org.disipa.report.document.View;
import org.disipa.report.figure.Chart;
import org.disipa.rules.Entry;
import org.disipa.units.Curve;
import org.disipa.units.Dimension;
import org.disipa.units.Series;

/** These charts show the curves behind one direction's estimates at one limit state. */
record EstimateCharts(Page page, Design design, Design.Direction direction, LimitState state) {
    /** Each kind of chart keeps its place in the list, and is empty where its analysis was not run. */
    List<Optional<View>> all() {
        return Stream.of(spectrum(), strengthHazard(), pushover(), correction())
                .map(figure -> figure.map(view -> view.under("caption", direction.name())))
                .toList();
    }

    private Analysis analysis() {
        return direction.analysis();
    }

    private Criteria.Target target() {
        return design.problem().criteria().target(state);
    }

    private double value(Named name) {
        return analysis().sheet().value(name.variable());
    }

    private String ordinateAxis() {
        return state == LimitState.SERVICE ? "axis.ce" : "axis.cy";
    }

    private Optional<View> spectrum() {
        return direction
                .evidence(state)
                .spectrum()
                .map(curve -> page.figure(
                        page.chart(Chart.Axis.linear("axis.period"), Chart.Axis.linear(ordinateAxis()))
                                .band(curve.x(), direction.evidence(state).band(), Chart.Pen.SOLID)
                                .line(curve, Chart.Pen.SOLID, "legend.uafr")
                                .line(uniformHazard(curve.x()), Chart.Pen.DASHED, "legend.uniform-hazard")
                                .point(value(state.period()), value(state.ordinate()), "legend.design-point"),
                        "figure.spectrum." + state.key(),
                        target().rate(),
                        target().damping()));
    }

    private Curve uniformHazard(Series periods) {
        return new Curve(periods, design.problem().site().orElseThrow().hazard().uniform(periods, target().rate()));
    }

    private Optional<View> strengthHazard() {
        return analysis()
                .demand(state.ordinate())
                .map(demand -> page.figure(
                        page.chart(Chart.Axis.log(ordinateAxis()), Chart.Axis.log("axis.rate"))
                                .line(demand.hazard(), Chart.Pen.SOLID, "legend.oscillator")
                                .point(demand.value(), target().rate(), "legend.design-point"),
                        "figure.strength-hazard",
                        value(state.period())));
    }

    private Optional<View> pushover() {
        return analysis()
                .pushover()
                .filter(each -> state == LimitState.ULTIMATE)
                .map(pushover -> {
                    Chart chart = page.chart(
                            Chart.Axis.linear("axis.roof", page.unit(Dimension.LENGTH)),
                            Chart.Axis.linear("axis.base-shear", page.unit(Dimension.FORCE)));
                    Curve bilinear = page.in(pushover.bilinear(), Dimension.LENGTH, Dimension.FORCE);
                    chart.line(
                            page.in(pushover.curve(), Dimension.LENGTH, Dimension.FORCE),
                            Chart.Pen.SOLID,
                            "legend.pushover");
                    if (!pushover.collapsed()) {
                        chart.line(bilinear, Chart.Pen.DASHED, "legend.bilinear")
                                .point(bilinear.x().get(1), bilinear.y().get(1), "legend.yield");
                    }
                    return page.figure(
                            chart,
                            "figure.pushover",
                            pushover.criticalStorey() + 1,
                            page.quantity(pushover.curve().x().last(), Dimension.LENGTH),
                            page.quantity(pushover.curve().y().last(), Dimension.FORCE),
                            page.quantity(pushover.area(), Dimension.MOMENT));
                });
    }

    private Optional<View> correction() {
        return analysis()
                .demand(state.roof())
                .filter(direct -> direct.hazard().x().size() > 0)
                .map(direct -> {
                    Curve building = page.in(direct.hazard(), Dimension.LENGTH, Dimension.NONE);
                    Chart chart = page.chart(
                                    Chart.Axis.log("axis.roof", page.unit(Dimension.LENGTH)),
                                    Chart.Axis.log("axis.rate"))
                            .line(building, Chart.Pen.SOLID, "legend.building");
                    direction
                            .evidence(state)
                            .oscillatorRoof()
                            .ifPresent(curve -> chart.line(
                                    page.in(curve, Dimension.LENGTH, Dimension.NONE),
                                    Chart.Pen.DASHED,
                                    "legend.oscillator"));
                    chart.line(
                            new Curve(building.x(), building.x().map(any -> target().rate())),
                            Chart.Pen.LIMIT,
                            "legend.target-rate");
                    boolean given = analysis()
                            .defined(state.key() + ".fc")
                            .filter(entry -> entry.origin() == Entry.Origin.GIVEN)
                            .isPresent();
                    return page.figure(chart, given ? "figure.correction.given" : "figure.correction." + state.key());
                });
    }
}
