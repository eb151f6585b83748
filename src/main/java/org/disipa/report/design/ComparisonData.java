package org.disipa.report.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.disipa.design.Calculation;
import org.disipa.design.Design;
import org.disipa.design.alternatives.Comparison;
import org.disipa.design.alternatives.Measure;
import org.disipa.design.alternatives.SizedScheme;
import org.disipa.design.analysis.AssessedLayout;
import org.disipa.report.DataTable;
import org.disipa.report.Json;
import org.disipa.report.building.DeviceSheet;
import org.disipa.report.building.PlaceRows;
import org.disipa.rules.Check;
import org.disipa.structure.Retrofit;
import org.disipa.text.Words;

/** This class gives the comparison of schemes to other programs, in the results and as a table. */
record ComparisonData(Calculation calculation) {
    void fill(Json json, Words words) {
        calculation
                .comparison()
                .ifPresent(comparison -> json.put(
                        "alternatives",
                        new Json()
                                .put("reported", comparison.reported().name())
                                .put("reason", comparison.reason().key())
                                .put("cheapest", comparison.cheapest().map(SizedScheme::name))
                                .put("currency", comparison.currency())
                                .put("bare", byDirection(new Json(), this::bare))
                                .put(
                                        "schemes",
                                        comparison.schemes().stream()
                                                .map(scheme -> scheme(scheme, words))
                                                .toList())));
    }

    /** Each direction has a row for the bare building, whose scheme is blank, and one for each scheme. */
    DataTable table() {
        List<List<Object>> rows = new ArrayList<>();
        calculation
                .comparison()
                .ifPresent(
                        comparison -> IntStream.range(0, calculation.designs().size())
                                .forEach(i -> rows.addAll(rows(comparison, i))));
        return DataTable.of(
                "alternatives",
                "scheme,direction,reported,devices,device_cost,fixed_cost,building_cost,governing,utilisation,verdict,"
                        + Arrays.stream(Measure.values())
                                .map(measure -> measure.key() + unit(measure))
                                .collect(Collectors.joining(",")),
                rows);
    }

    private static String unit(Measure measure) {
        return switch (measure) {
            case SERVICE_DRIFT, ULTIMATE_DRIFT, RESIDUAL_DRIFT -> "";
            case SERVICE_FLOOR_ACCELERATION, ULTIMATE_FLOOR_ACCELERATION -> "_g";
            case SERVICE_RATE, ULTIMATE_RATE -> "_per_year";
            case COLUMN_FORCE, FOUNDATION_SHEAR -> "_N";
        };
    }

    private List<List<Object>> rows(Comparison comparison, int direction) {
        Design design = calculation.designs().get(direction);
        String name = design.problem().direction();
        Optional<Object> none = Optional.empty();
        List<List<Object>> rows = new ArrayList<>();
        rows.add(row(List.of(none, name, none, 0, none, none, none, none, none, none), each -> each.bare(design)));
        for (SizedScheme scheme : comparison.schemes()) {
            AssessedLayout layout = scheme.directions().get(direction);
            Optional<Check> governing = layout.assessment().governing();
            rows.add(row(
                    List.of(
                            scheme.name(),
                            name,
                            String.valueOf(comparison.isReported(scheme)),
                            layout.assessment().retrofit().total(),
                            scheme.deviceCost(direction),
                            scheme.fixedCost(direction),
                            scheme.cost(),
                            governing.map(check -> check.rule().id()),
                            governing.map(Check::utilisation),
                            Json.verdict(layout.passed())),
                    each -> each.of(layout)));
        }
        return rows;
    }

    private static List<Object> row(List<Object> first, Function<Measure, Optional<Double>> value) {
        List<Object> row = new ArrayList<>(first);
        Arrays.stream(Measure.values()).map(value).forEach(row::add);
        return row;
    }

    private Function<Json, Json> bare(int direction) {
        return json -> measures(json, each -> each.bare(calculation.designs().get(direction)));
    }

    private Json scheme(SizedScheme scheme, Words words) {
        return byDirection(
                new Json()
                        .put("name", scheme.name())
                        .put("verdict", Json.verdict(scheme.passed()))
                        .put("total", scheme.total())
                        .put("cost", scheme.cost()),
                i -> json -> part(
                        json.put("device_cost", scheme.deviceCost(i)).put("fixed_cost", scheme.fixedCost(i)),
                        scheme.directions().get(i),
                        words));
    }

    private static Json part(Json json, AssessedLayout layout, Words words) {
        Retrofit retrofit = layout.assessment().retrofit();
        Optional<Check> governing = layout.assessment().governing();
        new PlaceRows(retrofit)
                .put(json, "layout", "lines", retrofit.placement())
                .put("total", retrofit.total())
                .put(
                        "devices",
                        retrofit.kinds().stream().map(DeviceSheet::describe).toList())
                .put("verdict", Json.verdict(layout.passed()))
                .put("governing", governing.map(check -> check.rule().id()))
                .put("utilisation", governing.map(Check::utilisation))
                .put(governing.flatMap(Check::place));
        layout.choice()
                .ifPresent(choice -> json.put(
                        "item",
                        choice.catalogue()
                                        .items()
                                        .indexOf(choice.options().get(0).item())
                                + 1));
        layout.sizing().obstacle().ifPresent(obstacle -> json.put("obstacle", DesignJson.obstacle(obstacle, words)));
        return measures(json, each -> each.of(layout));
    }

    private static Json measures(Json json, Function<Measure, Optional<Double>> value) {
        Arrays.stream(Measure.values()).forEach(measure -> json.put(measure.key(), value.apply(measure)));
        return json;
    }

    /** As at the top of the results, one direction stands in its section itself, and named ones go under {@code directions}. */
    private Json byDirection(Json json, IntFunction<Function<Json, Json>> part) {
        List<String> names = calculation.designs().stream()
                .map(design -> design.problem().direction())
                .toList();
        return names.get(0).isEmpty()
                ? part.apply(0).apply(json)
                : json.put(
                        "directions",
                        IntStream.range(0, names.size())
                                .mapToObj(i -> part.apply(i).apply(new Json().put("name", names.get(i))))
                                .toList());
    }
}
