package org.disipa.dynamics.kernel;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.disipa.dynamics.kernel.PeakOrientedLanes.DISPLACEMENT;
import static org.disipa.dynamics.kernel.PeakOrientedLanes.FARTHEST;
import static org.disipa.dynamics.kernel.PeakOrientedLanes.OPPOSITE;
import static org.disipa.dynamics.kernel.PeakOrientedLanes.START;
import static org.disipa.dynamics.kernel.PeakOrientedLanes.WORK;
import static org.disipa.dynamics.kernel.PeakOrientedLanes.Z;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops of {@link PlainPiecewise}, a vector at a time, in the manner of {@link VectorKernel}. A sign bit, spread over
 * its lane, chooses between two values.
 */
final class VectorPiecewise {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int STRIDE = SPECIES.length();
    private static final int SHORTEST_RUN = Float.floatToRawIntBits(PeakOrientedLanes.SHORTEST_RUN);

    private VectorPiecewise() {}

    static void advance(PiecewiseSprings springs) {
        for (int lane = 0; lane < springs.lanes; lane += STRIDE) {
            advance(springs.bilinear, lane);
            advance(springs.peakOriented, lane);
        }
    }

    private static void advance(BilinearLanes[] springs, int lane) {
        for (BilinearLanes spring : springs) {
            float[] model = spring.modelState;
            SpringLanes.Place place = spring.place;
            FloatVector move = FloatVector.fromArray(SPECIES, model, lane + place.upper())
                    .sub(FloatVector.fromArray(SPECIES, model, lane + place.lower()));
            FloatVector z = FloatVector.fromArray(SPECIES, spring.z, lane).add(move);
            z = z.abs()
                    .reinterpretAsInts()
                    .min(Float.floatToRawIntBits(spring.yieldDisplacement))
                    .or(z.reinterpretAsInts().and(VectorKernel.SIGN))
                    .reinterpretAsFloats();
            z.intoArray(spring.z, lane);
            int at = lane + place.z();
            FloatVector rest = place.adds() ? FloatVector.fromArray(SPECIES, model, at) : move.neg();
            z.mul(place.share()).add(rest).intoArray(model, at);
        }
    }

    private static void advance(PeakOrientedLanes[] springs, int lane) {
        for (PeakOrientedLanes spring : springs) {
            float[] s = spring.state;
            float[] model = spring.modelState;
            SpringLanes.Place place = spring.place;
            FloatVector move = FloatVector.fromArray(SPECIES, model, lane + place.upper())
                    .sub(FloatVector.fromArray(SPECIES, model, lane + place.lower()));
            FloatVector from = FloatVector.fromArray(SPECIES, s, lane + Z);
            FloatVector elastic = from.add(move);
            FloatVector x =
                    FloatVector.fromArray(SPECIES, s, lane + DISPLACEMENT).add(move);
            IntVector sense = elastic.reinterpretAsInts().and(VectorKernel.SIGN);
            IntVector crossed = from.reinterpretAsInts()
                    .lanewise(XOR, elastic.reinterpretAsInts())
                    .lanewise(ASHR, 31);
            IntVector size = elastic.reinterpretAsInts().lanewise(XOR, sense);
            IntVector mirrored = x.reinterpretAsInts().lanewise(XOR, sense);
            IntVector start = FloatVector.fromArray(SPECIES, s, lane + START).reinterpretAsInts();
            FloatVector plastic = mirrored.reinterpretAsFloats().sub(size.reinterpretAsFloats());
            start = start.lanewise(
                    XOR, start.lanewise(XOR, plastic.reinterpretAsInts()).and(crossed));
            IntVector farthest =
                    FloatVector.fromArray(SPECIES, s, lane + FARTHEST).reinterpretAsInts();
            IntVector opposite =
                    FloatVector.fromArray(SPECIES, s, lane + OPPOSITE).reinterpretAsInts();
            IntVector swap = farthest.lanewise(XOR, opposite).and(crossed);
            farthest = farthest.lanewise(XOR, swap).max(mirrored);
            x.intoArray(s, lane + DISPLACEMENT);
            start.reinterpretAsFloats().intoArray(s, lane + START);
            farthest.reinterpretAsFloats().intoArray(s, lane + FARTHEST);
            opposite.lanewise(XOR, swap).reinterpretAsFloats().intoArray(s, lane + OPPOSITE);

            FloatVector run = farthest.reinterpretAsFloats().sub(start.reinterpretAsFloats());
            FloatVector gone = mirrored.reinterpretAsFloats().sub(start.reinterpretAsFloats());
            run = run.reinterpretAsInts().max(SHORTEST_RUN).reinterpretAsFloats();
            FloatVector along =
                    gone.reinterpretAsInts().max(0).reinterpretAsFloats().div(run);
            FloatVector reached = FloatVector.broadcast(SPECIES, spring.firstCorner);
            FloatVector target = reached;
            for (PeakOrientedLanes.Leg leg = spring.legs; leg != null; leg = leg.next()) {
                FloatVector next =
                        farthest.min(Float.floatToRawIntBits(leg.end())).reinterpretAsFloats();
                target = target.add(next.sub(reached).mul(leg.slope()));
                reached = next;
            }
            IntVector line = along.mul(target).reinterpretAsInts().max(0);
            FloatVector z = line.min(size).or(sense).reinterpretAsFloats();
            z.intoArray(s, lane + Z);
            if (spring.workWanted) {
                FloatVector work = from.add(z).mul(elastic.sub(z));
                FloatVector.fromArray(SPECIES, s, lane + WORK).add(work).intoArray(s, lane + WORK);
            }
            int at = lane + place.z();
            FloatVector rest = place.adds() ? FloatVector.fromArray(SPECIES, model, at) : move.neg();
            z.mul(place.share()).add(rest).intoArray(model, at);
        }
    }

    static void follow(DeviceRecorder recorder, int lane) {
        VectorDampers.observe(recorder.dampers, lane);
        float[] w = recorder.state;
        for (int k = 0; k < recorder.devices.length; k++) {
            DeviceRecorder.Device device = recorder.devices[k];
            Gauge z = device.z();
            int i = k * DeviceRecorder.DEVICE + lane;
            FloatVector x = FloatVector.fromArray(SPECIES, recorder.modelState, lane + device.displacement());
            FloatVector own =
                    FloatVector.fromArray(SPECIES, z.state(), lane + z.offset()).mul(z.unit());
            FloatVector slip = x.sub(own);
            FloatVector force = x.mul(device.linear()).add(own.mul(device.hysteretic()));
            FloatVector.fromArray(SPECIES, w, i + DeviceRecorder.PEAK_FORCE)
                    .reinterpretAsInts()
                    .max(force.abs().reinterpretAsInts())
                    .reinterpretAsFloats()
                    .intoArray(w, i + DeviceRecorder.PEAK_FORCE);
            FloatVector moved = slip.sub(FloatVector.fromArray(SPECIES, w, i + DeviceRecorder.LAST_SLIP))
                    .abs();
            FloatVector.fromArray(SPECIES, w, i + DeviceRecorder.TRAVEL)
                    .add(moved)
                    .intoArray(w, i + DeviceRecorder.TRAVEL);
            slip.intoArray(w, i + DeviceRecorder.LAST_SLIP);
        }
    }
}
