package org.disipa.dynamics.frame;

import java.util.List;
import java.util.stream.IntStream;
import org.disipa.structure.PlaneFrame;
import org.disipa.units.Series;

/** Records the shear of each of a frame's members and the moment inside each beam's span, from their end moments. */
final class BendingRecorder {
    /** Within this share of the span from either end, the moment counts as that of the hinge. */
    private static final double HINGE_ZONE = 0.05;

    private final FrameTables tables;
    private final double[] forces;
    private final List<PlaneFrame.Hinge> firstEnds;

    /** These are each member's length in m, and w·L²/2 in N·m, which is zero without a load. */
    private final double[] lengths;

    private final double[] loading;
    private final double[] peakSums;
    private final Span[] spans;
    private double spanMargin;

    /** A beam that carries a load. Its constants are kept together, because most steps visit every one. */
    private static final class Span {
        final int member;
        final double loading;
        final double perLoad;

        /** A moment inside the span changes by no more than the larger change at its ends. */
        final double movePerMoment;

        double peak;

        Span(int member, double loading, double[] movePerForce) {
            this.member = member;
            this.loading = loading;
            perLoad = 1 / (2 * loading);
            movePerMoment = Math.min(movePerForce[2 * member], movePerForce[2 * member + 1]);
        }

        /** The end moments are anticlockwise, so the left one is positive when it hogs and the right one when it sags. */
        double moment(double[] forces) {
            double left = forces[2 * member];
            double rise = forces[2 * member + 1] + left;
            double at = 0.5 + rise * perLoad;
            at = at < HINGE_ZONE ? HINGE_ZONE : at > 1 - HINGE_ZONE ? 1 - HINGE_ZONE : at;
            return at * (rise + loading * (1 - at)) - left;
        }
    }

    /** The forces are those of a {@link HingeSolver}, which changes them as the history goes on. */
    BendingRecorder(FrameTables tables, double[] forces) {
        PlaneFrame frame = tables.system.frame();
        this.tables = tables;
        this.forces = forces;
        firstEnds = frame.hinges().stream().filter(hinge -> hinge.end() == 0).toList();
        lengths = Series.of(
                        firstEnds,
                        end -> end.ofColumn()
                                ? tables.system.retrofit().height(end.storey())
                                : frame.bays().get(end.place()))
                .toArray();
        loading = Series.generate(
                        lengths.length,
                        m -> firstEnds.get(m).ofColumn()
                                ? 0
                                : frame.gravity().beamLoad(firstEnds.get(m).storey()) * lengths[m] * lengths[m] / 2)
                .toArray();
        peakSums = new double[lengths.length];
        spans = IntStream.range(0, lengths.length)
                .filter(m -> loading[m] > 0)
                .mapToObj(m -> new Span(m, loading[m], tables.movePerForce))
                .toArray(Span[]::new);
    }

    void observe() {
        for (int m = 0; m < peakSums.length; m++) {
            peakSums[m] = FrameRecorder.larger(peakSums[m], forces[2 * m] + forces[2 * m + 1]);
        }
        double margin = Double.POSITIVE_INFINITY;
        for (Span span : spans) {
            double moment = span.moment(forces);
            if (moment > span.peak) {
                span.peak = moment;
            }
            double own = (span.peak - moment) * span.movePerMoment;
            margin = own < margin ? own : margin;
        }
        spanMargin = margin;
    }

    /** Gives the distance in m that every coordinate may move from the last observation without a peak being passed. */
    double elasticMargin() {
        double margin = spanMargin;
        for (int m = 0; m < peakSums.length; m++) {
            double own = (peakSums[m] - Math.abs(forces[2 * m] + forces[2 * m + 1])) * tables.movePerSum[m];
            margin = own < margin ? own : margin;
        }
        return margin;
    }

    /** Gives the peak shear of each column or of each beam, in N. A beam's is that of its more loaded end. */
    Series shears(boolean ofColumns) {
        return Series.of(members(ofColumns).mapToDouble(m -> (peakSums[m] + loading[m]) / lengths[m]));
    }

    /** Gives each beam's peak sagging moment inside its span, in N·m. It is zero for a beam with no load. */
    Series spanMoments() {
        double[] peaks = new double[lengths.length];
        for (Span span : spans) {
            peaks[span.member] = span.peak;
        }
        return Series.of(members(false).mapToDouble(m -> peaks[m]));
    }

    private IntStream members(boolean columns) {
        return IntStream.range(0, firstEnds.size()).filter(m -> firstEnds.get(m).ofColumn() == columns);
    }
}
