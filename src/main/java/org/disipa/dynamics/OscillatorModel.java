package org.disipa.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.disipa.dynamics.kernel.EnergyBalance;
import org.disipa.dynamics.kernel.Kernel;
import org.disipa.dynamics.kernel.OscillatorLanes;
import org.disipa.dynamics.kernel.Steps;
import org.disipa.motion.Accelerogram;
import org.disipa.structure.Oscillator;
import org.disipa.structure.ParkAng;
import org.disipa.units.Series;

/** Nonlinear histories of an oscillator with constant viscous damping 2ξmω. */
public final class OscillatorModel {
    private static final int STEPS_PER_PERIOD = 60;

    private final Oscillator oscillator;
    private final double damping;
    private final Kernel kernel;

    /**
     * One history of the oscillator. The displacement in m and the spring forces in N/kg are kept at each of the
     * motion's samples, while the peak and the energies come from every step.
     *
     * @param spent whether degradation used up a spring; the history then ends there, and has no peak and no energies
     */
    public record History(
            Series times,
            Series displacement,
            Series frameForce,
            Series deviceForce,
            double peak,
            Energy energy,
            boolean spent) {
        /** Makes a history in which no spring was spent. */
        public History(
                Series times, Series displacement, Series frameForce, Series deviceForce, double peak, Energy energy) {
            this(times, displacement, frameForce, deviceForce, peak, energy, false);
        }
    }

    public OscillatorModel(Oscillator oscillator, double damping) {
        this(oscillator, damping, Kernel.FASTEST);
    }

    OscillatorModel(Oscillator oscillator, double damping, Kernel kernel) {
        this.oscillator = oscillator;
        this.damping = damping;
        this.kernel = kernel;
    }

    /**
     * Gives the peak displacement in m for each scaling of the motion. It is infinite where the response is not finite
     * or a spring is spent.
     */
    public Series peaks(Accelerogram motion, Series scales) {
        return damage(motion, scales, ParkAng.NONE);
    }

    /**
     * Gives each of the {@link #peaks} plus the share of the hysteretic energy that {@link ParkAng#displacement} adds,
     * in m.
     */
    public Series damage(Accelerogram motion, Series scales, ParkAng measure) {
        Steps steps = steps(motion);
        DoubleStream.Builder peaks = DoubleStream.builder();
        for (Series batch : scales.batches(OscillatorLanes.COUNT)) {
            OscillatorLanes lanes = new OscillatorLanes(oscillator, measure, damping, steps.length(), batch);
            steps.feed(lanes.stepping(kernel));
            IntStream.range(0, batch.size()).mapToDouble(lanes::damage).forEach(peaks);
        }
        return Series.of(peaks.build());
    }

    public History history(Accelerogram motion, double scale) {
        Steps steps = steps(motion);
        OscillatorLanes lanes =
                new OscillatorLanes(oscillator, ParkAng.NONE, damping, steps.length(), Series.of(scale));
        Consumer<float[]> stepping = lanes.stepping(Kernel.PLAIN);
        EnergyBalance balance = new EnergyBalance(oscillator, damping, steps.length());
        List<EnergyBalance.State> samples = new ArrayList<>();
        steps.feed(1, ground -> {
            if (!lanes.separateSprings.spent(0)) {
                for (float acceleration : ground) {
                    stepping.accept(new float[] {acceleration});
                    balance.addStep(lanes, scale * (double) acceleration);
                }
                samples.add(balance.state());
            }
        });
        boolean spent = lanes.separateSprings.spent(0);
        return new History(
                Series.generate(samples.size(), i -> i * motion.dt()),
                Series.of(samples, EnergyBalance.State::displacement),
                Series.of(samples, EnergyBalance.State::frameForce),
                Series.of(samples, EnergyBalance.State::deviceForce),
                lanes.peak(0),
                spent ? new Energy(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN) : balance.energy(),
                spent);
    }

    private Steps steps(Accelerogram motion) {
        double steepest =
                Math.max(oscillator.frame().steepest(), oscillator.device().steepest());
        int divisions = oscillator.frame().envelope().isPresent() ? Steps.BACKBONE_DIVISIONS : 1;
        return Steps.atMost(oscillator.period() / Math.sqrt(steepest) / (divisions * STEPS_PER_PERIOD), motion);
    }
}
