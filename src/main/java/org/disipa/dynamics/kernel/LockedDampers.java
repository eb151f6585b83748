package org.disipa.dynamics.kernel;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.disipa.Internal;
import org.disipa.structure.Axis;
import org.disipa.structure.Building;
import org.disipa.structure.Layout;
import org.disipa.structure.Plan;
import org.disipa.structure.Retrofit;
import org.disipa.structure.RigidFloors;
import org.disipa.structure.ViscousDamper;
import org.disipa.units.Matrices;
import org.disipa.units.Series;

/**
 * The viscous dampers of a building as an explicit step sees them. A damper that hardly moves acts as its series spring,
 * so the step must be stable with that spring in place. A rigid support would leave no stable step, so a stiffness is
 * capped. The cap rises as the square of the step's divisions, which keeps its error of second order like the step's own.
 * On soil it rises only as the divisions do, because the error of {@link Footing} goes as the stiffness times the step squared.
 */
@Internal
public record LockedDampers(Retrofit retrofit) {
    /** At the longest step, a storey's dampers together are at most this many times as stiff as the storey. */
    private static final double RIGID = 30;

    /** Gives each place's element on one of its equal lines, for a step that is cut into this many parts. */
    public List<Optional<ViscousDamper.Dashpot>> at(int divisions) {
        int rise = retrofit.building().soil().isPresent() ? divisions : divisions * divisions;
        return IntStream.range(0, retrofit.placement().size())
                .mapToObj(place -> retrofit.dashpot(place)
                        .map(each -> each.withStiffness(Math.min(each.stiffness(), cap(place) * rise))))
                .toList();
    }

    /** Lists the dampers that there are, each with those of its equal lines, for a step in s that is one of this many parts. */
    List<DamperLanes.Element> elements(int divisions, double step) {
        List<Optional<ViscousDamper.Dashpot>> each = at(divisions);
        return retrofit.damped()
                .mapToObj(place -> new DamperLanes.Element(
                        place,
                        each.get(place)
                                .orElseThrow()
                                .times(retrofit.placement().copies().get(place)),
                        step))
                .toList();
    }

    /** Gives the stiffness of all the locked dampers of each storey, in N/m. */
    public Series stiffnesses(int divisions) {
        double[] sums = new double[retrofit.building().size()];
        elements(divisions, 0)
                .forEach(each -> sums[retrofit.placement().storey(each.place())] +=
                        each.dashpot().stiffness());
        return Series.of(sums);
    }

    /** Says whether the longest step lowers any stiffness. */
    public boolean areCapped() {
        return retrofit.damped()
                .anyMatch(place -> retrofit.dashpot(place).orElseThrow().stiffness() > cap(place));
    }

    /**
     * Gives a bound on what the locked dampers add to the square of the highest frequency, in 1/s², at the longest step. A
     * storey's spring stores at most twice what it would between each of its floors and the ground.
     */
    double addedSquare() {
        Building building = retrofit.building();
        RigidFloors floors = new RigidFloors(building);
        List<Optional<ViscousDamper.Dashpot>> elements = at(1);
        double[] sums = new double[building.size()];
        retrofit.damped().forEach(place -> {
            Series direction = floors.direction(position(place));
            double stiffness = retrofit.placement().copies().get(place)
                    * elements.get(place).orElseThrow().stiffness();
            int storey = retrofit.placement().storey(place);
            for (int floor = Math.max(0, storey - 1); floor <= storey; floor++) {
                sums[floor] += (storey == 0 ? 1 : 2)
                        * stiffness
                        * direction.dot(Matrices.solve(floors.mass(floor), direction));
            }
        });
        return Series.of(sums).max();
    }

    private double cap(int place) {
        Layout layout = retrofit.placement();
        Optional<Axis> axis = position(place).map(Plan.Position::along);
        int sharing = retrofit.damped()
                .filter(other -> layout.storey(other) == layout.storey(place)
                        && position(other).map(Plan.Position::along).equals(axis))
                .map(layout.copies()::get)
                .sum();
        return RIGID * axis.map(retrofit::along).orElse(retrofit).stiffnesses().get(layout.storey(place)) / sharing;
    }

    private Optional<Plan.Position> position(int place) {
        return retrofit.building()
                .lines()
                .get(place / retrofit.building().size())
                .position();
    }
}
