/** This package sizes several schemes of retrofit on the same motions, and compares them. */
@NullMarked
package org.disipa.design.alternatives;

import org.jspecify.annotations.NullMarked;
