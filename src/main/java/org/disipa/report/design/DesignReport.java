package org.disipa.report.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.design.Assessment;
import org.disipa.design.Calculation;
import org.disipa.design.Criteria;
import org.disipa.design.Design;
import org.disipa.design.LimitState;
import org.disipa.design.Obstacle;
import org.disipa.design.PlanCase;
import org.disipa.design.SiteSummary;
import org.disipa.design.Sizing;
import org.disipa.report.building.BuildingSection;
import org.disipa.report.building.PlaceRows;
import org.disipa.report.document.Outline;
import org.disipa.report.document.Page;
import org.disipa.report.document.View;
import org.disipa.report.site.SiteSection;
import org.disipa.structure.Retrofit;
import org.disipa.text.Figures;
import org.disipa.text.Message;

/** This class lays out the calculation report of {@code design} and {@code check}. */
@Internal
public record DesignReport(Page page, Calculation calculation) {
    private static final int STOREYS_PER_ROW = 20;

    public View view() {
        List<Design> designs = calculation.designs();
        Outline outline = new Outline(page);
        return page.view()
                .with("cover", cover())
                .with("checks", outline.section(Message.of("section.checks")))
                .with(
                        "summaries",
                        designs.stream()
                                .map(design -> new CheckSection(page, design).summary())
                                .toList())
                .with(
                        "confidence",
                        designs.get(0).problem().criteria().confidence().stream()
                                .mapToObj(level -> Message.of("checks.confidence", 100 * level))
                                .toList())
                .with(
                        "basis",
                        new BasisSection(page, calculation)
                                .view()
                                .with("heading", outline.section(Message.of("section.basis"))))
                .with("siteHeading", outline.section(Message.of("section.site")))
                .with("site", calculation.site().map(this::site))
                .with(
                        "comparison",
                        ComparisonSection.of(page, calculation)
                                .map(section -> section.view()
                                        .with("heading", outline.section(Message.of("section.alternatives")))))
                .with(
                        "directions",
                        designs.stream()
                                .map(design -> direction(design, outline))
                                .toList())
                .with(
                        "fitted",
                        designs.stream()
                                .anyMatch(design -> !design.assessment().fits().isEmpty()))
                .with(
                        "rated",
                        designs.stream()
                                .anyMatch(
                                        design -> !AchievedSection.pairs(design).isEmpty()))
                .with("record", outline.section(Message.of("section.record")))
                .with(
                        "seed",
                        calculation.site().map(site -> site.input().motions().seed()))
                .with("sections", outline.sections());
    }

    private View direction(Design design, Outline outline) {
        Assessment assessment = design.assessment();
        Function<String, View> heading = key -> outline.section(design.named(Message.of(key)));
        return page.view()
                .with(
                        "style",
                        calculation.designs().size() > 1
                                        || calculation.comparison().isPresent()
                                ? "new-page"
                                : "")
                .with(
                        "building",
                        new BuildingSection(page)
                                .of(assessment.retrofit(), design.bareModes(), assessment.modes())
                                .with("heading", heading.apply("section.building")))
                .with(
                        "devices",
                        new DeviceSection(page, design).view().with("heading", heading.apply("section.devices")))
                .with(
                        "iterations",
                        new IterationSection(page, design).view().with("heading", heading.apply("section.iterations")))
                .with("states", states(design, heading))
                .with(
                        "code",
                        new CodeSection(page, design)
                                .view()
                                .map(view -> view.with("heading", heading.apply("section.code"))))
                .with(
                        "workings",
                        outline.section(
                                design.named(Message.of("section.workings")),
                                assessment.checks().stream()
                                        .map(check -> check.rule().title())
                                        .toList()))
                .with("checks", new CheckSection(page, design).blocks());
    }

    private List<View> states(Design design, Function<String, View> heading) {
        List<View> states = new ArrayList<>();
        new FitSection(page, design)
                .view()
                .ifPresent(view -> states.add(view.with("heading", heading.apply("section.fit"))));
        for (LimitState state : LimitState.values()) {
            states.add(new StateSection(page, design, state)
                    .view()
                    .with("heading", heading.apply("section." + state.key())));
        }
        new PlanSection(page, design)
                .view()
                .ifPresent(view -> states.add(view.with("heading", heading.apply("section.plan-drifts"))));
        new MemberSection(page, design)
                .view()
                .ifPresent(view -> states.add(view.with("heading", heading.apply("section.members"))));
        new AchievedSection(page, design)
                .view()
                .ifPresent(view -> states.add(view.with("heading", heading.apply("section.achieved"))));
        return states;
    }

