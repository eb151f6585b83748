package org.disipa.structure;

import org.disipa.units.Series;

/**
 * Springs and dashpots for the sway and the rocking of a rigid, massless foundation.
 *
 * @param embedment from the foot of the first storey down to where they act
 */
public record Soil(
        double swayStiffness, double rockingStiffness, double swayDamping, double rockingDamping, double embedment) {
    /** Each floor's height above the springs. */
    public Series arms(Building building) {
        return building.each(Storey::height).runningSums().map(level -> level + embedment);
    }
}
