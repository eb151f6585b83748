package org.disipa.dynamics;

import static org.disipa.RandomLines.Law.BILINEAR;
import static org.disipa.RandomLines.Law.BRITTLE;
import static org.disipa.RandomLines.Law.FALLING;
import static org.disipa.RandomLines.Law.SMOOTH;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.disipa.Fixtures;
import org.disipa.RandomLines;
import org.disipa.dynamics.kernel.Steps;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.GroundMotion;
import org.disipa.structure.Axis;
import org.disipa.structure.Building;
import org.disipa.structure.Oscillator;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Spring;
import org.disipa.units.Series;

/**
 * Does as {@link StepSurvey} does, for backbones that fall and for plans. The arguments are the number of buildings of each
 * kind and height, and then any kinds to which the survey is limited.
 */
public final class LineStepSurvey {
    enum Kind {
        FALLING_STOREYS,
        BRITTLE_INFILLS,
        BILINEAR_PLAN,
        PLAN_WITH_WALLS,
        MIXED_PLAN,
        PLAN_OF_FRAMES;

        Building building(int size, Random random) {
            return switch (this) {
                case FALLING_STOREYS -> RandomLines.plane(size, List.of(FALLING), random);
                case BRITTLE_INFILLS -> RandomLines.plane(size, List.of(BILINEAR, BRITTLE), random);
                case BILINEAR_PLAN -> RandomLines.plan(size, Collections.nCopies(7, BILINEAR), random);
                case PLAN_WITH_WALLS ->
                    BILINEAR_PLAN
                            .building(size, random)
                            .withEachLine(line -> line.runs(Axis.X)
                                    ? line
                                    : line.with(line.springs().stream()
                                            .map(spring -> BILINEAR.spring(
                                                    9 * spring.stiffness(), spring.yieldDisplacement() / 6))
                                            .toList()));
                case MIXED_PLAN ->
                    RandomLines.plan(size, List.of(FALLING, BILINEAR, SMOOTH, BRITTLE, BILINEAR), random);
                case PLAN_OF_FRAMES -> RandomLines.planOfFrames(random);
            };
        }
    }

    private LineStepSurvey() {}

    public static void main(String[] arguments) {
        int count = Integer.parseInt(arguments[0]);
        List<String> chosen = List.of(arguments).subList(1, arguments.length);
        for (Kind kind : Kind.values()) {
            if (chosen.isEmpty() || chosen.contains(kind.name())) {
                List<Integer> heights = kind == Kind.PLAN_OF_FRAMES ? List.of(5) : List.of(1, 2, 3, 5, 10, 20);
                print(kind.name(), heights.stream().flatMapToDouble(size -> {
                    Series errors =
                            Series.of(IntStream.range(0, count).boxed().flatMapToDouble(i -> errors(kind, size, i)));
                    print("  " + size + " storeys", errors.stream());
                    return errors.stream();
                }));
            }
        }
        for (RandomLines.Law law : List.of(FALLING, BRITTLE)) {
            print(law + " oscillator", IntStream.range(0, 6 * count).boxed().flatMapToDouble(i -> errors(law, i)));
        }
    }

    private static DoubleStream errors(Kind kind, int size, int index) {
        Building building = kind.building(size, new Random(7919L * (100 * size + index)));
        Retrofit retrofit = index % 3 == 2 && !building.hasFrames()
                ? RandomLines.withDevices(building, false)
                : Retrofit.of(building);
        return StepSurvey.errors(
                retrofit,
                GroundMotion.of(motion(index), motion(index + 100)),
                damping(index),
                Steps.divisionsToReport(retrofit))
                .stream();
    }

    /** The oscillator takes a whole number of steps to each sample, so the same motion with more samples shortens its step. */
    private static DoubleStream errors(RandomLines.Law law, int index) {
        double frequency = 2 * Math.PI / new Random(7919L * index).nextDouble(0.2, 3);
        OscillatorModel model = new OscillatorModel(
                new Oscillator(law.spring(frequency * frequency, 0.02), Spring.NONE), damping(index));
        Accelerogram motion = motion(index);
        int parts = 8 * (int) Math.ceil(motion.dt() * frequency * 20);
        Accelerogram fine = new Accelerogram(
                "fine",
                motion.dt() / parts,
                Series.generate(
                        (motion.acceleration().size() - 1) * parts + 1,
                        i -> motion.acceleration().between((double) i / parts)));
        Series scales = StepSurvey.LEVELS.times(
                0.02 * 1e-3 / model.peaks(motion, Series.of(1e-3)).get(0));
        Series found = model.peaks(motion, scales);
        Series exact = model.peaks(fine, scales);
        return IntStream.range(0, scales.size()).mapToDouble(i -> Math.abs(found.get(i) / exact.get(i) - 1));
    }

    private static Accelerogram motion(int index) {
        return index % 2 == 0 ? StepSurvey.broadBand(index) : Fixtures.strongPhase(index);
    }

    private static double damping(int index) {
        return index % 4 < 2 ? 0.02 : 0.05;
    }

    private static void print(String name, DoubleStream each) {
        Series errors = Series.of(each);
        System.out.printf(
                Locale.ROOT,
                "%-20s %4d histories: median %.2f %%, 95th percentile %.2f %%, largest %.2f %%, %d over 1 %%%n",
                name,
                errors.size(),
                100 * errors.quantile(0.5),
                100 * errors.quantile(0.95),
                100 * errors.max(),
                errors.stream().filter(error -> error > 0.01).count());
    }
}
