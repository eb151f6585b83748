package org.disipa.design.sizing;

import org.disipa.design.analysis.LayoutChecker;
import org.disipa.motion.Accelerogram;
import org.disipa.units.Series;

/**
 * The effort says how many assessments a search may spend. It follows from the size of the problem and never from a
 * clock, so that results do not depend on the computer.
 *
 * @param proof all the layouts with fewer devices are tried if there are no more than this
 * @param whole before sizing fails, all the layouts are tried if there are no more than this
 * @param failures a forecast is given up after this many of its proposals fail in a row
 * @param rounds the search for fewer devices ends after this many forecasts bring no success
 */
record Effort(int proof, int whole, int failures, int rounds) {
    /** Trying every layout is worth this many samples times places. */
    private static final double ENUMERATION_WORK = 1e8;

    private static final int LEAST_ENUMERATED = 30;

    /** A model that is slow to analyse gets few proposals, and no proof. */
    static final Effort SLOW = new Effort(0, LEAST_ENUMERATED, 2, 1);

    static Effort of(LayoutChecker checker) {
        double work = checker.site()
                        .map(site -> Series.of(site.suite().motions(), Accelerogram::points)
                                .sum())
                        .orElse(0.0)
                * checker.problem().retrofit().placement().size()
                * checker.problem().hardware().bounds().size();
        double affordable = Math.max(LEAST_ENUMERATED, ENUMERATION_WORK / work);
        return new Effort((int) Math.min(300, affordable), (int) Math.min(1500, affordable), 5, 2);
    }

    boolean isSlow() {
        return equals(SLOW);
    }
}
