package org.disipa.input;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.disipa.design.Problem;
import org.disipa.design.SiteInput;
import org.disipa.design.SpectrumStudy;
import org.disipa.design.alternatives.Alternatives;
import org.disipa.dynamics.DerivedStoreys;
import org.disipa.input.project.VibrationReader;
import org.disipa.input.yaml.Field;
import org.disipa.motion.MotionSource;
import org.disipa.structure.Building;
import org.disipa.structure.Retrofit;
import org.disipa.text.Refusal;
import org.disipa.units.Series;
import org.disipa.vibration.Bilinear;
import org.disipa.vibration.OscillatorStudy;
import org.disipa.vibration.Reduction;
import org.disipa.vibration.Vibration;

/**
 * These analyses turn what the readers found into what the procedures take: a frame's storey springs, a fitted motion
 * model and a building's equivalent oscillator. They run only on a file that has no faults.
 */
final class Preparation {
    private Preparation() {}

    static List<Problem> of(List<Problem> directions, Field motions) {
        return directions.stream().map(sharing(directions.get(0), motions)).toList();
    }

    static Alternatives of(Alternatives stated, Field motions) {
        return stated.map(sharing(stated.problems().get(0), motions));
    }

    /** The directions and the schemes share one site, whose model is fitted once. */
    private static UnaryOperator<Problem> sharing(Problem first, Field motions) {
        Optional<MotionSource> source = first.site().map(site -> of(site.motions(), motions));
        return stated -> {
            Problem problem = stated.with(of(stated.retrofit()));
            return source.map(problem::with).orElse(problem);
        };
    }

    static Retrofit of(Retrofit stated) {
        Building building = stated.building();
        return building.hasFrames() ? stated.on(DerivedStoreys.of(building)) : stated;
    }

    /** A fit that does not converge is a fault of the key that asked for it, under the section {@code motions}. */
    static MotionSource of(MotionSource stated, Field motions) {
        try {
            return stated.fitted();
        } catch (Refusal notConverged) {
            throw new InputException(List.of(motions.get("simulate").get("fit").locate(notConverged.reason())));
        }
    }

    static SpectrumStudy.Request of(SpectrumStudy.Request stated, Field motions) {
        return new SpectrumStudy.Request(
                new SiteInput(stated.site().hazard(), of(stated.site().motions(), motions)),
                stated.periods(),
                stated.rates(),
                stated.systems(),
                stated.ductilities(),
                stated.damping(),
                stated.failure());
    }

    static Vibration.Request of(VibrationReader.Stated stated, Field motions) {
        if (stated instanceof VibrationReader.UnderNoise noise) {
            return noise.request();
        }
        if (stated instanceof VibrationReader.OfOscillator own) {
            return request(own.oscillator(), Optional.empty(), own.limits(), own.shaking(), motions);
        }
        VibrationReader.OfBuilding building = (VibrationReader.OfBuilding) stated;
        Reduction reduction = Reduction.of(of(building.retrofit()), building.drifts(), building.damping());
        return request(reduction.oscillator(), Optional.of(reduction), reduction.limits(), building.shaking(), motions);
    }

    private static Vibration.Request request(
            Bilinear oscillator,
            Optional<Reduction> reduction,
            Series limits,
            VibrationReader.Shaking shaking,
            Field motions) {
        MotionSource.Synthetic model = of(MotionSource.of(List.of(), Optional.of(shaking.model())), motions)
                .synthetic()
                .orElseThrow();
        return new OscillatorStudy.Request(
                oscillator, reduction, model, shaking.scale(), limits, shaking.closure(), shaking.samples());
    }
}
