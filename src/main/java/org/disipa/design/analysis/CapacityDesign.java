package org.disipa.design.analysis;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.disipa.design.Hardware;
import org.disipa.design.MemberKind;
import org.disipa.design.Named;
import org.disipa.structure.Building;
import org.disipa.structure.PlaneFrame;
import org.disipa.structure.Retrofit;
import org.disipa.units.Series;

/**
 * This class finds the forces in a frame's braces, and in the two columns of its braced bay, when every device delivers
 * its capacity-design force. Where the frame is loaded, the columns also carry their tributary weight.
 */
final class CapacityDesign {
    /** A storey is represented by the column with the higher demand over its stated capacity. */
    private record Column(double force, double capacity) {}

    private CapacityDesign() {}

    static void enter(Members members, Hardware hardware, Worksheet sheet) {
        Retrofit retrofit = members.retrofit();
        Series forces = hardware.capacityForces(retrofit);
        SortedMap<Integer, Double> bars = new TreeMap<>();
        for (Members.Frame each : members.frames()) {
            each.alone().equipped().forEach(storey -> {
                int place = retrofit.place(each.line(), storey);
                bars.put(place, forces.get(place) * each.frame().barForce(each.alone(), storey));
            });
        }
        enter(sheet, Named.DEVICE_BRACE_FORCE, bars, force -> force);
        SortedMap<Integer, Column> compressed = columns(MemberKind.COMPRESSION, members, hardware);
        enter(sheet, Named.BAY_COMPRESSION, compressed, Column::force);
        enter(sheet, Named.BAY_COMPRESSION_CAPACITY, compressed, Column::capacity);
        SortedMap<Integer, Column> stretched = columns(MemberKind.TENSION, members, hardware);
        enter(sheet, Named.BAY_TENSION, stretched, Column::force);
        enter(sheet, Named.BAY_TENSION_CAPACITY, stretched, Column::capacity);
    }

    private static <T> void enter(
            Worksheet sheet, Named name, SortedMap<Integer, T> byPlace, ToDoubleFunction<T> value) {
        sheet.byPlace(
                name.variable(),
                byPlace.keySet().stream().mapToInt(Integer::intValue),
                place -> value.applyAsDouble(Objects.requireNonNull(byPlace.get(place))));
    }

    private static SortedMap<Integer, Column> columns(MemberKind kind, Members members, Hardware hardware) {
        SortedMap<Integer, Column> columns = new TreeMap<>();
        for (Members.Frame each : members.frames()) {
            Building building = each.alone().building();
            PlaneFrame frame = each.frame();
            Series added = hardware.on(each.name())
                    .columnForces(each.alone())
                    .orElse(building.loads().times(0));
            Series weights = building.loads()
                    .times(
                            !frame.isLoadedIn(building)
                                    ? 0
                                    : (kind == MemberKind.COMPRESSION ? 1 : -1)
                                            * frame.gravity().share());
            Series shares = PlaneFrame.shares(frame.bays());
            List<OptionalDouble> limits = kind.capacities(frame);
            for (int storey = 0; storey < building.size() && added.get(storey) > 0; storey++) {
                for (int line = frame.bracing().bay(); line <= frame.bracing().bay() + 1; line++) {
                    double force = Math.max(0, added.get(storey) + weights.get(storey) * shares.get(line));
                    int place = members.retrofit().place(each.line(), storey);
                    limits.get(storey * frame.lines() + line)
                            .ifPresent(limit -> columns.merge(
                                    place,
                                    new Column(force, limit),
                                    (left, right) -> right.force() / right.capacity() >= left.force() / left.capacity()
                                            ? right
                                            : left));
                }
            }
        }
        return columns;
    }
}
