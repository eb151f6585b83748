package org.disipa.design;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.disipa.structure.Mode;
import org.disipa.text.Message;

/**
 * Everything that {@code design} or {@code check} found.
 *
 * @param first present when the layout was sized, not stated
 */
public record Design(
        Problem problem,
        Assessment assessment,
        List<Trial> trials,
        Optional<FirstLayout> first,
        Optional<Obstacle> obstacle,
        List<Mode> bareModes,
        Map<LimitState, Evidence> evidence,
        Optional<SiteSummary> site,
        List<Message> warnings) {

    public boolean passed() {
        return assessment.passed();
    }

    public Evidence evidence(LimitState state) {
        return evidence.getOrDefault(state, Evidence.NONE);
    }
}
