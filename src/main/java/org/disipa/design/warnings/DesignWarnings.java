package org.disipa.design.warnings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.disipa.Internal;
import org.disipa.demand.Mishap;
import org.disipa.demand.SuiteFit;
import org.disipa.design.Achieved;
import org.disipa.design.Analysis;
import org.disipa.design.Assessment;
import org.disipa.design.LimitState;
import org.disipa.design.Named;
import org.disipa.design.Problem;
import org.disipa.design.analysis.Members;
import org.disipa.rules.Check;
import org.disipa.rules.Rule;
import org.disipa.rules.RuleBook;
import org.disipa.rules.Variable;
import org.disipa.structure.FailureModel;
import org.disipa.structure.Line;
import org.disipa.structure.Pushover;
import org.disipa.structure.Retrofit;
import org.disipa.text.Figures;
import org.disipa.text.Message;
import org.disipa.units.Place;
import org.disipa.units.Series;

/** This class lists what a reader must know before trusting a verdict. Nothing here changes a verdict. */
@Internal
public final class DesignWarnings {
    private final Problem problem;
    private final Assessment assessment;
    private final List<Message> found = new ArrayList<>();

    private DesignWarnings(Problem problem, Assessment assessment) {
        this.problem = problem;
        this.assessment = assessment;
    }

    public static List<Message> of(Problem problem, Assessment assessment, boolean sized) {
        DesignWarnings warnings = new DesignWarnings(problem, assessment);
        AssumptionWarnings assumptions = new AssumptionWarnings(problem, assessment);
        warnings.aboutGivenValues(sized);
        warnings.aboutCollapse();
        warnings.found.addAll(SuiteFit.warnings(assessment.fits()));
        warnings.found.addAll(assumptions.all());
        warnings.aboutRules();
        warnings.aboutSkippedChecks();
        warnings.aboutDeviceCapacity();
        warnings.found.addAll(MemberWarnings.of(assessment));
        warnings.found.addAll(GravityWarnings.of(assessment.retrofit(), assessment.members()));
        warnings.aboutChecks();

        assessment.analyses().forEach(warnings::aboutAnalysis);
        warnings.found.addAll(Mishap.warnings(assessment.mishaps()));
        warnings.aboutYieldInService();
        assumptions.notices().forEach(warnings.found::add);
        return warnings.found.stream().distinct().toList();
    }

    public static List<Message> of(FailureModel failure) {
        return failure.uncertainty().exists() ? List.of(Message.of("warning.uncertain")) : List.of();
    }

    private void aboutCollapse() {
        double target = problem.criteria().ultimate().rate();
        Achieved.collapse(assessment)
                .filter(rate -> !rate.meets(target))
                .ifPresent(rate -> found.add(Message.of(
                        "warning.collapses", Figures.of(rate.value(), 3), Figures.of(1 / rate.value(), 3), target)));
    }

    private void aboutRules() {
        found.addAll(of(problem.criteria().failure()));
        if (assessment.checks().stream().allMatch(Assessment::isOfInputs)) {
            found.add(Message.of("warning.nothing-checked"));
        }
        problem.criteria()
                .book()
                .replaced()
                .forEach(rule -> found.add(Message.of("warning.rule-replaced", rule.id(), rule.pack())));
        if (!checks(Named.ULTIMATE_DRIFT)
                && !checks(Named.ULTIMATE_STOREY_DRIFTS)
                && problem.criteria().code().collapses().stream().noneMatch(each -> checks(each.demand()))) {
            found.add(Message.of("warning.no-direct-check"));
        }
        for (LimitState state : LimitState.values()) {
            double limit = problem.criteria().target(state).drift();
            assessment
                    .analysis()
                    .demand(state.drift())
                    .filter(demand -> assessment.passed() && demand.value() > limit)
                    .ifPresent(demand ->
                            found.add(Message.of("warning.direct-exceeds", state.title(), demand.value(), limit)));
        }
    }

    private void aboutSkippedChecks() {
        Set<String> builtIn = problem.criteria().book().packs().stream()
                .filter(RuleBook.Pack::builtIn)
                .map(RuleBook.Pack::id)
                .collect(Collectors.toSet());
        List<String> skipped = assessment.notApplicable().stream()
                .filter(rule -> !builtIn.contains(rule.pack()))
                .map(Rule::id)
                .toList();
        if (!skipped.isEmpty()) {
            found.add(Message.of("warning.not-applied", skipped));
        }
    }

