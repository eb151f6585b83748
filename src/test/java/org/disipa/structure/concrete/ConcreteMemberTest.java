package org.disipa.structure.concrete;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Optional;
import java.util.OptionalDouble;
import org.disipa.structure.ConcreteSection;
import org.disipa.structure.Member;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The column is 400 mm square and 3 m high, with two 10 mm legs at 200 mm and a load of 800 kN. */
class ConcreteMemberTest {
    private static final ConcreteSection SECTION = new ConcreteSection(0.4, 0.4, 0.06, 942e-6, 25e6, 420e6);
    private static final double LEGS = 157.08e-6;
    private static final double YIELD_ROTATION = 0.005;
    private static final double SHEAR = 244.12e3;
    private static final OptionalDouble NONE = OptionalDouble.empty();

    /** The moment is set so that the shear at yield is this share of 244.12 kN. */
    private static ConcreteMember column(
            double spacing, double load, double shearRatio, boolean splices, Performance level) {
        return new ConcreteMember(
                SECTION,
                3,
                YIELD_ROTATION,
                Optional.of(new Ties(LEGS, spacing, 420e6)),
                Optional.of(new ConcreteMember.Column(
                        new AxialRange(load, shearRatio * SHEAR * 1.5, 0, 0), splices, Optional.of(level))));
    }

    private static ConcreteMember column() {
        return column(0.2, 800e3, 0.8, true, Performance.LIFE_SAFETY);
    }

    private static double step(Resistance resistance, String name) {
        return resistance.steps().stream()
                .filter(each -> each.equation().name().equals(name))
                .findFirst()
                .orElseThrow()
                .value();
    }

    /** Another program gives 105.56 + 138.56 kN. */
    @Test
    void shearOfTheWorkedColumn() {
        Resistance shear = column().shear(Loading.AT_REST).orElseThrow();
        assertThat(step(shear, "tie-shear")).isCloseTo(105.56e3, within(5.0));
        assertThat(step(shear, "concrete-shear")).isCloseTo(138.56e3, within(5.0));
        assertThat(shear.value()).isCloseTo(SHEAR, within(5.0));
    }

    @ParameterizedTest
    @CsvSource({"0.005, 1", "0.015, 0.85", "0.025, 0.7", "0.1, 0.7", "Infinity, 0.7"})
    void shearFallsFromADuctilityOfTwoToOneOfSix(double rotation, double factor) {
        assertThat(column().shear(new Loading(0, 0, rotation)).orElseThrow().value())
                .isCloseTo(factor * SHEAR, within(5.0));
    }

