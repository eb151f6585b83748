package org.disipa;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.disipa.structure.Axis;
import org.disipa.structure.BoucWen;
import org.disipa.structure.Bound;
import org.disipa.structure.Building;
import org.disipa.structure.Device;
import org.disipa.structure.Envelope;
import org.disipa.structure.Layout;
import org.disipa.structure.Line;
import org.disipa.structure.Plan;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Spring;
import org.disipa.structure.Storey;
import org.disipa.structure.ViscousDamper;
import org.disipa.units.Series;

/** Seeded random buildings on several lines of storey springs, in a plane or on a plan of 18 m by 12 m. */
public final class RandomLines {
    private static final double MASS = 2e5;
    private static final double HEIGHT = 3.3;
    private static final List<Plan.Position> POSITIONS = List.of(
            new Plan.Position(Axis.X, 0),
            new Plan.Position(Axis.Y, 0),
            new Plan.Position(Axis.X, 12),
            new Plan.Position(Axis.Y, 18),
            new Plan.Position(Axis.X, 5),
            new Plan.Position(Axis.Y, 6),
            new Plan.Position(Axis.Y, 12));

    /** The law of a line's springs. */
    public enum Law {
        BILINEAR,
        SMOOTH,
        /** The backbone hardens, and then falls to 40 % of its yield force at 12 times its yield displacement. */
        FALLING,
        /** The backbone cracks, hardens, drops at once to a quarter of its peak and then fades to nothing. */
        BRITTLE;

        public Spring spring(double stiffness, double yield) {
            return switch (this) {
                case BILINEAR -> new Spring(stiffness, yield, 0.05);
                case SMOOTH ->
                    new Spring(stiffness, yield, 0.05, Optional.of(new BoucWen(2, 0.5, BoucWen.Degradation.NONE)));
                case FALLING ->
                    Spring.peakOriented(new Envelope(Series.of(1, 2.5, 12), Series.of(1, 1.15, 0.4))
                            .scaled(yield, stiffness * yield));
                case BRITTLE ->
                    Spring.peakOriented(new Envelope(Series.of(0.4, 1.5, 1.501, 4, 6), Series.of(0.4, 0.8, 0.2, 0.2, 0))
                            .scaled(yield, stiffness * yield));
            };
        }
    }

    private RandomLines() {}

    /** Makes a plane building with one line for each law. */
    public static Building plane(int size, List<Law> laws, Random random) {
        return floors(size).withLines(lines(size, laws, laws.size(), k -> Optional.empty(), random));
    }

    /** Makes a plan with four to seven lines, one for each law. Its centres of mass scatter by a tenth of each side. */
    public static Building plan(int size, List<Law> laws, Random random) {
        return onPlan(
                floors(size), lines(size, laws, laws.size() / 2.0, k -> Optional.of(POSITIONS.get(k)), random), random);
    }

    /** Puts a plane frame on each edge of a plan. The frames' stiffnesses and strengths differ by up to a factor of three. */
    public static Building planOfFrames(Random random) {
        Building frame = Frames.reference(false, true).building();
        return onPlan(
                Retrofit.of(frame).asStoreys().building(),
                IntStream.range(0, 4)
                        .mapToObj(k -> {
                            double factor = random.nextDouble(0.4, 1.2);
                            Line own = Retrofit.of(frame)
                                    .withFrame(factor, factor)
                                    .building()
                                    .lines()
                                    .get(0);
                            return new Line("F" + k, 1, own.springs(), own.frame(), Optional.of(POSITIONS.get(k)));
                        })
                        .toList(),
                random);
    }

    /** Gives each line of springs devices in two storeys of every three. Every third line's are smooth if that is asked. */
    public static Retrofit withDevices(Building building, boolean someSmooth) {
        int size = building.size();
        Layout layout = Layout.empty(building).withCounts(place -> (place / size + place % size + 1) % 3);
        List<Optional<Device>> devices = new ArrayList<>();
        List<Optional<BoucWen>> laws = new ArrayList<>();
        for (int place = 0; place < layout.size(); place++) {
            int line = place / size;
            Spring spring = new Spring(building.storeys().get(0).frame().stiffness() / 20, 0.003 + 0.001 * line, 0.02);
            devices.add(Optional.of(new Device.Custom(spring, 10)));
            laws.add(someSmooth && line % 3 == 1 ? Law.SMOOTH.spring(1, 1).smooth() : Optional.empty());
        }
        return new Retrofit(
                building,
                devices,
                layout,
                Series.generate(layout.size(), i -> Double.POSITIVE_INFINITY),
                Bound.NOMINAL,
                laws);
    }

    /**
     * Puts one viscous damper in each chosen place, instead of its devices.
     *
     * @param strength its force at 0.1 m/s, over the yield force of its place's own spring
     * @param support its series stiffness, over that spring's
     */
    public static Retrofit withDampers(
            Retrofit retrofit, double exponent, double strength, double support, IntPredicate chosen) {
        Building building = retrofit.building();
        ViscousDamper.Limit none = new ViscousDamper.Limit(Double.POSITIVE_INFINITY, OptionalDouble.empty());
        List<Optional<Device>> devices = new ArrayList<>(retrofit.devices());
        IntStream.range(0, devices.size()).filter(chosen).forEach(place -> {
            Spring own = building.lines().get(place / building.size()).springs().get(place % building.size());
            devices.set(
                    place,
                    Optional.of(new ViscousDamper(
                            strength * own.yieldForce(), 0.1, exponent, support * own.stiffness(), 0, none, none)));
        });
        return new Retrofit(
                building,
                devices,
                retrofit.placement().withCounts(place -> chosen.test(place) ? 1 : retrofit.count(place)),
                retrofit.braces(),
                retrofit.bound(),
                retrofit.laws());
    }

    /** Gives equal floors with P-Δ, which no line holds yet. */
    public static Building floors(int size) {
        return new Building(
                Collections.nCopies(size, new Storey(HEIGHT, MASS, Spring.NONE)), true, List.of(1, Math.min(3, size)));
    }

    private static Building onPlan(Building floors, List<Line> lines, Random random) {
        List<Plan.Floor> centres = floors.storeys().stream()
                .map(storey ->
                        new Plan.Floor(random.nextDouble(7.2, 10.8), random.nextDouble(4.8, 7.2), storey.mass() * 39))
                .toList();
        return floors.withPlan(Optional.of(new Plan(18, 12, 0, centres))).withLines(lines);
    }

    /** The lines differ by up to a factor of three. Each tapers with height, and scatters by a tenth. */
    private static List<Line> lines(
            int size,
            List<Law> laws,
            double inOneDirection,
            IntFunction<Optional<Plan.Position>> position,
            Random random) {
        double period = 0.1 + random.nextDouble(0.08, 0.16) * Math.pow(size, 0.9);
        double stiffness = MASS * Math.pow((4 * size + 2) / period, 2) / inOneDirection;
        return IntStream.range(0, laws.size())
                .mapToObj(k -> {
                    double own = stiffness * random.nextDouble(0.5, 1.5);
                    double yield = random.nextDouble(0.01, 0.016);
                    List<Spring> springs = IntStream.range(0, size)
                            .mapToObj(i -> laws.get(k)
                                    .spring(
                                            own * (1 - 0.5 * i / size) * random.nextDouble(0.9, 1.1),
                                            yield * (1 - 0.5 * i / size) * random.nextDouble(0.9, 1.1)))
                            .toList();
                    return new Line("L" + k, 1, springs, Optional.empty(), position.apply(k));
                })
                .toList();
    }
}
