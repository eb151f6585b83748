package org.disipa.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitTest {
    /** Factors from the definitions of the inch, the pound and standard gravity. */
    @ParameterizedTest
    @CsvSource({
        "tonf, 9806.65, N",
        "kgf/cm2, 98066.5, N/m²",
        "kgf/cm², 98066.5, N/m²",
        "ksi, 6894757.293, N/m²",
        "kip/in, 175126.835, N/m",
        "tonf*s2/m, 9806.65, N·s²/m",
        "cm/s^2, 0.01, m/s²",
        "Gal, 0.01, m/s²",
        "ft, 0.3048, m",
        "%, 0.01, ''"
    })
    void readsUnits(String text, double factor, String si) {
        Unit unit = Unit.parse(text).orElseThrow();
        assertThat(unit.factor()).isCloseTo(factor, withinPercentage(1e-6));
        assertThat(UnitSystem.SI.label(unit.dimension())).isEqualTo(si);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "t", "ton", "kN m", "kN/", "/s", "MM", "m5", "mpa"})
    void guessesNothing(String text) {
        assertThat(Unit.parse(text)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "t, tonf",
        "Ton, tonf",
        "t, tonne",
        "ton, tonne",
        "T/M, tonf/m",
        "kg/cm², kgf/cm2",
        "t-s²/m, tonf*s2/m",
        "ton seg2/m, tonf*s2/m",
        "kg, kg",
        "kg, kgf",
        "gal, cm/s2",
        "CM/SEC/SEC, Gal",
        "mpa, MPa",
        "KSI, ksi",
        "kips/in, kip/in"
    })
    void theKindOfQuantitySettlesWhatPeopleType(String typed, String meant) {
        Unit unit = Unit.parse(meant).orElseThrow();
        assertThat(Spellings.read(typed, unit.dimension()).orElseThrow().factor())
                .isCloseTo(unit.factor(), withinPercentage(1e-9));
    }

    @Test
    void aTonBesideFeetMayBeAShortOne() {
        assertThat(Spellings.read("ton/ft", Dimension.STIFFNESS)).isEmpty();
    }

    @Test
    void aSystemIsCoherent() {
        UnitSystem system =
                new UnitSystem(Unit.parse("kgf").orElseThrow(), Unit.parse("cm").orElseThrow());
        assertThat(system.fromSi(Unit.G, Dimension.ACCELERATION)).isCloseTo(980.665, within(1e-9));
        assertThat(system.toSi(1, Dimension.MASS)).isCloseTo(980.665, within(1e-9));
    }
}
