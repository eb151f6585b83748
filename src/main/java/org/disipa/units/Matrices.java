package org.disipa.units;

import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** Where {@link Series} meet the library's matrices. */
public final class Matrices {
    private Matrices() {}

    public static RealMatrix diagonal(Series values) {
        return MatrixUtils.createRealDiagonalMatrix(values.toArray());
    }

    /** Without the rounding that would keep it from being taken for symmetric. */
    public static RealMatrix symmetric(RealMatrix matrix) {
        return matrix.add(matrix.transpose()).scalarMultiply(0.5);
    }

    /** Of a matrix that is known to have one, whatever the size of its entries. */
    public static RealMatrix inverse(RealMatrix matrix) {
        return new LUDecomposition(matrix, 0).getSolver().getInverse();
    }

    public static Series times(RealMatrix matrix, Series vector) {
        return Series.of(matrix.operate(vector.toArray()));
    }

    public static Series solve(RealMatrix matrix, Series right) {
        return times(inverse(matrix), right);
    }
}
