/** The procedures: checking a layout, sizing one, and the spectra and histories that can be asked for alone. */
@NullMarked
package org.disipa.design;

import org.jspecify.annotations.NullMarked;
