package org.disipa.dynamics.frame;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.structure.Condensed;
import org.disipa.structure.Envelope;
import org.disipa.structure.Member;
import org.disipa.structure.PlaneFrame;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Spring;
import org.disipa.units.Series;
import org.jspecify.annotations.Nullable;

/**
 * The state of a frame's hinges and bilinear devices, each rigid until its force meets a bound that moves with its plastic
 * movement p. The bounds are the envelope, ±yield + H·p, and for a degrading hinge its line of reloading too.
 *
 * <p>The rule of Campos and Esteva (Vargas 2008, 2.6): once the moment has reversed, reloading aims at the farthest rotation
 * so far in that sense, with the envelope's moment there times exp(−0.0671·D). D sums, over θF, the rotations at which
 * half-cycles have ended. At θF the moment is lost for good.
 */
@Internal
public final class Hinges {
    private static final double DAMAGE_RATE = 0.0671;

    /** If the target of reloading is nearer than this, in radians, the hinge is taken as rigid up to its envelope. */
    private static final double SHORTEST_RELOADING = 1e-9;

    /** A dashpot is slow at this speed, in m/s. */
    private static final double SLOW = 0.01;

    final double[] plastic;
    /**
     * These are the largest plastic movement in either sense and the sum of all, in radians for a hinge and in m for a
     * device.
     */
    final double[] peak;

    final double[] travel;

    /** These are the forces at which each hinge or device would now start to move, in either sense. */
    public final double[] upper;

    public final double[] lower;

    private final double[] strength;
    private final double[] reverse;
    private final double[] hardening;
    private final @Nullable PlasticEnvelope[] envelopes;
    private final @Nullable Degrading[] degrading;
    private final @Nullable DashpotState[] dashpots;

    /**
     * The state of a degrading hinge. Index 0 is for the positive sense, and 1 is for the negative one with its signs
     * reversed.
     */
    private static final class Degrading {
        final double failure;
        final double[] farthest = new double[2];
        final double[] start = new double[2];
        final double[] slope = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        double damage;
        /** The damage that this half-cycle adds if it ends here. */
        double pending;

        int sense;
        boolean lost;

        Degrading(double failure) {
            this.failure = failure;
        }

        /**
         * Gives the moment on the line of reloading, in N·m. On the negative side both rotation and moment have their
         * signs reversed.
         */
        double line(int side, double rotation) {
            return Double.isFinite(slope[side]) ? slope[side] * (rotation - start[side]) : Double.POSITIVE_INFINITY;
        }
    }

    /**
     * The plastic law of one hinge, in N·m and radians, or of one storey's devices, in N and m.
     *
     * @param strength the yield moment or force; infinite for one that the hinge solver never moves
     * @param reverse the same in the negative sense
     * @param envelope the backbone of a peak-oriented spring in a pushover, which takes the place of the hardening
     */
    public record Law(
            double strength, double reverse, double hardening, OptionalDouble failure, Optional<Envelope> envelope) {
        /** Makes a law that is the same in both senses. */
        public Law(double strength, double hardening, OptionalDouble failure) {
            this(strength, strength, hardening, failure, Optional.empty());
        }

        /** Takes a smooth spring as the bilinear one that it approaches. */
        static Law of(Spring spring) {
            double strength = spring.exists()
                    ? spring.backbone(spring.corners().findFirst().orElseThrow())
                    : Double.POSITIVE_INFINITY;
            return new Law(
                    strength,
                    strength,
                    spring.linearStiffness() / (1 - spring.hardening()),
                    OptionalDouble.empty(),
                    spring.envelope());
        }
    }

    public Hinges(List<Law> laws) {
        int count = laws.size();
        plastic = new double[count];
        peak = new double[count];
        travel = new double[count];
        strength = Series.of(laws, Law::strength).toArray();
        hardening = Series.of(laws, Law::hardening).toArray();
        upper = strength.clone();
        reverse = Series.of(laws, Law::reverse).toArray();
        lower = Series.of(reverse).times(-1).toArray();
        envelopes = new PlasticEnvelope[count];
        IntStream.range(0, count)
                .forEach(i -> laws.get(i).envelope().ifPresent(curve -> envelopes[i] = PlasticEnvelope.of(curve)));
        degrading = new Degrading[count];
        dashpots = new DashpotState[count];
        IntStream.range(0, count)
                .forEach(i -> laws.get(i).failure().ifPresent(rotation -> degrading[i] = new Degrading(rotation)));
    }

