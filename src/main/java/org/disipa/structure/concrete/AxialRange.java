package org.disipa.structure.concrete;

import java.util.List;
import org.disipa.Internal;
import org.disipa.structure.ConcreteSection;

/**
 * The axial forces between which a column's section keeps 80 % of the moment that the analyses give it. The rule is
 * Disipa's own. The diagram of moment against axial force is convex, so the moment is higher everywhere between them.
 * Forces are in N, and are positive in compression.
 *
 * @param load the gravity load, at which the moment is found
 * @param moment the yield moment in the analyses, in N·m
 */
@Internal
public record AxialRange(double load, double moment, double least, double most) {
    private static final double KEPT = 0.8;
    private static final int HALVINGS = 36;

    public static AxialRange of(ConcreteSection section, double load) {
        double moment = section.strength(load).orElse(Double.NaN);
        return new AxialRange(
                load,
                moment,
                edge(section, KEPT * moment, load, -section.tensileStrength()),
                edge(section, KEPT * moment, load, section.squashLoad()));
    }

    public Resistance compression() {
        return new Resistance(most, Resistance.Basis.AXIAL_RANGE, List.of());
    }

    /** Gives how far the compression may fall below the gravity load. */
    public Resistance relief() {
        return new Resistance(load - least, Resistance.Basis.AXIAL_RANGE, List.of());
    }

    /** Bisection needs no sign at the far end, where the section has no strength at all. */
    private static double edge(ConcreteSection section, double moment, double from, double to) {
        double inside = from;
        double outside = to;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (inside + outside) / 2;
            if (section.strength(middle).orElse(0) >= moment) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return inside;
    }
}
