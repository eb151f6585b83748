package org.disipa.design.sizing;

import org.disipa.design.Problem;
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

    /** On several lines, a forecast may probe the places one by one if that takes up to this many samples times places. */
    private static final double PROBING_WORK = 2e8;

    /** A plan's places are many and each step costs more, while statics forecast it well. */
    private static final double PLAN_PROBING_WORK = 2e6;

    static Effort of(LayoutChecker checker) {
        double affordable = Math.max(LEAST_ENUMERATED, ENUMERATION_WORK / work(checker));
        return canProbe(checker)
                ? new Effort((int) Math.min(300, affordable), (int) Math.min(1500, affordable), 5, 2)
                : SLOW;
    }

    /** Tells whether a forecast can afford to analyse a change in each place. */
    static boolean canProbe(LayoutChecker checker) {
        Problem problem = checker.problem();
        return problem.retrofit().building().lines().size() == 1
                || work(Sizer.screening(checker))
                                * problem.options().space().choices().size()
                        <= (problem.retrofit().building().plan().isPresent() ? PLAN_PROBING_WORK : PROBING_WORK);
    }

    private static double work(LayoutChecker checker) {
        Problem problem = checker.problem();
        return checker.site()
                        .map(site -> Series.of(site.suite().motions(), Accelerogram::points)
                                .sum())
                        .orElse(0.0)
                * problem.retrofit().placement().size()
                * problem.retrofit().building().shifts().size()
                * problem.hardware().bounds().size();
    }

    boolean isSlow() {
        return equals(SLOW);
    }
}
