package org.disipa.design.sizing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.disipa.Internal;
import org.disipa.design.Assessment;
import org.disipa.design.Named;
import org.disipa.design.Sizing;
import org.disipa.design.Trial;
import org.disipa.design.analysis.LayoutChecker;
import org.disipa.rules.Check;
import org.disipa.rules.Rule;
import org.disipa.structure.Layout;
import org.disipa.text.Message;

/**
 * This class sizes a plane frame on its derived storey model, which is far quicker, and confirms each result on the
 * frame. The next round corrects every rule by how the two models differed. The search then goes on with the frame
 * itself, and takes its forecasts from the corrected storey model. Only the frame gives a verdict.
 */
@Internal
public final class FrameSizer {
    private static final int ROUNDS = 3;

    /** A layout that passes with a utilisation of at least this is not worth another round. */
    private static final double CLOSE_ENOUGH = 0.95;

    /** A correction is limited to this factor, since a larger one reflects the layout more than the two models. */
    private static final double LARGEST_CORRECTION = 2;

    private final Sizer storeys;
    private final TrialLog log;
    private final Sizing looped;
    private final Forecast forecast;

    /**
     * Runs the rounds, and the loop on the frame if none of them passes.
     *
     * @param frame assesses on the frame
     * @param first the first sizing on the storey model
     */
    public FrameSizer(LayoutChecker frame, Sizer storeys, Sizing first) {
        this.storeys = storeys;
        this.log = new TrialLog(
                frame, first.retrofit().on(frame.problem().retrofit().building()), first.trials());
        List<Assessment> confirmed = rounds(first.retrofit().placement());
        Assessment best = confirmed.stream()
                .filter(Assessment::passed)
                .min(Comparator.comparingInt(each -> each.retrofit().total()))
                .orElse(Collections.min(confirmed, Comparator.comparingDouble(FrameSizer::utilisation)));
        this.looped = new SizingLoop(log, Trial.Stage.FRAME, true).from(best);
        Optional<Rule> drift = frame.problem().criteria().book().rules().stream()
                .filter(FrameSizer::isDirectDrift)
                .findFirst();
        // The storey model has no hinges, so their rotations are expected to follow its drifts.
        this.forecast = Forecast.rough(log.beside(
                Sizer.screening(corrected(best)),
                rule -> drift.filter(any -> rule.variables().contains(Named.HINGE_ROTATION.variable()))
                        .orElse(rule))::probe);
    }

    public Sizing search() {
        return new LayoutSearch(log, Trial.Stage.FRAME, forecast, Effort.SLOW).from(looped);
    }

    /** Holds the search's result to its assessment for the report. */
    public Sizing confirm(Sizing searched, Assessment reported) {
        return new FinalCheck(log, Trial.Stage.FRAME, forecast).of(searched, reported);
    }

    private List<Assessment> rounds(Layout first) {
        List<Assessment> confirmed = new ArrayList<>(List.of(assess(first)));
        while (confirmed.size() < ROUNDS && isWorthAnotherRound(confirmed)) {
            Layout again = storeys.again(corrected(confirmed.get(confirmed.size() - 1)))
                    .search()
                    .retrofit()
                    .placement();
            if (confirmed.stream().anyMatch(each -> each.retrofit().placement().equals(again))) {
                break;
            }
            confirmed.add(assess(again));
        }
        return confirmed;
    }

    private boolean isWorthAnotherRound(List<Assessment> confirmed) {
        Assessment latest = confirmed.get(confirmed.size() - 1);
        boolean hasSpareCapacity = confirmed.size() == 1 || utilisation(latest) < CLOSE_ENOUGH;
        return !latest.passed()
                || (log.checker().problem().options().fewest()
                        && latest.retrofit().total() > 0
                        && hasSpareCapacity);
    }

    /** Gives the highest utilisation among the checks that more devices would help. */
    private static double utilisation(Assessment assessment) {
        return assessment
                .checksThatCanGovern()
                .filter(check -> !assessment.isLoadedByDevices(check))
                .mapToDouble(Check::utilisation)
                .max()
                .orElse(0);
    }

    private Assessment assess(Layout layout) {
        return log.assess(layout, Trial.Stage.FRAME, Message.of("task.confirm", layout.total()));
    }

    private LayoutChecker corrected(Assessment onFrame) {
        return storeys.checker().corrected(corrections(onFrame));
    }

    private static boolean isDirectDrift(Rule rule) {
        return rule.variables().contains(Named.ULTIMATE_DRIFT.variable());
    }

    /** The storey model has no hinges, so its direct drift checks take the hinges' utilisation where that is higher. */
    private Map<Rule, Double> corrections(Assessment onFrame) {
        Assessment onStoreys = storeys.checker().assess(onFrame.retrofit().asStoreys());
        Map<Rule, Double> own = onFrame.checks().stream().collect(Collectors.toMap(Check::rule, Check::utilisation));
        double hinges = onFrame.checks().stream()
                .filter(check -> check.rule().variables().contains(Named.HINGE_ROTATION.variable()))
                .mapToDouble(Check::utilisation)
                .max()
                .orElse(0);
        return onStoreys.checks().stream().collect(Collectors.toMap(Check::rule, check -> {
            double ratio = Math.max(
                            own.getOrDefault(check.rule(), check.utilisation()),
                            isDirectDrift(check.rule()) ? hinges : 0)
                    / check.utilisation();
            return Double.isNaN(ratio) ? 1 : Math.max(1 / LARGEST_CORRECTION, Math.min(LARGEST_CORRECTION, ratio));
        }));
    }
}
