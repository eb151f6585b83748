package org.disipa.structure.concrete;

import org.disipa.Internal;

/**
 * The demands that lower a member's capacities.
 *
 * @param compression the largest compression, in N
 * @param tension the largest tension, in N
 * @param rotation the larger plastic rotation of the two ends, in radians
 */
@Internal
public record Loading(double compression, double tension, double rotation) {
    /** The member carries its gravity load and nothing else. */
    public static final Loading AT_REST = new Loading(0, 0, 0);
}
