package org.disipa.design;

import java.util.List;
import java.util.Objects;
import org.disipa.Internal;
import org.disipa.design.analysis.AnalysisCase;
import org.disipa.design.analysis.LayoutChecker;
import org.disipa.dynamics.StructuralModel;
import org.disipa.hazard.Hazard;
import org.disipa.structure.Bound;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Storey;
import org.disipa.text.Refusal;

/**
 * This class finds, with no motion and no history, what the analyses would refuse: a building that cannot stand or be
 * stepped, and a period or a rate that the hazard lacks. Each fault is thrown as the {@link Refusal} that they would
 * give.
 */
@Internal
public final class Preflight {
    private Preflight() {}

    /** Examines the stated layout at every bound, as {@code check} would. */
    public static void ofCheck(Problem problem) {
        StructuralModel.of(problem.retrofit().bare());
        for (Bound bound : problem.retrofit().total() == 0
                ? List.of(Bound.NOMINAL)
                : problem.hardware().bounds()) {
            require(problem, problem.retrofit().with(bound), false);
        }
    }

    /** Examines the least layout that the constraints allow, for {@code design}. */
    public static void ofSizing(Problem stated) {
        Problem problem = stated.withGiven(Problem.heldWhileSizing(stated.given()));
        Retrofit bare = problem.retrofit().bare();
        StructuralModel.of(bare);
        require(problem, bare.with(problem.options().space().covering(bare.placement())), true);
    }

    private static void require(Problem problem, Retrofit retrofit, boolean sized) {
        StructuralModel model = StructuralModel.of(retrofit);
        if (problem.site().isEmpty()) {
            return;
        }
        Hazard hazard = problem.site().get().hazard();
        double first = model.modes().get(0).period();
        for (AnalysisCase analysisCase : LayoutChecker.reported(problem, retrofit, sized)) {
            Criteria criteria = analysisCase.criteria();
            for (LimitState state : LimitState.values()) {
                if (analysisCase.needsHistories(state)
                        || (problem.site().get().isMatched() && analysisCase.needsMotions(state))) {
                    hazard.at(first).require(criteria.target(state).rate());
                }
                if (analysisCase.needsHistories(state)) {
                    model.requireSteppable(criteria.target(state).damping());
                }
            }
            if (retrofit.offersViscous()) {
                continue;
            }
            if (analysisCase.needs(Named.SERVICE_CE)) {
                hazard.at(analysisCase.given().getOrDefault(Named.SERVICE_PERIOD.variable(), first))
                        .require(criteria.service().rate());
            }
            if (analysisCase.needs(Named.ULTIMATE_CY, Named.ULTIMATE_DUCTILITY)) {
                double equivalent = Objects.requireNonNullElseGet(
                        analysisCase.given().get(Named.ULTIMATE_PERIOD.variable()),
                        () -> model.pushover(criteria.ultimate().drift())
                                .equivalentPeriod(retrofit.building().each(Storey::mass)));
                hazard.at(equivalent).require(criteria.ultimate().rate());
            }
        }
    }
}
