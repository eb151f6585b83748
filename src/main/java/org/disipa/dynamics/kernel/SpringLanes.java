package org.disipa.dynamics.kernel;

import java.util.Arrays;
import org.disipa.Internal;
import org.disipa.structure.BoucWen;
import org.disipa.structure.Spring;

/**
 * One spring in every lane of a model, for the two things that the bilinear loops cannot do: follow a smooth law, and
 * add up the spring's work. Before each step the spring advances by that step's displacement. It writes its new z, less
 * that displacement, into the model's state, where the model's own loop adds the displacement back.
 *
 * <p>Inside this class, z and the moves are measured in yield displacements. A step first unloads to z = 0, then loads
 * by an exponential Rosenbrock step, which is of third order and does not overshoot however long the move.
 */
@Internal
public final class SpringLanes {
    private static final int STRIDE = OscillatorLanes.COUNT;

    // Each quantity starts at its own offset in the state.
    static final int Z = 0;
    static final int WORK = STRIDE;
    static final int MOST_WORK = 2 * STRIDE;
    static final int AMPLITUDE = 3 * STRIDE;
    static final int NU = 4 * STRIDE;
    static final int ETA = 5 * STRIDE;
    /** The z at which loading levels off, (A/ν)^(1/n). */
    static final int PLATEAU = 6 * STRIDE;
    /** These are the slope dz/dx during unloading, and its inverse. */
    static final int SLOPE = 7 * STRIDE;

    static final int RUN = 8 * STRIDE;

    /** Degradation takes many cycles, so its constants are updated only once in this many steps. */
    private static final int STEPS_PER_DEGRADATION = 3;

    /**
     * A spring that is down to this share of its strength, or of A, is spent. The law itself may only approach zero.
     */
    static final float SPENT = 0.01f;

    /**
     * The offsets at which a spring's numbers start in its model's state.
     *
     * @param upper the offset of the increments of the mass above it
     * @param lower the offset of the increments of the mass below it
     * @param share the weight of this spring's z in the model's, which is the mean over the springs that share it
     * @param adds whether another of those springs has already written its part in this step
     */
    public record Place(int lanes, int upper, int lower, int z, float share, boolean adds) {
        /** Makes the place of a spring that has the model's z to itself. */
        public Place(int lanes, int upper, int lower, int z) {
            this(lanes, upper, lower, z, 1, false);
        }

        Place shared(double weight, boolean afterAnother) {
            return new Place(lanes, upper, lower, z, (float) weight, afterAnother);
        }
    }

    final Place place;
    final float[] modelState;
    final float[] state = new float[RUN + STRIDE];
    final int n;
    /** This is the spring's part of the model's z for a unit of its own, in m. */
    final float weight;

    final float perYield;
    final float compliance;
    /** This is 2β − 1, the factor on ν·|z|ⁿ in the slope of unloading. */
    final float unloading;
    /** This is (1 − b)/2, the factor that gives the hysteretic work by the trapezoid rule. */
    final float halfShare;

    final float amplitudeRate;
    final float strengthRate;
    final float stiffnessRate;
    /**
     * The base of a power is at least this, because a smaller one could give a subnormal number, which is very slow.
     */
    final float least;

    private final Spring spring;
    private final boolean degrades;
    private int steps;

    public SpringLanes(Spring spring, float[] modelState, Place place) {
        BoucWen law = spring.smooth().orElse(new BoucWen(1, 0.5, BoucWen.Degradation.NONE));
        this.spring = spring;
        this.modelState = modelState;
        this.place = place;
        n = law.n();
        weight = (float) spring.yieldDisplacement() * place.share();
        perYield = (float) ((1 + law.compliance()) / spring.yieldDisplacement());
        compliance = (float) law.compliance();
        unloading = (float) (2 * law.beta() - 1);
        halfShare = (float) ((1 - spring.hardening()) / 2);
        amplitudeRate = (float) law.degradation().amplitude();
        strengthRate = (float) law.degradation().strength();
        stiffnessRate = (float) law.degradation().stiffness();
        least = (float) StrictMath.pow(1e-10, 1.0 / n);
        degrades = law.degrades();
        Arrays.fill(state, AMPLITUDE, SLOPE, 1);
        Arrays.fill(state, SLOPE, RUN, 1 / (1 + compliance));
        Arrays.fill(state, RUN, state.length, 1 + compliance);
        if (spring.smooth().isEmpty()) {
            // With ν = 0 the law runs straight up to its plateau, which makes it bilinear.
            Arrays.fill(state, NU, ETA, 0);
        }
    }

    Gauge gauge() {
        return new Gauge(state, Z, (float) spring.yieldDisplacement());
    }

    /** Counts a step, and says whether the constants of degradation must now be updated. */
    boolean degradationIsDue() {
        return degrades && ++steps % STEPS_PER_DEGRADATION == 0;
    }

    public boolean spent(int lane) {
        double work = state[MOST_WORK + lane];
        double amplitude = 1 - amplitudeRate * work;
        return amplitude <= SPENT || amplitude / (1 + strengthRate * work) <= StrictMath.pow(SPENT, n);
    }

    /**
     * Gives the hysteretic energy Eh at this displacement in m. It is the spring's work less F²/2k, in J/kg for an
     * oscillator.
     */
    double hystereticEnergy(int lane, double displacement) {
        double z = state[Z + lane];
        double force = spring.force(displacement, z * spring.yieldDisplacement());
        double inSeries = halfShare * compliance * z * z;
        double hysteretic =
                (state[WORK + lane] + inSeries) / (1 + compliance) * spring.yieldForce() * spring.yieldDisplacement();
        return hysteretic
                + (spring.linearStiffness() * displacement * displacement - force * force / spring.stiffness()) / 2;
    }
}
