/** The report that carries its own inputs: binding them into a PDF, and taking apart a PDF from outside. */
@NullMarked
package org.disipa.dossier;

import org.jspecify.annotations.NullMarked;
