package org.disipa.design.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.disipa.demand.Site;
import org.disipa.design.Analysis;
import org.disipa.design.Criteria;
import org.disipa.design.LimitState;
import org.disipa.design.Named;
import org.disipa.dynamics.StructuralModel;
import org.disipa.dynamics.Workers;
import org.disipa.structure.Axis;
import org.disipa.structure.Plan;
import org.disipa.structure.Retrofit;

/**
 * This class runs the analyses that the rules need on one layout, and no others.
 *
 * @param retrofit with any accidental eccentricity already applied
 */
record DemandAnalysis(Retrofit retrofit, StructuralModel model, AnalysisCase analysisCase, LayoutChecker checker) {
    /** Gives one analysis for a plane model, and one for each direction of a plan. */
    static List<Analysis> analyse(Retrofit stated, Plan.Shift shift, AnalysisCase analysisCase, LayoutChecker checker) {
        Retrofit retrofit = stated.with(shift);
        DemandAnalysis analysis = new DemandAnalysis(
                retrofit,
                checker.trial() ? StructuralModel.forTrials(retrofit) : StructuralModel.of(retrofit),
                analysisCase,
                checker);
        List<Estimates> directions = retrofit.building().plan().isPresent()
                ? Arrays.stream(Axis.values())
                        .map(axis -> Estimates.of(analysis, Optional.of(axis)))
                        .toList()
                : List.of(Estimates.of(analysis, Optional.empty()));
        Worksheet direct = analysis.sheet(Optional.empty());
        direct.computed(Named.PERIOD, analysis.scalingPeriod());
        Arrays.stream(LimitState.values()).forEach(state -> analysis.fit(state, direct));
        new DirectDemands(analysis, direct, directions).enter();
        return directions.stream().map(each -> each.finish(direct, shift)).toList();
    }

    Worksheet sheet(Optional<Axis> axis) {
        return new Worksheet(new SheetPlaces(retrofit, axis), analysisCase, checker.problem());
    }

    Criteria criteria() {
        return analysisCase.criteria();
    }

    Workers workers() {
        return checker.workers();
    }

    /** Gives T*, the longest period, in s. */
    double scalingPeriod() {
        return model.modes().get(0).period();
    }

    /** Gives the site with its motions matched at a limit state's rate, if the project asks for matching. */
    Site site(LimitState state) {
        double rate = criteria().target(state).rate();
        Site site = checker.site().orElseThrow();
        return checker.trial()
                ? site.near(scalingPeriod(), rate, workers())
                : site.at(scalingPeriod(), rate, workers());
    }

    /** Devices cannot mend a poor fit, so the trials of a search leave it to the check of their result. */
    private void fit(LimitState state, Worksheet sheet) {
        double rate = criteria().target(state).rate();
        boolean sought = !checker.trial()
                && checker.site().isPresent()
                && (analysisCase.rated() || analysisCase.needsFit(state) || analysisCase.needsMotions(state));
        sheet.fit(
                state,
                sought,
                checker.site()
                        .filter(any -> sought)
                        .flatMap(each -> each.fit(scalingPeriod(), rate, state.span(), workers())));
    }
}
