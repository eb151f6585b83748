package org.disipa.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.disipa.Internal;
import org.disipa.units.Series;

/**
 * Beams and columns on their centrelines, with rigid floors and fixed column bases. Lists run from the bottom up and
 * from left to right.
 *
 * @param bays the widths of the bays, in m
 * @param hardening a hinge's stiffness against its plastic rotation, over the member's 6EI/L
 * @param columns the columns, by storey and then by column line
 * @param beams the beams, by the storey under them and then by bay
 * @param gravity what it carries of the floors' weights
 */
public record PlaneFrame(
        Series bays,
        double elasticModulus,
        double hardening,
        List<List<Member>> columns,
        List<List<Member>> beams,
        Bracing bracing,
        @Internal Gravity gravity) {
    @Internal
    public PlaneFrame {}

    /** Makes a frame that carries the whole of each floor's weight at its joints. */
    public PlaneFrame(
            Series bays,
            double elasticModulus,
            double hardening,
            List<List<Member>> columns,
            List<List<Member>> beams,
            Bracing bracing) {
        this(bays, elasticModulus, hardening, columns, beams, bracing, new Gravity(1, Optional.empty()));
    }

    /**
     * A frame's part of the floors' weights. What no frame takes stands on leaning columns.
     *
     * @param share the part of each floor's weight on this frame's columns
     * @param beamLoads the part of that share which is uniform on each storey's beams, in N/m, if any storey states it
     */
    @Internal
    public record Gravity(double share, Optional<Series> beamLoads) {
        public double beamLoad(int storey) {
            return beamLoads.map(loads -> loads.get(storey)).orElse(0.0);
        }
    }

    /**
     * The braces of a frame, which are all in one bay.
     *
     * @param bay the braced bay, counted from 0
     * @param capacities the axial force that one bar can take, in N, by storey; the list is empty if none is stated
     * @param shapes by storey; the list is empty if none is stated
     */
    public record Bracing(
            int bay,
            List<OptionalDouble> capacities,
            @Internal List<BraceShape> shapes) {
        public static final Bracing NONE = new Bracing(0, List.of());

        @Internal
        public Bracing {}

        /** Makes chevron braces. */
        public Bracing(int bay, List<OptionalDouble> capacities) {
            this(bay, capacities, List.of());
        }

        /** Gives the shape of a storey's brace, when it carries this device. */
        @Internal
        public BraceShape shape(int storey, Optional<Device> device) {
            return (storey < shapes.size() ? shapes.get(storey) : BraceShape.CHEVRON).under(device);
        }

        public OptionalDouble capacity(int storey) {
            return storey < capacities.size() ? capacities.get(storey) : OptionalDouble.empty();
        }
    }

    /**
     * One end of a member.
     *
     * @param place the column line or the bay, from 0
     * @param end 0 at the bottom or the left, and 1 at the other
     */
    public record Hinge(int storey, boolean ofColumn, int place, int end, Member member) {
        /** Gives the yield moment in N·m, when the joint turns the member's end anticlockwise or clockwise. */
        @Internal
        public double strength(boolean anticlockwise) {
            return anticlockwise == (end == 0) ? member.hoggingMoment() : member.yieldMoment();
        }
    }

    @Internal
    public int storeys() {
        return columns.size();
    }

    public int lines() {
        return bays.size() + 1;
    }

    /** Lists the hinges storey by storey, the columns' before the beams'. A member's two hinges follow each other. */
    public List<Hinge> hinges() {
        List<Hinge> hinges = new ArrayList<>();
        for (int storey = 0; storey < columns.size(); storey++) {
            for (int k = 0; k < 2 * lines(); k++) {
                hinges.add(new Hinge(
                        storey, true, k / 2, k % 2, columns.get(storey).get(k / 2)));
            }
            for (int k = 0; k < 2 * bays.size(); k++) {
                hinges.add(
                        new Hinge(storey, false, k / 2, k % 2, beams.get(storey).get(k / 2)));
            }
        }
        return List.copyOf(hinges);
    }

    /** Lists the columns storey by storey. */
    public List<Member> allColumns() {
        return columns.stream().flatMap(List::stream).toList();
    }

    public boolean degrades() {
        return columns.get(0).get(0).failureRotation().isPresent();
    }

    /** Gives each column line's share of a floor's weight, by tributary width. */
    public static Series shares(Series bays) {
        return Series.generate(
                bays.size() + 1,
                i -> ((i > 0 ? bays.get(i - 1) : 0) + (i < bays.size() ? bays.get(i) : 0)) / (2 * bays.sum()));
    }

    /** Says whether the frame carries weight in the analyses, which it does with P-Δ or with loads on its beams. */
    @Internal
    public boolean isLoadedIn(Building building) {
        return building.pDelta() || gravity.beamLoads().isPresent();
    }

    public double bracedWidth() {
        return bays.get(bracing.bay());
    }

    /** Gives the force in one bar of a storey's brace for a unit lateral force, when this frame has this retrofit. */
    @Internal
    public double barForce(Retrofit line, int storey) {
        return bracing.shape(storey, line.devices().get(storey)).barForce(bracedWidth(), line.height(storey));
    }

    /** Gives the force in one bar of a chevron, for a unit lateral force. */
    public static double barForce(double width, double height) {
        return BraceShape.CHEVRON.barForce(width, height);
    }

    /**
     * Gives the lateral stiffness of a chevron, in N/m, from the E·A of each bar in N and its width and height in m.
     */
    public static double chevronStiffness(double rigidity, double width, double height) {
        return BraceShape.CHEVRON.stiffness(rigidity, width, height);
    }

    public PlaneFrame with(Bracing other) {
        return new PlaneFrame(bays, elasticModulus, hardening, columns, beams, other, gravity);
    }

    /** Gives the same frame with hinges that do not degrade. */
    public PlaneFrame bilinear() {
        return changed(1, Member::bilinear);
    }

    PlaneFrame scaled(double stiffness, double strength) {
        return changed(stiffness, member -> member.strengthened(strength));
    }

    private PlaneFrame changed(double stiffness, UnaryOperator<Member> change) {
        UnaryOperator<List<List<Member>>> each = rows ->
                rows.stream().map(row -> row.stream().map(change).toList()).toList();
        return new PlaneFrame(
                bays, stiffness * elasticModulus, hardening, each.apply(columns), each.apply(beams), bracing, gravity);
    }
}
