package org.disipa.dynamics;

import java.util.List;
import org.disipa.Internal;
import org.disipa.dynamics.kernel.Steps;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.GroundMotion;
import org.disipa.structure.Mode;
import org.disipa.structure.Pushover;
import org.disipa.structure.Retrofit;
import org.disipa.text.Refusal;
import org.disipa.units.Series;

/** The analyses that the procedures ask of a building, whichever model stands for it. */
public interface StructuralModel {
    /** Makes the model of the plane frame if the building has one, and otherwise that of its storeys. */
    static StructuralModel of(Retrofit retrofit) {
        return SteppedModel.of(retrofit, Steps.divisionsToReport(retrofit));
    }

    /** Makes the model with a longer time step, for the trials of a search. Its results are never reported. */
    @Internal
    static StructuralModel forTrials(Retrofit retrofit) {
        return SteppedModel.of(retrofit, 1);
    }

    /** Says whether the building can carry its own weight. */
    static boolean stands(Retrofit retrofit) {
        try {
            return !of(retrofit).modes().isEmpty();
        } catch (Refusal buckles) {
            return false;
        }
    }

    /** Gives the natural modes, longest period first. */
    List<Mode> modes();

    /** Pushes with forces m·φ until a storey reaches this drift. */
    Pushover pushover(double drift);

    /** Runs one nonlinear history for each scaling of the motion. */
    List<Peaks> peaks(Accelerogram motion, Series scales, double damping);

    /**
     * Runs one nonlinear history for each scaling of a whole ground motion. A plane model feels only its first
     * component.
     */
    @Internal
    default List<Peaks> peaks(GroundMotion motion, Series scales, double damping) {
        return peaks(motion.first(), scales, damping);
    }

    /** Refuses a building so stiff that its histories would take hours. One step at rest is enough to find out. */
    @Internal
    default void requireSteppable(double damping) {
        peaks(new Accelerogram("", 0.01, Series.of(0, 0)), Series.of(1), damping);
    }

    /** Gives the same model with the details of its peaks recorded, which takes more time. */
    StructuralModel detailed();
}
