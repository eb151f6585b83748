package org.disipa.structure;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.disipa.Internal;
import org.disipa.units.Matrices;

/**
 * The initial stiffness of one line with its devices, for all its equal copies together.
 *
 * @param matrix storey shears against storey displacements, in N/m and without P-Δ, for every storey of the building
 * @param frame one copy's reduced system, if the line is a frame
 */
@Internal
public record LineStiffness(Line line, RealMatrix matrix, Optional<Condensed> frame) {
    public static List<LineStiffness> of(Retrofit retrofit) {
        List<Line> lines = retrofit.building().lines();
        return IntStream.range(0, lines.size())
                .mapToObj(k -> of(lines.get(k), retrofit.line(k)))
                .toList();
    }

    /** Adds up lines that lie in one plane. */
    public static RealMatrix total(List<LineStiffness> lines) {
        return lines.stream().map(LineStiffness::matrix).reduce(RealMatrix::add).orElseThrow();
    }

    private static LineStiffness of(Line line, Retrofit alone) {
        Optional<Condensed> frame = line.frame().map(any -> Condensed.of(alone));
        RealMatrix own = frame.map(Condensed::stiffness).orElseGet(() -> Matrices.diagonal(alone.stiffnesses()));
        RealMatrix matrix = MatrixUtils.createRealMatrix(
                line.springs().size(), line.springs().size());
        matrix.setSubMatrix(own.scalarMultiply(line.count()).getData(), 0, 0);
        return new LineStiffness(line, matrix, frame);
    }
}
