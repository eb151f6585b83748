package org.disipa.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.disipa.demand.Site;
import org.disipa.dynamics.Workers;
import org.disipa.rules.Check;
import org.disipa.rules.Definition;
import org.disipa.rules.Rule;
import org.disipa.rules.Variable;
import org.disipa.structure.Bound;
import org.disipa.structure.Modes;
import org.disipa.structure.Retrofit;

/** Holds layouts of one problem against its rules, on one set of motions.
 *
 * @param corrections factors on the utilisations, by which a storey model answers for its frame
 */
record Assessor(
        Problem problem, List<Brief> briefs, Optional<Site> site, Workers workers, Map<Rule, Double> corrections) {
    /** Runs only what the rules need. */
    static Assessor lean(Problem problem, Optional<Site> site, Workers workers) {
        return new Assessor(
                problem, Brief.all(problem.criteria(), problem.given(), List.of()), site, workers, Map.of());
    }

    Assessor corrected(Map<Rule, Double> factors) {
        return new Assessor(problem, briefs, site, workers, factors);
    }

    /** Adds what a report shows: with a site, the method's estimates; where histories are run anyway, the schedule's values. */
    Assessor thorough() {
        List<Variable> wanted = problem.criteria().book().definitions().stream()
                .map(Definition::variable)
                .filter(variable -> site.isPresent() && LimitState.anyOwns(variable))
                .toList();
        List<Brief> plain = Brief.all(problem.criteria(), problem.given(), wanted);
        return new Assessor(
                problem,
                IntStream.range(0, plain.size())
                        .mapToObj(i -> i == 0 || plain.get(i).concernsDevices()
                                ? plain.get(i).withSchedule()
                                : plain.get(i))
                        .toList(),
                site,
                workers,
                corrections);
    }

    /** Of the bounds, the one with the highest utilisation gives each rule's check. */
    Assessment assess(Retrofit retrofit) {
        List<Analysis> analyses = new ArrayList<>();
        Map<Rule, Check> checks = new HashMap<>();
        for (Bound bound : retrofit.total() == 0
                ? List.of(Bound.NOMINAL)
                : problem.hardware().bounds()) {
            for (Brief brief : briefs) {
                Analysis analysis = Analyst.analyse(retrofit.with(bound), brief, this);
                analyses.add(analysis);
                for (Rule rule : brief.rules()) {
                    Check.of(rule, analysis.sheet(), problem.criteria().confidence())
                            .map(check -> corrections.containsKey(rule) ? check.times(corrections.get(rule)) : check)
                            .ifPresent(check -> checks.merge(
                                    rule,
                                    check,
                                    (earlier, later) -> later.utilisation() > earlier.utilisation() ? later : earlier));
                }
            }
        }
        List<Rule> rules = problem.criteria().book().rules();
        return new Assessment(
                retrofit,
                Modes.of(retrofit),
                List.copyOf(analyses),
                rules.stream().filter(checks::containsKey).map(checks::get).toList(),
                rules.stream().filter(rule -> !checks.containsKey(rule)).toList());
    }
}
