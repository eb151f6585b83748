package org.disipa.structure;

import org.disipa.Internal;
import org.disipa.units.Series;

/**
 * The force in N against the displacement in m on first loading, of a spring that follows the peak-oriented law. The
 * curve runs straight from the origin through its points, and is level after the last. No leg is steeper than the first.
 */
@Internal
public record Envelope(Series displacements, Series forces) {
    public int size() {
        return displacements.size();
    }

    /** Gives the slope of the first leg, at which the spring also unloads, in N/m. */
    public double stiffness() {
        return slope(0);
    }

    /** Gives the slope of the leg that ends at this point, in N/m. The leg after the last point is level. */
    public double slope(int point) {
        if (point == 0) {
            return forces.get(0) / displacements.get(0);
        }
        return point == size()
                ? 0
                : (forces.get(point) - forces.get(point - 1))
                        / (displacements.get(point) - displacements.get(point - 1));
    }

    /** Gives the force at a displacement that is not negative. */
    public double force(double displacement) {
        for (int point = 0; point < size(); point++) {
            if (displacement < displacements.get(point)) {
                return point == 0
                        ? stiffness() * displacement
                        : forces.get(point - 1) + slope(point) * (displacement - displacements.get(point - 1));
            }
        }
        return forces.last();
    }

    public Envelope scaled(double onDisplacement, double onForce) {
        return new Envelope(displacements.times(onDisplacement), forces.times(onForce));
    }
}
