package org.disipa.report.design;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.disipa.demand.Mishap;
import org.disipa.design.Design;
import org.disipa.report.building.MemberViews;
import org.disipa.report.building.ModelDescription;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.report.document.View;
import org.disipa.structure.Retrofit;
import org.disipa.text.Message;

/** This page shows a plane frame's members. It uses a limit state's template, which an office may replace. */
record MemberSection(Page page, Design design) {
    /** The report lists this many histories that did not converge, and the results file has them all. */
    private static final int MOST_LISTED = 40;

    /** The view is empty for a model that has no members. */
    Optional<View> view() {
        Retrofit retrofit = design.assessment().retrofit();
        List<MemberViews> frames = MemberViews.of(retrofit, design.assessment().members());
        if (frames.isEmpty()) {
            return Optional.empty();
        }
        List<Table> demands =
                frames.stream().flatMap(frame -> frame.table(page).stream()).toList();
        List<Table> tables = Stream.concat(
                        demands.stream(), ModelDescription.of(retrofit, page).memberTables().stream())
                .toList();
        return Optional.of(page.view()
                .with(
                        "method",
                        Message.of(
                                demands.isEmpty() ? "frame.no-histories" : "frame.method",
                                design.problem().criteria().ultimate().rate()))
                .with("nominal", false)
                .with("table", tables.get(0))
                .figures(frames.stream()
                        .flatMap(frame -> frame.figure(page).stream())
                        .toList())
                .with("comparison", tables.subList(1, tables.size()))
                .with("storeys", listed()));
    }

    private Optional<Table> listed() {
        List<Mishap> all = MemberViews.unconverged(design.assessment().mishaps());
        Table table = page.table("frame.unconverged", all.size(), MOST_LISTED)
                .wide("column.motion")
                .numbers("axis.sa");
        all.stream().limit(MOST_LISTED).forEach(each -> table.row(each.motion(), each.intensity()));
        return Optional.of(table).filter(any -> !all.isEmpty());
    }
}