    private View cover() {
        return page.view()
                .with("verdict", page.verdict(calculation.passed()))
                .with("comparison", ComparisonSection.of(page, calculation).map(ComparisonSection::cover))
                .with("style", calculation.passed() ? "passed" : "failed")
                .with(
                        "targets",
                        Arrays.stream(LimitState.values()).map(this::target).toList())
                .with(
                        "directions",
                        calculation.designs().stream().map(this::cover).toList());
    }

    private Message target(LimitState state) {
        Criteria.Target target =
                calculation.designs().get(0).problem().criteria().target(state);
        return Message.of(
                target.floorAcceleration().isPresent() ? "cover.target.acceleration" : "cover.target",
                Message.of("section." + state.key()),
                target.drift(),
                target.rate(),
                Figures.of(1 / target.rate(), 3),
                target.floorAcceleration().orElse(Double.NaN));
    }

    private View cover(Design design) {
        List<Integer> layout = design.assessment().retrofit().layout();
        Optional<List<Integer>> before =
                design.sizing().saving().filter(saving -> saving.devices() > 0).map(Sizing.Saving::before);
        List<View> rows = IntStream.iterate(0, from -> from < layout.size(), from -> from + STOREYS_PER_ROW)
                .mapToObj(from -> {
                    int to = Math.min(layout.size(), from + STOREYS_PER_ROW);
                    return page.view()
                            .with(
                                    "storeys",
                                    IntStream.rangeClosed(from + 1, to).boxed().toList())
                            .with("counts", layout.subList(from, to))
                            .with("lines", lines(design.assessment().retrofit(), from, to))
                            .with("before", before.map(counts -> counts.subList(from, to)));
                })
                .toList();
        return page.view()
                .with("tally", design.named(Summaries.tally(design)))
                .with("governing", design.assessment().governing().map(Summaries::governing))
                .with("obstacle", design.obstacle().map(Obstacle::message))
                .with("strengthening", design.strengthening().summary())
                .with("title", design.named(Message.of("cover.layout")))
                .with("layout", rows)
                .with("totals", Summaries.totals(design, page));
    }

    /** Gives a row for each named line that may take devices, with the counts on one of its equal copies. */
    private List<View> lines(Retrofit retrofit, int from, int to) {
        Map<String, List<Integer>> counts = new PlaceRows(retrofit).byLine(retrofit.placement());
        return retrofit.building().lines().stream()
                .flatMap(line -> Stream.ofNullable(counts.get(line.name()))
                        .map(own -> page.view()
                                .with(
                                        "name",
                                        Message.of(
                                                line.count() > 1 ? "cover.equal-lines" : "cover.line",
                                                line.name(),
                                                line.count()))
                                .with("counts", own.subList(from, to))))
                .toList();
    }

    /** Gives the periods at which the motions are scaled: the oscillators', and in a plan T* at each corner. */
    private static Stream<Double> periods(Design design) {
        Stream<Double> periods = Stream.concat(
                design.corners().nominal().stream()
                        .flatMap(each -> each.plan().stream())
                        .map(PlanCase::scalingPeriod),
                design.directions().stream()
                        .flatMap(direction -> Arrays.stream(LimitState.values())
                                .filter(state -> state == LimitState.SERVICE
                                        || !design.assessment().retrofit().offersViscous())
                                .map(state -> direction
                                        .analysis()
                                        .sheet()
                                        .value(state.period().variable()))));
        return design.hasPlan() ? periods.sorted() : periods;
    }

    private View site(SiteSummary site) {
        Criteria criteria = calculation.designs().get(0).problem().criteria();
        Stream<Double> used = calculation.designs().stream().flatMap(DesignReport::periods);
        Stream<Double> bare = calculation.designs().stream()
                .map(design -> design.bareModes().get(0).period());
        Stream<Double> rates = calculation.designs().stream()
                .flatMap(design -> design.assessment().checks().stream()
                        .flatMap(check -> design.assessment().rate(check).stream()));
        return new SiteSection(page)
                .of(
                        site,
                        Stream.concat(used, bare).toList(),
                        Stream.concat(
                                        Stream.of(
                                                criteria.service().rate(),
                                                criteria.ultimate().rate()),
                                        rates)
                                .distinct()
                                .limit(5)
                                .sorted(Comparator.reverseOrder())
                                .toList());
    }
}
