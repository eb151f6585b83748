/** The views of a building with a plan: its floors, its twisting modes, and the drifts of its lines and edges. */
@NullMarked
package org.disipa.report.plan;

import org.jspecify.annotations.NullMarked;
