package org.disipa.report.building;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.design.analysis.Members;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.report.figure.Drawing;
import org.disipa.structure.Member;
import org.disipa.structure.PlaneFrame;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Storey;
import org.disipa.text.Message;
import org.disipa.units.Dimension;

/** Describes a building that is a plane frame, or one of its lines that is. */
record FrameDescription(Page page, String name, Retrofit retrofit, PlaneFrame frame) implements ModelDescription {
    FrameDescription(Page page, Members.Frame line) {
        this(page, line.name(), line.alone(), line.frame());
    }

    @Override
    public Drawing elevation() {
        return new FrameSketch(retrofit, frame, Optional.empty(), page);
    }

    @Override
    public List<Message> model() {
        return Stream.concat(
                        own(),
                        Stream.of(Message.of("basis.frame.common"), ModelDescription.base(retrofit.building(), page)))
                .toList();
    }

    /** Returns the sentences that concern this frame alone. */
    Stream<Message> own() {
        PlaneFrame.Gravity gravity = frame.gravity();
        return Stream.of(
                        Message.of(
                                "basis.frame",
                                frame.bays().stream()
                                        .mapToObj(bay -> page.quantity(bay, Dimension.LENGTH))
                                        .toList(),
                                page.quantity(frame.elasticModulus(), Dimension.STRESS),
                                frame.hardening()),
                        Message.of(frame.degrades() ? "basis.hinges.degrading" : "basis.hinges.bilinear"),
                        gravity.beamLoads()
                                .map(loads -> Message.of(
                                        "basis.gravity.beams",
                                        gravity.share(),
                                        loads.stream()
                                                .mapToObj(load -> page.input(load, Dimension.STIFFNESS))
                                                .toList(),
                                        page.unit(Dimension.STIFFNESS)))
                                .orElse(Message.of(
                                        frame.isLoadedIn(retrofit.building())
                                                ? "basis.gravity.joints"
                                                : "basis.gravity.none",
                                        gravity.share())))
                .map(each -> each.onLine(name));
    }

    @Override
    public List<Table> lineTables() {
        return List.of();
    }

    @Override
    public Message summary() {
        return ModelDescription.summary("building.derived", retrofit.building(), page);
    }

    @Override
    public Message damping() {
        return ModelDescription.damping("basis.damping.frame", retrofit.building());
    }

    @Override
    public Object stiffness(Storey storey) {
        return page.in(storey.frame().stiffness(), Dimension.STIFFNESS);
    }

    @Override
    public List<Table> memberTables() {
        return List.of(
                table("frame.columns", "column.lines", frame.columns()),
                table("frame.beams", "column.bays", frame.beams()));
    }

    /**
     * Makes a table with one row for each distinct member of a storey, which lists the places where that member is
     * used.
     */
    private Table table(String caption, String places, List<List<Member>> members) {
        Map<Message, Function<Member, Object>> columns = new LinkedHashMap<>();
        BiConsumer<String, Map.Entry<Dimension, Function<Member, OptionalDouble>>> add = (key, property) -> {
            if (members.stream()
                    .flatMap(List::stream)
                    .anyMatch(member -> property.getValue().apply(member).isPresent())) {
                columns.put(
                        Message.of(key, page.unit(property.getKey())),
                        member -> property.getValue().apply(member).stream()
                                .<Object>mapToObj(value -> page.in(value, property.getKey()))
                                .findFirst()
                                .orElse(Page.DASH));
            }
        };
        add.accept(
                "column.area",
                Map.entry(
                        Dimension.AREA,
                        member -> DoubleStream.of(member.area())
                                .filter(Double::isFinite)
                                .findFirst()));
        add.accept("column.inertia", Map.entry(Dimension.INERTIA, member -> OptionalDouble.of(member.inertia())));
        add.accept(
                "column.yield-moment", Map.entry(Dimension.MOMENT, member -> OptionalDouble.of(member.yieldMoment())));
        add.accept(
                "column.hogging-moment",
                Map.entry(
                        Dimension.MOMENT,
                        member -> DoubleStream.of(member.hoggingMoment())
                                .filter(moment -> moment != member.yieldMoment())
                                .findFirst()));
        add.accept("column.failure-rotation", Map.entry(Dimension.NONE, Member::failureRotation));
        add.accept(
                "column.rotation-capacity",
                Map.entry(Dimension.NONE, member -> member.capacity().rotation()));
        add.accept(
                "column.compression-capacity",
                Map.entry(Dimension.FORCE, member -> member.capacity().compression()));
        add.accept(
                "column.tension-capacity",
                Map.entry(Dimension.FORCE, member -> member.capacity().tension()));
        Table table = page.table(Message.of(caption).onLine(name))
                .numbers("column.storey")
                .words(places);
        columns.keySet().forEach(heading -> table.column(heading, "numbers"));
        for (int storey = members.size() - 1; storey >= 0; storey--) {
            List<Member> row = members.get(storey);
            for (Member member : row.stream().distinct().toList()) {
                String where = IntStream.range(0, row.size())
                        .filter(i -> row.get(i).equals(member))
                        .mapToObj(i -> String.valueOf(i + 1))
                        .collect(Collectors.joining(", "));
                table.row(Stream.concat(
                                Stream.of(storey + 1, where),
                                columns.values().stream().map(cell -> cell.apply(member)))
                        .toArray());
            }
        }
        return table;
    }
}
