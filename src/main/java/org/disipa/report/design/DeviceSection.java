package org.disipa.report.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.design.Design;
import org.disipa.design.DeviceChoice;
import org.disipa.design.Hardware;
import org.disipa.design.Schedule;
import org.disipa.design.Sizing;
import org.disipa.report.building.DeviceSheet;
import org.disipa.report.building.DeviceTable;
import org.disipa.report.building.PlaceRows;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.report.document.View;
import org.disipa.structure.Bound;
import org.disipa.structure.Device;
import org.disipa.structure.Retrofit;
import org.disipa.text.Figures;
import org.disipa.text.Message;
import org.disipa.units.Dimension;
import org.disipa.units.Series;

/** This section shows the choice of device, each kind with its properties, and the two schedules. */
record DeviceSection(Page page, Design design) {
    View view() {
        Retrofit retrofit = design.assessment().retrofit();

        Hardware hardware = design.problem().hardware();
        Optional<View> installed = Optional.of(retrofit)
                .filter(any -> retrofit.total() > 0)
                .map(any -> page.view()
                        .with("properties", new DeviceTable(page, retrofit).table())
                        .with(
                                "ratios",
                                design.directions().stream()
                                        .map(this::ratios)
                                        .distinct()
                                        .reduce((x, y) -> Message.of("word.next-line", x, y))
                                        .orElseThrow())
                        .with(
                                "target",
                                design.directions().stream()
                                        .flatMap(direction -> target(direction).stream())
                                        .toList())
                        .with("dampers", new DamperSchedule(retrofit, design.schedule()).table(page))
                        .with("schedule", schedule(retrofit))
                        .with("foundations", new FoundationViews(design.foundations()).view(page))
                        .with("notes", notes(hardware)));
        return page.view()
                .with("choice", design.choice().map(this::choice))
                .with(
                        "kinds",
                        retrofit.kinds().stream()
                                .map(device -> new DeviceSheet(page, device, strongest(device))
                                        .view(new DeviceTable(page, retrofit).name(device)))
                                .toList())
                .with("installed", installed)
                .with("none", retrofit.total() == 0);
    }

    private Message ratios(Design.Direction direction) {
        if (design.assessment().retrofit().offersViscous()) {
            return Message.of("devices.no-ratios");
        }
        Retrofit plane = direction.analysis().estimatedOn(design.assessment().retrofit());
        return Message.of("devices.ratios", plane.building().size(), plane.alpha(), plane.gamma())
                .under(direction.name());
    }

    private Optional<View> target(Design.Direction direction) {
        return direction
                .analysis()
                .defined("retrofit.gamma_target")
                .filter(entry -> entry.value() > 0)
                .flatMap(entry -> new ValueViews(page, direction.analysis()).working(entry, 0))
                .map(view -> view.under("title", direction.name()));
    }

    private List<Message> notes(Hardware hardware) {
        Retrofit retrofit = design.assessment().retrofit();
        List<Message> bases = new PlaceRows(retrofit)
                .openLines()
                .filter(k -> retrofit.line(k).total() > 0)
                .mapToObj(k -> Message.of(
                        retrofit.building().hasNamedLines() ? "word.on-line" : "word.text",
                        Message.of(
                                "devices.base",
                                page.quantity(
                                        design.schedule().overturning().get(retrofit.place(k, 0)), Dimension.MOMENT)),
                        retrofit.building().lines().get(k).name()))
                .toList();
        return Stream.of(
                        List.of(Message.of(
                                "devices.schedule.demands",
                                design.problem().criteria().ultimate().rate(),
                                Message.of(
                                        design.assessment().retrofit().offersViscous()
                                                ? "devices.schedule.of-dampers"
                                                : "devices.schedule.of-yielding"))),
                        LineNotes.of(hardware, this::notesOfLine),
                        List.of(Message.of("devices.schedule.base", bases)))
                .flatMap(List::stream)
                .toList();
    }

    private List<Message> notesOfLine(Hardware line) {
        return List.of(
                capacityNote(line),
                line.bayWidth().isPresent()
                        ? Message.of(
                                "devices.schedule.columns",
                                line.bays(),
                                page.quantity(line.bayWidth().getAsDouble(), Dimension.LENGTH))
                        : Message.of("devices.schedule.no-bay"));
    }

    private Message capacityNote(Hardware line) {
        if (design.assessment().retrofit().offersOnlyViscous()) {
            return Message.of("devices.schedule.viscous");
        }
        return line.bounds().size() > 1
                ? Message.of("devices.schedule.upper", line.strongest().strength())
                : Message.of("devices.schedule.nominal");
    }

