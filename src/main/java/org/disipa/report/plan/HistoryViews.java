package org.disipa.report.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.design.PlanCase;
import org.disipa.design.Response;
import org.disipa.report.DataTable;
import org.disipa.report.Json;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.report.document.View;
import org.disipa.report.figure.Chart;
import org.disipa.report.figure.Drawing;
import org.disipa.structure.Axis;
import org.disipa.structure.RigidFloors;
import org.disipa.text.Message;
import org.disipa.units.Curve;
import org.disipa.units.Dimension;

/** These views show one history of a building with a plan. A building that collapsed has no drifts. */
@Internal
public record HistoryViews(Response.OfBuilding response) {
    public List<View> figures(Page page) {
        List<View> figures = new ArrayList<>();
        drifts().ifPresent(drifts -> {
            for (Axis axis : Axis.values()) {
                Curve roof = page.in(roofs().get(axis.index()), Dimension.NONE, Dimension.LENGTH);
                figures.add(inTime(
                                page,
                                roof,
                                Chart.Axis.linear("axis.displacement", page.unit(Dimension.LENGTH)),
                                "figure.roof.centre")
                        .under("caption", axis.key()));
            }
            figures.add(inTime(
                    page,
                    roofs().get(RigidFloors.ROTATION),
                    Chart.Axis.linear("axis.rotation"),
                    "figure.roof.rotation"));
            figures.addAll(drifts.figures(page, Message.of("plan.subject.history")));
        });
        figures.addAll(FloorViews.of(response.retrofit()).figures(page));
        return figures;
    }

    public List<Table> tables(Page page) {
        Message subject = Message.of("plan.subject.history");
        return Stream.concat(
                        drifts().stream()
                                .flatMap(drifts ->
                                        Stream.of(drifts.largest(page, subject), drifts.edges(page, subject))),
                        Stream.of(FloorViews.of(response.retrofit()).table(page)))
                .toList();
    }

    public void fill(Json json) {
        drifts().ifPresent(views -> DriftViews.fill(json, "peak", views.building(), views.drifts()));
    }

    public DataTable roof() {
        List<Curve> roofs = roofs();
        return DataTable.ofColumns(
                "respond",
                "time_s,roof_x_m,roof_y_m,roof_rotation_rad",
                roofs.get(0).x(),
                roofs.get(0).y(),
                roofs.get(1).y(),
                roofs.get(2).y());
    }

    public DataTable lines() {
        return DataTable.of(
                "respond-lines",
                "kind,line,along,at_m,storey,peak_drift",
                drifts().map(views -> DriftViews.rows(views.building(), views.drifts()))
                        .orElse(List.of()));
    }

    private static View inTime(Page page, Curve curve, Chart.Axis axis, String caption) {
        return page.figure(
                page.chart(Chart.Axis.linear("axis.time"), axis)
                        .sized(Drawing.FULL_WIDTH, 120)
                        .line(curve, Chart.Pen.THIN),
                caption);
    }

    private List<Curve> roofs() {
        return Stream.concat(Stream.of(response.history().roof()), response.history().roofAcross().stream())
                .toList();
    }

    private Optional<DriftViews> drifts() {
        return PlanCase.Drifts.of(response.history().peaks())
                .map(drifts -> DriftViews.ofHistory(response.retrofit(), drifts));
    }
}
