/** Buildings, devices, hysteresis laws, modes and pushover. Storeys run from the bottom up and count from 0. */
@NullMarked
package org.disipa.structure;

import org.jspecify.annotations.NullMarked;
