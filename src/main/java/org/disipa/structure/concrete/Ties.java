package org.disipa.structure.concrete;

import org.disipa.Internal;

/**
 * The transverse steel of a member, at a spacing in m and with a yield stress in Pa.
 *
 * @param area that of all the legs of one set which lie in the frame's plane, in m²
 */
@Internal
public record Ties(double area, double spacing, double yieldStress) {}
