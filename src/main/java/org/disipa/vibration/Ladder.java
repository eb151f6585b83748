package org.disipa.vibration;

import java.util.List;
import java.util.function.IntFunction;
import org.disipa.dynamics.ElasticResponse;
import org.disipa.dynamics.Workers;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.MotionSource;
import org.disipa.structure.Oscillator;
import org.disipa.text.Message;
import org.disipa.units.Series;

/**
 * The scales on a motion model at which a fragility is worked out. All its motions are scaled together, so an intensity is
 * the model's typical one, and each motion's own scatters about it.
 *
 * @param sa the median of the unscaled motions' Sa at the oscillator's period, in g
 * @param arias their mean Arias intensity, in m/s
 */
public record Ladder(Series scales, double sa, double arias) {
    private static final int RUNGS = 14;

    /** The scales run this many times below and above those at which an elastic oscillator has the limits. */
    private static final double REACH = 3;

    /** The two intensities only label an axis, and are taken from so many motions. */
    private static final int MOTIONS = 200;

    /** The damping is that of Sa. */
    static Ladder of(MotionSource.Synthetic model, double period, double damping, Series limits, Workers workers) {
        IntFunction<Accelerogram> drawing = model.drawing();
        List<Series> measures = workers.map(Message.of("stage.response-spectra"), MOTIONS, index -> {
            Accelerogram motion = drawing.apply(index);
            return Series.of(ElasticResponse.sa(motion, period, damping), motion.arias());
        });
        double sa = Series.of(measures, each -> each.get(0)).quantile(0.5);
        double elastic = Oscillator.spectralDisplacement(sa, period);
        return new Ladder(
                Series.geometric(limits.min() / elastic / REACH, limits.max() / elastic * REACH, RUNGS),
                sa,
                Series.of(measures, each -> each.get(1)).mean());
    }

    public Series spectralAccelerations() {
        return scales.times(sa);
    }

    public Series ariasIntensities() {
        return scales.map(scale -> scale * scale * arias);
    }
}
