package org.disipa.dynamics.kernel;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The loops of {@link PlainDampers}, a vector at a time, in the manner of {@link VectorKernel}. Each operation of a step
 * waits for the last, so the step is cut into two passes over all the dampers, whose work the processor can overlap.
 *
 * <p>Each pass reinterprets its vectors early. Java 17's compiler puts off inlining after about 30 vector operations, and a
 * reinterpretation at that point can leave its vectors on the heap.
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

            IntVector bits = trial.abs().reinterpretAsInts();
            FloatVector m = bits.and(DamperLanes.MANTISSA).or(DamperLanes.ONE).reinterpretAsFloats();
            FloatVector half = bits.lanewise(LSHR, DamperLanes.MANTISSA_BITS)
                    .or(WHOLE)
                    .reinterpretAsFloats()
                    .sub(DamperLanes.BIASED)
                    .add(m.mul(DamperLanes.LOG_1).add(DamperLanes.LOG_0))
                    .add(m.mul(DamperLanes.LOG_4)
                            .add(DamperLanes.LOG_3)
                            .mul(m)
                            .add(DamperLanes.LOG_2)
                            .mul(m.mul(m)))
                    .mul(damper.halfExcess)
                    .add(damper.halfOffset);
            FloatVector size = half.abs();
            FloatVector above = size.add(half);
            FloatVector below = size.sub(half);
            FloatVector near = above.mul(damper.flowingSlope).add(1f).add(below.mul(damper.lockedSlope));
            near = near.add(near.abs());
            FloatVector square = near.mul(near);
            FloatVector bump = square.mul(square).mul(damper.height);
            above.add(bump).mul(damper.exponent).intoArray(s, lane + DamperLanes.HELD);
            below.add(bump).intoArray(s, lane + DamperLanes.FLOWING);
        }
    }

    /** Turns the guesses into shares, corrects them by Newton's method, and hands the new z to the model. */
    private static void settle(DamperLanes[] dampers, int lane) {
        for (DamperLanes damper : dampers) {
            float[] s = damper.state;
            float[] model = damper.modelState;
            SpringLanes.Place place = damper.place;
            FloatVector biased = FloatVector.broadcast(SPECIES, DamperLanes.BIASED);
            FloatVector held = FloatVector.fromArray(SPECIES, s, lane + DamperLanes.HELD)
                    .reinterpretAsInts()
                    .min(MOST_HALVINGS)
                    .reinterpretAsFloats();
            FloatVector heldWhole = biased.sub(held);
            FloatVector heldScale = heldWhole
                    .reinterpretAsInts()
                    .lanewise(LSHL, DamperLanes.MANTISSA_BITS)
                    .reinterpretAsFloats();
            FloatVector flowing = FloatVector.fromArray(SPECIES, s, lane + DamperLanes.FLOWING)
                    .reinterpretAsInts()
                    .min(MOST_HALVINGS)
                    .reinterpretAsFloats();
            FloatVector flowingWhole = biased.sub(flowing);
            FloatVector flowingScale = flowingWhole
                    .reinterpretAsInts()
                    .lanewise(LSHL, DamperLanes.MANTISSA_BITS)
                    .reinterpretAsFloats();
            held = held.add(heldWhole.sub(biased));
            held = held.mul(DamperLanes.POWER_3)
                    .add(DamperLanes.POWER_2)
                    .mul(held)
                    .add(DamperLanes.POWER_1)
                    .mul(held)
                    .add(DamperLanes.POWER_0)
                    .mul(heldScale);
            flowing = flowing.add(flowingWhole.sub(biased));
            flowing = flowing.mul(DamperLanes.POWER_3)
                    .add(DamperLanes.POWER_2)
                    .mul(flowing)
                    .add(DamperLanes.POWER_1)
                    .mul(flowing)
                    .add(DamperLanes.POWER_0)
                    .mul(flowingScale);
            FloatVector share = held.mul(flowing.mul(damper.excess).add(1f))
                    .div(flowing.mul(damper.n).add(held));
            FloatVector move = FloatVector.fromArray(SPECIES, model, lane + place.upper())
                    .sub(FloatVector.fromArray(SPECIES, model, lane + place.lower()));
            FloatVector locked = move.add(FloatVector.fromArray(SPECIES, s, lane + DamperLanes.Z));
            FloatVector z = locked.sub(FloatVector.fromArray(SPECIES, s, lane + DamperLanes.THIRD_OF_SLIP))
                    .mul(share)
                    .add(DamperLanes.FLUSH)
                    .sub(DamperLanes.FLUSH);
            z.intoArray(s, lane + DamperLanes.Z);
            locked.sub(z).mul(1f / 3).intoArray(s, lane + DamperLanes.THIRD_OF_SLIP);
            int at = lane + place.z();
            z = z.mul(place.share());
            if (place.adds()) {
                z.add(FloatVector.fromArray(SPECIES, model, at)).intoArray(model, at);
            } else {
                z.sub(move).intoArray(model, at);
            }
        }
    }

    static void observe(DamperLanes[] dampers, int lane) {
        for (DamperLanes damper : dampers) {
            float[] s = damper.state;
            FloatVector z = FloatVector.fromArray(SPECIES, s, lane + DamperLanes.Z);
            FloatVector third = FloatVector.fromArray(SPECIES, s, lane + DamperLanes.THIRD_OF_SLIP);
            FloatVector flow = third.mul(3).sub(FloatVector.fromArray(SPECIES, s, lane + DamperLanes.LAST_THIRD));
            third.intoArray(s, lane + DamperLanes.LAST_THIRD);
            FloatVector.fromArray(SPECIES, s, lane + DamperLanes.PEAK)
                    .reinterpretAsInts()
                    .max(z.abs().reinterpretAsInts())
                    .reinterpretAsFloats()
                    .intoArray(s, lane + DamperLanes.PEAK);
            FloatVector.fromArray(SPECIES, s, lane + DamperLanes.ENERGY)
                    .add(z.mul(damper.dissipation).mul(flow))
                    .intoArray(s, lane + DamperLanes.ENERGY);
        }
    }
}
