package org.disipa.input.project;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.disipa.Internal;
import org.disipa.design.Response;
import org.disipa.formats.FormatException;
import org.disipa.formats.RecordChoice;
import org.disipa.formats.RecordFile;
import org.disipa.formats.Recording;
import org.disipa.formats.Source;
import org.disipa.input.Limits;
import org.disipa.input.yaml.Field;
import org.disipa.input.yaml.Range;
import org.disipa.input.yaml.ReadingContext;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.GroundMotion;
import org.disipa.units.Dimension;
import org.disipa.units.Series;

/**
 * This class reads the entries of {@code records}: each a file, a folder or a pattern, with whatever its files do not
 * say.
 */
@Internal
public final class RecordReader {
    /** This is a way to take channels from a file. */
    interface Channels {
        List<Recording> read(Source source, RecordChoice choice) throws FormatException;
    }

    private RecordReader() {}

    /** A record that is listed twice would count twice, and narrow the intervals falsely. */
    public static List<Recording> suite(Field records) {
        Map<Series, Recording> distinct = new LinkedHashMap<>();
        for (Field entry : records.oneOrMore(Limits.MOTIONS)) {
            for (Recording read : entry(entry)) {
                Recording earlier = distinct.putIfAbsent(read.motion().acceleration(), read);
                if (earlier != null) {
                    entry.fault(
                            "fault.record.repeated",
                            earlier.motion().name(),
                            read.motion().name());
                }
            }
            if (distinct.size() > Limits.MOTIONS) {
                records.fault("fault.value.list-size", distinct.size(), Limits.MOTIONS);
                break;
            }
        }
        return List.copyOf(distinct.values());
    }

    public static Optional<Accelerogram> single(Field entry) {
        List<Recording> read = entry(entry);
        if (read.size() > 1) {
            entry.fault("fault.record.several", read.size());
        }
        return read.stream().findFirst().map(Recording::motion);
    }

    /** Reads what shakes the subject of {@code respond}. Where each component has its own scale, it comes scaled. */
    public static Optional<Response.Excitation> excitation(Field respond, boolean paired) {
        Field scale = respond.get("scale");
        boolean apart = paired && scale.isSection();
        double common = apart ? 1 : scale.or("1").number(Range.between(1e-6, 1e3, ""));
        double damping = respond.get("damping").or("0.05").number(Range.DAMPING);
        Field record = respond.get("record");
        Optional<GroundMotion> ground = paired
                ? PairReader.shaking(record, Optional.of(scale).filter(any -> apart))
                : single(record).map(GroundMotion::of);
        return ground.map(motion -> new Response.Excitation(motion, common, damping));
    }

    private static List<Recording> entry(Field entry) {
        if (PairReader.isPair(entry)) {
            entry.fault("fault.pair.unwanted");
            return List.of();
        }
        return files(entry, RecordFile::read).stream().flatMap(List::stream).toList();
    }

    /** Gives the chosen channels of each file that an entry stands for, and leaves out a file that has none. */
    static List<List<Recording>> files(Field entry, Channels channels) {
        ReadingContext reading = entry.reading();
        int before = reading.faultCount();
        Field file = entry.isText()
                ? entry
                : entry.section("file", "column", "channel", "unit", "dt", "header_rows")
                        .get("file");
        RecordChoice choice = choice(entry);
        boolean sound = reading.faultCount() == before;
        List<List<Recording>> read = new ArrayList<>();
        for (String name : reading.list(file, 1, any -> true)) {
            List<Recording> found = reading.open(file, name)
                    .filter(any -> sound)
                    .flatMap(opened -> reading.parse(opened.location(), () -> channels.read(opened.source(), choice)))
                    .orElse(List.of());
            for (Recording recording : found) {
                reading.count(recording.motion().points(), file);
                recording.warnings().forEach(reading::warn);
            }
            if (!found.isEmpty()) {
                read.add(found);
            }
        }
        if (read.isEmpty() && reading.faultCount() == before && file.present()) {
            entry.get("channel").fault("fault.record.no-horizontal");
        }
        return read;
    }

    private static RecordChoice choice(Field entry) {
        Field column = entry.get("column");
        Field dt = entry.get("dt");
        if (column.present() && entry.get("channel").present()) {
            entry.oneOf("column", "channel");
        }
        return new RecordChoice(
                column.present() ? OptionalInt.of(column.integer(1, 1000)) : OptionalInt.empty(),
                entry.get("channel").stated().stream()
                        .flatMap(names -> names.oneOrMore(12).stream())
                        .flatMap(name -> name.text().stream())
                        .toList(),
                entry.get("unit").stated().flatMap(unit -> unit.unit(Dimension.ACCELERATION)),
                dt.present()
                        ? OptionalDouble.of(
                                dt.seconds(Range.between(RecordFile.STEPS.low(), RecordFile.STEPS.high(), " s")))
                        : OptionalDouble.empty(),
                entry.get("header_rows")
                        .stated()
                        .map(rows -> rows.integer(0, 10_000))
                        .orElse(0));
    }
}
