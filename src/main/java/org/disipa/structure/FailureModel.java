package org.disipa.structure;

/** When an oscillator counts as failed, and how well its properties are known. */
public record FailureModel(ParkAng damage, Uncertainty uncertainty) {
    /** Sure properties, and failure by ductility. */
    public static final FailureModel PLAIN = new FailureModel(ParkAng.NONE, Uncertainty.NONE);
}
