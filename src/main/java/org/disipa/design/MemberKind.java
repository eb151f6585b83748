package org.disipa.design;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.design.analysis.FrameMember;
import org.disipa.design.analysis.HistorySet;
import org.disipa.dynamics.MemberForces;
import org.disipa.rules.Check;
import org.disipa.rules.Entry;
import org.disipa.rules.Variable;
import org.disipa.structure.Member;
import org.disipa.structure.PlaneFrame;
import org.disipa.structure.concrete.AxialRange;
import org.disipa.structure.concrete.Loading;
import org.disipa.structure.concrete.Resistance;
import org.disipa.text.Message;
import org.disipa.units.Dimension;
import org.disipa.units.Series;

/** These are the quantities that are checked in a plane frame's members. Each has a demand and a capacity. */
public enum MemberKind {
    COMPRESSION(Named.COLUMN_COMPRESSION, Named.COLUMN_COMPRESSION_CAPACITY),
    TENSION(Named.COLUMN_TENSION, Named.COLUMN_TENSION_CAPACITY),
    ROTATION(Named.HINGE_ROTATION, Named.HINGE_ROTATION_CAPACITY),
    BRACE(Named.BRACE_FORCE, Named.BRACE_CAPACITY),
    @Internal
    COLUMN_SHEAR(Named.COLUMN_SHEAR, Named.COLUMN_SHEAR_CAPACITY),
    @Internal
    BEAM_SHEAR(Named.BEAM_SHEAR, Named.BEAM_SHEAR_CAPACITY),
    /** A column's compression is held to that at which its section has lost a fifth of its moment. */
    @Internal
    BENDING_COMPRESSION(Named.BENDING_COMPRESSION, Named.BENDING_COMPRESSION_CAPACITY),
    /** The fall of a column's compression below its gravity load is held likewise. */
    @Internal
    RELIEF(Named.COLUMN_RELIEF, Named.COLUMN_RELIEF_CAPACITY);

    @Internal
    public final Named demand;

    @Internal
    public final Named capacity;

    MemberKind(Named demand, Named capacity) {
        this.demand = demand;
        this.capacity = capacity;
    }

    @Internal
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Message title() {
        return Message.of("member." + key());
    }

    /** Names the quantity alone, for use beside a member's name. */
    @Internal
    public Message quantity() {
        return Message.of("quantity." + key());
    }

    @Internal
    public Dimension dimension() {
        return demand.variable().dimension();
    }

    /**
     * Gives the demand of each member, storey after storey. Every storey has the same number of them. For a relief it
     * gives the least compression, from which the relief follows.
     */
    public Series of(MemberForces forces) {
        return switch (this) {
            case COMPRESSION, BENDING_COMPRESSION -> forces.compression();
            case TENSION -> forces.tension();
            case ROTATION -> forces.rotations();
            case BRACE -> forces.braces();
            case COLUMN_SHEAR -> forces.columnShears();
            case BEAM_SHEAR -> forces.beamShears();
            case RELIEF -> forces.leastCompression();
        };
    }

    /** Picks the member behind each demand, in their order. A member comes once for each of its two hinges. */
    @Internal
    public List<FrameMember> among(List<FrameMember> members) {
        FrameMember.Part part = switch (this) {
            case BRACE -> FrameMember.Part.BRACE;
            case BEAM_SHEAR -> FrameMember.Part.BEAM;
            default -> FrameMember.Part.COLUMN;
        };
        return this == ROTATION
                ? members.stream()
                        .filter(each -> each.part() != FrameMember.Part.BRACE)
                        .flatMap(each -> Stream.of(each, each))
                        .toList()
                : members.stream().filter(each -> each.part() == part).toList();
    }

    /** Gives the demand of the member that has this index among those of this kind. */
    @Internal
    public double demand(FrameMember member, int index, MemberForces forces) {
        double value = of(forces).get(index);
        return this == RELIEF ? Math.max(0, member.load() - value) : value;
    }

    /** Gives a member's stated capacity or, without one, that which its section has under this loading. */
    @Internal
    public Optional<Resistance> capacity(FrameMember member, Loading loading) {
        Member.Capacity own = member.capacity();
        return switch (this) {
            case COMPRESSION, BRACE -> Resistance.stated(own.compression());
            case TENSION -> Resistance.stated(own.tension());
            case ROTATION -> own.rotationUnder(loading);
            case COLUMN_SHEAR, BEAM_SHEAR -> own.shearUnder(loading);
            case BENDING_COMPRESSION -> own.axialRange().map(AxialRange::compression);
            case RELIEF -> own.axialRange().map(AxialRange::relief);
        };
    }

    /** Tells whether a derived capacity of this kind depends on the member's demands. */
    @Internal
    public boolean followsLoading() {
        return this == ROTATION || this == COLUMN_SHEAR || this == BEAM_SHEAR;
    }

    /** Gives the capacities under gravity alone, in the order of the demands. */
    public List<OptionalDouble> capacities(PlaneFrame frame) {
        return among(FrameMember.of("", frame)).stream()
                .map(member -> capacity(member, Loading.AT_REST).stream()
                        .mapToDouble(Resistance::value)
                        .findFirst())
                .toList();
    }

    /** Gives each member's demand over its capacity, or NaN where it has none. */
    public Series utilisations(MemberForces forces, PlaneFrame frame) {
        return utilisations(forces, among(FrameMember.of("", frame)));
    }

    /** The members are those of this kind, in the order of the demands. */
    @Internal
    public Series utilisations(MemberForces forces, List<FrameMember> members) {
        return Series.generate(members.size(), i -> {
            FrameMember member = members.get(i);
            return capacity(member, member.loading(forces))
                    .map(capacity -> demand(member, i, forces) / capacity.value())
                    .orElse(Double.NaN);
        });
    }

    /** Tells whether a check rests on a force that more devices would raise. */
    static boolean isLoadedByDevices(Check check, CodeDemands code) {
        Set<Variable> forces = HistorySet.all(code).stream()
                .flatMap(set -> Stream.of(
                                COMPRESSION.demand,
                                TENSION.demand,
                                BRACE.demand,
                                BENDING_COMPRESSION.demand,
                                RELIEF.demand,
                                Named.DEVICE_BRACE_FORCE,
                                Named.BAY_COMPRESSION,
                                Named.BAY_TENSION)
                        .map(set::variable))
                .collect(Collectors.toSet());
        return check.trail().stream().map(Entry::variable).anyMatch(forces::contains);
    }
}
