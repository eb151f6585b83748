package org.disipa.design.sizing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.disipa.design.Assessment;
import org.disipa.design.LayoutSpace;
import org.disipa.design.Obstacle;
import org.disipa.design.Sizing;
import org.disipa.design.SizingOptions;
import org.disipa.design.Trial;
import org.disipa.rules.Rule;
import org.disipa.structure.Layout;
import org.disipa.text.Message;

/**
 * The published loop assesses a layout and, while a check fails, adds devices where its demand is, which raises α.
 *
 * @param forMembers whether devices are also added for a member's rotation or shear
 */
record SizingLoop(TrialLog log, Trial.Stage stage, boolean forMembers) {
    /**
     * Each trial aims this much further below the limits, down to LOWEST_AIM. Otherwise a tall building would move its
     * weak storey up one floor a trial.
     */
    private static final double AIM_STEP = 0.015;

    private static final double LOWEST_AIM = 0.7;

    /** Devices are no longer added for a member's check once MEMBER_SETBACKS trials have left this share of it. */
    private static final double MEMBER_PROGRESS = 0.98;

    private static final int MEMBER_SETBACKS = 2;

    /** Starts from an assessment that the log already has. */
    Sizing from(Assessment start) {
        SizingOptions options = log.checker().problem().options();
        Optional<Obstacle> contradiction = options.space()
                .contradiction()
                .map(place -> new Obstacle(Obstacle.Cause.CONTRADICTION, "", 0, place, 0));
        Map<Rule, Integer> setbacks = new HashMap<>();
        List<Shortfall> before = List.of();
        Assessment latest = start;
        for (int trial = 1; ; trial++) {
            List<Shortfall> shortfalls = Shortfall.all(latest);
            if (shortfalls.isEmpty() || contradiction.isPresent()) {
                return new Sizing(latest.retrofit(), log.trials(), contradiction, Optional.empty());
            }
            countSetbacks(before, shortfalls, setbacks);
            Layout layout = latest.retrofit().placement();
            Layout next = raised(
                    layout,
                    shortfalls.stream()
                            .filter(each -> isPursued(each, setbacks))
                            .toList(),
                    Math.max(LOWEST_AIM, 1 - AIM_STEP * (trial - 1)));
            Obstacle obstacle = shortfalls.get(0).obstacle(options);
            if (next.equals(layout) || trial >= options.maxTrials() || stalled(obstacle, before)) {
                return new Sizing(latest.retrofit(), log.trials(), Optional.of(obstacle), Optional.empty());
            }
            before = shortfalls;
            latest = log.assess(next, stage, Message.of("task.trial", trial + 1));
        }
    }

    private static void countSetbacks(List<Shortfall> before, List<Shortfall> now, Map<Rule, Integer> setbacks) {
        for (Shortfall each : now) {
            if (before.stream()
                    .anyMatch(earlier -> earlier.rule().equals(each.rule())
                            && each.utilisation() > MEMBER_PROGRESS * earlier.utilisation())) {
                setbacks.merge(each.rule(), 1, Integer::sum);
            }
        }
    }

    private boolean isPursued(Shortfall shortfall, Map<Rule, Integer> setbacks) {
        return switch (shortfall.remedy()) {
            case DEVICES -> true;
            case DEVICES_OR_STRENGTHENING -> forMembers && setbacks.getOrDefault(shortfall.rule(), 0) < MEMBER_SETBACKS;
            case OTHER_INPUTS, STRENGTHENING -> false;
        };
    }

    private Layout raised(Layout layout, List<Shortfall> shortfalls, double aim) {
        LayoutSpace space = log.checker().problem().options().space();
        Layout ceiling = space.ceiling();
        List<Layout> asked =
                shortfalls.stream().map(each -> each.met(aim, ceiling)).toList();
        return space.covering(layout.withCounts(
                i -> asked.stream().mapToInt(each -> each.count(i)).reduce(layout.count(i), Math::max)));
    }

    /** Once the worst storey can take no more, devices elsewhere are worth trying only while they help. */
    private static boolean stalled(Obstacle obstacle, List<Shortfall> before) {
        return obstacle.cause() == Obstacle.Cause.UNAFFECTED
                || (obstacle.cause() != Obstacle.Cause.MAX_TRIALS
                        && !obstacle.isOfMember()
                        && !before.isEmpty()
                        && Double.isFinite(obstacle.utilisation())
                        && before.get(0).utilisation() <= obstacle.utilisation());
    }
}
