package org.disipa.dynamics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.disipa.Fixtures;
import org.disipa.Frames;
import org.disipa.RandomLines;
import org.disipa.dynamics.kernel.Steps;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.GroundMotion;
import org.disipa.structure.Retrofit;
import org.disipa.units.Series;

/**
 * Measures the error of the time step, and of the cap on a support's stiffness, on seeded random buildings with viscous
 * dampers. The figures are in docs/validation.md. The argument is the number of buildings of each kind and height.
 */
public final class DamperStepSurvey {
    private static final int SHORTER = 4;
    private static final List<Double> EXPONENTS = List.of(0.15, 0.3, 0.5, 1.0);

    private static final List<Function<Peaks, Series>> RESPONSES = List.of(
            Peaks::placeDrifts,
            peaks -> peaks.details().orElseThrow().deviceForces(),
            peaks -> peaks.details().orElseThrow().floorAccelerations());

    enum Kind {
        STOREYS(1, 2, 3, 5, 10, 20),
        ON_SOIL(1, 2, 3, 5, 10),
        PLAN(1, 3, 6),
        FRAME(5);

        @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
        private final List<Integer> heights;

        Kind(Integer... heights) {
            this.heights = List.of(heights);
        }

        Retrofit bare(int storeys, Random random) {
            return switch (this) {
                case STOREYS -> StepSurvey.building(StepSurvey.Kind.BILINEAR, storeys, random);
                case ON_SOIL -> StepSurvey.building(StepSurvey.Kind.ON_SOIL, storeys, random);
                case PLAN ->
                    Retrofit.of(RandomLines.plan(storeys, Collections.nCopies(4, RandomLines.Law.BILINEAR), random));
                case FRAME -> Retrofit.of(Frames.reference(false, true).building());
            };
        }
    }

    private DamperStepSurvey() {}

    public static void main(String[] arguments) {
        for (Kind kind : Kind.values()) {
            for (boolean rigid : List.of(false, true)) {
                Random random = new Random(1);
                List<Series> all = new ArrayList<>();
                for (int storeys : kind.heights) {
                    for (int i = 0; i < Integer.parseInt(arguments[0]); i++) {
                        Retrofit retrofit = RandomLines.withDampers(
                                kind.bare(storeys, random),
                                EXPONENTS.get(i % EXPONENTS.size()),
                                random.nextDouble(0.05, 0.3),
                                random.nextDouble(1, 10) * (rigid ? Double.POSITIVE_INFINITY : 1),
                                place -> true);
                        all.addAll(errors(retrofit, motion(i, random), random.nextBoolean() ? 0.02 : 0.05));
                    }
                }
                print(kind + (rigid ? ", rigid" : ", flexible"), all);
            }
        }
    }

    private static GroundMotion motion(int index, Random random) {
        return random.nextBoolean()
                ? GroundMotion.of(burst(index), burst(index + 100))
                : GroundMotion.of(
                        middle(Fixtures.strongPhase(index), 500), middle(Fixtures.strongPhase(index + 100), 500));
    }

    /** Gives six seconds of strong broad-band motion. */
    static Accelerogram burst(int seed) {
        return middle(StepSurvey.broadBand(seed), 300);
    }

    private static Accelerogram middle(Accelerogram whole, int samples) {
        Series all = whole.acceleration();
        return new Accelerogram(
                "middle",
                whole.dt(),
                Series.of(all.stream().skip((all.size() - samples) / 2).limit(samples)));
    }

    /**
     * Gives, for each level at which the building stands, the errors of the three responses under the trials' step and then
     * under the reported one. Each is the worst over the places or floors, as a share of the largest value among them.
     */
    static List<Series> errors(Retrofit retrofit, GroundMotion motion, double damping) {
        Series scales = StepSurvey.scales(StructuralModel.forTrials(retrofit.bare()), motion, damping);
        int reported = Steps.divisionsToReport(retrofit);
        List<List<Peaks>> runs = IntStream.of(1, reported, SHORTER * reported)
                .mapToObj(divisions ->
                        SteppedModel.of(retrofit, divisions).detailed().peaks(motion, scales, damping))
                .toList();
        return IntStream.range(0, scales.size())
                .filter(level -> !runs.stream().allMatch(run -> run.get(level).ending() == Ending.COLLAPSED))
                .mapToObj(level -> Series.generate(
                        2 * RESPONSES.size(),
                        k -> error(
                                RESPONSES.get(k % RESPONSES.size()),
                                runs.get(k / RESPONSES.size()).get(level),
                                runs.get(2).get(level))))
                .toList();
    }

    private static double error(Function<Peaks, Series> response, Peaks found, Peaks exact) {
        if (found.collapsed() || exact.collapsed()) {
            return Double.POSITIVE_INFINITY;
        }
        Series expected = response.apply(exact);
        return response.apply(found).plus(expected.times(-1)).map(Math::abs).max() / expected.max();
    }

    private static void print(String name, List<Series> errors) {
        System.out.printf(Locale.ROOT, "%-18s %3d histories, median and largest in %%:", name, errors.size());
        List<String> labels =
                List.of("trials: drift", "force", "acceleration", "reported: drift", "force", "acceleration");
        for (int k = 0; k < labels.size(); k++) {
            int column = k;
            Series own = Series.of(errors, each -> 100 * each.get(column));
            System.out.printf(Locale.ROOT, "  %s %.2f %.2f", labels.get(k), own.quantile(0.5), own.max());
        }
        System.out.println();
    }
}
