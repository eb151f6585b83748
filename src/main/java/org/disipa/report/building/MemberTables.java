package org.disipa.report.building;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.structure.Member;
import org.disipa.structure.PlaneFrame;
import org.disipa.structure.concrete.ConcreteMember;
import org.disipa.structure.concrete.Ties;
import org.disipa.text.Message;
import org.disipa.units.Dimension;

/** The tables of a frame's members as the project states them: their properties, capacities, sections and ties. */
record MemberTables(Page page, String name, PlaneFrame frame) {
    /** One column of a table. Its value is NaN for a member that has none. */
    private record Property(String key, Dimension dimension, ToDoubleFunction<Member> value) {}

    private static final List<Property> ANALYSED = List.of(
            new Property("column.area", Dimension.AREA, Member::area),
            new Property("column.inertia", Dimension.INERTIA, Member::inertia),
            new Property("column.yield-moment", Dimension.MOMENT, Member::yieldMoment),
            new Property(
                    "column.hogging-moment",
                    Dimension.MOMENT,
                    member -> unless(member.yieldMoment(), member.hoggingMoment())),
            new Property(
                    "column.failure-rotation",
                    Dimension.NONE,
                    member -> member.failureRotation().orElse(Double.NaN)),
            stated("column.rotation-capacity", Dimension.NONE, Member.Capacity::rotation),
            stated("column.compression-capacity", Dimension.FORCE, Member.Capacity::compression),
            stated("column.tension-capacity", Dimension.FORCE, Member.Capacity::tension),
            stated("column.shear-capacity", Dimension.FORCE, Member.Capacity::shear));

    private static final List<Property> CONCRETE = List.of(
            concrete("column.width", Dimension.LENGTH, each -> each.section().width()),
            concrete("column.depth", Dimension.LENGTH, each -> each.section().depth()),
            concrete("column.cover", Dimension.LENGTH, each -> each.section().cover()),
            concrete("column.face-steel", Dimension.AREA, each -> each.section().steelArea()),
            concrete(
                    "column.top-steel",
                    Dimension.AREA,
                    each -> unless(each.section().steelArea(), each.section().compressionSteel())),
            ties("column.tie-area", Dimension.AREA, Ties::area),
            ties("column.tie-spacing", Dimension.LENGTH, Ties::spacing),
            ties("column.tie-yield", Dimension.STRESS, Ties::yieldStress));

    List<Table> all() {
        return Stream.of(
                        table("frame.columns", "column.lines", frame.columns(), ANALYSED),
                        table("frame.beams", "column.bays", frame.beams(), ANALYSED),
                        table("frame.column-sections", "column.lines", frame.columns(), CONCRETE),
                        table("frame.beam-sections", "column.bays", frame.beams(), CONCRETE))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Makes a table with one row for each distinct member of a storey, unless no member has any of the properties. */
    private Optional<Table> table(
            String caption, String places, List<List<Member>> members, List<Property> properties) {
        List<Property> shown = properties.stream()
                .filter(property -> members.stream()
                        .flatMap(List::stream)
                        .mapToDouble(property.value())
                        .anyMatch(Double::isFinite))
                .toList();
        Table table = page.table(Message.of(caption).onLine(name))
                .numbers("column.storey")
                .words(places);
        shown.forEach(property -> table.quantities(property.key(), property.dimension()));
        for (int storey = members.size() - 1; storey >= 0; storey--) {
            List<Member> row = members.get(storey);
            Map<List<Object>, String> distinct = IntStream.range(0, row.size())
                    .boxed()
                    .collect(Collectors.groupingBy(
                            i -> shown.stream()
                                    .map(property -> cell(property, row.get(i)))
                                    .toList(),
                            LinkedHashMap::new,
                            Collectors.mapping(i -> String.valueOf(i + 1), Collectors.joining(", "))));
            int number = storey + 1;
            distinct.forEach((cells, where) -> table.row(
                    Stream.concat(Stream.of(number, where), cells.stream()).toArray()));
        }
        return Optional.of(table).filter(any -> !shown.isEmpty());
    }

    private Object cell(Property property, Member member) {
        double value = property.value().applyAsDouble(member);
        return Double.isFinite(value) ? page.in(value, property.dimension()) : Page.DASH;
    }

    private static Property stated(String key, Dimension dimension, Function<Member.Capacity, OptionalDouble> value) {
        return new Property(
                key, dimension, member -> value.apply(member.capacity()).orElse(Double.NaN));
    }

    private static Property concrete(String key, Dimension dimension, Function<ConcreteMember, Double> value) {
        return new Property(
                key,
                dimension,
                member -> member.capacity().concrete().map(value).orElse(Double.NaN));
    }

    private static Property ties(String key, Dimension dimension, Function<Ties, Double> value) {
        return concrete(key, dimension, each -> each.ties().map(value).orElse(Double.NaN));
    }

    private static double unless(double same, double value) {
        return value == same ? Double.NaN : value;
    }
}
