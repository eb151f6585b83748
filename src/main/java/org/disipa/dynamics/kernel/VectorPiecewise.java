package org.disipa.dynamics.kernel;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.XOR;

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
            for (BilinearLanes spring : springs.bilinear) {
                advance(spring, lane);
            }
            for (PeakOrientedLanes spring : springs.peakOriented) {
                advance(spring, lane);
            }
        }
    }

    private static void advance(BilinearLanes spring, int lane) {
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
        if (place.adds()) {
            z.mul(place.share()).add(FloatVector.fromArray(SPECIES, model, at)).intoArray(model, at);
        } else {
            z.mul(place.share()).sub(move).intoArray(model, at);
        }
    }

    private static void advance(PeakOrientedLanes spring, int lane) {
        float[] s = spring.state;
        float[] model = spring.modelState;
        SpringLanes.Place place = spring.place;
        FloatVector move = FloatVector.fromArray(SPECIES, model, lane + place.upper())
                .sub(FloatVector.fromArray(SPECIES, model, lane + place.lower()));
        FloatVector from = FloatVector.fromArray(SPECIES, s, lane + PeakOrientedLanes.Z);
        FloatVector elastic = from.add(move);
        FloatVector x = FloatVector.fromArray(SPECIES, s, lane + PeakOrientedLanes.DISPLACEMENT)
                .add(move);
        IntVector sense = elastic.reinterpretAsInts().and(VectorKernel.SIGN);
        IntVector crossed = from.reinterpretAsInts().lanewise(XOR, sense).lanewise(ASHR, 31);
        IntVector crossing = FloatVector.fromArray(SPECIES, s, lane + PeakOrientedLanes.CROSSING)
                .reinterpretAsInts();
        crossing = crossing.lanewise(
                XOR, crossing.lanewise(XOR, x.sub(elastic).reinterpretAsInts()).and(crossed));
        IntVector ahead = FloatVector.fromArray(SPECIES, s, lane + PeakOrientedLanes.FARTHEST_AHEAD)
                .reinterpretAsInts()
                .max(x.reinterpretAsInts());
        IntVector behind = FloatVector.fromArray(SPECIES, s, lane + PeakOrientedLanes.FARTHEST_BEHIND)
                .reinterpretAsInts()
                .max(x.neg().reinterpretAsInts());
        IntVector farthest = ahead.lanewise(XOR, ahead.lanewise(XOR, behind).and(sense.lanewise(ASHR, 31)));
        x.intoArray(s, lane + PeakOrientedLanes.DISPLACEMENT);
        crossing.reinterpretAsFloats().intoArray(s, lane + PeakOrientedLanes.CROSSING);
        ahead.reinterpretAsFloats().intoArray(s, lane + PeakOrientedLanes.FARTHEST_AHEAD);
        behind.reinterpretAsFloats().intoArray(s, lane + PeakOrientedLanes.FARTHEST_BEHIND);

        FloatVector run =
                farthest.reinterpretAsFloats().sub(crossing.lanewise(XOR, sense).reinterpretAsFloats());
        IntVector gone = x.sub(crossing.reinterpretAsFloats())
                .reinterpretAsInts()
                .lanewise(XOR, sense)
                .max(0);
        FloatVector along = gone.reinterpretAsFloats()
                .div(run.reinterpretAsInts().max(SHORTEST_RUN).reinterpretAsFloats());
        FloatVector reached = FloatVector.broadcast(SPECIES, spring.firstCorner);
        FloatVector target = reached;
        for (PeakOrientedLanes.Leg leg = spring.legs; leg != null; leg = leg.next()) {
            FloatVector next = farthest.min(Float.floatToRawIntBits(leg.end())).reinterpretAsFloats();
            target = target.add(next.sub(reached).mul(leg.slope()));
            reached = next;
        }
        FloatVector z = along.mul(target)
                .reinterpretAsInts()
                .max(0)
                .min(elastic.abs().reinterpretAsInts())
                .or(sense)
                .reinterpretAsFloats();
        z.intoArray(s, lane + PeakOrientedLanes.Z);
        if (spring.workWanted) {
            FloatVector.fromArray(SPECIES, s, lane + PeakOrientedLanes.WORK)
                    .add(from.add(z).mul(elastic.sub(z)))
                    .intoArray(s, lane + PeakOrientedLanes.WORK);
        }
        int at = lane + place.z();
        if (place.adds()) {
            z.mul(place.share()).add(FloatVector.fromArray(SPECIES, model, at)).intoArray(model, at);
        } else {
            z.mul(place.share()).sub(move).intoArray(model, at);
        }
    }

    static void follow(DeviceTravel travel, int lane) {
        float[] w = travel.state;
        for (int k = 0; k < travel.devices.length; k++) {
            DeviceTravel.Device device = travel.devices[k];
            Gauge z = device.z();
            int i = k * DeviceTravel.DEVICE + lane;
            FloatVector slip = FloatVector.fromArray(SPECIES, travel.modelState, lane + device.displacement())
                    .sub(FloatVector.fromArray(SPECIES, z.state(), lane + z.offset())
                            .mul(z.unit()));
            FloatVector moved = slip.sub(FloatVector.fromArray(SPECIES, w, i + DeviceTravel.LAST_SLIP))
                    .abs();
            FloatVector.fromArray(SPECIES, w, i + DeviceTravel.TRAVEL)
                    .add(moved)
                    .intoArray(w, i + DeviceTravel.TRAVEL);
            slip.intoArray(w, i + DeviceTravel.LAST_SLIP);
        }
    }
}
