package org.disipa;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.disipa.dynamics.DerivedStoreys;
import org.disipa.structure.Bound;
import org.disipa.structure.Building;
import org.disipa.structure.Device;
import org.disipa.structure.Member;
import org.disipa.structure.PlaneFrame;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Spring;
import org.disipa.structure.Storey;
import org.disipa.units.Series;

/** Plane frames that several tests use. */
public final class Frames {
    /** A storey of {@link #withRigidBeams} has three columns, each 12EI/h³ in series with its hinges' hardening. */
    public static final Spring BETWEEN_RIGID_BEAMS =
            new Spring(3 * 12 * 22e9 * 0.003 / 27, 250e3 * 9 / (6 * 22e9 * 0.003), 0.1 / 1.1);

    private Frames() {}

    public static Member member(double area, double inertia, double yieldMoment) {
        return new Member(area, inertia, yieldMoment, OptionalDouble.empty(), Member.Capacity.UNSTATED);
    }

    /** Storeys of 3 m and bays of 6 m, with E = 22 GPa; all the columns of a storey are alike, as are its beams. */
    public static Building of(
            int bays, Series masses, List<Member> columns, List<Member> beams, double hardening, boolean pDelta) {
        PlaneFrame frame = new PlaneFrame(
                Series.generate(bays, i -> 6),
                22e9,
                hardening,
                columns.stream()
                        .map(column -> Collections.nCopies(bays + 1, column))
                        .toList(),
                beams.stream().map(beam -> Collections.nCopies(bays, beam)).toList(),
                new PlaneFrame.Bracing(bays / 2, List.of()));
        List<Storey> storeys = masses.stream()
                .mapToObj(mass -> new Storey(3, mass, Spring.NONE))
                .toList();
        return DerivedStoreys.of(new Building(storeys, pDelta, List.of(1, Math.min(3, masses.size()))).with(frame));
    }

    /** Three storeys and two bays, whose beams do not bend and whose columns do not shorten. */
    public static Building withRigidBeams() {
        return of(
                2,
                Series.of(1e5, 1e5, 8e4),
                Collections.nCopies(3, member(1e3, 0.003, 250e3)),
                Collections.nCopies(3, member(1, 1e3, 1e9)),
                0.1,
                true);
    }

    /** The five-storey, three-bay frame that was analysed in OpenSees 3.8. */
    public static Retrofit reference(boolean dampers, boolean pDelta) {
        List<Member> columns = IntStream.range(0, 5)
                .mapToObj(i -> member(
                        i < 3 ? 0.36 : 0.25,
                        i < 3 ? 0.00756 : 0.003645833333,
                        Series.of(560e3, 460e3, 400e3, 280e3, 200e3).get(i)))
                .toList();
        List<Member> beams = DoubleStream.of(320e3, 320e3, 280e3, 210e3, 130e3)
                .mapToObj(moment -> member(0.195, 0.0034328125, moment))
                .toList();
        return new Retrofit(
                of(3, Series.of(1e5, 1e5, 1e5, 1e5, 7.5e4), columns, beams, 0.03, pDelta),
                DoubleStream.of(6e7, 6e7, 5e7, 4e7, 2e7)
                        .mapToObj(k -> Optional.<Device>of(new Device.Custom(new Spring(k, 0.004, 0.02), 10)))
                        .toList(),
                Collections.nCopies(5, dampers ? 1 : 0),
                Series.of(0.004, 0.004, 0.004, 0.003, 0.003)
                        .map(area -> PlaneFrame.chevronStiffness(2e11 * area, 6, 3)),
                Bound.NOMINAL);
    }
}
