package org.disipa.report.plan;

import java.util.List;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.report.DataTable;
import org.disipa.report.Json;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.report.document.View;
import org.disipa.structure.Axis;
import org.disipa.structure.PlanMode;
import org.disipa.structure.PlanModes;
import org.disipa.structure.Retrofit;
import org.disipa.text.Message;

/** These views show a plan's modes before and after the retrofit, with the centres of mass where the project states them. */
@Internal
public record ModeViews(List<PlanMode> before, List<PlanMode> after) {
    /** A plane model has no such modes. */
    public static ModeViews of(Retrofit retrofit) {
        return retrofit.building().plan().isPresent()
                ? new ModeViews(PlanModes.of(retrofit.bare()), PlanModes.of(retrofit))
                : new ModeViews(List.of(), List.of());
    }

    public List<View> figures(Page page) {
        return List.of(
                page.figure(new ModeSketch(page, before), "figure.plan-modes.before"),
                page.figure(new ModeSketch(page, after), "figure.plan-modes.after"));
    }

    public Table table(Page page) {
        Table table = page.table("plan.modes").numbers("column.mode");
        for (String when : List.of("column.before", "column.after")) {
            Stream.of("column.modal.period", "column.modal.x", "column.modal.y", "column.modal.twist")
                    .forEach(key -> table.numbers(key, Message.of(when)));
        }
        for (int k = 0; k < Math.max(PlanModes.significant(before), PlanModes.significant(after)); k++) {
            table.row(Stream.concat(
                            Stream.of(k + 1),
                            Stream.of(before.get(k), after.get(k))
                                    .flatMap(mode -> Stream.concat(
                                            Stream.of(mode.period()),
                                            shares(mode).map(Page::percent))))
                    .toArray());
        }
        return table;
    }

    public Json fill(Json json) {
        return json.put("modes", json(after)).put("bare_modes", json(before));
    }

    public DataTable data() {
        return DataTable.of(
                "plan-modes",
                "mode,period_before_s,mass_x_before,mass_y_before,twist_before,period_after_s,mass_x_after,mass_y_after,twist_after",
                after.size(),
                k -> Stream.<Object>concat(
                                Stream.of(k + 1),
                                Stream.of(before.get(k), after.get(k))
                                        .flatMap(mode -> Stream.concat(Stream.of(mode.period()), shares(mode))))
                        .toList());
    }

    private static List<Json> json(List<PlanMode> modes) {
        return modes.stream()
                .map(mode -> new Json()
                        .put("period", mode.period())
                        .put("mass_x", mode.massShare(Axis.X))
                        .put("mass_y", mode.massShare(Axis.Y))
                        .put("twist", mode.twistShare()))
                .toList();
    }

    private static Stream<Double> shares(PlanMode mode) {
        return Stream.of(mode.massShare(Axis.X), mode.massShare(Axis.Y), mode.twistShare());
    }
}
