package org.disipa.design.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.disipa.Internal;
import org.disipa.design.Assessment;
import org.disipa.design.MemberKind;
import org.disipa.rules.Entry;
import org.disipa.structure.concrete.ConcreteMember;
import org.disipa.structure.concrete.Loading;
import org.disipa.text.Message;

/** These members are not checked in one quantity, all for the same reason. */
@Internal
public record Unchecked(Message quantity, Message reason, List<FrameMember> members) {
    public static List<Unchecked> of(Assessment assessment) {
        Members members = Members.of(assessment.retrofit());
        Map<List<Message>, List<FrameMember>> groups = new LinkedHashMap<>();
        for (MemberKind kind : members.kinds()) {
            boolean ruled = assessment.checks().stream()
                    .flatMap(check -> check.trail().stream())
                    .map(Entry::variable)
                    .anyMatch(kind.demand.variable()::equals);
            // The two sides of the axial range are checked together or not at all, so one stands for both.
            for (FrameMember member : kind == MemberKind.RELIEF ? List.<FrameMember>of() : members.present(kind)) {
                boolean known = kind.capacity(member, Loading.AT_REST).isPresent();
                if (!known || !ruled) {
                    groups.computeIfAbsent(
                                    List.of(
                                            quantity(kind, member),
                                            known ? Message.of("unchecked.no-rule") : reason(kind, member)),
                                    any -> new ArrayList<>())
                            .add(member);
                }
            }
        }
        return groups.entrySet().stream()
                .map(group ->
                        new Unchecked(group.getKey().get(0), group.getKey().get(1), List.copyOf(group.getValue())))
                .toList();
    }

    private static Message quantity(MemberKind kind, FrameMember member) {
        return kind == MemberKind.ROTATION
                ? Message.of("member.rotation." + member.part().key())
                : kind.title();
    }

    private static Message reason(MemberKind kind, FrameMember member) {
        Optional<ConcreteMember> concrete = member.capacity().concrete();
        Optional<Message> own = switch (kind) {
            case COMPRESSION, TENSION, BRACE -> Optional.empty();
            case ROTATION -> concrete.flatMap(ConcreteMember::outOfRange);
            case COLUMN_SHEAR, BEAM_SHEAR -> concrete.map(any -> Message.of("unchecked.no-ties"));
            case BENDING_COMPRESSION, RELIEF ->
                Optional.of(Message.of(concrete.isPresent() ? "unchecked.not-assessed" : "unchecked.no-section"));
        };
        return own.orElse(Message.of("unchecked.not-stated"));
    }
}
