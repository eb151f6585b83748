package org.disipa.dynamics;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/** {@link PlainSprings}, a vector at a time, in the manner of {@link VectorKernel}. A power's second factor is blended in, so that the usual n of 1 or 2 enters no inner loop. */
final class VectorSprings {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int STRIDE = SPECIES.length();

    private VectorSprings() {}

    static void wear(SpringLanes spring) {
        float[] s = spring.state;
        FloatVector spent = FloatVector.broadcast(SPECIES, SpringLanes.SPENT);
        for (int i = 0; i < spring.place.lanes(); i += STRIDE) {
            FloatVector plateau = FloatVector.fromArray(SPECIES, s, i + SpringLanes.PLATEAU);
            FloatVector power = plateau;
            for (int k = 1; k < spring.n; k++) {
                power = power.mul(plateau);
            }
            FloatVector work = FloatVector.fromArray(SPECIES, s, i + SpringLanes.WORK);
            FloatVector most = FloatVector.fromArray(SPECIES, s, i + SpringLanes.MOST_WORK);
            FloatVector amplitude = work.mul(-spring.amplitudeRate).add(1f);
            amplitude = amplitude.blend(spent, amplitude.lt(spent));
            FloatVector nu = work.mul(spring.strengthRate).add(1f);
            most.blend(work, most.lt(work)).intoArray(s, i + SpringLanes.MOST_WORK);
            amplitude.intoArray(s, i + SpringLanes.AMPLITUDE);
            nu.intoArray(s, i + SpringLanes.NU);
            work.mul(spring.stiffnessRate).add(1f).intoArray(s, i + SpringLanes.ETA);
            plateau.mul(amplitude.div(nu.mul(power)).add((float) (spring.n - 1)).mul(1f / spring.n))
                    .intoArray(s, i + SpringLanes.PLATEAU);
        }
    }

