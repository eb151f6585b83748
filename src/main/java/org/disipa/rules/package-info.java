/** Rule packs: named values in, checks out. This package knows units and storey numbers, but no engineering. */
@NullMarked
package org.disipa.rules;

import org.jspecify.annotations.NullMarked;
