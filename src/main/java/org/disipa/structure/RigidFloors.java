package org.disipa.structure;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.disipa.Internal;
import org.disipa.units.Matrices;
import org.disipa.units.Series;
import org.disipa.units.Unit;

/**
 * How a building's floors move, and how they move its lines. In a plane a floor has one freedom. In a plan it has three:
 * x and y at the centre of the rectangle, and its rotation. Vectors and matrices of the whole building run freedom by
 * freedom, and within each from the bottom up.
 */
@Internal
public record RigidFloors(Building building) {
    /** The index of the rotation, after those of the two axes. */
    public static final int ROTATION = 2;

    public int freedoms() {
        return building.plan().isPresent() ? 3 : 1;
    }

    /** Gives the movement along a position for a unit of each of a floor's freedoms. */
    public Series direction(Optional<Plan.Position> position) {
        return building.plan()
                .flatMap(plan -> position.map(each ->
                        Series.of(each.along() == Axis.X ? 1 : 0, each.along() == Axis.Y ? 1 : 0, plan.arm(each))))
                .orElse(Series.of(1));
    }

    /** Gives the movement of a floor's centre of mass along an axis, for a unit of each of its freedoms. */
    public Series centre(int floor, Axis axis) {
        return direction(building.plan()
                .map(plan -> new Plan.Position(axis, plan.floors().get(floor).centre(axis.other()))));
    }

    /** Gives the mass matrix of one floor, in kg, kg·m and kg·m². */
    public RealMatrix mass(int floor) {
        double mass = building.storeys().get(floor).mass();
        RealMatrix matrix = square(centre(floor, Axis.X)).scalarMultiply(mass);
        return building.plan()
                .map(plan -> matrix.add(square(centre(floor, Axis.Y)).scalarMultiply(mass))
                        .add(Matrices.diagonal(
                                Series.of(0, 0, plan.floors().get(floor).inertia()))))
                .orElse(matrix);
    }

    /**
     * Gives a storey's geometric stiffness, which is zero without P-Δ. Each part of the weight above leans on its own
     * column, so the matrix is −g/h times the mass matrix of those floors, and it softens the twist too.
     */
    public RealMatrix geometric(int storey) {
        return IntStream.range(storey, building.size())
                .mapToObj(this::mass)
                .reduce(RealMatrix::add)
                .orElseThrow()
                .scalarMultiply(
                        building.pDelta()
                                ? -Unit.G / building.storeys().get(storey).height()
                                : 0);
    }

    /** Gives the storeys' forces against the storeys' movements, with P-Δ if the building has it. */
    public RealMatrix tangent(List<LineStiffness> lines) {
        int size = building.size();
        RealMatrix whole = byFloor(this::geometric);
        for (LineStiffness each : lines) {
            Series direction = direction(each.line().position());
            for (int row = 0; row < whole.getRowDimension(); row++) {
                for (int column = 0; column < whole.getColumnDimension(); column++) {
                    whole.addToEntry(
                            row,
                            column,
                            direction.get(row / size)
                                    * direction.get(column / size)
                                    * each.matrix().getEntry(row % size, column % size));
                }
            }
        }
        return whole;
    }

    /** Gives the movement along a position, floor by floor or storey by storey, from a vector of the whole building. */
    public Series along(Optional<Plan.Position> position, Series whole) {
        Series direction = direction(position);
        int size = building.size();
        return Series.generate(size, i -> direction.dot(Series.generate(freedoms(), a -> whole.get(a * size + i))));
    }

    /** Puts one small matrix for each floor into a matrix of the whole building. */
    RealMatrix byFloor(IntFunction<RealMatrix> block) {
        int size = building.size();
        RealMatrix whole = MatrixUtils.createRealMatrix(freedoms() * size, freedoms() * size);
        for (int i = 0; i < size; i++) {
            RealMatrix own = block.apply(i);
            for (int a = 0; a < freedoms(); a++) {
                for (int b = 0; b < freedoms(); b++) {
                    whole.setEntry(a * size + i, b * size + i, own.getEntry(a, b));
                }
            }
        }
        return whole;
    }

    /** Gives the matrix of a unit stiffness or mass that moves in this direction. */
    public static RealMatrix square(Series vector) {
        RealVector column = new ArrayRealVector(vector.toArray());
        return column.outerProduct(column);
    }
}
