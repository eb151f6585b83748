package org.disipa.dynamics.kernel;

/** The inner loops for a JVM without the Vector API. */
final class PlainKernel implements Kernel {
    @Override
    public void advance(OscillatorLanes lanes, float[] ground) {
        for (float acceleration : ground) {
            step(lanes, acceleration);
        }
    }

    private static void step(OscillatorLanes lanes, float ground) {
        float[] s = lanes.state;
        for (int i = 0; i < OscillatorLanes.COUNT; i++) {
            float move = s[i + OscillatorLanes.INCREMENT];
            float x = s[i + OscillatorLanes.DISPLACEMENT] + move;
            float zc = clamp(s[i + OscillatorLanes.FRAME_Z] + move, lanes.frameYield);
            float zd = clamp(s[i + OscillatorLanes.DEVICE_Z] + move, lanes.deviceYield);
            float free = move * lanes.keep - s[i + OscillatorLanes.LOAD] * ground;
            s[i + OscillatorLanes.DISPLACEMENT] = x;
            s[i + OscillatorLanes.FRAME_Z] = zc;
            s[i + OscillatorLanes.DEVICE_Z] = zd;
            s[i + OscillatorLanes.PEAK] = larger(s[i + OscillatorLanes.PEAK], x);
            s[i + OscillatorLanes.INCREMENT] = (free - x * lanes.linear) - (zc * lanes.frame + zd * lanes.device);
        }
    }

    @Override
    public void advance(StoreyLanes lanes, float[] ground) {
        for (float acceleration : ground) {
            step(lanes, acceleration);
        }
    }

    private static void step(StoreyLanes lanes, float ground) {
        float[] s = lanes.state;
        for (int lane = 0; lane < StoreyLanes.COUNT; lane++) {
            float push = lanes.load[lane] * ground;
            float floor = s[lane + StoreyLanes.INCREMENT];
            float shearAbove = 0;
            lanes.roof[lane] += floor;
            lanes.peakRoof[lane] = larger(lanes.peakRoof[lane], lanes.roof[lane]);
            for (int k = 0; k < lanes.levels.length; k++) {
                StoreyLanes.Level level = lanes.levels[k];
                int i = k * StoreyLanes.STOREY + lane;
                float below = s[i + StoreyLanes.STOREY + StoreyLanes.INCREMENT];
                float move = floor - below;
                float x = s[i + StoreyLanes.DISPLACEMENT] + move;
                float zc = clamp(s[i + StoreyLanes.FRAME_Z] + move, level.frameYield());
                float zd = clamp(s[i + StoreyLanes.DEVICE_Z] + move, level.deviceYield());
                float speed = move * 3 - s[i + StoreyLanes.LAST_MOVE];
                float shear =
                        (x * level.linear() + speed * level.viscous()) + (zc * level.frame() + zd * level.device());
                s[i + StoreyLanes.LAST_MOVE] = move;
                s[i + StoreyLanes.DISPLACEMENT] = x;
                s[i + StoreyLanes.FRAME_Z] = zc;
                s[i + StoreyLanes.DEVICE_Z] = zd;
                s[i + StoreyLanes.PEAK] = larger(s[i + StoreyLanes.PEAK], x);
                s[i + StoreyLanes.INCREMENT] = (floor * lanes.keep - push) + (shearAbove - shear) * level.mobility();
                shearAbove = shear;
                floor = below;
            }
        }
    }

    @Override
    public void advance(StoreyRecorder recorder, float[] ground) {
        for (float acceleration : ground) {
            step(recorder.lanes, acceleration);
            observe(recorder, acceleration);
            PlainPiecewise.follow(recorder.devices);
        }
    }

    private static void observe(StoreyRecorder recorder, float ground) {
        float[] s = recorder.lanes.state;
        float[] w = recorder.state;
        for (int lane = 0; lane < StoreyLanes.COUNT; lane++) {
            float base = recorder.scales[lane] * ground;
            for (int k = 0; k < recorder.lanes.levels.length; k++) {
                int i = k * StoreyLanes.STOREY + lane;
                float increment = s[i + StoreyLanes.INCREMENT];
                float acceleration =
                        (increment - w[i + StoreyRecorder.LAST_INCREMENT]) * recorder.perStepSquared + base;
                w[i + StoreyRecorder.PEAK_ACCELERATION] = larger(w[i + StoreyRecorder.PEAK_ACCELERATION], acceleration);
                w[i + StoreyRecorder.LAST_INCREMENT] = increment;
            }
        }
    }

    static float clamp(float z, float limit) {
        return z > limit ? limit : z < -limit ? -limit : z;
    }

    static float larger(float peak, float x) {
        return peak < Math.abs(x) ? Math.abs(x) : peak;
    }

    @Override
    public void move(PlanLanes lanes) {
        PlainPlan.move(lanes);
    }

    @Override
    public void balance(PlanLanes lanes, float groundX, float groundY) {
        PlainPlan.balance(lanes, groundX, groundY);
    }

    @Override
    public void observe(PlanRecorder recorder, float groundX, float groundY) {
        PlainPlan.observe(recorder, groundX, groundY);
    }

    @Override
    public void advance(DamperLanes[] dampers) {
        PlainDampers.advance(dampers);
    }

    @Override
    public void advance(PiecewiseSprings springs) {
        PlainPiecewise.advance(springs);
    }

    @Override
    public void advance(SpringLanes spring) {
        boolean degradesNow = spring.degradationIsDue();
        if (degradesNow) {
            PlainSprings.degrade(spring);
        }
        if (degradesNow || spring.unloading != 0) {
            PlainSprings.updateUnloadingSlope(spring);
        }
        PlainSprings.advance(spring);
    }
}
