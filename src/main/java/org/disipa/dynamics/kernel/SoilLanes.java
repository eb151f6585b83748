package org.disipa.dynamics.kernel;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.disipa.Internal;
import org.disipa.structure.Retrofit;
import org.disipa.units.Matrices;
import org.disipa.units.Series;

/** A footing under each lane of a storey model, if it stands on soil springs. */
@Internal
public final class SoilLanes {
    private final StoreyLanes lanes;
    private final Series scales;
    private final List<Footing> footings;

    public SoilLanes(Retrofit retrofit, StoreyLanes lanes, Rayleigh damping, double step, Series scales) {
        this.lanes = lanes;
        this.scales = scales;

        Series stiffnesses = retrofit.stiffnesses();
        this.footings = retrofit.building().soil().stream()
                .flatMap(any -> scales.stream()
                        .mapToObj(scale ->
                                new Footing(retrofit, Matrices.diagonal(stiffnesses), lanes.locked, damping, step)))
                .toList();
    }

    /**
     * Wraps the model's stepping so that the footings react after each step. A recorder takes its accelerations from
     * the corrected increments.
     */
    public Consumer<float[]> after(Consumer<float[]> steps, Optional<StoreyRecorder> recorder) {
        if (footings.isEmpty()) {
            return steps;
        }
        float[] recorded = recorder.map(each -> each.state).orElse(new float[lanes.state.length]);
        double[] increments = new double[lanes.levels.length];
        float[] one = new float[1];
        return ground -> {
            for (float acceleration : ground) {
                one[0] = acceleration;
                steps.accept(one);
                for (int lane = 0; lane < footings.size(); lane++) {
                    react(lane, acceleration, increments, recorded);
                }
            }
        };
    }

    private void react(int lane, double ground, double[] increments, float[] recorded) {
        for (int i = 0; i < increments.length; i++) {
            increments[i] = lanes.state[lanes.index(i, lane) + StoreyLanes.INCREMENT];
        }
        footings.get(lane).react(increments, ground * scales.get(lane));
        for (int i = 0; i < increments.length; i++) {
            lanes.state[lanes.index(i, lane) + StoreyLanes.INCREMENT] = (float) increments[i];
            recorded[lanes.index(i, lane) + StoreyRecorder.LAST_INCREMENT] = (float) increments[i];
        }
    }

    public double roof(int lane) {
        return footings.isEmpty() ? lanes.roof[lane] : footings.get(lane).roof();
    }

    public double peakRoof(int lane) {
        return footings.isEmpty() ? lanes.peakRoof[lane] : footings.get(lane).peakRoof();
    }
}
