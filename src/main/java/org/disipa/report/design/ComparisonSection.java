package org.disipa.report.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.design.Calculation;
import org.disipa.design.Design;
import org.disipa.design.alternatives.Comparison;
import org.disipa.design.alternatives.Measure;
import org.disipa.design.alternatives.SizedScheme;
import org.disipa.report.building.DeviceSheet;
import org.disipa.report.building.PlaceRows;
import org.disipa.report.document.Markup;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.report.document.View;
import org.disipa.structure.Retrofit;
import org.disipa.text.Figures;
import org.disipa.text.Message;
import org.disipa.text.Words;

/**
 * This class shows the comparison of schemes: on its own page, on the first page and in the terminal.
 *
 * @param designs those of the reported scheme, which hold the bare building's demands
 */
record ComparisonSection(Page page, Comparison comparison, List<Design> designs) {
    static Optional<ComparisonSection> of(Page page, Calculation calculation) {
        return calculation.comparison().map(each -> new ComparisonSection(page, each, calculation.designs()));
    }

    View view() {
        return page.view()
                .with("reason", reason())
                .with("schemes", schemes())
                .with(
                        "layouts",
                        comparison.schemes().stream().flatMap(this::layouts).toList())
                .with(
                        "demands",
                        IntStream.range(0, designs.size())
                                .mapToObj(this::demands)
                                .toList());
    }

    /** The first page has only the report's own verdict in capitals, since a review looks for that word there. */
    View cover() {
        Table table = page.table()
                .wide("column.scheme")
                .numbers("column.devices")
                .column(costHeading(), "numbers")
                .numbers("column.utilisation")
                .words("column.outcome");
        comparison
                .schemes()
                .forEach(scheme -> table.row(
                        name(scheme),
                        scheme.total(),
                        money(scheme.cost()),
                        utilisation(scheme),
                        Message.of(scheme.passed() ? "schemes.passes" : "schemes.fails")));
        return page.view().with("reason", reason()).with("table", table);
    }

    List<String> terminal() {
        Words words = page.words();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                words.say("column.scheme"),
                words.say("column.devices"),
                words.say(costHeading()),
                words.say("column.utilisation"),
                words.say("column.verdict"),
                words.say("column.governing")));
        for (SizedScheme scheme : comparison.schemes()) {
            rows.add(List.of(
                    scheme.name(),
                    String.valueOf(scheme.total()),
                    money(scheme.cost()).replace('\u00a0', ' '),
                    utilisation(scheme),
                    words.say(scheme.passed() ? "verdict.pass" : "verdict.fail"),
                    words.say(governing(scheme))));
        }
        String format = String.format(
                Locale.ROOT,
                "  %%-%ds  %%%ds  %%%ds  %%%ds  %%-%ds  %%s",
                IntStream.range(0, 5)
                        .mapToObj(column -> rows.stream()
                                .mapToInt(row -> row.get(column).length())
                                .max()
                                .orElseThrow())
                        .toArray());
        return Stream.concat(
                        Stream.of("", words.say(reason()), ""),
                        rows.stream().map(row -> String.format(Locale.ROOT, format, row.toArray())))
                .toList();
    }

    private Message reason() {
        Message why = Message.of(
                "schemes.reason." + comparison.reason().key(),
                comparison.reported().name());
        return comparison
                .cheapest()
                .filter(cheapest -> !comparison.isReported(cheapest))
                .map(cheapest -> Message.of("schemes.other-cheapest", why, cheapest.name()))
                .orElse(why);
    }

    private Table schemes() {
        Table table = page.table("schemes.table")
                .wide("column.scheme")
                .numbers("column.devices")
                .numbers("column.device-cost")
                .numbers("column.fixed-cost")
                .column(costHeading(), "numbers")
                .words("column.governing")
                .numbers("column.utilisation")
                .words("column.verdict");
        comparison
                .schemes()
                .forEach(scheme -> table.row(
                        name(scheme),
                        scheme.total(),
                        money(scheme.deviceCost()),
                        money(scheme.fixedCost()),
                        money(scheme.cost()),
                        page.markup(governing(scheme)).styled("id"),
                        utilisation(scheme),
                        page.verdict(scheme.passed())));
        return table;
    }

    /** Describes a scheme's devices and layout in each direction, and its governing check if it fails. */
    private Stream<Message> layouts(SizedScheme scheme) {
        return scheme.directions().stream().map(layout -> {
            Retrofit retrofit = layout.assessment().retrofit();
            Message text = Message.of(
                    "schemes.layout",
                    scheme.name(),
                    retrofit.kinds().stream()
                            .map(device -> DeviceSheet.label(device, page))
                            .toList(),
                    new PlaceRows(retrofit).words(retrofit.placement()));
            // An obstacle's own words are left out, since they quote the utilisation of a trial.
            return layout.checker()
                    .problem()
                    .named(layout.assessment()
                            .governing()
                            .filter(any -> !layout.passed())
                            .map(check -> Message.of("schemes.stopped", text, Summaries.governing(check)))
                            .orElse(text));
        });
    }

    private Table demands(int direction) {
        Design design = designs.get(direction);
        Table table = page.table(design.named(Message.of("schemes.demands")))
                .words("column.quantity")
                .numbers("column.scheme-target")
                .numbers("column.no-retrofit");
        comparison.schemes().forEach(scheme -> table.column(Message.of("word.text", name(scheme)), "numbers scheme"));
        for (Measure measure : Measure.values()) {
            Optional<Double> target = measure.target(design.problem().criteria());
            if (measure == Measure.SERVICE_FLOOR_ACCELERATION && target.isEmpty()) {
                continue;
            }
            List<Object> row = new ArrayList<>(List.of(
                    Message.of("schemes.measure." + measure.key(), page.unit(measure.dimension())),
                    cell(measure, target),
                    cell(measure, measure.bare(design))));
            comparison
                    .schemes()
                    .forEach(scheme ->
                            row.add(cell(measure, measure.of(scheme.directions().get(direction)))));
            table.row(row.toArray());
        }
        return table;
    }

    private Object cell(Measure measure, Optional<Double> value) {
        return value.<Object>map(known -> Double.isFinite(known)
                        ? Figures.of(page.in(known, measure.dimension()), 3)
                        : Message.of("word.not-finite"))
                .orElse(Page.DASH);
    }

    private Markup name(SizedScheme scheme) {
        Markup name = Markup.text(scheme.name());
        return comparison.isReported(scheme) ? name.in("b") : name;
    }

    private Message costHeading() {
        return comparison.currency().isEmpty()
                ? Message.of("column.cost")
                : Message.of("column.cost-in", comparison.currency());
    }

    private static Message governing(SizedScheme scheme) {
        return scheme.governing()
                .checker()
                .problem()
                .named(Message.of(
                        "word.text",
                        scheme.governingCheck().map(check -> check.rule().id()).orElse(Page.DASH)));
    }

    private static String utilisation(SizedScheme scheme) {
        return scheme.governingCheck()
                .map(check -> Figures.utilisation(check.utilisation()))
                .orElse(Page.DASH);
    }

    /** Writes a large cost in whole units, with spaces between the thousands. */
    private static String money(double cost) {
        return cost < 1000
                ? Figures.of(cost)
                : String.format(Locale.ROOT, "%,.0f", cost).replace(',', '\u00a0');
    }
}
