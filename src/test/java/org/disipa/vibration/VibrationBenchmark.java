package org.disipa.vibration;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.disipa.Fixtures;
import org.disipa.dynamics.Progress;
import org.disipa.dynamics.Workers;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.BandedModel;
import org.disipa.motion.GreenFunction;
import org.disipa.motion.MotionSource;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Milliseconds, on one core, for one intensity of Flores's 2 s system: linearised, and by 1000 motions with their simulation. */
@State(Scope.Thread)
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1, time = 2)
@Measurement(iterations = 2, time = 2)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
public class VibrationBenchmark {
    private final Bilinear oscillator = new Bilinear(2, 0.0308, 0.285, 0.05);
    private final Workers oneCore = new Workers(1, Progress.SILENT);
    private MotionSource.Synthetic chosen = new MotionSource.Simulation(BandedModel.BUILT_IN.get(0), 1, 1);

    @Param({"banded", "green"})
    public String model = "";

    @Setup
    public void choose() {
        Accelerogram small = new Accelerogram(
                "small", 0.02, Fixtures.strongPhase(0).acceleration().times(0.2));
        if (model.equals("green")) {
            chosen = new MotionSource.Summation(
                    new GreenFunction(
                            small,
                            new GreenFunction.Event(2.5e19, 1.5e7),
                            new GreenFunction.Event(1.5e21, 1.5e7),
                            3500),
                    1,
                    1);
        }
    }

    @Benchmark
    public Object linearised() {
        return Linearisation.of(oscillator, chosen, 1, Optional.empty());
    }

    @Benchmark
    public Object sampled() {
        return SampledMotions.of(oscillator, chosen, List.of(new SampledMotions.Level(1, 60)), 1000, oneCore);
    }
}
