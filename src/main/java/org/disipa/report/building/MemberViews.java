package org.disipa.report.building;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.disipa.Internal;
import org.disipa.demand.Mishap;
import org.disipa.design.MemberKind;
import org.disipa.design.analysis.FrameMember;
import org.disipa.design.analysis.Members;
import org.disipa.dynamics.Ending;
import org.disipa.dynamics.MemberForces;
import org.disipa.report.DataTable;
import org.disipa.report.Json;
import org.disipa.report.document.Markup;
import org.disipa.report.document.Page;
import org.disipa.report.document.Table;
import org.disipa.report.document.View;
import org.disipa.structure.PlaneFrame;
import org.disipa.structure.Retrofit;
import org.disipa.structure.concrete.Resistance;
import org.disipa.text.Message;
import org.disipa.units.Dimension;
import org.disipa.units.Series;

/**
 * The views of the forces and rotations of a plane frame's members, either at their peaks in one history or as demands
 * at the ultimate rate.
 */
@Internal
public record MemberViews(String line, Retrofit retrofit, PlaneFrame frame, Optional<MemberForces> found) {
    /** Returns the views of each frame. The forces are absent if no history was run, or if it ended in collapse. */
    public static List<MemberViews> of(Retrofit retrofit, Optional<MemberForces> forces) {
        Members members = Members.of(retrofit);
        return members.frames().stream()
                .map(each -> new MemberViews(
                        each.name(), each.alone(), each.frame(), forces.map(all -> members.forces(each, all))))
                .toList();
    }

    /** Adds each quantity to the results, by storey and then by column line or by hinge. A named line's go under {@code lines}. */
    public void fill(Json json, String section) {
        if (line.isEmpty()) {
            put(json, section + ".");
        } else {
            put(json.named(section + ".lines", line), "");
        }
    }

    private void put(Json json, String prefix) {
        Function<Series, List<Series>> byStorey =
                values -> values.batches(Math.max(1, values.size() / frame.storeys()));
        found.ifPresent(forces -> json.put(prefix + "column_axial", byStorey.apply(forces.axial()))
                .put(prefix + "column_compression", byStorey.apply(forces.compression()))
                .put(prefix + "column_tension", byStorey.apply(forces.tension()))
                .put(prefix + "column_shear", byStorey.apply(forces.columnShears()))
                .put(prefix + "beam_shear", byStorey.apply(forces.beamShears()))
                .put(prefix + "beam_span_moments", byStorey.apply(forces.spanMoments()))
                .put(prefix + "hinge_rotations", byStorey.apply(forces.rotations()))
                .put(prefix + "brace_forces", forces.braces()));
    }

    /** The table has one row for each quantity of each member, and none without their forces. */
    public static DataTable data(String name, List<MemberViews> frames) {
        return DataTable.of(
                name,
                "storey,member,line_or_bay,end,quantity,value_N_or_rad,capacity_N_or_rad,utilisation,line",
                frames.stream()
                        .flatMap(each -> each.found().stream().map(each::rows))
                        .flatMap(List::stream)
                        .toList());
    }

    /** Lists the histories that did not converge, from the weakest intensity up. */
    public static List<Mishap> unconverged(List<Mishap> mishaps) {
        return mishaps.stream()
                .filter(each -> each.ending() == Ending.UNCONVERGED)
                .sorted(Comparator.comparingDouble(Mishap::intensity))
                .toList();
    }

    public static List<Json> json(List<Mishap> mishaps) {
        return unconverged(mishaps).stream()
                .map(each -> new Json().put("motion", each.motion()).put("sa", each.intensity()))
                .toList();
    }

    private List<List<Object>> rows(MemberForces forces) {
        List<List<Object>> rows = new ArrayList<>();
        for (MemberKind kind : MemberKind.values()) {
            List<FrameMember> members = kind.among(FrameMember.of(line, frame));
            for (int i = 0; i < members.size(); i++) {
                FrameMember member = members.get(i);
                double demand = kind.demand(member, i, forces);
                Optional<Double> capacity =
                        kind.capacity(member, member.loading(forces)).map(Resistance::value);
                // The two sides of a column's axial range mean nothing without the range.
                if (capacity.isPresent() || (kind != MemberKind.BENDING_COMPRESSION && kind != MemberKind.RELIEF)) {
                    rows.add(List.of(
                            member.place().storey() + 1,
                            member.part().key(),
                            member.position() + 1,
                            kind == MemberKind.ROTATION ? i % 2 + 1 : "",
                            kind.key(),
                            demand,
                            capacity,
                            capacity.map(limit -> demand / limit),
                            line));
                }
            }
        }
        return rows;
    }

    public Optional<View> figure(Page page) {
        return found.map(any -> page.figure(
                new FrameSketch(retrofit, frame, found, page),
                "word.text",
                Message.of("figure.members").onLine(line)));
    }

    /** The table shows the largest demands of each storey. */
    public Optional<Table> table(Page page) {
        return found.map(forces -> table(page, forces));
    }

    private Table table(Page page, MemberForces forces) {
        int size = retrofit.building().size();
        List<PlaneFrame.Hinge> hinges = frame.hinges();
        BiFunction<Integer, Boolean, Double> rotation = (storey, column) -> IntStream.range(0, hinges.size())
                .filter(i -> hinges.get(i).storey() == storey && hinges.get(i).ofColumn() == column)
                .mapToDouble(forces.rotations()::get)
                .max()
                .orElseThrow();
        Table table = page.table(Message.of("frame.demands").onLine(line))
                .numbers("column.storey")
                .quantities("column.compression", Dimension.FORCE)
                .numbers("column.line")
                .quantities("column.tension", Dimension.FORCE)
                .quantities("column.column-shear", Dimension.FORCE)
                .quantities("column.beam-shear", Dimension.FORCE)
                .numbers("column.column-rotation")
                .numbers("column.beam-rotation")
                .quantities("column.brace-force", Dimension.FORCE);
        return table.storeys(size, i -> {
            Series compression = forces.compression().batches(frame.lines()).get(i);
            return List.of(
                    force(page, compression.max()),
                    compression.indexOfMax() + 1,
                    force(page, forces.tension().batches(frame.lines()).get(i).max()),
                    force(
                            page,
                            forces.columnShears().batches(frame.lines()).get(i).max()),
                    force(
                            page,
                            forces.beamShears()
                                    .batches(frame.bays().size())
                                    .get(i)
                                    .max()),
                    page.quantity(rotation.apply(i, true), Dimension.NONE),
                    page.quantity(rotation.apply(i, false), Dimension.NONE),
                    retrofit.count(i) == 0
                            ? Page.DASH
                            : force(page, forces.braces().get(i)));
        });
    }

    private static Markup force(Page page, double value) {
        return page.quantity(page.in(value, Dimension.FORCE), Dimension.NONE);
    }
}
