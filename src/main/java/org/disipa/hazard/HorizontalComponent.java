package org.disipa.hazard;

import java.util.Locale;
import org.disipa.Internal;

/** A hazard's Sa is one of these measures of the two horizontal components of a motion. */
@Internal
public enum HorizontalComponent {
    /** This is √(Sa_x·Sa_y). */
    GEOMETRIC_MEAN,
    /** This is √((Sa_x² + Sa_y²)/2). */
    QUADRATIC_MEAN,
    /** This is the larger of Sa_x and Sa_y. */
    LARGER,
    /** This is the median of Sa over all horizontal directions. */
    ROTD50,
    /** This is the largest Sa in any horizontal direction. */
    ROTD100;

    public static final HorizontalComponent DEFAULT = GEOMETRIC_MEAN;

    /** Tells whether it follows the strongest direction, so that a pair scaled by it is weaker than by a mean. */
    public boolean isLargest() {
        return this == LARGER || this == ROTD100;
    }

    /** Gives its name in a project and in the results. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
