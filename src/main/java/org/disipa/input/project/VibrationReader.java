package org.disipa.input.project;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.input.Limits;
import org.disipa.input.yaml.Field;
import org.disipa.input.yaml.Range;
import org.disipa.motion.MotionSource;
import org.disipa.structure.Retrofit;
import org.disipa.text.Message;
import org.disipa.units.Dimension;
import org.disipa.units.Series;
import org.disipa.units.UnitSystem;
import org.disipa.vibration.Bilinear;
import org.disipa.vibration.Closure;
import org.disipa.vibration.Criterion;
import org.disipa.vibration.ElasticSpring;
import org.disipa.vibration.Noise;
import org.disipa.vibration.NoiseStudy;
import org.disipa.vibration.ShearSystem;

/** This class reads {@code vibration}: springs under noise, or an oscillator under the site's motion model. */
@Internal
public record VibrationReader(Field root, Optional<UnitSystem> units) {
    private static final int MOST_STOREYS = 12;
    private static final int MOST_LIMITS = 5;
    private static final Range SIZE = Range.between(1e-12, 1e15, "");
    private static final Range TIME = Range.between(0, 10_000, " s");

    /** The excitation's frequencies are spaced by the damping, so there must be some. */
    private static final Range DAMPING = Range.between(0.005, 0.5, "");

    /** This is what the section asks for, before any building is reduced to an oscillator. */
    public sealed interface Stated {}

    /** The section asks for springs under noise. */
    public record UnderNoise(NoiseStudy.Request request) implements Stated {}

    /** The section asks for an oscillator, whose limits are displacements in m. */
    public record OfOscillator(Bilinear oscillator, Series limits, Shaking shaking) implements Stated {}

    /** The section asks for a building, whose limits are drifts. */
    public record OfBuilding(Retrofit retrofit, Series drifts, double damping, Shaking shaking) implements Stated {}

    /** This class holds the site's motion model, and how it is used. */
    public record Shaking(MotionSource.Synthetic model, double scale, Optional<Closure> closure, int samples) {}

    public Optional<Stated> read() {
        Field section = root.get("vibration");
        if (Stream.of("spring", "storeys", "white_noise")
                .anyMatch(key -> section.get(key).present())) {
            return Optional.of(new UnderNoise(noise(section)));
        }
        return oscillator(section);
    }

    /** Gives the project's simulation or Green's function, and records a fault if it has neither. */
    public static Optional<MotionSource.Synthetic> model(Field motions, MotionSource source) {
        if (source.synthetic().isEmpty() && motions.reading().faultCount() == 0) {
            motions.fault("fault.vibration.no-model");
        }
        if (source.paired()) {
            motions.fault("fault.vibration.pairs");
        } else if (source.fromHazard().isPresent()) {
            motions.fault("fault.vibration.from-hazard");
        } else if (source.match()) {
            motions.reading().warn(Message.of("warning.vibration.unmatched"));
        }
        return source.synthetic();
    }

    private Optional<Stated> oscillator(Field section) {
        boolean given = section.get("oscillator").present();
        String ofBuilding = root.get("directions").present() ? "drifts direction" : "drifts";
        section.optionalSection(
                ("oscillator damping scale closure samples " + (given ? "limits" : ofBuilding)).split(" ", -1));
        if (!given && !root.get("building").present() && !root.get("directions").present()) {
            section.fault("fault.vibration.no-subject");
            return Optional.empty();
        }
        double damping = section.get("damping").or("0.05").number(DAMPING);
        double scale = section.get("scale").or("1").number(Range.between(1e-6, 1e3, ""));
        Optional<Closure> closure =
                section.get("closure").stated().flatMap(field -> constant(field, Closure.values(), Closure::key));
        int samples = samples(section);
        Field motions = root.get("site").section("hazard", "motions").get("motions");
        Optional<Shaking> shaking =
                model(motions, MotionsReader.ofProject(root)).map(model -> new Shaking(model, scale, closure, samples));
        if (given) {
            Field stated = section.get("oscillator").section("period", "yield_displacement", "hardening");
            Range length = Range.between(1e-5, 100, " m");
            Bilinear oscillator = new Bilinear(
                    stated.get("period").seconds(Range.between(0.05, 30, " s")),
                    stated.get("yield_displacement").quantity(Dimension.LENGTH, length, units),
                    stated.get("hardening").or("0").number(Range.HARDENING),
                    damping);
            Series limits = limits(section, limit -> limit.quantity(Dimension.LENGTH, length, units));
            return shaking.map(known -> new OfOscillator(oscillator, limits, known));
        }
        Series drifts = ReliabilityReader.fragilityDrifts(section.get("drifts"));
        ProblemReader reader = new ProblemReader(root, units, Optional.empty());
        return reader.direction(section.get("direction"))
                .map(direction -> reader.retrofit(direction).stated())
                .flatMap(retrofit -> shaking.map(known -> new OfBuilding(retrofit, drifts, damping, known)));
    }

