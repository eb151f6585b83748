package org.disipa.report.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.disipa.demand.Mishap;
import org.disipa.design.Design;
import org.disipa.design.analysis.FrameMember;
import org.disipa.design.analysis.Members;
import org.disipa.design.analysis.Strengthening;
import org.disipa.design.analysis.Unchecked;
import org.disipa.report.building.MemberViews;
import org.disipa.report.building.ModelDescription;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.report.document.View;
import org.disipa.structure.Retrofit;
import org.disipa.structure.concrete.ConcreteMember;
import org.disipa.text.Message;
import org.disipa.units.Place;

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
                .with("storeys", listed())
                .with(
                        "topics",
                        Stream.of(
                                        strengthening().stream(),
                                        unchecked().stream(),
                                        new CapacityWorkings(page, design.assessment()).topics().stream())
                                .flatMap(each -> each)
                                .toList()));
    }

    /** Makes a part of this section under its own heading. */
    static View topic(Page page, Message title, List<Message> sentences, List<Table> tables) {
        return page.view()
                .with("title", title)
                .with("sentences", sentences)
                .with("tables", tables)
                .with("workings", List.of());
    }

    private Optional<View> strengthening() {
        Strengthening found = design.strengthening();
        String place = design.assessment().retrofit().building().hasNamedLines() ? "column.place" : "column.storey";
        boolean nominal =
                found.needs().stream().anyMatch(need -> need.found().capacity().isNominal());
        List<Message> sentences = Stream.concat(
                        Stream.of(Message.of("strengthening.method")),
                        Stream.of(Message.of("strengthening.nominal", ConcreteMember.NO_ROTATION))
                                .filter(any -> nominal))
                .toList();
        return Optional.of(found)
                .filter(any -> !found.needs().isEmpty())
                .map(any -> topic(
                        page,
                        Message.of("strengthening.title"),
                        sentences,
                        List.of(new StrengtheningViews(found).table(page, place))));
    }

    private Optional<View> unchecked() {
        List<Unchecked> all = Unchecked.of(design.assessment());
        Table table = page.table("unchecked.table")
                .words("column.quantity")
                .wide("column.members")
                .wide("column.why");
        all.forEach(each -> table.row(each.quantity(), where(each.members()), each.reason()));
        return Optional.of(topic(page, Message.of("unchecked.title"), List.of(), List.of(table)))
                .filter(any -> !all.isEmpty());
    }

    /** Names members briefly, by joining the storeys that have the same column lines or bays among them. */
    private static Message where(List<FrameMember> members) {
        Map<Place, List<Integer>> positions = members.stream()
                .collect(Collectors.groupingBy(
                        FrameMember::place,
                        LinkedHashMap::new,
                        Collectors.mapping(each -> each.position() + 1, Collectors.toList())));
        Map<List<Integer>, List<Place>> places = positions.keySet().stream()
                .collect(Collectors.groupingBy(
                        place -> positions.getOrDefault(place, List.of()), LinkedHashMap::new, Collectors.toList()));
        String key = members.get(0).part() == FrameMember.Part.COLUMN ? "unchecked.columns" : "unchecked.bays";
        return Message.of(
                "word.text",
                places.entrySet().stream()
                        .map(each -> Message.of(key, Members.spans(each.getValue().stream()), each.getKey()))
                        .toList());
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
