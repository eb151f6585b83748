package org.disipa.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.units.Bytes;
import org.disipa.units.Dimension;
import org.disipa.units.Spellings;
import org.disipa.units.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is done to a file, its reader gives a result or a fault with words; anything else thrown fails the test. */
class MutationTest {
    private static final int TRIALS = 400;
    private static final List<String> PIECES = List.of(
            "",
            " ",
            "\n",
            "\r",
            ",",
            ";",
            "\"",
            "/",
            ":",
            "-",
            ".",
            "0",
            "1e400",
            "99999999999",
            "(",
            ")",
            "%",
            "\t",
            "NaN",
            "é",
            "\0");

    private static final String CRISIS =
            "R-CRISIS Version 1\nSite: -99 19 a a\nIntensity 1 T=1.0\nLevel Time\n0.1 0.01\n0.4 0.001\nIntensity 2 T=2.0\n0.1 0.02\n0.4 0.002\n";

    private interface Reader {
        Object read(Source source) throws FormatException;
    }

    static Stream<Arguments> readers() {
        Reader record = source -> RecordFile.read(source, RecordFileTest.channel("horizontal")).stream()
                .map(read -> assertThat(read.motion().pga() * read.motion().dt())
                        .isPositive()
                        .isFinite())
                .toList();
        Reader hazard = source -> HazardFiles.read(
                        List.of(source),
                        new HazardChoice(
                                Optional.of(source.text().contains("Site") ? "a" : "1"),
                                Unit.parse("g").filter(any -> source.text().contains("Site")),
                                OptionalDouble.empty()))
                .curves()
                .values()
                .stream()
                .map(curve -> assertThat(curve.rate(0.2)).isNotNaN())
                .toList();
        Reader storeys = source -> StoreyData.read(List.of(source), StoreyDataTest.choice(null, "X")).storeys().stream()
                .flatMap(storey -> storey.values().values().stream())
                .map(value -> assertThat(value.si()).isPositive())
                .toList();
        return Stream.of(
                        Stream.of("PEER", "ASA", "ESM", "KNET", "CSMIP", "COLUMNS")
                                .map(name -> Arguments.of(name, Specimens.named(name), record)),
                        Stream.of("OPENQUAKE", "OLD_OPENQUAKE", "OPENQUAKE_UHS", "USGS", "POINTS", "CURVES", "SPECTRA")
                                .map(name -> Arguments.of(name, Specimens.named(name), hazard)),
                        Stream.of(
                                Arguments.of("CRISIS", CRISIS, hazard),
                                Arguments.of("STOREYS", Specimens.STOREYS, storeys),
                                Arguments.of("ETABS", Specimens.ETABS, storeys)))
                .flatMap(each -> each);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("readers")
    void text(String name, String specimen, Reader reader) {
        Random random = new Random(name.hashCode());
        assertThat(Specimens.fault(() -> reader.read(Specimens.source("SA1P0/a", specimen))))
                .isEmpty();
        int refused = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            StringBuilder text = new StringBuilder(specimen);
            for (int edit = random.nextInt(3); edit >= 0 && !text.isEmpty(); edit--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at,
                        random.nextInt(12) == 0 ? text.length() : at + random.nextInt(12),
                        PIECES.get(random.nextInt(PIECES.size())));
            }
            refused += Specimens.fault(() -> reader.read(Specimens.source("SA1P0/a", text.toString())))
                            .isEmpty()
                    ? 0
                    : 1;
        }
        assertThat(refused).isBetween(1, TRIALS - 1);
    }

    @Test
    void workbook() throws IOException {
        byte[] whole = StoreyDataTest.workbook(Specimens.STOREYS).content().toArray();
        Random random = new Random(5);
        long refused = IntStream.range(0, 100)
                .filter(trial -> {
                    byte[] damaged = whole.clone();
                    damaged[random.nextInt(whole.length)] = (byte) random.nextInt();
                    return !Specimens.fault(() -> StoreyData.read(
                                    List.of(new Source("a", "a", Bytes.of(damaged))),
                                    StoreyDataTest.choice(null, null)))
                            .isEmpty();
                })
                .count();
        assertThat(refused).isBetween(1L, 99L);
    }

    @Test
    void units() {
        Random random = new Random(6);
        List<String> pieces = List.of("t", "kg", "s", "CM", "²", "^", "2", "/", "*", "-", " ", "$", "%", "\\", "in");
        long read = IntStream.range(0, 5000)
                .mapToObj(trial -> random.ints(1 + trial % 5, 0, pieces.size())
                        .mapToObj(pieces::get)
                        .collect(Collectors.joining()))
                .flatMap(text -> Spellings.read(text, Dimension.STIFFNESS).stream())
                .map(unit -> assertThat(Unit.parse(unit.name())).contains(unit))
                .toList()
                .size();
        assertThat(read).isPositive();
    }
}