    /** With no axial force the concrete takes 2.5 MPa/4 over 128 000 mm², or 80 kN. */
    @Test
    void aColumnInTensionAndABeamGetNothingFromAxialForce() {
        ConcreteMember beam = new ConcreteMember(SECTION, 1.5, YIELD_ROTATION, column().ties(), Optional.empty());
        assertThat(beam.shear(Loading.AT_REST).orElseThrow().value()).isCloseTo(185.56e3, within(5.0));
        assertThat(column().shear(new Loading(0, 1, 0)).orElseThrow().value()).isCloseTo(185.56e3, within(5.0));
        assertThat(beam.rotation(Loading.AT_REST, NONE)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.24, 1", "0.28, 0.5", "0.32, 0", "0.4, 0"})
    void widelySpacedTiesCountForLess(double spacing, double share) {
        Resistance shear = column(spacing, 800e3, 0.8, true, Performance.LIFE_SAFETY)
                .shear(Loading.AT_REST)
                .orElseThrow();
        assertThat(step(shear, "tie-shear")).isCloseTo(share * LEGS * 420e6 * 0.32 / spacing, within(1e-6));
    }

    @Test
    void rotationOfTheWorkedColumn() {
        Resistance rotation = column().rotation(Loading.AT_REST, NONE).orElseThrow();
        assertThat(step(rotation, "rotation-a")).isCloseTo(0.016237, within(1e-6));
        assertThat(step(rotation, "rotation-b")).isCloseTo(0.029749, within(1e-6));
        assertThat(rotation.value()).isCloseTo(0.5 * 0.029749, within(1e-6));
        assertThat(column(0.2, 800e3, 0.8, true, Performance.COLLAPSE_PREVENTION)
                        .rotation(Loading.AT_REST, NONE)
                        .orElseThrow()
                        .value())
                .isCloseTo(0.7 * 0.029749, within(1e-6));
    }

    /** At n = 0.4, b = 0.5/(5 + 0.5 × (25/420)/0.0019635) − 0.01 = 0.014805. */
    @Test
    void rotationFallsWithTheEarthquakesCompression() {
        assertThat(column().rotation(new Loading(1600e3, 0, 0), NONE)
                        .orElseThrow()
                        .value())
                .isCloseTo(0.5 * 0.014805, within(1e-6));
        assertThat(column().rotation(new Loading(2001e3, 0, 0), NONE)
                        .orElseThrow()
                        .value())
                .isEqualTo(ConcreteMember.NO_ROTATION);
    }

    @Test
    void aColumnThatFailsInShearFirstHasNoRotationCapacity() {
        assertThat(column(0.2, 800e3, 1.01, false, Performance.LIFE_SAFETY)
                        .rotation(Loading.AT_REST, NONE)
                        .orElseThrow()
                        .value())
                .isEqualTo(ConcreteMember.NO_ROTATION);
        assertThat(column().rotation(Loading.AT_REST, OptionalDouble.of(0.79 * SHEAR))
                        .orElseThrow()
                        .basis())
                .isEqualTo(Resistance.Basis.SHEAR_FIRST);
    }

    @ParameterizedTest
    @CsvSource({
        "0.2, 399e3, true, unchecked.axial-ratio",
        "0.2, 2001e3, true, unchecked.axial-ratio",
        "0.8, 800e3, true, unchecked.tie-ratio",
        "0.022, 800e3, true, unchecked.tie-ratio",
        "0.2, 800e3, false, unchecked.splices"
    })
    void nothingIsDerivedOutsideTheFormulasRange(double spacing, double load, boolean splices, String reason) {
        ConcreteMember column = column(spacing, load, 0.3, splices, Performance.LIFE_SAFETY);
        assertThat(column.rotation(Loading.AT_REST, NONE)).isEmpty();
        assertThat(column.outOfRange().orElseThrow().key()).isEqualTo(reason);
    }

    @Test
    void aStatedShearWinsAndAFailureRotationCapsTheDerivedOne() {
        Member.Capacity capacity = new Member.Capacity(
                NONE, NONE, OptionalDouble.of(0.01), OptionalDouble.of(400e3), Optional.of(column()));
        assertThat(capacity.shearUnder(new Loading(0, 0, 0.1)).orElseThrow().value())
                .isEqualTo(400e3);
        assertThat(capacity.rotationUnder(Loading.AT_REST).orElseThrow().value())
                .isEqualTo(0.01);
    }

    /** Warner et al., example 5.2. */
    @ParameterizedTest
    @CsvSource({"0, 306", "2939, 826", "6108, 672"})
    void publishedPointsOfAnInteractionDiagram(double force, double moment) {
        ConcreteSection section =
                new ConcreteSection(0.4, 0.6, 0.074, 1200e-6, 40e6, 500e6, 1200e-6, new StressBlock(0.85, 0.77));
        assertThat(section.strength(force * 1e3).orElseThrow()).isCloseTo(moment * 1e3, withinPercentage(1.5));
    }

    /** Both steels yield from 390 to 1620 kN in this section, and there M = 420 kN × 0.36 m + N·(0.4 − N/8500)/2. */
    @Test
    void theAxialRangeEndsWhereAFifthOfTheMomentIsLost() {
        ConcreteSection section = new ConcreteSection(0.4, 0.4, 0.02, 1e-3, 25e6, 420e6);
        double steel = 420 * 0.36;
        double moment = steel + 1400 * (0.4 - 1400 / 8500.0) / 2;
        double least = 1700 - Math.sqrt(1700 * 1700 - 17000 * (0.8 * moment - steel));
        AxialRange range = AxialRange.of(section, 1400e3);
        assertThat(range.least()).isCloseTo(least * 1e3, within(1.0));
        assertThat(range.relief().value()).isCloseTo((1400 - least) * 1e3, within(1.0));
        assertThat(range.most()).isGreaterThan(1700e3);
        assertThat(section.strength(range.most()).orElseThrow()).isCloseTo(0.8 * moment * 1e3, within(1.0));
    }

    /** With both steels at yield, the block carries their difference of 840 kN over a depth of 131.8 mm. */
    @Test
    void unequalSteelGivesUnequalMoments() {
        ConcreteSection section = new ConcreteSection(0.3, 0.6, 0.04, 3e-3, 25e6, 420e6, 1e-3, StressBlock.WHITNEY);
        assertThat(section.strength(0).orElseThrow())
                .isCloseTo(840e3 * (0.56 - 840 / 6375.0 / 2) + 420e3 * 0.52, within(1.0));
        // The lesser steel's lever arm lies between that of the two steels and the effective depth.
        assertThat(section.inverted().strength(0).orElseThrow()).isBetween(420e3 * 0.52, 420e3 * 0.56);
    }
}
