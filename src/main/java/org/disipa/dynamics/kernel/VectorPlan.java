package org.disipa.dynamics.kernel;

import static org.disipa.dynamics.kernel.PlanLanes.COUNT;
import static org.disipa.dynamics.kernel.PlanLanes.DEVICE_Z;
import static org.disipa.dynamics.kernel.PlanLanes.DISPLACEMENT;
import static org.disipa.dynamics.kernel.PlanLanes.EDGE_PEAK;
import static org.disipa.dynamics.kernel.PlanLanes.FORCE;
import static org.disipa.dynamics.kernel.PlanLanes.FRAME_Z;
import static org.disipa.dynamics.kernel.PlanLanes.INCREMENT;
import static org.disipa.dynamics.kernel.PlanLanes.LINE_DISPLACEMENT;
import static org.disipa.dynamics.kernel.PlanLanes.LINE_MOVE;
import static org.disipa.dynamics.kernel.PlanLanes.LINE_PEAK;
import static org.disipa.dynamics.kernel.PlanLanes.MOVE;
import static org.disipa.dynamics.kernel.PlanLanes.STOREY;
import static org.disipa.dynamics.kernel.PlanLanes.TURN;
import static org.disipa.dynamics.kernel.PlanLanes.X;
import static org.disipa.dynamics.kernel.PlanLanes.Y;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The loops of {@link PlainPlan}, a vector at a time, in the manner of {@link VectorKernel}. */
final class VectorPlan {
    private static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    private static final int STRIDE = SPECIES.length();

    private VectorPlan() {}

    static void move(PlanLanes lanes) {
        PlanLanes.Floor top = lanes.levels[0].floor;
        for (int lane = 0; lane < COUNT; lane += STRIDE) {
            moveRoof(lanes, lane, X, top.armX());
            moveRoof(lanes, lane, Y, top.armY());
            moveRoof(lanes, lane, TURN, 0);
            for (int k = 0; k < lanes.levels.length; k++) {
                moveStorey(lanes.state, lanes.levels[k], k * STOREY + lane);
                noteEdges(lanes.state, k * STOREY + lane, X, lanes.edgeArmX);
                noteEdges(lanes.state, k * STOREY + lane, Y, lanes.edgeArmY);
            }
            project(lanes, lane);
        }
    }

    private static void moveRoof(PlanLanes lanes, int lane, int freedom, float arm) {
        float[] s = lanes.state;
        FloatVector move = FloatVector.fromArray(SPECIES, s, lane + INCREMENT + freedom)
                .add(FloatVector.fromArray(SPECIES, s, lane + INCREMENT + TURN).mul(arm));
        FloatVector roof =
                FloatVector.fromArray(SPECIES, lanes.roof, lane + freedom).add(move);
        roof.intoArray(lanes.roof, lane + freedom);
        FloatVector.fromArray(SPECIES, lanes.peakRoof, lane + freedom)
                .reinterpretAsInts()
                .max(roof.abs().reinterpretAsInts())
                .reinterpretAsFloats()
                .intoArray(lanes.peakRoof, lane + freedom);
    }

    private static void moveStorey(float[] s, PlanLanes.Level level, int i) {
        FloatVector moveX = FloatVector.fromArray(SPECIES, s, i + INCREMENT + X)
                .sub(FloatVector.fromArray(SPECIES, s, i + STOREY + INCREMENT + X));
        FloatVector moveY = FloatVector.fromArray(SPECIES, s, i + INCREMENT + Y)
                .sub(FloatVector.fromArray(SPECIES, s, i + STOREY + INCREMENT + Y));
        FloatVector moveTurn = FloatVector.fromArray(SPECIES, s, i + INCREMENT + TURN)
                .sub(FloatVector.fromArray(SPECIES, s, i + STOREY + INCREMENT + TURN));
        FloatVector speedX = moveX.mul(3).sub(FloatVector.fromArray(SPECIES, s, i + MOVE + X));
        FloatVector speedY = moveY.mul(3).sub(FloatVector.fromArray(SPECIES, s, i + MOVE + Y));
        FloatVector speedTurn = moveTurn.mul(3).sub(FloatVector.fromArray(SPECIES, s, i + MOVE + TURN));
        FloatVector x = FloatVector.fromArray(SPECIES, s, i + DISPLACEMENT + X).add(moveX);
        FloatVector y = FloatVector.fromArray(SPECIES, s, i + DISPLACEMENT + Y).add(moveY);
        FloatVector turn =
                FloatVector.fromArray(SPECIES, s, i + DISPLACEMENT + TURN).add(moveTurn);
        moveX.intoArray(s, i + MOVE + X);
        moveY.intoArray(s, i + MOVE + Y);
        moveTurn.intoArray(s, i + MOVE + TURN);
        x.intoArray(s, i + DISPLACEMENT + X);
        y.intoArray(s, i + DISPLACEMENT + Y);
        turn.intoArray(s, i + DISPLACEMENT + TURN);
        PlanLanes.Coupling k = level.linear;
        PlanLanes.Coupling c = level.viscous;
        x.mul(k.xx())
                .add(turn.mul(k.xTurn()))
                .add(speedX.mul(c.xx()).add(speedTurn.mul(c.xTurn())))
                .intoArray(s, i + FORCE + X);
        y.mul(k.yy())
                .add(turn.mul(k.yTurn()))
                .add(speedY.mul(c.yy()).add(speedTurn.mul(c.yTurn())))
                .intoArray(s, i + FORCE + Y);
        x.mul(k.xTurn())
                .add(y.mul(k.yTurn()))
                .add(turn.mul(k.turn()))
                .add(speedX.mul(c.xTurn()).add(speedY.mul(c.yTurn())).add(speedTurn.mul(c.turn())))
                .intoArray(s, i + FORCE + TURN);
    }

