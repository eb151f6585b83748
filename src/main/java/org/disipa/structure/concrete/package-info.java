/** This package finds what existing concrete members can take, from their sections and ties. */
@NullMarked
package org.disipa.structure.concrete;

import org.jspecify.annotations.NullMarked;
