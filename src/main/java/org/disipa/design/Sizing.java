package org.disipa.design;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.disipa.Internal;
import org.disipa.structure.Layout;
import org.disipa.structure.Retrofit;
import org.disipa.text.Figures;
import org.disipa.text.Message;
import org.disipa.units.Place;
import org.disipa.units.Series;

/**
 * A sizing is the layout that was found for one kind of device, with the trials that led to it.
 *
 * @param retrofit the lightest layout that passes, or that fails only members which devices cannot save; otherwise the
 *     last of the sizing loop
 * @param saving present once a search has followed the published loop
 */
public record Sizing(Retrofit retrofit, List<Trial> trials, Optional<Obstacle> obstacle, Optional<Saving> saving) {
    /**
     * A saving is the number of devices that the search removed.
     *
     * @param first the first layout that passed
     * @param proven whether every layout with fewer devices was tried and failed
     */
    public record Saving(@Internal Layout first, int devices, boolean proven) {
        @Internal
        public Saving {}

        public Saving(List<Integer> before, int devices, boolean proven) {
            this(Layout.ofStoreys(before), devices, proven);
        }

        /** Gives the devices of each storey in the first layout that passed. */
        public List<Integer> before() {
            return first.byStorey();
        }

        public int totalBefore() {
            return first.total();
        }

        public double share() {
            return devices == 0 ? 0 : (double) devices / totalBefore();
        }
    }

    public boolean passed() {
        return obstacle.isEmpty() && trials.stream().anyMatch(Trial::passed);
    }

    @Internal
    public Sizing with(List<Trial> other) {
        return new Sizing(retrofit, other, obstacle, saving);
    }

    /** Lists the places from which a step of devices could be taken, and where no trial has shown that this fails. */
    @Internal
    public List<Place> untriedRemovals(LayoutSpace space) {
        Set<Layout> failed = failedLayouts();
        return space.removals(retrofit.placement()).entrySet().stream()
                .filter(removal -> !failed.contains(removal.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Tells whether every layout that keeps the constraints was tried and failed. */
    @Internal
    public boolean exhausted(LayoutSpace space) {
        Set<Layout> failed = failedLayouts();
        return space.below(Integer.MAX_VALUE, failed.size())
                .filter(failed::containsAll)
                .isPresent();
    }

    /** A trial on the storey model that is derived from a frame says nothing certain of the frame. */
    private Set<Layout> failedLayouts() {
        boolean derived = retrofit.building().hasFrames();
        return trials.stream()
                .filter(trial -> !trial.passed()
                        && (!derived || trial.stage() == Trial.Stage.FRAME || trial.stage() == Trial.Stage.FINAL))
                .map(Trial::placement)
                .collect(Collectors.toSet());
    }

    /** On a soft site, stiffening can move a building towards resonance, so that more devices make it worse. */
    Optional<Message> worsening() {
        Series utilisations = Series.of(trials, Trial::utilisation);
        int closest = utilisations.times(-1).indexOfMax();
        return obstacle.filter(each -> !each.isOfMember()
                        && each.utilisation() > 1.05 * utilisations.get(closest)
                        && !trials.get(closest).passed())
                .map(any ->
                        Message.of("warning.worsened", closest + 1, Figures.utilisation(utilisations.get(closest))));
    }
}
