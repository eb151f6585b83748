package org.disipa.report.plan;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.disipa.design.analysis.FloorCentres;
import org.disipa.report.document.Page;
import org.disipa.report.document.View;
import org.disipa.report.figure.Drawing;
import org.disipa.report.figure.SketchCanvas;
import org.disipa.structure.Axis;
import org.disipa.structure.Line;
import org.disipa.structure.Plan;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Spring;
import org.disipa.text.Message;
import org.disipa.units.Dimension;
import org.disipa.units.Series;

/**
 * The plan of some storeys, to scale, with their lines, devices and centres.
 *
 * @param centres of all the building's storeys
 */
record FloorSketch(Page page, Retrofit retrofit, List<Integer> storeys, List<FloorCentres> centres) implements Drawing {
    private static final double RIGHT = 24;
    private static final double TALLEST = 130;
    private static final double DIMENSION = 12;
    private static final double LEGEND = 22;
    private static final double TEXT = 6.5;
    private static final Color WALL = new Color(0xA9B4BF);

    @Override
    public float height() {
        return (float) (foot() + LEGEND + 4);
    }

    @Override
    public void paint(Graphics2D graphics) {
        SketchCanvas canvas = new SketchCanvas(graphics);
        Placement at = placement();
        canvas.box(new Color(0xF6F8FA), at.left(), at.top(), at.right() - at.left(), at.bottom() - at.top());
        List<Line> lines = retrofit.building().lines();
        lines.stream()
                .filter(line -> has(line, spring -> spring.envelope().isPresent()))
                .forEach(line -> stroke(canvas, line, 0, 1, 4.5, WALL));
        lines.stream()
                .filter(line -> has(line, Spring::exists))
                .forEach(line -> stroke(canvas, line, 0, 1, 1.1, SketchCanvas.INK));
        names().paint(canvas, at);
        IntStream.range(0, lines.size()).forEach(k -> devices(canvas, k));
        storeys.forEach(i -> centres(canvas, centres.get(i)));
        dimensions(canvas);
        legend(canvas);
    }

    /** The caption names the lines with devices in full, since lines may coincide and names may be shortened. */
    View figure() {
        List<Line> lines = retrofit.building().lines();
        List<Message> devices = IntStream.range(0, lines.size())
                .filter(k -> counts(k).max() > 0)
                .mapToObj(k -> Message.of("word.on-line", range(k), lines.get(k).name()))
                .toList();
        Message title = Message.of(storeys.size() == 1 ? "figure.floor" : "figure.floors", FloorGroups.label(storeys));
        return page.figure(this, devices.isEmpty() ? "word.text" : "figure.floor.devices", title, devices);
    }

    private String range(int line) {
        Series counts = counts(line);
        return (counts.min() < counts.max() ? (int) counts.min() + Page.DASH : "") + (int) counts.max();
    }

    private LineNames names() {
        return new LineNames(IntStream.range(0, retrofit.building().lines().size())
                .filter(k -> has(retrofit.building().lines().get(k), Spring::exists)
                        || counts(k).max() > 0)
                .mapToObj(retrofit.building().lines()::get)
                .toList());
    }

    /** The margins are those of all the lines, so that every storey is drawn at the same scale. */
    private Placement placement() {
        LineNames all = new LineNames(retrofit.building().lines());
        double left = Math.max(all.margin(Axis.X), names().margin(Axis.X));
        return Placement.within(
                retrofit.building().plan().orElseThrow(),
                left,
                Math.max(all.margin(Axis.Y), names().margin(Axis.Y)),
                width() - left - RIGHT,
                TALLEST);
    }

    private double foot() {
        Placement at = placement();
        return Math.max(at.bottom() + DIMENSION + 10, at.top() + names().depth());
    }

    private boolean has(Line line, Predicate<Spring> test) {
        return storeys.stream().map(line.springs()::get).anyMatch(test);
    }

    private Series counts(int line) {
        return Series.of(storeys, i -> retrofit.count(retrofit.place(line, i)));
    }

    /** Draws the part of a line between two shares of its length. */
    private void stroke(SketchCanvas canvas, Line line, double from, double to, double weight, Color colour) {
        FloorCentres.Point start = point(line, from);
        FloorCentres.Point end = point(line, to);
        Placement at = placement();
        canvas.line(at.x(start.x()), at.y(start.y()), at.x(end.x()), at.y(end.y()), weight, colour);
    }

