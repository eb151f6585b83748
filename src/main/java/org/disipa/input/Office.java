package org.disipa.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * This class says how a design office wants its documents to look.
 *
 * @param name may be empty
 * @param templates the office's own versions of the built-in templates, by their names
 */
public record Office(String name, Optional<Logo> logo, Paper paper, Map<String, Template> templates) {
    /** An office may replace these templates. */
    public static final List<String> TEMPLATES = List.of(
            "style.css",
            "parts.html",
            "report.html",
            "spectrum.html",
            "motions.html",
            "respond.html",
            "memo.html",
            "sections/first-page.html",
            "sections/basis.html",
            "sections/alternatives.html",
            "sections/direction.html",
            "sections/devices.html",
            "sections/iterations.html",
            "sections/workings.html",
            "sections/topics.html");

    public static final Office NONE = new Office("", Optional.empty(), Paper.A4, Map.of());

    Office withoutTemplates() {
        return new Office(name, logo, paper, Map.of());
    }

    /** A report can be laid out on these sizes of paper. */
    public enum Paper {
        A4,
        LETTER
    }

    /** A logo is a picture as a data URI, with its width over its height. */
    public record Logo(String uri, double aspect) {}

    /** A template has its text, and the location that a fault in it names. */
    public record Template(String location, String text) {}
}
