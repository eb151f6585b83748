package org.disipa.dynamics.kernel;

import java.util.List;
import org.disipa.Internal;
import org.disipa.structure.ViscousDamper;
import org.disipa.units.Series;

/**
 * The viscous dampers of one place, in every lane of a model. Their z is their force over their series stiffness, in m.
 *
 * <p>The dashpot's speed is taken from its last two slips, (3·Δp − Δp′)/(2·dt), which is of second order and stable however
 * stiff the spring. A step therefore splits a trial r into the z that is held and a flow: z + c·zⁿ = r, where n is one
 * over the exponent. The shares g = z/r and w = 1 − g depend only on s = log₂(c·rⁿ⁻¹), since w = 2ˢ·gⁿ.
 *
 * <p>The value of −log₂ w approaches max(−s, 0) on both sides. A bump on those two lines guesses it, and one step of
 * Newton's method then leaves the force within 0.1 % of the dashpot's law at any speed. No lane needs a branch.
 */
@Internal
public final class DamperLanes {
    private static final int COUNT = StoreyLanes.COUNT;

    // Each quantity starts at its own offset in the state.
    static final int Z = 0;
    static final int THIRD_OF_SLIP = COUNT;

    /** These two hold the guesses of −log₂ g and of −log₂ w. */
    static final int HELD = 2 * COUNT;

    static final int FLOWING = 3 * COUNT;

    // The rest is kept only in a recorded history.
    static final int LAST_THIRD = 4 * COUNT;
    static final int PEAK = 5 * COUNT;
    /** This is the dissipated energy, in J. */
    static final int ENERGY = 6 * COUNT;

    // This polynomial gives log₂ from 1 to 2 within 1.2e-4, and is exact at both ends.
    static final float LOG_0 = -2.5198293f;
    static final float LOG_1 = 4.0863824f;
    static final float LOG_2 = -2.1341333f;
    static final float LOG_3 = 0.6497106f;
    static final float LOG_4 = -0.08213044f;

    // This one gives 2⁻ˣ from −½ to ½ within 1.1e-4 of itself, and is exact at both ends too.
    static final float POWER_0 = 0.9999003f;
    static final float POWER_1 = -0.6932708f;
    static final float POWER_2 = 0.24303949f;
    static final float POWER_3 = -0.05534398f;

    static final int MANTISSA_BITS = 23;
    static final int MANTISSA = (1 << MANTISSA_BITS) - 1;
    static final int ONE = Float.floatToRawIntBits(1);
    static final int EXPONENT_BIAS = 127;

    /** A float of this size is a whole number, and its last bits count from here. */
    static final float WHOLE = 1 << MANTISSA_BITS;

    /** Taking x from this leaves the exponent of 2⁻ˣ, rounded, in the last bits. */
    static final float BIASED = WHOLE + EXPONENT_BIAS;

    /** A share is halved at most this many times. A smaller one is nothing, and could become subnormal. */
    static final float MOST_HALVINGS = 40;

    /** Adding this and taking it away rounds z to about 1e-15 m, so that a relaxing force ends at zero and is never subnormal. */
    static final float FLUSH = 1e-8f;

    /** The bump ends this many times farther out than its true tangents do. These fit exponents from 0.15 to 1. */
    private static final double LOCKED_REACH = 3.4;

    private static final double FLOWING_REACH = 5.2;

    final SpringLanes.Place place;
    final float[] modelState;
    final float[] state = new float[ENERGY + COUNT];
    final float exponent;
    final float n;
    /** This is n − 1. */
    final float excess;
    /** These are the halves of n − 1 and of log₂ c, for z in m. */
    final float halfExcess;

    final float halfOffset;

    /** The bump is height·(2·max(1 + slope·|s|, 0))⁴, with one slope for negative s and another for positive s. */
    final float height;

    final float lockedSlope;
    final float flowingSlope;

    /** This is the energy for a unit of z times the flow, in J/m². The flow is two thirds of the speed times the step. */
    final float dissipation;

    private final double stiffness;

    /** The dampers of one place on all its equal lines, whose stiffness is finite, and the time step in s. */
    record Element(int place, ViscousDamper.Dashpot dashpot, double step) {
        static double stiffness(List<Element> elements) {
            return Series.of(elements, each -> each.dashpot.stiffness()).sum();
        }
    }

    DamperLanes(Element element, float[] modelState, SpringLanes.Place place) {
        ViscousDamper.Dashpot dashpot = element.dashpot();
        double power = 1 / dashpot.exponent();
        this.place = place;
        this.modelState = modelState;
        stiffness = dashpot.stiffness();
        exponent = (float) dashpot.exponent();
        n = (float) power;
        excess = n - 1;
        halfExcess = excess / 2;
        halfOffset = (float) (log2(2 * element.step() / 3) + power * log2(stiffness / dashpot.coefficient())) / 2;
        dissipation = (float) (1.5 * stiffness);

        // At s = 0 the shares solve g + gⁿ = 1.
        double held = new ViscousDamper.Dashpot(1, dashpot.exponent(), 1).relaxed(1, 1);
        double top = -log2(1 - held);
        double slope = power * (1 - held) / (held + power * (1 - held));
        height = (float) (top / 16);
        lockedSlope = (float) (-slope / top / LOCKED_REACH);
        flowingSlope = (float) ((slope - 1) / top / FLOWING_REACH);
    }

    /** Gives the force now, in N. */
    double force(int lane) {
        return stiffness * state[Z + lane];
    }

    double peakForce(int lane) {
        return stiffness * state[PEAK + lane];
    }

    /** Gives the energy that the dashpots have dissipated, in J. */
    double energy(int lane) {
        return state[ENERGY + lane];
    }

    private static double log2(double value) {
        return StrictMath.log(value) / StrictMath.log(2);
    }
}
