package org.disipa.report.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.disipa.design.Design;
import org.disipa.design.LimitState;
import org.disipa.report.building.PlaceRows;
import org.disipa.report.document.Formulas;
import org.disipa.report.document.Markup;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.report.document.View;
import org.disipa.report.plan.CornerViews;
import org.disipa.rules.Branch;
import org.disipa.rules.Check;
import org.disipa.rules.Entry;
import org.disipa.rules.Expression;
import org.disipa.rules.Rule;
import org.disipa.rules.Sheet;
import org.disipa.text.Figures;
import org.disipa.text.Message;
import org.disipa.units.Dimension;

/** This section gives the table of all checks, and the block that lets a checker follow each one. */
record CheckSection(Page page, Design design) {
    Table summary() {
        Table table = page.table(design.named(caption()))
                .wide("column.check")
                .numbers("column.rate")
                .numbers("column.demand")
                .numbers("column.limit")
                .numbers("column.utilisation")
                .numbers(PlaceRows.heading(design.assessment().retrofit()))
                .words("column.verdict");
        for (Check check : design.assessment().checks()) {
            Dimension dimension = check.rule().demand().dimension();
            table.row(
                    name(check.rule(), cases(check)),
                    design.assessment().rate(check).map(Figures::of).orElse(Page.DASH),
                    page.quantity(check.demand(), dimension),
                    page.quantity(check.limit(), dimension),
                    Figures.utilisation(check.utilisation()),
                    Page.place(check.place()),
                    page.verdict(check.passed()));
        }
        for (Rule rule : design.assessment().notApplicable()) {
            table.row(
                    name(rule, List.of()),
                    Page.DASH,
                    Page.DASH,
                    Page.DASH,
                    Page.DASH,
                    Page.DASH,
                    Message.of("verdict.not-applicable"));
        }
        return table;
    }

    private Message caption() {
        Message caption = Message.of("checks.all");
        Message placed = design.assessment().retrofit().building().hasNamedLines()
                ? Message.of("checks.places", caption)
                : caption;
        return design.corners().areSeveral() ? Message.of("checks.corners", placed) : placed;
    }

    List<View> blocks() {
        return design.assessment().checks().stream().map(this::block).toList();
    }

    private View block(Check check) {
        Rule rule = check.rule();
        ValueViews values = new ValueViews(page, design.assessment().behind(check));
        int storey = check.index().orElse(0);
        List<Entry> trail = Branch.trail(
                Stream.concat(Stream.of(rule.demand(), rule.limit()), rule.when().stream())
                        .toList(),
                check.sheet(),
                storey);
        List<Entry> inputs = trail.stream()
                .filter(entry -> entry.origin() != Entry.Origin.FORMULA
                        && !entry.variable().equals(Sheet.PI))
                .toList();
        List<View> workings = new ArrayList<>(trail.stream()
                .flatMap(entry -> values.working(entry, storey).stream())
                .toList());
        side("column.demand", rule.demand(), values, storey).ifPresent(workings::add);
        side("column.limit", rule.limit(), values, storey).ifPresent(workings::add);
        Formulas formulas = new Formulas(page);
        Function<Expression, Markup> taken =
                side -> formulas.set(Branch.of(side, check.sheet(), storey).formula(), " · ");
        Dimension dimension = rule.demand().dimension();
        Table outcome = page.table()
                .numbers("column.demand")
                .numbers("column.limit")
                .numbers("column.utilisation")
                .numbers(
                        check.place().filter(place -> !place.line().isEmpty()).isPresent()
                                ? "column.place"
                                : "column.governing-storey")
                .words("column.verdict")
                .row(
                        page.quantity(check.demand(), dimension),
                        page.quantity(check.limit(), dimension),
                        Figures.utilisation(check.utilisation()),
                        Page.place(check.place()),
                        page.verdict(check.passed()));
        return page.view()
                .with("source", source(check))
                .with("style", inputs.size() + 3 * workings.size() > 30 ? "" : "together")
                .with("condition", taken.apply(rule.demand()).then(" ≤ ").then(taken.apply(rule.limit())))
                .with("inputs", values.fill(page.table(), inputs, check.index()))
                .with("workings", workings)
                .with("outcome", outcome)
                .with(
                        "sampling",
                        check.sampling()
                                .map(sampling -> Message.of(
                                        sampling.governs() ? "check.sampling.governs" : "check.sampling",
                                        design.problem()
                                                .site()
                                                .orElseThrow()
                                                .motions()
                                                .count(),
                                        100 * sampling.level(),
                                        page.interval(sampling.demand(), dimension),
                                        page.interval(Optional.of(sampling.utilisation()), Dimension.NONE),
                                        Figures.utilisation(check.estimate()))));
    }

    private List<Message> source(Check check) {
        Rule rule = check.rule();
        Formulas formulas = new Formulas(page);
        return Stream.of(
                        Optional.of(Message.of("check.source", rule.id(), rule.pack(), rule.source())),
                        rule.status().map(status -> Message.of("status." + status.key())),
                        design.assessment()
                                .rate(check)
                                .map(rate -> Message.of(
                                        "check.rate", LimitState.of(rule).title(), rate)),
                        rule.when().map(test -> Message.of("check.when", formulas.set(test, " · "))),
                        bound(check).map(name -> Message.of("check.bound", name)),
                        Optional.of(design.corners()
                                        .axis(check)
                                        .map(axis -> Message.of("check.direction", axis.key()))
                                        .orElse(Message.of("check.both-directions")))
                                .filter(any -> design.hasPlan()),
                        Optional.of(corner(check)
                                        .map(name -> Message.of("check.corner", name))
                                        .orElse(Message.of("check.all-corners")))
                                .filter(any -> design.corners().areSeveral()))
                .flatMap(Optional::stream)
                .toList();
    }

    /** Names the bound that governs a check, where there is more than one. */
    private Optional<Message> bound(Check check) {
        return Optional.of(Message.of(
                        "bound." + design.assessment().behind(check).bound().key()))
                .filter(any -> design.assessment().hasBounds());
    }

    private Optional<Message> corner(Check check) {
        return design.corners().corner(check).map(new CornerViews(design)::name);
    }

    /** Names the bound, the direction and the corner that govern a check, where each makes a difference. */
    private List<Message> cases(Check check) {
        return Stream.of(
                        bound(check),
                        design.corners().axis(check).map(axis -> Message.of("word.along", axis.key())),
                        design.corners().corner(check).map(number -> Message.of("word.corner.short", number)))
                .flatMap(Optional::stream)
                .toList();
    }

    /** A side that is more than a name, a number or the extreme of a name gets its own working. */
    private Optional<View> side(String key, Expression side, ValueViews values, int storey) {
        return side instanceof Expression.Operation operation
                        && !(operation.picksStorey() && operation.operands().get(0) instanceof Expression.Name)
                ? Optional.of(values.working(Message.of(key), page.markup(Message.of(key)), side, storey))
                : Optional.empty();
    }

    private Markup name(Rule rule, List<Message> cases) {
        Markup id = cases.stream()
                .map(page::markup)
                .reduce(Markup.text(rule.id()), (all, next) -> all.then("; ").then(next));
        return page.markup(rule.title()).then(new Markup("<br/>")).then(id.styled("id"));
    }
}
