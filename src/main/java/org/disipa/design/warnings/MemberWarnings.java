package org.disipa.design.warnings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.disipa.design.Assessment;
import org.disipa.design.MemberKind;
import org.disipa.design.analysis.FrameMember;
import org.disipa.design.analysis.Members;
import org.disipa.design.analysis.Unchecked;
import org.disipa.dynamics.MemberForces;
import org.disipa.structure.concrete.ConcreteMember;
import org.disipa.text.Message;

/** This class warns of the members that are not checked. */
final class MemberWarnings {
    private MemberWarnings() {}

    static List<Message> of(Assessment assessment) {
        Map<Message, List<FrameMember>> byQuantity = Unchecked.of(assessment).stream()
                .collect(Collectors.groupingBy(
                        Unchecked::quantity,
                        LinkedHashMap::new,
                        Collectors.flatMapping(each -> each.members().stream(), Collectors.toList())));
        List<Message> unchecked = byQuantity.entrySet().stream()
                .map(each -> Message.of("warning.members-unchecked.item", each.getKey(), spans(each.getValue())))
                .toList();
        Members members = Members.of(assessment.retrofit());
        List<FrameMember> weakened = assessment.members().stream()
                .flatMap(forces -> members.of(MemberKind.RELIEF).stream()
                        .filter(column -> !column.capacity().isAssessed() && leavesItsRange(column, forces, members)))
                .toList();
        return Stream.concat(
                        Stream.of(Message.of("warning.members-unchecked", unchecked))
                                .filter(any -> !unchecked.isEmpty()),
                        Stream.of(Message.of("warning.axial-range", spans(weakened)))
                                .filter(any -> !weakened.isEmpty()))
                .toList();
    }

    private static boolean leavesItsRange(FrameMember column, MemberForces forces, Members members) {
        return members.frame(column).frame().isLoadedIn(members.retrofit().building())
                && column.capacity()
                        .concrete()
                        .flatMap(ConcreteMember::column)
                        .map(ConcreteMember.Column::range)
                        .filter(range -> forces.compression().get(column.column()) > range.most()
                                || forces.leastCompression().get(column.column()) < range.least())
                        .isPresent();
    }

    private static List<String> spans(List<FrameMember> members) {
        return Members.spans(members.stream().map(FrameMember::place));
    }
}
