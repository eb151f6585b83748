package org.disipa.report;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.disipa.input.Project;
import org.disipa.text.Message;
import org.disipa.text.Resources;

/** What every PDF has: a title block, a running header, warnings and the record of its inputs. */
final class Document {
    private Document() {}

    /** Renders templates/{kind}.html. */
    static byte[] render(String kind, Project project, List<Message> warnings, Page page, View body) {
        Project.Heading heading = project.heading();
        Table inputs = page.table("record.inputs").wide("column.file").words("column.sha256");
        project.inputs()
                .forEach(file -> inputs.row(
                        file.path().isPresent() ? file.name() : Message.of("record.built-in", file.name()),
                        Markup.text(file.sha256()).styled("hash")));
        Table defaults = page.table("basis.defaults").wide("column.key").words("column.value");
        project.defaults().forEach(defaults::row);
        body.with("title", Message.of("title." + kind))
                .with("language", page.words().language())
                .with("paper", project.paper().name().toLowerCase(Locale.ROOT))
                .with("name", heading.name())
                .with("shortName", shortened(heading.name(), 60))
                .with(
                        "shortRevision",
                        Optional.of(shortened(heading.revision(), 12)).filter(text -> !text.isEmpty()))
                .with("client", orDash(heading.client()))
                .with("engineer", orDash(heading.engineer()))
                .with("revision", orDash(heading.revision()))
                .with("date", heading.date().map(LocalDate::toString).orElse(Page.DASH))
                .with("version", Resources.version())
                .with("warnings", warnings)
                .with("inputs", inputs)
                .with(
                        "defaults",
                        Optional.of(defaults)
                                .filter(table -> !project.defaults().isEmpty()));
        return Pdf.render(Templates.fill(kind + ".html", body, page), page.drawings(), project);
    }

    private static String orDash(String text) {
        return text.isEmpty() ? Page.DASH : text;
    }

    private static String shortened(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest - 1)) + "…";
    }
}
