package org.disipa.report.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.design.Design;
import org.disipa.design.LimitState;
import org.disipa.design.analysis.Corners;
import org.disipa.report.DataTable;
import org.disipa.report.Json;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.structure.Building;
import org.disipa.structure.Plan;
import org.disipa.text.Message;
import org.disipa.units.Dimension;
import org.disipa.units.Series;

/** These views show a plan's drift demands at the corners of its accidental eccentricity, before and after the retrofit. */
@Internal
public record CornerViews(Design design) {
    /** Names a corner by its number, and by the way that it moves the centres of mass. */
    public Message name(int number) {
        Plan.Shift shift = design.corners().shifts().get(number - 1);
        return Message.of("word.corner", number, shift.x() > 0 ? "+" : "−", shift.y() > 0 ? "+" : "−");
    }

    /** Says at which corner the sections that show only one are made. It is empty unless there are several. */
    public Optional<Message> shown() {
        return design.corners()
                .number(design.assessment().analysis())
                .map(number -> Message.of("plan.shown", name(number)));
    }

    /** Gives each position's largest demands over the corners. It is empty if the limit state's histories were not run. */
    public Optional<DriftViews> envelope(LimitState state) {
        return Corners.Demands.envelope(design.corners().demands(state))
                .map(after -> new DriftViews(
                        design.assessment().retrofit(),
                        after,
                        Corners.Demands.envelope(design.evidence(state).bareCorners()),
                        Optional.of(design.problem().criteria().target(state).drift())));
    }

    public Table table(Page page) {
        Table table = page.table(design.corners().areSeveral() ? "plan.corners" : "plan.corner")
                .words("column.corner")
                .numbers("column.shift", "x", page.unit(Dimension.LENGTH))
                .numbers("column.shift", "y", page.unit(Dimension.LENGTH));
        Stream.of("column.corner.period", "column.corner.service", "column.corner.ultimate")
                .forEach(key ->
                        table.numbers(key, Message.of("column.before")).numbers(key, Message.of("column.after")));
        List<Plan.Shift> shifts = design.corners().shifts();
        for (int k = 0; k < shifts.size(); k++) {
            table.row(Stream.concat(
                            Stream.of(
                                    design.corners().areSeveral() ? k + 1 : Page.DASH,
                                    page.in(shifts.get(k).x(), Dimension.LENGTH),
                                    page.in(shifts.get(k).y(), Dimension.LENGTH)),
                            values(k)
                                    .map(value -> value.<Object>map(known -> page.quantity(known, Dimension.NONE))
                                            .orElse(Page.DASH)))
                    .toArray());
        }
        return table;
    }

    /** Adds the corners, and each position's largest demands over them. */
    public Json fill(Json json) {
        for (LimitState state : LimitState.values()) {
            envelope(state).ifPresent(views -> {
                DriftViews.fill(json, state.key(), building(), views.drifts());
                views.before().ifPresent(bare -> DriftViews.fill(json, "bare." + state.key(), building(), bare));
            });
        }
        return json.put(
                "corners",
                IntStream.range(0, design.corners().shifts().size())
                        .mapToObj(this::json)
                        .toList());
    }

    public DataTable corners() {
        List<Plan.Shift> shifts = design.corners().shifts();
        return DataTable.of(
                "plan-corners",
                "corner,shift_x_m,shift_y_m,scaling_period_before_s,scaling_period_after_s,"
                        + "service_drift_before,service_drift_after,ultimate_drift_before,ultimate_drift_after",
                design.hasPlan() ? shifts.size() : 0,
                k -> Stream.<Object>concat(
                                Stream.of(
                                        number(k),
                                        shifts.get(k).x(),
                                        shifts.get(k).y()),
                                values(k))
                        .toList());
    }

    public DataTable drifts() {
        List<List<Object>> rows = new ArrayList<>();
        for (LimitState state : LimitState.values()) {
            BiConsumer<String, List<Corners.Demands>> add = (when, corners) -> IntStream.range(0, corners.size())
                    .forEach(k -> DriftViews.rows(building(), corners.get(k).drifts())
                            .forEach(row ->
                                    rows.add(Stream.concat(Stream.of(state.key(), when, number(k)), row.stream())
                                            .toList())));
            add.accept("before", design.evidence(state).bareCorners());
            add.accept("after", design.corners().demands(state));
        }
        return DataTable.of("plan-drifts", "limit_state,building,corner,kind,line,along,at_m,storey,drift", rows);
    }

    private Json json(int index) {
        Plan.Shift shift = design.corners().shifts().get(index);
        Json json = new Json()
                .put("corner", number(index))
                .put("shift", Series.of(shift.x(), shift.y()))
                .put("scaling_period", period(index));
        barePeriod(index).ifPresent(period -> json.put("bare.scaling_period", period));
        BiConsumer<String, Corners.Demands> add = (key, own) -> DriftViews.fill(
                json.put(key + ".drift", own.largest())
                        .put(key + ".storey_drifts", own.drifts().storeys()),
                key,
                building(),
                own.drifts());
        for (LimitState state : LimitState.values()) {
            after(state, index).ifPresent(own -> add.accept(state.key(), own));
            before(state, index).ifPresent(own -> add.accept("bare." + state.key(), own));
        }
        return json;
    }

    /** Gives a corner's T* and its largest drift at each limit state, each before and then after. */
    private Stream<Optional<Double>> values(int index) {
        return Stream.concat(
                Stream.of(barePeriod(index), Optional.of(period(index))),
                Arrays.stream(LimitState.values())
                        .flatMap(state -> Stream.of(before(state, index), after(state, index)))
                        .map(demands -> demands.map(Corners.Demands::largest)));
    }

    private Optional<Integer> number(int index) {
        return Optional.of(index + 1).filter(any -> design.corners().areSeveral());
    }

    private double period(int index) {
        return design.corners().nominal().get(index).scalingPeriod();
    }

    private Optional<Double> barePeriod(int index) {
        return Arrays.stream(LimitState.values())
                .flatMap(state -> before(state, index).stream())
                .map(Corners.Demands::scalingPeriod)
                .findFirst();
    }

    private Optional<Corners.Demands> before(LimitState state, int index) {
        return design.evidence(state).bareCorners().stream().skip(index).findFirst();
    }

    private Optional<Corners.Demands> after(LimitState state, int index) {
        return design.corners().demands(state).stream().skip(index).findFirst();
    }

    private Building building() {
        return design.assessment().retrofit().building();
    }
}
