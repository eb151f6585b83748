package org.disipa.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.disipa.RandomLines.Law.BILINEAR;
import static org.disipa.RandomLines.Law.BRITTLE;
import static org.disipa.RandomLines.Law.FALLING;
import static org.disipa.RandomLines.Law.SMOOTH;
import static org.disipa.dynamics.SameResponse.assertClose;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.Fixtures;
import org.disipa.RandomLines;
import org.disipa.dynamics.kernel.Kernel;
import org.disipa.dynamics.kernel.VectorKernel;
import org.disipa.motion.GroundMotion;
import org.disipa.structure.Axis;
import org.disipa.structure.Building;
import org.disipa.structure.Line;
import org.disipa.structure.Plan;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Spring;
import org.disipa.units.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PlanModelTest {
    private static final GroundMotion PAIR = GroundMotion.of(StepSurvey.broadBand(4), StepSurvey.broadBand(6));
    private static final Series ONCE = Series.of(1);

    static Stream<Retrofit> plans() {
        Building mixed =
                RandomLines.plan(3, List.of(FALLING, SMOOTH, BILINEAR, BILINEAR, BRITTLE, BILINEAR), new Random(1));
        // One line stands for two, and is absent from the first storey.
        Building uneven = mixed.withEachLine(line -> line.name().equals("L5")
                ? new Line(
                        "L5",
                        2,
                        List.of(
                                Spring.NONE,
                                line.springs().get(1),
                                line.springs().get(2)),
                        line.frame(),
                        line.position())
                : line);
        return Stream.of(
                RandomLines.withDevices(RandomLines.plan(4, Collections.nCopies(7, BILINEAR), new Random(2)), false),
                RandomLines.withDevices(uneven, true));
    }

    @ParameterizedTest
    @MethodSource("plans")
    void agreesWithTheModelThatStepsEachLineInDoubles(Retrofit retrofit) {
        SteppedModel model = SteppedModel.of(retrofit, 1);
        StoreyModel.History expected = FrameModel.divided(retrofit, 1).history(PAIR, 1, 0.05);
        StoreyModel.History found = model.history(PAIR, 1, 0.05);

        assertThat(model).isInstanceOf(PlanModel.class);
        assertThat(expected.peaks().largestDrift()).as("it yields").isGreaterThan(0.008);
        SameResponse.assertSame(found.peaks(), expected.peaks());
        assertClose("x", found.roof().y(), expected.roof().y());
        assertClose(
                "y", found.roofAcross().get(0).y(), expected.roofAcross().get(0).y());
        assertClose(
                "rotation",
                found.roofAcross().get(1).y(),
                expected.roofAcross().get(1).y());
    }

    @ParameterizedTest
    @MethodSource("plans")
    void bothKernelsAndTheHistoryGiveTheSameBits(Retrofit retrofit) {
        Series scales = Series.geometric(0.1, 20, 17);
        PlanModel model = new PlanModel(retrofit, new VectorKernel(), 1);
        List<Peaks> vector = model.detailed().peaks(PAIR, scales, 0.05);

        assertThat(vector)
                .isEqualTo(new PlanModel(retrofit, Kernel.PLAIN, 1).detailed().peaks(PAIR, scales, 0.05));
        assertThat(vector.get(6))
                .isEqualTo(model.history(PAIR, scales.get(6), 0.05).peaks());
        assertThat(vector.get(6).collapsed()).isFalse();
        assertThat(vector.get(16).collapsed()).isTrue();
    }

    @Test
    void aCollapseNamesItsStoreyAndEndsTheHistory() {
        Retrofit retrofit = Retrofit.of(RandomLines.plan(3, Collections.nCopies(4, FALLING), new Random(3))
                .withEachLine(line -> line.with(
                        List.of(FALLING.spring(1e8, 0.1), FALLING.spring(1e8, 0.003), FALLING.spring(1e8, 0.1)))));
        SteppedModel model = SteppedModel.of(retrofit, 1);
        List<Peaks> peaks = model.peaks(PAIR, Series.of(0.01, 4), 0.05);

        assertThat(peaks.get(0).ending()).isEqualTo(Ending.STANDING);
        assertThat(peaks.get(1).ending()).isEqualTo(Ending.COLLAPSED);
        assertThat(peaks.get(1).failedStorey()).hasValue(1);
        assertThat(model.history(PAIR, 4, 0.05).roof().x().last())
                .isLessThan(PAIR.first().duration())
                .isEqualTo(FrameModel.divided(retrofit, 1)
                        .history(PAIR, 4, 0.05)
                        .roof()
                        .x()
                        .last());
    }

    /**
     * With the centre of mass at the middle, x and the rotation θ obey m·x″ + kx·x + c·θ = −m·a and J·θ″ + c·x + kθ·θ = 0.
     * Under a sudden constant acceleration, each undamped mode swings about its static value as 1 − cos ωt.
     */
    @Test
    void oneEccentricStoreyFollowsItsClosedForm() {
        double mass = 2e5;
        double inertia = 39 * mass;
        double along = (6e7 + 2e7) / mass;
        double coupling = 6 * (6e7 - 2e7);
        double twisting = (36 * (6e7 + 2e7) + 81 * 2 * 3e7) / inertia;
        double spread = Math.sqrt(Math.pow(along - twisting, 2) / 4 + coupling * coupling / (mass * inertia));
        Series squares = Series.of(-spread, spread).map(offset -> (along + twisting) / 2 + offset);
        DoubleUnaryOperator turn = square -> mass * (square - along) / coupling;
        DoubleUnaryOperator share =
                square -> -mass / (mass + inertia * Math.pow(turn.applyAsDouble(square), 2)) / square;
        Building building = rectangle(
                RandomLines.floors(1).firstOrder(),
                Stream.of(6e7, 2e7, 3e7, 3e7)
                        .map(k -> List.of(new Spring(k, 1, 0)))
                        .toList());

        StoreyModel.History history =
                SteppedModel.of(Retrofit.of(building), 4).history(Fixtures.sampled(0.01, 1, time -> 1), 1, 0);

        Series times = history.roof().x();
        assertClose(
                "x",
                history.roof().y(),
                times.map(time -> squares.map(
                                square -> share.applyAsDouble(square) * (1 - Math.cos(Math.sqrt(square) * time)))
                        .sum()));
        assertClose(
                "rotation",
                history.roofAcross().get(1).y(),
                times.map(time -> squares.map(square -> turn.applyAsDouble(square)
                                * share.applyAsDouble(square)
                                * (1 - Math.cos(Math.sqrt(square) * time)))
                        .sum()));
        assertThat(history.peaks().twist().orElseThrow().roofs().get(1)).isLessThan(1e-9);
    }

    @Test
    void aSymmetricPlanIsThePlaneModelOfEachDirection() {
        List<Spring> alongX = Collections.nCopies(3, FALLING.spring(9e7, 0.015));
        List<Spring> alongY = Collections.nCopies(3, BILINEAR.spring(6e7, 0.012));
        Building plan = damped(rectangle(RandomLines.floors(3), List.of(alongX, alongX, alongY, alongY)));
        Peaks found =
                StructuralModel.of(Retrofit.of(plan)).peaks(PAIR, ONCE, 0.05).get(0);
        Peaks.Twist twist = found.twist().orElseThrow();

        assertThat(twist.roofRotation()).isLessThan(1e-9);
        for (Axis axis : Axis.values()) {
            Peaks plane = new StoreyModel(Retrofit.of(damped(plan.along(axis))), 4)
                    .peaks(PAIR.components().get(axis.ordinal()), ONCE, 0.05)
                    .get(0);
            assertThat(plane.largestDrift()).as("it yields").isGreaterThan(0.006);
            assertThat(twist.roofs().get(axis.ordinal())).isCloseTo(plane.roof(), withinPercentage(0.2));
            for (int i = 0; i < 3; i++) {
                assertThat(twist.edgeDrifts().get(2 * axis.ordinal()).get(i))
                        .isCloseTo(plane.storeyDrifts().get(i), withinPercentage(0.5));
            }
        }
    }

    /** A quarter turn takes the point (x, y) to (12 − y, x), and the motion (ax, ay) to (−ay, ax). */
    @ParameterizedTest
    @MethodSource("plans")
    void aPlanTurnedByAQuarterRespondsAlike(Retrofit retrofit) {
        Building building = retrofit.building();
        List<Plan.Floor> floors = building.plan().orElseThrow().floors().stream()
                .map(floor -> new Plan.Floor(12 - floor.y(), floor.x(), floor.inertia()))
                .toList();
        Building turned = building.withPlan(Optional.of(new Plan(12, 18, 0, floors)))
                .withEachLine(line -> new Line(
                        line.name(),
                        line.count(),
                        line.springs(),
                        line.frame(),
                        line.position()
                                .map(old -> new Plan.Position(
                                        old.along().other(), old.along() == Axis.X ? 12 - old.at() : old.at()))));
        GroundMotion motion = GroundMotion.of(PAIR.times(-1).second().orElseThrow(), PAIR.first());

        Peaks expected = StructuralModel.of(retrofit).peaks(PAIR, ONCE, 0.05).get(0);
        Peaks found = StructuralModel.of(retrofit.on(turned))
                .peaks(motion, ONCE, 0.05)
                .get(0);

        assertClose("lines", found.placeDrifts(), expected.placeDrifts());
        Peaks.Twist before = expected.twist().orElseThrow();
        Peaks.Twist after = found.twist().orElseThrow();
        assertClose(
                "roofs",
                after.roofs(),
                Series.of(before.roofs().get(1), before.roofs().get(0)));
        assertClose(
                "the edge at y = 0",
                after.edgeDrifts().get(3),
                before.edgeDrifts().get(0));
        assertClose(
                "the edge at x = 0",
                after.edgeDrifts().get(0),
                before.edgeDrifts().get(2));
    }

    /** Puts these springs on the edges of a rectangle whose centres of mass are at its middle. */
    private static Building rectangle(Building floors, List<List<Spring>> edges) {
        Plan plan = new Plan(18, 12, 0, Collections.nCopies(floors.size(), new Plan.Floor(9, 6, 39 * 2e5)));
        return floors.withPlan(Optional.of(plan))
                .withLines(IntStream.range(0, 4)
                        .mapToObj(k -> new Line(
                                "E" + k,
                                1,
                                edges.get(k),
                                Optional.empty(),
                                Optional.of(plan.edges().get(k))))
                        .toList());
    }

    /** Gives every model the same Rayleigh damping. */
    private static Building damped(Building building) {
        return new Building(
                building.storeys(),
                building.pDelta(),
                building.dampingModes(),
                building.frame(),
                building.soil(),
                building.namedLines(),
                building.plan(),
                Optional.of(Series.of(0.5, 0.15)));
    }
}
