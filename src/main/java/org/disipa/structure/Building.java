package org.disipa.structure;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.disipa.units.Series;

/**
 * The existing building, with one displacement per floor.
 *
 * @param dampingModes the two modes, counted from 1, in which Rayleigh damping is exact
 */
public record Building(List<Storey> storeys, boolean pDelta, List<Integer> dampingModes) {
    public int size() {
        return storeys.size();
    }

    public Series each(ToDoubleFunction<Storey> property) {
        return Series.of(storeys, property);
    }

    public double height() {
        return each(Storey::height).sum();
    }

    /** The weight that each storey carries. */
    public Series loads() {
        return each(Storey::weight).sumsFromTop();
    }

    /** −P/h; zero without P-Δ. */
    public double geometricStiffness(int storey) {
        return pDelta ? -loads().get(storey) / storeys.get(storey).height() : 0;
    }

    /** The storey drifts that go with these floor displacements. */
    public Series drifts(Series floors) {
        return Series.generate(
                size(),
                i -> (floors.get(i) - (i == 0 ? 0 : floors.get(i - 1)))
                        / storeys.get(i).height());
    }

    /** β(Ψ): the largest storey drift over the roof drift, for a profile with 1 at the roof. */
    public double shapeFactor(Series profile) {
        return height() * drifts(profile).max();
    }
}
