package org.disipa.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.disipa.design.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessagesTest {
    private static final Pattern KEY = Pattern.compile("(?:\"|#\\{'?)([a-z]+\\.[A-Za-z0-9._-]*)");

    static Properties read(String file, String language) throws IOException {
        Properties texts = new Properties();
        texts.load(new StringReader(Resources.text("templates/messages/" + file + "_" + language + ".properties")));
        return texts;
    }

    /** Every message but the report's, which alone may hold markup. */
    private static Properties plain(String language) throws IOException {
        Properties texts = new Properties();
        for (String file : Words.FILES) {
            if (!file.equals("report")) {
                texts.putAll(read(file, language));
            }
        }
        return texts;
    }

    private static Set<String> keys() throws IOException {
        Set<String> keys = new TreeSet<>();
        for (String file : Words.FILES) {
            keys.addAll(read(file, "en").stringPropertyNames());
        }
        return keys;
    }

    /** Every dotted literal in the code and the templates. One that ends in a dot is a prefix. */
    private static Set<String> literals() throws IOException {
        Set<String> found = new TreeSet<>();
        try (Stream<Path> files =
                Stream.concat(Files.walk(Path.of("src/main/java")), Files.walk(Path.of("templates")))) {
            for (Path file : files.filter(path -> path.toString().matches(".*\\.(java|html)"))
                    .toList()) {
                KEY.matcher(Files.readString(file)).results().forEach(match -> found.add(match.group(1)));
            }
        }
        return found;
    }

    @Test
    void everyKeyThatIsUsedHasWords() throws IOException {
        Set<String> keys = keys();
        List<String> used = literals().stream()
                .filter(
                        key -> key.matches(
                                "(fault|warning|column|figure|axis|legend|kind|range|cli|stage|task|summary|basis|word|difference|note|verify|audit|passage)\\..*[^.]"))
                .filter(key -> !key.endsWith(".pdf") && !keys.contains("value." + key))
                .toList();
        assertThat(used).hasSizeGreaterThan(200);
        assertThat(keys).containsAll(used);
        assertThat(keys)
                .containsAll(Arrays.stream(Named.values())
                        .map(name -> "value." + name.variable().name())
                        .toList());
    }

    @Test
    void noWordsAreLeftOver() throws IOException {
        Set<String> literals = literals();
        assertThat(keys())
                .filteredOn(key -> literals.stream()
                        .noneMatch(used -> used.endsWith(".") ? key.startsWith(used) : key.equals(used)))
                .isEmpty();
    }

    @Test
    void noKeyIsDefinedTwice() {
        for (String language : Words.LANGUAGES) {
            assertThat(Words.FILES.stream()
                            .flatMap(file -> Resources.text(
                                            "templates/messages/" + file + "_" + language + ".properties")
                                    .lines())
                            .filter(line -> !line.isBlank() && !line.startsWith("#"))
                            .map(line -> line.substring(0, line.indexOf('=')).strip()))
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void plainMessagesAreSafeInAPage() throws IOException {
        for (String language : Words.LANGUAGES) {
            assertThat(plain(language).values())
                    .isNotEmpty()
                    .noneMatch(text -> text.toString().matches(".*[<&].*"));
        }
    }

    @Test
    void everyFaultSaysWhyAndThenWhatToDo() throws IOException {
        Properties texts = plain("en");
        assertThat(texts.stringPropertyNames())
                .filteredOn(key -> key.startsWith("fault."))
                .isNotEmpty()
                .allSatisfy(key -> assertThat(texts.getProperty(key)).matches(".+\\. [A-Z].+[.?]"));
    }

    @Test
    void valuesAreNeverReadAsPlaces() {
        assertThat(new Words("en").say("cli.warning", "{0} $1 \\")).isEqualTo("Warning: {0} $1 \\");
    }

    @ParameterizedTest
    @CsvSource({
        "0.0039305, 0.003931",
        "13945.25, 13945",
        "21000000, 2.1e7",
        "0, 0",
        "1000, 1000",
        "-0.5, -0.5",
        "0.000001234, 1.234e-6",
        "9999.7, 10000"
    })
    void numbersHaveFourFigures(double value, String shown) {
        assertThat(Figures.of(value + value * 1e-12)).isEqualTo(shown);
    }

    @Test
    void aFailedCheckNeverShowsOne() {
        assertThat(Figures.utilisation(1.00001)).isEqualTo("1.001");
        assertThat(Figures.utilisation(1)).isEqualTo("1.000");
    }

    @Test
    void theLanguagesHaveTheSameKeysAndTheSamePlaces() throws IOException {
        Function<String, Set<String>> places = text -> Pattern.compile("\\{\\d}")
                .matcher(text)
                .results()
                .map(match -> match.group())
                .collect(Collectors.toSet());
        for (String file : Words.FILES) {
            Properties english = read(file, "en");
            Properties spanish = read(file, "es");
            assertThat(spanish.stringPropertyNames())
                    .isEqualTo(english.stringPropertyNames())
                    .allSatisfy(key -> assertThat(places.apply(spanish.getProperty(key)))
                            .as(key)
                            .isEqualTo(places.apply(english.getProperty(key))));
        }
    }
}
