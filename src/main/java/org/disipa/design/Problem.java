package org.disipa.design;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.design.analysis.AnalysisCase;
import org.disipa.motion.MotionSource;
import org.disipa.rules.Rule;
import org.disipa.rules.Variable;
import org.disipa.structure.Retrofit;
import org.disipa.structure.ViscousDamper;
import org.disipa.text.Message;

/**
 * A problem is one direction of a building, to be checked or sized.
 *
 * @param direction its name; empty in a project with only one
 * @param given the engineer's values, in SI
 * @param site absent when the given values leave nothing that needs it
 */
public record Problem(
        String direction,
        Retrofit retrofit,
        Hardware hardware,
        SizingOptions options,
        Criteria criteria,
        Map<Variable, Double> given,
        Optional<SiteInput> site) {
    public Problem with(Retrofit other) {
        return new Problem(direction, other, hardware, options, criteria, given, site);
    }

    public Problem with(MotionSource motions) {
        return new Problem(
                direction,
                retrofit,
                hardware,
                options,
                criteria,
                given,
                site.map(each -> new SiteInput(each.hazard(), motions)));
    }

    @Internal
    public Problem with(SiteInput other) {
        return new Problem(direction, retrofit, hardware, options, criteria, given, Optional.of(other));
    }

    /** Lowers each excessive input to the most that its pack allows. */
    @Internal
    public Problem withinLimits() {
        return new Problem(
                direction,
                retrofit,
                hardware,
                options,
                criteria.with(criteria.code().withinLimits()),
                given,
                site);
    }

    Problem withGiven(Map<Variable, Double> other) {
        return new Problem(direction, retrofit, hardware, options, criteria, other, site);
    }

    /**
     * Keeps the given values that the method holds fixed in sizing: the correction factors and the spectral ordinates.
     * Any other is a result of one layout, and a search against it would take devices away at no cost.
     */
    @Internal
    public static Map<Variable, Double> heldWhileSizing(Map<Variable, Double> given) {
        Map<Variable, Double> held = new LinkedHashMap<>(given);
        held.keySet()
                .removeIf(variable -> !Set.of("service.fc", "ultimate.fc", "service.ce", "ultimate.cy")
                        .contains(variable.name()));
        return Collections.unmodifiableMap(held);
    }

    /** Tells whether any device on offer, in the catalogue or not, is a viscous damper. */
    @Internal
    public boolean offersViscous() {
        return retrofit.offersViscous()
                || options.catalogue().stream()
                        .flatMap(each -> each.items().stream())
                        .anyMatch(item -> item.device() instanceof ViscousDamper);
    }

    public Problem withoutSite() {
        return new Problem(direction, retrofit, hardware, options, criteria, given, Optional.empty());
    }

    /** Puts the message under this direction's name, if it has one. */
    public Message named(Message message) {
        return message.under(direction);
    }

    /** Lists the values that the rules need and that only a hazard and motions can supply. */
    public static List<Variable> needingSite(Criteria criteria, Map<Variable, Double> given) {
        Stream<Variable> named =
                Arrays.stream(Named.values()).filter(Named::needsSite).map(Named::variable);
        Stream<Variable> scenarios =
                criteria.code().scenarios().stream().flatMap(each -> Stream.of(each.probability(), each.drifts()));
        Stream<Variable> collapses = criteria.code().collapses().stream().map(CodeDemands.Collapse::demand);
        List<AnalysisCase> cases = AnalysisCase.all(criteria, given, List.of());
        return Stream.of(named, scenarios, collapses)
                .flatMap(each -> each)
                .filter(variable -> cases.stream()
                        .anyMatch(analysisCase -> analysisCase.needed().contains(variable)))
                .toList();
    }

    /** Finds the rules, by id, that have a rate of their own but would use values that were given for the usual one. */
    public static Map<String, List<String>> givenForAnotherRate(Criteria criteria, Map<Variable, Double> given) {
        Map<String, List<String>> clashes = new LinkedHashMap<>();
        for (AnalysisCase analysisCase : AnalysisCase.all(criteria, given, List.of())) {
            for (Rule rule : analysisCase.rules()) {
                List<String> names =
                        criteria
                                .book()
                                .requirements(
                                        rule.variables(), analysisCase.given().keySet())
                                .stream()
                                .filter(given::containsKey)
                                .map(Variable::name)
                                .toList();
                if (!names.isEmpty()) {
                    clashes.put(rule.id(), names);
                }
            }
        }
        return clashes;
    }
}
