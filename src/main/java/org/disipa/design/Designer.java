package org.disipa.design;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.disipa.demand.Site;
import org.disipa.dynamics.StoreyModel;
import org.disipa.dynamics.Workers;
import org.disipa.rules.Definition;
import org.disipa.rules.Variable;
import org.disipa.structure.Mode;
import org.disipa.structure.Retrofit;
import org.disipa.text.Message;

/** Checks a stated layout, or sizes one. Every layout is assessed on the same motions. */
public final class Designer {
    private final Problem problem;
    private final Workers workers;
    private final List<Mode> bareModes;
    private final Optional<Site> site;
    private final List<Brief> briefs;

    private Designer(Problem problem, Workers workers) {
        this.problem = problem;
        this.workers = workers;
        this.bareModes = new StoreyModel(problem.retrofit().bare()).modes();
        this.site = problem.site().map(input -> input.realise(workers));
        // With a site, the method's estimates are reported even when no rule uses them.
        List<Variable> estimates = problem.criteria().book().definitions().stream()
                .map(Definition::variable)
                .filter(variable -> site.isPresent()
                        && (variable.name().endsWith("_estimate")
                                || variable.name().endsWith("_required")))
                .toList();
        this.briefs = Brief.all(problem.criteria(), problem.given(), estimates);
    }

    public static Design check(Problem problem, Workers workers) {
        Designer designer = new Designer(problem, workers);
        workers.announce(Message.of("task.check"));
        Assessment assessment = designer.assess(problem.retrofit());
        return designer.conclude(
                new Sizing(List.of(Trial.of(assessment)), assessment, Optional.empty()), Optional.empty());
    }

    public static Design size(Problem problem, Workers workers) {
        Designer designer = new Designer(problem, workers);
        FirstLayout first = FirstLayout.of(problem, designer.site.orElseThrow(), workers);
        return designer.conclude(Sizing.from(first.layout(), problem, designer::assess, workers), Optional.of(first));
    }

    private Assessment assess(Retrofit retrofit) {
        return Assessment.of(retrofit, briefs, site, workers);
    }

    private Design conclude(Sizing sizing, Optional<FirstLayout> first) {
        workers.announce(Message.of("task.report"));
        Map<LimitState, Evidence> evidence = new EnumMap<>(LimitState.class);
        for (LimitState state : LimitState.values()) {
            site.ifPresent(
                    each -> evidence.put(state, Evidence.of(state, sizing.last(), problem.criteria(), each, workers)));
        }
        return new Design(
                problem,
                sizing.last(),
                sizing.trials(),
                first,
                sizing.obstacle(),
                bareModes,
                Collections.unmodifiableMap(evidence),
                site.map(each -> SiteSummary.of(problem.site().orElseThrow(), each, workers)),
                Stream.concat(
                                sizing.worsening().stream(),
                                Warnings.of(problem, sizing.last(), first.isPresent()).stream())
                        .toList());
    }
}
