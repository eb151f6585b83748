package org.disipa.vibration;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.disipa.Fixtures;
import org.disipa.dynamics.OscillatorModel;
import org.disipa.input.ProjectFile;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.BandedModel;
import org.disipa.motion.MotionSource;
import org.disipa.text.Message;
import org.disipa.text.Refusal;
import org.disipa.units.Series;

/** Prints the tables of docs/validation.md: the error in the largest standard deviation against 4000 motions, in per cent. */
public final class LinearisationSurvey {
    private static final int SAMPLES = 4000;

    private LinearisationSurvey() {}

    /** With no argument it uses sct-1985; otherwise the motion model of this project. */
    public static void main(String[] arguments) {
        MotionSource.Synthetic model = arguments.length == 0
                ? new MotionSource.Simulation(BandedModel.BUILT_IN.get(0), 1, 1)
                : ProjectFile.open(Path.of(arguments[0])).motions().synthetic().orElseThrow();
        System.out.println("Flores's systems: " + error(new Bilinear(0.87, 0.0308, 0.272, 0.05), model, 1.3) + ", "
                + error(new Bilinear(2, 0.0308, 0.285, 0.05), model, 7.7));
        for (double hardening : new double[] {0.28, 0.03}) {
            System.out.println("Post-yield ratio " + hardening + ", at ductilities of 0.5, 1, 2, 4 and 8");
            for (double period : new double[] {0.5, 1, 1.5, 2, 3}) {
                Bilinear oscillator = new Bilinear(period, 0.0308, hardening, 0.05);
                System.out.println(period + " | "
                        + DoubleStream.of(0.5, 1, 2, 4, 8)
                                .mapToObj(ductility -> error(oscillator, model, ductility))
                                .collect(Collectors.joining(" | ")));
            }
        }
    }

    private static String error(Bilinear oscillator, MotionSource.Synthetic model, double ductility) {
        OscillatorModel quick = oscillator.model();
        Series scales = Series.geometric(0.005, 50, 128);
        IntFunction<Accelerogram> drawing = model.drawing();
        List<Series> peaks =
                Fixtures.WORKERS.map(Message.of(""), 100, index -> quick.peaks(drawing.apply(index), scales));
        Series medians = Series.generate(
                scales.size(),
                k -> Series.of(peaks, each -> each.get(k)).quantile(0.5) / oscillator.yieldDisplacement());
        double scale = scales.between(medians.indexOfRise(ductility).orElseThrow());
        try {
            OscillatorStudy study = new OscillatorStudy.Request(
                            oscillator, Optional.empty(), model, scale, Series.of(), Optional.empty(), SAMPLES)
                    .run(Fixtures.WORKERS);
            return String.format(Locale.ROOT, "%+.0f", study.deviation().difference());
        } catch (Refusal failed) {
            return failed.getMessage();
        }
    }
}
