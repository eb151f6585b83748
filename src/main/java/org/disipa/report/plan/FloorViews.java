package org.disipa.report.plan;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.design.analysis.FloorCentres;
import org.disipa.report.DataTable;
import org.disipa.report.Json;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.report.document.View;
import org.disipa.structure.Plan;
import org.disipa.structure.Retrofit;
import org.disipa.units.Dimension;
import org.disipa.units.Series;

/** These views show each storey of a plan from above, with its centres of mass and of rigidity. */
@Internal
public record FloorViews(Retrofit retrofit, List<FloorCentres> centres) {
    public static FloorViews of(Retrofit retrofit) {
        return new FloorViews(retrofit, retrofit.building().plan().isPresent() ? FloorCentres.of(retrofit) : List.of());
    }

    public List<View> figures(Page page) {
        return FloorGroups.of(retrofit).stream()
                .map(storeys -> new FloorSketch(page, retrofit, storeys, centres).figure())
                .toList();
    }

    public Table table(Page page) {
        Table table = page.table("plan.centres", page.unit(Dimension.LENGTH)).numbers("column.storey");
        Stream.of(
                        "column.centre.mass",
                        "column.centre.before",
                        "column.centre.after",
                        "column.eccentricity.before",
                        "column.eccentricity.after")
                .forEach(table::numbers);
        Plan plan = retrofit.building().plan().orElseThrow();
        // Every length is rounded to the same decimal place, which gives the longer side four figures.
        int decimals = Math.max(
                0, 3 - (int) Math.floor(StrictMath.log10(page.in(Math.max(plan.x(), plan.y()), Dimension.LENGTH))));
        Function<Double, String> length = value -> BigDecimal.valueOf(page.in(value, Dimension.LENGTH))
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .toPlainString();
        return table.storeys(centres.size(), i -> {
            FloorCentres own = centres.get(i);
            return Stream.of(
                            own.mass(),
                            own.before(),
                            own.after(),
                            own.mass().from(own.before()),
                            own.mass().from(own.after()))
                    .<Object>map(point -> "(" + length.apply(point.x()) + ", " + length.apply(point.y()) + ")")
                    .toList();
        });
    }

    public List<Json> json() {
        Function<FloorCentres.Point, Series> pair = point -> Series.of(point.x(), point.y());
        return centres.stream()
                .map(each -> new Json()
                        .put("centre_of_mass", pair.apply(each.mass()))
                        .put("centre_of_rigidity", pair.apply(each.after()))
                        .put("bare_centre_of_rigidity", pair.apply(each.before())))
                .toList();
    }

    public DataTable data() {
        return DataTable.of(
                "plan-centres",
                "storey,mass_x_m,mass_y_m,rigidity_x_before_m,rigidity_y_before_m,rigidity_x_after_m,rigidity_y_after_m",
                centres.size(),
                i -> {
                    FloorCentres own = centres.get(i);
                    return List.of(
                            i + 1,
                            own.mass().x(),
                            own.mass().y(),
                            own.before().x(),
                            own.before().y(),
                            own.after().x(),
                            own.after().y());
                });
    }
}
