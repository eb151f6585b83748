package org.disipa.report.plan;

import java.util.Comparator;
import java.util.List;
import org.disipa.report.figure.SketchCanvas;
import org.disipa.structure.Axis;
import org.disipa.structure.Line;
import org.disipa.units.Series;

/** The names of a plan's lines, at the left of its drawing and above it. Names that would overlap move apart on leaders. */
record LineNames(List<Line> lines) {
    /** The names along one side may take this length, in points, even where the plan is narrower. */
    private static final double SPAN = 120;

    private static final double SIZE = 6.5;
    private static final double LONGEST = 62;
    private static final double LEADER = 9;

    /** Gives the room that the names of the lines along an axis need beside the plan, in points. */
    double margin(Axis axis) {
        return LEADER + 3 + (axis == Axis.Y && areLevel() ? SIZE : widest(axis));
    }

    /** Gives the least length that the names at the left take from the plan's top down, in points. */
    double depth() {
        return pitch(Axis.X) * along(Axis.X).size();
    }

    void paint(SketchCanvas canvas, Placement at) {
        List<Line> level = along(Axis.X);
        Series ys = Series.of(level, line -> at.y(position(line)));
        Series rows = spread(ys, pitch(Axis.X), Math.max(at.bottom(), at.top() + depth() - pitch(Axis.X)));
        for (int k = 0; k < level.size(); k++) {
            canvas.line(at.left() - LEADER, rows.get(k), at.left() - 2, ys.get(k), 0.3, SketchCanvas.INK);
            canvas.text(
                    name(level.get(k), Axis.X), at.left() - LEADER - 2, rows.get(k), SketchCanvas.RIGHT, size(Axis.X));
        }
        List<Line> upright = along(Axis.Y);
        Series xs = Series.of(upright, line -> at.x(position(line)));
        Series columns =
                spread(xs, areLevel() ? widest(Axis.Y) + 3 : pitch(Axis.Y), Math.max(at.right(), at.left() + SPAN));
        for (int k = 0; k < upright.size(); k++) {
            String name = name(upright.get(k), Axis.Y);
            canvas.line(columns.get(k), at.top() - LEADER, xs.get(k), at.top() - 2, 0.3, SketchCanvas.INK);
            if (areLevel()) {
                canvas.text(name, columns.get(k), at.top() - LEADER - 5, SketchCanvas.CENTRE, size(Axis.Y));
            } else {
                canvas.upright(name, columns.get(k), at.top() - LEADER - 2, size(Axis.Y));
            }
        }
    }

    /** Moves rising places apart until each is a pitch from the next, and none is beyond the end. */
    static Series spread(Series places, double pitch, double end) {
        double[] moved = places.toArray();
        for (int k = 1; k < moved.length; k++) {
            moved[k] = Math.max(moved[k], moved[k - 1] + pitch);
        }
        return Series.generate(moved.length, k -> Math.min(moved[k], end - pitch * (moved.length - 1 - k)));
    }

    /** The names above the plan are level if they are short and few. */
    private boolean areLevel() {
        return (widest(Axis.Y) + 3) * along(Axis.Y).size() <= SPAN && widest(Axis.Y) < 3 * SIZE;
    }

    /** Lists the lines from the top of the drawing down, or from its left. */
    private List<Line> along(Axis axis) {
        return lines.stream()
                .filter(line -> line.runs(axis))
                .sorted(Comparator.comparingDouble(line -> axis == Axis.X ? -position(line) : position(line)))
                .toList();
    }

    private double pitch(Axis axis) {
        return Math.min(1.2 * SIZE, SPAN / along(axis).size());
    }

    private double size(Axis axis) {
        return pitch(axis) / 1.2;
    }

    private double widest(Axis axis) {
        return Series.of(along(axis), line -> SketchCanvas.width(name(line, axis), size(axis)))
                .max();
    }

    private String name(Line line, Axis axis) {
        return SketchCanvas.fitted(line.name(), LONGEST, size(axis)) + (line.count() > 1 ? " × " + line.count() : "");
    }

    private static double position(Line line) {
        return line.position().orElseThrow().at();
    }
}
