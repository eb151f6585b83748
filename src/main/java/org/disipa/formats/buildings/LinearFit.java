package org.disipa.formats.buildings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.disipa.units.Series;

/** Gathers linear equations, and solves them by least squares. */
final class LinearFit {
    /** A pivot under this share of the matrix's norm leaves an unknown undetermined. */
    private static final double SINGULAR = 1e-9;

    private final List<double[]> rows = new ArrayList<>();
    private final List<Double> targets = new ArrayList<>();

    /** The unknowns, with the norms of what they leave unexplained and of what there was to explain. */
    record Solution(Series unknowns, double residual, double target) {}

    void add(double target, double... coefficients) {
        targets.add(target);
        rows.add(coefficients);
    }

    /** Gives nothing if the equations do not determine every unknown. */
    Optional<Solution> solve() {
        RealMatrix matrix = MatrixUtils.createRealMatrix(rows.toArray(double[][]::new));
        RealVector target = new ArrayRealVector(targets.toArray(Double[]::new));
        DecompositionSolver solver = new QRDecomposition(matrix, SINGULAR * matrix.getFrobeniusNorm()).getSolver();
        if (rows.size() < matrix.getColumnDimension() || !solver.isNonSingular()) {
            return Optional.empty();
        }
        RealVector unknowns = solver.solve(target);
        double residual = matrix.operate(unknowns).getDistance(target);
        return Optional.of(new Solution(Series.of(unknowns.toArray()), residual, target.getNorm()))
                .filter(any -> Double.isFinite(residual));
    }
}
