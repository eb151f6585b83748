package org.disipa.design.analysis;

import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.disipa.design.Hardware;
import org.disipa.design.MemberKind;
import org.disipa.design.Named;
import org.disipa.structure.Building;
import org.disipa.structure.PlaneFrame;
import org.disipa.structure.concrete.Loading;
import org.disipa.units.Series;

/**
 * This class finds the forces in a frame's braces, and in the two columns of its braced bay, when every device delivers
 * its capacity-design force. Where the frame is loaded, the columns also carry their tributary weight. A brace carries
 * none, since a chevron's devices pass only a horizontal force and a diagonal is fitted after gravity.
 */
record CapacityDesign(Members members, Hardware hardware, Worksheet sheet) {
    static void enter(Members members, Hardware hardware, Worksheet sheet) {
        CapacityDesign design = new CapacityDesign(members, hardware, sheet);
        design.braces();
        design.columns(MemberKind.COMPRESSION, Named.BAY_COMPRESSION, Named.BAY_COMPRESSION_CAPACITY);
        design.columns(MemberKind.TENSION, Named.BAY_TENSION, Named.BAY_TENSION_CAPACITY);
    }

    private void braces() {
        Series forces = hardware.capacityForces(members.retrofit());
        SortedMap<Integer, Double> bars = new TreeMap<>();
        for (FrameMember brace : members.present(MemberKind.BRACE)) {
            Members.Frame line = members.frame(brace);
            double force = forces.get(members.place(brace))
                    * line.frame().barForce(line.alone(), brace.place().storey());
            bars.put(members.place(brace), force);
            MemberKind.BRACE
                    .capacity(brace, Loading.AT_REST)
                    .ifPresent(capacity -> sheet.member(new MemberCheck(
                            brace,
                            MemberKind.BRACE,
                            Named.DEVICE_BRACE_FORCE.variable(),
                            Named.BRACE_CAPACITY.variable(),
                            force,
                            force,
                            capacity)));
        }
        enter(Named.DEVICE_BRACE_FORCE, bars, force -> force);
    }

    /** A storey is represented by the column with the higher demand over its stated capacity. */
    private void columns(MemberKind kind, Named demand, Named limit) {
        SortedMap<Integer, MemberCheck> governing = new TreeMap<>();
        for (FrameMember column : members.of(kind)) {
            Members.Frame line = members.frame(column);
            int side = column.position() - line.frame().bracing().bay();
            double added = side == 0 || side == 1 ? fromDevices(line, column) : 0;
            if (added > 0) {
                double weight = (kind == MemberKind.COMPRESSION ? 1 : -1) * weight(line, column);
                double force = Math.max(0, added + fromBeams(line.frame(), column) + weight);
                kind.capacity(column, Loading.AT_REST).ifPresent(capacity -> {
                    MemberCheck check =
                            new MemberCheck(column, kind, demand.variable(), limit.variable(), force, force, capacity);
                    sheet.member(check);
                    governing.merge(
                            members.place(column),
                            check,
                            (left, right) -> right.utilisation() >= left.utilisation() ? right : left);
                });
            }
        }
        enter(demand, governing, MemberCheck::demand);
        enter(limit, governing, check -> check.capacity().value());
    }

    /**
     * The force includes the storey's own devices. That is exact for the column under a diagonal's upper end, and errs
     * on the safe side for the other one and under a chevron.
     */
    private double fromDevices(Members.Frame line, FrameMember column) {
        return hardware.on(line.name())
                .columnForces(line.alone())
                .map(forces -> forces.get(column.place().storey()))
                .orElse(0.0);
    }

    private static double weight(Members.Frame line, FrameMember column) {
        Building building = line.alone().building();
        PlaneFrame frame = line.frame();
        return frame.isLoadedIn(building)
                ? building.loads().get(column.place().storey())
                        * frame.gravity().share()
                        * PlaneFrame.shares(frame.bays()).get(column.position())
                : 0;
    }

    /**
     * Gives what the beams above add to a column when all have hinged at both ends. Those of the braced bay act with the
     * devices, and those on the column's other side act against them. A net relief is not counted, since it needs beams
     * that may never yield. A frame with no beam loads keeps the force that earlier releases gave it.
     */
    private static double fromBeams(PlaneFrame frame, FrameMember column) {
        if (frame.gravity().beamLoads().isEmpty()) {
            return 0;
        }
        IntToDoubleFunction shears = bay -> bay < 0 || bay >= frame.bays().size()
                ? 0
                : frame.beams().stream()
                        .skip(column.place().storey())
                        .mapToDouble(row -> 2
                                * row.get(bay).meanYieldMoment()
                                / frame.bays().get(bay))
                        .sum();
        int braced = frame.bracing().bay();
        return Math.max(
                0,
                shears.applyAsDouble(braced)
                        - shears.applyAsDouble(column.position() == braced ? braced - 1 : braced + 1));
    }

    private <T> void enter(Named name, SortedMap<Integer, T> byPlace, ToDoubleFunction<T> value) {
        sheet.byPlace(
                name.variable(),
                byPlace.keySet().stream().mapToInt(Integer::intValue),
                place -> value.applyAsDouble(Objects.requireNonNull(byPlace.get(place))));
    }
}
