package org.disipa.design.warnings;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.disipa.design.Assessment;
import org.disipa.design.CodeDemands;
import org.disipa.design.Criteria;
import org.disipa.design.LimitState;
import org.disipa.design.Named;
import org.disipa.design.OrdinateOnHazard;
import org.disipa.design.Problem;
import org.disipa.rules.Sheet;
import org.disipa.rules.Variable;
import org.disipa.structure.Retrofit;
import org.disipa.text.Figures;
import org.disipa.text.Message;

/** This class warns of assumptions in the project and its packs that make a pass easier than a reader expects. */
record AssumptionWarnings(Problem problem, Assessment assessment) {
    /** An ultimate state that is more frequent than once in 200 years, or at a larger drift than this, is likely a slip. */
    private static final double HIGHEST_ULTIMATE_RATE = 0.005;

    private static final double LARGEST_ULTIMATE_DRIFT = 0.04;

    /** The method uses this damping ratio at the ultimate state. A higher one at either state brings a warning. */
    private static final double USUAL_DAMPING = 0.05;

    List<Message> all() {
        Criteria criteria = problem.criteria();
        List<Message> frequent = criteria.frequentRules();
        return Stream.of(
                        criteria.code().excesses().stream().map(CodeDemands.Excess::message),
                        Stream.of(Message.of("warning.frequent-rules", frequent))
                                .filter(any -> !frequent.isEmpty()),
                        targets(),
                        OrdinateOnHazard.of(problem, assessment).stream()
                                .flatMap(each -> each.warning(criteria.service().rate()).stream()),
                        damping(),
                        Arrays.stream(Doubt.values()).flatMap(doubt -> doubt.in(problem, assessment)),
                        cumulativeDuctility().stream(),
                        damperFactors().stream(),
                        peakStrengths().stream())
                .flatMap(each -> each)
                .toList();
    }

    /** Gives the packs' notices. They come last, so that a pack's words cannot push a warning off the first page. */
    Stream<Message> notices() {
        Sheet sheet = assessment.analysis().sheet();
        return problem.criteria().code().notices().stream()
                .filter(notice -> notice.when()
                        .map(test -> sheet.evaluate(test).largest().value() != 0)
                        .orElse(true))
                .map(notice -> Message.of("warning.notice", notice.pack(), notice.text()));
    }

    private Stream<Message> damping() {
        return Arrays.stream(LimitState.values())
                .filter(state -> problem.criteria().target(state).damping() > USUAL_DAMPING)
                .map(state -> Message.of(
                        "warning.high-damping",
                        state.title(),
                        problem.criteria().target(state).damping()));
    }

    private Stream<Message> targets() {
        Criteria.Target target = problem.criteria().ultimate();
        return Stream.concat(
                Stream.of(Message.of("warning.lax.rate", Figures.of(1 / target.rate(), 3)))
                        .filter(any -> target.rate() > HIGHEST_ULTIMATE_RATE),
                Stream.of(Message.of("warning.lax.drift", target.drift(), LARGEST_ULTIMATE_DRIFT))
                        .filter(any -> target.drift() > LARGEST_ULTIMATE_DRIFT));
    }

    /** A rule knows a storey by its initial stiffness and its peak strength, and so does a pack's modal analysis. */
    private Optional<Message> peakStrengths() {
        boolean falls = assessment.retrofit().building().lines().stream()
                .flatMap(line -> line.springs().stream())
                .flatMap(spring -> spring.envelope().stream())
                .anyMatch(curve -> curve.forces().last() < curve.forces().max());
        List<Variable> blind = Stream.concat(
                        Stream.of(Named.STOREY_YIELD_SHEAR.variable()),
                        problem.criteria().code().spectra().stream().map(CodeDemands.Spectrum::drifts))
                .toList();
        List<String> rules = assessment.checks().stream()
                .filter(check -> falls && check.trail().stream().anyMatch(entry -> blind.contains(entry.variable())))
                .map(check -> check.rule().id())
                .toList();
        return Optional.of(Message.of("warning.peak-strength", rules)).filter(any -> !rules.isEmpty());
    }

    private Optional<Message> damperFactors() {
        Retrofit retrofit = assessment.retrofit();
        return Optional.of(Message.of("warning.damper-factors"))
                .filter(any -> retrofit.damped()
                        .mapToObj(retrofit::viscous)
                        .flatMap(Optional::stream)
                        .anyMatch(damper -> damper.stroke().factor().isEmpty()
                                || damper.axialForce().factor().isEmpty()));
    }

    private Optional<Message> cumulativeDuctility() {
        Retrofit retrofit = assessment.retrofit();
        if (retrofit.hysteretic()
                .anyMatch(i ->
                        retrofit.device(i).cumulativeCapacity(retrofit.unit(i)).isEmpty())) {
            return Optional.of(Message.of("warning.cumulative.unstated"));
        }
        return Optional.of(Message.of("warning.cumulative.no-site"))
                .filter(any -> retrofit.total() > 0 && problem.site().isEmpty());
    }
}
