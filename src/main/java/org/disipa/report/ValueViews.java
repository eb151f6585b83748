package org.disipa.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.disipa.rules.Amount;
import org.disipa.rules.Definition;
import org.disipa.rules.Entry;
import org.disipa.rules.Expression;
import org.disipa.rules.Sheet;
import org.disipa.text.Message;
import org.disipa.units.Dimension;
import org.disipa.units.Interval;

/** A sheet's values as table rows and as worked formulas. */
record ValueViews(Page page, Sheet sheet) {
    /** A value that runs by storey is shown for the given one if it has it, and as a range if not. */
    Table fill(Table table, List<Entry> entries, OptionalInt storey) {
        table.words("column.symbol")
                .wide("column.meaning")
                .numbers("column.value")
                .numbers("column.interval")
                .words("column.origin");
        for (Entry entry : entries) {
            table.row(
                    Markup.symbol(entry.variable().symbol()),
                    meaning(entry),
                    value(entry, storey),
                    page.interval(entry.interval(), entry.variable().dimension()),
                    origin(entry));
        }
        return table;
    }

    Optional<View> working(Entry entry, int storey) {
        int at = entry.amount().has(storey)
                ? storey
                : entry.amount().largest().storey().orElse(0);
        return sheet.derivation(entry.variable())
                .map(definition -> working(
                        definition.title(), Markup.symbol(entry.variable().symbol()), definition.formula(), at));
    }

    View working(Object title, Markup symbol, Expression formula, int storey) {
        Object heading = formula.perStorey() ? Message.of("check.in-storey", title, storey + 1) : title;
        return new Formulas(page)
                .working(
                        heading,
                        symbol,
                        formula,
                        sheet.substitute(formula, storey),
                        sheet.evaluate(formula).at(storey));
    }

    private Object meaning(Entry entry) {
        return sheet.definition(entry.variable())
                .<Object>map(Definition::title)
                .orElse(Message.of("value." + entry.variable().name()));
    }

    private Markup value(Entry entry, OptionalInt storey) {
        Dimension dimension = entry.variable().dimension();
        if (!(entry.amount() instanceof Amount.ByStorey several)) {
            return page.quantity(entry.value(), dimension);
        }
        Interval range =
                new Interval(several.storeys().mapToDouble(several::at).min().orElse(Double.NaN), entry.value());
        if (range.low() == range.high()) {
            return page.quantity(range.high(), dimension);
        }
        return storey.isPresent() && several.has(storey.getAsInt())
                ? page.markup(Message.of(
                        "check.in-storey",
                        page.quantity(several.at(storey.getAsInt()), dimension),
                        storey.getAsInt() + 1))
                : page.interval(Optional.of(range), dimension);
    }

    private Markup origin(Entry entry) {
        boolean sampled =
                entry.origin() == Entry.Origin.ANALYSIS && !entry.replicates().isEmpty();
        Markup origin = page.markup(Message.of(
                sampled ? "origin.sampled" : "origin." + entry.origin().name().toLowerCase(Locale.ROOT)));
        return entry.origin() == Entry.Origin.GIVEN ? origin.styled("given") : origin;
    }
}
