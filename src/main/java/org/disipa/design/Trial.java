package org.disipa.design;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.disipa.structure.Retrofit;

/** What is kept of each layout that was assessed. */
public record Trial(List<Integer> layout, double alpha, double gamma, boolean passed, Optional<Governing> governing) {
    /** The check with the highest utilisation. */
    public record Governing(String id, double utilisation, OptionalInt storey) {}

    static Trial of(Assessment assessment) {
        Retrofit retrofit = assessment.retrofit();
        return new Trial(
                retrofit.layout(),
                retrofit.alpha(),
                retrofit.gamma(),
                assessment.passed(),
                assessment
                        .governing()
                        .map(check -> new Governing(check.rule().id(), check.utilisation(), check.storey())));
    }

    public int total() {
        return layout.stream().mapToInt(Integer::intValue).sum();
    }

    double utilisation() {
        return governing.map(Governing::utilisation).orElse(0.0);
    }
}
