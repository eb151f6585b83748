package org.disipa.input;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.disipa.Internal;
import org.disipa.formats.HazardChoice;
import org.disipa.formats.HazardData;
import org.disipa.formats.HazardFiles;
import org.disipa.formats.hazards.HazardFolder;
import org.disipa.hazard.Hazard;
import org.disipa.hazard.HazardCurve;
import org.disipa.hazard.HazardFormula;
import org.disipa.hazard.HorizontalComponent;
import org.disipa.hazard.MexicoCitySct;
import org.disipa.input.files.TextFile;
import org.disipa.input.project.SpectralHazardReader;
import org.disipa.input.yaml.Field;
import org.disipa.input.yaml.Range;
import org.disipa.input.yaml.ReadingContext;
import org.disipa.units.Dimension;
import org.disipa.units.Unit;

/** Reads {@code site.hazard}. */
public final class HazardReader {
    private static final int MOST_CURVES = 200;

    private static final Range PERIOD =
            new Range(value -> value == 0 || Range.PERIOD.holds().test(value), Range.PERIOD.wanted());

    private static final Pattern SAID_DAMPING = Pattern.compile("(?i)#\\h*damping\\h*=\\h*(0(?:[.,]\\d+)?)");

    /** Characters in which to look for it, since title rows may have been put above. */
    private static final int HEAD = 2000;

    /** A hazard and, if it came from files, what was understood of them. */
    public record Read(Hazard hazard, Optional<HazardData> data) {}

    private HazardReader() {}

    @Internal
    public static Optional<Read> read(Field hazard) {
        Optional<Read> read = curves(hazard);
        List<HorizontalComponent> components = List.of(HorizontalComponent.values());
        List<String> keys = components.stream().map(HorizontalComponent::key).toList();
        Optional<HorizontalComponent> component = hazard.get("component")
                .stated()
                .flatMap(stated -> stated.choice(keys))
                .map(key -> components.get(keys.indexOf(key)));
        return read.map(known -> new Read(known.hazard().with(component), known.data()));
    }

    private static Optional<Read> curves(Field hazard) {
        if (hazard.get("builtin").present()) {
            return hazard.section("builtin", "component")
                    .get("builtin")
                    .choice(List.of(MexicoCitySct.NAME))
                    .map(name -> new Read(MexicoCitySct.hazard(), Optional.empty()));
        }
        if (hazard.get("curves").present()) {
            return formulas(hazard.section("curves", "unit", "damping", "component"))
                    .map(read -> new Read(read, Optional.empty()));
        }
        if (hazard.get("spectrum").present()) {
            return SpectralHazardReader.read(hazard, damping(hazard)).map(read -> new Read(read, Optional.empty()));
        }
        hazard.section("builtin", "curves", "spectrum", "file", "site", "unit", "years", "damping", "component");
        return hazard.oneOf("builtin", "file", "curves", "spectrum").flatMap(key -> files(hazard));
    }

    private static Optional<Read> files(Field hazard) {
        ReadingContext reading = hazard.reading();
        int before = reading.faultCount();
        HazardChoice choice = new HazardChoice(
                hazard.get("site").stated().flatMap(Field::text),
                hazard.get("unit").stated().flatMap(unit -> unit.unit(Dimension.ACCELERATION)),
                hazard.get("years").optionalNumber(Range.between(0.01, 100_000, "")));
        Field named = hazard.get("file");
        List<String> names = reading.list(named, HazardFolder.DEPTH, HazardFolder::mayHoldHazard);
        List<TextFile> files = HazardFolder.needed(names).stream()
                .flatMap(name -> reading.open(named, name).stream())
                .toList();
        if (files.isEmpty() || reading.faultCount() > before) {
            return Optional.empty();
        }
        String name = named.textOr("");
        Optional<HazardData> read = reading.parse(
                files.size() == 1 ? files.get(0).location() : name,
                () -> HazardFiles.read(files.stream().map(TextFile::source).toList(), choice));
        read.ifPresent(data -> data.warnings().forEach(reading::warn));
        double damping = read.flatMap(data -> files.stream()
                        .filter(file ->
                                file.identity().name().equals(data.files().get(0)))
                        .findFirst())
                .map(file -> damping(hazard, file))
                .orElseGet(() -> damping(hazard));
        return read.map(data -> new Read(
                new Hazard(
                        Hazard.Source.FILE,
                        name + " (" + (data.site().isEmpty() ? "" : data.site() + ", ")
                                + data.unit().name() + ")",
                        data.curves(),
                        damping),
                Optional.of(data)));
    }

