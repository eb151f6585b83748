package org.disipa.dynamics.kernel;

import static org.disipa.dynamics.kernel.PeakOrientedLanes.DISPLACEMENT;
import static org.disipa.dynamics.kernel.PeakOrientedLanes.FARTHEST;
import static org.disipa.dynamics.kernel.PeakOrientedLanes.OPPOSITE;
import static org.disipa.dynamics.kernel.PeakOrientedLanes.START;
import static org.disipa.dynamics.kernel.PeakOrientedLanes.WORK;
import static org.disipa.dynamics.kernel.PeakOrientedLanes.Z;

/** The loops of {@link PiecewiseSprings} and {@link DeviceRecorder} for a JVM without the Vector API. */
final class PlainPiecewise {
    private PlainPiecewise() {}

    static void advance(PiecewiseSprings springs) {
        for (BilinearLanes spring : springs.bilinear) {
            for (int lane = 0; lane < springs.lanes; lane++) {
                float move = move(spring.modelState, spring.place, lane);
                spring.z[lane] = PlainKernel.clamp(spring.z[lane] + move, spring.yieldDisplacement);
                supply(spring.modelState, spring.place, lane, spring.z[lane], move);
            }
        }
        for (PeakOrientedLanes spring : springs.peakOriented) {
            for (int lane = 0; lane < springs.lanes; lane++) {
                float move = move(spring.modelState, spring.place, lane);
                supply(spring.modelState, spring.place, lane, advance(spring, lane, move), move);
            }
        }
    }

    private static float advance(PeakOrientedLanes spring, int lane, float move) {
        float[] s = spring.state;
        float from = s[lane + Z];
        float elastic = from + move;
        s[lane + DISPLACEMENT] += move;
        // A force of zero keeps the sign of its side.
        float sense = Math.copySign(1f, elastic);
        float mirrored = sense * s[lane + DISPLACEMENT];
        float farthest = s[lane + FARTHEST];
        if (sense != Math.copySign(1f, from)) {
            s[lane + START] = mirrored - Math.abs(elastic);
            farthest = s[lane + OPPOSITE];
            s[lane + OPPOSITE] = s[lane + FARTHEST];
        }
        farthest = PlainSprings.larger(farthest, mirrored);
        s[lane + FARTHEST] = farthest;

        float reached = spring.firstCorner;
        float target = reached;
        for (PeakOrientedLanes.Leg leg = spring.legs; leg != null; leg = leg.next()) {
            float next = PlainSprings.smaller(farthest, leg.end());
            target += (next - reached) * leg.slope();
            reached = next;
        }
        float run = PlainSprings.larger(farthest - s[lane + START], PeakOrientedLanes.SHORTEST_RUN);
        float line = PlainSprings.larger(0, mirrored - s[lane + START]) / run * target;
        float z = sense * PlainSprings.smaller(Math.abs(elastic), PlainSprings.larger(0, line));
        s[lane + Z] = z;
        if (spring.workWanted) {
            s[lane + WORK] += (from + z) * (elastic - z);
        }
        return z;
    }

    static float move(float[] model, SpringLanes.Place place, int lane) {
        return model[lane + place.upper()] - model[lane + place.lower()];
    }

    /** The first spring also takes the move out of the model's z, because the model's own loop adds it back. */
    static void supply(float[] model, SpringLanes.Place place, int lane, float z, float move) {
        int at = lane + place.z();
        model[at] = z * place.share() + (place.adds() ? model[at] : -move);
    }

    static void follow(DeviceRecorder recorder) {
        PlainDampers.observe(recorder.dampers);
        for (int k = 0; k < recorder.devices.length; k++) {
            DeviceRecorder.Device device = recorder.devices[k];
            Gauge z = device.z();
            for (int lane = 0; lane < StoreyLanes.COUNT; lane++) {
                int i = k * DeviceRecorder.DEVICE + lane;
                float x = recorder.modelState[lane + device.displacement()];
                float own = z.state()[lane + z.offset()] * z.unit();
                float slip = x - own;
                recorder.state[i + DeviceRecorder.PEAK_FORCE] = PlainKernel.larger(
                        recorder.state[i + DeviceRecorder.PEAK_FORCE], x * device.linear() + own * device.hysteretic());
                recorder.state[i + DeviceRecorder.TRAVEL] +=
                        Math.abs(slip - recorder.state[i + DeviceRecorder.LAST_SLIP]);
                recorder.state[i + DeviceRecorder.LAST_SLIP] = slip;
            }
        }
    }
}
