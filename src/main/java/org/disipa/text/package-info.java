/** What the program has to say, apart from the language in which it says it. */
@NullMarked
package org.disipa.text;

import org.jspecify.annotations.NullMarked;
