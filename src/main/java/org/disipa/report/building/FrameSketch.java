package org.disipa.report.building;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.disipa.design.MemberKind;
import org.disipa.dynamics.MemberForces;
import org.disipa.report.document.Page;
import org.disipa.report.figure.Drawing;
import org.disipa.report.figure.SketchCanvas;
import org.disipa.structure.BraceShape;
import org.disipa.structure.PlaneFrame;
import org.disipa.structure.Retrofit;
import org.disipa.text.Figures;
import org.disipa.units.Series;

/**
 * A sketch of a plane frame to scale, with its braces. If the members' forces are known, it also shows the
 * hinges and the utilisations.
 */
record FrameSketch(Retrofit retrofit, PlaneFrame frame, Optional<MemberForces> forces, Page page) implements Drawing {
    private static final double LEFT = 36;
    private static final double RIGHT = 44;
    private static final double TOP = 22;
    private static final double BOTTOM = 20;
    private static final Color OVER = new Color(0xB00020);

    /** A hinge with at least this plastic rotation, in rad, is drawn at full size. */
    private static final double FULL_ROTATION = 0.02;

    /** Text smaller than this size, in points, is left out, because the tables give the same values. */
    private static final double LEAST_TEXT = 4.5;

    @Override
    public float width() {
        return forces.isPresent() ? FULL_WIDTH : HALF_WIDTH;
    }

    @Override
    public float height() {
        return Math.min(
                600,
                Math.max(
                        190,
                        60
                                + (forces.isPresent() ? 44 : 17)
                                        * retrofit.building().size()));
    }

    @Override
    public void paint(Graphics2D graphics) {
        SketchCanvas canvas = new SketchCanvas(graphics);
        double right = x(frame.lines() - 1);
        canvas.text(page.words().say("column.storey"), 0, 8, SketchCanvas.LEFT, 7);
        canvas.text(page.words().say("column.devices"), width(), 8, SketchCanvas.RIGHT, 7);
        canvas.box(SketchCanvas.PLATE, LEFT - 10, y(0), right - LEFT + 20, 5);
        for (int line = 0; line < frame.lines(); line++) {
            canvas.line(x(line), y(0), x(line), y(frame.columns().size()), 0.9, SketchCanvas.INK);
            canvas.text(String.valueOf(line + 1), x(line), y(0) + 12, SketchCanvas.CENTRE, 7);
        }
        for (int i = 0; i < frame.columns().size(); i++) {
            canvas.line(LEFT, y(i + 1), right, y(i + 1), 0.9, SketchCanvas.INK);
            label(canvas, String.valueOf(i + 1), LEFT - 22, i, SketchCanvas.RIGHT);
            label(canvas, String.valueOf(retrofit.count(i)), right + RIGHT - 4, i, SketchCanvas.RIGHT);
        }
        retrofit.equipped()
                .forEach(i -> canvas.brace(
                        frame.bracing().shape(i, retrofit.devices().get(i)),
                        x(frame.bracing().bay()),
                        x(frame.bracing().bay() + 1),
                        y(i),
                        y(i + 1)));
        forces.ifPresent(known -> {
            hinges(canvas, known);
            utilisations(canvas, known);
        });
    }

    private void hinges(SketchCanvas canvas, MemberForces known) {
        List<PlaneFrame.Hinge> hinges = frame.hinges();
        Series used = MemberKind.ROTATION.utilisations(known, frame);
        for (int i = 0; i < hinges.size(); i++) {
            PlaneFrame.Hinge hinge = hinges.get(i);
            double room = Math.min(
                    rise(hinge.storey()),
                    (x(frame.lines() - 1) - LEFT) / frame.bays().size());
            double inset = (1 - 2 * hinge.end()) * Math.min(8, 0.2 * room);
            double atX = hinge.ofColumn() ? x(hinge.place()) : x(hinge.place() + hinge.end()) + inset;
            double atY = hinge.ofColumn() ? y(hinge.storey() + hinge.end()) - inset : y(hinge.storey() + 1);
            double rotation = known.rotations().get(i);
            if (rotation != 0) {
                double radius = Math.abs(inset)
                        * (0.2 + 0.35 * Math.sqrt(rotation < FULL_ROTATION ? rotation / FULL_ROTATION : 1));
                canvas.dot(used.get(i) > 1 ? OVER : Color.WHITE, atX, atY, radius);
                if (!hinge.ofColumn() && !Double.isNaN(used.get(i)) && size(hinge.storey()) >= 7) {
                    canvas.text(
                            shown(used.get(i)),
                            atX + 0.7 * inset,
                            atY + 6,
                            hinge.end() == 0 ? SketchCanvas.LEFT : SketchCanvas.RIGHT,
                            5.5);
                }
            }
        }
    }

