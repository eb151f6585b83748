package org.disipa.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.disipa.design.Assessment;
import org.disipa.design.Criteria;
import org.disipa.design.Design;
import org.disipa.design.LimitState;
import org.disipa.design.Named;
import org.disipa.design.Obstacle;
import org.disipa.design.SiteSummary;
import org.disipa.rules.Entry;
import org.disipa.rules.Sheet;
import org.disipa.structure.Building;
import org.disipa.structure.Retrofit;
import org.disipa.text.Message;
import org.disipa.units.Dimension;

/** The calculation report of {@code design} and {@code check}. */
record DesignReport(Page page, Design design) {
    private static final int STOREYS_PER_ROW = 20;

    View view() {
        Assessment assessment = design.assessment();
        Retrofit retrofit = assessment.retrofit();
        CheckSection checks = new CheckSection(page, design);
        return page.view()
                .with("cover", cover())
                .with("summary", checks.summary())
                .with("basis", basis())
                .with("site", design.site().map(this::site))
                .with("building", new BuildingSection(page).of(retrofit, design.bareModes(), assessment.modes()))
                .with("devices", new DeviceSection(page, retrofit).of(assessment.analysis()))
                .with("iterations", new IterationSection(page, design).view())
                .with(
                        "states",
                        Arrays.stream(LimitState.values())
                                .map(state -> new StateSection(page, design, state).view())
                                .toList())
                .with("checks", checks.blocks())
                .with("seed", design.site().map(site -> site.input().motions().seed()));
    }

    private View cover() {
        Assessment assessment = design.assessment();
        List<Integer> layout = assessment.retrofit().layout();
        List<List<View>> rows = IntStream.iterate(0, from -> from < layout.size(), from -> from + STOREYS_PER_ROW)
                .mapToObj(from -> IntStream.range(from, Math.min(layout.size(), from + STOREYS_PER_ROW))
                        .mapToObj(i -> page.view().with("storey", i + 1).with("count", layout.get(i)))
                        .toList())
                .toList();
        return page.view()
                .with("verdict", page.verdict(design.passed()))
                .with("style", design.passed() ? "passed" : "failed")
                .with("tally", Summaries.tally(design))
                .with("governing", assessment.governing().map(Summaries::governing))
                .with("obstacle", design.obstacle().map(Obstacle::message))
                .with("layout", rows)
                .with("totals", Summaries.totals(assessment.retrofit()));
    }

    private View basis() {
        Criteria criteria = design.problem().criteria();
        Building building = design.assessment().retrofit().building();
        Table packs = page.table("basis.packs")
                .words("column.pack")
                .wide("column.title")
                .words("column.origin")
                .numbers("column.rules");
        criteria.book()
                .packs()
                .forEach(pack -> packs.row(
                        pack.id(),
                        pack.title(),
                        Message.of(pack.builtIn() ? "basis.built-in" : "basis.own-pack"),
                        criteria.book().rules().stream()
                                .filter(rule -> rule.pack().equals(pack.id()))
                                .count()));
        Sheet sheet = design.assessment().analysis().sheet();
        List<Entry> given =
                design.problem().given().keySet().stream().map(sheet::get).toList();
        return page.view()
                .with("packs", packs)
                .with("targets", targets(criteria))
                .with("units", Message.of("basis.units", page.unit(Dimension.FORCE), page.unit(Dimension.LENGTH)))
                .with(
                        "damping",
                        Message.of(
                                "basis.damping",
                                building.dampingModes().get(0),
                                building.dampingModes().get(1)))
                .with("pDelta", Message.of(building.pDelta() ? "basis.p-delta.on" : "basis.p-delta.off"))
                .with(
                        "given",
                        Optional.of(given)
                                .filter(list -> !list.isEmpty())
                                .map(list -> new ValueViews(page, sheet)
                                        .fill(page.table("basis.given"), list, OptionalInt.empty())))
                .with(
                        "notChecked",
                        criteria.book().packs().stream()
                                .flatMap(pack -> pack.notChecked().stream()
                                        .map(text -> Message.of("basis.pack-omits", pack.id(), text)))
                                .toList());
    }

    private Table targets(Criteria criteria) {
        Table targets = page.table("basis.targets")
                .wide("column.limit-state")
                .numbers("column.rate")
                .numbers("column.return-period")
                .numbers("column.drift-limit")
                .numbers("column.damping")
                .numbers("column.system-ductility");
        for (LimitState state : LimitState.values()) {
            Criteria.Target target = criteria.target(state);
            BiConsumer<Message, Double> row = (name, rate) -> targets.row(
                    name,
                    rate,
                    1 / rate,
                    target.drift(),
                    target.damping(),
                    state == LimitState.ULTIMATE ? criteria.ductility() : Page.DASH);
            row.accept(Message.of("section." + state.key()), target.rate());
            new TreeMap<>(target.ruleRates()).forEach((id, rate) -> row.accept(Message.of("basis.own-rate", id), rate));
        }
        return targets;
    }

    private View site(SiteSummary site) {
        Sheet sheet = design.assessment().analysis().sheet();
        Criteria criteria = design.problem().criteria();
        List<Double> periods = List.of(
                sheet.value(Named.SERVICE_PERIOD.variable()),
                sheet.value(Named.ULTIMATE_PERIOD.variable()),
                design.bareModes().get(0).period());
        return new SiteSection(page)
                .of(
                        site,
                        periods,
                        List.of(criteria.service().rate(), criteria.ultimate().rate()));
    }
}
