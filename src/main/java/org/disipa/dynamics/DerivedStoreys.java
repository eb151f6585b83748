package org.disipa.dynamics;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.dynamics.frame.LinePushover;
import org.disipa.structure.Building;
import org.disipa.structure.LineStiffness;
import org.disipa.structure.Member;
import org.disipa.structure.Modes;
import org.disipa.structure.PlaneFrame;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Spring;
import org.disipa.structure.Storey;
import org.disipa.units.Series;

/**
 * The storey springs that stand for a bare plane frame in the sizing, and that give α and γ. Their stiffnesses reproduce
 * its first mode exactly. Their strengths come from its pushover, without P-Δ and without degradation.
 */
public final class DerivedStoreys {
    /** The pushover goes to this storey drift, which is far enough for the mechanism to have formed. */
    private static final double DRIFT = 0.04;

    /** A storey has shown its strength only if its displacement is more than this many times the elastic one. */
    private static final double YIELDED = 1.5;

    private DerivedStoreys() {}

    /** Replaces the storey springs of each of the building's frames by those that are derived from it. */
    public static Building of(Building building) {
        return building.withEachLine(line -> line.frame()
                .map(frame -> line.with(
                        Stream.concat(springs(building.alone(line), frame), Stream.generate(() -> Spring.NONE))
                                .limit(building.size())
                                .toList()))
                .orElse(line));
    }

    private static Stream<Spring> springs(Building building, PlaneFrame frame) {
        Retrofit bare = Retrofit.of(building.firstOrder().with(frame.bilinear()));
        List<LineStiffness> lines = LineStiffness.of(bare);
        LinePushover pushover = new LinePushover(
                bare, lines, Modes.ofLines(bare.building(), lines).get(0));
        List<LinePushover.State> path = pushover.path(DRIFT);
        LinePushover.State start = path.get(1);
        LinePushover.State end = path.get(path.size() - 1);
        LinePushover.State before = path.get(path.size() * 3 / 4);
        double roofStiffness = start.shear() / start.displacements().sum();
        double slope = (end.shear() - before.shear())
                / (end.displacements().sum() - before.displacements().sum());
        double hardening = slope > 0 ? Math.min(frame.hardening(), slope / roofStiffness) : 0;
        return IntStream.range(0, building.size()).mapToObj(i -> {
            Storey storey = building.storeys().get(i);
            double stiffness = pushover.shares.get(i)
                    * start.shear()
                    / start.displacements().get(i);
            double shear = pushover.shares.get(i) * end.shear();
            double displacement = end.displacements().get(i);
            double strength = stiffness * displacement > YIELDED * shear
                    ? (shear - hardening * stiffness * displacement) / (1 - hardening)
                    : Math.max(shear, swayStrength(frame, i) / storey.height());
            return new Spring(stiffness, Math.max(strength, shear / 2) / stiffness, hardening);
        });
    }

    /**
     * Gives the sum of the moments at the ends of a storey's columns, in N·m. Each is limited to its share of what the
     * beams at that joint can take.
     */
    private static double swayStrength(PlaneFrame frame, int storey) {
        return Series.generate(
                        frame.lines(),
                        line -> frame.columns().get(storey).get(line).yieldMoment()
                                * ((storey == 0 ? 1 : beamShare(frame, storey - 1, line))
                                        + beamShare(frame, storey, line)))
                .sum();
    }

    private static double beamShare(PlaneFrame frame, int floor, int line) {
        ToDoubleFunction<Stream<Member>> sum =
                members -> members.mapToDouble(Member::meanYieldMoment).sum();
        return Math.min(
                1,
                sum.applyAsDouble(frame.beams().get(floor).stream()
                                .limit(line + 1L)
                                .skip(Math.max(0, line - 1)))
                        / sum.applyAsDouble(
                                frame.columns().stream().skip(floor).limit(2).map(row -> row.get(line))));
    }
}