    private static void noteEdges(float[] s, int i, int along, float arm) {
        FloatVector middle = FloatVector.fromArray(SPECIES, s, i + DISPLACEMENT + along);
        FloatVector swing =
                FloatVector.fromArray(SPECIES, s, i + DISPLACEMENT + TURN).mul(arm);
        int first = i + EDGE_PEAK + 2 * along;
        FloatVector.fromArray(SPECIES, s, first)
                .reinterpretAsInts()
                .max(middle.add(swing).abs().reinterpretAsInts())
                .reinterpretAsFloats()
                .intoArray(s, first);
        FloatVector.fromArray(SPECIES, s, first + COUNT)
                .reinterpretAsInts()
                .max(middle.sub(swing).abs().reinterpretAsInts())
                .reinterpretAsFloats()
                .intoArray(s, first + COUNT);
    }

    private static void project(PlanLanes lanes, int lane) {
        float[] s = lanes.state;
        for (PlanLanes.Projection each : lanes.projections) {
            int i = each.storey() + lane;
            PlanLanes.Panel panel = each.panel();
            FloatVector.fromArray(SPECIES, s, i + MOVE + panel.along())
                    .add(FloatVector.fromArray(SPECIES, s, i + MOVE + TURN).mul(panel.arm()))
                    .intoArray(s, panel.at() + lane + LINE_MOVE);
        }
    }

    static void balance(PlanLanes lanes, float groundX, float groundY) {
        for (int lane = 0; lane < COUNT; lane += STRIDE) {
            for (int k = 0; k < lanes.levels.length; k++) {
                resist(lanes.state, lanes.levels[k].alongX, k * STOREY + lane, X, lane);
                resist(lanes.state, lanes.levels[k].alongY, k * STOREY + lane, Y, lane);
            }
            accelerate(lanes, lane, groundX, groundY);
        }
    }

    private static void resist(float[] s, PlanLanes.Panel[] panels, int i, int along, int lane) {
        FloatVector slide = FloatVector.fromArray(SPECIES, s, i + MOVE + along);
        FloatVector twist = FloatVector.fromArray(SPECIES, s, i + MOVE + TURN);
        FloatVector middle = FloatVector.fromArray(SPECIES, s, i + DISPLACEMENT + along);
        FloatVector turn = FloatVector.fromArray(SPECIES, s, i + DISPLACEMENT + TURN);
        FloatVector force = FloatVector.fromArray(SPECIES, s, i + FORCE + along);
        FloatVector moment = FloatVector.fromArray(SPECIES, s, i + FORCE + TURN);
        for (PlanLanes.Panel panel : panels) {
            int j = panel.at() + lane;
            FloatVector move = slide.add(twist.mul(panel.arm()));
            FloatVector x = middle.add(turn.mul(panel.arm()));
            FloatVector zc = FloatVector.fromArray(SPECIES, s, j + FRAME_Z).add(move);
            FloatVector zd = FloatVector.fromArray(SPECIES, s, j + DEVICE_Z).add(move);
            zc = zc.abs()
                    .reinterpretAsInts()
                    .min(Float.floatToRawIntBits(panel.frameYield()))
                    .or(zc.reinterpretAsInts().and(VectorKernel.SIGN))
                    .reinterpretAsFloats();
            zd = zd.abs()
                    .reinterpretAsInts()
                    .min(Float.floatToRawIntBits(panel.deviceYield()))
                    .or(zd.reinterpretAsInts().and(VectorKernel.SIGN))
                    .reinterpretAsFloats();
            FloatVector.fromArray(SPECIES, s, j + LINE_PEAK)
                    .reinterpretAsInts()
                    .max(x.abs().reinterpretAsInts())
                    .reinterpretAsFloats()
                    .intoArray(s, j + LINE_PEAK);
            x.intoArray(s, j + LINE_DISPLACEMENT);
            zc.intoArray(s, j + FRAME_Z);
            zd.intoArray(s, j + DEVICE_Z);
            FloatVector shear = zc.mul(panel.frame()).add(zd.mul(panel.device()));
            force = force.add(shear);
            moment = moment.add(shear.mul(panel.arm()));
        }
        force.intoArray(s, i + FORCE + along);
        moment.intoArray(s, i + FORCE + TURN);
    }

