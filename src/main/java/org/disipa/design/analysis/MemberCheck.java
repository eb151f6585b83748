package org.disipa.design.analysis;

import org.disipa.Internal;
import org.disipa.design.MemberKind;
import org.disipa.rules.Variable;
import org.disipa.structure.concrete.Resistance;

/**
 * One member's demand against its capacity, in N or in radians. The rules see only each storey's worst.
 *
 * @param variable the rules' name for this demand
 * @param limit the rules' name for this capacity
 * @param needed the capacity that would just do: the demand or, with a confidence level, the upper end of its interval
 */
@Internal
public record MemberCheck(
        FrameMember member,
        MemberKind kind,
        Variable variable,
        Variable limit,
        double demand,
        double needed,
        Resistance capacity) {
    public double utilisation() {
        return needed / capacity.value();
    }

    MemberCheck raised(double factor) {
        return new MemberCheck(member, kind, variable, limit, demand, factor * needed, capacity);
    }
}
