/** Seismic hazard curves: annual rates of exceeding a spectral acceleration in g. */
@NullMarked
package org.disipa.hazard;

import org.jspecify.annotations.NullMarked;