    private void aboutDeviceCapacity() {
        Retrofit retrofit = assessment.retrofit();
        double capacity = retrofit.equipped()
                .mapToDouble(i -> retrofit.device(i).ductilityCapacity())
                .min()
                .orElse(0);
        assessment
                .analysis()
                .demand(Named.ULTIMATE_DEVICE_DUCTILITY)
                .filter(demand -> assessment.passed() && demand.value() > capacity)
                .ifPresent(
                        demand -> found.add(Message.of("warning.direct-ductility-exceeds", demand.value(), capacity)));
    }

    private boolean checks(Named name) {
        return checks(name.variable());
    }

    private boolean checks(Variable variable) {
        return assessment.checks().stream()
                .flatMap(check -> check.trail().stream())
                .anyMatch(entry -> entry.variable().equals(variable));
    }

    private void aboutChecks() {
        List<String> notFinite = ids(check -> Double.isInfinite(check.utilisation()));
        if (!notFinite.isEmpty()) {
            found.add(Message.of("warning.not-finite", notFinite));
        }
        List<String> negative = ids(check -> check.demand() < 0);
        if (!negative.isEmpty()) {
            found.add(Message.of("warning.negative", negative));
        }
        List<String> straddling = ids(Check::straddlesLimit);
        if (!straddling.isEmpty()) {
            found.add(Message.of("warning.straddles", straddling));
        }
    }

    private List<String> ids(Predicate<Check> test) {
        return assessment.checks().stream()
                .filter(test)
                .map(check -> check.rule().id())
                .toList();
    }

    private void aboutGivenValues(boolean sized) {
        if (!problem.given().isEmpty()) {
            found.add(Message.of(
                    sized ? "warning.given-held" : "warning.given",
                    problem.given().keySet().stream().map(Variable::name).toList()));
        }
    }

    private void aboutAnalysis(Analysis analysis) {
        analysis.pushover()
                .filter(Pushover::collapsed)
                .ifPresent(push -> found.add(Members.of(problem.retrofit()).lostPushover(push.criticalStorey())));
        List<Message> shares = analysis.demands().entrySet().stream()
                .filter(each -> each.getValue().leansOnExtrapolation())
                .map(each -> Message.of(
                        "warning.extrapolated.share",
                        each.getKey().variable().name(),
                        Math.round(100 * each.getValue().extrapolatedShare())))
                .toList();
        if (!shares.isEmpty()) {
            found.add(Message.of("warning.extrapolated", shares));
        }
    }

    private void aboutYieldInService() {
        Retrofit retrofit = assessment.retrofit();
        List<Line> lines = retrofit.building().lines();
        serviceDrifts().map(retrofit.placement()::spread).ifPresent(drifts -> {
            Series ductilities = retrofit.deviceDuctilities(drifts);
            yields(
                    "warning.frame-yields",
                    i -> lines.get(i / retrofit.building().size())
                            .springs()
                            .get(retrofit.placement().storey(i))
                            .corners()
                            .anyMatch(corner -> drifts.get(i) * retrofit.height(i) > corner));
            yields("warning.devices-yield", i -> ductilities.get(i) > 1);
        });
    }

    /** Gives the direct drifts or, without them, the estimate spread over the first mode. */
    private Optional<Series> serviceDrifts() {
        Series shape = assessment
                .retrofit()
                .building()
                .drifts(assessment.modes().get(0).netShape());
        Analysis analysis = assessment.analysis();
        return Optional.ofNullable(analysis.profiles().get(Named.SERVICE_DRIFT.variable()))
                .or(() -> analysis.defined("service.drift_estimate")
                        .map(estimate -> shape.times(estimate.value() / shape.max())));
    }

    private void yields(String key, IntPredicate test) {
        List<Place> places = assessment.retrofit().placement().places();
        List<String> storeys = Place.labels(IntStream.range(0, places.size())
                .filter(test)
                .mapToObj(places::get)
                .toList());
        if (!storeys.isEmpty()) {
            found.add(Message.of(key, storeys));
        }
    }
}
