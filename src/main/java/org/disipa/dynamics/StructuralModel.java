package org.disipa.dynamics;

import java.util.List;
import org.disipa.motion.Accelerogram;
import org.disipa.structure.Mode;
import org.disipa.structure.Pushover;
import org.disipa.units.Series;

/** All that the procedures ask of a building, whatever stands behind it. */
public interface StructuralModel {
    /** Longest period first. */
    List<Mode> modes();

    /** Pushes with forces m·φ until a storey reaches this drift. */
    Pushover pushover(double drift);

    /** One nonlinear history for each scaling of the motion. */
    List<Peaks> peaks(Accelerogram motion, Series scales, double damping);

    /** The same model, whose peaks come with their details, at some cost in time. */
    StructuralModel detailed();
}
