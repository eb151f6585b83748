package org.disipa.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.disipa.design.Design;
import org.disipa.design.LimitState;
import org.disipa.rules.Check;
import org.disipa.rules.Entry;
import org.disipa.rules.Expression;
import org.disipa.rules.Rule;
import org.disipa.rules.Sheet;
import org.disipa.text.Figures;
import org.disipa.text.Message;
import org.disipa.units.Dimension;

/** The table of all checks, and the block that lets a checker follow each one. */
record CheckSection(Page page, Design design) {
    Table summary() {
        Table table = page.table("checks.all")
                .wide("column.check")
                .numbers("column.rate")
                .numbers("column.demand")
                .numbers("column.limit")
                .numbers("column.utilisation")
                .numbers("column.storey")
                .words("column.verdict");
        for (Check check : design.assessment().checks()) {
            Dimension dimension = check.rule().demand().dimension();
            table.row(
                    name(check.rule()),
                    design.problem().criteria().rate(check.rule()),
                    page.quantity(check.demand(), dimension),
                    page.quantity(check.limit(), dimension),
                    Figures.utilisation(check.utilisation()),
                    Page.storey(check.storey()),
                    page.verdict(check.passed()));
        }
        for (Rule rule : design.assessment().notApplicable()) {
            table.row(
                    name(rule),
                    Page.DASH,
                    Page.DASH,
                    Page.DASH,
                    Page.DASH,
                    Page.DASH,
                    Message.of("verdict.not-applicable"));
        }
        return table;
    }

    List<View> blocks() {
        return design.assessment().checks().stream().map(this::block).toList();
    }

    private View block(Check check) {
        Rule rule = check.rule();
        ValueViews values = new ValueViews(page, check.sheet());
        int storey = check.storey().orElse(0);
        List<Entry> inputs = check.trail().stream()
                .filter(entry -> entry.origin() != Entry.Origin.FORMULA
                        && !entry.variable().equals(Sheet.PI))
                .toList();
        List<View> workings = new ArrayList<>(check.trail().stream()
                .flatMap(entry -> values.working(entry, storey).stream())
                .toList());
        side("column.demand", rule.demand(), values, storey).ifPresent(workings::add);
        side("column.limit", rule.limit(), values, storey).ifPresent(workings::add);
        Formulas formulas = new Formulas(page);
        Dimension dimension = rule.demand().dimension();
        Table outcome = page.table()
                .numbers("column.demand")
                .numbers("column.limit")
                .numbers("column.utilisation")
                .numbers("column.governing-storey")
                .words("column.verdict")
                .row(
                        page.quantity(check.demand(), dimension),
                        page.quantity(check.limit(), dimension),
                        Figures.utilisation(check.utilisation()),
                        Page.storey(check.storey()),
                        page.verdict(check.passed()));
        return page.view()
                .with("id", rule.id())
                .with("title", rule.title())
                .with(
                        "source",
                        Message.of(
                                "check.source",
                                rule.id(),
                                rule.pack(),
                                rule.source(),
                                LimitState.of(rule).title(),
                                design.problem().criteria().rate(rule)))
                .with(
                        "condition",
                        formulas.set(rule.demand(), " · ").then(" ≤ ").then(formulas.set(rule.limit(), " · ")))
                .with("inputs", values.fill(page.table(), inputs, check.storey()))
                .with("workings", workings)
                .with("outcome", outcome)
                .with(
                        "sampling",
                        check.utilisationInterval()
                                .map(range -> Message.of(
                                        "check.sampling",
                                        design.site()
                                                .orElseThrow()
                                                .input()
                                                .motions()
                                                .count(),
                                        page.interval(check.demandInterval(), dimension),
                                        page.interval(Optional.of(range), Dimension.NONE))));
    }

    /** A side that is more than a name, a number or the extreme of a name gets its own working. */
    private static Optional<View> side(String key, Expression side, ValueViews values, int storey) {
        return side instanceof Expression.Operation operation
                        && !(operation.picksStorey() && operation.operands().get(0) instanceof Expression.Name)
                ? Optional.of(values.working(Message.of(key), Markup.EMPTY, side, storey))
                : Optional.empty();
    }

    private static Markup name(Rule rule) {
        return Markup.text(rule.title())
                .then(new Markup("<br/>"))
                .then(Markup.text(rule.id()).styled("id"));
    }
}
