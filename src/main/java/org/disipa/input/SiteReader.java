package org.disipa.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.disipa.design.SiteInput;
import org.disipa.hazard.Hazard;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.BandedModel;
import org.disipa.motion.MotionSource;
import org.disipa.units.Dimension;
import org.disipa.units.Series;
import org.disipa.units.Unit;

/** Reads {@code site}: its hazard, and its records and simulation. */
final class SiteReader {

    private SiteReader() {}

    static Optional<SiteInput> read(Field site) {
        site.section("hazard", "motions");
        Optional<Hazard> hazard = HazardReader.read(site.get("hazard"));
        MotionSource motions = motions(site.get("motions"));
        return hazard.map(known -> new SiteInput(known, motions));
    }

    static MotionSource motions(Field motions) {
        motions.section("records", "simulate");
        Field records = motions.get("records");
        Field simulate = motions.get("simulate");
        if (!records.present() && !simulate.present()) {
            motions.oneOf("records", "simulate");
        }
        return new MotionSource(
                records.present() ? records(records) : List.of(),
                simulate.present() ? simulation(simulate) : Optional.empty());
    }

    /** A record that is listed twice would count twice, and narrow the intervals falsely. */
    private static List<Accelerogram> records(Field records) {
        Map<Series, Accelerogram> distinct = new LinkedHashMap<>();
        for (Field item : records.items(Limits.MOTIONS)) {
            accelerogram(item)
                    .map(motion -> distinct.putIfAbsent(motion.acceleration(), motion))
                    .ifPresent(earlier -> item.fault("fault.record.repeated", earlier.name()));
        }
        return List.copyOf(distinct.values());
    }

    static Optional<Accelerogram> accelerogram(Field entry) {
        int before = entry.reading().faultCount();
        entry.section("file", "column", "unit", "dt", "header_rows");
        Optional<Unit> unit = entry.get("unit").unit(Dimension.ACCELERATION);
        double dt = entry.get("dt").seconds(Range.between(5e-4, 0.1, " s"));
        OptionalInt column = entry.get("column").present()
                ? OptionalInt.of(entry.get("column").integer(1, 1000))
                : OptionalInt.empty();
        int headerRows =
                entry.get("header_rows").present() ? entry.get("header_rows").integer(0, 10_000) : 0;
        return entry.reading()
                .open(entry.get("file"))
                .filter(file -> entry.reading().faultCount() == before && unit.isPresent() && dt > 0)
                .flatMap(file -> entry.reading()
                        .parse(
                                file,
                                text -> new Accelerogram(
                                        file.identity().name()
                                                + (column.isPresent() ? " [" + column.getAsInt() + "]" : ""),
                                        dt,
                                        ColumnFile.parse(text, headerRows)
                                                .samples(column, dt)
                                                .times(unit.orElseThrow().factor()))))
                .filter(motion -> plausible(motion, entry.get("unit")));
    }

    /** No ground has moved at 10 g; a record that says so has the wrong unit. */
    private static boolean plausible(Accelerogram motion, Field unit) {
        double peak = motion.pga() / Unit.G;
        boolean plausible = peak > 1e-9 && peak < 10;
        if (!plausible) {
            unit.fault("fault.record.peak", peak);
        }
        return plausible;
    }

    private static Optional<MotionSource.Simulation> simulation(Field simulate) {
        simulate.section("model", "count", "seed");
        Optional<String> name = simulate.get("model")
                .choice(BandedModel.BUILT_IN.stream().map(BandedModel::name).toList());
        int count = simulate.get("count").or("100").integer(1, Limits.MOTIONS);
        long seed = simulate.get("seed")
                .or(String.valueOf(MotionSource.DEFAULT_SEED))
                .whole(0, Limits.SEED);
        return BandedModel.BUILT_IN.stream()
                .filter(model -> name.equals(Optional.of(model.name())))
                .findFirst()
                .map(model -> new MotionSource.Simulation(model, count, seed));
    }
}