    private FloorCentres.Point point(Line line, double share) {
        Plan.Position position = line.position().orElseThrow();
        double along = share * retrofit.building().plan().orElseThrow().side(position.along());
        return position.along() == Axis.X
                ? new FloorCentres.Point(along, position.at())
                : new FloorCentres.Point(position.at(), along);
    }

    /** The marks of neighbouring lines alternate between two places, which keep clear of the plan's middle. */
    private void devices(SketchCanvas canvas, int index) {
        if (counts(index).max() == 0) {
            return;
        }
        List<Line> lines = retrofit.building().lines();
        Line line = lines.get(index);
        Axis axis = line.position().orElseThrow().along();
        long earlier = IntStream.range(0, index)
                .filter(k -> lines.get(k).runs(axis) && retrofit.line(k).total() > 0)
                .count();
        double middle = earlier % 2 == 0 ? 0.17 : 0.83;
        stroke(canvas, line, middle - 0.06, middle + 0.06, 4.5, SketchCanvas.STEEL);
        String label = range(index);
        Placement at = placement();
        FloorCentres.Point mark = point(line, middle);
        boolean low = line.position().orElseThrow().at() < at.plan().side(axis.other()) / 2;
        if (axis == Axis.X) {
            canvas.text(label, at.x(mark.x()), at.y(mark.y()) + (low ? -7 : 7), SketchCanvas.CENTRE, 7);
        } else {
            canvas.text(
                    label,
                    at.x(mark.x()) + (low ? 4 : -4),
                    at.y(mark.y()),
                    low ? SketchCanvas.LEFT : SketchCanvas.RIGHT,
                    7);
        }
    }

    private void centres(SketchCanvas canvas, FloorCentres own) {
        Placement at = placement();
        canvas.line(
                at.x(own.before().x()),
                at.y(own.before().y()),
                at.x(own.after().x()),
                at.y(own.after().y()),
                0.4,
                SketchCanvas.STEEL);
        before(canvas, at.x(own.before().x()), at.y(own.before().y()));
        if (retrofit.total() > 0) {
            after(canvas, at.x(own.after().x()), at.y(own.after().y()));
        }
        mass(canvas, at.x(own.mass().x()), at.y(own.mass().y()));
    }

    private void dimensions(SketchCanvas canvas) {
        Placement at = placement();
        double below = at.bottom() + DIMENSION - 4;
        double beside = at.right() + DIMENSION - 4;
        canvas.dimension(at.left(), below, at.right(), below);
        canvas.dimension(beside, at.top(), beside, at.bottom());
        canvas.text(side(Axis.X), (at.left() + at.right()) / 2, below + 6, SketchCanvas.CENTRE, TEXT);
        double length = SketchCanvas.width(side(Axis.Y), TEXT);
        canvas.upright(side(Axis.Y), beside + 6, Math.max(length, (at.top() + at.bottom() + length) / 2), TEXT);
    }

    private String side(Axis axis) {
        return page.words()
                .say(
                        "sketch.plan-side",
                        axis.key(),
                        page.input(placement().plan().side(axis), Dimension.LENGTH),
                        page.unit(Dimension.LENGTH));
    }

    private void legend(SketchCanvas canvas) {
        double first = foot() + 6;
        double second = first + LEGEND / 2;
        double column = 0.42 * width();
        mass(canvas, 8, first);
        canvas.text(page.words().say("sketch.mass"), 16, first, SketchCanvas.LEFT, TEXT);
        before(canvas, column, first);
        canvas.text(
                page.words().say(retrofit.total() > 0 ? "sketch.rigidity-before" : "sketch.rigidity"),
                column + 7,
                first,
                SketchCanvas.LEFT,
                TEXT);
        if (retrofit.total() > 0) {
            canvas.line(5, second, 11, second, 4.5, SketchCanvas.STEEL);
            canvas.text(page.words().say("column.devices"), 16, second, SketchCanvas.LEFT, TEXT);
            after(canvas, column, second);
            canvas.text(page.words().say("sketch.rigidity-after"), column + 7, second, SketchCanvas.LEFT, TEXT);
        }
    }

    private static void mass(SketchCanvas canvas, double x, double y) {
        canvas.line(x - 4, y, x + 4, y, 1.2, SketchCanvas.INK);
        canvas.line(x, y - 4, x, y + 4, 1.2, SketchCanvas.INK);
    }

    private static void before(SketchCanvas canvas, double x, double y) {
        canvas.dot(Color.WHITE, x, y, 3.4);
    }

    private static void after(SketchCanvas canvas, double x, double y) {
        canvas.dot(SketchCanvas.STEEL, x, y, 2.2);
    }
}
