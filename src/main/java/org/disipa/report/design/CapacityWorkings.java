package org.disipa.report.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.disipa.design.Assessment;
import org.disipa.design.MemberKind;
import org.disipa.design.analysis.MemberCheck;
import org.disipa.design.analysis.Strengthening;
import org.disipa.report.document.Formulas;
import org.disipa.report.document.Markup;
import org.disipa.report.document.Page;
import org.disipa.report.document.View;
import org.disipa.structure.concrete.AxialRange;
import org.disipa.structure.concrete.ConcreteMember;
import org.disipa.structure.concrete.Resistance;
import org.disipa.text.Figures;
import org.disipa.text.Message;
import org.disipa.units.Dimension;

/** This class works out each kind of derived capacity, for the member that uses the most of it. */
record CapacityWorkings(Page page, Assessment assessment) {
    List<View> topics() {
        List<MemberCheck> derived = assessment.checks().stream()
                .flatMap(check -> Strengthening.behind(check, assessment).stream())
                .filter(each -> each.capacity().isDerived())
                .toList();
        return Arrays.stream(MemberKind.values())
                .flatMap(kind -> derived.stream()
                        .filter(each -> each.kind() == kind)
                        .max(Comparator.comparingDouble(MemberCheck::utilisation))
                        .stream())
                .map(this::topic)
                .toList();
    }

    private View topic(MemberCheck found) {
        Dimension dimension = found.kind().dimension();
        Message outcome = Message.of(
                "derived.outcome",
                page.quantity(found.demand(), dimension),
                page.quantity(found.capacity().value(), dimension),
                Figures.utilisation(found.utilisation()));
        Message title = Message.of(
                "derived.title",
                found.kind().quantity(),
                found.member().title(),
                found.member().place().label());
        return MemberSection.topic(
                        page,
                        title,
                        Stream.concat(source(found), Stream.of(outcome)).toList(),
                        List.of())
                .with(
                        "workings",
                        found.capacity().steps().stream()
                                .map(step -> new Formulas(page)
                                        .working(
                                                Message.of("derived.step."
                                                        + step.equation().name()),
                                                step))
                                .toList());
    }

    private Stream<Message> source(MemberCheck found) {
        Resistance.Basis basis = found.capacity().basis();
        String key = "derived." + basis.name().toLowerCase(Locale.ROOT).replace('_', '-');
        Optional<ConcreteMember.Column> column =
                found.member().capacity().concrete().flatMap(ConcreteMember::column);
        Message own = Message.of("status.own");
        Message secondary = Message.of("status.secondary");
        return switch (basis) {
            case COLUMN_SHEAR, BEAM_SHEAR -> Stream.of(Message.of(key), secondary, Message.of("derived.ductility"));
            case ROTATION ->
                Stream.of(
                        Message.of(
                                key,
                                Message.of("performance."
                                        + column.flatMap(ConcreteMember.Column::performance)
                                                .orElseThrow()
                                                .key())),
                        secondary);
            case SHEAR_FIRST, HIGH_COMPRESSION -> Stream.of(Message.of(key, ConcreteMember.NO_ROTATION), own);
            case AXIAL_RANGE -> Stream.of(range(key, column.orElseThrow().range()), own);
            case STATED -> Stream.of();
        };
    }

    private Message range(String key, AxialRange range) {
        DoubleFunction<Markup> force = value -> page.quantity(value, Dimension.FORCE);
        return Message.of(
                key,
                force.apply(range.load()),
                page.quantity(range.moment(), Dimension.MOMENT),
                force.apply(range.least()),
                force.apply(range.most()));
    }
}