    private static void accelerate(PlanLanes lanes, int lane, float groundX, float groundY) {
        float[] s = lanes.state;
        FloatVector keep = FloatVector.broadcast(SPECIES, lanes.keep);
        FloatVector pushX = FloatVector.fromArray(SPECIES, lanes.load, lane).mul(groundX);
        FloatVector pushY = FloatVector.fromArray(SPECIES, lanes.load, lane).mul(groundY);
        FloatVector aboveX = FloatVector.zero(SPECIES);
        FloatVector aboveY = aboveX;
        FloatVector aboveTurn = aboveX;
        for (int k = 0; k < lanes.levels.length; k++) {
            int i = k * STOREY + lane;
            PlanLanes.Floor floor = lanes.levels[k].floor;
            FloatVector forceX = FloatVector.fromArray(SPECIES, s, i + FORCE + X);
            FloatVector forceY = FloatVector.fromArray(SPECIES, s, i + FORCE + Y);
            FloatVector moment = FloatVector.fromArray(SPECIES, s, i + FORCE + TURN);
            FloatVector netX = aboveX.sub(forceX);
            FloatVector netY = aboveY.sub(forceY);
            FloatVector spin = aboveTurn
                    .sub(moment)
                    .sub(netX.mul(floor.armX()).add(netY.mul(floor.armY())))
                    .mul(floor.turning());
            FloatVector.fromArray(SPECIES, s, i + INCREMENT + X)
                    .mul(keep)
                    .sub(pushX)
                    .add(netX.mul(floor.mobility()).sub(spin.mul(floor.armX())))
                    .intoArray(s, i + INCREMENT + X);
            FloatVector.fromArray(SPECIES, s, i + INCREMENT + Y)
                    .mul(keep)
                    .sub(pushY)
                    .add(netY.mul(floor.mobility()).sub(spin.mul(floor.armY())))
                    .intoArray(s, i + INCREMENT + Y);
            FloatVector.fromArray(SPECIES, s, i + INCREMENT + TURN)
                    .mul(keep)
                    .add(spin)
                    .intoArray(s, i + INCREMENT + TURN);
            aboveX = forceX;
            aboveY = forceY;
            aboveTurn = moment;
        }
    }

    static void observe(PlanRecorder recorder, float groundX, float groundY) {
        for (int lane = 0; lane < COUNT; lane += STRIDE) {
            observe(recorder, lane, X, groundX);
            observe(recorder, lane, Y, groundY);
            VectorPiecewise.follow(recorder.devices, lane);
        }
    }

    private static void observe(PlanRecorder recorder, int lane, int along, float ground) {
        float[] s = recorder.lanes.state;
        float[] w = recorder.state;
        FloatVector base = FloatVector.fromArray(SPECIES, recorder.scales, lane).mul(ground);
        for (int k = 0; k < recorder.lanes.levels.length; k++) {
            PlanLanes.Floor floor = recorder.lanes.levels[k].floor;
            int i = k * STOREY + lane;
            int j = k * PlanRecorder.FLOOR + lane;
            FloatVector increment = FloatVector.fromArray(SPECIES, s, i + INCREMENT + along)
                    .add(FloatVector.fromArray(SPECIES, s, i + INCREMENT + TURN)
                            .mul(along == X ? floor.armX() : floor.armY()));
            FloatVector acceleration = increment
                    .sub(FloatVector.fromArray(SPECIES, w, j + PlanRecorder.LAST_INCREMENT + along))
                    .mul(recorder.perStepSquared)
                    .add(base);
            FloatVector.fromArray(SPECIES, w, j + PlanRecorder.PEAK_ACCELERATION)
                    .reinterpretAsInts()
                    .max(acceleration.abs().reinterpretAsInts())
                    .reinterpretAsFloats()
                    .intoArray(w, j + PlanRecorder.PEAK_ACCELERATION);
            increment.intoArray(w, j + PlanRecorder.LAST_INCREMENT + along);
        }
    }
}
