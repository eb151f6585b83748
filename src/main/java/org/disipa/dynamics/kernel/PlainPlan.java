package org.disipa.dynamics.kernel;

import static org.disipa.dynamics.kernel.PlainKernel.clamp;
import static org.disipa.dynamics.kernel.PlainKernel.larger;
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

/** The loops of {@link PlanLanes} for a JVM without the Vector API. */
final class PlainPlan {
    private PlainPlan() {}

    static void move(PlanLanes lanes) {
        float[] s = lanes.state;
        for (int lane = 0; lane < COUNT; lane++) {
            PlanLanes.Floor top = lanes.levels[0].floor;
            float turn = s[lane + INCREMENT + TURN];
            lanes.roof[lane + X] += s[lane + INCREMENT + X] + turn * top.armX();
            lanes.roof[lane + Y] += s[lane + INCREMENT + Y] + turn * top.armY();
            lanes.roof[lane + TURN] += turn;
            for (int i = lane; i < lanes.roof.length; i += COUNT) {
                lanes.peakRoof[i] = larger(lanes.peakRoof[i], lanes.roof[i]);
            }
            for (int k = 0; k < lanes.levels.length; k++) {
                moveStorey(s, lanes.levels[k], k * STOREY + lane);
                noteEdges(lanes, k * STOREY + lane);
            }
            for (PlanLanes.Projection each : lanes.projections) {
                int i = each.storey() + lane;
                s[each.panel().at() + lane + LINE_MOVE] =
                        s[i + MOVE + each.panel().along()]
                                + s[i + MOVE + TURN] * each.panel().arm();
            }
        }
    }

    /** Moves a storey by its floors' increments, and finds its linear and viscous forces. */
    private static void moveStorey(float[] s, PlanLanes.Level level, int i) {
        float speedX = moveFreedom(s, i + X);
        float speedY = moveFreedom(s, i + Y);
        float speedTurn = moveFreedom(s, i + TURN);
        float x = s[i + DISPLACEMENT + X];
        float y = s[i + DISPLACEMENT + Y];
        float turn = s[i + DISPLACEMENT + TURN];
        PlanLanes.Coupling k = level.linear;
        PlanLanes.Coupling c = level.viscous;
        s[i + FORCE + X] = (x * k.xx() + turn * k.xTurn()) + (speedX * c.xx() + speedTurn * c.xTurn());
        s[i + FORCE + Y] = (y * k.yy() + turn * k.yTurn()) + (speedY * c.yy() + speedTurn * c.yTurn());
        s[i + FORCE + TURN] = (x * k.xTurn() + y * k.yTurn() + turn * k.turn())
                + (speedX * c.xTurn() + speedY * c.yTurn() + speedTurn * c.turn());
    }

    /** Gives 3·Δx − Δx′. */
    private static float moveFreedom(float[] s, int i) {
        float move = s[i + INCREMENT] - s[i + STOREY + INCREMENT];
        float speed = move * 3 - s[i + MOVE];
        s[i + MOVE] = move;
        s[i + DISPLACEMENT] += move;
        return speed;
    }

    private static void noteEdges(PlanLanes lanes, int i) {
        float[] s = lanes.state;
        for (int along = X; along <= Y; along += COUNT) {
            float swing = s[i + DISPLACEMENT + TURN] * (along == X ? lanes.edgeArmX : lanes.edgeArmY);
            int first = i + EDGE_PEAK + 2 * along;
            s[first] = larger(s[first], s[i + DISPLACEMENT + along] + swing);
            s[first + COUNT] = larger(s[first + COUNT], s[i + DISPLACEMENT + along] - swing);
        }
    }

    static void balance(PlanLanes lanes, float groundX, float groundY) {
        float[] s = lanes.state;
        for (int lane = 0; lane < COUNT; lane++) {
            float aboveX = 0;
            float aboveY = 0;
            float aboveTurn = 0;
            for (int k = 0; k < lanes.levels.length; k++) {
                int i = k * STOREY + lane;
                resist(s, lanes.levels[k].alongX, i, X, lane);
                resist(s, lanes.levels[k].alongY, i, Y, lane);
                PlanLanes.Floor floor = lanes.levels[k].floor;
                float netX = aboveX - s[i + FORCE + X];
                float netY = aboveY - s[i + FORCE + Y];
                float spin = (aboveTurn - s[i + FORCE + TURN] - (netX * floor.armX() + netY * floor.armY()))
                        * floor.turning();
                s[i + INCREMENT + X] = (s[i + INCREMENT + X] * lanes.keep - lanes.load[lane] * groundX)
                        + (netX * floor.mobility() - spin * floor.armX());
                s[i + INCREMENT + Y] = (s[i + INCREMENT + Y] * lanes.keep - lanes.load[lane] * groundY)
                        + (netY * floor.mobility() - spin * floor.armY());
                s[i + INCREMENT + TURN] = s[i + INCREMENT + TURN] * lanes.keep + spin;
                aboveX = s[i + FORCE + X];
                aboveY = s[i + FORCE + Y];
                aboveTurn = s[i + FORCE + TURN];
            }
        }
    }

    /** Advances the panels of a storey that run one way, and adds their hysteretic forces to the storey's. */
    private static void resist(float[] s, PlanLanes.Panel[] panels, int i, int along, int lane) {
        for (PlanLanes.Panel panel : panels) {
            int j = panel.at() + lane;
            float move = s[i + MOVE + along] + s[i + MOVE + TURN] * panel.arm();
            s[j + LINE_DISPLACEMENT] = s[i + DISPLACEMENT + along] + s[i + DISPLACEMENT + TURN] * panel.arm();
            s[j + LINE_PEAK] = larger(s[j + LINE_PEAK], s[j + LINE_DISPLACEMENT]);
            s[j + FRAME_Z] = clamp(s[j + FRAME_Z] + move, panel.frameYield());
            s[j + DEVICE_Z] = clamp(s[j + DEVICE_Z] + move, panel.deviceYield());
            float shear = s[j + FRAME_Z] * panel.frame() + s[j + DEVICE_Z] * panel.device();
            s[i + FORCE + along] += shear;
            s[i + FORCE + TURN] += shear * panel.arm();
        }
    }

    static void observe(PlanRecorder recorder, float groundX, float groundY) {
        float[] s = recorder.lanes.state;
        float[] w = recorder.state;
        for (int k = 0; k < recorder.lanes.levels.length; k++) {
            PlanLanes.Floor floor = recorder.lanes.levels[k].floor;
            for (int lane = 0; lane < COUNT; lane++) {
                int i = k * STOREY + lane;
                int j = k * PlanRecorder.FLOOR + lane;
                for (int along = X; along <= Y; along += COUNT) {
                    float increment = s[i + INCREMENT + along]
                            + s[i + INCREMENT + TURN] * (along == X ? floor.armX() : floor.armY());
                    float acceleration =
                            (increment - w[j + PlanRecorder.LAST_INCREMENT + along]) * recorder.perStepSquared
                                    + recorder.scales[lane] * (along == X ? groundX : groundY);
                    w[j + PlanRecorder.PEAK_ACCELERATION] = larger(w[j + PlanRecorder.PEAK_ACCELERATION], acceleration);
                    w[j + PlanRecorder.LAST_INCREMENT + along] = increment;
                }
            }
        }
        PlainPiecewise.follow(recorder.devices);
    }
}
