package org.disipa.design.alternatives;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.disipa.Internal;

/**
 * A comparison holds every scheme with its layout, in the project's order, and says which one is reported in full.
 *
 * @param currency the engineer's name for the unit of the costs, which may be empty
 */
@Internal
public record Comparison(List<SizedScheme> schemes, SizedScheme reported, Reason reason, String currency) {
    /** The reason says why a scheme is the one that is reported. */
    public enum Reason {
        CHOSEN,
        CHEAPEST,
        /** No scheme passes, and this one has the lowest governing utilisation. */
        NEAREST;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static Comparison of(List<SizedScheme> schemes, Optional<String> chosen, String currency) {
        return schemes.stream()
                .filter(each -> chosen.equals(Optional.of(each.name())))
                .findFirst()
                .map(named -> new Comparison(schemes, named, Reason.CHOSEN, currency))
                .or(() -> cheapest(schemes).map(each -> new Comparison(schemes, each, Reason.CHEAPEST, currency)))
                .orElseGet(() -> new Comparison(
                        schemes,
                        Collections.min(schemes, Comparator.comparingDouble(SizedScheme::utilisation)),
                        Reason.NEAREST,
                        currency));
    }

    /** Gives the cheapest scheme that passes. Of two that cost the same, it is the one that is listed first. */
    public Optional<SizedScheme> cheapest() {
        return cheapest(schemes);
    }

    public boolean isReported(SizedScheme scheme) {
        return scheme.name().equals(reported.name());
    }

    private static Optional<SizedScheme> cheapest(List<SizedScheme> schemes) {
        return schemes.stream().filter(SizedScheme::passed).min(Comparator.comparingDouble(SizedScheme::cost));
    }
}
