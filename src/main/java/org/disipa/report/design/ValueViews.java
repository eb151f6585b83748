package org.disipa.report.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.disipa.design.Analysis;
import org.disipa.design.Named;
import org.disipa.report.document.Formulas;
import org.disipa.report.document.Markup;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.report.document.View;
import org.disipa.rules.Amount;
import org.disipa.rules.Branch;
import org.disipa.rules.Entry;
import org.disipa.rules.Expression;
import org.disipa.rules.Sheet;
import org.disipa.rules.Variable;
import org.disipa.structure.Axis;
import org.disipa.text.Message;
import org.disipa.units.Dimension;
import org.disipa.units.Interval;

/** This class shows the values of one round of analyses, as table rows and as worked formulas. */
record ValueViews(Page page, Analysis analysis) {
    /** These values have a narrower meaning in a plan. */
    private static final Set<Named> OTHER_IN_PLAN = Set.of(
            Named.PERIOD,
            Named.SERVICE_PERIOD,
            Named.SERVICE_ROOF,
            Named.ULTIMATE_ROOF,
            Named.SERVICE_DRIFT,
            Named.ULTIMATE_DRIFT);

    /** A value that runs by storey is shown for the given one if it has it, and as a range if not. */
    Table fill(Table table, List<Entry> entries, OptionalInt storey) {
        boolean sampled = entries.stream().anyMatch(entry -> !entry.replicates().isEmpty());
        table.words("column.symbol").wide("column.meaning").numbers("column.value");
        (sampled ? table.numbers("column.interval") : table).words("column.origin");
        for (Entry entry : entries) {
            Stream<Object> interval = sampled
                    ? Stream.of(page.interval(
                            entry.interval(storey), entry.variable().dimension()))
                    : Stream.empty();
            table.row(Stream.of(
                            Stream.of(Markup.symbol(entry.variable().symbol()), meaning(entry), value(entry, storey)),
                            interval,
                            Stream.of(origin(entry)))
                    .flatMap(cells -> cells)
                    .toArray());
        }
        return table;
    }

    /** Sets the single values of a plan's two directions side by side. This analysis is that of x. */
    Table beside(Table table, List<Variable> variables, Analysis across) {
        table.words("column.symbol").wide("column.meaning");
        for (Axis axis : Axis.values()) {
            table.along(axis.key(), Message.of("column.value-and-interval"));
        }
        table.words("column.origin");
        for (Variable variable : variables) {
            List<Optional<Entry>> both = Stream.of(analysis, across)
                    .map(each -> each.sheet()
                            .find(variable)
                            .filter(entry -> entry.amount().applies()))
                    .toList();
            Entry any = both.stream().flatMap(Optional::stream).findFirst().orElseThrow();
            List<Object> row = new ArrayList<>(List.of(Markup.symbol(variable.symbol()), meaning(any)));
            both.forEach(own -> row.add(own.map(this::withInterval).orElse(Page.DASH)));
            row.add(origin(any));
            table.row(row.toArray());
        }
        return table;
    }

    Optional<View> working(Entry entry, int storey) {
        int at = entry.amount().has(storey)
                ? storey
                : entry.amount().largest().storey().orElse(0);
        return analysis.sheet()
                .derivation(entry.variable())
                .filter(any -> entry.amount().applies())
                .map(definition -> working(
                        definition.title(), Markup.symbol(entry.variable().symbol()), definition.formula(), at));
    }

    /** Where a formula has branches, the working shows only the one that was taken, with the reasons. */
    View working(Object title, Markup symbol, Expression whole, int storey) {
        Sheet sheet = analysis.sheet();
        Formulas formulas = new Formulas(page);
        Branch branch = Branch.of(whole, sheet, storey);
        Object heading = whole.perStorey()
                ? Message.of("check.in-storey", title, sheet.place(storey).label())
                : title;
        Object reasoned = branch.conditions().isEmpty()
                ? heading
                : Message.of(
                        "check.since",
                        heading,
                        branch.conditions().stream()
                                .map(test -> formulas.set(test, " · "))
                                .toList());
        return formulas.working(
                reasoned,
                symbol,
                branch.formula(),
                sheet.substitute(branch.formula(), storey),
                sheet.evaluate(whole).at(storey));
    }

    private Object withInterval(Entry entry) {
        Markup value = value(entry, OptionalInt.empty());
        Optional<Interval> interval = entry.interval(OptionalInt.empty());
        return interval.isPresent()
                ? Message.of(
                        "word.next-line",
                        value,
                        page.interval(interval, entry.variable().dimension()).styled("note"))
                : value;
    }

    private Message meaning(Entry entry) {
        if (analysis.plan().isPresent()
                && Named.of(entry.variable()).filter(OTHER_IN_PLAN::contains).isPresent()) {
            return Message.of("plan.value." + entry.variable().name());
        }
        return analysis.criteria()
                .book()
                .meanings()
                .getOrDefault(
                        entry.variable(), Message.of("value." + entry.variable().name()));
    }

    private Markup value(Entry entry, OptionalInt storey) {
        Dimension dimension = entry.variable().dimension();
        if (!(entry.amount() instanceof Amount.ByStorey several)) {
            return page.quantity(entry.value(), dimension);
        }
        if (!several.applies()) {
            return Markup.text(Page.DASH);
        }
        Interval range =
                new Interval(several.storeys().mapToDouble(several::at).min().orElseThrow(), entry.value());
        if (range.low() == range.high()) {
            return page.quantity(range.high(), dimension);
        }
        return storey.isPresent() && several.has(storey.getAsInt())
                ? page.markup(Message.of(
                        "check.in-storey",
                        page.quantity(several.at(storey.getAsInt()), dimension),
                        analysis.sheet().place(storey.getAsInt()).label()))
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
