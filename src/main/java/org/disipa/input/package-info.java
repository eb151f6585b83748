/** YAML and outside formats into the program's types. Every fault is located, and all are reported together. */
@NullMarked
package org.disipa.input;

import org.jspecify.annotations.NullMarked;
