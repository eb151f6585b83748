/** Accelerograms and their simulation. */
@NullMarked
package org.disipa.motion;

import org.jspecify.annotations.NullMarked;
