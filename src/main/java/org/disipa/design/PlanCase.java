package org.disipa.design;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.disipa.Internal;
import org.disipa.demand.BuildingResponses;
import org.disipa.dynamics.Peaks;
import org.disipa.dynamics.Workers;
import org.disipa.structure.Axis;
import org.disipa.structure.Plan;
import org.disipa.structure.Retrofit;
import org.disipa.text.Message;
import org.disipa.units.Series;

/**
 * The direction and the centres of mass for which one round of analyses of a building with a plan was made. The
 * estimates are those of the direction, while the histories are the whole building's and serve both directions.
 *
 * @param shift the accidental eccentricity
 * @param scalingPeriod T*, the longest period with these centres, in s
 * @param drifts for each limit state whose histories were run
 */
@Internal
public record PlanCase(Axis axis, Plan.Shift shift, double scalingPeriod, Map<LimitState, Drifts> drifts) {
    /**
     * Each position's own drift demand.
     *
     * @param storeys the demand of the largest drift over a storey's lines and edges
     * @param lines by place
     * @param edges in the order of {@link Plan#edges}
     */
    public record Drifts(Series storeys, Series lines, List<Series> edges) {
        /** Gives the peaks of one history. It is empty for a plane model, and after a collapse. */
        public static Optional<Drifts> of(Peaks peaks) {
            return peaks.twist()
                    .map(twist -> new Drifts(peaks.storeyDrifts(), peaks.placeDrifts(), twist.edgeDrifts()));
        }

        public static Drifts of(BuildingResponses responses, Retrofit retrofit, Series storeys, Workers workers) {
            int size = storeys.size();
            BiFunction<Integer, IntFunction<ToDoubleFunction<Peaks>>, Series> each = (count, response) -> Series.of(
                    workers.map(Message.of("stage.demands"), count, i -> responses.value(response.apply(i))),
                    value -> value);
            return new Drifts(
                    storeys,
                    each.apply(
                            retrofit.placement().size(),
                            place -> peaks -> peaks.placeDrifts().get(place)),
                    each.apply(
                                    retrofit.building()
                                                    .plan()
                                                    .orElseThrow()
                                                    .edges()
                                                    .size()
                                            * size,
                                    i -> peaks -> peaks.ofPlan(twist ->
                                            twist.edgeDrifts().get(i / size).get(i % size)))
                            .batches(size));
        }

        /** Gives the larger of two drifts at each position. */
        public Drifts envelope(Drifts other) {
            return new Drifts(
                    Series.largest(List.of(storeys, other.storeys)),
                    Series.largest(List.of(lines, other.lines)),
                    IntStream.range(0, edges.size())
                            .mapToObj(k -> Series.largest(List.of(edges.get(k), other.edges.get(k))))
                            .toList());
        }

        /** Gives each storey's drift along an axis, which is the larger of its two edges'. */
        public Series along(Axis axis) {
            return Series.largest(edges.subList(2 * axis.index(), 2 * axis.index() + 2));
        }
    }
}
