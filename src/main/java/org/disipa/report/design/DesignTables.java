package org.disipa.report.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.design.Analysis;
import org.disipa.design.Calculation;
import org.disipa.design.Design;
import org.disipa.design.LimitState;
import org.disipa.design.Schedule;
import org.disipa.design.Trial;
import org.disipa.design.analysis.Corners;
import org.disipa.report.DataTable;
import org.disipa.report.Json;
import org.disipa.report.building.MemberViews;
import org.disipa.report.plan.CornerViews;
import org.disipa.report.plan.FloorViews;
import org.disipa.report.plan.ModeViews;
import org.disipa.rules.Check;
import org.disipa.rules.Rule;
import org.disipa.structure.Axis;
import org.disipa.structure.Plan;
import org.disipa.structure.Pushover;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Storey;
import org.disipa.units.Curve;
import org.disipa.units.Interval;
import org.disipa.units.Place;
import org.disipa.units.Series;
import org.disipa.units.UnitSystem;

/**
 * This class makes the CSV tables of {@code design} and {@code check}. The set is always the same, so no table is left
 * over from an earlier run.
 */
@Internal
public record DesignTables(Design design, String language) {
    /** Each table has the rows of every direction, whose name follows its own columns. */
    public static List<DataTable> of(Calculation calculation, String language) {
        Map<String, DataTable> tables = new LinkedHashMap<>();
        for (Design design : calculation.designs()) {
            new DesignTables(design, language)
                    .all()
                    .forEach(table -> tables.merge(table.name(), table, DataTable::followedBy));
        }
        return Stream.concat(tables.values().stream(), Stream.of(new ComparisonData(calculation).table()))
                .toList();
    }

    private List<DataTable> all() {
        Retrofit retrofit = design.assessment().retrofit();
        CornerViews corners = new CornerViews(design);
        return List.of(
                checks(),
                schedule(),
                new DamperSchedule(design.assessment().retrofit(), design.schedule()).data(),
                byDirection(this::storeys),
                byDirection(this::iterations),
                byDirection(DesignTables::pushover),
                byDirection(DesignTables::spectra),
                byDirection(DesignTables::hazards),
                MemberViews.data(
                                "members",
                                MemberViews.of(retrofit, design.assessment().members()))
                        .with("direction", design.problem().direction())
                        .endingWith("line"),
                FloorViews.of(retrofit).data(),
                ModeViews.of(retrofit).data(),
                corners.corners(),
                corners.drifts(),
                new StrengtheningViews(design.strengthening())
                        .data()
                        .with("direction", design.problem().direction()),
                new FoundationViews(design.foundations())
                        .data()
                        .with("direction", design.problem().direction()));
    }

    private DataTable byDirection(Function<Design.Direction, DataTable> table) {
        return design.directions().stream()
                .map(each ->
                        table.apply(each).with("direction", name(each.analysis().axis())))
                .reduce(DataTable::followedBy)
                .orElseThrow();
    }

    /** Names a direction of a plan by its axis, and a plane model as the project does. */
    private String name(Optional<Axis> axis) {
        return (design.problem().direction()
                        + axis.map(each -> " " + each.key()).orElse(""))
                .strip();
    }

    private DataTable schedule() {
        Retrofit retrofit = design.assessment().retrofit();
        Schedule schedule = design.schedule();
        return DataTable.of(
                        "schedule",
                        "storey,type,devices,stroke_m,cumulative_ductility,capacity_force_N,overturning_N_m,column_axial_N",
                        retrofit.placement().size(),
                        i -> List.of(
                                retrofit.placement().storey(i) + 1,
                                retrofit.devices()
                                        .get(i)
                                        .map(device -> device.kind().key()),
                                retrofit.count(i),
                                schedule.strokes().map(each -> each.get(i)),
                                schedule.cumulativeDuctilities().map(each -> each.get(i)),
                                schedule.capacityForces().get(i),
                                schedule.overturning().get(i),
                                schedule.columnForces().map(each -> each.get(i))))
                .withEach(
                        "direction",
                        i -> name(retrofit.building()
                                .lines()
                                .get(i / retrofit.building().size())
                                .position()
                                .map(Plan.Position::along)))
                .withEach("line", i -> retrofit.placement().places().get(i).line());
    }

