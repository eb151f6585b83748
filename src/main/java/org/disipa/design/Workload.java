package org.disipa.design;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.disipa.design.analysis.AnalysisCase;
import org.disipa.dynamics.SteppedModel;
import org.disipa.dynamics.kernel.SeparateSprings;
import org.disipa.dynamics.kernel.Steps;
import org.disipa.motion.MotionSource;
import org.disipa.rules.Definition;
import org.disipa.rules.Expression;
import org.disipa.rules.RuleBook;
import org.disipa.structure.BoucWen;
import org.disipa.structure.Bound;
import org.disipa.structure.Modes;
import org.disipa.structure.ParkAng;
import org.disipa.structure.Retrofit;
import org.disipa.units.Series;

/**
 * This class estimates the work of checking a layout, before any of it is done. The estimate errs high.
 *
 * @param samples of all the motions' components together, which are held in memory
 * @param steps of one storey or one oscillator under one scaling, or as much work in formulas
 * @param terms in all the formulas, each counted once for every storey that it runs over and every round of analyses
 */
public record Workload(double samples, double steps, double terms) {
    /** A report runs about this many oscillators for each motion: 64 intensities at each of 25 periods. */
    private static final double OSCILLATORS = 64 * 25;

    /** One term of a formula, in all the resamples, takes as long as this many steps. */
    private static final double STEPS_PER_TERM = 2e5;

    /** Drawing a code's spectrum evaluates every formula at each period, which adds this share of their work. */
    private static final double SPECTRUM_SHARE = 0.3;

    private static final double STEPS_PER_COPY = 60;

    /** Matching takes this many steps for each sample of the motions, at one period and rate, if it needs all its rounds. */
    private static final double STEPS_PER_MATCH = 2000;

    /** A foundation adds the cost of this many bilinear storeys to the step of each. */
    private static final double SOIL_COST = 8;

    public static Workload of(List<Problem> directions) {
        List<Workload> each = directions.stream().map(Workload::of).toList();
        return new Workload(
                each.get(0).samples(),
                Series.of(each, Workload::steps).sum(),
                Series.of(each, Workload::terms).sum());
    }

    private static Workload of(Problem problem) {
        Criteria criteria = problem.criteria();
        Retrofit retrofit = problem.retrofit();
        int storeys = retrofit.building().size();
        // The bare building takes one more round.
        int rounds = 1
                + problem.hardware().bounds().size()
                        * AnalysisCase.all(criteria, Map.of(), List.of()).size();
        int directions = retrofit.building().plan().isPresent() ? 2 : 1;
        double terms = rounds
                * retrofit.building().shifts().size()
                * directions
                * terms(criteria.book(), retrofit.placement().size());
        double formulas = STEPS_PER_TERM
                * terms
                * (1 + SPECTRUM_SHARE * criteria.code().spectra().size());
        if (problem.site().isEmpty()) {
            return new Workload(0, formulas, terms);
        }
        MotionSource motions = problem.site().get().motions();
        Retrofit stiffest = retrofit.with(
                Collections.max(problem.hardware().bounds(), Comparator.comparingDouble(Bound::stiffness)));
        double damping =
                Math.max(criteria.service().damping(), criteria.ultimate().damping());
        SteppedModel model = SteppedModel.of(stiffest, 1);
        // The limits allow for the usual division of the step. Backbones and viscous dampers divide it further.
        int usual = Steps.divisionsToReport(Retrofit.of(retrofit.building()));
        double step = model.longestStep(damping)
                * usual
                / Steps.divisionsToReport(stiffest)
                / (retrofit.building().hasBackbones() ? Steps.BACKBONE_DIVISIONS : 1);
        double modelCost = model.stepCost() + (retrofit.building().soil().isPresent() ? SOIL_COST : 0);
        double period = Stream.of(Named.SERVICE_PERIOD, Named.ULTIMATE_PERIOD)
                .mapToDouble(name -> problem.given().getOrDefault(name.variable(), Double.POSITIVE_INFINITY))
                .reduce(Modes.of(stiffest).get(0).period(), Math::min);
        double lanes = 2 * 32 + 16 * criteria.code().scenarios().size();
        // One history takes both components of a pair at once, while each has its own oscillators.
        double histories = rounds
                * retrofit.building().shifts().size()
                * lanes
                * storeys
                * modelCost
                * motions.steps(step)
                / motions.components();
        double samples = motions.steps(Double.POSITIVE_INFINITY);
        double matching = motions.match() ? 2 * rounds * STEPS_PER_MATCH * samples : 0;
        return new Workload(
                samples,
                stepCost(problem)
                                * (histories
                                        + sweeps(problem) * (OSCILLATORS + 64.0 * rounds) * motions.steps(period / 60))
                        + copies(motions)
                        + matching
                        + formulas,
                terms);
    }

    /** Gives the work of summing a Green's function's copies. */
    private static double copies(MotionSource motions) {
        return motions.summation()
                .map(each -> STEPS_PER_COPY
                        * motions.components()
                        * each.count()
                        * each.model().copies())
                .orElse(0.0);
    }

    /** Gives the work of one oscillator's sweep, over that of a bilinear oscillator with certain properties. */
    private static double sweeps(Problem problem) {
        Retrofit retrofit = problem.retrofit();
        double steepest = Math.max(
                retrofit.bare().steepest(),
                Series.of(retrofit.laws(), law -> law.map(BoucWen::steepest).orElse(1.0))
                        .max());
        return problem.criteria().failure().uncertainty().samples()
                * (retrofit.building().hasBackbones()
                        ? Steps.BACKBONE_DIVISIONS * (1 + SeparateSprings.PEAK_ORIENTED_COST)
                        : 1)
                * Math.sqrt(steepest);
    }

    /** Gives the cost of a step with the problem's hysteresis laws, over that of a bilinear step. */
    private static double stepCost(Problem problem) {
        Retrofit retrofit = problem.retrofit();
        double slides = Series.of(Stream.concat(
                                retrofit.building().lines().stream()
                                        .flatMap(line -> line.smooth().stream())
                                        .limit(1),
                                retrofit.deviceLaw().stream())
                        .mapToDouble(law -> 6 + law.n() / 2.0))
                .sum();
        return 1 + slides + (problem.criteria().failure().damage().equals(ParkAng.NONE) ? 0 : 6);
    }

    private static double terms(RuleBook book, int places) {
        return Stream.concat(
                        book.definitions().stream().map(Definition::formula),
                        book.rules().stream()
                                .flatMap(rule ->
                                        Stream.concat(Stream.of(rule.demand(), rule.limit()), rule.when().stream())))
                .mapToDouble(formula -> terms(formula, places))
                .sum();
    }

    private static double terms(Expression formula, int storeys) {
        double own = formula.perStorey() ? storeys : 1;
        return formula instanceof Expression.Operation operation
                ? own
                        + Series.of(operation.operands(), operand -> terms(operand, storeys))
                                .sum()
                : own;
    }
}
