package org.disipa.structure;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.disipa.Internal;
import org.disipa.text.Refusal;
import org.disipa.units.Matrices;
import org.disipa.units.Series;

/** The natural modes of a building, longest period first. */
public final class Modes {
    private Modes() {}

    /** Gives the modes with P-Δ and soil, if the building has them. These modes give the reported periods. */
    public static List<Mode> of(Retrofit retrofit) {
        return switch (retrofit.building().system()) {
            case STOREY_SPRINGS -> ofStoreys(retrofit);
            case FRAMES, PLAN -> ofLines(retrofit.building(), LineStiffness.of(retrofit));
        };
    }

    /** Gives the modes of a building whose lines' stiffnesses are already known. */
    @Internal
    public static List<Mode> ofLines(Building building, List<LineStiffness> lines) {
        return building.plan().isPresent()
                ? PlanModes.of(building, lines).stream()
                        .map(PlanMode::inItsMainDirection)
                        .toList()
                : of(building, LineStiffness.total(lines));
    }

    private static List<Mode> ofStoreys(Retrofit retrofit) {
        Series stiffnesses = Series.generate(
                retrofit.building().size(), i -> retrofit.backbone(i).initialStiffness());
        for (int i = 0; i < stiffnesses.size(); i++) {
            if (stiffnesses.get(i) <= 0) {
                throw Refusal.ofStructure("fault.structure.buckles", i + 1);
            }
        }
        return retrofit.building().soil().isPresent()
                ? of(retrofit.building(), Matrices.diagonal(retrofit.stiffnesses()))
                : ofChain(retrofit.building().each(Storey::mass), stiffnesses);
    }

    /**
     * Gives the modes with P-Δ and soil, if the building has them. The matrix relates storey shears to storey
     * displacements, in N/m, and includes neither effect.
     */
    public static List<Mode> of(Building building, RealMatrix stiffness) {
        return CoupledModes.of(building, stiffness);
    }

    /** Gives the modes on a fixed base and without P-Δ. These modes set the damping and the pushover's forces. */
    public static List<Mode> firstOrder(Retrofit retrofit) {
        return of(retrofit.on(retrofit.building().firstOrder()));
    }

    /** Scaling by M^−½ on both sides makes the problem symmetric and keeps it tridiagonal. */
    static List<Mode> ofChain(Series masses, Series stiffnesses) {
        int size = masses.size();
        Series roots = masses.map(Math::sqrt);
        Series diagonal = Series.generate(
                size, i -> (stiffnesses.get(i) + (i + 1 < size ? stiffnesses.get(i + 1) : 0)) / masses.get(i));
        Series beside = Series.generate(size - 1, i -> -stiffnesses.get(i + 1) / (roots.get(i) * roots.get(i + 1)));
        EigenDecomposition solution = new EigenDecomposition(diagonal.toArray(), beside.toArray());
        List<Mode> modes = new ArrayList<>();
        for (int k = size - 1; k >= 0; k--) {
            Series vector = Series.of(solution.getEigenvector(k).unitVector().toArray());
            double excitation = roots.dot(vector);
            modes.add(new Mode(
                    2 * Math.PI / Math.sqrt(solution.getRealEigenvalue(k)),
                    Series.generate(size, i -> excitation * vector.get(i) / roots.get(i)),
                    excitation * excitation / masses.sum()));
        }
        return List.copyOf(modes);
    }
}
