package org.disipa.structure;

import java.util.List;
import java.util.stream.DoubleStream;
import org.disipa.Internal;

/**
 * A storey's shear in N against its displacement in m on first loading, for all its lines, their devices and P-Δ
 * together. The curve is concave unless a spring is peak-oriented.
 *
 * @param frame the one spring that stands for the existing lines
 * @param dampers the one spring that stands for the devices
 * @param springs every spring of the storey, in parallel
 */
public record Backbone(
        Spring frame,
        Spring dampers,
        double geometricStiffness,
        @Internal List<Spring> springs) {
    @Internal
    public Backbone {}

    /** Makes the backbone of a storey with one line. */
    public Backbone(Spring frame, Spring dampers, double geometricStiffness) {
        this(frame, dampers, geometricStiffness, List.of(frame, dampers));
    }

    public double shear(double displacement) {
        double shear = 0;
        for (Spring spring : springs) {
            shear += spring.backbone(displacement);
        }
        return shear + geometricStiffness * displacement;
    }

    /** Gives the displacement at which the first spring leaves its initial slope, in m. */
    @Internal
    public double firstCorner() {
        return corners(Double.POSITIVE_INFINITY)[0];
    }

    public double initialStiffness() {
        return frame.stiffness() + dampers.stiffness() + geometricStiffness;
    }

    /** Gives the slope once the frame and the devices have yielded, in N/m. */
    public double finalStiffness() {
        return frame.linearStiffness() + dampers.linearStiffness() + geometricStiffness;
    }

    /**
     * Gives the displacement at which P-Δ has used up all of the strength, in m. It is infinite if that never happens.
     */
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

    /** Lists the yield displacements before the end, in order, and then the end itself, in m. */
    double[] corners(double end) {
        DoubleStream yields = springs.stream().flatMapToDouble(Spring::corners);
        return DoubleStream.concat(yields.filter(at -> at < end), DoubleStream.of(end))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Gives the displacement of the first corner that has the largest shear up to the end, in m. */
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

    /** Gives the displacement in m at which the rising branch carries this shear in N. It never passes the end. */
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
