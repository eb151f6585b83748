package org.disipa.design.sizing;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.disipa.design.Assessment;
import org.disipa.design.MemberKind;
import org.disipa.design.Named;
import org.disipa.design.analysis.HistorySet;
import org.disipa.rules.Check;
import org.disipa.rules.Entry;
import org.disipa.rules.Variable;

/** A remedy says what could mend a failed check. Sizing attends to the checks in the order of these constants. */
enum Remedy {
    /** The check does not depend on the layout. */
    OTHER_INPUTS,
    DEVICES,
    /** The check is on a member's rotation or shear, which devices may or may not bring within its capacity. */
    DEVICES_OR_STRENGTHENING,
    /** The check is on a member's force, which more devices would raise. */
    STRENGTHENING;

    static Remedy of(Assessment assessment, Check check) {
        if (assessment.isLoadedByDevices(check)) {
            return STRENGTHENING;
        }
        Set<Variable> demands = HistorySet.all(assessment.analysis().criteria().code()).stream()
                .flatMap(set -> Arrays.stream(MemberKind.values()).map(kind -> set.variable(kind.demand)))
                .collect(Collectors.toSet());
        if (check.trail().stream().map(Entry::variable).anyMatch(demands::contains)) {
            return DEVICES_OR_STRENGTHENING;
        }
        return dependsOnLayout(check) ? DEVICES : OTHER_INPUTS;
    }

    boolean concernsMember() {
        return this == DEVICES_OR_STRENGTHENING || this == STRENGTHENING;
    }

    /** The motions' fit moves a little with the period, but devices are no remedy for it. */
    private static boolean dependsOnLayout(Check check) {
        return check.trail().stream()
                .filter(entry -> !Named.isFit(entry.variable()))
                .anyMatch(entry -> entry.origin() == Entry.Origin.ANALYSIS
                        || Named.of(entry.variable())
                                .filter(Named::followsLayout)
                                .isPresent());
    }
}
