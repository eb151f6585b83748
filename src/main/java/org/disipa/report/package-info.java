/** Views of results: PDF, JSON, CSV and the terminal's summary. A view formats and draws; it decides nothing. */
@NullMarked
package org.disipa.report;

import org.jspecify.annotations.NullMarked;
