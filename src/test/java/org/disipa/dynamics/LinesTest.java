package org.disipa.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.disipa.Buildings;
import org.disipa.Fixtures;
import org.disipa.Frames;
import org.disipa.motion.Accelerogram;
import org.disipa.structure.BraceShape;
import org.disipa.structure.Building;
import org.disipa.structure.Condensed;
import org.disipa.structure.Device;
import org.disipa.structure.Line;
import org.disipa.structure.Member;
import org.disipa.structure.Modes;
import org.disipa.structure.PlaneFrame;
import org.disipa.structure.Pushover;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Spring;
import org.disipa.structure.Storey;
import org.disipa.text.Refusal;
import org.disipa.units.Curve;
import org.disipa.units.Series;
import org.disipa.units.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LinesTest {
    private static final double RIGID = 1e3;
    private static final Accelerogram STILL = Fixtures.sampled(0.01, 0.05, time -> 0);
    private static final Spring INFILL = Buildings.backbone(0.006, 300e3, 0.015, 360e3, 0.045, 90e3);

    private static PlaneFrame portal(Member column, Member beam) {
        return Frames.of(1, Series.of(1e5), List.of(column), List.of(beam), 0, false)
                .frame()
                .orElseThrow();
    }

    private static double at(Curve curve, double x) {
        return new LinearInterpolator()
                .interpolate(curve.x().toArray(), curve.y().toArray())
                .value(x);
    }

    private static Peaks peaks(Retrofit retrofit, Accelerogram motion, double scale, double damping) {
        return StructuralModel.of(retrofit)
                .detailed()
                .peaks(motion, Series.of(scale), damping)
                .get(0);
    }

    /** With a quarter of twice the weight on each, a frame's columns have half of the lone frame's gravity. */
    @Test
    void twoEqualFramesUnderTwiceTheMassMoveAsOne() {
        Retrofit one = Frames.reference(false, true);
        Building lone = one.building();
        DoubleFunction<Retrofit> pair = share -> Retrofit.of(Buildings.building(
                lone.each(Storey::mass).times(2),
                true,
                Buildings.frame("A", 2, Buildings.loaded(lone.frame().orElseThrow(), share, Optional.empty()), 5)));
        Retrofit two = pair.apply(0.5);
        Accelerogram motion = Fixtures.sampled(0.02, 4, time -> 2 * Math.sin(7 * time));
        assertThat(peaks(two, motion, 1, 0.05).storeyDrifts().toArray())
                .containsExactly(peaks(one, motion, 1, 0.05).storeyDrifts().toArray(), within(1e-7));
        assertThat(StructuralModel.of(two).pushover(0.02).curve().y().last())
                .isCloseTo(
                        2 * StructuralModel.of(one).pushover(0.02).curve().y().last(), withinPercentage(0.001));
        assertThat(peaks(pair.apply(0.25), STILL, 1, 0.05)
                        .members()
                        .orElseThrow()
                        .compression()
                        .batches(4)
                        .get(0)
                        .sum())
                .isCloseTo(lone.loads().get(0) / 2, withinPercentage(1e-6));
    }

    /** Without damping, which a frame's hinges lack and a storey's springs have. */
    @Test
    void aFrameWithRigidBeamsBesideAnInfillIsAStoreyModel() {
        PlaneFrame frame = portal(Frames.member(RIGID, 0.003, 250e3), Frames.member(1, RIGID, 1e9));
        double stiffness = 24 * 22e9 * 0.003 / 27;
        Line infill = Buildings.springs("infill", INFILL);
        Retrofit members =
                Retrofit.of(Buildings.building(Series.of(1e5), true, Buildings.frame("A", 1, frame, 1), infill));
        Retrofit springs = Retrofit.of(Buildings.building(
                Series.of(1e5),
                true,
                Buildings.springs("A", new Spring(stiffness, 4 * 250e3 / 3 / stiffness, 0)),
                infill));
        Accelerogram motion = Fixtures.sampled(0.01, 2, time -> 7 * Math.sin(20 * time));
        Peaks expected = peaks(springs, motion, 1, 0);
        assertThat(expected.roof()).isGreaterThan(0.02);
        assertThat(peaks(members, motion, 1, 0).roof()).isCloseTo(expected.roof(), withinPercentage(0.5));
        assertThat(at(StructuralModel.of(members).pushover(0.015).curve(), 0.03))
                .isCloseTo(4 * 250e3 / 3 + 225e3 - 1e5 * Unit.G * 0.01, withinPercentage(0.01));
    }

    @Test
    void aFrameMayStopBelowTheRoof() {
        PlaneFrame frame = portal(Frames.member(RIGID, 0.003, 250e3), Frames.member(1, RIGID, 1e9));
        Spring wall = new Spring(4e7, 0.01, 0);
        Building setBack = Buildings.building(
                Series.of(1e5, 1e5), false, Buildings.frame("A", 1, frame, 2), Buildings.springs("B", wall, wall));
        Building summed = Buildings.building(
                Series.of(1e5, 1e5),
                false,
                Buildings.springs("B", new Spring(4e7 + 24 * 22e9 * 0.003 / 27, 0.01, 0), wall));
        assertThat(Modes.of(Retrofit.of(setBack)).get(0).period())
                .isCloseTo(Modes.of(Retrofit.of(summed)).get(0).period(), withinPercentage(0.01));
        assertThat(peaks(Retrofit.of(setBack), Fixtures.strongPhase(0), 1, 0.05)
                        .members()
                        .orElseThrow()
                        .compression()
                        .size())
                .isEqualTo(2);
    }

    /** Between rigid columns a beam is fixed at both ends. Its hinges' own flexibility relieves the end moment by a third of a percent. */
    @Test
    void aLoadedBeamHasItsFixedEndForces() {
        PlaneFrame frame = Buildings.loaded(
                portal(Frames.member(RIGID, 1, 1e9), Frames.member(1, 0.0001, 1e6)), 1, Optional.of(Series.of(40e3)));
        Retrofit retrofit = Retrofit.of(Buildings.building(Series.of(1e6), false, Buildings.frame("A", 1, frame, 1)));
        MemberForces forces = peaks(retrofit, STILL, 1, 0.05).members().orElseThrow();
        assertThat(forces.beamShears().get(0)).isCloseTo(40e3 * 6 / 2, withinPercentage(1e-6));
        assertThat(forces.spanMoments().get(0)).isCloseTo(40e3 * 36 / 24, withinPercentage(0.7));
        assertThat(forces.columnShears().get(0)).isCloseTo(1.5 * 40e3 * 36 / 12 / 3, withinPercentage(0.7));
        assertThat(forces.leastCompression().get(0)).isCloseTo(1e6 * Unit.G / 2, withinPercentage(1e-6));
    }

    /** The mechanism has hinges at both bases, a sagging one and a hogging one. The load does no work in it. */
    @Test
    void aSwayMechanismUsesBothStrengthsOfABeam() {
        Member beam = new Member(1, 0.006, 100e3, OptionalDouble.empty(), Member.Capacity.UNSTATED, 180e3);
        DoubleFunction<Retrofit> loaded = load -> Retrofit.of(Buildings.building(
                Series.of(1e5),
                false,
                Buildings.frame(
                        "A",
                        1,
                        Buildings.loaded(
                                portal(Frames.member(RIGID, 0.004, 300e3), beam), 1, Optional.of(Series.of(load))),
                        1)));
        // A load of 50 kN/m hogs by more than the sagging strength, so the beam stands only if the senses are right.
        assertThat(StructuralModel.of(loaded.apply(50e3))
                        .pushover(0.03)
                        .curve()
                        .y()
                        .last())
                .isCloseTo((600e3 + 280e3) / 3, withinPercentage(0.001));
        assertThatThrownBy(() -> loaded.apply(100e3)).isInstanceOf(Refusal.class);
    }

    /** The beam's ends are as good as pinned, so the diagonal acts in series with the one column that it pulls on. */
    @ParameterizedTest
    @EnumSource(names = {"DIAGONAL", "REVERSE_DIAGONAL"})
    void aDiagonalByHand(BraceShape shape) {
        PlaneFrame frame = portal(Frames.member(0.01, 1e-3, 1e9), Frames.member(1, 1e-10, 1e9))
                .with(new PlaneFrame.Bracing(0, List.of(), List.of(shape)));
        Building building = Buildings.building(Series.of(1e4), true, Buildings.frame("", 1, frame, 1));
        Retrofit braced = new Retrofit(
                building, List.of(Optional.of(new Device.Custom(new Spring(1e8, 0.005, 0), 10))), List.of(1));
        double added = Condensed.of(braced).stiffness().getEntry(0, 0)
                - Condensed.of(braced.bare()).stiffness().getEntry(0, 0);
        assertThat(added).isCloseTo(1 / (1 / 1e8 + 0.5 * 0.5 * 3 / (22e9 * 0.01)), withinPercentage(0.001));
        assertThat(peaks(braced, STILL, 1, 0.05)
                        .members()
                        .orElseThrow()
                        .braces()
                        .get(0))
                .isCloseTo(0, within(1e-3));
        assertThat(peaks(braced, Fixtures.sampled(0.01, 0.2, time -> 30), 1, 0.05)
                        .members()
                        .orElseThrow()
                        .braces()
                        .get(0))
                .isCloseTo(5e5 * Math.hypot(6, 3) / 6, withinPercentage(0.05));
    }

    /** The stiff upper storey unloads along its first slope while the first one falls. */
    @Test
    void thePushoverFollowsAFallingStorey() {
        Retrofit retrofit = Retrofit.of(Buildings.building(
                Series.of(1e5, 1e5), false, Buildings.springs("", INFILL, new Spring(5e8, 0.01, 0))));
        double share =
                retrofit.building().shearShares(Modes.of(retrofit).get(0)).get(1);
        Pushover pushover = StructuralModel.of(retrofit).pushover(0.01);
        assertThat(pushover.curve().y().max()).isCloseTo(360e3, withinPercentage(0.2));
        assertThat(pushover.curve().y().last()).isCloseTo(225e3, withinPercentage(0.01));
        assertThat(pushover.curve().x().last()).isCloseTo(0.03 + share * 225e3 / 5e8, withinPercentage(0.01));
        assertThat(pushover.collapsed()).isFalse();
    }

    /** The flexible upper storey gives back more than the first one gains, so the roof must jump. */
    @Test
    void thePushoverCrossesASuddenFall() {
        Retrofit retrofit = Retrofit.of(Buildings.building(
                Series.of(1e5, 1e5),
                false,
                Buildings.springs("", Buildings.backbone(0.006, 300e3, 0.0061, 60e3), new Spring(5e6, 1, 0))));
        Pushover pushover = StructuralModel.of(retrofit).pushover(0.03);
        assertThat(pushover.curve().y().max()).isCloseTo(300e3, withinPercentage(1));
        assertThat(pushover.curve().y().last()).isCloseTo(60e3, withinPercentage(0.01));
        assertThat(pushover.criticalStorey()).isZero();
    }

    @Test
    void aStoreyCollapsesWherePDeltaHasUsedUpWhatIsLeft() {
        Retrofit retrofit = Retrofit.of(
                Buildings.building(Series.of(1e5, 3e5), true, Buildings.springs("", new Spring(5e8, 0.01, 0), INFILL)));
        double collapse = 90e3 / (3e5 * Unit.G / 3);
        assertThat(retrofit.backbone(1).collapseDisplacement()).isCloseTo(collapse, withinPercentage(1e-9));
        assertThat(StructuralModel.of(retrofit).pushover(0.05).collapsed()).isTrue();
        assertThat(new StoreyModel(retrofit)
                        .history(Fixtures.strongPhase(0), 3, 0.05)
                        .peaks()
                        .failedStorey())
                .hasValue(1);
    }

    /** One storey is its own equivalent oscillator. */
    @Test
    void theEquivalentOscillatorTakesTheBuildingsCurve() {
        Retrofit retrofit = Retrofit.of(Buildings.building(Series.of(1e5), false, Buildings.springs("", INFILL)));
        Pushover pushover = StructuralModel.of(retrofit).pushover(0.015);
        double strength = pushover.yieldDisplacement() * pushover.initialStiffness() / (1e5 * Unit.G);
        Spring frame = EquivalentSystem.of(retrofit, 0, 1, 0.015)
                .oscillator(2 * Math.PI * Math.sqrt(1e5 / 5e7), strength)
                .frame();
        for (double at : new double[] {0.003, 0.01, 0.015, 0.03, 0.045, 0.2}) {
            assertThat(1e5 * frame.backbone(at)).isCloseTo(INFILL.backbone(at), within(0.015 * 360e3));
        }
    }
}
