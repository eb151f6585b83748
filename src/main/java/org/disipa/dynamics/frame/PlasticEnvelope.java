package org.disipa.dynamics.frame;

import org.disipa.structure.Envelope;
import org.disipa.units.Series;

/**
 * A peak-oriented spring's backbone as its strength in N against its plastic movement in m. It serves a push in one
 * direction, in which the rule of reloading plays no part.
 */
record PlasticEnvelope(Series movements, Series strengths) {
    static PlasticEnvelope of(Envelope envelope) {
        return new PlasticEnvelope(
                envelope.displacements().plus(envelope.forces().times(-1 / envelope.stiffness())), envelope.forces());
    }

    double strength(double movement) {
        for (int point = 1; point < movements.size(); point++) {
            double from = movements.get(point - 1);
            if (movement < movements.get(point) && movements.get(point) > from) {
                return strengths.get(point - 1)
                        + (strengths.get(point) - strengths.get(point - 1))
                                * (movement - from)
                                / (movements.get(point) - from);
            }
        }
        return strengths.last();
    }

    /**
     * Gives the least further movement that brings a force back to the strength, when the force falls by this stiffness
     * as the spring moves. A fall that is steeper than that stiffness is crossed at once.
     */
    double flow(double from, double force, double stiffness) {
        double moved = 0;
        double excess = force - strength(from);
        for (int point = 1; point < movements.size(); point++) {
            double next = movements.get(point) - from;
            if (next > moved) {
                double left = force - stiffness * next - strengths.get(point);
                if (left <= 0) {
                    return moved + (next - moved) * excess / (excess - left);
                }
                moved = next;
                excess = left;
            }
        }
        return moved + excess / stiffness;
    }
}
