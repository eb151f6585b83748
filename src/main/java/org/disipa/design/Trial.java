package org.disipa.design;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.disipa.Internal;
import org.disipa.structure.Layout;
import org.disipa.structure.Retrofit;
import org.disipa.units.Place;

/** A trial is what is kept of each layout that was assessed on all the motions. */
public record Trial(
        Stage stage,
        @Internal Layout placement,
        double alpha,
        double gamma,
        boolean passed,
        Optional<Governing> governing) {
    @Internal
    public Trial {}

    /** Makes the trial of a building with one line, whose layout goes by storey. */
    public Trial(
            Stage stage,
            List<Integer> layout,
            double alpha,
            double gamma,
            boolean passed,
            Optional<Governing> governing) {
        this(stage, Layout.ofStoreys(layout), alpha, gamma, passed, governing);
    }

    /** The stage says what proposed the layout. */
    public enum Stage {
        STATED,
        SIZING,
        SEARCH,
        /** The layout was assessed on a plane frame, after sizing and searching on its storey model. */
        FRAME,
        /** The layout was assessed at the report's time step, where a narrow verdict of the trials may change. */
        @Internal
        FINAL;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** This is the check with the highest utilisation. */
    public record Governing(
            String id, double utilisation, @Internal Optional<Place> place) {
        @Internal
        public Governing {}

        public Governing(String id, double utilisation, OptionalInt storey) {
            this(id, utilisation, storey.stream().mapToObj(Place::inStorey).findFirst());
        }

        public OptionalInt storey() {
            return place.stream().mapToInt(Place::storey).findFirst();
        }
    }

    @Internal
    public static Trial of(Stage stage, Assessment assessment) {
        Retrofit retrofit = assessment.retrofit();
        return new Trial(
                stage,
                retrofit.placement(),
                retrofit.alpha(),
                retrofit.gamma(),
                assessment.passed(),
                assessment
                        .governing()
                        .map(check -> new Governing(check.rule().id(), check.utilisation(), check.place())));
    }

    @Internal
    public Trial at(Stage other) {
        return new Trial(other, placement, alpha, gamma, passed, governing);
    }

    /** Gives the devices of each storey, from the bottom up. */
    public List<Integer> layout() {
        return placement.byStorey();
    }

    public int total() {
        return placement.total();
    }

    @Internal
    public double utilisation() {
        return governing.map(Governing::utilisation).orElse(0.0);
    }
}
