package org.disipa.structure;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.disipa.Internal;
import org.disipa.text.Refusal;
import org.disipa.units.Matrices;
import org.disipa.units.Series;

/** The natural modes of a building with a plan, longest period first. */
@Internal
public final class PlanModes {
    private static final int LEAST_MODES = 6;
    private static final double LEAST_MASS_SHARE = 0.90;

    private PlanModes() {}

    /** Gives all three modes of each floor, with P-Δ if the building has it. */
    public static List<PlanMode> of(Retrofit retrofit) {
        return of(retrofit.building(), LineStiffness.of(retrofit));
    }

    /** Takes the first modes, until there are at least six and they hold 90 % of the mass along each axis. */
    public static int significant(List<PlanMode> modes) {
        return IntStream.range(LEAST_MODES, modes.size())
                .filter(count -> Arrays.stream(Axis.values())
                        .allMatch(axis -> Series.of(modes.subList(0, count), mode -> mode.massShare(axis))
                                        .sum()
                                >= LEAST_MASS_SHARE))
                .findFirst()
                .orElse(modes.size());
    }

    /** With M = L·Lᵀ, the matrix L⁻¹·K·L⁻ᵀ is symmetric and has the squares of the frequencies as its eigenvalues. */
    public static List<PlanMode> of(Building building, List<LineStiffness> lines) {
        RigidFloors floors = new RigidFloors(building);
        int size = building.size();
        RealMatrix toFloors = floors.byFloor(
                i -> Matrices.inverse(new CholeskyDecomposition(Matrices.symmetric(floors.mass(i))).getLT()));
        RealMatrix toStoreys = toFloors.copy();
        IntStream.range(0, toFloors.getRowDimension())
                .filter(row -> row % size > 0)
                .forEach(row -> toStoreys.setRowVector(
                        row, toFloors.getRowVector(row).subtract(toFloors.getRowVector(row - 1))));
        EigenDecomposition solution = new EigenDecomposition(Matrices.symmetric(
                toStoreys.transpose().multiply(floors.tangent(lines)).multiply(toStoreys)));
        int last = toFloors.getRowDimension() - 1;
        IntFunction<Series> vector =
                k -> Series.of(solution.getEigenvector(k).unitVector().toArray());
        if (!(solution.getRealEigenvalue(last) > 0)) {
            throw Refusal.ofStructure(
                    "fault.structure.buckles",
                    Matrices.times(toStoreys, vector.apply(last)).map(Math::abs).indexOfMax() % size + 1);
        }
        return IntStream.rangeClosed(0, last)
                .map(k -> last - k)
                .mapToObj(k -> new PlanMode(
                        floors,
                        2 * Math.PI / Math.sqrt(solution.getRealEigenvalue(k)),
                        Matrices.times(toFloors, vector.apply(k))))
                .toList();
    }
}
