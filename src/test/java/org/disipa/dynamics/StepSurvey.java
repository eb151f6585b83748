package org.disipa.dynamics;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.disipa.Fixtures;
import org.disipa.dynamics.kernel.Steps;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.GroundMotion;
import org.disipa.structure.BoucWen;
import org.disipa.structure.Building;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Soil;
import org.disipa.structure.Spring;
import org.disipa.structure.Storey;
import org.disipa.units.Series;

/**
 * Measures the error of the time step on seeded random buildings, against a step eight times shorter. The figures are in
 * docs/validation.md. The argument is the number of buildings of each kind and height.
 */
public final class StepSurvey {
    private static final double MASS = 4e5;
    private static final double HEIGHT = 3.3;
    private static final int SHORTER = 8;

    /** The elastic drifts to which the motion is scaled, over the yield drift. */
    static final Series LEVELS = Series.of(0.7, 1.5, 3, 5);

    /** What a building has besides bilinear storeys on a fixed base. */
    enum Kind {
        BILINEAR,
        SMOOTH,
        ON_SOIL,
        SMOOTH_ON_SOIL
    }

    private StepSurvey() {}

    public static void main(String[] arguments) {
        Random random = new Random(1);
        for (Kind kind : Kind.values()) {
            for (int storeys : List.of(1, 2, 3, 4, 5, 10, 20, 40, 60)) {
                Series errors = Series.of(IntStream.range(0, Integer.parseInt(arguments[0]))
                        .mapToObj(i -> errors(
                                building(kind, storeys, random),
                                i % 2 == 0 ? broadBand(i) : Fixtures.strongPhase(i),
                                i % 4 < 2 ? 0.02 : 0.05))
                        .flatMapToDouble(Series::stream));
                System.out.printf(
                        Locale.ROOT,
                        "%-15s %2d storeys: median %.2f %%, largest %.2f %%%n",
                        kind,
                        storeys,
                        100 * errors.quantile(0.5),
                        100 * errors.max());
            }
        }
    }

    static Series errors(Retrofit retrofit, Accelerogram motion, double damping) {
        return errors(retrofit, GroundMotion.of(motion), damping, Steps.divisionsToReport(retrofit));
    }

    /** The relative error of the worst place's drift, at each level that does not collapse under both steps. */
    static Series errors(Retrofit retrofit, GroundMotion motion, double damping, int divisions) {
        StructuralModel model = SteppedModel.of(retrofit, divisions);
        Series scales = scales(model, motion, damping);
        List<Peaks> found = model.peaks(motion, scales, damping);
        List<Peaks> exact = SteppedModel.of(retrofit, SHORTER * divisions).peaks(motion, scales, damping);
        return Series.of(IntStream.range(0, scales.size())
                .filter(level ->
                        !(found.get(level).collapsed() && exact.get(level).collapsed()))
                .mapToDouble(level -> Series.generate(
                                retrofit.placement().size(),
                                i -> Math.abs(found.get(level).placeDrifts().get(i)
                                                / exact.get(level).placeDrifts().get(i)
                                        - 1))
                        .max()));
    }

    /** Gives the factors on the motion that bring a model's elastic drift to each level. */
    static Series scales(StructuralModel model, GroundMotion motion, double damping) {
        double elastic = model.peaks(motion, Series.of(1e-3), damping).get(0).largestDrift() * 1e3;
        return LEVELS.times(0.004 / elastic);
    }

    /** Twenty seconds of noise with its peak near 2.5 Hz, which excites the higher modes as a motion on firm ground does. */
    static Accelerogram broadBand(int seed) {
        Random random = new Random(seed);
        double[] filtered = new double[1000];
        for (int i = 2; i < filtered.length; i++) {
            filtered[i] = 1.5 * filtered[i - 1] - 0.65 * filtered[i - 2] + random.nextGaussian();
        }
        return new Accelerogram(
                "broad",
                0.02,
                Series.generate(filtered.length, i -> filtered[i] * Math.sin(Math.PI * i / filtered.length)));
    }

    /** Stiffness and strength taper with height and scatter by a tenth. Half of the soils have no dashpots. */
    static Retrofit building(Kind kind, int size, Random random) {
        double period = 0.1 + random.nextDouble(0.1, 0.2) * Math.pow(size, 0.9);
        double stiffness = MASS * Math.pow((4 * size + 2) / period, 2);
        double taper = random.nextDouble(0.3, 0.7);
        double hardening = random.nextDouble(0.02, 0.1);
        Optional<BoucWen> law = Optional.of(new BoucWen(
                        random.nextInt(1, 4), List.of(0.5, 2.0, 5.0).get(random.nextInt(3)), BoucWen.Degradation.NONE))
                .filter(any -> kind == Kind.SMOOTH || kind == Kind.SMOOTH_ON_SOIL);
        List<Storey> storeys = IntStream.range(0, size)
                .mapToObj(i -> new Storey(
                        HEIGHT,
                        MASS,
                        new Spring(
                                stiffness * (1 - taper * i / size) * random.nextDouble(0.9, 1.1),
                                0.015 * (1 - 0.6 * i / size) * random.nextDouble(0.9, 1.1),
                                hardening,
                                law)))
                .toList();
        double sway = stiffness / size * random.nextDouble(3, 13);
        double rocking = stiffness * size * HEIGHT * HEIGHT * random.nextDouble(2, 7);
        double lag = random.nextBoolean() ? 0 : 0.02;
        Optional<Soil> soil = Optional.of(new Soil(sway, rocking, lag * sway, lag * rocking, 0))
                .filter(any -> kind == Kind.ON_SOIL || kind == Kind.SMOOTH_ON_SOIL);
        return Retrofit.of(new Building(storeys, false, List.of(1, Math.min(3, size)), Optional.empty(), soil));
    }
}
