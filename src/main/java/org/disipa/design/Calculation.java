package org.disipa.design;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.design.alternatives.Comparison;
import org.disipa.text.Message;

/**
 * A calculation holds the results of a project, which are one design for each direction, all on one site.
 *
 * @param comparison present if the project has several schemes; the designs are then those of the reported one
 */
public record Calculation(
        List<Design> designs,
        Optional<SiteSummary> site,
        @Internal Optional<Comparison> comparison) {
    @Internal
    public Calculation {}

    /** Makes the calculation of a project that has one scheme. */
    public Calculation(List<Design> designs, Optional<SiteSummary> site) {
        this(designs, site, Optional.empty());
    }

    public boolean passed() {
        return designs.stream().allMatch(Design::passed);
    }

    /** Gives each message once if it holds in every direction, and under its direction's name if not. */
    public List<Message> byDirection(Function<Design, List<Message>> messages) {
        List<List<Message>> all = designs.stream().map(messages).toList();
        return designs.stream()
                .flatMap(design -> messages.apply(design).stream()
                        .map(message -> all.stream().allMatch(each -> each.contains(message))
                                ? message
                                : design.named(message)))
                .distinct()
                .toList();
    }

    /** Gives the warnings of the site, then those of the directions. */
    public List<Message> warnings() {

        Stream<Message> torsion = designs.size() > 1 ? Stream.of(Message.of("warning.torsion")) : Stream.empty();
        return Stream.of(
                        site.stream().flatMap(each -> each.input().warnings().stream()),
                        torsion,
                        byDirection(Design::warnings).stream())
                .flatMap(each -> each)
                .distinct()
                .toList();
    }
}
