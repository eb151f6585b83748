package org.disipa.design;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.disipa.rules.Variable;
import org.disipa.structure.Retrofit;

/**
 * A building to check or to size.
 *
 * @param given the engineer's values, in SI
 * @param site absent when the given values leave nothing that needs it
 */
public record Problem(
        Retrofit retrofit,
        SizingLimits limits,
        Criteria criteria,
        Map<Variable, Double> given,
        Optional<SiteInput> site) {
    /** The values that the rules need and that only a hazard and motions can supply. */
    public static List<Named> needingSite(Criteria criteria, Map<Variable, Double> given) {
        List<Brief> briefs = Brief.all(criteria, given, List.of());
        return Arrays.stream(Named.values())
                .filter(name -> name.needsSite() && briefs.stream().anyMatch(brief -> brief.needs(name)))
                .toList();
    }
}