    private static NoiseStudy.Request noise(Field section) {
        boolean several = section.get("storeys").present();
        section.section(((several ? "storeys" : "mass spring c")
                        + " white_noise filter modulation duration criterion limits samples seed")
                .split(" ", -1));
        List<ShearSystem.Level> levels = several
                ? section.get("storeys").items(MOST_STOREYS).stream()
                        .map(storey -> level(storey.section("mass", "spring", "c")))
                        .toList()
                : List.of(level(section));
        Noise noise = new Noise(
                section.get("white_noise").section("d").get("d").number(SIZE),
                section.get("filter")
                        .stated()
                        .map(filter -> new Noise.Filter(
                                2
                                        * Math.PI
                                        / filter.section("period", "damping")
                                                .get("period")
                                                .seconds(Range.PERIOD),
                                filter.get("damping").number(Range.between(0.01, 1, "")))),
                section.get("modulation")
                        .stated()
                        .map(stated -> new Noise.Modulation(
                                stated.section("rise", "hold", "decay")
                                        .get("rise")
                                        .seconds(TIME),
                                stated.get("hold").seconds(TIME),
                                stated.get("decay").number(Range.between(0, 100, "")))),
                section.get("duration").seconds(Range.between(0.01, 10_000, " s")));
        return new NoiseStudy.Request(
                new ShearSystem(levels),
                noise,
                constant(section.get("criterion").or(Criterion.ATALIK_UTKU.key()), Criterion.values(), Criterion::key)
                        .orElse(Criterion.ATALIK_UTKU),
                limits(section, limit -> limit.quantity(Dimension.LENGTH, SIZE, Optional.of(UnitSystem.SI))),
                samples(section),
                section.get("seed").or("1").whole(0, Limits.SEED));
    }

    private static ShearSystem.Level level(Field section) {
        Field spring = section.get("spring");
        if (!spring.isSection()) {
            spring.section("law");
        }
        ElasticSpring law = spring.get("law")
                .choice(List.of("linear", "cubic", "arctangent"))
                .<ElasticSpring>map(name -> switch (name) {
                    case "linear" ->
                        new ElasticSpring.Cubic(
                                spring.section("law", "k").get("k").number(SIZE), 0);
                    case "cubic" ->
                        new ElasticSpring.Cubic(
                                spring.section("law", "k", "alpha")
                                        .get("k")
                                        .or("0")
                                        .number(Range.between(0, 1e15, "")),
                                spring.get("alpha").number(SIZE));
                    default ->
                        new ElasticSpring.Arctangent(
                                spring.section("law", "k", "fu").get("k").number(SIZE),
                                spring.get("fu").number(SIZE));
                })
                .orElse(new ElasticSpring.Cubic(Double.NaN, Double.NaN));
        return new ShearSystem.Level(
                section.get("mass").or("1").number(SIZE), law, section.get("c").number(SIZE));
    }

    private static Series limits(Field section, ToDoubleFunction<Field> value) {
        return section.get("limits").present()
                ? Series.of(section.get("limits").oneOrMore(MOST_LIMITS), value)
                : Series.of();
    }

    private static int samples(Field section) {
        return section.get("samples").or("1000").integer(20, 20_000);
    }

    private static <T> Optional<T> constant(Field field, T[] all, Function<T, String> key) {
        List<String> keys = Arrays.stream(all).map(key).toList();
        return field.choice(keys).map(chosen -> all[keys.indexOf(chosen)]);
    }
}
