package org.disipa.dynamics.kernel;

import java.util.Collections;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.disipa.Fixtures;
import org.disipa.RandomLines;
import org.disipa.motion.Accelerogram;
import org.disipa.structure.BoucWen;
import org.disipa.structure.DualSystem;
import org.disipa.structure.Modes;
import org.disipa.structure.Oscillator;
import org.disipa.structure.ParkAng;
import org.disipa.structure.Retrofit;
import org.disipa.units.Series;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Nanoseconds per step of one analysis, fed as the program feeds them: 32 intensities of a simulated motion, from
 * elastic to far past yield. Run by bench/run, beside the C baseline.
 */
@State(Scope.Thread)
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(KernelBenchmark.STEPS * KernelBenchmark.LANES)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 1,
        jvmArgsAppend = {"--add-modules=jdk.incubator.vector", "-XX:+UseSerialGC"})
public class KernelBenchmark {
    static final int LANES = OscillatorLanes.COUNT;
    static final int STEPS = 1 + 8191 * 3;

    private final Steps steps = new Steps(Fixtures.simulated(0), 3);
    private final Series scales = Series.geometric(0.1, 10, LANES);
    private final Oscillator unit = new DualSystem(0.75, 0.6, 0.03, 0.02).oscillator(0.5, 0.15);
    private final Retrofit hospital = Fixtures.hospital(false);
    private final Rayleigh damping = Rayleigh.exactAt(
            Modes.of(hospital).get(0).frequency(), Modes.of(hospital).get(2).frequency(), 0.05);
    private final Retrofit falling = hospital.on(hospital.building()
            .withEachLine(line -> line.with(line.springs().stream()
                    .map(spring -> RandomLines.Law.BRITTLE.spring(spring.stiffness(), 0.1))
                    .toList())));
    private final Retrofit viscous = RandomLines.withDampers(hospital.bare(), 0.3, 0.2, 3, place -> true);
    private final Retrofit plan = RandomLines.withDevices(
            RandomLines.plan(8, Collections.nCopies(7, RandomLines.Law.BILINEAR), new Random(1)), false);
    private final Optional<Accelerogram> across = Optional.of(Fixtures.simulated(1));
    private Kernel chosen = Kernel.PLAIN;

    @Param({"vector", "plain"})
    public String kernel = "";

    @Setup
    public void choose() {
        chosen = kernel.equals("vector") ? new VectorKernel() : Kernel.PLAIN;
    }

    @Benchmark
    public float[] oscillator() {
        OscillatorLanes lanes = new OscillatorLanes(unit, ParkAng.NONE, 0.05, steps.length(), scales);
        steps.feed(ground -> chosen.advance(lanes, ground));
        return lanes.state;
    }

    /** Both springs smooth with n = 1, as steel. */
    @Benchmark
    public float[] boucWen1() {
        return smooth(new BoucWen(1, 0.5, BoucWen.Degradation.NONE), new BoucWen(1, 0.5, BoucWen.Degradation.NONE));
    }

    @Benchmark
    public float[] boucWen2() {
        return smooth(new BoucWen(2, 0.5, BoucWen.Degradation.NONE), new BoucWen(2, 0.5, BoucWen.Degradation.NONE));
    }

    /** A degrading concrete frame beside a steel device. */
    @Benchmark
    public float[] boucWenDegrading() {
        return smooth(
                new BoucWen(2, 2, new BoucWen.Degradation(0.002, 0.01, 0.01)),
                new BoucWen(2, 0.5, BoucWen.Degradation.NONE));
    }

    private float[] smooth(BoucWen frame, BoucWen device) {
        Oscillator oscillator =
                new DualSystem(0.75, 0.6, 0.03, 0.02, Optional.of(frame), Optional.of(device)).oscillator(0.5, 0.15);
        OscillatorLanes lanes = new OscillatorLanes(oscillator, ParkAng.NONE, 0.05, steps.length(), scales);
        steps.feed(lanes.stepping(chosen));
        return lanes.state;
    }

    @Benchmark
    public double storeys() {
        return storeys(hospital);
    }

    /** The same ten storeys and their devices, on backbones of five points. */
    @Benchmark
    public double peakOriented() {
        return storeys(falling);
    }

    /** The same ten storeys, each with viscous dampers whose exponent is 0.3. */
    @Benchmark
    public double viscous() {
        return storeys(viscous);
    }

    private double storeys(Retrofit retrofit) {
        double sum = 0;
        for (Series batch : scales.batches(StoreyLanes.COUNT)) {
            StoreyLanes lanes = new StoreyLanes(retrofit, damping, steps.length(), 1, batch);
            steps.feed(lanes.separateSprings.before(chosen, ground -> chosen.advance(lanes, ground)));
            sum += lanes.peakRoof[0];
        }
        return sum;
    }

    /** Eight storeys on seven lines, which make 56 pairs of springs. The plan is stiff, so time runs at a quarter of its pace. */
    @Benchmark
    public double plan() {
        double sum = 0;
        for (Series batch : scales.batches(PlanLanes.COUNT)) {
            PlanLanes lanes = new PlanLanes(plan, damping, steps.length() / 4, 1, batch);
            steps.feed(steps.beside(across, lanes.stepping(chosen, Optional.empty())));
            sum += lanes.peakRoof(0, 0);
        }
        return sum;
    }
}