    private void utilisations(SketchCanvas canvas, MemberForces known) {
        List<Series> axial = Stream.of(
                        MemberKind.COMPRESSION, MemberKind.TENSION, MemberKind.BENDING_COMPRESSION, MemberKind.RELIEF)
                .map(kind -> kind.utilisations(known, frame))
                .toList();
        Series shears = MemberKind.COLUMN_SHEAR.utilisations(known, frame);
        for (int i = 0; i < shears.size(); i++) {
            int column = i;
            int storey = i / frame.lines();
            double at = x(i % frame.lines());
            double used = axial.stream()
                    .mapToDouble(each -> each.get(column))
                    .filter(each -> !Double.isNaN(each))
                    .max()
                    .orElse(Double.NaN);
            if (used > 1 || shears.get(i) > 1) {
                canvas.line(at, y(storey) - 0.3 * rise(storey), at, y(storey) - 0.7 * rise(storey), 3, OVER);
            }
            if (!Double.isNaN(used)) {
                label(canvas, shown(used), at + 3, storey, SketchCanvas.LEFT);
            }
            shear(canvas, shears.get(i), storey, at + 3, y(storey) - rise(storey) / 2 + 7, SketchCanvas.LEFT);
        }
        Series beams = MemberKind.BEAM_SHEAR.utilisations(known, frame);
        for (int i = 0; i < beams.size(); i++) {
            int storey = i / frame.bays().size();
            int bay = i % frame.bays().size();
            double middle = (x(bay) + x(bay + 1)) / 2;
            double half = 0.2 * (x(bay + 1) - x(bay));
            if (beams.get(i) > 1) {
                canvas.line(middle - half, y(storey + 1), middle + half, y(storey + 1), 3, OVER);
            }
            shear(canvas, beams.get(i), storey, middle, y(storey + 1) - 5, SketchCanvas.CENTRE);
        }
        Series braces = MemberKind.BRACE.utilisations(known, frame);
        double centre = (x(frame.bracing().bay()) + x(frame.bracing().bay() + 1)) / 2;
        retrofit.equipped()
                .filter(i -> !Double.isNaN(braces.get(i)))
                .forEach(i -> label(canvas, shown(braces.get(i)), centre + aside(i), i, SketchCanvas.CENTRE));
    }

    /** Gives how far a brace's label stands from the middle of its bay, in points, so that it clears a diagonal. */
    private double aside(int storey) {
        int bay = frame.bracing().bay();
        return frame.bracing().shape(storey, retrofit.devices().get(storey)) == BraceShape.CHEVRON
                ? 0
                : 0.25 * (x(bay + 1) - x(bay));
    }

    private void shear(SketchCanvas canvas, double used, int storey, double atX, double atY, double alignment) {
        if (!Double.isNaN(used) && size(storey) >= 7) {
            canvas.text("V " + shown(used), atX, atY, alignment, 5.5);
        }
    }

    /** Formats a utilisation. It is rounded up, so that a member that fails never shows 1.00. */
    private static String shown(double utilisation) {
        return utilisation < 10
                ? String.format(Locale.ROOT, "%.2f", Math.ceil(100 * utilisation) / 100)
                : Figures.of(utilisation, 2);
    }

    private void label(SketchCanvas canvas, String text, double at, int storey, double alignment) {
        if (size(storey) >= LEAST_TEXT) {
            canvas.text(text, at, y(storey) - rise(storey) / 2, alignment, Math.min(7, size(storey)));
        }
    }

    /** Returns the size of the largest text that fits a storey, in points. */
    private double size(int storey) {
        return Math.min(0.6 * rise(storey), forces.isPresent() ? 0.13 * width() / frame.lines() : 7);
    }

    private double rise(int storey) {
        return y(storey) - y(storey + 1);
    }

    private double x(int line) {
        Series bays = frame.bays();
        return LEFT
                + (width() - LEFT - RIGHT) * (line == 0 ? 0 : bays.runningSums().get(line - 1)) / bays.sum();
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
