package org.disipa.structure;

import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.disipa.units.Series;

/**
 * Assembles the matrices that give a frame's deformations from its movements, and its forces from its deformations.
 * Their rows are in the order of {@link Condensed}'s forces.
 */
final class FrameAssembly {
    /** This matrix gives the forces from the deformations. */
    final RealMatrix rigidity;

    /** This matrix gives the deformations from each joint's vertical movement and anticlockwise rotation. */
    final RealMatrix byJoint;

    final RealMatrix byStorey;
    final double[] loads;

    /** These are the forces with every joint and floor held in place, which only the beams' loads cause. */
    final double[] fixedEnd;

    private final Building building;
    private final PlaneFrame frame;

    /** The devices' stiffnesses are lateral, by storey and in N/m. */
    FrameAssembly(Retrofit retrofit, Series devices) {
        building = retrofit.building();
        frame = building.frame().orElseThrow();
        List<PlaneFrame.Hinge> hinges = frame.hinges();
        int storeys = building.size();
        int rows = hinges.size() + storeys * (1 + frame.lines());
        rigidity = MatrixUtils.createRealMatrix(rows, rows);
        byJoint = MatrixUtils.createRealMatrix(rows, 2 * storeys * frame.lines());
        byStorey = MatrixUtils.createRealMatrix(rows, storeys);
        loads = new double[byJoint.getColumnDimension()];
        fixedEnd = new double[rows];
        for (int row = 0; row < hinges.size(); row++) {
            bend(row, hinges.get(row));
        }
        for (int storey = 0; storey < storeys; storey++) {
            brace(
                    hinges.size() + storey,
                    storey,
                    frame.bracing().shape(storey, retrofit.devices().get(storey)),
                    devices.get(storey));
            for (int line = 0; line < frame.lines(); line++) {
                stretch(hinges.size() + storeys + storey * frame.lines() + line, storey, line);
            }
        }
    }

    /** Fills in the row of a member's end, whose deformation is its rotation from the chord. */
    private void bend(int row, PlaneFrame.Hinge hinge) {
        int storey = hinge.storey();
        double length = hinge.ofColumn() ? height(storey) : frame.bays().get(hinge.place());
        if (hinge.ofColumn()) {
            turn(row, storey - 1 + hinge.end(), hinge.place());
            byStorey.setEntry(row, storey, 1 / length);
        } else {
            turn(row, storey, hinge.place() + hinge.end());
            rise(row, storey, hinge.place(), 1 / length);
            rise(row, storey, hinge.place() + 1, -1 / length);
        }
        double doubleCurvature = 6 * frame.elasticModulus() * hinge.member().inertia() / length;
        double singleCurvature = doubleCurvature * (Condensed.HINGE_RATIO + 1) / (3 * Condensed.HINGE_RATIO + 1);
        rigidity.setEntry(row, row, (doubleCurvature + singleCurvature) / 2);
        rigidity.setEntry(row, row + 1 - 2 * hinge.end(), (doubleCurvature - singleCurvature) / 2);
        if (!hinge.ofColumn()) {
            // The load would turn each end of the elastic part by w·L³/24EI, if the beam were simply supported.
            double flexuralRigidity = frame.elasticModulus()
                    * hinge.member().inertia()
                    * (Condensed.HINGE_RATIO + 1)
                    / Condensed.HINGE_RATIO;
            fixedEnd[row] = (1 - 2 * hinge.end())
                    * singleCurvature
                    * frame.gravity().beamLoad(storey)
                    * length
                    * length
                    * length
                    / (24 * flexuralRigidity);
        }
    }

    /** A brace tilts with the two joints that it is tied to, and that part of the drift does not reach the devices. */
    private void brace(int row, int storey, BraceShape shape, double stiffness) {
        double tilt = height(storey) / frame.bracedWidth();
        byStorey.setEntry(row, storey, 1);
        rise(
                row,
                shape == BraceShape.REVERSE_DIAGONAL ? storey : storey - 1,
                frame.bracing().bay(),
                -tilt);
        rise(
                row,
                shape == BraceShape.DIAGONAL ? storey : storey - 1,
                frame.bracing().bay() + 1,
                tilt);
        rigidity.setEntry(row, row, stiffness);
    }

    private void stretch(int row, int storey, int line) {
        rise(row, storey, line, 1);
        rise(row, storey - 1, line, -1);
        rigidity.setEntry(
                row,
                row,
                frame.elasticModulus() * frame.columns().get(storey).get(line).area() / height(storey));
        // A simply supported beam's reactions go by tributary width too, so its load needs no term of its own here.
        if (frame.isLoadedIn(building)) {
            loads[joint(storey, line)] = -building.storeys().get(storey).weight()
                    * frame.gravity().share()
                    * PlaneFrame.shares(frame.bays()).get(line);
        }
    }

    /** Floor −1 is the base, which is fixed. */
    private void rise(int row, int floor, int line, double factor) {
        if (floor >= 0) {
            byJoint.setEntry(row, joint(floor, line), factor);
        }
    }

    private void turn(int row, int floor, int line) {
        if (floor >= 0) {
            byJoint.setEntry(row, joint(floor, line) + 1, 1);
        }
    }

    private int joint(int floor, int line) {
        return 2 * (floor * frame.lines() + line);
    }

    private double height(int storey) {
        return building.storeys().get(storey).height();
    }
}
