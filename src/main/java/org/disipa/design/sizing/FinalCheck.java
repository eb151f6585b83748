package org.disipa.design.sizing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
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
    /** The trials are taken to err by at least this ln utilisation, or by MATCHING_ERROR on matched motions. */
    private static final double STEP_ERROR = 0.01;

    private static final double MATCHING_ERROR = 0.03;

    /** Only a margin this close to its limit shows how far a trial can err in a verdict. */
    private static final double NEAR_LIMIT = 0.2;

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
            Optional<Layout> other = mended.obstacle()
                    .filter(each -> tried.obstacle().isEmpty() && !each.holdsForEveryLayout())
                    .flatMap(any -> anotherPassing(exact));
            layout = other.orElse(mended.retrofit().placement());
            obstacle = mended.obstacle().filter(any -> other.isEmpty());
        }
        Layout settled = layout;
        boolean searched =
                tried.saving().isPresent() && obstacle.map(Obstacle::isOfMember).orElse(true);
        if (searched) {
            layout = trimmed(exact, layout, error(margins));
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

    /** Adding devices has not mended the layout, so the search goes on from the others that passed their trials. */
    private Optional<Layout> anotherPassing(TrialLog exact) {
        Stream<Margins> passed = log.known().stream()
                .filter(Margins::passed)
                .sorted(Comparator.comparingDouble(Margins::score))
                .limit(2);
        return new PassingSearch(
                        problem().options(), each -> exact.margins(each, Trial.Stage.FINAL), forecast, Effort.SLOW)
                .from(
                        Stream.concat(exact.known().stream(), passed)
                                .map(Margins::layout)
                                .toList(),
                        true);
    }

    /** Gives the ln utilisation by which a trial must fail to be believed, from how this layout's own trial differed. */
    private double error(Margins exact) {
        Series trial = log.probe(exact.layout()).logs();
        if (trial.equals(exact.logs())) {
            return 0;
        }
        double seen = Series.generate(
                        trial.size(),
                        j -> Math.abs(exact.logs().get(j)) < NEAR_LIMIT
                                ? Math.abs(exact.logs().get(j) - trial.get(j))
                                : 0)
                .max();
        return Math.max(
                2 * seen, problem().site().filter(SiteInput::isMatched).isPresent() ? MATCHING_ERROR : STEP_ERROR);
    }

    private Layout trimmed(TrialLog exact, Layout layout, double error) {
        Set<Integer> waived = exact.probe(layout).failedMembers();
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
                return (trial.max() > 0 && expected.max() > error)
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
