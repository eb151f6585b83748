package org.disipa.input.project;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.disipa.input.yaml.Field;
import org.disipa.input.yaml.Range;
import org.disipa.structure.BoucWen;
import org.disipa.structure.FailureModel;
import org.disipa.structure.ParkAng;
import org.disipa.structure.Uncertainty;

/** This class reads hysteresis laws, and what counts as an oscillator's failure. */
final class LawReader {
    private static final List<String> LAWS = List.of("bilinear", "bouc-wen");
    private static final String PEAK_ORIENTED = "peak-oriented";
    private static final List<String> SMOOTH_KEYS = List.of("n", "beta", "degradation");
    private static final Range RATE = Range.between(0, 0.5, "");

    /** A law has a post-yield ratio and, unless it is bilinear, Bouc–Wen parameters. */
    record Law(double hardening, Optional<BoucWen> smooth) {}

    private LawReader() {}

    /** Reads a spring's law, which is elastoplastic unless the section says otherwise. */
    static Law spring(Field law) {
        return new Law(law.get("hardening").or("0").number(Range.HARDENING), shape(law, "hardening"));
    }

    /** Reads the law of a building's storeys, which may also be peak-oriented. */
    static Law storey(Field law) {
        return new Law(
                law.get("hardening").or("0").number(Range.HARDENING),
                shape(
                        law,
                        Stream.concat(LAWS.stream(), Stream.of(PEAK_ORIENTED)).toList(),
                        "hardening"));
    }

    static boolean isPeakOriented(Field law) {
        return law.get("law").isText() && law.get("law").textOr("").equalsIgnoreCase(PEAK_ORIENTED);
    }

    /** Reads the law without its hardening, in a section that may also have these other keys. */
    static Optional<BoucWen> shape(Field law, String... others) {
        return shape(law, LAWS, others);
    }

    private static Optional<BoucWen> shape(Field law, List<String> laws, String... others) {
        law.optionalSection(Stream.of(List.of("law"), List.of(others), SMOOTH_KEYS)
                .flatMap(List::stream)
                .toArray(String[]::new));
        Optional<String> name = law.get("law").or("bilinear").choice(laws);
        if (name.filter(each -> !each.equals("bouc-wen")).isPresent()) {
            SMOOTH_KEYS.stream()
                    .map(law::get)
                    .filter(Field::present)
                    .forEach(stray -> stray.fault("fault.law.needs", "bouc-wen"));
        }
        return name.filter("bouc-wen"::equals).map(any -> {
            Field rates = law.get("degradation").optionalSection("amplitude", "strength", "stiffness");
            ToDoubleFunction<String> rate =
                    key -> rates.get(key).optionalNumber(RATE).orElse(0);
            return new BoucWen(
                    law.get("n").or("1").integer(1, 25),
                    law.get("beta").or("0.5").number(Range.between(0.5, 5, "")),
                    new BoucWen.Degradation(
                            rate.applyAsDouble("amplitude"),
                            rate.applyAsDouble("strength"),
                            rate.applyAsDouble("stiffness")));
        });
    }

    /** Reads a section's {@code damage} and {@code uncertainty}. */
    static FailureModel failure(Field section) {
        return new FailureModel(
                section.get("damage").stated().map(LawReader::damage).orElse(ParkAng.NONE),
                section.get("uncertainty").stated().map(LawReader::uncertainty).orElse(Uncertainty.NONE));
    }

    private static ParkAng damage(Field damage) {
        damage.section("measure", "beta", "device_beta");
        if (damage.get("measure")
                .choice(List.of("ductility", "park-ang"))
                .filter("park-ang"::equals)
                .isEmpty()) {
            Stream.of("beta", "device_beta")
                    .map(damage::get)
                    .filter(Field::present)
                    .forEach(stray -> stray.fault("fault.law.needs", "park-ang"));
            return ParkAng.NONE;
        }
        Range range = Range.between(0, 1, "");
        return new ParkAng(
                damage.get("beta").number(range),
                damage.get("device_beta").or("0").number(range));
    }

    private static Uncertainty uncertainty(Field section) {
        section.section("stiffness", "yield_displacement", "ductility", "beta", "samples");
        Range normal = Range.between(0, 0.25, "");
        return new Uncertainty(
                section.get("stiffness").or("0").number(normal),
                section.get("yield_displacement").or("0").number(normal),
                section.get("ductility").or("0").number(Range.between(0, 0.6, "")),
                section.get("beta").or("3").number(Range.between(0, 5, "")),
                section.get("samples").or("10").integer(2, 100));
    }
}
