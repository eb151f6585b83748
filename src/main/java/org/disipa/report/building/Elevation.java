package org.disipa.report.building;

import java.awt.Graphics2D;
import org.disipa.report.document.Page;
import org.disipa.report.figure.Drawing;
import org.disipa.report.figure.SketchCanvas;
import org.disipa.structure.Building;
import org.disipa.structure.Retrofit;

/** The building with its devices on chevron braces. Heights are to scale; the bays only suggest a frame. */
record Elevation(Retrofit retrofit, Page page) implements Drawing {
    private static final double LEFT = 52;
    private static final double BAY = 44;
    private static final double TOP = 20;
    private static final double BOTTOM = 8;
    private static final double LEAST_TEXT = 5;

    @Override
    public float height() {
        return Math.min(560, Math.max(190, 60 + 17 * retrofit.building().size()));
    }

    @Override
    public void paint(Graphics2D graphics) {
        SketchCanvas canvas = new SketchCanvas(graphics);
        Building building = retrofit.building();
        double scale = (height() - TOP - BOTTOM) / building.height();
        double right = LEFT + 3 * BAY;
        double floor = height() - BOTTOM;
        canvas.text(page.words().say("column.storey"), LEFT - 6, 8, SketchCanvas.RIGHT, 7);
        canvas.text(page.words().say("column.devices"), right + 2, 8, SketchCanvas.LEFT, 7);
        canvas.box(SketchCanvas.PLATE, LEFT - 10, floor, 3 * BAY + 20, 5);
        double labelled = Double.POSITIVE_INFINITY;
        for (int i = 0; i < building.size(); i++) {
            double rise = scale * building.storeys().get(i).height();
            if (retrofit.dashpot(i).isPresent() && retrofit.device(i).isDiagonal()) {
                canvas.diagonalDamper(LEFT + BAY, LEFT + 2 * BAY, floor, floor - rise);
            } else if (retrofit.count(i) > 0) {
                canvas.chevron(LEFT + BAY, LEFT + 2 * BAY, floor, floor - rise);
            }
            storey(canvas, floor, rise);
            double middle = floor - rise / 2;
            if (labelled - middle >= LEAST_TEXT) {
                double size = Math.max(LEAST_TEXT, Math.min(7, 0.8 * rise));
                canvas.text(String.valueOf(i + 1), LEFT - 6, middle, SketchCanvas.RIGHT, size);
                canvas.text(String.valueOf(retrofit.count(i)), right + 22, middle, SketchCanvas.RIGHT, size);
                labelled = middle;
            }
            floor -= rise;
        }
    }

    private static void storey(SketchCanvas canvas, double floor, double rise) {
        double ceiling = floor - rise;
        canvas.line(LEFT, ceiling, LEFT + 3 * BAY, ceiling, 0.9, SketchCanvas.INK);
        for (int column = 0; column <= 3; column++) {
            canvas.line(LEFT + column * BAY, floor, LEFT + column * BAY, ceiling, 0.9, SketchCanvas.INK);
        }
    }
}
