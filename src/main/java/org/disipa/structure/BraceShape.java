package org.disipa.structure;

import java.util.Locale;
import java.util.Optional;
import org.disipa.Internal;

/** How a storey's devices are tied into the braced bay of a frame. Every bar is pinned at both ends. */
@Internal
public enum BraceShape {
    /** Two bars rise from the joints at the foot of the storey to the middle of the floor above. */
    CHEVRON,
    /** One bar rises from the bottom left joint to the top right one. */
    DIAGONAL,
    /** One bar rises from the bottom right joint to the top left one. */
    REVERSE_DIAGONAL;

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Gives the shape that carries a device. One that is itself a diagonal never stands on a chevron. */
    public BraceShape under(Optional<Device> device) {
        return this == CHEVRON && device.filter(Device::isDiagonal).isPresent() ? DIAGONAL : this;
    }

    /** Gives the force in one bar for a unit lateral force, in a bay of this width and height. */
    public double barForce(double width, double height) {
        return StrictMath.hypot(this == CHEVRON ? width / 2 : width, height) / width;
    }

    /** Gives the lateral stiffness in N/m, from the E·A of each bar in N and the bay's width and height in m. */
    public double stiffness(double rigidity, double width, double height) {
        double force = barForce(width, height);
        return rigidity / ((this == CHEVRON ? 2 : 1) * force * force * force * width);
    }
}
