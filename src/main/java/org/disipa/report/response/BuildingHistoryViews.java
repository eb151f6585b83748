package org.disipa.report.response;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.design.Response;
import org.disipa.design.warnings.GravityWarnings;
import org.disipa.dynamics.Peaks;
import org.disipa.report.DataTable;
import org.disipa.report.Json;
import org.disipa.report.Output;
import org.disipa.report.building.BuildingSection;
import org.disipa.report.building.DeviceTable;
import org.disipa.report.building.Laws;
import org.disipa.report.building.MemberViews;
import org.disipa.report.building.ModelDescription;
import org.disipa.report.document.Page;
import org.disipa.report.document.StudyViews;
import org.disipa.report.document.Table;
import org.disipa.report.document.View;
import org.disipa.report.figure.Chart;
import org.disipa.report.figure.Drawing;
import org.disipa.report.figure.Profiles;
import org.disipa.report.plan.HistoryViews;
import org.disipa.report.site.MotionViews;
import org.disipa.structure.Building;
import org.disipa.structure.Line;
import org.disipa.structure.Mode;
import org.disipa.structure.Retrofit;
import org.disipa.text.Message;
import org.disipa.units.Curve;
import org.disipa.units.Dimension;
import org.disipa.units.Series;
import org.disipa.units.Unit;

/** The outputs of {@code respond} for a building. */
@Internal
public record BuildingHistoryViews(Response.OfBuilding response) implements StudyViews {
    @Override
    public Json fill(Json json) {
        members().forEach(members -> members.fill(json, "peak"));
        List<Line> lines = response.retrofit().building().namedLines();
        IntStream.range(0, lines.size())
                .forEach(k -> json.named("peak.lines", lines.get(k).name())
                        .put("storey_drifts", lineDrifts().get(k)));
        peaks().failedStorey().ifPresent(storey -> json.put("collapse.storey", storey + 1));
        if (peaks().collapsed()) {
            json.put("collapse.time", response.history().roof().x().last());
        }
        peaks().twist()
                .ifPresent(twist -> json.put("peak.roof_x", twist.roofs().get(0))
                        .put("peak.roof_y", twist.roofs().get(1))
                        .put("peak.roof_rotation", twist.roofRotation()));
        plan().ifPresent(plan -> plan.fill(json));
        peaks().details().ifPresent(details -> details(json, details));
        return json.put("periods", Series.of(response.modes(), Mode::period))
                .put("collapsed", peaks().collapsed())
                .put("ending", peaks().ending().key())
                .put("peak.roof", peaks().roof())
                .put("peak.storey_drifts", peaks().storeyDrifts());
    }

    @Override
    public View view(Page page) {
        Retrofit retrofit = response.retrofit();
        ModelDescription model = ModelDescription.of(retrofit, page);
        Series drifts = peaks().storeyDrifts();
        List<View> figures = new ArrayList<>(MotionViews.ground(
                page, response.excitation().ground(), response.excitation().scale()));
        plan().ifPresent(plan -> figures.addAll(plan.figures(page)));
        if (!peaks().collapsed() && plan().isEmpty()) {
            figures.add(page.figure(
                    page.chart(
                                    Chart.Axis.linear("axis.time"),
                                    Chart.Axis.linear("axis.roof", page.unit(Dimension.LENGTH)))
                            .sized(Drawing.FULL_WIDTH, 140)
                            .line(page.in(response.history().roof(), Dimension.NONE, Dimension.LENGTH), Chart.Pen.THIN),
                    "figure.roof"));
            Drawing elevation = model.elevation();
            figures.add(new BuildingSection(page).elevation(retrofit));
            figures.add(page.figure(
                    page.chart(Chart.Axis.linear("axis.drift"), Chart.Axis.storeys("axis.floor"))
                            .sized(Drawing.HALF_WIDTH, elevation.height())
                            .line(Profiles.ofStoreys(drifts), Chart.Pen.SOLID),
                    "figure.peak-drifts"));
        }
        Table table = page.table(plan().isPresent() ? "respond.peaks.plan" : "respond.peaks")
                .numbers("column.storey")
                .numbers("column.devices")
                .numbers("column.peak-drift")
                .storeys(
                        drifts.size(),
                        i -> List.of(retrofit.layout().get(i), page.quantity(drifts.get(i), Dimension.NONE)));
        Building building = retrofit.building();
        members().forEach(each -> each.figure(page).ifPresent(figures::add));
        List<Message> lines = new ArrayList<>(summary(page));
        lines.add(new BuildingSection(page).summary(retrofit));
        lines.addAll(model.model());
        lines.addAll(Laws.of(retrofit));
        lines.add(Message.of(building.pDelta() ? "basis.p-delta.on" : "basis.p-delta.off"));
        plan().ifPresent(any -> lines.addAll(
                List.of(Message.of("respond.plan"), Message.of("plan.floors"), Message.of("plan.rigidity"))));
        List<Table> tables = new ArrayList<>(List.of(table));
        plan().ifPresent(plan -> tables.addAll(plan.tables(page)));
        members().forEach(each -> each.table(page).ifPresent(tables::add));
        tables.add(new BuildingSection(page).storeys(retrofit));
        tables.addAll(model.lineTables());
        tables.addAll(model.memberTables());
        if (retrofit.total() > 0) {
            tables.add(new DeviceTable(page, retrofit).table());
        }
        return page.view().with("summary", lines).figures(figures).with("tables", tables);
    }

