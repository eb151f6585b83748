package org.disipa.dynamics;

import org.disipa.units.Series;

/** The largest roof displacement and storey drifts of one history; all infinite after a collapse. */
public record Peaks(double roof, Series storeyDrifts) {
    static Peaks collapse(int storeys) {
        return new Peaks(Double.POSITIVE_INFINITY, Series.generate(storeys, i -> Double.POSITIVE_INFINITY));
    }

    public boolean collapsed() {
        return Double.isInfinite(roof);
    }
}
