package org.disipa.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.disipa.formats.BuildingSpecimens.MODES;
import static org.disipa.formats.BuildingSpecimens.PUSHOVER;
import static org.disipa.formats.BuildingSpecimens.STIFFNESS;
import static org.disipa.formats.BuildingSpecimens.STOREYS;
import static org.disipa.formats.BuildingSpecimens.read;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.input.ImportedStoreys;
import org.disipa.text.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is done to a building file, it gives sound storeys or a fault with words, within the limits on size. */
class BuildingPropertiesTest {
    private static final int TRIALS = 250;
    private static final Words WORDS = new Words("es");
    private static final Pattern TOKEN = Pattern.compile("[^,;\n]+|[,;\n]");
    private static final List<String> PIECES =
            List.of("|0|-1|1|1e308|1e-308|1.000|5%|\n|,|;|\"|X|(Y)|Base|Story1|Modal|NonStatic|TABLE:".split("\\|"));

    static Stream<Arguments> specimens() {
        return Stream.of(
                Arguments.of("modes", STOREYS + MODES),
                Arguments.of("cases", STOREYS + STIFFNESS + MODES),
                Arguments.of("pushover", STOREYS + STIFFNESS + PUSHOVER),
                Arguments.of("plan", PlanSpecimen.ECCENTRIC.tables()),
                Arguments.of(
                        "plan without inertias",
                        PlanSpecimen.ECCENTRIC.tables().replace("Mass Moment of Inertia", "Other")),
                Arguments.of("directions", BuildingSpecimens.TWO_DIRECTIONS));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("specimens")
    void mutations(String name, String specimen) {
        String options = name.startsWith("plan") ? "" : "Y";
        assertThat(outcome(specimen, options)).isEmpty();
        Random random = new Random(name.hashCode());
        int refused = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            String[] tokens =
                    TOKEN.matcher(specimen).results().map(MatchResult::group).toArray(String[]::new);
            for (int edit = random.nextInt(4); edit >= 0; edit--) {
                tokens[random.nextInt(tokens.length)] = PIECES.get(random.nextInt(PIECES.size()));
            }
            String text = String.join("", tokens);
            refused += outcome(trial % 10 == 0 ? text.substring(0, random.nextInt(text.length())) : text, options)
                            .isEmpty()
                    ? 0
                    : 1;
        }
        assertThat(refused).isBetween(1, TRIALS - 1);
    }

    @Test
    void onlyTheTablesThatAreReadCountInFull() {
        String rows = (",".repeat(2000) + "1\n").repeat(1001);
        assertThat(outcome(STOREYS + MODES + "TABLE:  Element Forces - Beams\n" + rows))
                .isEmpty();
        assertThat(outcome(STOREYS + MODES + "TABLE:  Story Forces\n" + rows)).contains("2000000 cells");
    }

    @Test
    void casesAreLimited() {
        assertThat(outcome(STOREYS
                        + STIFFNESS
                        + IntStream.range(0, 5000)
                                .mapToObj(i -> "Story1,C" + i + "\n")
                                .collect(Collectors.joining())))
                .contains("more than 5000 load cases");
    }

    private static String outcome(String text) {
        return outcome(text, "Y");
    }

    /** The fault's words, or nothing if the storeys are read and are sound. */
    private static String outcome(String text, String options) {
        return Specimens.fault(() -> {
            StoreyData data = read(text, options);
            assertThat(data.storeys())
                    .flatMap(storey -> storey.values().values())
                    .allSatisfy(value -> assertThat(value.si()).isPositive().isFinite());
            assertThat(ImportedStoreys.periods(data).stream().findFirst().orElse(1))
                    .isPositive();
            return Stream.concat(data.notes().stream(), data.warnings().stream())
                    .map(WORDS::say)
                    .toList();
        });
    }
}
