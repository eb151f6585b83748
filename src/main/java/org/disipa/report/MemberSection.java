package org.disipa.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.disipa.demand.Mishap;
import org.disipa.design.Design;
import org.disipa.dynamics.Ending;
import org.disipa.structure.Retrofit;
import org.disipa.text.Message;

/** A plane frame's members in the design report. It has a limit state's shape, so an office's templates show it too. */
record MemberSection(Page page, Design design) {
    /** The rest are in the results. */
    private static final int MOST_LISTED = 40;

    static List<Json> json(List<Mishap> mishaps) {
        return unconverged(mishaps).stream()
                .map(each -> new Json().put("motion", each.motion()).put("sa", each.intensity()))
                .toList();
    }

    /** Empty for a storey model. */
    Optional<View> view() {
        Retrofit retrofit = design.assessment().retrofit();
        Optional<MemberViews> demands =
                design.assessment().members().map(forces -> new MemberViews(page, retrofit, forces));
        List<Table> sections = new FrameSection(page, retrofit.building()).tables();
        return retrofit.building()
                .frame()
                .map(frame -> page.view()
                        .with(
                                "method",
                                Message.of(
                                        demands.isPresent() ? "frame.method" : "frame.no-histories",
                                        design.problem().criteria().ultimate().rate()))
                        .with("nominal", false)
                        .with("table", demands.map(MemberViews::table).orElse(sections.get(0)))
                        .figures(demands.map(MemberViews::figure).stream().toList())
                        .with("comparison", sections.subList(demands.isPresent() ? 0 : 1, sections.size()))
                        .with("storeys", listed()));
    }

    private Optional<Table> listed() {
        List<Mishap> all = unconverged(design.assessment().mishaps());
        Table table = page.table("frame.unconverged", all.size(), MOST_LISTED)
                .wide("column.motion")
                .numbers("axis.sa");
        all.stream().limit(MOST_LISTED).forEach(each -> table.row(each.motion(), each.intensity()));
        return Optional.of(table).filter(any -> !all.isEmpty());
    }

    private static List<Mishap> unconverged(List<Mishap> mishaps) {
        return mishaps.stream()
                .filter(each -> each.ending() == Ending.UNCONVERGED)
                .sorted(Comparator.comparingDouble(Mishap::intensity))
                .toList();
    }
}
