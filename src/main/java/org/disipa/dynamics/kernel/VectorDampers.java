package org.disipa.dynamics.kernel;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loop of {@link PlainDampers}, a vector at a time, in the manner of {@link VectorKernel}. Each operation of a step
 * waits for the last, so the step is cut into passes over all the dampers, whose work the processor can overlap.
 */
final class VectorDampers {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int STRIDE = SPECIES.length();
    private static final int WHOLE = Float.floatToRawIntBits(DamperLanes.WHOLE);
    private static final int MOST_HALVINGS = Float.floatToRawIntBits(DamperLanes.MOST_HALVINGS);

    private VectorDampers() {}

    static void advance(DamperLanes[] dampers) {
        for (int lane = 0; lane < StoreyLanes.COUNT; lane += STRIDE) {
            guess(dampers, lane);
            halve(dampers, lane + DamperLanes.HELD);
            halve(dampers, lane + DamperLanes.FLOWING);
            settle(dampers, lane);
        }
    }

    /** Finds the trial, and guesses the logarithms of its two shares. */
    private static void guess(DamperLanes[] dampers, int lane) {
        for (DamperLanes damper : dampers) {
            float[] s = damper.state;
            FloatVector trial = FloatVector.fromArray(SPECIES, damper.modelState, lane + damper.place.upper())
                    .sub(FloatVector.fromArray(SPECIES, damper.modelState, lane + damper.place.lower()))
                    .add(FloatVector.fromArray(SPECIES, s, lane + DamperLanes.Z))
                    .sub(FloatVector.fromArray(SPECIES, s, lane + DamperLanes.THIRD_OF_SLIP));
            trial.intoArray(s, lane + DamperLanes.TRIAL);
            IntVector bits = trial.abs().reinterpretAsInts();
            FloatVector m = bits.and(DamperLanes.MANTISSA).or(DamperLanes.ONE).reinterpretAsFloats();
            FloatVector level = bits.lanewise(LSHR, DamperLanes.MANTISSA_BITS)
                    .or(WHOLE)
                    .reinterpretAsFloats()
                    .sub(DamperLanes.WHOLE + DamperLanes.EXPONENT_BIAS)
                    .add(m.mul(DamperLanes.LOG_1).add(DamperLanes.LOG_0))
                    .add(m.mul(DamperLanes.LOG_4)
                            .add(DamperLanes.LOG_3)
                            .mul(m)
                            .add(DamperLanes.LOG_2)
                            .mul(m.mul(m)))
                    .mul(damper.n - 1)
                    .add(damper.offset);
            FloatVector above = level.reinterpretAsInts().max(0).reinterpretAsFloats();
            FloatVector below = above.sub(level);
            FloatVector near = above.mul(-damper.flowingFall).add(1f).sub(below.mul(damper.lockedFall));
            near = near.reinterpretAsInts().max(0).reinterpretAsFloats();
            FloatVector square = near.mul(near);
            FloatVector bump = square.mul(square).mul(damper.height);
            above.add(bump).mul(damper.exponent).intoArray(s, lane + DamperLanes.HELD);
            below.add(bump).intoArray(s, lane + DamperLanes.FLOWING);
        }
    }

    /** Replaces the x at this offset by 2⁻ˣ. */
    private static void halve(DamperLanes[] dampers, int at) {
        for (DamperLanes damper : dampers) {
            FloatVector x = FloatVector.fromArray(SPECIES, damper.state, at)
                    .reinterpretAsInts()
                    .min(MOST_HALVINGS)
                    .reinterpretAsFloats();
            FloatVector rounded = x.add(DamperLanes.WHOLE);
            FloatVector rest = x.sub(rounded.sub(DamperLanes.WHOLE));
            rest.mul(DamperLanes.POWER_3)
                    .add(DamperLanes.POWER_2)
                    .mul(rest)
                    .add(DamperLanes.POWER_1)
                    .mul(rest)
                    .add(DamperLanes.POWER_0)
                    .reinterpretAsInts()
                    .sub(rounded.reinterpretAsInts().lanewise(LSHL, DamperLanes.MANTISSA_BITS))
                    .reinterpretAsFloats()
                    .intoArray(damper.state, at);
        }
    }

    /** Corrects the guess by Newton's method, and hands the new z to the model. */
    private static void settle(DamperLanes[] dampers, int lane) {
        for (DamperLanes damper : dampers) {
            float[] s = damper.state;
            float[] model = damper.modelState;
            SpringLanes.Place place = damper.place;
            FloatVector held = FloatVector.fromArray(SPECIES, s, lane + DamperLanes.HELD);
            FloatVector flowing = FloatVector.fromArray(SPECIES, s, lane + DamperLanes.FLOWING);
            FloatVector trial = FloatVector.fromArray(SPECIES, s, lane + DamperLanes.TRIAL);
            FloatVector share = held.mul(flowing.mul(damper.n - 1).add(1f))
                    .div(flowing.mul(damper.n).add(held));
            FloatVector z = trial.mul(share).add(DamperLanes.FLUSH).sub(DamperLanes.FLUSH);
            FloatVector move = FloatVector.fromArray(SPECIES, model, lane + place.upper())
                    .sub(FloatVector.fromArray(SPECIES, model, lane + place.lower()));
            FloatVector locked =
                    FloatVector.fromArray(SPECIES, s, lane + DamperLanes.Z).add(move);
            z.intoArray(s, lane + DamperLanes.Z);
            locked.sub(z).mul(1f / 3).intoArray(s, lane + DamperLanes.THIRD_OF_SLIP);
            FloatVector.fromArray(SPECIES, s, lane + DamperLanes.PEAK)
                    .reinterpretAsInts()
                    .max(z.abs().reinterpretAsInts())
                    .reinterpretAsFloats()
                    .intoArray(s, lane + DamperLanes.PEAK);
            FloatVector.fromArray(SPECIES, s, lane + DamperLanes.ENERGY)
                    .add(z.mul(damper.dissipation).mul(trial.sub(z)))
                    .intoArray(s, lane + DamperLanes.ENERGY);
            int at = lane + place.z();
            if (place.adds()) {
                z.mul(place.share())
                        .add(FloatVector.fromArray(SPECIES, model, at))
                        .intoArray(model, at);
            } else {
                z.mul(place.share()).sub(move).intoArray(model, at);
            }
        }
    }
}
