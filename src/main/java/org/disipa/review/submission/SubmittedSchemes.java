package org.disipa.review.submission;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import org.disipa.Internal;
import org.disipa.design.Calculation;
import org.disipa.design.Problem;
import org.disipa.design.Recheck;
import org.disipa.design.alternatives.Alternatives;
import org.disipa.design.alternatives.Scheme;
import org.disipa.dynamics.Workers;

/** Reads, from the attached results of {@code design}, the layout of each scheme that it compared. */
@Internal
public record SubmittedSchemes(Alternatives alternatives, JsonNode results) {
    /** Gives the directions of the scheme that the report says it is about. */
    List<Problem> reported() {
        return alternatives.schemes().stream()
                .filter(this::isReported)
                .findFirst()
                .orElseThrow(() -> new SubmittedSizing.Unusable("alternatives.reported"))
                .directions();
    }

    /** Lists every direction of every scheme with its submitted layout, which is the work of a recheck. */
    public List<Problem> problems() {
        List<Problem> stated = alternatives.problems();
        List<Recheck.Sized> sized = sized().stream().flatMap(List::stream).toList();
        return IntStream.range(0, stated.size())
                .mapToObj(i -> stated.get(i).with(sized.get(i).sizing().retrofit()))
                .toList();
    }

    /** Assesses every layout again, and works out again which scheme is to be reported. */
    public Calculation recheck(Workers workers) {
        return alternatives.recheck(sized(), workers);
    }

    private List<List<Recheck.Sized>> sized() {
        return IntStream.range(0, alternatives.schemes().size())
                .mapToObj(k -> {
                    Scheme scheme = alternatives.schemes().get(k);
                    return isReported(scheme)
                            ? SubmittedSizing.of(scheme.directions(), results)
                            : SubmittedSizing.ofScheme(
                                    scheme.directions(),
                                    results.at("/alternatives/schemes").path(k));
                })
                .toList();
    }

    private boolean isReported(Scheme scheme) {
        return results.at("/alternatives/reported").asText().equals(scheme.name());
    }
}
