package org.disipa.dynamics;

import org.disipa.Internal;
import org.disipa.dynamics.kernel.Kernel;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.GroundMotion;
import org.disipa.structure.Retrofit;

/** A structural model with the choice of its time step, and what its histories cost. */
@Internal
public interface SteppedModel extends StructuralModel {
    /** Makes the model of a building, which cuts the longest time step into this many parts. */
    static SteppedModel of(Retrofit retrofit, int divisions) {

        return switch (retrofit.building().system()) {
            case STOREY_SPRINGS -> new StoreyModel(retrofit, divisions);
            case FRAMES -> FrameModel.divided(retrofit, divisions);
            case PLAN ->
                retrofit.building().hasFrames()
                        ? FrameModel.divided(retrofit, divisions)
                        : new PlanModel(retrofit, Kernel.FASTEST, divisions);
        };
    }

    /** Runs one history, and keeps the roof's trace, the details and the forces of any members. */
    StoreyModel.History history(Accelerogram motion, double scale, double damping);

    /** Does the same under a whole ground motion. A plane model feels only its first component. */
    default StoreyModel.History history(GroundMotion motion, double scale, double damping) {
        return history(motion.first(), scale, damping);
    }

    /** Gives the time step that a search's trials may not exceed, in s. Reported results divide it further. */
    double longestStep(double damping);

    /** Gives the cost of one storey's step on a fixed base, over that of a bilinear storey spring. */
    double stepCost();
}
