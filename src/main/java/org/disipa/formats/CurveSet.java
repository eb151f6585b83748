package org.disipa.formats;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.disipa.hazard.HazardCurve;
import org.disipa.text.Message;
import org.disipa.units.Interval;
import org.disipa.units.Series;
import org.disipa.units.Unit;

/** Gathers the points of one site's hazard curves, from any format, and holds them to what a hazard must be. */
final class CurveSet {
    /** A table whose top level is outside this span, in g, was given the wrong unit. */
    private static final Interval PLAUSIBLE_TOP = new Interval(0.05, 50);

    private static final int MOST_PERIODS = 1000;

    /** A level in the file's unit and its annual rate, which is infinite for a probability of 1. */
    record Point(double level, double rate, int line) {}

    private final NavigableMap<Double, HazardCurve> curves = new TreeMap<>();
    private final Set<Double> periods = new HashSet<>();
    private final Set<Message> notes = new LinkedHashSet<>();
    private final String site;
    private final Unit unit;
    private double top;
    private int dropped;

    CurveSet(String site, Unit unit) {
        this.site = site;
        this.unit = unit;
    }

    /** Poisson's rate for a probability in so many years. */
    Point fromProbability(double level, double probability, double years, int line) throws FormatException {
        if (!(probability >= 0 && probability <= 1)) {
            throw new FormatException(line, "fault.hazard.probability", probability);
        }
        notes.add(Message.of("hazard.probabilities", years));
        return new Point(level, -StrictMath.log1p(-probability) / years, line);
    }

    /** In the order of their levels. A period of zero is the ground's peak, which has no place on a logarithmic scale. */
    void add(double period, List<Point> points, int line) throws FormatException {
        if (!(period >= 0) || !periods.add(period) || periods.size() > MOST_PERIODS) {
            throw new FormatException(line, "fault.hazard.period");
        }
        Point previous = new Point(0, Double.POSITIVE_INFINITY, 0);
        for (Point point : points) {
            if (!(point.level() > previous.level() && point.rate() <= previous.rate() && point.rate() >= 0)) {
                throw new FormatException(point.line(), "fault.hazard.rises", period, point.level());
            }
            previous = point;
        }
        List<Point> finite =
                points.stream().filter(point -> Double.isFinite(point.rate())).toList();
        if (finite.stream().filter(point -> point.rate() > 0).count() < 2) {
            throw new FormatException(line, "fault.hazard.empty", site.isEmpty() ? "–" : site, period);
        }
        dropped += points.size() - finite.size();
        Series levels = Series.of(finite, Point::level).times(unit.factor() / Unit.G);
        top = Math.max(top, levels.last());
        if (period > 0) {
            curves.put(period, HazardCurve.tabulated(levels, Series.of(finite, Point::rate)));
        }
    }

    /** A unit that the file itself names needs no defence. */
    HazardData finish(String format, boolean unitIsStated) throws FormatException {
        if (curves.isEmpty()) {
            throw new FormatException(0, "fault.hazard.no-curves");
        }
        if (unitIsStated && (top < PLAUSIBLE_TOP.low() || top > PLAUSIBLE_TOP.high())) {
            throw new FormatException(0, "fault.hazard.unit", unit.name(), top);
        }
        if (dropped > 0) {
            notes.add(Message.of("hazard.dropped", dropped));
        }
        return new HazardData(format, site, unit, Collections.unmodifiableNavigableMap(curves), List.copyOf(notes));
    }

    /** For a table whose rows may come in any order. */
    static List<Point> sorted(List<Point> points) {
        return points.stream().sorted(Comparator.comparingDouble(Point::level)).toList();
    }
}
