package org.disipa.report.building;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.disipa.design.analysis.Members;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.report.figure.Drawing;
import org.disipa.structure.Building;
import org.disipa.structure.Line;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Spring;
import org.disipa.structure.Storey;
import org.disipa.text.Figures;
import org.disipa.text.Message;
import org.disipa.units.Dimension;
import org.disipa.units.Place;

/** Describes a building of named lines, in one plane or on a plan. */
record LinesDescription(Page page, Retrofit retrofit) implements ModelDescription {
    @Override
    public Drawing elevation() {
        return new LinesSketch(retrofit, page);
    }

    @Override
    public List<Message> model() {
        Building building = retrofit.building();
        return Stream.of(
                        Stream.of(Message.of(building.plan().isPresent() ? "basis.plan" : "basis.lines")),
                        new BackboneViews(page, building).law().stream(),
                        frames().flatMap(FrameDescription::own),
                        Stream.of(Message.of("basis.frame.common")).filter(any -> building.hasFrames()),
                        Stream.of(ModelDescription.base(building, page)))
                .flatMap(each -> each)
                .toList();
    }

    @Override
    public Message summary() {
        return ModelDescription.summary(
                retrofit.building().hasFrames() ? "building.lines.derived" : "building.lines",
                retrofit.building(),
                page);
    }

    @Override
    public Message damping() {
        return ModelDescription.damping(
                retrofit.building().hasFrames() ? "basis.damping.lines" : "basis.damping", retrofit.building());
    }

    @Override
    public Object stiffness(Storey storey) {
        return page.in(storey.frame().stiffness(), Dimension.STIFFNESS);
    }

    @Override
    public List<Table> memberTables() {
        return frames().flatMap(frame -> frame.memberTables().stream()).toList();
    }

    @Override
    public List<Table> lineTables() {
        BackboneViews backbones = new BackboneViews(page, retrofit.building());
        return Stream.of(
                        Stream.of(overview()),
                        springs().stream(),
                        retrofit.building().lines().stream().flatMap(line -> backbones.table(line).stream()))
                .flatMap(each -> each)
                .toList();
    }

    private Stream<FrameDescription> frames() {
        return Members.of(retrofit).frames().stream().map(frame -> new FrameDescription(page, frame));
    }

    private Table overview() {
        boolean placed = retrofit.building().plan().isPresent();
        Table table = page.table("building.line-list").wide("column.line-name").numbers("column.equal-lines");
        (placed ? table.words("column.along").quantities("column.at", Dimension.LENGTH) : table)
                .words("column.line-model")
                .numbers("column.weight-share")
                .numbers("column.line-devices");
        List<Line> lines = retrofit.building().lines();
        for (int k = 0; k < lines.size(); k++) {
            Line line = lines.get(k);
            table.row(Stream.of(
                            Stream.of(line.name(), line.count()),
                            line.position().stream()
                                    .flatMap(position -> Stream.of(
                                            position.along().key(), page.input(position.at(), Dimension.LENGTH))),
                            Stream.of(
                                    Message.of(line.frame().isPresent() ? "line.frame" : "line.springs"),
                                    line.frame()
                                            .<Object>map(frame ->
                                                    Figures.of(frame.gravity().share()))
                                            .orElse(Page.DASH),
                                    line.count() * retrofit.line(k).total()))
                    .flatMap(cells -> cells)
                    .toArray());
        }
        return table;
    }

    /** The table has the springs that have no backbone of their own, a frame's derived ones among them. */
    private Optional<Table> springs() {
        Table table = page.table("building.line-springs")
                .numbers("column.place")
                .quantities("column.frame-stiffness", Dimension.STIFFNESS)
                .quantities("column.frame-yield-shear", Dimension.FORCE)
                .numbers("column.yield-drift")
                .numbers("column.hardening")
                .words("column.origin");
        Map<Place, List<Object>> rows = new LinkedHashMap<>();
        for (Line line : retrofit.building().lines()) {
            for (int i = retrofit.building().size() - 1; i >= 0; i--) {
                Spring spring = line.springs().get(i);
                if (spring.exists() && spring.envelope().isEmpty()) {
                    rows.put(
                            new Place(line.name(), i),
                            List.of(
                                    page.in(spring.stiffness(), Dimension.STIFFNESS),
                                    page.in(spring.yieldForce(), Dimension.FORCE),
                                    spring.yieldDisplacement() / retrofit.height(i),
                                    spring.hardening(),
                                    Message.of(line.frame().isPresent() ? "line.derived" : "origin.project")));
                }
            }
        }
        PlaceRows.merged(table, rows);
        return Optional.of(table).filter(any -> !rows.isEmpty());
    }
}
