package org.disipa.report.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.design.Analysis;
import org.disipa.design.Criteria;
import org.disipa.design.Design;
import org.disipa.design.LimitState;
import org.disipa.design.Named;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.report.document.View;
import org.disipa.report.figure.Chart;
import org.disipa.report.figure.Profiles;
import org.disipa.report.plan.CornerViews;
import org.disipa.rules.Entry;
import org.disipa.rules.Variable;
import org.disipa.structure.Building;
import org.disipa.structure.Mode;
import org.disipa.structure.Modes;
import org.disipa.structure.Retrofit;
import org.disipa.text.Message;
import org.disipa.units.Dimension;
import org.disipa.units.Series;

/** This section shows one limit state's values, and the curves and profiles behind them. A plan's directions stand side by side. */
record StateSection(Page page, Design design, LimitState state) {
    /** These values describe the equivalent oscillator, which viscous dampers do not have. */
    private static final Set<Named> OF_OSCILLATOR = Set.of(
            Named.SERVICE_PARTICIPATION,
            Named.SERVICE_SHAPE_FACTOR,
            Named.ULTIMATE_DUCTILITY_LIMIT,
            Named.ULTIMATE_MASS,
            Named.ULTIMATE_STIFFNESS,
            Named.ULTIMATE_PERIOD,
            Named.ULTIMATE_PARTICIPATION,
            Named.ULTIMATE_SHAPE_FACTOR,
            Named.ULTIMATE_YIELD_DISPLACEMENT);

    View view() {
        List<Variable> variables = design.directions().stream()
                .flatMap(direction -> direction.analysis().sheet().entries().stream())
                .filter(entry -> state.owns(entry.variable())
                        && !entry.variable().perStorey()
                        && entry.amount().applies())
                .map(Entry::variable)
                .distinct()
                .filter(variable -> Named.of(variable).filter(this::isIdle).isEmpty())
                .sorted(Comparator.comparingInt(variable ->
                        Named.of(variable).map(List.of(Named.values())::indexOf).orElse(Integer.MAX_VALUE)))
                .toList();
        List<Variable> shared = variables.stream().filter(this::isShared).toList();
        Table common = new ValueViews(page, analysis())
                .fill(
                        page.table(design.hasPlan() ? "state.shared" : "state.values", state.title()),
                        shared.stream().map(analysis().sheet()::get).toList(),
                        OptionalInt.empty());
        Optional<Table> byDirection = design.across()
                .filter(any -> shared.size() < variables.size())
                .map(across -> new ValueViews(page, analysis())
                        .beside(
                                page.table("state.by-direction", state.title()),
                                variables.stream()
                                        .filter(each -> !shared.contains(each))
                                        .toList(),
                                across.analysis()));
        return page.view()
                .with("method", method())
                .with("nominal", design.assessment().hasBounds())
                .with(
                        "comparison",
                        Stream.concat(byDirection.map(any -> common).stream(), comparison().stream())
                                .toList())
                .with("table", byDirection.orElse(common))
                .figures(figures())
                .with("storeys", storeys());
    }

    private boolean isViscous() {
        return design.assessment().retrofit().offersViscous();
    }

    private boolean isIdle(Named name) {
        return isViscous()
                && (OF_OSCILLATOR.contains(name)
                        || (name == Named.ULTIMATE_DEVICE_DUCTILITY
                                && design.assessment()
                                        .retrofit()
                                        .hysteretic()
                                        .findAny()
                                        .isEmpty()));
    }

    private Message method() {
        if (isViscous()) {
            return Message.of(
                    "method.direct", new CornerViews(design).shown().stream().toList());
        }
        Message method = Message.of("method." + state.key());
        return design.hasPlan()
                ? Message.of(
                        "plan.estimates",
                        method,
                        new CornerViews(design).shown().stream().toList())
                : method;
    }

    private boolean isShared(Variable variable) {
        return design.directions().stream()
                        .map(direction -> direction.analysis().sheet().find(variable))
                        .distinct()
                        .count()
                == 1;
    }

