package org.disipa.dynamics;

import org.disipa.Internal;
import org.disipa.structure.Building;
import org.disipa.structure.Retrofit;
import org.disipa.units.Series;

/** The drifts at which the storeys of a building with frames, or with a plan, count as collapsed. */
@Internal
public final class CollapseDrifts {
    /** The theory of small displacements fails beyond this drift, and no tolerable drift is larger. */
    public static final double LARGEST = 0.1;

    private CollapseDrifts() {}

    /**
     * Gives each storey's drift. A plane storey of springs alone has collapsed where P-Δ has used up its strength. The
     * strength of any other depends on its neighbours or on its twist, so its history runs on to {@link #LARGEST}.
     */
    public static Series of(Retrofit retrofit) {
        Building building = retrofit.building();
        return Series.generate(
                building.size(),
                i -> building.plan().isPresent()
                                || building.lines().stream()
                                        .anyMatch(line -> line.frame().isPresent() && i < line.reach())
                        ? LARGEST
                        : Math.min(
                                LARGEST,
                                retrofit.backbone(i).collapseDisplacement()
                                        / building.storeys().get(i).height()));
    }
}
