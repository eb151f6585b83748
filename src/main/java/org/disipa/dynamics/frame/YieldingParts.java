package org.disipa.dynamics.frame;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.disipa.structure.Condensed;
import org.disipa.structure.Line;
import org.disipa.structure.LineStiffness;
import org.disipa.structure.Retrofit;
import org.disipa.structure.Spring;
import org.disipa.units.Matrices;
import org.disipa.units.Series;

/**
 * Every hinge, device and storey spring of a plane building in one list, with the matrices of {@link Condensed} for them.
 *
 * @param copies the number of equal parts that each stands for
 * @param atRest the forces under gravity
 */
record YieldingParts(List<Hinges.Law> laws, RealMatrix influence, RealMatrix byStorey, Series copies, Series atRest) {
    static YieldingParts of(Retrofit retrofit, List<LineStiffness> lines) {
        GravityState gravity = GravityState.of(retrofit, lines);
        int size = retrofit.building().size();
        List<YieldingParts> groups = new ArrayList<>();
        for (int k = 0; k < lines.size(); k++) {
            Line line = lines.get(k).line();
            if (line.frame().isPresent()) {
                groups.add(ofFrame(
                        lines.get(k).frame().orElseThrow(),
                        line.count(),
                        gravity.forces().get(k)));
                continue;
            }
            for (int i = 0; i < size; i++) {
                for (Spring spring : List.of(line.whole(i), retrofit.allDampers(retrofit.place(k, i)))) {
                    if (spring.exists()) {
                        groups.add(ofSpring(spring, i, gravity.sway().get(i)));
                    }
                }
            }
        }
        return joined(groups, size);
    }

    private static YieldingParts ofFrame(Condensed frame, int copies, Series atRest) {
        int rows = frame.firstColumn();
        return new YieldingParts(
                Hinges.of(frame, true),
                frame.influence().getSubMatrix(0, rows - 1, 0, rows - 1),
                frame.byStorey().getSubMatrix(0, rows - 1, 0, frame.storeys() - 1),
                Series.generate(rows, i -> copies),
                Series.generate(rows, atRest::get));
    }

    private static YieldingParts ofSpring(Spring spring, int storey, double sway) {
        RealMatrix byStorey = MatrixUtils.createRealMatrix(1, storey + 1);
        byStorey.setEntry(0, storey, spring.stiffness());
        return new YieldingParts(
                List.of(Hinges.Law.of(spring)),
                Matrices.diagonal(Series.of(spring.stiffness())),
                byStorey,
                Series.of(1),
                Series.of(spring.stiffness() * sway));
    }

    /** The groups act on each other only through the floors. */
    private static YieldingParts joined(List<YieldingParts> groups, int storeys) {
        List<Hinges.Law> laws =
                groups.stream().flatMap(group -> group.laws.stream()).toList();
        RealMatrix influence = MatrixUtils.createRealMatrix(laws.size(), laws.size());
        RealMatrix byStorey = MatrixUtils.createRealMatrix(laws.size(), storeys);
        int row = 0;
        for (YieldingParts group : groups) {
            influence.setSubMatrix(group.influence.getData(), row, row);
            byStorey.setSubMatrix(group.byStorey.getData(), row, 0);
            row += group.laws.size();
        }
        return new YieldingParts(
                laws,
                influence,
                byStorey,
                Series.of(groups.stream().flatMapToDouble(group -> group.copies.stream())),
                Series.of(groups.stream().flatMapToDouble(group -> group.atRest.stream())));
    }
}
