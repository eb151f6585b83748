package org.disipa.structure;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.disipa.Internal;
import org.disipa.units.Series;

/**
 * The existing building: rigid floors, tied to one or more vertical lines.
 *
 * @param storeys with several lines, each storey's spring is the summary of theirs
 * @param dampingModes the two modes, counted from 1, in which Rayleigh damping is exact
 * @param frame its beams and columns, if it is one plane frame; the storeys' springs are then derived from them
 * @param soil the springs under its foundation; absent on a fixed base
 * @param namedLines empty if the storeys or the frame are the only line
 * @param dampingPeriods two periods in s, which take the place of those of the two modes
 */
public record Building(
        List<Storey> storeys,
        boolean pDelta,
        List<Integer> dampingModes,
        Optional<PlaneFrame> frame,
        Optional<Soil> soil,
        @Internal List<Line> namedLines,
        @Internal Optional<Plan> plan,
        @Internal Optional<Series> dampingPeriods) {
    @Internal
    public Building {}

    /** The kinds of model that stand for a building. A switch over them has no default, so a new kind does not compile unhandled. */
    @Internal
    public enum LateralSystem {
        /** Every line is a stack of storey springs, in one plane. */
        STOREY_SPRINGS,
        /** The lines lie in one plane, and at least one is modelled by its beams and columns. */
        FRAMES,
        /** The lines run in two directions, and the floors turn. */
        PLAN
    }

    /** Makes a building with one line. */
    public Building(
            List<Storey> storeys,
            boolean pDelta,
            List<Integer> dampingModes,
            Optional<PlaneFrame> frame,
            Optional<Soil> soil) {
        this(storeys, pDelta, dampingModes, frame, soil, List.of(), Optional.empty(), Optional.empty());
    }

    /** Makes a storey model on a fixed base. */
    public Building(List<Storey> storeys, boolean pDelta, List<Integer> dampingModes) {
        this(storeys, pDelta, dampingModes, Optional.empty(), Optional.empty());
    }

    public Building with(List<Storey> other) {
        return new Building(other, pDelta, dampingModes, frame, soil, namedLines, plan, dampingPeriods);
    }

    public Building with(PlaneFrame other) {
        return new Building(storeys, pDelta, dampingModes, Optional.of(other), soil, namedLines, plan, dampingPeriods);
    }

    @Internal
    public Building withPlan(Optional<Plan> other) {
        return new Building(storeys, pDelta, dampingModes, frame, soil, namedLines, other, dampingPeriods);
    }

    /** Ties the same floors to these lines. A line with no name must be the only one. */
    @Internal
    public Building withLines(List<Line> lines) {
        boolean named = !lines.get(0).name().isEmpty();
        List<Storey> summed = IntStream.range(0, size())
                .mapToObj(i -> new Storey(
                        storeys.get(i).height(),
                        storeys.get(i).mass(),
                        Spring.summary(lines.stream().map(line -> line.whole(i)).toList())))
                .toList();
        return new Building(
                summed,
                pDelta,
                dampingModes,
                named ? Optional.empty() : lines.get(0).frame(),
                soil,
                named ? List.copyOf(lines) : List.of(),
                plan,
                dampingPeriods);
    }

    /** Makes the same change to each line. */
    @Internal
    public Building withEachLine(UnaryOperator<Line> change) {
        return withLines(lines().stream().map(change).toList());
    }

    /** Lists the lines. A building that names none has one, with an empty name. */
    @Internal
    public List<Line> lines() {
        return hasNamedLines()
                ? namedLines
                : List.of(new Line("", 1, storeys.stream().map(Storey::frame).toList(), frame, Optional.empty()));
    }

    @Internal
    public boolean hasNamedLines() {
        return !namedLines.isEmpty();
    }

    /** Lists the movements of the centres of mass under which the building is checked. A plane model has one, of zero. */
    @Internal
    public List<Plan.Shift> shifts() {
        return plan.map(Plan::shifts).orElse(List.of(Plan.Shift.NONE));
    }

    /** Says whether any line is modelled by its beams and columns. */
    @Internal
    public boolean hasFrames() {
        return frame.isPresent()
                || namedLines.stream().anyMatch(line -> line.frame().isPresent());
    }

    /** Says whether any storey of any line follows a backbone with the peak-oriented law. */
    @Internal
    public boolean hasBackbones() {
        return lines().stream()
                .flatMap(line -> line.springs().stream())
                .anyMatch(spring -> spring.envelope().isPresent());
    }

    /** Gives one of a line's equal copies as a building of its own, on a fixed base and up to the line's top. */
    @Internal
    public Building alone(Line line) {
        int reach = line.reach();
        return new Building(storeys.subList(0, reach), pDelta, List.of(1, Math.min(3, reach)))
                .withLines(List.of(new Line("", 1, line.springs(), line.frame(), Optional.empty())));
    }

    /** Gives the plane model of one direction of a plan, whose floors are held from turning. */
    @Internal
    public Building along(Axis axis) {
        return new Building(storeys, pDelta, List.of(1, Math.min(3, size())))
                .withLines(namedLines.stream().filter(line -> line.runs(axis)).toList());
    }

    @Internal
    public LateralSystem system() {
        if (plan.isPresent()) {
            return LateralSystem.PLAN;
        }
        return hasFrames() ? LateralSystem.FRAMES : LateralSystem.STOREY_SPRINGS;
    }

    /** Gives the same building on a fixed base and without P-Δ. */
    public Building firstOrder() {
        return new Building(storeys, false, dampingModes, frame, Optional.empty(), namedLines, plan, dampingPeriods);
    }

    /** Gives each storey's shear for a unit base shear, under forces m·φ. */
    public Series shearShares(Mode mode) {
        Series shape = mode.shape();
        Series forces = Series.generate(size(), i -> storeys.get(i).mass() * shape.get(i));
        return forces.sumsFromTop().times(1 / forces.sum());
    }

    public int size() {
        return storeys.size();
    }

    public Series each(ToDoubleFunction<Storey> property) {
        return Series.of(storeys, property);
    }

    public double height() {
        return each(Storey::height).sum();
    }

    /** Gives a floor's height above the base, in m. Floor 0 is the base. */
    @Internal
    public double level(int floor) {
        return Series.of(storeys.subList(0, floor), Storey::height).sum();
    }

    /** Gives the least shear in N that each storey carries once any of its springs has yielded, without P-Δ or the hardening of bilinear ones. */
    @Internal
    public Series leastShears() {
        List<Line> lines = lines();
        return Series.generate(
                size(),
                i -> Spring.atCorners(lines.stream().map(line -> line.whole(i)).toList())
                        .min()
                        .orElse(0));
    }

    /** Gives the weight that each storey carries, in N. */
    public Series loads() {
        return each(Storey::weight).sumsFromTop();
    }

    /** Gives a storey's geometric stiffness −P/h, in N/m. It is zero without P-Δ. */
    public double geometricStiffness(int storey) {
        return pDelta ? -loads().get(storey) / storeys.get(storey).height() : 0;
    }

    /** Gives the storey drifts that go with these floor displacements in m. */
    public Series drifts(Series floors) {
        return Series.generate(
                size(),
                i -> (floors.get(i) - (i == 0 ? 0 : floors.get(i - 1)))
                        / storeys.get(i).height());
    }

    /** β = H·max (Ψ_i − Ψ_i−1)/h_i, the largest storey drift over the roof drift, for a profile with 1 at the roof (Rivera 2006, 4.7). */
    public double shapeFactor(Series profile) {
        return height() * drifts(profile).max();
    }
}
