package org.disipa.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.disipa.Fixtures;
import org.disipa.Frames;
import org.disipa.RandomLines;
import org.disipa.RandomLines.Law;
import org.disipa.dynamics.kernel.Kernel;
import org.disipa.dynamics.kernel.VectorKernel;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.GroundMotion;
import org.disipa.structure.BraceShape;
import org.disipa.structure.Building;
import org.disipa.structure.Line;
import org.disipa.structure.PlaneFrame;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Soil;
import org.disipa.structure.Spring;
import org.disipa.structure.Storey;
import org.disipa.units.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** These tests shake whole buildings with viscous dampers. */
class ViscousModelsTest {
    private static final double RIGID = Double.POSITIVE_INFINITY;
    private static final GroundMotion PAIR = GroundMotion.of(DamperStepSurvey.burst(1), DamperStepSurvey.burst(2));

    private static Peaks run(StructuralModel model, double scale, double damping) {
        return model.detailed().peaks(PAIR, Series.of(scale), damping).get(0);
    }

    /** Every law stands beside two kinds of viscous damper and two of yielding device. One line has three copies. */
    private static Retrofit mixed(DamperStepSurvey.Kind kind) {
        List<Law> laws = List.of(Law.BILINEAR, Law.SMOOTH, Law.FALLING, Law.BILINEAR);
        Building building = switch (kind) {
            case PLAN -> RandomLines.plan(4, laws, new Random(3));
            case ON_SOIL -> kind.bare(4, new Random(3)).building();
            default -> RandomLines.plane(4, laws, new Random(3));
        };
        if (building.hasNamedLines()) {
            building = building.withEachLine(line -> new Line(
                    line.name(), line.name().equals("L0") ? 3 : 1, line.springs(), line.frame(), line.position()));
        }
        Retrofit some = RandomLines.withDampers(
                RandomLines.withDevices(building, true), 0.15, 0.15, RIGID, place -> place % 3 == 0);
        return RandomLines.withDampers(some, 0.6, 0.2, 2, place -> place % 7 == 1);
    }

    @ParameterizedTest
    @EnumSource(names = {"STOREYS", "ON_SOIL", "PLAN"})
    void bothKernelsGiveTheSameBits(DamperStepSurvey.Kind kind) {
        Retrofit retrofit = mixed(kind);
        Accelerogram brief = Fixtures.sampled(0.02, 0.6, time -> Math.sin(15 * time));
        List<List<Peaks>> both = List.of(new VectorKernel(), Kernel.PLAIN).stream()
                .<StructuralModel>map(kernel -> kind == DamperStepSurvey.Kind.PLAN
                        ? new PlanModel(retrofit, kernel, 1)
                        : new StoreyModel(retrofit, kernel))
                .map(model ->
                        model.detailed().peaks(GroundMotion.of(brief, brief), Series.geometric(1e-3, 30, 16), 0.02))
                .toList();
        assertThat(both.get(0)).isEqualTo(both.get(1));
        assertThat(both.get(0)
                        .get(10)
                        .detail(details -> details.damperEnergies().get(0)))
                .isPositive();
    }

