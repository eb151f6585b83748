package org.disipa.report;

import java.awt.Graphics2D;
import org.disipa.structure.Device;
import org.disipa.text.Figures;
import org.disipa.units.Dimension;

/** One plate from the front and from the side, to scale, with its dimensions. */
record PlateSketch(Device.Plate plate, Page page) implements Drawing {
    private static final double TOP = 38;
    private static final double FRONT = 104;
    private static final double SIDE = 196;

    @Override
    public void paint(Graphics2D graphics) {
        Pencil pencil = new Pencil(graphics);
        double scale = Math.min(Math.min(120 / plate.height(), 80 / plate.width()), 36 / plate.thickness());
        double half = scale * plate.width() / 2;
        double thickness = scale * plate.thickness();
        double tip = TOP + scale * plate.height();
        pencil.box(Pencil.INK, FRONT - half - 5, TOP - 4, 2 * half + 10, 4);
        if (plate.shape() == Device.Plate.Shape.TADAS) {
            pencil.shape(Pencil.PLATE, FRONT - half, TOP, FRONT + half, TOP, FRONT, tip);
        } else {
            pencil.shape(Pencil.PLATE, FRONT - half, TOP, FRONT + half, TOP, FRONT - half, tip, FRONT + half, tip);
            pencil.box(Pencil.INK, FRONT - half - 5, tip, 2 * half + 10, 4);
            pencil.box(Pencil.INK, SIDE - thickness / 2 - 8, tip, thickness + 16, 4);
        }
        pencil.dimension(FRONT - half, TOP - 12, FRONT + half, TOP - 12);
        pencil.text(label("b", plate.width()), FRONT, TOP - 21, Pencil.CENTRE, 7);
        pencil.dimension(FRONT - half - 10, TOP, FRONT - half - 10, tip);
        pencil.text(label("h", plate.height()), FRONT - half - 12, (TOP + tip) / 2, Pencil.RIGHT, 7);
        pencil.box(Pencil.INK, SIDE - thickness / 2 - 8, TOP - 4, thickness + 16, 4);
        pencil.box(Pencil.PLATE, SIDE - thickness / 2, TOP, thickness, tip - TOP);
        pencil.dimension(SIDE - thickness / 2, TOP - 12, SIDE + thickness / 2, TOP - 12);
        pencil.text(label("t", plate.thickness()), SIDE, TOP - 21, Pencil.CENTRE, 7);
        double arrow = SIDE - thickness / 2 - (plate.shape() == Device.Plate.Shape.TADAS ? 0 : 8);
        pencil.line(arrow - 22, tip, arrow - 4, tip, 1, Pencil.STEEL);
        pencil.shape(Pencil.STEEL, arrow, tip, arrow - 6, tip - 2.5, arrow - 6, tip + 2.5);
        pencil.text("P", arrow - 26, tip, Pencil.RIGHT, 7);
        pencil.text(page.words().say("sketch.front"), FRONT, tip + 16, Pencil.CENTRE, 7);
        pencil.text(page.words().say("sketch.side"), SIDE, tip + 16, Pencil.CENTRE, 7);
    }

    private String label(String symbol, double length) {
        return symbol + " = " + Figures.of(page.in(length, Dimension.LENGTH)) + " " + page.unit(Dimension.LENGTH);
    }
}
