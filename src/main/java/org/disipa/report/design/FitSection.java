package org.disipa.report.design;

import java.util.List;
import java.util.Optional;
import org.disipa.design.Design;
import org.disipa.report.document.Page;
import org.disipa.report.document.View;
import org.disipa.report.site.FitViews;
import org.disipa.text.Message;

/** This page shows the motions' fit to the hazard. It uses a limit state's template, which an office may replace. */
record FitSection(Page page, Design design) {
    /** The view is empty without a site, and under a hazard with no spectral shape. */
    Optional<View> view() {
        FitViews fits = new FitViews(
                page,
                design.hasPlan()
                        ? design.corners().worstFits()
                        : design.assessment().fits());
        return Optional.of(fits)
                .filter(any -> !fits.fits().isEmpty())
                .map(any -> page.view()
                        .with("method", design.hasPlan() ? Message.of("plan.fit", fits.method()) : fits.method())
                        .with("nominal", false)
                        .with("table", fits.table())
                        .figures(fits.figures())
                        .with("comparison", List.of())
                        .with("storeys", List.of()));
    }
}
