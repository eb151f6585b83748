package org.disipa.design;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.demand.Site;
import org.disipa.design.analysis.AssessedLayout;
import org.disipa.design.analysis.LayoutChecker;
import org.disipa.design.sizing.FrameSizer;
import org.disipa.design.sizing.Sizer;
import org.disipa.design.warnings.DesignWarnings;
import org.disipa.dynamics.StructuralModel;
import org.disipa.dynamics.Workers;
import org.disipa.rules.Variable;
import org.disipa.structure.Modes;
import org.disipa.structure.Retrofit;
import org.disipa.text.Message;

/** This class checks stated layouts, or sizes them. Every layout of every direction is assessed on the same motions. */
public final class Designer {

    private Designer() {}

    public static Calculation check(List<Problem> directions, Workers workers) {
        return each(
                directions,
                workers,
                (index, site) -> check(LayoutChecker.forTrials(directions.get(index), site, workers)));
    }

    public static Calculation size(List<Problem> directions, Workers workers) {
        return eachSized(directions, workers, (index, checker) -> conclude(sized(checker)));
    }

    /** Sets aside the given values that sizing must compute, and says so. */
    static Calculation eachSized(
            List<Problem> directions, Workers workers, BiFunction<Integer, LayoutChecker, Design> procedure) {
        return each(directions, workers, (index, site) -> {
            Problem stated = directions.get(index);
            Problem problem = stated.withGiven(Problem.heldWhileSizing(stated.given()));
            List<String> aside = stated.given().keySet().stream()
                    .filter(variable -> !problem.given().containsKey(variable))
                    .map(Variable::name)
                    .toList();
            Design design = procedure.apply(index, LayoutChecker.forTrials(problem, site, workers));
            return aside.isEmpty() ? design : design.warned(Message.of("warning.given-set-aside", aside));
        });
    }

    private static Calculation each(
            List<Problem> directions, Workers workers, BiFunction<Integer, Optional<Site>, Design> procedure) {
        Optional<Site> site = site(directions, workers);
        List<Design> designs = IntStream.range(0, directions.size())
                .mapToObj(i -> procedure.apply(i, site))
                .toList();
        return new Calculation(designs, summary(designs, site, workers));
    }

    /** Makes the motions that the problems share. */
    @Internal
    public static Optional<Site> site(List<Problem> problems, Workers workers) {
        // A building that gravity buckles is refused before the long work starts.
        problems.forEach(problem -> StructuralModel.of(problem.retrofit().bare()));
        return problems.get(0).site().map(each -> each.realise(workers));
    }

    @Internal
    public static Optional<SiteSummary> summary(List<Design> designs, Optional<Site> site, Workers workers) {
        Design first = designs.get(0);
        return site.map(each -> SiteSummary.of(
                first.problem().site().orElseThrow(), each, first.assessment().fits(), workers));
    }

    private static Design check(LayoutChecker checker) {
        Assessment assessment = assessForReport(checker, checker.problem().retrofit(), false);
        Sizing stated = new Sizing(
                assessment.retrofit(),
                List.of(Trial.of(Trial.Stage.STATED, assessment)),
                Optional.empty(),
                Optional.empty());
        return conclude(new AssessedLayout(checker, assessment, stated, Optional.empty(), Optional.empty()));
    }

    /** Sizes one problem, and assesses the result at the report's time step. */
    @Internal
    public static AssessedLayout sized(LayoutChecker checker) {
        Problem problem = checker.problem();
        boolean derived = problem.retrofit().building().hasFrames();
        Retrofit unsized = problem.retrofit().asStoreys();
        LayoutChecker onStoreys = LayoutChecker.forTrials(problem.with(unsized), checker.site(), checker.workers());
        FirstLayout first = FirstLayout.of(problem, checker.site(), checker.workers());
        Map<Retrofit, Sizer> sizers = new HashMap<>();
        Function<Retrofit, Sizer> sizer =
                offered -> sizers.computeIfAbsent(offered, any -> new Sizer(onStoreys, first, offered));
        Optional<DeviceChoice> choice = problem.options()
                .catalogue()
                .map(catalogue -> DeviceChoice.of(catalogue, onStoreys.problem(), first, sizer));
        Sizer storeys = sizer.apply(
                choice.map(each -> unsized.with(each.options().get(0).item().device()))
                        .orElse(unsized));
        Sizing sized = choice.map(each -> each.options().get(0).sizing())
                .orElseGet(derived ? storeys::looped : storeys::search);
        Optional<FrameSizer> frame = derived ? Optional.of(new FrameSizer(checker, storeys, sized)) : Optional.empty();
        Sizing tried = frame.map(FrameSizer::search).orElse(sized);
        Assessment assessment = assessForReport(checker, tried.retrofit(), true);
        Sizing sizing =
                frame.map(each -> each.confirm(tried, assessment)).orElseGet(() -> storeys.confirm(tried, assessment));
        return new AssessedLayout(
                checker,
                sizing.retrofit().equals(tried.retrofit())
                        ? assessment
                        : assessForReport(checker, sizing.retrofit(), true),
                sizing,
                Optional.of(first),
                choice);
    }

    static Assessment assessForReport(LayoutChecker checker, Retrofit retrofit, boolean sized) {
        checker.workers().announce(Message.of("task.check"));
        return checker.forReport(sized).assess(retrofit);
    }

    /** Adds what a report shows beside the checks. */
    @Internal
    public static Design conclude(AssessedLayout layout) {
        LayoutChecker checker = layout.checker();
        Assessment assessment = layout.assessment();
        Sizing sizing = layout.sizing();
        Optional<FirstLayout> first = layout.first();
        Problem problem = checker.problem();
        checker.workers().announce(Message.of("task.report"));
        List<Design.Direction> directions = Design.Direction.of(assessment, checker.site(), checker.workers());
        return new Design(
                problem,
                assessment,
                sizing,
                first,
                layout.choice(),
                Schedule.of(assessment, problem),
                Modes.of(assessment.retrofit().bare()),
                directions.get(0).evidence(),
                directions.get(0).codeSpectra(),
                Stream.concat(
                                sizing.worsening().stream(),
                                DesignWarnings.of(problem, assessment, first.isPresent()).stream())
                        .toList(),
                directions.stream().skip(1).findFirst());
    }
}
