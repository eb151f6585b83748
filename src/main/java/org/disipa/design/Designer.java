package org.disipa.design;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.disipa.demand.Site;
import org.disipa.dynamics.StructuralModel;
import org.disipa.dynamics.Workers;
import org.disipa.rules.Entry;
import org.disipa.structure.Modes;
import org.disipa.structure.Retrofit;
import org.disipa.text.Message;
import org.disipa.units.Curve;
import org.disipa.units.Series;

/** Checks stated layouts, or sizes them. Every layout of every direction is assessed on the same motions. */
public final class Designer {
    private static final Series CODE_PERIODS = Series.generate(100, i -> 0.05 * (i + 1));

    private Designer() {}

    public static Calculation check(List<Problem> directions, Workers workers) {
        return each(directions, workers, Designer::check);
    }

    public static Calculation size(List<Problem> directions, Workers workers) {
        return each(directions, workers, Designer::size);
    }

    static Calculation each(List<Problem> directions, Workers workers, Function<Assessor, Design> procedure) {
        // A building that gravity buckles is refused before the long work starts.
        directions.forEach(problem -> StructuralModel.of(problem.retrofit().bare()));
        Optional<SiteInput> input = directions.get(0).site();
        Optional<Site> site = input.map(each -> each.realise(workers));
        return new Calculation(
                directions.stream()
                        .map(problem -> procedure.apply(Assessor.lean(problem, site, workers)))
                        .toList(),
                site.map(each -> SiteSummary.of(input.orElseThrow(), each, workers)));
    }

    private static Design check(Assessor assessor) {
        Assessment assessment = assessThoroughly(assessor, assessor.problem().retrofit());
        Sizing stated = new Sizing(
                assessment.retrofit(),
                List.of(Trial.of(Trial.Stage.STATED, assessment)),
                Optional.empty(),
                Optional.empty());
        return conclude(assessor, assessment, stated, Optional.empty(), Optional.empty());
    }

    private static Design size(Assessor assessor) {
        Problem problem = assessor.problem();
        boolean onFrame = problem.retrofit().building().frame().isPresent();
        Retrofit storeys = problem.retrofit().asStoreys();
        Sizer sizer = new Sizer(
                Assessor.lean(problem.with(storeys), assessor.site(), assessor.workers()),
                FirstLayout.of(problem, assessor.site().orElseThrow(), assessor.workers()));
        Optional<DeviceChoice> choice =
                problem.options().catalogue().map(catalogue -> DeviceChoice.of(catalogue, sizer));
        Sizing sized = choice.map(each -> each.options().get(0).sizing())
                .orElseGet(() -> onFrame ? sizer.loop(storeys) : sizer.search(sizer.loop(storeys)));
        Sizing sizing = onFrame ? new FrameSizer(assessor, sizer).confirm(sized) : sized;
        return conclude(
                assessor, assessThoroughly(assessor, sizing.retrofit()), sizing, Optional.of(sizer.first()), choice);
    }

    static Assessment assessThoroughly(Assessor assessor, Retrofit retrofit) {
        assessor.workers().announce(Message.of("task.check"));
        return assessor.thorough().assess(retrofit);
    }

    static Design conclude(
            Assessor assessor,
            Assessment assessment,
            Sizing sizing,
            Optional<FirstLayout> first,
            Optional<DeviceChoice> choice) {
        Problem problem = assessor.problem();
        Criteria criteria = problem.criteria();
        assessor.workers().announce(Message.of("task.report"));
        Map<LimitState, Evidence> evidence = new EnumMap<>(LimitState.class);
        for (LimitState state : LimitState.values()) {
            assessor.site()
                    .ifPresent(site ->
                            evidence.put(state, Evidence.of(state, assessment, criteria, site, assessor.workers())));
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
                Stream.concat(sizing.worsening().stream(), Warnings.of(problem, assessment, first.isPresent()).stream())
                        .toList());
    }
}
