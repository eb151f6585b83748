/** Response statistics by equivalent linearisation, each beside a Monte Carlo run. They never decide a verdict. */
@NullMarked
package org.disipa.vibration;

import org.jspecify.annotations.NullMarked;
