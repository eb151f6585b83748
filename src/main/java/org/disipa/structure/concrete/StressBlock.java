package org.disipa.structure.concrete;

import org.disipa.Internal;

/**
 * The rectangle that stands for the concrete's compression when it crushes.
 *
 * @param stress its stress, as a share of f′c
 * @param depth its depth, as a share of the depth in compression
 */
@Internal
public record StressBlock(double stress, double depth) {
    public static final StressBlock WHITNEY = new StressBlock(0.85, 0.85);
}
