package org.disipa.design.sizing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.disipa.design.Analysis;
import org.disipa.design.Assessment;
import org.disipa.design.LimitState;
import org.disipa.design.PlanCase;
import org.disipa.rules.Check;
import org.disipa.rules.Variable;
import org.disipa.structure.Line;
import org.disipa.structure.Plan;
import org.disipa.structure.Retrofit;
import org.disipa.units.Series;

/**
 * The shares say how a check's demand is spread over the places. A plan's check names only its worst direction and
 * corner of the accidental eccentricity, but each line must be sized for its own worst.
 *
 * @param values about 1 at the worst place
 * @param shifts by place, the eccentricity under which it has its share
 */
record Shares(Series values, List<Plan.Shift> shifts) {
    /** @param inputs the variables whose profiles may stand for the check's, the preferred one first */
    static Shares of(Assessment assessment, Check check, List<Variable> inputs) {
        Retrofit retrofit = assessment.retrofit();
        int size = retrofit.placement().size();
        Analysis behind = assessment.behind(check);
        List<Check> cases = behind.plan().isEmpty() || !Double.isFinite(check.estimate()) || check.estimate() <= 0
                ? List.of(check)
                : assessment.analyses().stream()
                        .filter(each -> each.criteria().equals(behind.criteria()))
                        .flatMap(each -> Check.of(check.rule(), each.sheet(), OptionalDouble.empty()).stream())
                        .toList();
        double worst = Series.of(cases, Check::estimate).max();
        List<Series> profiles = cases.stream()
                .map(each -> assessment
                        .profile(each, inputs)
                        .map(profile -> withEdges(profile, each, assessment))
                        .orElse(Series.generate(size, i -> 1))
                        .times(cases.size() == 1 ? 1 : each.estimate() / worst))
                .toList();
        List<Plan.Shift> shifts = cases.stream()
                .map(each -> assessment.behind(each).plan().map(PlanCase::shift).orElse(Plan.Shift.NONE))
                .toList();
        return new Shares(
                Series.largest(profiles),
                IntStream.range(0, size)
                        .mapToObj(i -> shifts.get(
                                Series.of(profiles, each -> each.get(i)).indexOfMax()))
                        .toList());
    }

    /** An edge of the floor may drift more than any line, and the line nearest to it then answers for it. */
    private static Series withEdges(Series profile, Check check, Assessment assessment) {
        LimitState state = LimitState.of(check.rule());
        Optional<PlanCase.Drifts> drifts = assessment
                .behind(check)
                .plan()
                .filter(any ->
                        check.rule().demand().variables().anyMatch(state.drift().variable()::equals))
                .map(plan -> plan.drifts().get(state));
        if (drifts.isEmpty()) {
            return profile;
        }
        Retrofit retrofit = assessment.retrofit();
        List<Plan.Position> edges = retrofit.building().plan().orElseThrow().edges();
        double scale = profile.max() / drifts.get().lines().max();
        double[] values = profile.toArray();
        for (int e = 0; e < edges.size(); e++) {
            int line = nearest(retrofit.building().lines(), edges.get(e));
            for (int storey = 0; storey < retrofit.building().size(); storey++) {
                int place = retrofit.place(line, storey);
                double edge = scale * drifts.get().edges().get(e).get(storey);
                values[place] = Double.isFinite(edge) ? Math.max(values[place], edge) : values[place];
            }
        }
        return Series.of(values);
    }

    private static int nearest(List<Line> lines, Plan.Position edge) {
        return IntStream.range(0, lines.size())
                .filter(k -> lines.get(k).runs(edge.along()))
                .boxed()
                .min(Comparator.comparingDouble(
                        k -> Math.abs(lines.get(k).position().orElseThrow().at() - edge.at())))
                .orElseThrow();
    }
}
