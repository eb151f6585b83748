package org.disipa.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.disipa.motion.Accelerogram;
import org.disipa.structure.Oscillator;
import org.disipa.units.Series;

/** Nonlinear histories of an oscillator with constant viscous damping 2ξmω. */
public final class OscillatorModel {
    private static final int STEPS_PER_PERIOD = 60;

    private final Oscillator oscillator;
    private final double damping;
    private final Kernel kernel;

    /** Displacement and spring forces per unit mass at each of the motion's samples; the rest from every step. */
    public record History(
            Series times, Series displacement, Series frameForce, Series deviceForce, double peak, Energy energy) {}

    public OscillatorModel(Oscillator oscillator, double damping) {
        this(oscillator, damping, Kernel.FASTEST);
    }

    OscillatorModel(Oscillator oscillator, double damping, Kernel kernel) {
        this.oscillator = oscillator;
        this.damping = damping;
        this.kernel = kernel;
    }

    /** The peak displacement for each scaling of the motion; infinite where the response is not finite. */
    public Series peaks(Accelerogram motion, Series scales) {
        Steps steps = steps(motion);
        DoubleStream.Builder peaks = DoubleStream.builder();
        for (Series batch : scales.batches(OscillatorLanes.COUNT)) {
            OscillatorLanes lanes = new OscillatorLanes(oscillator, damping, steps.length(), batch);
            steps.feed(ground -> kernel.advance(lanes, ground));
            IntStream.range(0, batch.size()).mapToDouble(lanes::peak).forEach(peaks);
        }
        return Series.of(peaks.build());
    }

    public History history(Accelerogram motion, double scale) {
        Steps steps = steps(motion);
        OscillatorLanes lanes = new OscillatorLanes(oscillator, damping, steps.length(), Series.of(scale));
        EnergyLedger ledger = new EnergyLedger(oscillator, damping, steps.length());
        List<EnergyLedger.State> samples = new ArrayList<>();
        steps.feed(1, ground -> {
            for (float acceleration : ground) {
                PlainKernel.step(lanes, acceleration);
                ledger.enter(lanes, scale * (double) acceleration);
            }
            samples.add(ledger.state());
        });
        return new History(
                motion.times(),
                Series.of(samples, EnergyLedger.State::displacement),
                Series.of(samples, EnergyLedger.State::frameForce),
                Series.of(samples, EnergyLedger.State::deviceForce),
                lanes.peak(0),
                ledger.energy());
    }

    private Steps steps(Accelerogram motion) {
        return Steps.atMost(oscillator.period() / STEPS_PER_PERIOD, motion);
    }
}
