package org.disipa.design.sizing;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.disipa.structure.Layout;
import org.disipa.structure.Retrofit;
import org.disipa.units.Series;

/**
 * This class shares one storey's shortfall among its lines. Each device goes where it does most for the line that is
 * farthest over its limit, so in a plan the flexible edge gets devices first, and the stiff one once it drifts as much.
 *
 * @param growths by line, the factor by which its drift must be divided
 * @param ceiling the most devices that each place may have
 */
record StoreyShortfall(StoreyFlexibility flexibility, Series growths, Layout ceiling) {
    /** A line gets no devices for another if they do less than this share of what they do on the best line. */
    private static final double LEAST_EFFECT = 0.25;

    /** Effects that agree in this many parts are equal, so that rounding does not choose the line. */
    private static final double PARTS = 1e6;

    /**
     * Gives the layout with devices added in this storey until every line is within half a device of its aim.
     *
     * @param failing the lines that are over their limits, for which at least one device is added
     */
    Layout met(Set<Integer> failing) {
        Set<Integer> settled = new HashSet<>();
        Set<Integer> owed = new HashSet<>(failing);
        StoreyShortfall state = this;
        for (Optional<Integer> worst = state.worst(settled); worst.isPresent(); worst = state.worst(settled)) {
            int line = worst.get();
            StoreyShortfall now = state;
            Optional<Integer> helper = now.helpers(line).stream()
                    .filter(now::hasRoom)
                    .findFirst()
                    .filter(each -> owed.contains(line) || now.needsHalfADevice(line, each));
            if (helper.isPresent()) {
                owed.removeIf(other -> flexibility.between(other, helper.get()) > 0);
                state = now.withDevice(helper.get());
            } else {
                settled.add(line);
            }
        }
        return state.flexibility.retrofit().placement();
    }

    /** Lists the lines that may take devices and would hold this one back, the best for each device first. */
    List<Integer> helpers(int line) {
        Series effects = Series.generate(
                flexibility.lines(), other -> ceiling.count(flexibility.place(other)) == 0 ? 0 : effect(line, other));
        return IntStream.range(0, effects.size())
                .filter(other -> effects.get(other) > Math.max(0, LEAST_EFFECT * effects.max()))
                .boxed()
                .sorted(Comparator.comparingLong((Integer other) ->
                                -Math.round(PARTS * throughBrace(other) * effects.get(other) / effects.max()))
                        .thenComparingInt(this::count))
                .toList();
    }

    boolean hasRoom(int line) {
        return count(line) < ceiling.count(flexibility.place(line));
    }

    private int count(int line) {
        return flexibility.retrofit().count(flexibility.place(line));
    }

    private Optional<Integer> worst(Set<Integer> settled) {
        return IntStream.range(0, growths.size())
                .filter(line -> growths.get(line) > 1 && !settled.contains(line))
                .boxed()
                .max(Comparator.comparingDouble(growths::get));
    }

    private double effect(int line, int helper) {
        return flexibility.between(line, helper)
                * growths.get(helper)
                * flexibility.deviceForce(helper)
                / ceiling.copies().get(flexibility.place(helper));
    }

    /** Gives the share of one more device's stiffness that is left in series with the brace and the devices it has. */
    private double throughBrace(int line) {
        Retrofit retrofit = flexibility.retrofit();
        int place = flexibility.place(line);
        double share =
                1 - retrofit.dampers(place).stiffness() / retrofit.braces().get(place);
        return share * share;
    }

    /** Gives the fall in a line's growth when this force in N is added on another. */
    private double relief(int line, int helper, double force) {
        return force
                * flexibility.between(line, helper)
                * growths.get(helper)
                / (1 + force * flexibility.between(helper, helper));
    }

    private boolean needsHalfADevice(int line, int helper) {
        return growths.get(line) - relief(line, helper, flexibility.deviceForce(helper) / 2) >= 1;
    }

    private StoreyShortfall withDevice(int helper) {
        double force = flexibility.deviceForce(helper);
        return new StoreyShortfall(
                flexibility.withDevice(helper),
                Series.generate(growths.size(), line -> growths.get(line) - relief(line, helper, force)),
                ceiling);
    }
}
