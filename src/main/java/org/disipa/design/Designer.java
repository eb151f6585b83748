package org.disipa.design;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.demand.Site;
import org.disipa.design.analysis.LayoutChecker;
import org.disipa.design.sizing.FrameSizer;
import org.disipa.design.sizing.Sizer;
import org.disipa.design.sizing.SizingLoop;
import org.disipa.design.warnings.DesignWarnings;
import org.disipa.dynamics.StructuralModel;
import org.disipa.dynamics.Workers;
import org.disipa.rules.Entry;
import org.disipa.rules.Variable;
import org.disipa.structure.Modes;
import org.disipa.structure.Retrofit;
import org.disipa.text.Message;
import org.disipa.units.Curve;
import org.disipa.units.Series;

/** This class checks stated layouts, or sizes them. Every layout of every direction is assessed on the same motions. */
public final class Designer {
    private static final Series CODE_PERIODS = Series.generate(100, i -> 0.05 * (i + 1));

    private Designer() {}

    public static Calculation check(List<Problem> directions, Workers workers) {
        return each(
                directions,
                workers,
                (index, site) -> check(LayoutChecker.forTrials(directions.get(index), site, workers)));
    }

    public static Calculation size(List<Problem> directions, Workers workers) {
        return eachSized(directions, workers, (index, checker) -> size(checker));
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
        // A building that gravity buckles is refused before the long work starts.
        directions.forEach(problem -> StructuralModel.of(problem.retrofit().bare()));
        Optional<SiteInput> input = directions.get(0).site();
        Optional<Site> site = input.map(each -> each.realise(workers));
        List<Design> designs = IntStream.range(0, directions.size())
                .mapToObj(i -> procedure.apply(i, site))
                .toList();
        return new Calculation(
                designs,
                site.map(each -> SiteSummary.of(
                        input.orElseThrow(), each, designs.get(0).assessment().fits(), workers)));
    }

    private static Design check(LayoutChecker checker) {
        Assessment assessment = assessForReport(checker, checker.problem().retrofit(), false);
        Sizing stated = new Sizing(
                assessment.retrofit(),
                List.of(Trial.of(Trial.Stage.STATED, assessment)),
                Optional.empty(),
                Optional.empty());
        return conclude(checker, assessment, stated, Optional.empty(), Optional.empty());
    }

    private static Design size(LayoutChecker checker) {
        Problem problem = checker.problem();
        boolean derived = problem.retrofit().building().hasFrames();
        Retrofit storeys = problem.retrofit().asStoreys();
        Sizer sizer = new Sizer(
                LayoutChecker.forTrials(problem.with(storeys), checker.site(), checker.workers()),
                FirstLayout.of(problem, checker.site(), checker.workers()));
        Optional<DeviceChoice> choice =
                problem.options().catalogue().map(catalogue -> DeviceChoice.of(catalogue, sizer));
        Sizing sized = choice.map(each -> each.options().get(0).sizing())
                .orElseGet(() -> derived ? sizer.loop(storeys) : sizer.search(sizer.loop(storeys)));
        Sizing tried = derived ? new FrameSizer(checker, sizer).confirm(sized) : sized;
        Assessment assessment = assessForReport(checker, tried.retrofit(), true);
        Sizing sizing = reconcile(
                tried, assessment, LayoutChecker.exact(problem, List.of(), checker.site(), checker.workers()));
        return conclude(
                checker,
                sizing.retrofit().equals(tried.retrofit())
                        ? assessment
                        : assessForReport(checker, sizing.retrofit(), true),
                sizing,
                Optional.of(sizer.first()),
                choice);
    }

    /** The trials ran at a longer time step, so a layout close to its limit can change its verdict when it is assessed for the report. */
    static Sizing reconcile(Sizing tried, Assessment assessment, LayoutChecker exact) {
        if (tried.obstacle().isEmpty() == assessment.passed()
                || assessment.checks().isEmpty()) {
            return tried;
        }
        Sizing mended = new SizingLoop(exact).from(assessment, Trial.Stage.FINAL);
        int added = mended.retrofit().total() - tried.retrofit().total();
        return new Sizing(
                mended.retrofit(),
                Stream.concat(tried.trials().stream(), mended.trials().stream()).toList(),
                mended.obstacle(),
                tried.saving()
                        .map(saving -> new Sizing.Saving(saving.first(), saving.devices() - added, false))
                        .filter(saving -> saving.devices() >= 0));
    }

    static Assessment assessForReport(LayoutChecker checker, Retrofit retrofit, boolean sized) {
        checker.workers().announce(Message.of("task.check"));
        return checker.forReport(sized).assess(retrofit);
    }

    static Design conclude(
            LayoutChecker checker,
            Assessment assessment,
            Sizing sizing,
            Optional<FirstLayout> first,
            Optional<DeviceChoice> choice) {
        Problem problem = checker.problem();
        Criteria criteria = problem.criteria();
        checker.workers().announce(Message.of("task.report"));
        Map<LimitState, Evidence> evidence = new EnumMap<>(LimitState.class);
        for (LimitState state : LimitState.values()) {
            checker.site()
                    .ifPresent(site ->
                            evidence.put(state, Evidence.of(state, assessment, criteria, site, checker.workers())));
        }
        List<Entry> known = assessment.analysis().sheet().entries();
        List<Curve> codeSpectra = criteria.code().spectra().stream()
                .map(spectrum -> new Curve(
                        CODE_PERIODS, CODE_PERIODS.map(period -> spectrum.at(period, known, criteria.book()))))
                .toList();
        return new Design(
                problem,
                assessment,
                sizing,
                first,
                choice,
                Schedule.of(assessment, problem),
                Modes.of(assessment.retrofit().bare()),
                Collections.unmodifiableMap(evidence),
                codeSpectra,
                Stream.concat(
                                sizing.worsening().stream(),
                                DesignWarnings.of(problem, assessment, first.isPresent()).stream())
                        .toList());
    }
}
