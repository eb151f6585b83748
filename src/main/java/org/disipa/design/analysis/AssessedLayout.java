package org.disipa.design.analysis;

import java.util.Optional;
import org.disipa.Internal;
import org.disipa.design.Assessment;
import org.disipa.design.DeviceChoice;
import org.disipa.design.FirstLayout;
import org.disipa.design.Sizing;

/**
 * This is a layout that was assessed at the report's time step, with the way in which it was found.
 *
 * @param first present when the layout was sized, not stated
 */
@Internal
public record AssessedLayout(
        LayoutChecker checker,
        Assessment assessment,
        Sizing sizing,
        Optional<FirstLayout> first,
        Optional<DeviceChoice> choice) {
    public boolean passed() {
        return assessment.passed() && sizing.obstacle().isEmpty();
    }
}