    @Override
    public Stream<Output> tables() {
        Curve roof = response.history().roof();
        Series drifts = peaks().storeyDrifts();
        Stream<Output> usual = Stream.of(
                plan().map(HistoryViews::roof)
                        .orElseGet(() -> DataTable.ofColumns("respond", "time_s,roof_m", roof.x(), roof.y()))
                        .csv(),
                DataTable.of("respond-storeys", "storey,peak_drift", drifts.size(), i -> List.of(i + 1, drifts.get(i)))
                        .csv());
        return Stream.concat(
                Stream.concat(usual, plan().map(plan -> plan.lines().csv()).stream()),
                members().stream()
                        .limit(1)
                        .map(any ->
                                MemberViews.data("respond-members", members()).csv()));
    }

    @Override
    public List<Message> summary(Page page) {
        Series drifts = peaks().storeyDrifts();
        return List.of(
                Message.of(
                        "summary.building",
                        response.modes().get(0).period(),
                        response.excitation().damping(),
                        response.retrofit().total()),
                peaks().collapsed()
                        ? Message.of(
                                "summary." + peaks().ending().key(),
                                response.history().roof().x().last(),
                                peaks().failedStorey().orElse(-1) + 1)
                        : peaks().twist()
                                .map(twist -> Message.of(
                                        "summary.peaks.plan",
                                        page.quantity(twist.roofs().get(0), Dimension.LENGTH),
                                        page.quantity(twist.roofs().get(1), Dimension.LENGTH),
                                        twist.roofRotation(),
                                        drifts.max(),
                                        drifts.indexOfMax() + 1))
                                .orElseGet(() -> Message.of(
                                        "summary.peaks",
                                        page.quantity(peaks().roof(), Dimension.LENGTH),
                                        drifts.max(),
                                        drifts.indexOfMax() + 1)));
    }

    @Override
    public List<Message> warnings() {
        List<Message> warnings = new ArrayList<>(
                peaks().collapsed()
                        ? List.of(Message.of("warning.ended." + peaks().ending().key()))
                        : response.excitation().warnings());
        warnings.addAll(GravityWarnings.of(response.retrofit(), peaks().members()));
        if (!response.converged()) {
            warnings.add(Message.of("warning.step-sensitive"));
        }
        return warnings;
    }

    private Optional<HistoryViews> plan() {
        return response.retrofit().building().plan().map(any -> new HistoryViews(response));
    }

    private List<Series> lineDrifts() {
        return peaks().placeDrifts().batches(response.retrofit().building().size());
    }

    /** A storey's force in the devices is the sum of its lines' peaks. In a plan those act in two directions, and have no sum. */
    private void details(Json json, Peaks.Details details) {
        Building building = response.retrofit().building();
        List<Series> forces = details.deviceForces().batches(building.size());
        json.put("peak.floor_accelerations", details.floorAccelerations().times(1 / Unit.G));
        IntStream.range(0, Math.min(forces.size(), building.namedLines().size()))
                .forEach(k ->
                        json.named("peak.lines", building.lines().get(k).name()).put("device_forces", forces.get(k)));
        if (building.plan().isEmpty()) {
            IntStream.range(0, forces.size())
                    .mapToObj(k -> forces.get(k).times(building.lines().get(k).count()))
                    .reduce(Series::plus)
                    .ifPresent(sum -> json.put("peak.device_forces", sum));
        }
    }

    private List<MemberViews> members() {
        return MemberViews.of(response.retrofit(), peaks().members());
    }

    private Peaks peaks() {
        return response.history().peaks();
    }
}