    /** A plan's drifts have a section of their own. */
    private List<View> figures() {
        List<List<Optional<View>>> charts = design.directions().stream()
                .map(direction -> new EstimateCharts(page, design, direction, state).all())
                .toList();
        return Stream.concat(
                        IntStream.range(0, isViscous() ? 0 : charts.get(0).size())
                                .boxed()
                                .flatMap(kind -> charts.stream().flatMap(own -> own.get(kind).stream())),
                        design.hasPlan() ? Stream.empty() : drifts().stream())
                .toList();
    }

    private Analysis analysis() {
        return design.assessment().analysis();
    }

    private Criteria.Target target() {
        return design.problem().criteria().target(state);
    }

    private Optional<View> drifts() {
        return analysis()
                .storeyDrifts(state)
                .filter(after -> Double.isFinite(after.min()))
                .map(after -> {
                    Chart chart = page.chart(Chart.Axis.linear("axis.drift"), Chart.Axis.storeys("axis.floor"));
                    design.evidence(state)
                            .bareDrifts()
                            .ifPresent(before ->
                                    chart.line(Profiles.ofStoreys(before), Chart.Pen.DASHED, "legend.before"));
                    chart.line(Profiles.ofStoreys(after), Chart.Pen.SOLID, "legend.after")
                            .line(Profiles.limit(target().drift(), after.size()), Chart.Pen.LIMIT, "legend.limit");
                    return page.figure(chart, "figure.drifts", target().rate());
                });
    }

    private Optional<Table> comparison() {
        return design.evidence(state).bare().map(bare -> {
            Table table = page.table(
                            design.corners().areSeveral() ? "state.comparison.corners" : "state.comparison",
                            target().rate())
                    .wide("column.demand")
                    .numbers("legend.before")
                    .numbers("legend.after");
            BiConsumer<Named, Double> row = (name, before) -> design.corners()
                    .largest(name)
                    .ifPresent(after -> table.row(
                            Message.of("value." + name.variable().name()),
                            page.quantity(before, Dimension.NONE),
                            page.quantity(after, Dimension.NONE)));
            row.accept(state.drift(), bare.drift());
            bare.residualDrift().ifPresent(value -> row.accept(Named.ULTIMATE_RESIDUAL_DRIFT, value));
            bare.floorAcceleration()
                    .ifPresent(value -> row.accept(
                            state == LimitState.SERVICE
                                    ? Named.SERVICE_FLOOR_ACCELERATION
                                    : Named.ULTIMATE_FLOOR_ACCELERATION,
                            value));
            return table;
        });
    }

    /** Tabulates the shape from which the equivalent oscillator was made, beside each storey's direct demand in a plane model. */
    private Optional<Table> storeys() {
        Retrofit retrofit = design.assessment().retrofit();
        Building building = retrofit.building();
        Table table = page.table(isViscous() ? "state.drifts" : "state.storeys", state.title())
                .numbers("column.storey");
        List<Series> columns = new ArrayList<>();
        for (Design.Direction direction : isViscous() ? List.<Design.Direction>of() : design.directions()) {
            BiConsumer<Series, Series> add = (shape, net) -> {
                table.along(direction.name(), Message.of("column.shape." + state.key()))
                        .along(direction.name(), Message.of("column.slope." + state.key()));
                columns.addAll(List.of(shape, building.drifts(net).times(building.height())));
            };
            if (state == LimitState.SERVICE) {
                Mode first =
                        Modes.of(direction.analysis().estimatedOn(retrofit)).get(0);
                add.accept(first.shape(), first.netShape());
            } else {
                direction.analysis().pushover().ifPresent(push -> add.accept(push.profile(), push.netProfile()));
            }
        }
        BiConsumer<String, Optional<Series>> add =
                (heading, drifts) -> drifts.filter(any -> !design.hasPlan()).ifPresent(column -> {
                    table.numbers(heading);
                    columns.add(column);
                });
        add.accept("column.drift-before", design.evidence(state).bareDrifts());
        add.accept("column.drift-after", analysis().storeyDrifts(state));
        table.storeys(
                building.size(),
                i -> columns.stream()
                        .<Object>map(column -> page.quantity(column.get(i), Dimension.NONE))
                        .toList());
        return Optional.of(table).filter(any -> !columns.isEmpty());
    }
}
