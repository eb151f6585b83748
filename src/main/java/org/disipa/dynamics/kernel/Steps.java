package org.disipa.dynamics.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.disipa.Internal;
import org.disipa.motion.Accelerogram;
import org.disipa.structure.Building;
import org.disipa.structure.Retrofit;
import org.disipa.text.Refusal;
import org.disipa.units.Curve;
import org.disipa.units.Series;

/** A motion cut into integration steps, a whole number of them to each sample. */
@Internal
public record Steps(Accelerogram motion, int perSample) {
    /** A falling backbone magnifies every error, so a model that has backbones cuts its step into this many more parts. */
    public static final int BACKBONE_DIVISIONS = 2;

    /** A storey whose dampers hardly move drifts mostly by the give of their capped support, which a shorter step stiffens. */
    private static final int CAPPED_DIVISIONS = 5;

    private static final int CAPPED_DIVISIONS_ON_SOIL = 18;

    /**
     * A step shorter than this, in s, is refused. No real building needs one, and a wrong unit would otherwise run for
     * hours.
     */
    private static final double SHORTEST = 5e-5;

    /**
     * This acceleration, in m/s², is added to every step. Without it the response to trailing zeros would decay into
     * subnormal numbers, which are very slow.
     */
    private static final double SUBNORMAL_GUARD = 1e-15;

    /**
     * One call of the kernel takes about this many steps: enough to repay its set-up, and few enough that it is soon
     * compiled.
     */
    private static final int RUN = 32;

    public static Steps atMost(double longest, Accelerogram motion) {
        if (!(longest >= SHORTEST)) {
            throw Refusal.ofStructure("fault.structure.too-stiff", longest);
        }
        return new Steps(motion, (int) Math.max(1, Math.ceil(motion.dt() / longest - 1e-9)));
    }

    /**
     * Gives the number of parts into which a reported result cuts each step of a search's trials. The errors are in
     * docs/validation.md.
     */
    public static int divisionsToReport(Retrofit retrofit) {
        Building building = retrofit.building();
        int forBackbones = building.hasBackbones() ? BACKBONE_DIVISIONS : 1;
        boolean onSoil = building.soil().isPresent();
        if (new LockedDampers(retrofit).areCapped()) {
            return onSoil ? CAPPED_DIVISIONS_ON_SOIL : CAPPED_DIVISIONS;
        }
        if (building.size() <= Rayleigh.RESOLVED_MODES
                && retrofit.damped().findAny().isEmpty()) {
            return forBackbones;
        }
        return forBackbones * (onSoil ? 3 : 2);
    }

    public Steps divided(int divisions) {
        return new Steps(motion, perSample * divisions);
    }

    public double length() {
        return motion.dt() / perSample;
    }

    /**
     * Feeds a central-difference scheme the ground acceleration at every instant from the first sample to the last.
     * The first is halved, which starts the scheme from rest.
     */
    public void feed(Consumer<float[]> kernel) {
        feed(Math.max(1, RUN / perSample), kernel);
    }

    /** Records a response at each sample, for as long as the history goes on. */
    public Curve trace(Consumer<float[]> kernel, BooleanSupplier goesOn, DoubleSupplier response) {
        return traces(kernel, goesOn, 1, any -> response.getAsDouble()).get(0);
    }

    /** Does as {@link #trace} does, for several responses that are counted from 0. */
    public List<Curve> traces(
            Consumer<float[]> kernel, BooleanSupplier goesOn, int count, IntToDoubleFunction response) {
        List<Series> samples = new ArrayList<>();
        feed(1, ground -> {
            if (goesOn.getAsBoolean()) {
                kernel.accept(ground);
                samples.add(Series.generate(count, response));
            }
        });
        Series times = Series.generate(samples.size(), i -> i * motion.dt());
        return IntStream.range(0, count)
                .mapToObj(k -> new Curve(times, Series.of(samples, sample -> sample.get(k))))
                .toList();
    }

    /**
     * Wraps a kernel that takes two components, so that one {@link #feed} gives it the same steps of the second too. That
     * one has as many samples as the first, or is still.
     */
    public Consumer<float[]> beside(Optional<Accelerogram> second, BiConsumer<float[], float[]> kernel) {
        return new Consumer<>() {
            private float[] run = {};
            private int next;

            @Override
            public void accept(float[] first) {
                run = run.length == first.length ? run : new float[first.length];
                if (second.isPresent()) {
                    fill(second.get().acceleration(), next, run);
                }
                next += next == 0 ? 1 : first.length / perSample;
                kernel.accept(first, run);
            }
        };
    }

    /** Feeds the first sample alone, and then the steps of this many samples at a time. The array is reused. */
    public void feed(int samples, Consumer<float[]> kernel) {
        Series ground = motion.acceleration();
        float[] run = new float[1];
        fill(ground, 0, run);
        kernel.accept(run);
        for (int from = 1; from < ground.size(); from += samples) {
            int count = Math.min(samples, ground.size() - from);
            run = run.length == count * perSample ? run : new float[count * perSample];
            fill(ground, from, run);
            kernel.accept(run);
        }
    }

    /** Fills a run with the steps that lead up to this sample and to those after it. */
    private void fill(Series ground, int from, float[] run) {
        if (from == 0) {
            run[0] = (float) (ground.get(0) / 2);
            return;
        }
        double perStep = 1.0 / perSample;
        for (int i = 0; i < run.length / perSample; i++) {
            double end = ground.get(from + i);
            double slope = (end - ground.get(from + i - 1)) * perStep;
            for (int left = 0; left < perSample; left++) {
                run[(i + 1) * perSample - 1 - left] = (float) (end - left * slope + SUBNORMAL_GUARD);
            }
        }
    }
}