    private static Optional<Hazard> formulas(Field hazard) {
        int before = hazard.reading().faultCount();
        Optional<Unit> unit = hazard.get("unit").unit(Dimension.ACCELERATION);
        double damping = damping(hazard);
        List<Field> items = hazard.get("curves").items(MOST_CURVES);
        NavigableMap<Double, HazardCurve> curves = new TreeMap<>();
        for (Field item : items) {
            int earlier = hazard.reading().faultCount();
            Optional<HazardFormula> formula = formula(item);
            Field stated = item.get("period");
            double period = items.size() == 1 && !stated.present() ? Hazard.EVERY_PERIOD : period(stated);
            if (curves.containsKey(period)) {
                stated.fault("fault.hazard.period");
            }
            if (unit.isPresent() && formula.isPresent() && hazard.reading().faultCount() == earlier) {
                formula.get()
                        .curve(unit.get().factor() / Unit.G)
                        .ifPresentOrElse(curve -> curves.put(period, curve), () -> item.fault("fault.hazard.formula"));
            }
        }
        // A period of 0 that is written out is the ground's peak, and must not stand for every period.
        if (items.stream().anyMatch(item -> item.get("period").present())) {
            Optional.ofNullable(curves.remove(0.0)).ifPresent(peak -> curves.putIfAbsent(Hazard.GROUND_PERIOD, peak));
        }
        return hazard.reading().faultCount() == before && !curves.isEmpty()
                ? Optional.of(new Hazard(Hazard.Source.FORMULA, "", curves, damping))
                : Optional.empty();
    }

    /** A curve's period in s, which is 0 for the ground's peak. */
    private static double period(Field stated) {
        return stated.isText() && stated.textOr("").equalsIgnoreCase("PGA") ? 0 : Math.abs(stated.seconds(PERIOD));
    }

    private static Optional<HazardFormula> formula(Field curve) {
        ToDoubleFunction<String> positive = key -> curve.get(key).number(Range.POSITIVE);
        ToDoubleFunction<String> notNegative = key -> curve.get(key).number(Range.NOT_NEGATIVE);
        return curve.get("type")
                .choice(List.of("power-law", "log-quadratic", "bounded"))
                .map(type -> switch (type) {
                    case "power-law" -> {
                        curve.section("type", "period", "k", "r");
                        yield new HazardFormula.PowerLaw(positive.applyAsDouble("k"), positive.applyAsDouble("r"));
                    }
                    case "log-quadratic" -> {
                        curve.section("type", "period", "k0", "k1", "k2");
                        yield new HazardFormula.LogQuadratic(
                                positive.applyAsDouble("k0"),
                                curve.get("k1").number(Range.between(-100, 100, "")),
                                notNegative.applyAsDouble("k2"));
                    }
                    default -> {
                        curve.section("type", "period", "k1", "k2", "r1", "r2", "r3", "y_max");
                        yield new HazardFormula.Bounded(
                                positive.applyAsDouble("k1"),
                                notNegative.applyAsDouble("k2"),
                                positive.applyAsDouble("r1"),
                                positive.applyAsDouble("r2"),
                                positive.applyAsDouble("r3"),
                                positive.applyAsDouble("y_max"));
                    }
                });
    }

    /** A table that {@code hazard} wrote for an unusual damping says so in its first line. */
    private static double damping(Field hazard, TextFile file) {
        Matcher said = SAID_DAMPING.matcher(file.text());
        if (!said.region(0, Math.min(said.regionEnd(), HEAD)).find()) {
            return damping(hazard);
        }
        double damping = Double.parseDouble(said.group(1).replace(',', '.'));
        if (Math.abs(hazard.get("damping").optionalNumber(Range.DAMPING).orElse(damping) - damping) > 1e-6) {
            hazard.get("damping").fault("fault.hazard.damping", damping);
        }
        return damping;
    }

    private static double damping(Field hazard) {
        return hazard.get("damping").or(String.valueOf(Hazard.USUAL_DAMPING)).number(Range.DAMPING);
    }
}
