package org.disipa;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.disipa.dynamics.DerivedStoreys;
import org.disipa.structure.Axis;
import org.disipa.structure.Building;
import org.disipa.structure.Envelope;
import org.disipa.structure.Line;
import org.disipa.structure.Plan;
import org.disipa.structure.PlaneFrame;
import org.disipa.structure.Spring;
import org.disipa.structure.Storey;
import org.disipa.units.Series;

/** Buildings of several lines that several tests use. Their storeys are 3 m high. */
public final class Buildings {
    /** An infilled block with an open first storey. It analyses in a moment. */
    public static final String BLOCK = Projects.small("""
          hysteresis: {law: bilinear, hardening: 0.03}
          storeys:
            - {height: 3.5, weight: 3000, stiffness: 90000, yield_drift: 0.005}
            - {height: 3, weight: 3000, stiffness: 80000, yield_drift: 0.005}
            - {height: 3, weight: 2400, stiffness: 60000, yield_drift: 0.005}
        """, """
          hysteresis: {law: bilinear, hardening: 0.03}
          p_delta: true
          storeys: [{height: 3.5, weight: 3000}, {height: 3, weight: 2400}]
          lines:
            - {name: A.1, count: 2, storeys: [{stiffness: 30000, yield_drift: 0.005}, {stiffness: 30000, yield_drift: 0.005}]}
            - {name: infill, storeys: [null, {backbone: [{drift: 0.002, shear: 900}, {drift: 0.01, shear: 250}]}]}
        """, "layout: [5, 4, 1]", "lines: {A.1: {layout: [4, 1]}}");

    private Buildings() {}

    /** Makes a peak-oriented spring from pairs of a displacement in m and a force in N. */
    public static Spring backbone(double... points) {
        return Spring.peakOriented(new Envelope(
                Series.generate(points.length / 2, i -> points[2 * i]),
                Series.generate(points.length / 2, i -> points[2 * i + 1])));
    }

    public static Line springs(String name, Spring... springs) {
        return new Line(name, 1, List.of(springs), Optional.empty(), Optional.empty());
    }

    public static Line frame(String name, int count, PlaneFrame frame, int storeys) {
        return new Line(name, count, Collections.nCopies(storeys, Spring.NONE), Optional.of(frame), Optional.empty());
    }

    public static Line placed(Line line, Axis along, double at) {
        return new Line(
                line.name(), line.count(), line.springs(), line.frame(), Optional.of(new Plan.Position(along, at)));
    }

    public static PlaneFrame loaded(PlaneFrame frame, double share, Optional<Series> beamLoads) {
        return new PlaneFrame(
                frame.bays(),
                frame.elasticModulus(),
                frame.hardening(),
                frame.columns(),
                frame.beams(),
                frame.bracing(),
                new PlaneFrame.Gravity(share, beamLoads));
    }

    public static Building building(Series masses, boolean pDelta, Line... lines) {
        List<Storey> storeys = masses.stream()
                .mapToObj(mass -> new Storey(3, mass, Spring.NONE))
                .toList();
        return DerivedStoreys.of(new Building(storeys, pDelta, List.of(1, Math.min(3, masses.size())))
                .withLines(List.of(lines)));
    }
}
