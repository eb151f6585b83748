package org.disipa.dynamics;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.disipa.Internal;
import org.disipa.dynamics.kernel.Steps;
import org.disipa.motion.GroundMotion;
import org.disipa.structure.Retrofit;

/**
 * One history, whose time step was halved until the peaks stopped moving. No other motion averages its error out, and
 * a history close to collapse can be far more sensitive than the usual step allows for.
 *
 * @param converged whether the last halving moved no storey's drift by more than the tolerance
 */
@Internal
public record ConvergedHistory(StoreyModel.History history, boolean converged) {
    /**
     * A halving may change a drift by this share. The scheme is of second order, so the error that is left is about a
     * third of the last change.
     */
    private static final double TOLERANCE = 0.01;

    /** A line that drifts less than this share of the largest drift is as good as still, and its own error is rounding. */
    private static final double STILL = 1e-3;

    private static final int MOST_HALVINGS = 3;

    public static ConvergedHistory of(Retrofit retrofit, GroundMotion motion, double scale, double damping) {
        IntFunction<StoreyModel.History> run =
                divisions -> SteppedModel.of(retrofit, divisions).history(motion, scale, damping);
        int usual = Steps.divisionsToReport(retrofit);
        ConvergedHistory latest = new ConvergedHistory(run.apply(usual), false);
        for (int halving = 1; halving <= MOST_HALVINGS && !latest.converged; halving++) {
            StoreyModel.History finer = run.apply(usual << halving);
            latest = new ConvergedHistory(finer, agree(latest.history.peaks(), finer.peaks()));
        }
        return latest;
    }

    private static boolean agree(Peaks coarse, Peaks fine) {
        if (coarse.collapsed() || fine.collapsed()) {
            return coarse.ending() == fine.ending();
        }
        return IntStream.range(0, fine.placeDrifts().size())
                .allMatch(i -> Math.abs(
                                coarse.placeDrifts().get(i) - fine.placeDrifts().get(i))
                        <= TOLERANCE * Math.max(fine.placeDrifts().get(i), STILL * fine.largestDrift()));
    }
}