    /** Gives the strongest bound among the lines that take this device. */
    private Bound strongest(Device device) {
        Retrofit retrofit = design.assessment().retrofit();
        return IntStream.range(0, retrofit.placement().size())
                .filter(place -> retrofit.devices().get(place).equals(Optional.of(device)))
                .mapToObj(place -> design.problem()
                        .hardware()
                        .on(retrofit.placement().places().get(place).line())
                        .strongest())
                .max(Comparator.comparingDouble(Bound::strength))
                .orElseThrow();
    }

    private Table schedule(Retrofit retrofit) {
        Schedule schedule = design.schedule();
        PlaceRows rows = new PlaceRows(retrofit);
        // Viscous dampers have their demands in a schedule of their own.
        boolean yielding = !retrofit.offersOnlyViscous();
        boolean named = retrofit.building().hasNamedLines();
        String caption = yielding
                ? (named ? "devices.schedule.lines" : "devices.schedule")
                : (named ? "devices.schedule.forces.lines" : "devices.schedule.forces");
        Table table = rows.table(page, caption).numbers("column.devices");
        if (yielding) {
            table.quantities("column.stroke", Dimension.LENGTH).numbers("column.cumulative");
        }
        table.quantities("column.capacity-force", Dimension.FORCE)
                .quantities("column.overturning", Dimension.MOMENT)
                .quantities("column.column-force", Dimension.FORCE);
        return rows.fill(table, i -> {
            boolean equipped = retrofit.count(i) > 0;
            List<Object> row = new ArrayList<>(List.of(retrofit.count(i)));
            if (yielding) {
                row.addAll(List.of(
                        cell(schedule.strokes().filter(any -> equipped), i, Dimension.LENGTH),
                        cell(
                                schedule.cumulativeDuctilities()
                                        .filter(any -> retrofit.dampers(i).exists()),
                                i,
                                Dimension.NONE)));
            }
            row.addAll(List.of(
                    page.in(schedule.capacityForces().get(i), Dimension.FORCE),
                    page.in(schedule.overturning().get(i), Dimension.MOMENT),
                    cell(schedule.columnForces().filter(forces -> !Double.isNaN(forces.get(i))), i, Dimension.FORCE)));
            return row;
        });
    }

    private Object cell(Optional<Series> column, int storey, Dimension dimension) {
        return column.<Object>map(values -> page.quantity(page.in(values.get(storey), dimension), Dimension.NONE))
                .orElse(Page.DASH);
    }

    private static Message outcome(DeviceChoice.Option option, DeviceChoice choice) {
        if (!option.sizing().passed()) {
            return Message.of("choice.failed");
        }
        if (option.equals(choice.options().get(0))) {
            return Message.of("choice.chosen");
        }
        return Message.of(option.sizing().saving().isPresent() ? "choice.searched" : "choice.looped");
    }

    private View choice(DeviceChoice choice) {
        boolean priced = choice.catalogue().priced();
        boolean ratios = choice.options().stream().anyMatch(option -> !Double.isNaN(option.gamma()));
        Table table =
                page.table(ratios ? "choice.table" : "choice.table.dampers").wide("column.device");
        if (ratios) {
            table.numbers("column.gamma");
        }
        table.numbers("column.total")
                .numbers(priced ? "column.unit-cost" : "column.unit-steel")
                .numbers(priced ? "column.cost" : "column.steel")
                .words("column.outcome");
        for (DeviceChoice.Option option : choice.options()) {
            Sizing sizing = option.sizing();
            List<Object> row =
                    new ArrayList<>(List.of(DeviceSheet.label(option.item().device(), page)));
            if (ratios) {
                row.add(Double.isNaN(option.gamma()) ? Page.DASH : Figures.of(option.gamma(), 3));
            }
            row.addAll(List.of(
                    sizing.passed() ? sizing.retrofit().total() : Page.DASH,
                    option.item().cost(),
                    sizing.passed() ? option.cost() : Page.DASH,
                    outcome(option, choice)));
            table.row(row.toArray());
        }
        return page.view()
                .with("table", table)
                .with(
                        "method",
                        Message.of(
                                ratios ? "choice.method" : "choice.method.dampers",
                                choice.catalogue().items().size(),
                                choice.options().size(),
                                Figures.of(choice.gammaTarget(), 3),
                                Message.of(priced ? "choice.by-cost" : "choice.by-steel")));
    }
}
