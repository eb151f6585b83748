package org.disipa.dynamics.kernel;

/** The loops of {@link DamperLanes} for a JVM without the Vector API. */
final class PlainDampers {
    private PlainDampers() {}

    static void advance(DamperLanes[] dampers) {
        for (DamperLanes damper : dampers) {
            for (int lane = 0; lane < StoreyLanes.COUNT; lane++) {
                float move = PlainPiecewise.move(damper.modelState, damper.place, lane);
                PlainPiecewise.supply(damper.modelState, damper.place, lane, advance(damper, lane, move), move);
            }
        }
    }

    private static float advance(DamperLanes damper, int lane, float move) {
        float[] s = damper.state;
        float locked = s[lane + DamperLanes.Z] + move;
        float trial = locked - s[lane + DamperLanes.THIRD_OF_SLIP];
        // Half of s gives max(s, 0) and max(−s, 0) without a comparison.
        float half = log2(Math.abs(trial)) * damper.halfExcess + damper.halfOffset;
        float above = Math.abs(half) + half;
        float below = Math.abs(half) - half;
        float near = above * damper.flowingSlope + 1 + below * damper.lockedSlope;
        near += Math.abs(near);
        float bump = (near * near) * (near * near) * damper.height;
        float held = halved((above + bump) * damper.exponent);
        float flowing = halved(below + bump);
        float share = held * (flowing * damper.excess + 1) / (flowing * damper.n + held);
        float z = trial * share + DamperLanes.FLUSH - DamperLanes.FLUSH;
        s[lane + DamperLanes.Z] = z;
        s[lane + DamperLanes.THIRD_OF_SLIP] = (locked - z) * (1f / 3);
        return z;
    }

    /** Records the peak and the energy of the step that has just been taken. */
    static void observe(DamperLanes[] dampers) {
        for (DamperLanes damper : dampers) {
            float[] s = damper.state;
            for (int lane = 0; lane < StoreyLanes.COUNT; lane++) {
                float z = s[lane + DamperLanes.Z];
                float flow = s[lane + DamperLanes.THIRD_OF_SLIP] * 3 - s[lane + DamperLanes.LAST_THIRD];
                s[lane + DamperLanes.LAST_THIRD] = s[lane + DamperLanes.THIRD_OF_SLIP];
                s[lane + DamperLanes.PEAK] = PlainKernel.larger(s[lane + DamperLanes.PEAK], z);
                s[lane + DamperLanes.ENERGY] += z * damper.dissipation * flow;
            }
        }
    }

    private static float log2(float size) {
        int bits = Float.floatToRawIntBits(size);
        float m = Float.intBitsToFloat((bits & DamperLanes.MANTISSA) | DamperLanes.ONE);
        return ((bits >>> DamperLanes.MANTISSA_BITS) - DamperLanes.EXPONENT_BIAS)
                + (m * DamperLanes.LOG_1 + DamperLanes.LOG_0)
                + ((m * DamperLanes.LOG_4 + DamperLanes.LOG_3) * m + DamperLanes.LOG_2) * (m * m);
    }

    /** Gives 2⁻ˣ for an x that is not negative. */
    private static float halved(float times) {
        float x = PlainSprings.smaller(times, DamperLanes.MOST_HALVINGS);
        float whole = DamperLanes.BIASED - x;
        float rest = x + (whole - DamperLanes.BIASED);
        float power = ((rest * DamperLanes.POWER_3 + DamperLanes.POWER_2) * rest + DamperLanes.POWER_1) * rest
                + DamperLanes.POWER_0;
        return power * Float.intBitsToFloat(Float.floatToRawIntBits(whole) << DamperLanes.MANTISSA_BITS);
    }
}
