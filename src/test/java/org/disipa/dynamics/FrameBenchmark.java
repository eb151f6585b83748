package org.disipa.dynamics;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.disipa.Fixtures;
import org.disipa.Frames;
import org.disipa.motion.Accelerogram;
import org.disipa.structure.PlaneFrame;
import org.disipa.structure.Retrofit;
import org.disipa.units.Series;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Nanoseconds per 0.005 s of one history of the reference frame, with P-Δ and dampers and its members recorded. */
@State(Scope.Thread)
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(8 * 8000)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
public class FrameBenchmark {
    private final StructuralModel model = new FrameModel(Frames.reference(true, true)).detailed();
    private final StructuralModel loaded = new FrameModel(withBeamLoads(Frames.reference(true, true))).detailed();
    private final Accelerogram motion = Fixtures.strongPhase(0);

    /** The 40 s of strong shaking alone, at eight intensities that all yield the frame. */
    @Benchmark
    public List<Peaks> frame() {
        return model.peaks(motion, Series.geometric(1, 2.5, 8), 0.05);
    }

    /** The same frame with 25 kN/m on every beam. */
    @Benchmark
    public List<Peaks> loaded() {
        return loaded.peaks(motion, Series.geometric(1, 2.5, 8), 0.05);
    }

    private static Retrofit withBeamLoads(Retrofit retrofit) {
        PlaneFrame frame = retrofit.building().frame().orElseThrow();
        PlaneFrame.Gravity gravity =
                new PlaneFrame.Gravity(1, Optional.of(Series.generate(frame.storeys(), i -> 25e3)));
        return retrofit.on(retrofit.building()
                .with(new PlaneFrame(
                        frame.bays(),
                        frame.elasticModulus(),
                        frame.hardening(),
                        frame.columns(),
                        frame.beams(),
                        frame.bracing(),
                        gravity)));
    }
}
