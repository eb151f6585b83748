package org.disipa.input.project;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.input.Limits;
import org.disipa.input.yaml.Field;
import org.disipa.input.yaml.Range;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.BandedModel;
import org.disipa.motion.GreenFunction;
import org.disipa.motion.GroundMotion;
import org.disipa.motion.ModelFit;
import org.disipa.motion.MotionSource;
import org.disipa.text.Message;
import org.disipa.units.Dimension;
import org.disipa.units.Interval;
import org.disipa.units.Series;

/**
 * This class reads {@code site.motions}: records, and a model that is named, saved, fitted, or made from a small event
 * or from the hazard.
 */
@Internal
public final class MotionsReader {
    private static final int MOST_COPIES = 10_000_000;

    /** With fewer copies their sum is not the random process that the method assumes. */
    private static final int LEAST_COPIES = 5;

    private static final String FROM_HAZARD = "hazard";

    private MotionsReader() {}

    /** Reads the motions of a project file, as pairs if its building has a plan. */
    public static MotionSource ofProject(Field root) {
        boolean paired = SiteReader.needsPairs(root);
        Field motions = root.get("site").get("motions").section("records", "simulate", "green", "match");
        Field records = motions.get("records");
        Field simulate = motions.get("simulate");
        Field green = motions.get("green");
        if (simulate.present() && green.present()) {
            motions.oneOf("simulate", "green");
        } else if (!records.present() && !simulate.present() && !green.present()) {
            motions.oneOf("records", "simulate", "green");
        }
        List<GroundMotion> read = records.present() ? recorded(records, paired) : List.of();
        Optional<MotionSource.Synthetic> synthetic = simulate.stated()
                .flatMap(MotionsReader::simulation)
                .or(() -> green.stated().flatMap(stated -> summation(stated, paired)));
        MotionSource source = MotionSource.of(read, synthetic, paired);
        synthetic
                .filter(each -> (double) source.components() * each.count() * each.points() > Limits.SIMULATED_SAMPLES)
                .ifPresent(each -> motions.fault(
                        paired ? "fault.limit.simulated-pairs" : "fault.limit.simulated",
                        each.count(),
                        each.points(),
                        Limits.SIMULATED_SAMPLES));
        return matching(source, motions);
    }

    private static List<GroundMotion> recorded(Field records, boolean paired) {
        return paired
                ? PairReader.suite(records)
                : RecordReader.suite(records).stream()
                        .map(recording -> GroundMotion.of(recording.motion()))
                        .toList();
    }

    /** Tells, without reading any record, whether the motions will need the hazard. */
    public static boolean asksForMatch(Field motions) {
        return motions.get("match").stated().filter(Field::flag).isPresent() || isFromHazard(motions.get("simulate"));
    }

    private static boolean isFromHazard(Field simulate) {
        return simulate.get("model").textOr("").equals(FROM_HAZARD);
    }

    /** Motions from the hazard are noise until they are matched, and one filter cannot serve both them and records. */
    private static MotionSource matching(MotionSource source, Field motions) {
        int before = motions.reading().faultCount();
        Optional<Boolean> match = motions.get("match")
                .stated()
                .map(Field::flag)
                .filter(any -> motions.reading().faultCount() == before);
        if (source.fromHazard().isPresent() && motions.get("records").present()) {
            motions.get("records").fault("fault.motions.records-with-hazard");
        }
        if (source.fromHazard().isPresent() && !match.orElse(true)) {
            motions.get("match").fault("fault.motions.always-matched");
        }
        return match.orElse(false) ? source.matched() : source;
    }

    private static Optional<MotionSource.Synthetic> simulation(Field simulate) {
        simulate.section("model", "file", "fit", "duration", "count", "seed");
        int count = count(simulate);
        long seed = seed(simulate);
        Field duration = simulate.get("duration");
        boolean fromHazard = isFromHazard(simulate);
        int before = simulate.reading().faultCount();
        Optional<MotionSource.Synthetic> read = simulate.oneOf("model", "file", "fit")
                .flatMap(key -> switch (key) {
                    case "fit" -> fit(simulate.get(key), count, seed);
                    case "file" ->
                        ModelReader.read(simulate.get(key))
                                .map(model -> new MotionSource.Simulation(model, count, seed));
                    default ->
                        fromHazard
                                ? fromHazard(duration, count, seed)
                                : builtIn(simulate.get(key))
                                        .map(model -> new MotionSource.Simulation(model, count, seed));
                });
        if (duration.present() && !fromHazard && simulate.reading().faultCount() == before) {
            duration.fault("fault.motions.stray-duration");
        }
        return read;
    }

