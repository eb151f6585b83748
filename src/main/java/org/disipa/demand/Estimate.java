package org.disipa.demand;

import java.util.function.DoubleUnaryOperator;
import org.disipa.units.Series;

/** A value from a sample of motions, and the same value from each bootstrap resample. */
public record Estimate(double value, Series replicates) {
    /** Through a function that never falls, which carries a demand into the demand of its image. */
    public Estimate map(DoubleUnaryOperator function) {
        return new Estimate(function.applyAsDouble(value), replicates.map(function));
    }
}
