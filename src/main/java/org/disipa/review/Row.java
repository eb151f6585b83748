package org.disipa.review;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.disipa.report.Json;
import org.disipa.text.Message;

/**
 * One submission in an audit.
 *
 * @param score absent when it could not be assessed
 * @param flags those that need no analysis
 * @param remark why it could not be assessed, or how it was altered
 */
record Row(String file, String project, Optional<Score> score, List<Flag> flags, Optional<Message> remark) {
    /** Failures first, each group by how far it is from its targets; those that could not be assessed come last. */
    static final Comparator<Row> RANK = Comparator.comparing((Row row) -> row.score.isEmpty())
            .thenComparing(Row::passed)
            .thenComparingDouble(row -> -row.score.map(Score::ratio).orElse(0.0))
            .thenComparing(Row::file);

    boolean passed() {
        return score.filter(Score::passed).isPresent() && !flags.contains(Flag.ALTERED);
    }

    String verdict() {
        return score.isEmpty() ? "error" : Json.verdict(passed());
    }

    List<Flag> allFlags() {
        return Stream.concat(flags.stream(), score.stream().flatMap(each -> each.flags().stream()))
                .sorted()
                .toList();
    }
}
