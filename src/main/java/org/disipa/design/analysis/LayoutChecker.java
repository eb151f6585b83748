package org.disipa.design.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.demand.Demand;
import org.disipa.demand.Site;
import org.disipa.design.Analysis;
import org.disipa.design.Assessment;
import org.disipa.design.LimitState;
import org.disipa.design.Named;
import org.disipa.design.Problem;
import org.disipa.dynamics.Workers;
import org.disipa.rules.Check;
import org.disipa.rules.Definition;
import org.disipa.rules.Rule;
import org.disipa.rules.Variable;
import org.disipa.structure.Bound;
import org.disipa.structure.Modes;
import org.disipa.structure.Retrofit;

/**
 * This class checks layouts of one problem against its rules, on one set of motions.
 *
 * @param cases the rounds of analyses that a layout needs
 * @param trial whether the layouts are trials of a search, which run at a longer time step and are never reported
 * @param corrections factors on the utilisations, which make a storey model agree with its frame
 */
@Internal
public record LayoutChecker(
        Problem problem,
        Function<Retrofit, List<AnalysisCase>> cases,
        boolean trial,
        Optional<Site> site,
        Workers workers,
        Map<Rule, Double> corrections) {
    /** Makes a checker for the trials of a search, which runs only what the rules need. */
    public static LayoutChecker forTrials(Problem problem, Optional<Site> site, Workers workers) {
        return new LayoutChecker(
                problem,
                retrofit ->
                        AnalysisCase.all(CapacityRules.addedTo(problem, retrofit, true), problem.given(), List.of()),
                true,
                site,
                workers,
                Map.of());
    }

    /** Makes a checker at the report's time step, which finds what the rules need and these values too. */
    public static LayoutChecker exact(
            Problem problem, Collection<Variable> alsoWanted, Optional<Site> site, Workers workers) {
        return new LayoutChecker(
                problem,
                retrofit ->
                        AnalysisCase.all(CapacityRules.addedTo(problem, retrofit, false), problem.given(), alsoWanted),
                false,
                site,
                workers,
                Map.of());
    }

    public LayoutChecker corrected(Map<Rule, Double> factors) {
        return new LayoutChecker(problem, cases, trial, site, workers, factors);
    }

    /** Makes a checker that also finds every value that the report shows. */
    public LayoutChecker forReport(boolean sized) {
        return new LayoutChecker(
                problem, retrofit -> reported(problem, retrofit, sized), false, site, workers, corrections);
    }

    /**
     * Adds what a report shows to what the rules need. A site brings the method's estimates, and histories that are run
     * anyway bring the schedule's values. A sized layout gets its direct demands even if no rule uses them.
     */
    public static List<AnalysisCase> reported(Problem problem, Retrofit retrofit, boolean sized) {
        List<Variable> wanted = Stream.concat(
                        problem.criteria().book().definitions().stream()
                                .map(Definition::variable)
                                .filter(LimitState::anyOwns),
                        Stream.of(LimitState.values())
                                .filter(any -> sized)
                                .map(state -> state.drift().variable()))
                .filter(any -> problem.site().isPresent())
                .toList();
        List<AnalysisCase> plain =
                AnalysisCase.all(CapacityRules.addedTo(problem, retrofit, false), problem.given(), wanted);
        boolean serviceOnly =
                plain.stream().noneMatch(analysisCase -> analysisCase.needsHistories(LimitState.ULTIMATE));
        return plain.stream()
                .map(analysisCase -> analysisCase.withSchedule(serviceOnly))
                .toList();
    }

    /** Checks each rule at every bound, and in a plan in each direction and at each corner, and keeps the check with the highest utilisation. */
    public Assessment assess(Retrofit retrofit) {
        List<AnalysisCase> rounds = cases.apply(retrofit);
        List<Analysis> analyses = new ArrayList<>();
        Map<Rule, Check> checks = new HashMap<>();
        for (Bound bound : retrofit.total() == 0
                ? List.of(Bound.NOMINAL)
                : problem.hardware().bounds()) {
            for (AnalysisCase analysisCase : rounds) {
                for (Analysis analysis : analyse(retrofit.with(bound), analysisCase)) {
                    analyses.add(analysis);
                    for (Rule rule : analysisCase.rules()) {
                        Check.of(rule, analysis.sheet(), problem.criteria().confidence())
                                .map(check ->
                                        corrections.containsKey(rule) ? check.times(corrections.get(rule)) : check)
                                .ifPresent(check -> checks.merge(
                                        rule,
                                        check,
                                        (earlier, later) ->
                                                later.utilisation() > earlier.utilisation() ? later : earlier));
                    }
                }
            }
        }
        List<Rule> rules = rounds.get(0).criteria().book().rules();
        return new Assessment(
                retrofit,
                Modes.of(retrofit),
                List.copyOf(analyses),
                rules.stream()
                        .filter(checks::containsKey)
                        .map(checks::get)
                        .filter(check -> !CapacityRules.isCovered(check, checks.values()))
                        .toList(),
                rules.stream()
                        .filter(rule -> !checks.containsKey(rule) && !CapacityRules.isAdded(rule))
                        .toList());
    }

    /** A plan is analysed with its centres at each corner of the accidental eccentricity. The one that drifts most comes first. */
    private List<Analysis> analyse(Retrofit retrofit, AnalysisCase analysisCase) {
        return retrofit.building().shifts().stream()
                .map(shift -> DemandAnalysis.analyse(retrofit, shift, analysisCase, this))
                .sorted(Comparator.comparingDouble(directions -> -directions
                        .get(0)
                        .demand(Named.ULTIMATE_DRIFT)
                        .map(Demand::value)
                        .orElse(0.0)))
                .flatMap(List::stream)
                .toList();
    }
}
