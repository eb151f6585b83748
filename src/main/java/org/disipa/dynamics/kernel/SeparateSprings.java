package org.disipa.dynamics.kernel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.disipa.Internal;
import org.disipa.structure.Spring;
import org.disipa.units.Series;

/**
 * The springs of one model that are advanced separately, before each of its steps. The model's own loop can follow only a
 * bilinear spring that has a z to itself. Any other element reads the coming move, and writes its force into that z.
 *
 * <p>A further kind of element needs its lanes, a constant in {@link Kind} and a loop in each kernel.
 */
@Internal
public final class SeparateSprings {
    /** These are the costs of one spring's step, in steps of a bilinear storey or oscillator. */
    public static final double PEAK_ORIENTED_COST = 2;

    private static final double DAMPER_COST = 4;
    private static final double BILINEAR_COST = 0.7;

    private static final Work NO_WORK = (lane, displacement) -> 0;

    /** The kinds are advanced in this order, and viscous dampers after them. */
    private enum Kind {
        SMOOTH,
        BILINEAR,
        PEAK_ORIENTED;

        /** The lanes of the smooth law also add up the work of a bilinear spring. */
        static Kind of(Spring spring, boolean workWanted) {
            if (spring.envelope().isPresent()) {
                return PEAK_ORIENTED;
            }
            return spring.smooth().isPresent() || workWanted ? SMOOTH : BILINEAR;
        }
    }

    interface Work {
        /** Gives the work less F²/2k at this displacement in m, if it was wanted. It is in J/kg for an oscillator. */
        double hystereticEnergy(int lane, double displacement);
    }

    /**
     * The springs that share one z of the model.
     *
     * @param limit the limit on z in the model's own loop, in m; it is infinite if z is supplied from here
     * @param gauges one for each spring, in the order in which they were given
     */
    record Group(float limit, List<Gauge> gauges, Work work) {}

    private record Added(Gauge gauge, Work work) {}

    /** The viscous dampers go by place, in the order in which they are advanced. */
    final Map<Integer, DamperLanes> dampers = new LinkedHashMap<>();

    private final int lanes;
    private final List<SpringLanes> smooth = new ArrayList<>();
    private final List<BilinearLanes> bilinear = new ArrayList<>();
    private final List<PeakOrientedLanes> peakOriented = new ArrayList<>();

    SeparateSprings(int lanes) {
        this.lanes = lanes;
    }

    Group add(List<Spring> springs, float[] modelState, SpringLanes.Place place) {
        return add(springs, List.of(), false, modelState, place);
    }

    Group add(List<Spring> springs, boolean workWanted, float[] modelState, SpringLanes.Place place) {
        return add(springs, List.of(), workWanted, modelState, place);
    }

    /** Puts viscous dampers beside the springs. The model's stiffness on their z must include the dampers' own. */
    Group add(List<Spring> springs, List<DamperLanes.Element> viscous, float[] modelState, SpringLanes.Place place) {
        return add(springs, viscous, false, modelState, place);
    }

