package org.disipa.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.disipa.units.Unit;

/** CSMIP's corrected Volume 2: for each channel a header, then accelerations, velocities and displacements. */
final class CsmipFile {
    private static final Pattern CHANNEL = Pattern.compile("^CHAN\\s*+\\d++\\s*+:\\s*+(.*?)(?:\\s*DEG|\\s{2}|$)");
    private static final Pattern PEAK =
            Pattern.compile("^PEAK ACCELERATION\\s*+=\\s*+(" + Decimals.NUMBER + ")\\s*+CM/SEC/SEC");
    private static final Pattern BLOCK = Pattern.compile(
            "^(\\d++)\\s++POINTS OF ACCEL DATA EQUALLY SPACED AT\\s*+(" + Decimals.NUMBER + ")\\s*+SEC");
    private static final Pattern UNITS = Pattern.compile("(?:UNITS:| IN )\\s*+([A-Z/2]++)");
    private static final Pattern FORMAT = Pattern.compile("\\(\\d++[FE](\\d{1,2})\\.");
    private static final Pattern NEXT = Pattern.compile("POINTS OF|^/&");
    private static final int USUAL_WIDTH = 10;
    private static final int MOST_CHANNELS = 200;

    private CsmipFile() {}

    static boolean recognises(List<String> head) {
        return head.stream()
                .anyMatch(line -> line.startsWith("CORRECTED ACCELEROGRAM")
                        || BLOCK.matcher(line).find());
    }

    static List<Channel> parse(String text) throws FormatException {
        Lines lines = new Lines(text);
        List<Channel> channels = new ArrayList<>();
        String name = "";
        double peak = Double.NaN;
        long total = 0;
        boolean open = false;
        while (lines.advance()) {
            String line = lines.header();
            Matcher heading = CHANNEL.matcher(line);
            Matcher largest = PEAK.matcher(line);
            Matcher block = BLOCK.matcher(line);
            open = !line.startsWith("/&") && (open || line.startsWith("CORRECTED ACCELEROGRAM"));
            if (heading.find()) {
                name = heading.group(1);
            } else if (largest.find()) {
                peak = Decimals.parse(largest.group(1));
            } else if (block.find()) {
                channels.add(channel(name, block, peak, lines));
                open &= !lines.header().startsWith("/&");
                total += channels.get(channels.size() - 1).values().size();
                name = "";
                peak = Double.NaN;
            }
            if (channels.size() > MOST_CHANNELS || total > 3L * Samples.MOST) {
                throw new FormatException(lines.number(), "fault.record.too-long", Samples.MOST);
            }
        }
        // A file that is cut between two blocks would otherwise pass for one with fewer channels.
        if (open || channels.isEmpty()) {
            throw new FormatException(lines.number(), "fault.record.unfinished");
        }
        return channels;
    }

    private static Channel channel(String name, MatchResult block, double peak, Lines lines) throws FormatException {
        Matcher units = UNITS.matcher(lines.header());
        Matcher format = FORMAT.matcher(lines.header());
        Optional<Unit> unit = units.find() ? Channel.unit(units.group(1), lines.number()) : Optional.empty();
        Samples samples = new Samples(format.find() ? Integer.parseInt(format.group(1)) : USUAL_WIDTH);
        while (lines.advance() && !NEXT.matcher(lines.header()).find()) {
            samples.add(lines);
        }
        return new Channel(
                name,
                samples.exactly(Decimals.parse(block.group(1)), 8),
                Channel.stated(Decimals.parse(block.group(2))),
                unit,
                Channel.stated(peak * 0.01 / unit.map(Unit::factor).orElse(Double.NaN)));
    }
}
