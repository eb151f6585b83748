package org.disipa.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.disipa.dynamics.Workers;
import org.disipa.rules.Check;
import org.disipa.structure.Retrofit;
import org.disipa.text.Figures;
import org.disipa.text.Message;
import org.disipa.units.Series;

/** The sizing loop: assess, and while a condition fails, add devices where its demand is, which raises α. */
record Sizing(List<Trial> trials, Assessment last, Optional<Obstacle> obstacle) {
    /**
     * Each trial aims this much further below the limits, down to the floor. Otherwise a tall building would move its
     * weak storey up one floor a trial.
     */
    private static final double AIM_STEP = 0.015;

    private static final double LOWEST_AIM = 0.7;

    static Sizing from(List<Integer> first, Problem problem, Function<Retrofit, Assessment> assessor, Workers workers) {
        List<Trial> trials = new ArrayList<>();
        List<Integer> layout = first;
        while (true) {
            workers.announce(Message.of("task.trial", trials.size() + 1));
            Assessment assessment = assessor.apply(problem.retrofit().with(layout));
            trials.add(Trial.of(assessment));
            List<Shortfall> shortfalls = assessment.checks().stream()
                    .filter(check -> !check.passed())
                    .sorted(Comparator.comparingDouble(Check::utilisation).reversed())
                    .map(check -> new Shortfall(assessment, check))
                    .toList();
            if (shortfalls.isEmpty()) {
                return new Sizing(List.copyOf(trials), assessment, Optional.empty());
            }
            List<Integer> next =
                    raised(layout, shortfalls, Math.max(LOWEST_AIM, 1 - AIM_STEP * (trials.size() - 1)), problem);
            Obstacle obstacle = obstacle(shortfalls.get(0), layout, problem);
            // Once the worst storey can take no more, devices elsewhere are worth trying only while they help.
            boolean stalled = obstacle.cause() != Obstacle.Cause.MAX_TRIALS
                    && trials.size() > 1
                    && trials.get(trials.size() - 2).utilisation()
                            <= obstacle.check().utilisation()
                    && Double.isFinite(obstacle.check().utilisation());
            if (stalled
                    || next.equals(layout)
                    || trials.size() >= problem.limits().maxTrials()) {
                return new Sizing(List.copyOf(trials), assessment, Optional.of(obstacle));
            }
            layout = next;
        }
    }

    /** On a soft site, stiffening can move a building towards resonance, so that more devices make it worse. */
    Optional<Message> worsening() {
        Series utilisations = Series.of(trials, Trial::utilisation);
        int closest = utilisations.times(-1).indexOfMax();
        return obstacle.filter(any -> utilisations.last() > 1.05 * utilisations.get(closest))
                .map(any ->
                        Message.of("warning.worsened", closest + 1, Figures.utilisation(utilisations.get(closest))));
    }

    private static List<Integer> raised(List<Integer> layout, List<Shortfall> shortfalls, double aim, Problem problem) {
        return IntStream.range(0, layout.size())
                .mapToObj(i -> Math.min(
                        problem.limits().maxPerStorey(),
                        layout.get(i)
                                + shortfalls.stream()
                                        .mapToInt(each -> each.devices(i, aim, problem.criteria()))
                                        .max()
                                        .orElse(0)))
                .toList();
    }

    private static Obstacle obstacle(Shortfall worst, List<Integer> layout, Problem problem) {
        int storey = worst.worstStorey();
        SizingLimits limits = problem.limits();
        if (problem.retrofit().devices().get(storey).isEmpty()) {
            return new Obstacle(worst.check(), storey, Obstacle.Cause.NO_DEVICE, 0);
        }
        return layout.get(storey) >= limits.maxPerStorey()
                ? new Obstacle(worst.check(), storey, Obstacle.Cause.MAX_PER_STOREY, limits.maxPerStorey())
                : new Obstacle(worst.check(), storey, Obstacle.Cause.MAX_TRIALS, limits.maxTrials());
    }
}
