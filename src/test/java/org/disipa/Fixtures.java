package org.disipa;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.disipa.demand.Site;
import org.disipa.demand.Suite;
import org.disipa.dynamics.Progress;
import org.disipa.dynamics.Workers;
import org.disipa.hazard.Hazard;
import org.disipa.hazard.HazardFormula;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.BandedModel;
import org.disipa.motion.Simulator;
import org.disipa.structure.Building;
import org.disipa.structure.Device;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Spring;
import org.disipa.structure.Storey;
import org.disipa.units.Series;

/** Buildings, motions and sites that several tests use. */
public final class Fixtures {
    public static final double TONF = 9806.65;

    /** Rivera (2006), Table 5.1, in tonf·s²/m. */
    public static final Series MASSES = Series.of(
            5.82227523,
            5.82227523,
            5.82227523,
            5.79906626,
            5.77585321,
            5.7319633,
            5.68807339,
            5.61042202,
            5.53277064,
            4.05652599);

    /** Rivera (2006), Table 5.2, in tonf/m. */
    public static final Series STIFFNESSES =
            Series.of(13945.25, 9778.1, 9279.42, 9012.54, 8406.38, 8103.95, 7075.8, 6598.67, 4647.52, 3423.5);

    public static final Device.Plate PLATE =
            new Device.Plate(Device.Plate.Shape.TADAS, 0.05715, 0.5, 0.3, 2.1e7 * TONF, 25300 * TONF, 0.02, 8);
    public static final List<Integer> PUBLISHED_LAYOUT = List.of(13, 13, 7, 7, 6, 2, 1, 0, 0, 0);
    public static final Workers WORKERS = new Workers(2, Progress.SILENT);

    private static final Simulator SCT = new Simulator(BandedModel.BUILT_IN.get(0));

    private Fixtures() {}

    /** The published ten-storey building with its final layout. */
    public static Retrofit hospital(boolean pDelta) {
        List<Storey> storeys = IntStream.range(0, 10)
                .mapToObj(i -> new Storey(3, MASSES.get(i) * TONF, new Spring(STIFFNESSES.get(i) * TONF, 0.012, 0.03)))
                .toList();
        return withPlates(new Building(storeys, pDelta, List.of(1, 3))).with(PUBLISHED_LAYOUT);
    }

    /** Equal storeys, 3 m high, without devices. */
    public static Retrofit uniform(int storeys, double mass, Spring frame, boolean pDelta) {
        return withPlates(new Building(
                Collections.nCopies(storeys, new Storey(3, mass, frame)), pDelta, List.of(1, Math.min(3, storeys))));
    }

    public static Retrofit withPlates(Building building) {
        return new Retrofit(
                building,
                Collections.nCopies(building.size(), Optional.of(PLATE)),
                Collections.nCopies(building.size(), 0));
    }

    public static Accelerogram simulated(int index) {
        return SCT.draw(1, index);
    }

    /** The strong 40 s of a simulated motion, for speed. */
    public static Accelerogram strongPhase(int index) {
        return new Accelerogram(
                "strong",
                0.02,
                Series.of(simulated(index).acceleration().stream().skip(1750).limit(2000)));
    }

    public static Accelerogram sampled(double dt, double duration, DoubleUnaryOperator acceleration) {
        return new Accelerogram(
                "formula",
                dt,
                Series.generate((int) Math.round(duration / dt) + 1, i -> acceleration.applyAsDouble(i * dt)));
    }

    /** The same curve at every period. */
    public static Hazard hazard(HazardFormula formula) {
        return new Hazard(
                Hazard.Source.FORMULA,
                "",
                new TreeMap<>(Map.of(Hazard.EVERY_PERIOD, formula.curve(1).orElseThrow())),
                0.05);
    }

    public static Site site(HazardFormula formula, int motions) {
        return Site.of(
                hazard(formula),
                new Suite(
                        IntStream.range(0, motions)
                                .mapToObj(Fixtures::strongPhase)
                                .toList(),
                        1));
    }
}
