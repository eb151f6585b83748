package org.disipa.dynamics.kernel;

import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops of {@link PlainSprings}, a vector at a time, in the manner of {@link VectorKernel}. The usual n of 1 or 2
 * enters no inner loop.
 */
final class VectorSprings {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int STRIDE = SPECIES.length();

    private VectorSprings() {}

    static void degrade(SpringLanes spring) {
        float[] s = spring.state;
        int spent = Float.floatToRawIntBits(SpringLanes.SPENT);
        for (int i = 0; i < spring.place.lanes(); i += STRIDE) {
            FloatVector plateau = FloatVector.fromArray(SPECIES, s, i + SpringLanes.PLATEAU);
            FloatVector power = plateau;
            for (int k = 1; k < spring.n; k++) {
                power = power.mul(plateau);
            }
            FloatVector work = FloatVector.fromArray(SPECIES, s, i + SpringLanes.WORK);
            FloatVector most = FloatVector.fromArray(SPECIES, s, i + SpringLanes.MOST_WORK);
            FloatVector amplitude = work.mul(-spring.amplitudeRate).add(1f);
            amplitude = amplitude.reinterpretAsInts().max(spent).reinterpretAsFloats();
            FloatVector nu = work.mul(spring.strengthRate).add(1f);
            most = most.reinterpretAsInts().max(work.reinterpretAsInts()).reinterpretAsFloats();
            most.intoArray(s, i + SpringLanes.MOST_WORK);
            amplitude.intoArray(s, i + SpringLanes.AMPLITUDE);
            nu.intoArray(s, i + SpringLanes.NU);
            work.mul(spring.stiffnessRate).add(1f).intoArray(s, i + SpringLanes.ETA);
            plateau.mul(amplitude.div(nu.mul(power)).add((float) (spring.n - 1)).mul(1f / spring.n))
                    .intoArray(s, i + SpringLanes.PLATEAU);
        }
    }

    static void updateUnloadingSlope(SpringLanes spring) {
        float[] s = spring.state;
        int least = Float.floatToRawIntBits(spring.least);
        for (int i = 0; i < spring.place.lanes(); i += STRIDE) {
            FloatVector move = FloatVector.fromArray(SPECIES, spring.modelState, i + spring.place.upper())
                    .sub(FloatVector.fromArray(SPECIES, spring.modelState, i + spring.place.lower()))
                    .mul(spring.perYield);
            FloatVector from =
                    FloatVector.fromArray(SPECIES, s, i + SpringLanes.Z).abs();
            FloatVector fall = move.abs()
                    .mul(FloatVector.fromArray(SPECIES, s, i + SpringLanes.SLOPE))
                    .mul(-0.5f)
                    .add(from);
            fall = fall.reinterpretAsInts()
                    .max(from.mul(0.5f).reinterpretAsInts())
                    .max(least)
                    .reinterpretAsFloats();
            FloatVector power = spring.n > 1 ? fall.mul(fall) : fall;
            for (int k = 2; k < spring.n; k++) {
                power = power.mul(fall);
            }
            FloatVector slope = power.mul(FloatVector.fromArray(SPECIES, s, i + SpringLanes.NU))
                    .mul(spring.unloading)
                    .add(FloatVector.fromArray(SPECIES, s, i + SpringLanes.AMPLITUDE));
            FloatVector run = slope.mul(spring.compliance).add(FloatVector.fromArray(SPECIES, s, i + SpringLanes.ETA));
            run.div(slope).intoArray(s, i + SpringLanes.RUN);
            slope.div(run).intoArray(s, i + SpringLanes.SLOPE);
        }
    }

    static void advance(SpringLanes spring) {
        float[] s = spring.state;
        float[] model = spring.modelState;
        int z = spring.place.z();
        FloatVector one = FloatVector.broadcast(SPECIES, 1);
        int least = Float.floatToRawIntBits(spring.least);
        for (int i = 0; i < spring.place.lanes(); i += STRIDE) {
            FloatVector move = FloatVector.fromArray(SPECIES, model, i + spring.place.upper())
                    .sub(FloatVector.fromArray(SPECIES, model, i + spring.place.lower()));
            FloatVector travel = move.abs().mul(spring.perYield);
            IntVector sense = move.reinterpretAsInts().and(VectorKernel.SIGN);
            IntVector mirrored = FloatVector.fromArray(SPECIES, s, i + SpringLanes.Z)
                    .reinterpretAsInts()
                    .lanewise(XOR, sense);
            FloatVector from = mirrored.reinterpretAsFloats();
            FloatVector start = mirrored.max(0).reinterpretAsFloats();
            FloatVector unloaded = start.sub(from).mul(FloatVector.fromArray(SPECIES, s, i + SpringLanes.RUN));
            unloaded =
                    unloaded.reinterpretAsInts().min(travel.reinterpretAsInts()).reinterpretAsFloats();
            FloatVector left = travel.sub(unloaded);
            FloatVector base = mirrored.max(least).reinterpretAsFloats();
            FloatVector power = spring.n > 1 ? base.mul(base) : base;
            for (int k = 2; k < spring.n; k++) {
                power = power.mul(base);
            }
            FloatVector nu = FloatVector.fromArray(SPECIES, s, i + SpringLanes.NU);
            FloatVector eta = FloatVector.fromArray(SPECIES, s, i + SpringLanes.ETA);
            FloatVector plateau = FloatVector.fromArray(SPECIES, s, i + SpringLanes.PLATEAU);
            FloatVector drive =
                    FloatVector.fromArray(SPECIES, s, i + SpringLanes.AMPLITUDE).sub(nu.mul(power));
            FloatVector inverse = one.div(drive.abs().mul(spring.compliance).add(eta));
            FloatVector rise = left.mul(drive).mul(inverse);
            FloatVector decay = left.mul(inverse).mul(eta.mul(inverse)).mul(nu.mul((float) spring.n));
            if (spring.n > 1) {
                IntVector halfway = plateau.sub(start).mul(0.5f).reinterpretAsInts();
                FloatVector ahead = start.add(
                        halfway.min(rise.mul(1f / 3).reinterpretAsInts()).reinterpretAsFloats());
                ahead = ahead.reinterpretAsInts().max(least).reinterpretAsFloats();
                power = ahead;
                for (int k = 2; k < spring.n; k++) {
                    power = power.mul(ahead);
                }
                decay = decay.mul(power);
            }
            FloatVector loaded =
                    rise.mul(decay.add(6f)).div(decay.add(4f).mul(decay).add(6f));
            FloatVector to = from.add(unloaded.mul(FloatVector.fromArray(SPECIES, s, i + SpringLanes.SLOPE)))
                    .add(loaded);
            to = to.reinterpretAsInts()
                    .min(mirrored.max(plateau.reinterpretAsInts()))
                    .reinterpretAsFloats();
            FloatVector own = travel.sub(to.sub(from).mul(spring.compliance));
            FloatVector work = from.add(to).mul(spring.halfShare).mul(own);
            FloatVector.fromArray(SPECIES, s, i + SpringLanes.WORK).add(work).intoArray(s, i + SpringLanes.WORK);
            to = to.reinterpretAsInts().lanewise(XOR, sense).reinterpretAsFloats();
            to.intoArray(s, i + SpringLanes.Z);
            FloatVector rest = spring.place.adds() ? FloatVector.fromArray(SPECIES, model, i + z) : move.neg();
            to.mul(spring.weight).add(rest).intoArray(model, i + z);
        }
    }
}
