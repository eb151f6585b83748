package org.disipa.report;

import java.awt.Color;
import java.awt.Graphics2D;
import org.disipa.structure.Device;
import org.disipa.text.Figures;
import org.disipa.units.Dimension;

/** A buckling-restrained brace between its work points, at its true angle. */
record BraceSketch(Device.RestrainedBrace brace, Page page) implements Drawing {
    private static final double LEFT = 30;
    private static final double BASE = 160;

    @Override
    public void paint(Graphics2D graphics) {
        Pencil pencil = new Pencil(graphics);
        double sine = StrictMath.sin(brace.angle());
        double length = Math.min(170 / brace.cosine(), 125 / sine);
        double run = length * brace.cosine();
        double rise = length * sine;
        pencil.box(Color.WHITE, LEFT, BASE - rise, run, rise);
        pencil.line(LEFT + 0.15 * run, BASE - 0.15 * rise, LEFT + 0.85 * run, BASE - 0.85 * rise, 7, Pencil.PLATE);
        pencil.line(LEFT, BASE, LEFT + run, BASE - rise, 1.4, Pencil.STEEL);
        pencil.text("θ = " + Figures.of(Math.toDegrees(brace.angle())) + "°", LEFT, BASE + 9, Pencil.LEFT, 7);
        pencil.text(
                "L = " + Figures.of(page.in(brace.length(), Dimension.LENGTH)) + " " + page.unit(Dimension.LENGTH),
                LEFT,
                BASE - rise - 18,
                Pencil.LEFT,
                7);
        pencil.text(
                "A = " + Figures.of(page.in(brace.area(), Dimension.AREA)) + " " + page.unit(Dimension.AREA),
                LEFT,
                BASE - rise - 8,
                Pencil.LEFT,
                7);
    }
}
