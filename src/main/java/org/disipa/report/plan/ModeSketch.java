package org.disipa.report.plan;

import java.awt.Graphics2D;
import java.util.List;
import java.util.stream.IntStream;
import org.disipa.report.document.Page;
import org.disipa.report.figure.Drawing;
import org.disipa.report.figure.SketchCanvas;
import org.disipa.structure.Axis;
import org.disipa.structure.Plan;
import org.disipa.structure.PlanMode;
import org.disipa.text.Figures;
import org.disipa.units.Series;

/** The roof's movement in a plan's first three modes, side by side, over its outline at rest. */
record ModeSketch(Page page, List<PlanMode> modes) implements Drawing {
    private static final int DRAWN = 3;
    private static final double TITLE = 22;
    private static final double TALLEST = 70;

    /** The corner that moves most is drawn this many points from its place. */
    private static final double MOVEMENT = 11;

    private static final double MARGIN = MOVEMENT + 4;

    @Override
    public float width() {
        return FULL_WIDTH;
    }

    @Override
    public float height() {
        return (float) (placement(0).bottom() + MARGIN);
    }

    @Override
    public void paint(Graphics2D graphics) {
        SketchCanvas canvas = new SketchCanvas(graphics);
        for (int k = 0; k < DRAWN; k++) {
            PlanMode mode = modes.get(k);
            Placement at = placement(k);
            double left = at.left() - MARGIN;
            canvas.text(
                    page.words().say("sketch.mode", k + 1, Figures.of(mode.period(), 3)),
                    left,
                    5,
                    SketchCanvas.LEFT,
                    7.5);
            canvas.text(
                    page.words()
                            .say(
                                    "sketch.mode-shares",
                                    Math.round(100 * mode.massShare(Axis.X)),
                                    Math.round(100 * mode.massShare(Axis.Y)),
                                    Math.round(100 * mode.twistShare())),
                    left,
                    15,
                    SketchCanvas.LEFT,
                    6.5);
            roof(canvas, mode, at);
        }
    }

    private static void roof(SketchCanvas canvas, PlanMode mode, Placement at) {
        Plan plan = at.plan();
        Series xs = Series.of(0, plan.x(), plan.x(), 0);
        Series ys = Series.of(0, 0, plan.y(), plan.y());
        Series alongX = ys.map(y -> mode.roof(new Plan.Position(Axis.X, y)));
        Series alongY = xs.map(x -> mode.roof(new Plan.Position(Axis.Y, x)));
        // A mode's sign is arbitrary, so each is drawn moving forwards along its main axis.
        double scale = Math.copySign(MOVEMENT, mode.participation(mode.mainAxis()))
                / Series.generate(4, i -> StrictMath.hypot(alongX.get(i), alongY.get(i)))
                        .max();
        canvas.shape(
                SketchCanvas.PLATE,
                IntStream.range(0, 8)
                        .mapToDouble(i -> i % 2 == 0
                                ? at.x(xs.get(i / 2)) + scale * alongX.get(i / 2)
                                : at.y(ys.get(i / 2)) - scale * alongY.get(i / 2))
                        .toArray());
        for (int i = 0; i < 4; i++) {
            int next = (i + 1) % 4;
            canvas.line(
                    at.x(xs.get(i)), at.y(ys.get(i)), at.x(xs.get(next)), at.y(ys.get(next)), 0.4, SketchCanvas.STEEL);
        }
    }

    private Placement placement(int index) {
        double panel = (double) width() / DRAWN;
        return Placement.within(
                modes.get(0).floors().building().plan().orElseThrow(),
                index * panel + MARGIN,
                TITLE + MARGIN,
                panel - 3 * MARGIN,
                TALLEST);
    }
}
