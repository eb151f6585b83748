package org.disipa.dynamics.frame;

import org.disipa.dynamics.kernel.Kernel;
import org.disipa.dynamics.kernel.SpringLanes;
import org.disipa.structure.Envelope;
import org.disipa.structure.Spring;

/** One spring of any law in one history, for the models that step one analysis at a time. Forces are in N and displacements in m. */
abstract sealed class SpringState {
    final Spring spring;
    double displacement;
    double force;

    private SpringState(Spring spring) {
        this.spring = spring;
    }

    static SpringState of(Spring spring) {
        if (spring.envelope().isPresent()) {
            return new PeakOriented(spring, spring.envelope().get());
        }
        return spring.smooth().isPresent() ? new Smooth(spring) : new Bilinear(spring);
    }

    /** Advances the spring by this step's displacement, and gives its force. */
    final double advance(double move) {
        displacement += move;
        force = forceAfter(move);
        return force;
    }

    /** Gives the displacement that elastic unloading would leave. */
    final double plastic() {
        return spring.exists() ? displacement - force / spring.stiffness() : 0;
    }

    boolean spent() {
        return false;
    }

    abstract double forceAfter(double move);

    private static final class Bilinear extends SpringState {
        private double z;

        Bilinear(Spring spring) {
            super(spring);
        }

        @Override
        double forceAfter(double move) {
            double limit = spring.yieldDisplacement();
            z += move;
            z = z > limit ? limit : z < -limit ? -limit : z;
            return spring.force(displacement, z);
        }
    }

    private static final class Smooth extends SpringState {
        // The state of the one lane holds the move, a base that never moves, and z less the move.
        private final float[] state = new float[3];
        private final SpringLanes lanes;

        Smooth(Spring spring) {
            super(spring);
            lanes = new SpringLanes(spring, state, new SpringLanes.Place(1, 0, 1, 2));
        }

        @Override
        double forceAfter(double move) {
            state[0] = (float) move;
            Kernel.PLAIN.advance(lanes);
            return spring.force(displacement, state[2] + state[0]);
        }

        @Override
        boolean spent() {
            return lanes.spent(0);
        }
    }

    /** Index 0 is for the positive sense, and 1 is for the negative one with its signs reversed. */
    private static final class PeakOriented extends SpringState {
        private final Envelope envelope;

        /** These are the farthest point reached in each sense, and the displacement from which reloading heads for it. */
        private final double[] farthest;

        private final double[] target;
        private final double[] start = new double[2];
        private int lastSide;

        PeakOriented(Spring spring, Envelope envelope) {
            super(spring);
            this.envelope = envelope;
            double first = envelope.displacements().get(0);
            farthest = new double[] {first, first};
            target = new double[] {envelope.force(first), envelope.force(first)};
        }

        @Override
        double forceAfter(double move) {
            int side = move < 0 ? 1 : 0;
            double sense = 1 - 2 * side;
            double at = sense * displacement;
            double elastic = sense * (force + spring.stiffness() * move);
            if (side != lastSide && sense * force <= 0) {
                start[side] = at - elastic / spring.stiffness();
            }
            lastSide = side;
            if (at >= farthest[side]) {
                farthest[side] = at;
                target[side] = envelope.force(at);
                return sense * target[side];
            }
            return sense
                    * (at <= start[side]
                            ? elastic
                            : Math.min(elastic, target[side] * (at - start[side]) / (farthest[side] - start[side])));
        }
    }
}
