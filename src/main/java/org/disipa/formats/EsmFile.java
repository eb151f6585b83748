package org.disipa.formats;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.disipa.units.Unit;

/** The Engineering Strong Motion database's ASCII format: lines of KEY: value, then one sample to a line. */
final class EsmFile {
    private static final int LONGEST_HEADER = 500;

    private EsmFile() {}

    static boolean recognises(List<String> head) {
        return Stream.of("SAMPLING_INTERVAL_S:", "NDATA:")
                .allMatch(key -> head.stream().anyMatch(line -> line.startsWith(key)));
    }

    static List<Channel> parse(String text) throws FormatException {
        Lines lines = new Lines(text);
        Map<String, String> keys = new HashMap<>();
        Samples samples = new Samples(0);
        while (lines.advance()) {
            if (samples.count() > 0
                    || lines.number() > LONGEST_HEADER
                    || !Double.isNaN(Decimals.parseEither(lines.line()))) {
                samples.add(lines);
            } else {
                String[] parts = lines.header().split(":", 2);
                keys.putIfAbsent(parts[0].strip(), parts.length > 1 ? parts[1].strip() : "");
            }
        }
        // The same layout holds velocities, displacements and response spectra.
        String type = keys.getOrDefault("DATA_TYPE", "ACCELERATION");
        if (!type.equals("ACCELERATION")) {
            throw new FormatException(0, "fault.record.not-acceleration", Decimals.excerpt(type));
        }
        ToDoubleFunction<String> number = key -> Decimals.parseEither(keys.getOrDefault(key, ""));
        Optional<Unit> unit = Channel.unit(keys.getOrDefault("UNITS", ""), 0);
        return List.of(new Channel(
                keys.getOrDefault("STREAM", ""),
                samples.exactly(number.applyAsDouble("NDATA"), 0),
                Channel.stated(number.applyAsDouble("SAMPLING_INTERVAL_S")),
                unit,
                Channel.stated(number.applyAsDouble("PGA_CM/S^2")
                        * 0.01
                        / unit.map(Unit::factor).orElse(Double.NaN))));
    }
}
