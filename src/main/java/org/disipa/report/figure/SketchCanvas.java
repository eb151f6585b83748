package org.disipa.report.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import org.disipa.Internal;
import org.disipa.structure.BraceShape;

/** Draws the lines, shapes and text of the sketches. All lengths are in points. */
@Internal
public record SketchCanvas(Graphics2D graphics) {
    public static final Color INK = new Color(0x222222);
    public static final Color STEEL = new Color(0xB35A00);
    public static final Color PLATE = new Color(0xDDE3E9);

    /** These alignments place text by its left edge, its middle or its right edge. */
    public static final double LEFT = 0;

    public static final double CENTRE = 0.5;
    public static final double RIGHT = 1;

    public void line(double x1, double y1, double x2, double y2, double weight, Color colour) {
        graphics.setColor(colour);
        graphics.setStroke(new BasicStroke((float) weight));
        graphics.draw(new Line2D.Double(x1, y1, x2, y2));
    }

    /** Draws a filled polygon through points that are given as x, y pairs. */
    public void shape(Color fill, double... points) {
        Path2D outline = new Path2D.Double();
        outline.moveTo(points[0], points[1]);
        for (int i = 2; i < points.length; i += 2) {
            outline.lineTo(points[i], points[i + 1]);
        }
        outline.closePath();
        draw(fill, outline);
    }

    private void draw(Color fill, Shape outline) {
        graphics.setColor(fill);
        graphics.fill(outline);
        graphics.setColor(INK);
        graphics.setStroke(new BasicStroke(0.5f));
        graphics.draw(outline);
    }

    public void box(Color fill, double x, double y, double width, double height) {
        shape(fill, x, y, x + width, y, x + width, y + height, x, y + height);
    }

    /** Draws text that is centred vertically on y, and aligned on x as stated. */
    public void text(String text, double x, double y, double alignment, double size) {
        graphics.setColor(INK);
        graphics.setFont(Fonts.DRAWING.deriveFont((float) size));
        double width = width(text, size);
        graphics.drawString(text, (float) (x - alignment * width), (float) (y + 0.36 * size));
    }

    /** Draws text that reads upwards from y, and is centred on x. */
    public void upright(String text, double x, double y, double size) {
        AffineTransform level = graphics.getTransform();
        graphics.translate(x, y);
        graphics.transform(AffineTransform.getQuadrantRotateInstance(-1));
        text(text, 0, 0, LEFT, size);
        graphics.setTransform(level);
    }

    public static double width(String text, double size) {
        return Fonts.regular().getWidthPoint(text, (float) size);
    }

    /** Makes a user's text printable, and leaves out as much of its middle as it takes to fit the room. */
    public static String fitted(String text, double room, double size) {
        int[] points = Fonts.printable(text).codePoints().toArray();
        String shown = new String(points, 0, points.length);
        for (int kept = points.length - 1; kept > 0 && width(shown, size) > room; kept--) {
            shown = new String(points, 0, kept - kept / 2) + "…"
                    + new String(points, points.length - kept / 2, kept / 2);
        }
        return shown;
    }

    /** Draws a dimension line with a slash at each end. */
    public void dimension(double x1, double y1, double x2, double y2) {
        line(x1, y1, x2, y2, 0.4, INK);
        line(x1 - 2, y1 + 2, x1 + 2, y1 - 2, 0.7, INK);
        line(x2 - 2, y2 + 2, x2 + 2, y2 - 2, 0.7, INK);
    }

    public void dot(Color fill, double x, double y, double radius) {
        draw(fill, new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }

    /** Draws a storey's brace and its device. */
    public void brace(BraceShape shape, double left, double right, double floor, double ceiling) {
        if (shape == BraceShape.CHEVRON) {
            chevron(left, right, floor, ceiling);
            return;
        }
        double from = shape == BraceShape.DIAGONAL ? left : right;
        double run = left + right - 2 * from;
        double rise = ceiling - floor;
        line(from, floor, from + run, ceiling, 0.9, STEEL);
        line(from + 0.3 * run, floor + 0.3 * rise, from + 0.7 * run, floor + 0.7 * rise, 3, STEEL);
    }

    /** Draws two braces from the floor up to a device under the middle of the ceiling. */
    public void chevron(double left, double right, double floor, double ceiling) {
        double centre = (left + right) / 2;
        double device = Math.min(7, 0.3 * (floor - ceiling));
        line(left, floor, centre, ceiling + device, 0.9, STEEL);
        line(right, floor, centre, ceiling + device, 0.9, STEEL);
        box(STEEL, centre - 5, ceiling, 10, device);
    }

    /** Draws a diagonal whose thick middle is the damper's cylinder. */
    public void diagonalDamper(double left, double right, double floor, double ceiling) {
        double run = 0.38 * (right - left);
        double rise = 0.38 * (floor - ceiling);
        line(left, floor, right, ceiling, 0.9, STEEL);
        line(left + run, floor - rise, right - run, ceiling + rise, 3.5, STEEL);
    }
}
