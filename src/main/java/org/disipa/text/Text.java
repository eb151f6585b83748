package org.disipa.text;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** A pack's own words, in one language or several. */
public record Text(Map<String, String> byLanguage) {
    public static Text of(String text) {
        return new Text(Map.of("en", text));
    }

    /** In the language asked for, or else in the first of ours that it has. */
    public String in(String language) {
        return Stream.concat(Stream.of(language), Words.LANGUAGES.stream())
                .map(byLanguage::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
    }
}
