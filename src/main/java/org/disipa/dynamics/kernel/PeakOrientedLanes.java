package org.disipa.dynamics.kernel;

import java.util.Arrays;
import org.disipa.structure.Envelope;
import org.jspecify.annotations.Nullable;

/**
 * A peak-oriented spring in every lane of a model. Its z is its force over its first stiffness, in m.
 *
 * <p>A step needs no branch. It moves z elastically, and the sign of the result chooses the side. The size of z is then
 * limited by the line from the displacement at which the force last changed sign to the backbone at that side's farthest
 * point. No leg is steeper than the first, so unloading never meets that line.
 */
final class PeakOrientedLanes {
    private static final int STRIDE = OscillatorLanes.COUNT;

    // Each quantity starts at its own offset in the state.
    static final int Z = 0;
    static final int DISPLACEMENT = STRIDE;
    /** These are where the force last changed sign and the farthest point on its side, both mirrored to the positive side. */
    static final int START = 2 * STRIDE;

    static final int FARTHEST = 3 * STRIDE;
    /** This is the farthest point on the other side. */
    static final int OPPOSITE = 4 * STRIDE;
    /** This is twice the integral of z over the plastic displacement, in m². */
    static final int WORK = 5 * STRIDE;

    /** The line's run is at least this, in m, because a spring with no strength left may cross at its farthest point. */
    static final float SHORTEST_RUN = 1e-20f;

    final SpringLanes.Place place;
    final float[] modelState;
    final float[] state = new float[WORK + STRIDE];
    final boolean workWanted;
    final float firstCorner;
    final @Nullable Leg legs;

    private final double stiffness;

    /**
     * A leg of the backbone after the first, and those that follow it.
     *
     * @param end its last displacement, in m
     * @param slope its slope over the first stiffness
     */
    record Leg(float end, float slope, @Nullable Leg next) {}

    PeakOrientedLanes(Envelope envelope, boolean workWanted, float[] modelState, SpringLanes.Place place) {
        this.place = place;
        this.modelState = modelState;
        this.workWanted = workWanted;
        stiffness = envelope.stiffness();
        firstCorner = (float) envelope.displacements().get(0);
        legs = legsFrom(envelope, 1, firstCorner);
        Arrays.fill(state, FARTHEST, WORK, firstCorner);
    }

    /** The slope is taken between the rounded displacements, so that even a sheer drop ends at the right force. */
    private static @Nullable Leg legsFrom(Envelope envelope, int point, float start) {
        if (point == envelope.size()) {
            return null;
        }
        float end = Math.max((float) envelope.displacements().get(point), Math.nextUp(start));
        double rise = (envelope.forces().get(point) - envelope.forces().get(point - 1)) / envelope.stiffness();
        return new Leg(end, (float) (rise / (end - start)), legsFrom(envelope, point + 1, end));
    }

    Gauge gauge() {
        return new Gauge(state, Z, 1);
    }

    /** Gives the spring's work less F²/2k, in J/kg for an oscillator. */
    double hystereticEnergy(int lane) {
        return stiffness * state[WORK + lane] / 2;
    }
}
