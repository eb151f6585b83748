package org.disipa.design.sizing;

import org.disipa.structure.Layout;

/** This is how a search learns whether a layout passes. */
interface Verdicts {
    Margins assess(Layout layout);

    /**
     * Tries to show that a layout fails, with less work than a whole assessment.
     *
     * @param known a layout near it that was assessed
     * @param margin the index of the margin that is expected to fail
     */
    default boolean refutes(Layout layout, Margins known, int margin) {
        return false;
    }
}
