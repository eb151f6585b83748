package org.disipa.structure;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.units.Series;

/**
 * A building with devices in it.
 *
 * @param devices the kind of device that each place can take, if any
 * @param placement how many each place has
 * @param braces the lateral stiffness of what carries each place's devices, in N/m; infinite where it is rigid
 * @param bound the properties at which the devices are taken
 * @param laws the law of each place's devices, if it is not bilinear
 */
public record Retrofit(
        Building building,
        List<Optional<Device>> devices,
        Layout placement,
        Series braces,
        Bound bound,
        @Internal List<Optional<BoucWen>> laws)
        implements DevicePlaces {
    @Internal
    public Retrofit {
        devices = List.copyOf(devices);
    }

    /** Makes the retrofit of a building with one line, whose layout goes by storey. */
    public Retrofit(
            Building building,
            List<Optional<Device>> devices,
            List<Integer> layout,
            Series braces,
            Bound bound,
            Optional<BoucWen> deviceLaw) {
        this(building, devices, Layout.ofStoreys(layout), braces, bound, Collections.nCopies(layout.size(), deviceLaw));
    }

    /** Makes a retrofit whose devices are bilinear. */
    public Retrofit(
            Building building, List<Optional<Device>> devices, List<Integer> layout, Series braces, Bound bound) {
        this(building, devices, layout, braces, bound, Optional.empty());
    }

    /** Makes a retrofit whose devices stand on rigid braces and have their nominal properties. */
    public Retrofit(Building building, List<Optional<Device>> devices, List<Integer> layout) {
        this(building, devices, layout, Series.generate(building.size(), i -> Double.POSITIVE_INFINITY), Bound.NOMINAL);
    }

    /** Takes a building as it is, with no device and no place for one. */
    public static Retrofit of(Building building) {
        Layout none = Layout.empty(building);
        return new Retrofit(
                building,
                Collections.nCopies(none.size(), Optional.empty()),
                none,
                Series.generate(none.size(), i -> Double.POSITIVE_INFINITY),
                Bound.NOMINAL,
                Collections.nCopies(none.size(), Optional.empty()));
    }

    /** Puts the same devices in another model of the building. */
    public Retrofit on(Building other) {
        return new Retrofit(other, devices, placement, braces, bound, laws);
    }

    /** Replaces each plane frame by its derived storey springs. */
    public Retrofit asStoreys() {
        return building.hasFrames() ? on(building.withEachLine(line -> line.with(Optional.empty()))) : this;
    }

    /** Gives one of a line's equal copies with its devices, as a building of its own. Its places are its storeys. */
    @Internal
    public Retrofit line(int index) {
        if (!building.hasNamedLines()) {
            return this;
        }
        Line line = building.lines().get(index);
        return part(
                building.alone(line),
                IntStream.range(0, line.reach()).map(i -> place(index, i)),
                bound.on(line.name()));
    }

    /** Gives the plane model of one direction of a plan, whose floors are held from turning. */
    @Internal
    public Retrofit along(Axis axis) {
        return part(building.along(axis), places(axis), bound);
    }

    /** Gives the plane model that stands for the building where only one can: that of a plan's first mode. */
    @Internal
    public Retrofit inMainDirection() {
        return building.plan().isPresent() ? along(PlanModes.of(this).get(0).mainAxis()) : this;
    }

    /** Moves a plan's centres of mass. A plane model stays as it is. */
    @Internal
    public Retrofit with(Plan.Shift shift) {
        return on(building.withPlan(building.plan().map(plan -> plan.moved(shift))));
    }

    /** Replaces the number of devices in each storey, in a building with one line. */
    public Retrofit with(List<Integer> other) {
        return with(Layout.ofStoreys(other));
    }

    @Internal
    public Retrofit with(Layout other) {
        return new Retrofit(building, devices, other, braces, bound, laws);
    }

    public Retrofit with(Bound other) {
        return new Retrofit(building, devices, placement, braces, other, laws);
    }

    /** Offers this device in every storey that can take one. */
    public Retrofit with(Device other) {
        return new Retrofit(
                building,
                devices.stream().map(each -> each.map(any -> other)).toList(),
                placement,
                braces,
                bound,
                laws);
    }

    /** Multiplies the stiffness and the strength of every existing line by these factors. */
    public Retrofit withFrame(double stiffness, double strength) {
        return on(building.withEachLine(line -> line.scaled(stiffness, strength)));
    }

    public Retrofit bare() {
        return with(placement.withCounts(any -> 0));
    }

    /** Gives the number of devices in each storey, from the bottom up. */
    public List<Integer> layout() {
        return placement.byStorey();
    }

    public int total() {
        return placement.total();
    }

    /** Gives the indices of the places that have devices. */
    public IntStream equipped() {
        return placement.equipped();
    }

    public List<Device> kinds() {
        return devices.stream().flatMap(Optional::stream).distinct().toList();
    }

    /** Gives the first law among the places that is not bilinear. */
    public Optional<BoucWen> deviceLaw() {
        return laws.stream().flatMap(Optional::stream).findFirst();
    }

    /** Says whether every line of the existing structure is modelled as degrading. */
    public boolean degrades() {
        return building.lines().stream().allMatch(Line::degrades);
    }

    /** Gives the largest ratio, among all the springs, of the steepest slope to the initial one. */
    public double steepest() {
        return IntStream.range(0, building.size())
                .mapToObj(this::backbone)
                .flatMap(storey -> storey.springs().stream())
                .mapToDouble(Spring::steepest)
                .reduce(1, Math::max);
    }

    public boolean hasFlexibleBraces() {
        return Double.isFinite(braces.min());
    }

    /** Gives the spring that stands for a storey's existing lines. */
    public Spring frame(int storey) {
        return building.storeys().get(storey).frame();
    }

    public Device device(int place) {
        return devices.get(place).orElseThrow();
    }

    /**
     * Gives the spring of one of a place's devices, without its brace. Each kind says here what it adds to the model,
     * and a kind with no stiffness adds no spring.
     */
    public Spring unit(int place) {
        Device device = device(place);
        return switch (device.kind()) {
            case TADAS, ADAS, BRB, FRICTION, CUSTOM ->
                bound.on(placement.places().get(place).line())
                        .of(device.spring())
                        .with(laws.get(place));
            case VISCOUS -> Spring.NONE;
        };
    }

    /** Gives a place's devices and their brace as one spring, on one of its equal lines. */
    public Spring dampers(int place) {
        return count(place) == 0 || viscous(place).isPresent()
                ? Spring.NONE
                : unit(place).times(count(place)).inSeriesWith(braces.get(place));
    }

    /** Gives a place's devices and their braces as one spring, on all its equal lines together. */
    @Internal
    public Spring allDampers(int place) {
        return dampers(place).times(placement.copies().get(place));
    }

    /** Gives the spring that stands for the devices of all a storey's lines. */
    @Internal
    public Spring storeyDampers(int storey) {
        return Spring.summary(inStorey(storey).mapToObj(this::allDampers).toList());
    }

    /** Gives the initial storey stiffnesses in N/m, with the devices and without P-Δ. */
    public Series stiffnesses() {
        return Series.generate(
                building.size(), i -> frame(i).stiffness() + storeyDampers(i).stiffness());
    }

    /** α_i = Kd_i/Kc_i, for each storey (Rivera 2006, 3.1). */
    public Series stiffnessRatios() {
        return Series.generate(building.size(), i -> storeyDampers(i).stiffness() / frame(i).stiffness());
    }

    /** α is the mean of α_i over all the storeys (Rivera 2006, section 4.3, step 4). */
    public double alpha() {
        return stiffnessRatios().mean();
    }

    /** γ is the mean of γ_i, weighted by α_i, and 1 without hysteretic devices. */
    public double gamma() {
        return weighted(this::yieldRatio, 1);
    }

    /** γ_i = dyd_i/dyc_i (Rivera 2006, 3.2). */
    public double yieldRatio(int storey) {
        return storeyDampers(storey).yieldDisplacement() / frame(storey).yieldDisplacement();
    }

    /**
     * Gives the equivalent oscillator's proportions. The devices' post-yield ratio is weighted as γ is, and their law
     * is that of the storey with the largest α_i.
     */
    public DualSystem system(double alpha, double gamma) {
        return new DualSystem(
                alpha,
                gamma,
                building.each(storey -> storey.frame().hardening()).mean(),
                weighted(i -> storeyDampers(i).hardening(), 0),
                frame(0).smooth(),
                storeyDampers(stiffnessRatios().indexOfMax()).smooth());
    }

    /**
     * Gives each place's device ductility at these peak drifts, by place or by storey, without the brace's deformation.
     * It is zero where no device yields.
     */
    public Series deviceDuctilities(Series drifts) {
        Series byPlace = placement.spread(drifts);
        return Series.generate(
                placement.size(),
                i -> count(i) > 0 && viscous(i).isEmpty()
                        ? deformation(i, byPlace.get(i)) / unit(i).yieldDisplacement()
                        : 0);
    }

    public double stroke(int place, double drift) {
        return device(place).stroke(deformation(place, drift), unit(place));
    }

    public Backbone backbone(int storey) {
        List<Spring> springs = Stream.concat(
                        building.lines().stream().map(line -> line.whole(storey)),
                        inStorey(storey).mapToObj(this::allDampers))
                .filter(Spring::exists)
                .toList();
        return new Backbone(frame(storey), storeyDampers(storey), building.geometricStiffness(storey), springs);
    }

    private IntStream inStorey(int storey) {
        return IntStream.iterate(storey, place -> place < placement.size(), place -> place + building.size());
    }

    private Retrofit part(Building other, IntStream places, Bound factors) {
        List<Integer> kept = places.boxed().toList();
        return new Retrofit(
                other,
                kept.stream().map(devices::get).toList(),
                Layout.empty(other).withCounts(i -> count(kept.get(i))),
                Series.of(kept, braces::get),
                factors,
                kept.stream().map(laws::get).toList());
    }

    private double deformation(int place, double drift) {
        return dampers(place).lessItsSupport(drift * height(place), braces.get(place));
    }

    private double weighted(IntToDoubleFunction value, double withoutDevices) {
        Series weights = stiffnessRatios();
        return weights.sum() == 0
                ? withoutDevices
                : weights.dot(Series.generate(building.size(), value)) / weights.sum();
    }
}
