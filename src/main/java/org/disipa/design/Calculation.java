package org.disipa.design;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.disipa.text.Message;

/** Everything that sizing or checking a project found: one design for each direction, on one site. */
public record Calculation(List<Design> designs, Optional<SiteSummary> site) {
    public boolean passed() {
        return designs.stream().allMatch(Design::passed);
    }

    /** Those of the site, those that all directions share, and each direction's own under its name. */
    public List<Message> warnings() {
        Stream<Message> ofDesigns = designs.stream()
                .flatMap(design -> design.warnings().stream()
                        .map(warning -> designs.stream()
                                        .allMatch(other -> other.warnings().contains(warning))
                                ? warning
                                : design.named(warning)));
        Stream<Message> torsion = designs.size() > 1 ? Stream.of(Message.of("warning.torsion")) : Stream.empty();
        return Stream.of(site.stream().flatMap(each -> each.input().warnings().stream()), torsion, ofDesigns)
                .flatMap(each -> each)
                .distinct()
                .toList();
    }
}
