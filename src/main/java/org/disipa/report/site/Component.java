package org.disipa.report.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.GroundMotion;

/**
 * This is one accelerogram of a suite, as tables and files list it.
 *
 * @param number that of its motion, from 1
 * @param axis x or y, if the motion is a pair
 */
record Component(int number, Optional<String> axis, Accelerogram motion) {
    static List<Component> allOf(List<GroundMotion> motions) {
        List<Component> all = new ArrayList<>();
        for (int i = 0; i < motions.size(); i++) {
            GroundMotion motion = motions.get(i);
            int number = i + 1;
            all.add(new Component(number, motion.second().map(any -> "x"), motion.first()));
            motion.second().ifPresent(y -> all.add(new Component(number, Optional.of("y"), y)));
        }
        return all;
    }

    /** Gives the name of its exported file, without the ending. */
    String fileName() {
        return String.format(Locale.ROOT, "motion-%04d", number)
                + axis.map(name -> "-" + name).orElse("");
    }
}
