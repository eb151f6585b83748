package org.disipa.dynamics.frame;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.disipa.structure.Axis;
import org.disipa.structure.RigidFloors;
import org.disipa.units.Series;

/** Records the roof's movement and the floors' accelerations at their centres of mass, during one history. */
final class CentreRecorder {
    /** For each axis and floor, this is the centre's movement for a unit of each of the floor's freedoms. */
    private final double[][][] centres;

    private final double perStepSquared;

    /** These are the roof's movement along each axis, in m, and then in a plan its rotation, in radians. */
    private final double[] roof;

    private final double[] peakRoof;
    private final double[] peakAccelerations;

    CentreRecorder(BuildingTables tables, double step) {
        RigidFloors floors = tables.floors;
        int size = floors.building().size();
        centres = Arrays.stream(Axis.values())
                .limit(floors.freedoms())
                .map(axis -> IntStream.range(0, size)
                        .mapToObj(i -> floors.centre(i, axis).toArray())
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
        perStepSquared = 1 / (step * step);
        roof = new double[floors.freedoms()];
        peakRoof = new double[roof.length];
        peakAccelerations = new double[size];
        moveRoof(tables.sway.batches(size).stream()
                .map(sway -> sway.runningSums().toArray())
                .toArray(double[][]::new));
    }

    /** Follows these movements of the floors, which go by freedom and then by floor. */
    void moveRoof(double[][] increments) {
        int top = peakAccelerations.length - 1;
        for (int a = 0; a < roof.length; a++) {
            roof[a] += a == RigidFloors.ROTATION ? increments[a][top] : atCentre(a, top, increments);
            peakRoof[a] = FrameRecorder.larger(peakRoof[a], roof[a]);
        }
    }

    /** Notes the total accelerations, from the changes in the floors' increments and the ground's own, in m/s². */
    void accelerate(double[][] changes, double groundX, double groundY) {
        for (int axis = 0; axis < centres.length; axis++) {
            for (int i = 0; i < peakAccelerations.length; i++) {
                peakAccelerations[i] = FrameRecorder.larger(
                        peakAccelerations[i],
                        atCentre(axis, i, changes) * perStepSquared + (axis == 0 ? groundX : groundY));
            }
        }
    }

    double roof(int freedom) {
        return roof[freedom];
    }

    Series peakRoofs() {
        return Series.generate(centres.length, axis -> peakRoof[axis]);
    }

    double peakRotation() {
        return peakRoof[RigidFloors.ROTATION];
    }

    /** Gives each floor's peak along either axis, in m/s². */
    Series peakAccelerations() {
        return Series.of(peakAccelerations);
    }

    private double atCentre(int axis, int floor, double[][] values) {
        double slide = values[axis][floor];
        return values.length == 1
                ? slide
                : slide + centres[axis][floor][RigidFloors.ROTATION] * values[RigidFloors.ROTATION][floor];
    }
}
