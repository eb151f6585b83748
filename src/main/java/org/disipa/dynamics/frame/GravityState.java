package org.disipa.dynamics.frame;

import java.util.List;
import org.disipa.structure.BraceShape;
import org.disipa.structure.Building;
import org.disipa.structure.Condensed;
import org.disipa.structure.LineStiffness;
import org.disipa.structure.Retrofit;
import org.disipa.structure.RigidFloors;
import org.disipa.units.Matrices;
import org.disipa.units.Series;

/**
 * A building with frames under gravity alone. Only an asymmetric frame makes it sway.
 *
 * @param sway the storeys' movements, in the order of {@link RigidFloors}
 * @param forces each line's forces, in the order of {@link Condensed}; a line of springs has none
 */
record GravityState(Series sway, List<Series> forces) {
    /**
     * Finds the state, and refuses a frame in which gravity already yields a hinge. A diagonal would take a part of the
     * columns' load, but it is fitted to a building that already stands, so it starts with no force.
     */
    static GravityState of(Retrofit retrofit, List<LineStiffness> stiffnesses) {
        Building building = retrofit.building();
        Retrofit standing =
                retrofit.with(retrofit.placement().withCounts(i -> isDiagonal(retrofit, i) ? 0 : retrofit.count(i)));
        List<LineStiffness> lines = standing.equals(retrofit) ? stiffnesses : LineStiffness.of(standing);
        RigidFloors floors = new RigidFloors(building);
        int size = building.size();
        double[] unbalanced = new double[floors.freedoms() * size];
        for (LineStiffness each : lines) {
            Series direction = floors.direction(each.line().position());
            Series shears = each.frame().map(Condensed::gravityShears).orElse(Series.of());
            for (int row = 0; row < unbalanced.length; row++) {
                unbalanced[row] -= row % size < shears.size()
                        ? each.line().count() * direction.get(row / size) * shears.get(row % size)
                        : 0;
            }
        }
        Series sway = Matrices.solve(floors.tangent(lines), Series.of(unbalanced));
        return new GravityState(
                sway,
                lines.stream()
                        .map(each -> each.frame()
                                .map(frame ->
                                        frame.atRest(floors.along(each.line().position(), sway)
                                                .batches(frame.storeys())
                                                .get(0)))
                                .orElse(Series.of()))
                        .toList());
    }

    private static boolean isDiagonal(Retrofit retrofit, int place) {
        return retrofit.building()
                .lines()
                .get(place / retrofit.building().size())
                .frame()
                .filter(frame -> frame.bracing()
                                .shape(
                                        retrofit.placement().storey(place),
                                        retrofit.devices().get(place))
                        != BraceShape.CHEVRON)
                .isPresent();
    }
}
