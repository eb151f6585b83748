package org.disipa.structure;

import org.disipa.Internal;

/** The kinds of model that stand for a building. A switch over them has no default, so a new kind does not compile unhandled. */
@Internal
public enum LateralSystem {
    /** Every line is a stack of storey springs, in one plane. */
    STOREY_SPRINGS,
    /** The lines lie in one plane, and at least one is modelled by its beams and columns. */
    FRAMES,
    /** The lines run in two directions, and the floors turn. */
    PLAN
}
