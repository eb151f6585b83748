package org.disipa.input.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.disipa.formats.FormatException;
import org.disipa.formats.RecordChoice;
import org.disipa.formats.RecordFile;
import org.disipa.formats.Recording;
import org.disipa.formats.Source;
import org.disipa.input.Limits;
import org.disipa.input.yaml.Field;
import org.disipa.input.yaml.Range;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.GroundMotion;
import org.disipa.text.Figures;
import org.disipa.text.Message;
import org.disipa.units.Series;

/** This class reads the records of a building with a plan: {@code {x, y}}, or files with two horizontal channels. */
final class PairReader {
    private static final List<String> AXES = List.of("x", "y");

    /** A negative scale reverses a component, which matters to a building that twists. */
    private static final Range SCALE = Range.between(-1e3, 1e3, "");

    /** These are two records as their files have them, and the entry that names them. */
    private record Stated(Field entry, Accelerogram x, Accelerogram y) {
        /** Padding and a finer step add samples, which are counted before they are made. */
        Optional<GroundMotion> joined() {
            if (!GroundMotion.shareSamples(x, y)) {
                entry.fault("fault.pair.steps", x.name(), Figures.of(x.dt(), 6), y.name(), Figures.of(y.dt(), 6));
                return Optional.empty();
            }
            long points = Math.min(Limits.SAMPLES, GroundMotion.sharedPoints(x, y));
            entry.reading().count((int) (2 * points - x.points() - y.points()), entry);
            if (Math.round(Math.max(x.dt(), y.dt()) / Math.min(x.dt(), y.dt())) > 1) {
                entry.reading().warn(Message.of("warning.pair.steps", x.name(), x.dt(), y.name(), y.dt()));
            }
            return Optional.of(GroundMotion.of(x, y));
        }
    }

    private PairReader() {}

    /** Capitals count too, so that their fault is that of a misspelt axis. */
    static boolean isPair(Field entry) {
        return Stream.of("x", "y", "X", "Y").anyMatch(axis -> entry.get(axis).present());
    }

    /**
     * A pair that is listed twice would count twice, and narrow the intervals falsely. A record may serve again in
     * another pair, as when a pair is turned, but that brings a warning.
     */
    static List<GroundMotion> suite(Field records) {
        List<GroundMotion> suite = new ArrayList<>();
        Map<List<Series>, Stated> pairs = new HashMap<>();
        Map<Series, Accelerogram> components = new HashMap<>();
        for (Field entry : records.oneOrMore(Limits.MOTIONS)) {
            for (Stated pair : entry(entry)) {
                Stated earlier = pairs.putIfAbsent(
                        List.of(pair.x().acceleration(), pair.y().acceleration()), pair);
                if (earlier != null) {
                    entry.fault("fault.pair.repeated", pair.x().name(), pair.y().name());
                }
                for (Accelerogram component : List.of(pair.x(), pair.y())) {
                    if (components.putIfAbsent(component.acceleration(), component) != null) {
                        entry.reading().warn(Message.of("warning.pair.reused", component.name()));
                    }
                }
                pair.joined().ifPresent(suite::add);
            }
            if (suite.size() > Limits.MOTIONS) {
                records.fault("fault.value.list-size", suite.size(), Limits.MOTIONS);
                break;
            }
        }
        return List.copyOf(suite);
    }

    static Optional<GroundMotion> single(Field entry) {
        List<Stated> read = entry(entry);
        if (read.size() > 1) {
            entry.fault("fault.pair.several", read.size());
        }
        return read.stream().findFirst().flatMap(Stated::joined);
    }

    /** Reads the motion of one history, in which a component that is left out is still, and applies a scale for each. */
    static Optional<GroundMotion> shaking(Field record, Optional<Field> scales) {
        List<String> moving = AXES.stream()
                .filter(axis -> !isPair(record) || record.get(axis).present())
                .toList();
        Optional<GroundMotion> read = moving.size() == 1 ? alone(record, moving.get(0)) : single(record);
        if (scales.isEmpty()) {
            return read;
        }
        Field scale = scales.get().section(AXES);
        Series factors = Series.of(AXES, axis -> factor(scale.get(axis), moving.contains(axis)));
        if (factors.stream().allMatch(factor -> factor == 0)) {
            scale.fault("fault.pair.still");
        }
        return read.map(motion -> GroundMotion.of(
                scaled(motion.first(), factors.get(0)), scaled(motion.second().orElseThrow(), factors.get(1))));
    }

    private static double factor(Field scale, boolean moving) {
        if (moving) {
            return scale.or("1").number(SCALE);
        }
        if (scale.optionalNumber(SCALE).orElse(0) != 0) {
            scale.reading().warn(Message.of("warning.pair.idle-scale"));
        }
        return 0;
    }

    /** The name takes the factor, since a report shows the component as it is. */
    private static Accelerogram scaled(Accelerogram component, double factor) {
        return factor == 1 || component.pga() == 0
                ? component
                : new Accelerogram(
                        component.name() + " × " + Figures.of(factor, 6),
                        component.dt(),
                        component.acceleration().times(factor));
    }

    private static Optional<GroundMotion> alone(Field record, String axis) {
        return RecordReader.single(record.section(AXES).get(axis)).map(component -> {
            Accelerogram still = new Accelerogram("—", component.dt(), Series.of(0, 0));
            return axis.equals("x") ? GroundMotion.of(component, still) : GroundMotion.of(still, component);
        });
    }

    private static List<Stated> entry(Field entry) {
        if (isPair(entry)) {
            entry.section(AXES);
            Optional<Accelerogram> x = component(entry.get("x"));
            Optional<Accelerogram> y = component(entry.get("y"));
            return x.isPresent() && y.isPresent() ? List.of(new Stated(entry, x.get(), y.get())) : List.of();
        }
        List<Stated> pairs = new ArrayList<>();
        for (List<Recording> file : RecordReader.files(entry, PairReader::horizontals)) {
            Accelerogram first = file.get(0).motion();
            if (file.size() == 2) {
                pairs.add(new Stated(entry, first, file.get(1).motion()));
                if (!entry.get("channel").isList()) {
                    entry.reading().warn(Message.of("warning.pair.file-order"));
                }
            } else if (file.size() == 1) {
                entry.fault("fault.pair.single", first.name());
            } else {
                entry.fault(
                        "fault.pair.channels",
                        file.stream().map(each -> each.motion().name()).toList());
            }
        }
        return pairs;
    }

    private static Optional<Accelerogram> component(Field record) {
        if (!record.present()) {
            record.missing(Message.of("fault.pair.missing"));
            return Optional.empty();
        }
        return RecordReader.single(record);
    }

    /** Takes the channels that are chosen, or else the horizontal ones. */
    private static List<Recording> horizontals(Source source, RecordChoice choice) throws FormatException {
        List<String> channels = choice.column().isEmpty() && choice.channels().isEmpty()
                ? List.of(RecordChoice.HORIZONTAL)
                : choice.channels();
        try {
            return RecordFile.read(
                    source,
                    new RecordChoice(choice.column(), channels, choice.unit(), choice.dt(), choice.headerRows()));
        } catch (FormatException wrong) {
            // The usual advice, to choose one column, would only lead to the next fault.
            throw wrong.reason().key().equals("fault.record.choose")
                    ? new FormatException(
                            0, "fault.pair.unnamed", wrong.reason().arguments().toArray())
                    : wrong;
        }
    }
}