    private DataTable checks() {
        List<Check> checks = design.assessment().checks();
        return DataTable.of(
                        "checks",
                        "id,title,limit_state,rate_per_year,bound,demand,limit,unit,utilisation,storey,demand_low,demand_high,verdict",
                        checks.size(),
                        i -> {
                            Check check = checks.get(i);
                            Rule rule = check.rule();
                            return List.of(
                                    rule.id(),
                                    rule.title().in(language),
                                    rule.limitState(),
                                    design.assessment().rate(check),
                                    design.assessment().behind(check).bound().key(),
                                    check.demand(),
                                    check.limit(),
                                    UnitSystem.SI.label(rule.demand().dimension()),
                                    check.utilisation(),
                                    Json.storey(check.place()),
                                    check.demandInterval().map(Interval::low),
                                    check.demandInterval().map(Interval::high),
                                    Json.verdict(check.passed()));
                        })
                .withEach("direction", i -> name(design.corners().axis(checks.get(i))))
                .withEach("line", i -> checks.get(i).place().map(Place::line))
                .withEach("corner", i -> design.corners().corner(checks.get(i)));
    }

    /** In a plan a direction's drift is the largest over its two edges and over the corners. */
    private DataTable storeys(Design.Direction direction) {
        Analysis analysis = direction.analysis();
        Retrofit retrofit = analysis.estimatedOn(design.assessment().retrofit());
        List<Optional<Series>> drifts = Arrays.stream(LimitState.values())
                .flatMap(state -> analysis.axis()
                        .map(axis -> Stream.of(
                                        design.evidence(state).bareCorners(),
                                        design.corners().demands(state))
                                .map(corners ->
                                        Corners.Demands.envelope(corners).map(all -> all.along(axis))))
                        .orElseGet(() -> Stream.of(design.evidence(state).bareDrifts(), analysis.storeyDrifts(state))))
                .toList();

        String headings =
                "storey,height_m,mass_kg,frame_stiffness_N_per_m,frame_yield_shear_N,devices,device_stiffness_N_per_m,device_yield_shear_N,"
                        + "service_drift_before,service_drift_after,ultimate_drift_before,ultimate_drift_after";
        return DataTable.of("storeys", headings, retrofit.building().size(), i -> {
            Storey storey = retrofit.building().storeys().get(i);
            List<Object> row = new ArrayList<>(List.of(
                    i + 1,
                    storey.height(),
                    storey.mass(),
                    storey.frame().stiffness(),
                    storey.frame().yieldForce(),
                    retrofit.layout().get(i),
                    retrofit.storeyDampers(i).stiffness(),
                    retrofit.storeyDampers(i).yieldForce()));
            drifts.forEach(column -> row.add(column.map(each -> each.get(i))));
            return row;
        });
    }

    private DataTable iterations(Design.Direction direction) {
        return DataTable.of(
                "iterations",
                "trial,stage,alpha,gamma,layout,total,governing,utilisation,storey,verdict",
                design.trials().size(),
                i -> {
                    Trial trial = direction.part(
                            design.trials().get(i), design.assessment().retrofit());
                    return List.of(
                            i + 1,
                            trial.stage().key(),
                            trial.alpha(),
                            trial.gamma(),
                            trial.layout().stream().map(String::valueOf).collect(Collectors.joining(" ")),
                            trial.total(),
                            trial.governing().map(Trial.Governing::id),
                            trial.governing().map(Trial.Governing::utilisation),
                            trial.governing().flatMap(each -> Json.storey(each.place())),
                            Json.verdict(trial.passed()));
                });
    }

    private static DataTable pushover(Design.Direction direction) {
        Curve curve = direction.analysis().pushover().map(Pushover::curve).orElse(new Curve(Series.of(), Series.of()));
        return DataTable.ofColumns("pushover", "roof_m,base_shear_N", curve.x(), curve.y());
    }

    private static DataTable spectra(Design.Direction direction) {
        return DataTable.stacked(
                "uafr-spectra",
                "limit_state,period_s,ordinate_g",
                Arrays.stream(LimitState.values())
                        .flatMap(state -> direction.evidence(state).spectrum().stream()
                                .map(curve -> Map.entry(state.key(), curve))));
    }

    private static DataTable hazards(Design.Direction direction) {
        return DataTable.stacked(
                "demand-hazard",
                "quantity,value,rate_per_year",
                direction.analysis().demands().entrySet().stream()
                        .map(each -> Map.entry(
                                each.getKey().variable().name(), each.getValue().hazard())));
    }
}