    /** The frame model solves each dashpot by iteration, in double precision. */
    @ParameterizedTest
    @EnumSource(names = {"STOREYS", "ON_SOIL", "PLAN"})
    void theLanesAgreeWithTheFrameModel(DamperStepSurvey.Kind kind) {
        Retrofit retrofit = mixed(kind);
        SteppedModel lanes = SteppedModel.of(retrofit, 1);
        assertThat(lanes).isNotInstanceOf(FrameModel.class);
        SameResponse.assertSame(run(lanes, 1, 0.03), run(FrameModel.divided(retrofit, 1), 1, 0.03));
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.1", "1, 0.2", "2, 0.3"})
    void aRigidLinearDamperAddsItsDampingRatio(double period, double ratio) {
        double frequency = 2 * Math.PI / period;
        Spring elastic = new Spring(1e5 * frequency * frequency, 1, 0);
        // The damper's force at 0.1 m/s is 2·ξ·m·ω times that speed.
        Retrofit retrofit = RandomLines.withDampers(
                Fixtures.uniform(1, 1e5, elastic, false), 1, 0.2 * ratio / frequency, RIGID, place -> true);
        double expected = run(SteppedModel.of(retrofit.bare(), 4), 0.5, ratio).roof();
        assertThat(run(new StoreyModel(retrofit), 0.5, 0).roof()).isCloseTo(expected, withinPercentage(0.5));
    }

    /** An unstable step would grow while the dampers are locked, and chatter would show in the forces and accelerations. */
    @ParameterizedTest
    @EnumSource
    void theLeastExponentOnARigidSupportIsStable(DamperStepSurvey.Kind kind) {
        Retrofit retrofit = RandomLines.withDampers(kind.bare(5, new Random(5)), 0.15, 0.15, RIGID, place -> true);
        Peaks locked = run(StructuralModel.forTrials(retrofit), 1e-3, 0.02);
        Peaks doubled = run(StructuralModel.forTrials(retrofit), 2e-3, 0.02);
        assertThat(doubled.largestDrift()).isCloseTo(2 * locked.largestDrift(), withinPercentage(2));

        Peaks coarse = run(StructuralModel.forTrials(retrofit), 1, 0.02);
        Peaks fine = run(SteppedModel.of(retrofit, 3), 1, 0.02);
        // On soil the cap's error is of first order, and so the largest.
        assertThat(coarse.largestDrift()).isCloseTo(fine.largestDrift(), withinPercentage(3));
        assertThat(coarse.detail(details -> details.deviceForces().max()))
                .isCloseTo(
                        fine.detail(details -> details.deviceForces().max()),
                        withinPercentage(kind == DamperStepSurvey.Kind.ON_SOIL ? 5 : 1));
        assertThat(coarse.detail(details -> details.floorAccelerations().max()))
                .isCloseTo(fine.detail(details -> details.floorAccelerations().max()), withinPercentage(25));
    }

    /** There is no other damping, which a frame's hinges lack and a storey model's springs have. */
    @ParameterizedTest
    @CsvSource({
        "CHEVRON, false, 0.15, Infinity",
        "DIAGONAL, false, 0.5, 3",
        "REVERSE_DIAGONAL, true, 0.3, 3",
        "CHEVRON, true, 1, Infinity"
    })
    void rigidBeamsMakeAStoreyModel(BraceShape shape, boolean onSoil, double exponent, double support) {
        Building frame = Frames.withRigidBeams();
        Spring spring = Frames.BETWEEN_RIGID_BEAMS;
        List<Storey> storeys = frame.each(Storey::mass).stream()
                .mapToObj(mass -> new Storey(3, mass, spring))
                .toList();
        PlaneFrame members =
                frame.frame().orElseThrow().with(new PlaneFrame.Bracing(1, List.of(), Collections.nCopies(3, shape)));
        Optional<Soil> soil = Optional.of(new Soil(5e8, 2e10, 6e6, 1e8, 1)).filter(any -> onSoil);
        Retrofit retrofit = RandomLines.withDampers(
                Retrofit.of(new Building(storeys, true, List.of(1, 3), Optional.of(members), soil)),
                exponent,
                0.2,
                support,
                place -> place < 2);
        Peaks found = run(new FrameModel(retrofit), 1, 0);
        Peaks expected = run(new StoreyModel(retrofit), 1, 0);
        assertThat(found.member(each -> each.rotations().max())).isGreaterThan(2e-3);
        assertThat(found.deviceDrifts().get(0))
                .isCloseTo(expected.storeyDrifts().get(0), withinPercentage(0.5));
        SameResponse.assertSame(found, expected, 0.01);
    }

    /** The storey stays elastic, and the motion ends while its damper is locked under load. */
    @Test
    void aDampersForceLeavesNoResidualDrift() {
        Retrofit retrofit = RandomLines.withDampers(
                Fixtures.uniform(2, 1e5, new Spring(3e7, 0.05, 0.05), true), 0.3, 0.2, 5, place -> true);
        Peaks peaks = new StoreyModel(retrofit)
                .history(Fixtures.sampled(0.01, 0.3, time -> 2), 1, 0.05)
                .peaks();
        assertThat(peaks.detail(details -> details.deviceForces().get(0))).isGreaterThan(1e5);
        assertThat(peaks.detail(details -> details.residualDrifts().max())).isLessThan(1e-4 * peaks.largestDrift());
    }
}
