package org.disipa.dynamics.kernel;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.disipa.Internal;

/**
 * The loops of {@link PlainKernel}, a vector at a time. Three things here look clumsy but are deliberate:
 *
 * <ul>
 *   <li>No helper takes or returns a vector. The JIT compiler may decline to inline one, and every vector then becomes
 *       an object on the heap, at a fifth of the speed.
 *   <li>It takes the least and the largest of floats as integers, whose order is the same unless both are negative.
 *       Those of floats pay for their rules on NaN, and Java 17's masks are slow with AVX-512.
 *   <li>It fuses no multiply-add, because a processor without that instruction could not match the bits quickly.
 * </ul>
 */
@Internal
public final class VectorKernel implements Kernel {
    /** The bit of a float that holds its sign. */
    static final int SIGN = Integer.MIN_VALUE;

    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int STRIDE = SPECIES.length();

    public VectorKernel() {
        if (STRIDE < 2 || StoreyLanes.COUNT % STRIDE != 0) {
            throw new UnsupportedOperationException("No suitable vectors on this processor");
        }
    }

    @Override
    public void advance(OscillatorLanes lanes, float[] ground) {
        float[] s = lanes.state;
        int frameYield = Float.floatToRawIntBits(lanes.frameYield);
        int deviceYield = Float.floatToRawIntBits(lanes.deviceYield);
        float keep = lanes.keep;
        float linear = lanes.linear;
        float frame = lanes.frame;
        float device = lanes.device;
        for (float acceleration : ground) {
            for (int i = 0; i < OscillatorLanes.COUNT; i += STRIDE) {
                FloatVector move = FloatVector.fromArray(SPECIES, s, i + OscillatorLanes.INCREMENT);
                FloatVector x = FloatVector.fromArray(SPECIES, s, i + OscillatorLanes.DISPLACEMENT)
                        .add(move);
                FloatVector zc = FloatVector.fromArray(SPECIES, s, i + OscillatorLanes.FRAME_Z)
                        .add(move);
                FloatVector zd = FloatVector.fromArray(SPECIES, s, i + OscillatorLanes.DEVICE_Z)
                        .add(move);
                FloatVector peak = FloatVector.fromArray(SPECIES, s, i + OscillatorLanes.PEAK);
                FloatVector load = FloatVector.fromArray(SPECIES, s, i + OscillatorLanes.LOAD);
                FloatVector free = move.mul(keep).sub(load.mul(acceleration));
                FloatVector size = x.abs();
                zc = zc.abs()
                        .reinterpretAsInts()
                        .min(frameYield)
                        .or(zc.reinterpretAsInts().and(SIGN))
                        .reinterpretAsFloats();
                zd = zd.abs()
                        .reinterpretAsInts()
                        .min(deviceYield)
                        .or(zd.reinterpretAsInts().and(SIGN))
                        .reinterpretAsFloats();
                x.intoArray(s, i + OscillatorLanes.DISPLACEMENT);
                zc.intoArray(s, i + OscillatorLanes.FRAME_Z);
                zd.intoArray(s, i + OscillatorLanes.DEVICE_Z);
                peak.reinterpretAsInts()
                        .max(size.reinterpretAsInts())
                        .reinterpretAsFloats()
                        .intoArray(s, i + OscillatorLanes.PEAK);
                free.sub(x.mul(linear))
                        .sub(zc.mul(frame).add(zd.mul(device)))
                        .intoArray(s, i + OscillatorLanes.INCREMENT);
            }
        }
    }

    @Override
    public void advance(StoreyLanes lanes, float[] ground) {
        for (float acceleration : ground) {
            for (int lane = 0; lane < StoreyLanes.COUNT; lane += STRIDE) {
                step(lanes, lane, acceleration);
            }
        }
    }

