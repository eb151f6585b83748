package org.disipa.rules;

import org.disipa.units.Dimension;

/**
 * A name that an expression may use.
 *
 * @param symbol how formulas print it; what follows an underscore is a subscript
 */
public record Variable(String name, String symbol, Dimension dimension, boolean perStorey) {}
