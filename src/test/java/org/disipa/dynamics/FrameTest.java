package org.disipa.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.disipa.Fixtures;
import org.disipa.Frames;
import org.disipa.dynamics.frame.Hinges;
import org.disipa.structure.BoucWen;
import org.disipa.structure.Bound;
import org.disipa.structure.Building;
import org.disipa.structure.ConcreteSection;
import org.disipa.structure.Device;
import org.disipa.structure.Member;
import org.disipa.structure.PlaneFrame;
import org.disipa.structure.Pushover;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Soil;
import org.disipa.structure.Spring;
import org.disipa.structure.Storey;
import org.disipa.units.Curve;
import org.disipa.units.Series;
import org.disipa.units.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

class FrameTest {
    private static final double RIGID = 1e3;

    private static double at(Curve curve, double x) {
        return new LinearInterpolator()
                .interpolate(curve.x().toArray(), curve.y().toArray())
                .value(x);
    }

    private static Retrofit portal(Member column, Member beam, boolean pDelta) {
        return Retrofit.of(Frames.of(1, Series.of(1e5), List.of(column), List.of(beam), 0, pDelta));
    }

    /** OpenSees 3.8: the three periods, then the base shear in kN at roof displacements of 0.04, 0.08, 0.16 and 0.3 m. */
    @ParameterizedTest
    @CsvSource({
        "false, false, 0.884522738, 0.280837204, 0.149746564, 574.2675, 891.6727, 955.6447, 1039.400",
        "false, true,  0.893013659, 0.282292530, 0.150230029, 563.8496, 869.4166, 909.8676, 957.4056",
        "true,  false, 0.670483425, 0.231366981, 0.131308461, 843.4356, 1166.369, 1257.579, 1380.820",
        "true,  true,  0.674122539, 0.232162271, 0.131630937, 832.7605, 1143.549, 1211.222, 1298.525"
    })
    void theReferencePeriodsAndPushovers(ArgumentsAccessor row) {
        FrameModel model = new FrameModel(Frames.reference(row.getBoolean(0), row.getBoolean(1)));
        for (int k = 0; k < 3; k++) {
            assertThat(model.modes().get(k).period()).isCloseTo(row.getDouble(2 + k), withinPercentage(1e-4));
        }
        Curve curve = model.pushover(0.03).curve();
        for (int k = 0; k < 4; k++) {
            assertThat(at(curve, Series.of(0.04, 0.08, 0.16, 0.3).get(k)) / 1e3)
                    .isCloseTo(row.getDouble(5 + k), withinPercentage(0.05));
        }
    }

    /** With ρ = (Ib/L)/(2·Ic/h), K = 24·E·Ic/h³·(12ρ + 1)/(12ρ + 4); the mechanism has hinges at the bases and in the beam. */
    @Test
    void aPortalByHand() {
        Pushover pushover = new FrameModel(
                        portal(Frames.member(RIGID, 0.004, 300e3), Frames.member(1, 0.006, 150e3), false))
                .pushover(0.03);
        double ratio = (0.006 / 6) / (2 * 0.004 / 3);
        assertThat(pushover.initialStiffness())
                .isCloseTo(24 * 22e9 * 0.004 / 27 * (12 * ratio + 1) / (12 * ratio + 4), withinPercentage(0.1));
        assertThat(pushover.curve().y().last()).isCloseTo(2 * (300e3 + 150e3) / 3, withinPercentage(0.001));
    }

    @Test
    void theFallingBranchIsFollowedToCollapse() {
        FrameModel model =
                new FrameModel(portal(Frames.member(RIGID, 0.004, 60e3), Frames.member(1, RIGID, 1e9), true));
        double weight = 1e5 * Unit.G;
        assertThat(model.pushover(0.04).curve().y().last()).isCloseTo(80e3 - 0.04 * weight, withinPercentage(0.01));
        assertThat(model.pushover(0.1)).satisfies(pushover -> {
            assertThat(pushover.collapsed()).isTrue();
            assertThat(pushover.curve().x().last()).isCloseTo(3 * 80e3 / weight, withinPercentage(0.01));
        });
    }

    /** All four hinges reach θF together, at a drift of θF plus the columns' elastic My·h/(6EI). */
    @Test
    void aDegradingFrameLosesItsStrengthAtTheFailureRotation() {
        Function<Member, Member> failing = member -> new Member(
                member.area(), member.inertia(), member.yieldMoment(), OptionalDouble.of(0.03), member.capacity());
        Pushover pushover = new FrameModel(portal(
                        failing.apply(Frames.member(RIGID, 0.004, 300e3)),
                        failing.apply(Frames.member(1, RIGID, 1e9)),
                        true))
                .pushover(0.1);
        assertThat(pushover.collapsed()).isTrue();
        assertThat(pushover.curve().x().last() / 3)
                .isCloseTo(0.03 + 300e3 * 3 / (6 * 22e9 * 0.004), withinPercentage(2));
    }

