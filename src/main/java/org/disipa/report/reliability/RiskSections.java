package org.disipa.report.reliability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.disipa.demand.FailureRate;
import org.disipa.design.LimitState;
import org.disipa.reliability.Assumptions;
import org.disipa.reliability.Fragility;
import org.disipa.reliability.LifeSimulation;
import org.disipa.reliability.Reliability;
import org.disipa.reliability.ReliabilityStudy;
import org.disipa.report.building.PlaceRows;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.report.document.View;
import org.disipa.report.figure.Chart;
import org.disipa.structure.Retrofit;
import org.disipa.text.Figures;
import org.disipa.text.Message;
import org.disipa.units.Curve;
import org.disipa.units.Dimension;
import org.disipa.units.Series;
import org.disipa.vibration.Compared;
import org.disipa.vibration.FragilityCurves;
import org.disipa.vibration.Overlay;

/** The sections on one direction's achieved rates, its life-time Monte Carlo run and its fragility. */
record RiskSections(
        Page page, ReliabilityStudy.Request request, ReliabilityStudy.Direction direction, Overlay overlay) {
    Stream<View> all() {
        return Stream.of(rates(), life(), fragility());
    }

    private Message title(String key) {
        return Message.of(key).under(direction.subject().name());
    }

    private View rates() {
        RateViews rates = new RateViews(page, request.assumptions().years());
        List<RateViews.Pair> pairs = Arrays.stream(LimitState.values())
                .map(state -> {
                    Reliability.Exceedance after = new BuildingCase(false, direction.retrofitted()).at(state);
                    return new RateViews.Pair(
                            state,
                            after.limit().rate(),
                            after.limit().drift(),
                            direction
                                    .bare()
                                    .map(bare -> new BuildingCase(true, bare)
                                            .at(state)
                                            .rate()),
                            after.rate(),
                            after.bound());
                })
                .toList();
        Retrofit retrofit = direction.subject().retrofit();
        return page.part(
                title("section.achieved"),
                List.of(
                        Message.of(
                                "reliability.subject",
                                new PlaceRows(retrofit).words(retrofit.placement()),
                                request.service().damping(),
                                request.ultimate().damping(),
                                Message.of(retrofit.building().pDelta() ? "basis.p-delta.on" : "basis.p-delta.off")),
                        retrofit.building().plan().isPresent()
                                ? Message.of("reliability.plan", Message.of("achieved.method"))
                                : Message.of("achieved.method")),
                pairs.stream().map(rates::chart).toList(),
                List.of(rates.table(pairs)));
    }

    private View life() {
        Assumptions stated = request.assumptions();
        Table table = page.table("life.table", stated.years())
                .words("column.case")
                .numbers("column.from-rate")
                .numbers("column.by-drift")
                .numbers("column.interval")
                .numbers("column.by-ductility")
                .numbers("column.interval")
                .numbers("column.beta");
        for (BuildingCase each : BuildingCase.of(direction)) {
            LifeSimulation life = each.found().life();
            table.row(
                    each.name(),
                    Figures.of(each.found().ultimate().rate().lifeProbability(stated.years()), 3),
                    Figures.of(life.drift().value(), 3),
                    page.interval(Optional.of(life.drift().interval()), Dimension.NONE),
                    Figures.of(life.ductility().value(), 3),
                    page.interval(Optional.of(life.ductility().interval()), Dimension.NONE),
                    Figures.of(FailureRate.index(life.ductility().value()), 3));
        }
        LifeSimulation life = direction.retrofitted().life();
        return page.part(
                title("section.life"),
                List.of(
                        Message.of("life.method", life.structures(), life.lives()),
                        Message.of(
                                "life.scatter",
                                stated.stiffness().mean(),
                                stated.stiffness().variation(),
                                stated.strength().mean(),
                                stated.strength().variation(),
                                stated.ductility().isPresent()
                                        ? stated.ductility().getAsDouble()
                                        : Message.of("life.usual-ductility"),
                                stated.ductilityVariation())),
                List.of(),
                List.of(table));
    }

    private View fragility() {
        List<BuildingCase> cases = BuildingCase.of(direction);
        List<View> figures = new ArrayList<>();
        Table fits = page.table("fragility.table")
                .numbers("column.drift")
                .words("column.measure")
                .words("column.case")
                .numbers("column.median")
                .numbers("column.interval")
                .numbers("column.dispersion")
                .numbers("column.interval");
        for (int k = 0; k < direction.retrofitted().fragilities().size(); k++) {
            Fragility shown = direction.retrofitted().fragilities().get(k);
            String measure = shown.measure().key();
            Chart chart = page.chart(
                    Chart.Axis.linear("axis.measure." + measure), Chart.Axis.probability("axis.probability"));
            for (BuildingCase each : cases) {
                Fragility curve = each.found().fragilities().get(k);
                draw(chart, curve, each);
                drawLinearised(chart, curve, each);
                fits.row(
                        curve.drift(),
                        Message.of("axis.measure." + measure),
                        each.name(),
                        curve.fit()
                                .<Object>map(fit -> Figures.of(fit.curve().median(), 3))
                                .orElse(Message.of("fragility.no-fit")),
                        page.interval(curve.fit().map(Fragility.Fit::median), Dimension.NONE),
                        curve.fit()
                                .map(fit -> Figures.of(fit.curve().dispersion(), 3))
                                .orElse(Page.DASH),
                        page.interval(curve.fit().map(Fragility.Fit::dispersion), Dimension.NONE));
            }
            figures.add(page.figure(chart, "figure.fragility", shown.drift(), shown.motions()));
        }
        return page.part(
                title("section.fragility"),
                overlay.buildings().isEmpty()
                        ? List.of(Message.of("fragility.method"))
                        : List.of(Message.of("fragility.method"), Message.of("fragility.linearised")),
                figures,
                List.of(fits, spectral(cases)));
    }

    private static void draw(Chart chart, Fragility fragility, BuildingCase each) {
        Series span = Series.geometric(
                0.8 * fragility.intensities().get(0),
                1.1 * fragility.intensities().last(),
                80);
        fragility
                .fit()
                .ifPresent(fit -> chart.line(
                        new Curve(span, span.map(fit.curve()::probabilityUpTo)), each.pen(), "word.text", each.name()));
        chart.dots(new Curve(fragility.intensities(), fragility.shares()), each.pen());
    }

    private void drawLinearised(Chart chart, Fragility sampled, BuildingCase each) {
        for (FragilityCurves curves : overlay.at(each.building(direction)).curves()) {
            if (curves.drift().equals(OptionalDouble.of(sampled.drift()))) {
                Series intensities = sampled.measure() == Fragility.Measure.SA
                        ? curves.ladder().spectralAccelerations()
                        : curves.ladder().ariasIntensities();
                chart.line(
                        new Curve(intensities, Series.of(curves.firstPassage(), Compared::linearised)),
                        each.bare() ? Chart.Pen.LONG_DASHED : Chart.Pen.DOTTED,
                        "legend.linearised-case",
                        each.name());
            }
        }
    }

    private Table spectral(List<BuildingCase> cases) {
        Table table = page.table("fragility.spectral")
                .numbers("column.drift")
                .words("column.case")
                .quantities("column.roof", Dimension.LENGTH)
                .quantities("column.spectral-displacement", Dimension.LENGTH)
                .numbers("column.spectral-acceleration");
        cases.forEach(each -> each.found()
                .limitStates()
                .forEach(point -> table.row(
                        point.drift(),
                        each.name(),
                        page.quantity(page.in(point.roof(), Dimension.LENGTH), Dimension.NONE),
                        page.quantity(page.in(point.displacement(), Dimension.LENGTH), Dimension.NONE),
                        page.quantity(point.acceleration(), Dimension.NONE))));
        return table;
    }
}
