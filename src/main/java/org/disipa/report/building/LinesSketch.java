package org.disipa.report.building;

import java.awt.Graphics2D;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.disipa.report.document.Page;
import org.disipa.report.figure.Drawing;
import org.disipa.report.figure.SketchCanvas;
import org.disipa.structure.Line;
import org.disipa.structure.PlaneFrame;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Spring;
import org.disipa.units.Series;

/** The lines of a building side by side, each with its devices. Heights are to scale, and the widths only suggest a line. */
record LinesSketch(Retrofit retrofit, Page page) implements Drawing {
    private static final double LEFT = 34;
    private static final double TOP = 22;
    private static final double BOTTOM = 8;
    private static final double WIDEST = 150;

    /** A line fills this share of its strip, and its counts stand in the rest. */
    private static final double FILL = 0.72;

    private static final double LEAST_TEXT = 4.5;

    @Override
    public float width() {
        return FULL_WIDTH;
    }

    @Override
    public float height() {
        return Math.min(560, Math.max(150, 40 + 22 * retrofit.building().size()));
    }

    @Override
    public void paint(Graphics2D graphics) {
        SketchCanvas canvas = new SketchCanvas(graphics);
        List<Line> lines = retrofit.building().lines();
        double strip = Math.min(WIDEST, (width() - LEFT) / lines.size());
        canvas.text(page.words().say("column.storey"), 0, 8, SketchCanvas.LEFT, 7);
        canvas.box(SketchCanvas.PLATE, LEFT - 6, y(0), strip * lines.size(), 5);
        IntStream.range(0, retrofit.building().size())
                .forEach(i -> label(canvas, i + 1, LEFT - 14, i, SketchCanvas.RIGHT));
        for (int k = 0; k < lines.size(); k++) {
            Line line = lines.get(k);
            double left = LEFT + k * strip;
            String name = line.count() > 1 ? line.name() + " × " + line.count() : line.name();
            double size = Math.max(LEAST_TEXT, Math.min(7, 1.5 * strip / name.length()));
            canvas.text(
                    SketchCanvas.fitted(name, strip - 2, size), left + FILL * strip / 2, 8, SketchCanvas.CENTRE, size);
            Series columns = line.frame().map(PlaneFrame::bays).orElse(Series.of(1));
            Series xs = Series.of(DoubleStream.concat(DoubleStream.of(0), columns.runningSums().stream()))
                    .map(at -> left + FILL * strip * at / columns.sum());
            for (int i = 0; i < line.reach(); i++) {
                storey(canvas, line, retrofit.place(k, i), xs);
            }
        }
    }

    private void storey(SketchCanvas canvas, Line line, int place, Series xs) {
        int storey = retrofit.placement().storey(place);
        double floor = y(storey);
        double ceiling = y(storey + 1);
        Spring spring = line.springs().get(storey);
        if (spring.envelope().isPresent()) {
            canvas.box(SketchCanvas.PLATE, xs.get(0), ceiling, xs.last() - xs.get(0), floor - ceiling);
        }
        if (spring.exists()) {
            canvas.line(xs.get(0), ceiling, xs.last(), ceiling, 0.9, SketchCanvas.INK);
            xs.stream().forEach(x -> canvas.line(x, floor, x, ceiling, 0.9, SketchCanvas.INK));
        }
        if (retrofit.count(place) > 0) {
            PlaneFrame.Bracing bracing = line.frame().map(PlaneFrame::bracing).orElse(PlaneFrame.Bracing.NONE);
            canvas.brace(
                    bracing.shape(storey, retrofit.devices().get(place)),
                    xs.get(bracing.bay()),
                    xs.get(bracing.bay() + 1),
                    floor,
                    ceiling);
            label(canvas, retrofit.count(place), xs.last() + 3, storey, SketchCanvas.LEFT);
        }
    }

    private void label(SketchCanvas canvas, int number, double at, int storey, double alignment) {
        double size = Math.min(7, 0.8 * (y(storey) - y(storey + 1)));
        if (size >= LEAST_TEXT) {
            canvas.text(String.valueOf(number), at, (y(storey) + y(storey + 1)) / 2, alignment, size);
        }
    }

    /** Returns a floor's y on the drawing, in points. Floor 0 is the base. */
    private double y(int floor) {
        return height()
                - BOTTOM
                - (height() - TOP - BOTTOM)
                        * retrofit.building().level(floor)
                        / retrofit.building().height();
    }
}
