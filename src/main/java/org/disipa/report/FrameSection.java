package org.disipa.report;

import java.util.ArrayList;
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
import org.disipa.structure.Building;
import org.disipa.structure.Member;
import org.disipa.structure.Retrofit;
import org.disipa.text.Message;
import org.disipa.units.Dimension;

/** What a plane frame, or soil under a building, adds to its description. */
record FrameSection(Page page, Building building) {
    /** The building with its devices. */
    static Drawing elevation(Retrofit retrofit, Page page) {
        return retrofit.building().frame().isPresent()
                ? new FrameSketch(retrofit, Optional.empty(), page)
                : new Elevation(retrofit, page);
    }

    /** What the model is. */
    List<Message> model() {
        List<Message> lines = new ArrayList<>();
        building.frame()
                .ifPresentOrElse(
                        frame -> {
                            lines.add(Message.of(
                                    "basis.frame",
                                    frame.bays().stream()
                                            .mapToObj(bay -> page.quantity(bay, Dimension.LENGTH))
                                            .toList(),
                                    page.quantity(frame.elasticModulus(), Dimension.STRESS),
                                    frame.hardening()));
                            lines.add(
                                    Message.of(frame.degrades() ? "basis.hinges.degrading" : "basis.hinges.bilinear"));
                        },
                        () -> lines.add(Message.of("basis.model")));
        lines.add(building.soil()
                .map(soil -> Message.of(
                        "basis.soil",
                        page.quantity(soil.swayStiffness(), Dimension.STIFFNESS),
                        page.quantity(soil.swayDamping(), Dimension.VISCOSITY),
                        page.quantity(soil.rockingStiffness(), Dimension.MOMENT),
                        page.quantity(soil.rockingDamping(), Dimension.ROTARY_VISCOSITY),
                        page.quantity(soil.embedment(), Dimension.LENGTH)))
                .orElse(Message.of("basis.fixed-base")));
        return lines;
    }

    /** The columns' sections and the beams'. */
    List<Table> tables() {
        return building.frame().stream()
                .flatMap(frame -> Stream.of(
                        table("frame.columns", "column.lines", frame.columns()),
                        table("frame.beams", "column.bays", frame.beams())))
                .toList();
    }

    /** One row for each of a storey's different members, with the places that have it. */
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
        Table table = page.table(caption).numbers("column.storey").words(places);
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
