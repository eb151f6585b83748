package org.disipa.formats.buildings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.units.Curve;
import org.disipa.units.Series;

/** Fits two to five points to a storey's curve, and keeps them from making the storey stronger than the curve. */
final class BackboneFit {
    /** A backbone is nowhere above its curve by more than this share of the peak shear. */
    static final double EXCESS = 0.01;

    /** A storey whose secant stiffness ends above this share of its first has not shown its strength. */
    static final double STILL_ELASTIC = 0.9;

    private static final int MOST_POINTS = 5;

    /** The first leg keeps this share of the curve's first slope, and no later leg passes this share of the first. */
    private static final double NEARLY = 0.95;

    /** The first leg ends where the curve's tangent falls under this share of its first slope. */
    private static final double KNEE = 0.8;

    /** A further point must lessen the mean error by this share of the peak shear. */
    private static final double WORTH_A_POINT = 1e-3;

    private static final int MOST_CORNERS = 30;

    /** A shear at the drift of one of the curve's points. */
    private record Vertex(int index, double shear) {}

    /** A backbone as far as its last vertex, and its error up to there. */
    private record Path(List<Vertex> vertices, double error) {
        Vertex end() {
            return vertices.get(vertices.size() - 1);
        }
    }

    private final Series drifts;
    private final Series shears;
    private final double peak;
    private final int last;

    private BackboneFit(Curve curve) {
        drifts = curve.x();
        shears = curve.y();
        peak = shears.max();
        last = drifts.size() - 1;
    }

    /**
     * Gives the backbone's points after the origin, or nothing if the storey stayed elastic. The curve starts at the
     * origin, only advances, and has a positive peak.
     */
    static Optional<Curve> of(Curve curve) {
        return new BackboneFit(curve).fit(PushEnvelope.firstClear(curve));
    }

    private Optional<Curve> fit(int clear) {
        double slope = Math.min(shears.get(clear) / drifts.get(clear), steepestFromOrigin(clear));
        boolean elastic = shears.last() > STILL_ELASTIC * slope * drifts.last() && shears.last() >= (1 - EXCESS) * peak;
        if (elastic || clear == last) {
            return Optional.empty();
        }
        Vertex first = knee(clear, slope);
        double steepest = NEARLY * first.shear() / drifts.get(first.index());
        List<Vertex> candidates = candidates(first, steepest);
        double price = WORTH_A_POINT * peak * StrictMath.log(drifts.last() / drifts.get(first.index()));
        List<Path> paths = List.of(new Path(List.of(first), 0));
        List<Path> whole = new ArrayList<>();
        for (int points = 2; points <= MOST_POINTS; points++) {
            List<Path> shorter = paths;
            paths = candidates.stream()
                    .flatMap(next -> best(shorter, next, steepest).stream())
                    .toList();
            paths.stream().filter(path -> path.end().index() == last).forEach(whole::add);
        }
        return whole.stream()
                .min(Comparator.comparingDouble(
                        path -> path.error() + price * path.vertices().size()))
                .map(path -> new Curve(
                        Series.of(path.vertices(), vertex -> drifts.get(vertex.index())),
                        Series.of(path.vertices(), Vertex::shear)));
    }

    /** Gives the slope of the steepest line from the origin that the curve allows as far as this point. */
    private double steepestFromOrigin(int end) {
        return Series.generate(end, i -> (shears.get(i + 1) + EXCESS * peak) / drifts.get(i + 1))
                .min();
    }

    /** Finds the end of the first leg. A curve that stiffens is held to its first slope. */
    private Vertex knee(int clear, double slope) {
        Vertex knee = new Vertex(clear, slope * drifts.get(clear));
        double allowed = steepestFromOrigin(clear);
        for (int i = clear + 1; i < last; i++) {
            double shear = Math.min(shears.get(i), slope * drifts.get(i));
            double secant = shear / drifts.get(i);
            if (secant < NEARLY * slope) {
                break;
            }
            if (secant <= allowed && slope(knee, new Vertex(i, shear)) > KNEE * slope) {
                knee = new Vertex(i, shear);
            }
            allowed = Math.min(allowed, (shears.get(i) + EXCESS * peak) / drifts.get(i));
        }
        return knee;
    }

    /**
     * Each corner of the curve offers its own shear and the least shear from there on. The second lets a leg pass under
     * the teeth of a jagged curve, and makes sure that some backbone exists.
     */
    private List<Vertex> candidates(Vertex first, double steepest) {
        return corners(first.index() + 1).stream()
                .flatMap(i -> {
                    double reach = first.shear() + NEARLY * steepest * (drifts.get(i) - drifts.get(first.index()));
                    double least = shears.stream().skip(i).min().orElseThrow();
                    return Stream.of(shears.get(i), least).map(shear -> new Vertex(i, Math.min(shear, reach)));
                })
                .flatMap(vertex -> Stream.of(vertex, new Vertex(last, Math.min(vertex.shear(), shears.last()))))
                .distinct()
                .toList();
    }

    /** Picks the points that shape the curve from this one on, each the farthest from the lines between the others. */
    private SortedSet<Integer> corners(int start) {
        TreeSet<Integer> corners = new TreeSet<>(List.of(start, last));
        while (corners.size() < Math.min(MOST_CORNERS, last - start + 1)) {
            corners.add(IntStream.range(start, last)
                    .filter(i -> !corners.contains(i))
                    .boxed()
                    .max(Comparator.comparingDouble(i -> Math.abs(excess(
                            onCurve(corners.headSet(i).last()),
                            onCurve(corners.tailSet(i).first()),
                            i))))
                    .orElseThrow());
        }
        return corners;
    }

    /** Gives the best of the paths that one more leg can take to this vertex. */
    private Optional<Path> best(List<Path> paths, Vertex next, double steepest) {
        return paths.stream()
                .filter(path -> path.end().index() < next.index() && slope(path.end(), next) <= steepest)
                .map(path -> new Path(
                        Stream.concat(path.vertices().stream(), Stream.of(next)).toList(),
                        path.error() + error(path.end(), next)))
                .filter(path -> Double.isFinite(path.error()))
                .min(Comparator.comparingDouble(Path::error));
    }

    /**
     * Sums a leg's distance from the curve over the logarithm of the drift, so that a long tail does not outweigh a
     * short peak. The sum is infinite if the leg is too strong anywhere.
     */
    private double error(Vertex from, Vertex to) {
        double error = 0;
        double before = excess(from, to, from.index());
        for (int i = from.index() + 1; i <= to.index(); i++) {
            double here = excess(from, to, i);
            if (here > EXCESS * peak) {
                return Double.POSITIVE_INFINITY;
            }
            double width = 2 * (drifts.get(i) - drifts.get(i - 1)) / (drifts.get(i) + drifts.get(i - 1));
            error += width * (Math.abs(before) + Math.abs(here)) / 2;
            before = here;
        }
        return error;
    }

    /** Gives the shear by which a leg is above one of the curve's points. */
    private double excess(Vertex from, Vertex to, int point) {
        return from.shear() + slope(from, to) * (drifts.get(point) - drifts.get(from.index())) - shears.get(point);
    }

    private double slope(Vertex from, Vertex to) {
        return (to.shear() - from.shear()) / (drifts.get(to.index()) - drifts.get(from.index()));
    }

    private Vertex onCurve(int index) {
        return new Vertex(index, shears.get(index));
    }
}
