package org.disipa.dynamics.kernel;

/** The loops of {@link SpringLanes} for a JVM without the Vector API. */
final class PlainSprings {
    private PlainSprings() {}

    /** Updates A, ν, η and the plateau for the work that the spring has done so far. */
    static void degrade(SpringLanes spring) {
        float[] s = spring.state;
        for (int i = 0; i < spring.place.lanes(); i++) {
            float work = s[i + SpringLanes.WORK];
            float amplitude = larger(work * -spring.amplitudeRate + 1, SpringLanes.SPENT);
            float nu = work * spring.strengthRate + 1;
            float eta = work * spring.stiffnessRate + 1;
            float plateau = s[i + SpringLanes.PLATEAU];
            // The plateau moves so slowly that one step of Newton's method keeps up with it.
            plateau = plateau * ((amplitude / (nu * power(plateau, spring.n)) + (spring.n - 1)) * (1f / spring.n));
            s[i + SpringLanes.MOST_WORK] = larger(s[i + SpringLanes.MOST_WORK], work);
            s[i + SpringLanes.AMPLITUDE] = amplitude;
            s[i + SpringLanes.NU] = nu;
            s[i + SpringLanes.ETA] = eta;
            s[i + SpringLanes.PLATEAU] = plateau;
        }
    }

    /** Finds the slope of unloading at the middle of the coming move. */
    static void updateUnloadingSlope(SpringLanes spring) {
        float[] s = spring.state;
        for (int i = 0; i < spring.place.lanes(); i++) {
            float move = (spring.modelState[i + spring.place.upper()] - spring.modelState[i + spring.place.lower()])
                    * spring.perYield;
            float from = Math.abs(s[i + SpringLanes.Z]);
            float fall = larger(Math.abs(move) * s[i + SpringLanes.SLOPE] * -0.5f + from, from * 0.5f);
            float slope = power(larger(fall, spring.least), spring.n) * s[i + SpringLanes.NU] * spring.unloading
                    + s[i + SpringLanes.AMPLITUDE];
            float run = slope * spring.compliance + s[i + SpringLanes.ETA];
            s[i + SpringLanes.RUN] = run / slope;
            s[i + SpringLanes.SLOPE] = slope / run;
        }
    }

    static void advance(SpringLanes spring) {
        float[] s = spring.state;
        for (int i = 0; i < spring.place.lanes(); i++) {
            float move = spring.modelState[i + spring.place.upper()] - spring.modelState[i + spring.place.lower()];
            float travel = Math.abs(move) * spring.perYield;
            // The signs are reversed where needed, so that the move is positive.
            float sense = Math.copySign(1f, move);
            float from = sense * s[i + SpringLanes.Z];
            float start = larger(from, 0);
            float unloaded = smaller(travel, (start - from) * s[i + SpringLanes.RUN]);
            float left = travel - unloaded;

            float nu = s[i + SpringLanes.NU];
            float eta = s[i + SpringLanes.ETA];
            float plateau = s[i + SpringLanes.PLATEAU];
            float drive = s[i + SpringLanes.AMPLITUDE] - nu * power(larger(start, spring.least), spring.n);
            float inverse = 1 / (Math.abs(drive) * spring.compliance + eta);
            float rise = left * drive * inverse;
            float ahead = larger(start + shorter(rise * (1f / 3), (plateau - start) * 0.5f), spring.least);
            float decay = (left * inverse) * (eta * inverse) * (nu * spring.n) * power(ahead, spring.n - 1);
            float loaded = rise * (decay + 6) / ((decay + 4) * decay + 6);
            float to = smaller(from + unloaded * s[i + SpringLanes.SLOPE] + loaded, larger(plateau, start));

            s[i + SpringLanes.WORK] += (from + to) * spring.halfShare * (travel - (to - from) * spring.compliance);
            s[i + SpringLanes.Z] = sense * to;
            int at = i + spring.place.z();
            spring.modelState[at] =
                    s[i + SpringLanes.Z] * spring.weight + (spring.place.adds() ? spring.modelState[at] : -move);
        }
    }

    private static float power(float base, int exponent) {
        float power = 1;
        for (int k = 0; k < exponent; k++) {
            power *= base;
        }
        return power;
    }

    static float larger(float one, float other) {
        return one < other ? other : one;
    }

    /** Gives the shorter of two moves in the same direction. */
    private static float shorter(float one, float other) {
        return one < 0 && other < 0 ? larger(one, other) : smaller(one, other);
    }

    static float smaller(float one, float other) {
        return other < one ? other : one;
    }
}