    /** The beam breaks at a plastic rotation of 0.004, and the bases go on: with 60 % of the strength, or with 81 %. */
    @Test
    void aFrameThatLosesAFifthOfItsStrengthHasNoYieldDisplacement() {
        BiFunction<Double, Double, Member> member = (moment, failure) ->
                new Member(RIGID, 0.004, moment, OptionalDouble.of(failure), Member.Capacity.UNSTATED);
        DoubleFunction<Pushover> withBeam = moment ->
                new FrameModel(portal(member.apply(300e3, 0.1), member.apply(moment, 0.004), false)).pushover(0.02);
        assertThat(withBeam.apply(200e3).yieldDisplacement()).isNaN();
        assertThat(withBeam.apply(70e3))
                .satisfies(pushover -> assertThat(pushover.yieldDisplacement() * pushover.initialStiffness())
                        .isLessThanOrEqualTo(2 * 370e3 / 3));
    }

    /** My = 100, H = 1000 and θF = 0.1. D is 0.2 after the first half-cycle and 0.3 after the second. */
    @Test
    void theDegradingRuleThroughACycleByHand() {
        Hinges hinge = new Hinges(List.of(new Hinges.Law(100, 1000, OptionalDouble.of(0.1))));
        DoubleUnaryOperator moment = movement -> {
            hinge.commit(0, movement);
            return movement > 0 ? hinge.upper[0] : hinge.lower[0];
        };
        double first = 100 * Math.exp(-0.0671 * 0.2);
        double second = 120 * Math.exp(-0.0671 * 0.3);
        assertThat(Series.of(0.02, -0.01, -0.01, -0.01, 0.015, 0.015, 0.01, 0.071, -0.05)
                        .map(moment)
                        .toArray())
                .containsExactly(
                        new double[] {120, -first / 2, -first, -110, second / 2, second, 130, 0, 0}, within(1e-9));
    }

    @Test
    void theMovementThatIsFoundLandsOnTheLineOfReloading() {
        Hinges hinge = new Hinges(List.of(new Hinges.Law(100, 1000, OptionalDouble.of(0.1))));
        hinge.commit(0, 0.02);
        assertThat(hinge.flow(0, -60, 5000))
                .isCloseTo(-60 / (5000 + 100 * Math.exp(-0.0671 * 0.2) / 0.02), within(1e-12));
    }

    /** Without damping, which a frame's hinges and devices lack and a storey model's springs have. */
    @ParameterizedTest
    @CsvSource({"false, false", "true, false", "false, true"})
    void rigidBeamsMakeAStoreyModel(boolean onSoil, boolean smooth) {
        Building frame = Frames.withRigidBeams();
        Series masses = frame.each(Storey::mass);
        Spring spring = Frames.BETWEEN_RIGID_BEAMS;
        Optional<Soil> soil = Optional.of(new Soil(5e8, 2e10, 6e6, 1e8, 1)).filter(any -> onSoil);
        Function<Optional<PlaneFrame>, Peaks> run = members -> StructuralModel.of(new Retrofit(
                        new Building(
                                masses.stream()
                                        .mapToObj(mass -> new Storey(3, mass, spring))
                                        .toList(),
                                true,
                                List.of(1, 3),
                                members,
                                soil),
                        Collections.nCopies(3, Optional.of(new Device.Custom(new Spring(3e7, 0.003, 0.02), 10))),
                        List.of(2, 1, 0),
                        Series.of(2e8, 2e8, 2e8),
                        Bound.NOMINAL,
                        Optional.of(new BoucWen(2, 0.5, new BoucWen.Degradation(0, 0.002, 0)))
                                .filter(any -> smooth)))
                .detailed()
                .peaks(Fixtures.strongPhase(0), Series.of(1.5), 0)
                .get(0);
        Peaks expected = run.apply(Optional.empty());
        Peaks found = run.apply(frame.frame());
        assertThat(expected.largestDrift()).isGreaterThan(3 * spring.yieldDisplacement() / 3);
        assertThat(found.roof()).isCloseTo(expected.roof(), withinPercentage(0.5));
        assertThat(found.largestDrift()).isCloseTo(expected.largestDrift(), withinPercentage(0.5));
        assertThat(found.deviceDrifts().get(0))
                .isCloseTo(expected.storeyDrifts().get(0), withinPercentage(0.5));
        assertThat(found.detail(details -> details.residualDrifts().max()))
                .isCloseTo(expected.detail(details -> details.residualDrifts().max()), withinPercentage(3));
        assertThat(found.detail(details -> details.plasticTravel().get(0)))
                .isCloseTo(expected.detail(details -> details.plasticTravel().get(0)), withinPercentage(2));
        assertThat(found.detail(details -> details.floorAccelerations().max()))
                .isCloseTo(
                        expected.detail(details -> details.floorAccelerations().max()), withinPercentage(5));
    }

