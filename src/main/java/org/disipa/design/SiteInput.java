package org.disipa.design;

import java.util.ArrayList;
import java.util.List;
import org.disipa.Internal;
import org.disipa.demand.Site;
import org.disipa.dynamics.Workers;
import org.disipa.hazard.Hazard;
import org.disipa.motion.MotionSource;
import org.disipa.text.Message;

/** This is a site as the project states it, before any motion is simulated. */
public record SiteInput(Hazard hazard, MotionSource motions) {
    /** Fewer motions bring a warning. Rivera (2006, Appendix C) found even thirty too few to define the curves. */
    private static final int FEW_MOTIONS = 30;

    Site realise(Workers workers) {
        return Site.of(hazard, motions, workers);
    }

    public boolean isIllustrative() {
        return hazard.source() == Hazard.Source.BUILT_IN;
    }

    /** A hazard stated at a lower damping weakens every scaled motion, while its curves look the same. */
    public boolean hasUnusualDamping() {
        return Math.abs(hazard.damping() - Hazard.USUAL_DAMPING) > 1e-9;
    }

    /** Tells whether the analyses run on motions that are matched to the hazard. */
    @Internal
    public boolean isMatched() {
        return motions.match() && hazard.hasShape();
    }

    public boolean isThin() {
        return motions.count() < FEW_MOTIONS;
    }

    public List<Message> warnings() {
        List<Message> warnings = new ArrayList<>();
        if (isIllustrative()) {
            warnings.add(Message.of("warning.illustrative-hazard", hazard.name()));
        }
        if (hasUnusualDamping()) {
            warnings.add(Message.of("warning.hazard-damping", hazard.damping()));
        }
        if (motions.paired() && hazard.component().isLargest()) {
            warnings.add(
                    Message.of("warning.hazard-component", hazard.component().key()));
        }
        if (isThin()) {
            warnings.add(Message.of("warning.few-motions", motions.count(), FEW_MOTIONS));
        }
        if (!hazard.hasShape()) {
            warnings.add(Message.of("warning.fit.shapeless"));
        }
        motions.fromHazard().ifPresent(each -> warnings.add(Message.of("warning.from-hazard", each.duration())));
        return warnings;
    }
}
