package org.disipa.structure;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** A storey's shear against its displacement on first loading: frame, devices and P-Δ together. It is concave. */
public record Backbone(Spring frame, Spring dampers, double geometricStiffness) {
    public double shear(double displacement) {
        return frame.backbone(displacement) + dampers.backbone(displacement) + geometricStiffness * displacement;
    }

    public double initialStiffness() {
        return frame.stiffness() + dampers.stiffness() + geometricStiffness;
    }

    /** The slope once frame and devices have yielded. */
    public double finalStiffness() {
        return frame.linearStiffness() + dampers.linearStiffness() + geometricStiffness;
    }

    /** Where P-Δ has used up all of the strength; infinite if it never does. */
    public double collapseDisplacement() {
        double from = 0;
        for (double corner : corners(Double.POSITIVE_INFINITY)) {
            if (Double.isInfinite(corner)) {
                return finalStiffness() < 0 ? from - shear(from) / finalStiffness() : corner;
            }
            if (shear(corner) <= 0) {
                return crossing(from, corner, 0);
            }
            from = corner;
        }
        throw new AssertionError("The last corner is infinite");
    }

    /** The yield points before the end, in order, and then the end. */
    double[] corners(double end) {
        DoubleStream yields = Stream.of(frame, dampers).filter(Spring::exists).mapToDouble(Spring::yieldDisplacement);
        return DoubleStream.concat(yields.filter(at -> at < end), DoubleStream.of(end))
                .sorted()
                .distinct()
                .toArray();
    }

    /** The first corner, up to the end, with the largest shear. */
    double peakDisplacement(double end) {
        double peak = 0;
        for (double corner : corners(end)) {
            // The margin keeps rounding from moving the peak along a level plateau.
            if (shear(corner) > shear(peak) * (1 + 1e-12)) {
                peak = corner;
            }
        }
        return peak;
    }

    /** The displacement on the rising branch, up to the end, that carries this shear. */
    double displacement(double shear, double end) {
        double from = 0;
        for (double corner : corners(peakDisplacement(end))) {
            if (shear(corner) >= shear) {
                return crossing(from, corner, shear);
            }
            from = corner;
        }
        return from;
    }

    private double crossing(double from, double to, double shear) {
        return from + (to - from) * (shear - shear(from)) / (shear(to) - shear(from));
    }
}