    /** A slow load yields the devices and the hinges, so statics gives the bars' force and the columns'. */
    @Test
    void aChevronLoadsTheColumnsUnderIt() {
        Building building = Frames.of(
                1,
                Series.of(5e4, 5e4),
                Collections.nCopies(2, Frames.member(0.3, 0.004, 1e9)),
                Collections.nCopies(2, Frames.member(1, 0.006, 30e3)),
                0,
                false);
        Retrofit retrofit = new Retrofit(
                building,
                Collections.nCopies(2, Optional.of(new Device.Custom(new Spring(1e8, 0.002, 0), 10))),
                List.of(0, 1));
        MemberForces forces = new FrameModel(retrofit)
                .history(Fixtures.sampled(0.01, 20, time -> 0.4 * time), 1, 0.05)
                .peaks()
                .members()
                .orElseThrow();
        assertThat(forces.braces().get(1)).isCloseTo(200e3 / 2 * Math.sqrt(2), withinPercentage(0.1));
        assertThat(forces.compression().get(0)).isCloseTo(200e3 * 3 / 6 + 2 * (2 * 30e3 / 6), withinPercentage(0.1));
        assertThat(forces.tension().get(3)).isCloseTo(2 * 30e3 / 6, withinPercentage(0.1));
    }

    @Test
    void theDerivedStoreysHaveTheFramesFirstPeriodAndNearlyItsStrength() {
        StoreyModel storeys = new StoreyModel(Frames.reference(false, false));
        assertThat(storeys.modes().get(0).period()).isCloseTo(0.884522738, withinPercentage(1e-4));
        assertThat(at(storeys.pushover(0.04).curve(), 0.16)).isCloseTo(955644.7, withinPercentage(5));
    }

    @Test
    void aHistoryThatDoesNotConvergeIsACollapseOfItsOwnKind() {
        List<Peaks> peaks = new FrameModel(Frames.reference(false, true), 0)
                .peaks(Fixtures.strongPhase(0), Series.of(0.1, 2), 0.05);
        assertThat(peaks)
                .extracting(Peaks::ending, Peaks::collapsed)
                .containsExactly(tuple(Ending.STANDING, false), tuple(Ending.UNCONVERGED, true));
    }

    @Test
    void degradingHingesDriftMoreAndThenCollapse() {
        Retrofit sound = Frames.reference(false, true);
        PlaneFrame frame = sound.building().frame().orElseThrow();
        UnaryOperator<List<List<Member>>> failing = rows -> rows.stream()
                .map(row -> row.stream()
                        .map(each -> new Member(
                                each.area(),
                                each.inertia(),
                                each.yieldMoment(),
                                OptionalDouble.of(0.04),
                                each.capacity()))
                        .toList())
                .toList();
        Retrofit degrading = sound.on(sound.building()
                .with(new PlaneFrame(
                        frame.bays(),
                        22e9,
                        0.03,
                        failing.apply(frame.columns()),
                        failing.apply(frame.beams()),
                        frame.bracing())));
        Series scales = Series.of(0.2, 1.1, 2);
        List<Peaks> before = new FrameModel(sound).peaks(Fixtures.strongPhase(0), scales, 0.05);
        List<Peaks> after = new FrameModel(degrading).peaks(Fixtures.strongPhase(0), scales, 0.05);
        assertThat(after.get(0)).isEqualTo(before.get(0));
        assertThat(after.get(1).largestDrift())
                .isGreaterThan(1.05 * before.get(1).largestDrift());
        assertThat(List.of(before.get(2).ending(), after.get(2).ending()))
                .containsExactly(Ending.STANDING, Ending.COLLAPSED);
    }

    /** With both steels yielding, the concrete carries the load: M = N·(h − a)/2 + As·fy·(d − d′), with a = N/(0.85·f′c·b). */
    @Test
    void aConcreteSectionByHand() {
        ConcreteSection section = new ConcreteSection(0.5, 0.6, 0.05, 0.002, 25e6, 420e6);
        assertThat(section.strength(2e6).orElseThrow())
                .isCloseTo(2e6 * (0.6 - 2e6 / (0.85 * 25e6 * 0.5)) / 2 + 0.002 * 420e6 * 0.5, withinPercentage(1e-6));
        assertThat(section.strength(1.001 * (0.85 * 25e6 * 0.3 + 0.004 * 420e6)))
                .isEmpty();
    }
}
