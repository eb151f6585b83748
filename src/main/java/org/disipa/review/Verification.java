package org.disipa.review;

import java.util.List;
import java.util.Optional;
import org.disipa.design.Calculation;
import org.disipa.dossier.Dossier;
import org.disipa.input.Project;
import org.disipa.text.Message;
import org.disipa.units.Bytes;

/**
 * What was found of one report.
 *
 * @param recomputed absent when the attachments could not be analysed
 * @param exactPages whether the pages were compared with ones made again, and not only read and held to their seals
 */
record Verification(
        Dossier dossier,
        List<Difference> differences,
        List<Message> notes,
        Optional<Recomputed> recomputed,
        boolean exactPages,
        Optional<SecondOpinion> opinion) {
    /**
     * The submitted design, worked out again.
     *
     * @param report as this release makes it, with its own templates
     */
    record Recomputed(
            Project project, Calculation calculation, Bytes report, GivenValue.Comparison given, boolean searched) {}

    boolean reproduced() {
        return differences.isEmpty() && recomputed.isPresent();
    }

    Optional<Boolean> designPassed() {
        return recomputed.map(each -> each.calculation().passed());
    }

    boolean passed() {
        return reproduced()
                && designPassed().orElse(false)
                && opinion.map(SecondOpinion::passed).orElse(true);
    }

    boolean sameBytes() {
        return recomputed
                .filter(each -> each.report().sha256().equals(dossier.sha256()))
                .isPresent();
    }
}
