package org.disipa.design;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.disipa.Internal;
import org.disipa.demand.Site;
import org.disipa.design.analysis.AnalysisCase;
import org.disipa.design.analysis.AssessedLayout;
import org.disipa.design.analysis.LayoutChecker;
import org.disipa.dynamics.Workers;
import org.disipa.rules.Variable;

/** This class checks a design that someone else has made, without searching for a layout again. */
public final class Recheck {
    private Recheck() {}

    /**
     * This class holds a submitted sizing with its trials. The trials enter no check.
     *
     * @param choice present when the device came from a catalogue
     */
    public record Sized(Sizing sizing, Optional<DeviceChoice> choice) {}

    /** Repeats the calculation of {@code design}, with each direction's layout taken as it was submitted. */
    public static Calculation of(List<Problem> directions, List<Sized> sized, Workers workers) {
        return Designer.eachSized(
                directions, workers, (index, checker) -> Designer.conclude(assessed(checker, sized.get(index))));
    }

    /** Assesses one submitted layout at the report's time step. */
    @Internal
    public static AssessedLayout assessed(LayoutChecker checker, Sized submitted) {
        return new AssessedLayout(
                checker,
                Designer.assessForReport(checker, submitted.sizing().retrofit(), true),
                submitted.sizing(),
                Optional.of(FirstLayout.of(checker.problem(), checker.site(), checker.workers())),
                submitted.choice());
    }

    /** Checks each direction's layout against its rules, with the given values as they are. */
    public static List<Assessment> asStated(List<Problem> directions, Workers workers) {
        return assess(directions, workers, (problem, site) -> LayoutChecker.exact(problem, List.of(), site, workers));
    }

    /** Checks each layout with no given value, and finds the achieved rates. Without a site it is {@link #asStated}. */
    public static List<Assessment> independently(List<Problem> directions, Workers workers) {
        List<Variable> drifts = List.of(Named.SERVICE_DRIFT.variable(), Named.ULTIMATE_DRIFT.variable());
        return directions.get(0).site().isEmpty()
                ? asStated(directions, workers)
                : assess(
                        directions,
                        workers,
                        (problem, site) -> LayoutChecker.exact(problem.withGiven(Map.of()), drifts, site, workers));
    }

    /** Computes the values that were given. Without a site it finds only the structure's own, and checks nothing. */
    public static List<Assessment> inPlaceOfGiven(List<Problem> directions, Workers workers) {
        return assess(
                directions,
                workers,
                (problem, site) -> site.isPresent()
                        ? LayoutChecker.exact(
                                problem.withGiven(Map.of()), problem.given().keySet(), site, workers)
                        : new LayoutChecker(
                                problem,
                                any -> List.of(
                                        new AnalysisCase(problem.criteria(), Map.of(), List.of(), Set.of(), false)),
                                false,
                                site,
                                workers,
                                Map.of()));
    }

    private static List<Assessment> assess(
            List<Problem> directions, Workers workers, BiFunction<Problem, Optional<Site>, LayoutChecker> checker) {
        Optional<Site> site = directions.get(0).site().map(input -> input.realise(workers));
        return directions.stream()
                .map(problem -> checker.apply(problem, site).assess(problem.retrofit()))
                .toList();
    }
}
