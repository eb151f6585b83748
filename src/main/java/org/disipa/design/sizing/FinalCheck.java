package org.disipa.design.sizing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.disipa.design.Assessment;
import org.disipa.design.Obstacle;
import org.disipa.design.Problem;
import org.disipa.design.SiteInput;
import org.disipa.design.Sizing;
import org.disipa.design.Trial;
import org.disipa.design.analysis.LayoutChecker;
import org.disipa.structure.Layout;
import org.disipa.units.Series;

/**
 * The trials ran at a longer time step than the report, and on motions that were matched at a nearby period. So a
 * layout close to its limits can change its verdict, and so can one with a device less. This class settles both with
 * the report's own analysis.
 *
 * @param stage that of the trials in the log
 */
record FinalCheck(TrialLog log, Trial.Stage stage, Forecast forecast) {
    /** A removal is assessed again unless the trials put its ln utilisation over this. */
    private static final double STEP_ERROR = 0.01;

    private static final double MATCHING_ERROR = 0.03;

    Sizing of(Sizing tried, Assessment reported) {
        boolean butForMembers = tried.obstacle().filter(Obstacle::isOfMember).isPresent();
        if (reported.checks().isEmpty() || (tried.obstacle().isPresent() && !butForMembers && !reported.passed())) {
            return tried;
        }
        LayoutChecker checker = log.checker();
        TrialLog exact = log.beside(
                LayoutChecker.exact(problem(), List.of(), checker.site(), checker.workers()), UnaryOperator.identity());
        Margins margins = exact.keep(reported);
        Layout layout = margins.layout();
        Optional<Obstacle> obstacle = exact.memberObstacle(layout);
        if (reported.passed() ? tried.obstacle().isPresent() : !(butForMembers && obstacle.isPresent())) {
            exact.margins(layout, Trial.Stage.FINAL);
            Sizing mended = new SizingLoop(exact, Trial.Stage.FINAL, !butForMembers).from(reported);
            layout = mended.retrofit().placement();
            obstacle = mended.obstacle();
        }
        Layout settled = layout;
        boolean searched =
                tried.saving().isPresent() && obstacle.map(Obstacle::isOfMember).orElse(true);
        if (searched) {
            layout = trimmed(
                    exact,
                    layout,
                    margins.logs().equals(log.probe(margins.layout()).logs()));
            obstacle = exact.memberObstacle(layout);
        }
        int total = layout.total();
        boolean kept = layout.equals(margins.layout());
        return new Sizing(
                log.retrofit(layout),
                log.trials(),
                obstacle,
                tried.saving().filter(any -> searched).map(saving -> {
                    Layout first = total > saving.totalBefore() ? settled : saving.first();
                    return new Sizing.Saving(first, first.total() - total, saving.proven() && kept);
                }));
    }

    private Layout trimmed(TrialLog exact, Layout layout, boolean sameAsTrials) {
        Set<Integer> waived = exact.probe(layout).failedMembers();
        double error = problem().site().filter(SiteInput::isMatched).isPresent() ? MATCHING_ERROR : STEP_ERROR;
        Verdicts reported = exact.verdicts(Trial.Stage.FINAL, waived);
        Verdicts verdicts = new Verdicts() {
            @Override
            public Margins assess(Layout other) {
                return reported.assess(other);
            }

            @Override
            public boolean refutes(Layout other, Margins known, int margin) {
                Series trial = log.atLeast(other, known, margin, stage).logs();
                Series expected = known.logs()
                        .plus(trial)
                        .plus(log.probe(known.layout()).logs().times(-1));
                return (trial.max() > 0 && expected.max() > (sameAsTrials ? 0 : error))
                        || reported.refutes(other, known, expected.indexOfMax());
            }
        };
        return new Trimming(problem().options().space(), verdicts, forecast)
                .from(exact.probe(layout).waiving(waived))
                .layout();
    }

    private Problem problem() {
        return log.checker().problem();
    }
}