    static void tilt(SpringLanes spring) {
        float[] s = spring.state;
        FloatVector one = FloatVector.broadcast(SPECIES, 1);
        FloatVector least = FloatVector.broadcast(SPECIES, spring.least);
        VectorMask<Float> squared = one.lt(FloatVector.broadcast(SPECIES, (float) spring.n));
        for (int i = 0; i < spring.place.lanes(); i += STRIDE) {
            FloatVector move = FloatVector.fromArray(SPECIES, spring.host, i + spring.place.upper())
                    .sub(FloatVector.fromArray(SPECIES, spring.host, i + spring.place.lower()))
                    .mul(spring.perYield);
            FloatVector from =
                    FloatVector.fromArray(SPECIES, s, i + SpringLanes.Z).abs();
            FloatVector half = from.mul(0.5f);
            FloatVector fall = move.abs()
                    .mul(FloatVector.fromArray(SPECIES, s, i + SpringLanes.SLOPE))
                    .mul(-0.5f)
                    .add(from);
            fall = fall.blend(half, fall.lt(half));
            fall = fall.blend(least, fall.lt(least));
            FloatVector power = fall.mul(one.blend(fall, squared));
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

    /** In four passes: as one, each lane's chain of operations is too long for the processor to overlap with the next. */
    static void slide(SpringLanes spring) {
        unload(spring);
        drive(spring);
        load(spring);
        finish(spring);
    }

    private static void unload(SpringLanes spring) {
        float[] s = spring.state;
        FloatVector zero = FloatVector.zero(SPECIES);
        for (int i = 0; i < spring.place.lanes(); i += STRIDE) {
            FloatVector move = FloatVector.fromArray(SPECIES, spring.host, i + spring.place.upper())
                    .sub(FloatVector.fromArray(SPECIES, spring.host, i + spring.place.lower()));
            FloatVector travel = move.abs().mul(spring.perYield);
            FloatVector from = FloatVector.fromArray(SPECIES, s, i + SpringLanes.Z);
            from = from.blend(from.neg(), move.lt(zero));
            FloatVector start = from.blend(zero, from.lt(zero));
            FloatVector unloaded = start.sub(from).mul(FloatVector.fromArray(SPECIES, s, i + SpringLanes.RUN));
            unloaded = travel.blend(unloaded, unloaded.lt(travel));
            move.intoArray(s, i + SpringLanes.MOVE);
            from.intoArray(s, i + SpringLanes.FROM);
            start.intoArray(s, i + SpringLanes.START);
            travel.sub(unloaded).intoArray(s, i + SpringLanes.LEFT);
            from.add(unloaded.mul(FloatVector.fromArray(SPECIES, s, i + SpringLanes.SLOPE)))
                    .intoArray(s, i + SpringLanes.Z);
        }
    }

    private static void drive(SpringLanes spring) {
        float[] s = spring.state;
        FloatVector one = FloatVector.broadcast(SPECIES, 1);
        FloatVector least = FloatVector.broadcast(SPECIES, spring.least);
        VectorMask<Float> squared = one.lt(FloatVector.broadcast(SPECIES, (float) spring.n));
        for (int i = 0; i < spring.place.lanes(); i += STRIDE) {
            FloatVector base = FloatVector.fromArray(SPECIES, s, i + SpringLanes.START);
            base = base.blend(least, base.lt(least));
            FloatVector power = base.mul(one.blend(base, squared));
            for (int k = 2; k < spring.n; k++) {
                power = power.mul(base);
            }
            FloatVector eta = FloatVector.fromArray(SPECIES, s, i + SpringLanes.ETA);
            FloatVector nu = FloatVector.fromArray(SPECIES, s, i + SpringLanes.NU);
            FloatVector drive =
                    FloatVector.fromArray(SPECIES, s, i + SpringLanes.AMPLITUDE).sub(nu.mul(power));
            FloatVector inverse = one.div(drive.abs().mul(spring.compliance).add(eta));
            FloatVector left = FloatVector.fromArray(SPECIES, s, i + SpringLanes.LEFT);
            left.mul(drive).mul(inverse).intoArray(s, i + SpringLanes.RISE);
            left.mul(inverse)
                    .mul(eta.mul(inverse))
                    .mul(nu.mul((float) spring.n))
                    .intoArray(s, i + SpringLanes.DECAY);
        }
    }

    private static void load(SpringLanes spring) {
        float[] s = spring.state;
        FloatVector least = FloatVector.broadcast(SPECIES, spring.least);
        for (int i = 0; i < spring.place.lanes(); i += STRIDE) {
            FloatVector rise = FloatVector.fromArray(SPECIES, s, i + SpringLanes.RISE);
            FloatVector decay = FloatVector.fromArray(SPECIES, s, i + SpringLanes.DECAY);
            if (spring.n > 1) {
                FloatVector start = FloatVector.fromArray(SPECIES, s, i + SpringLanes.START);
                FloatVector third = rise.mul(1f / 3);
                FloatVector half = FloatVector.fromArray(SPECIES, s, i + SpringLanes.PLATEAU)
                        .sub(start)
                        .mul(0.5f);
                FloatVector base = start.add(third.blend(half, half.lt(third)));
                base = base.blend(least, base.lt(least));
                FloatVector power = base;
                for (int k = 2; k < spring.n; k++) {
                    power = power.mul(base);
                }
                decay = decay.mul(power);
            }
            rise.mul(decay.add(6f)).div(decay.add(4f).mul(decay).add(6f)).intoArray(s, i + SpringLanes.RISE);
        }
    }

    private static void finish(SpringLanes spring) {
        float[] s = spring.state;
        FloatVector zero = FloatVector.zero(SPECIES);
        for (int i = 0; i < spring.place.lanes(); i += STRIDE) {
            FloatVector move = FloatVector.fromArray(SPECIES, s, i + SpringLanes.MOVE);
            FloatVector from = FloatVector.fromArray(SPECIES, s, i + SpringLanes.FROM);
            FloatVector start = FloatVector.fromArray(SPECIES, s, i + SpringLanes.START);
            FloatVector most = FloatVector.fromArray(SPECIES, s, i + SpringLanes.PLATEAU);
            most = most.blend(start, most.lt(start));
            FloatVector to = FloatVector.fromArray(SPECIES, s, i + SpringLanes.Z)
                    .add(FloatVector.fromArray(SPECIES, s, i + SpringLanes.RISE));
            to = to.blend(most, most.lt(to));
            FloatVector own = move.abs().mul(spring.perYield).sub(to.sub(from).mul(spring.compliance));
            FloatVector.fromArray(SPECIES, s, i + SpringLanes.WORK)
                    .add(from.add(to).mul(spring.halfShare).mul(own))
                    .intoArray(s, i + SpringLanes.WORK);
            to = to.blend(to.neg(), move.lt(zero));
            to.intoArray(s, i + SpringLanes.Z);
            to.mul(spring.yieldDisplacement).sub(move).intoArray(spring.host, i + spring.place.z());
        }
    }
}