    /** Puts springs in parallel on one z of the model, and takes them over unless the model's own loop can follow them. */
    private Group add(
            List<Spring> springs,
            List<DamperLanes.Element> viscous,
            boolean workWanted,
            float[] modelState,
            SpringLanes.Place place) {
        List<Gauge> gauges = new ArrayList<>(Collections.nCopies(springs.size(), new Gauge(modelState, place.z(), 1)));
        List<Integer> present = IntStream.range(0, springs.size())
                .filter(k -> springs.get(k).exists())
                .boxed()
                .sorted(Comparator.comparing(k -> Kind.of(springs.get(k), workWanted)))
                .toList();
        Spring first = present.isEmpty() ? Spring.NONE : springs.get(present.get(0));
        boolean shared = present.size() > 1 || !viscous.isEmpty();
        if (!shared && (present.isEmpty() || Kind.of(first, workWanted) == Kind.BILINEAR)) {
            return new Group((float) first.yieldDisplacement(), gauges, NO_WORK);
        }
        double stiffness =
                Series.of(springs, Spring::hystereticStiffness).sum() + DamperLanes.Element.stiffness(viscous);
        List<Work> works = new ArrayList<>();
        for (int k : present) {
            Spring spring = springs.get(k);
            double share = stiffness > 0 ? spring.hystereticStiffness() / stiffness : 1;
            Added added = add(spring, workWanted, modelState, place.shared(share, !works.isEmpty()));
            if (shared) {
                gauges.set(k, added.gauge());
            }
            works.add(added.work());
        }
        for (int k = 0; k < viscous.size(); k++) {
            DamperLanes.Element each = viscous.get(k);
            SpringLanes.Place own = place.shared(each.dashpot().stiffness() / stiffness, k > 0 || !present.isEmpty());
            dampers.put(each.place(), new DamperLanes(each, modelState, own));
        }
        return new Group(
                Float.POSITIVE_INFINITY,
                gauges,
                (lane, x) ->
                        Series.of(works, work -> work.hystereticEnergy(lane, x)).sum());
    }

    private Added add(Spring spring, boolean workWanted, float[] modelState, SpringLanes.Place place) {
        return switch (Kind.of(spring, workWanted)) {
            case SMOOTH -> {
                SpringLanes own = new SpringLanes(spring, modelState, place);
                smooth.add(own);
                yield new Added(own.gauge(), own::hystereticEnergy);
            }
            case BILINEAR -> {
                BilinearLanes own = new BilinearLanes(spring, modelState, place);
                bilinear.add(own);
                yield new Added(own.gauge(), NO_WORK);
            }
            case PEAK_ORIENTED -> {
                PeakOrientedLanes own =
                        new PeakOrientedLanes(spring.envelope().orElseThrow(), workWanted, modelState, place);
                peakOriented.add(own);
                yield new Added(own.gauge(), (lane, x) -> own.hystereticEnergy(lane));
            }
        };
    }

    /** Gives the cost of the viscous dampers and of the springs that are not smooth, in steps of a bilinear storey. It errs high. */
    public double piecewiseCost() {
        return bilinear.size() * BILINEAR_COST
                + peakOriented.size() * PEAK_ORIENTED_COST
                + dampers.size() * DAMPER_COST;
    }

    boolean isEmpty() {
        return smooth.isEmpty() && bilinear.isEmpty() && peakOriented.isEmpty() && dampers.isEmpty();
    }

    /** Gives the action that advances all these springs by the coming move. */
    Runnable advancing(Kernel kernel) {
        SpringLanes[] each = smooth.toArray(SpringLanes[]::new);
        PiecewiseSprings piecewise = new PiecewiseSprings(lanes, bilinear, peakOriented);
        boolean anyPiecewise = !bilinear.isEmpty() || !peakOriented.isEmpty();
        DamperLanes[] viscous = dampers.values().toArray(DamperLanes[]::new);
        return () -> {
            for (SpringLanes spring : each) {
                kernel.advance(spring);
            }
            if (anyPiecewise) {
                kernel.advance(piecewise);
            }
            if (viscous.length > 0) {
                kernel.advance(viscous);
            }
        };
    }

    /**
     * Wraps the model's stepping so that these springs advance before each step. Without springs, the stepping is
     * returned unchanged.
     */
    public Consumer<float[]> before(Kernel kernel, Consumer<float[]> steps) {
        if (isEmpty()) {
            return steps;
        }
        Runnable springs = advancing(kernel);
        float[] one = new float[1];
        return ground -> {
            for (float acceleration : ground) {
                springs.run();
                one[0] = acceleration;
                steps.accept(one);
            }
        };
    }

    public boolean spent(int lane) {
        return smooth.stream().anyMatch(spring -> spring.spent(lane));
    }
}