    /** The roof stays in memory between steps: more vectors held across the loop would spill inside it. */
    private static void step(StoreyLanes lanes, int lane, float ground) {
        float[] s = lanes.state;
        FloatVector keep = FloatVector.broadcast(SPECIES, lanes.keep);
        FloatVector push = FloatVector.fromArray(SPECIES, lanes.load, lane).mul(ground);
        FloatVector floor = FloatVector.fromArray(SPECIES, s, lane + StoreyLanes.INCREMENT);
        FloatVector shearAbove = FloatVector.zero(SPECIES);
        FloatVector roof = FloatVector.fromArray(SPECIES, lanes.roof, lane).add(floor);
        FloatVector peakRoof = FloatVector.fromArray(SPECIES, lanes.peakRoof, lane);
        roof.intoArray(lanes.roof, lane);
        peakRoof.reinterpretAsInts()
                .max(roof.abs().reinterpretAsInts())
                .reinterpretAsFloats()
                .intoArray(lanes.peakRoof, lane);
        for (int k = 0; k < lanes.levels.length; k++) {
            StoreyLanes.Level level = lanes.levels[k];
            int i = k * StoreyLanes.STOREY + lane;
            FloatVector below = FloatVector.fromArray(SPECIES, s, i + StoreyLanes.STOREY + StoreyLanes.INCREMENT);
            FloatVector move = floor.sub(below);
            FloatVector x = FloatVector.fromArray(SPECIES, s, i + StoreyLanes.DISPLACEMENT)
                    .add(move);
            FloatVector zc =
                    FloatVector.fromArray(SPECIES, s, i + StoreyLanes.FRAME_Z).add(move);
            FloatVector zd =
                    FloatVector.fromArray(SPECIES, s, i + StoreyLanes.DEVICE_Z).add(move);
            FloatVector peak = FloatVector.fromArray(SPECIES, s, i + StoreyLanes.PEAK);
            FloatVector size = x.abs();
            zc = zc.abs()
                    .reinterpretAsInts()
                    .min(Float.floatToRawIntBits(level.frameYield()))
                    .or(zc.reinterpretAsInts().and(SIGN))
                    .reinterpretAsFloats();
            zd = zd.abs()
                    .reinterpretAsInts()
                    .min(Float.floatToRawIntBits(level.deviceYield()))
                    .or(zd.reinterpretAsInts().and(SIGN))
                    .reinterpretAsFloats();
            FloatVector speed = move.mul(3).sub(FloatVector.fromArray(SPECIES, s, i + StoreyLanes.LAST_MOVE));
            FloatVector shear = x.mul(level.linear())
                    .add(speed.mul(level.viscous()))
                    .add(zc.mul(level.frame()).add(zd.mul(level.device())));
            move.intoArray(s, i + StoreyLanes.LAST_MOVE);
            x.intoArray(s, i + StoreyLanes.DISPLACEMENT);
            zc.intoArray(s, i + StoreyLanes.FRAME_Z);
            zd.intoArray(s, i + StoreyLanes.DEVICE_Z);
            peak.reinterpretAsInts()
                    .max(size.reinterpretAsInts())
                    .reinterpretAsFloats()
                    .intoArray(s, i + StoreyLanes.PEAK);
            floor.mul(keep)
                    .sub(push)
                    .add(shearAbove.sub(shear).mul(level.mobility()))
                    .intoArray(s, i + StoreyLanes.INCREMENT);
            shearAbove = shear;
            floor = below;
        }
    }

    @Override
    public void advance(StoreyRecorder recorder, float[] ground) {
        for (float acceleration : ground) {
            for (int lane = 0; lane < StoreyLanes.COUNT; lane += STRIDE) {
                step(recorder.lanes, lane, acceleration);
                observe(recorder, lane, acceleration);
                VectorPiecewise.follow(recorder.devices, lane);
            }
        }
    }

    private static void observe(StoreyRecorder recorder, int lane, float ground) {
        float[] s = recorder.lanes.state;
        float[] w = recorder.state;
        FloatVector base = FloatVector.fromArray(SPECIES, recorder.scales, lane).mul(ground);
        for (int k = 0; k < recorder.lanes.levels.length; k++) {
            int i = k * StoreyLanes.STOREY + lane;
            FloatVector increment = FloatVector.fromArray(SPECIES, s, i + StoreyLanes.INCREMENT);
            FloatVector change = increment.sub(FloatVector.fromArray(SPECIES, w, i + StoreyRecorder.LAST_INCREMENT));
            FloatVector size = change.mul(recorder.perStepSquared).add(base).abs();
            FloatVector peak = FloatVector.fromArray(SPECIES, w, i + StoreyRecorder.PEAK_ACCELERATION);
            peak.reinterpretAsInts()
                    .max(size.reinterpretAsInts())
                    .reinterpretAsFloats()
                    .intoArray(w, i + StoreyRecorder.PEAK_ACCELERATION);
            increment.intoArray(w, i + StoreyRecorder.LAST_INCREMENT);
        }
    }

    @Override
    public void move(PlanLanes lanes) {
        VectorPlan.move(lanes);
    }

    @Override
    public void balance(PlanLanes lanes, float groundX, float groundY) {
        VectorPlan.balance(lanes, groundX, groundY);
    }

    @Override
    public void observe(PlanRecorder recorder, float groundX, float groundY) {
        VectorPlan.observe(recorder, groundX, groundY);
    }

    @Override
    public void advance(DamperLanes[] dampers) {
        VectorDampers.advance(dampers);
    }

    @Override
    public void advance(PiecewiseSprings springs) {
        VectorPiecewise.advance(springs);
    }

    @Override
    public void advance(SpringLanes spring) {
        boolean degradesNow = spring.degradationIsDue();
        if (degradesNow) {
            VectorSprings.degrade(spring);
        }
        if (degradesNow || spring.unloading != 0) {
            VectorSprings.updateUnloadingSlope(spring);
        }
        VectorSprings.advance(spring);
    }
}