    private static Optional<MotionSource.FromHazard> fromHazard(Field duration, int count, long seed) {
        if (!duration.present()) {
            duration.missing(Message.of("fault.motions.duration"));
            return Optional.empty();
        }
        Interval allowed = MotionSource.FromHazard.DURATIONS;
        return Optional.of(new MotionSource.FromHazard(
                duration.seconds(Range.between(allowed.low(), allowed.high(), " s")), count, seed));
    }

    private static Optional<BandedModel> builtIn(Field name) {
        List<String> names = Stream.concat(BandedModel.BUILT_IN.stream().map(BandedModel::name), Stream.of(FROM_HAZARD))
                .toList();
        return name.choice(names)
                .flatMap(chosen -> BandedModel.BUILT_IN.stream()
                        .filter(model -> model.name().equals(chosen))
                        .findFirst());
    }

    private static Optional<MotionSource.Unfitted> fit(Field fit, int count, long seed) {
        Field entry = fit.section("record", "bands", "warp").get("record");
        if (PairReader.isPair(entry)) {
            entry.fault("fault.pair.fit");
            return Optional.empty();
        }
        Optional<Accelerogram> record = single(entry, false).map(GroundMotion::first);
        double cutoff = record.map(ModelFit::cutoff).orElse(25.0);
        Optional<Series> edges = fit.get("bands")
                .stated()
                .map(bands -> Series.of(
                        bands.oneOrMore(ModelReader.MOST_BANDS - 1),
                        edge -> edge.number(Range.between(0.01, cutoff, " Hz"))));
        edges.filter(all -> IntStream.range(1, all.size()).anyMatch(i -> all.get(i) <= all.get(i - 1)))
                .ifPresent(wrong -> fit.get("bands").fault("fault.fit.bands"));
        boolean warped = fit.get("warp").or("false").flag();
        return record.map(known -> new MotionSource.Unfitted(known, edges, warped, count, seed));
    }

    private static Optional<MotionSource.Synthetic> summation(Field green, boolean paired) {
        int before = green.reading().faultCount();
        green.section("record", "small", "target", "shear_velocity", "count", "seed");
        GreenFunction.Event small = event(green.get("small"));
        GreenFunction.Event target = event(green.get("target"));
        double velocity = green.get("shear_velocity")
                .or("3.5 km/s")
                .quantity(Dimension.VELOCITY, Range.between(1000, 6000, " m/s"), Optional.empty());
        int count = count(green);
        long seed = seed(green);
        Optional<GroundMotion> record = single(green.get("record"), paired)
                .filter(any -> green.reading().faultCount() == before);
        Function<Accelerogram, GreenFunction> summing =
                component -> new GreenFunction(component, small, target, velocity);
        Optional<GreenFunction> model = record.map(GroundMotion::first).map(summing);
        model.filter(each -> each.copies() < LEAST_COPIES
                        || each.copies() > MOST_COPIES
                        || target.moment() <= small.moment())
                .ifPresent(each ->
                        green.get("target").fault("fault.green.copies", each.copies(), LEAST_COPIES, MOST_COPIES));
        model.filter(each -> each.points() > ModelReader.MOST_POINTS)
                .ifPresent(each -> green.fault("fault.motions.long", each.points(), ModelReader.MOST_POINTS));
        return model.map(each -> new MotionSource.Summation(
                each, count, seed, record.flatMap(GroundMotion::second).map(summing)));
    }

    private static Optional<GroundMotion> single(Field entry, boolean paired) {
        Optional<GroundMotion> record =
                paired ? PairReader.single(entry) : RecordReader.single(entry).map(GroundMotion::of);
        record.map(GroundMotion::first)
                .filter(each -> each.points() > ModelReader.MOST_POINTS)
                .ifPresent(each -> entry.fault("fault.motions.long", each.points(), ModelReader.MOST_POINTS));
        return record;
    }

    /** Seismologists do not use the project's units, so each value needs its own. */
    private static GreenFunction.Event event(Field event) {
        event.section("moment", "stress_drop");
        return new GreenFunction.Event(
                event.get("moment").quantity(Dimension.MOMENT, Range.between(1e10, 1e24, " N·m"), Optional.empty()),
                event.get("stress_drop").quantity(Dimension.STRESS, Range.between(1e4, 1e9, " Pa"), Optional.empty()));
    }

    private static int count(Field section) {
        return section.get("count").or("100").integer(1, Limits.MOTIONS);
    }

    private static long seed(Field section) {
        return section.get("seed").or(String.valueOf(MotionSource.DEFAULT_SEED)).whole(0, Limits.SEED);
    }
}
