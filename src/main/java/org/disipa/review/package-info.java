/** Verifying one submission, and auditing many. */
@NullMarked
package org.disipa.review;

import org.jspecify.annotations.NullMarked;