    /**
     * Lists the laws of the frame's hinges, then those of each storey's devices with their brace. Smooth devices get an
     * infinite strength unless they are taken as bilinear.
     */
    static List<Law> of(Condensed system, boolean allBilinear) {
        PlaneFrame frame = system.frame();
        Retrofit retrofit = system.retrofit();
        Stream<Law> hinges = frame.hinges().stream().map(hinge -> {
            double length = hinge.ofColumn()
                    ? retrofit.building().storeys().get(hinge.storey()).height()
                    : frame.bays().get(hinge.place());
            Member member = hinge.member();
            return new Law(
                    hinge.strength(true),
                    hinge.strength(false),
                    frame.hardening() * 6 * frame.elasticModulus() * member.inertia() / length,
                    member.failureRotation(),
                    Optional.empty());
        });
        Stream<Law> devices = IntStream.range(0, system.storeys())
                .mapToObj(retrofit::dampers)
                .map(spring -> Law.of(allBilinear || spring.smooth().isEmpty() ? spring : Spring.NONE));
        return Stream.concat(hinges, devices).toList();
    }

    /** Makes a device a dashpot, which moves under any force. Its force at a slow speed sets the solver's tolerance. */
    void replace(int i, DashpotState damper) {
        dashpots[i] = damper;
        upper[i] = 0;
        lower[i] = 0;
        strength[i] = damper.dashpot.force(SLOW);
    }

    boolean isDashpot(int i) {
        return dashpots[i] != null;
    }

    double strength(int i) {
        return strength[i];
    }

    /**
     * Gives the plastic movement that brings a force back to its bound, when the force falls by this stiffness as it
     * moves.
     */
    public double flow(int i, double force, double stiffness) {
        if (force <= upper[i] && force >= lower[i]) {
            return 0;
        }
        DashpotState damper = dashpots[i];
        if (damper != null) {
            return damper.flow(force, stiffness);
        }
        double sign = force > upper[i] ? 1 : -1;
        PlasticEnvelope envelope = envelopes[i];
        if (envelope != null) {
            return sign * envelope.flow(travel[i], sign * force, stiffness);
        }
        double toEnvelope = (sign * (force - hardening[i] * plastic[i]) - (sign > 0 ? strength[i] : reverse[i]))
                / (stiffness + hardening[i]);
        Degrading state = degrading[i];
        int side = sign > 0 ? 0 : 1;
        if (state != null && state.lost) {
            return force / stiffness;
        }
        if (state == null || !Double.isFinite(state.slope[side])) {
            return sign * toEnvelope;
        }
        return sign
                * Math.max(
                        toEnvelope,
                        (sign * force - state.line(side, sign * plastic[i])) / (stiffness + state.slope[side]));
    }

    /** Makes a plastic movement part of the history. */
    public void commit(int i, double movement) {
        plastic[i] += movement;
        peak[i] = Math.max(peak[i], Math.abs(plastic[i]));
        travel[i] += Math.abs(movement);
        DashpotState damper = dashpots[i];
        if (damper != null) {
            damper.commit(movement);
            return;
        }
        upper[i] = hardening[i] * plastic[i] + strength[i];
        lower[i] = hardening[i] * plastic[i] - reverse[i];
        PlasticEnvelope envelope = envelopes[i];
        if (envelope != null) {
            upper[i] = envelope.strength(travel[i]);
            lower[i] = -upper[i];
        }
        Degrading state = degrading[i];
        if (state != null) {
            degrade(i, state, movement > 0 ? 1 : -1);
            upper[i] = state.lost ? 0 : Math.min(upper[i], state.line(0, plastic[i]));
            lower[i] = state.lost ? 0 : Math.max(lower[i], -state.line(1, -plastic[i]));
        }
    }

    /** Reloading starts from zero moment, so a hinge moves the other way as soon as its moment has reversed. */
    private void degrade(int i, Degrading state, int sense) {
        if (sense != state.sense) {
            state.damage += state.pending;
            state.sense = sense;
        }
        int side = sense > 0 ? 0 : 1;
        int other = 1 - side;
        double rotation = sense * plastic[i];
        state.farthest[side] = Math.max(state.farthest[side], rotation);
        state.pending = Math.max(0, rotation) / state.failure;
        state.lost |= rotation >= state.failure;
        double distance = state.farthest[other] + rotation;
        double target = ((sense > 0 ? reverse[i] : strength[i]) + hardening[i] * state.farthest[other])
                * StrictMath.exp(-DAMAGE_RATE * (state.damage + state.pending));
        state.start[other] = -rotation;
        state.slope[other] = distance > SHORTEST_RELOADING ? target / distance : Double.POSITIVE_INFINITY;
    }
}
