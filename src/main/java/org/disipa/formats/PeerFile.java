package org.disipa.formats;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.disipa.units.Series;
import org.disipa.units.Unit;

/** PEER's AT2: a few lines of titles, one with the count and the step, then the samples along the rows. */
final class PeerFile {
    private static final String NUMBER = "(\\d*+[.,]\\d++(?:E[-+]?\\d++)?|\\d++\\.?(?:E[-+]?\\d++)?)";
    private static final Pattern NAMES_FIRST =
            Pattern.compile("NPTS\\s*+[=:]?\\s*+(\\d++)[\\s,;]*+DT\\s*+[=:]?\\s*+" + NUMBER);
    private static final Pattern NUMBERS_FIRST =
            Pattern.compile("^(\\d++)[\\s,;]++" + NUMBER + "[\\s,;]++NPTS[\\s,;]*+DT");
    private static final Pattern UNITS = Pattern.compile("UNITS OF\\s++([A-Z/^*2²]++)");
    private static final int LONGEST_ROW = 10;

    private PeerFile() {}

    static boolean recognises(List<String> head) {
        return head.stream().anyMatch(line -> size(line).isPresent());
    }

    static List<Channel> parse(String text) throws FormatException {
        Lines lines = new Lines(text);
        Optional<Unit> unit = Optional.empty();
        String component = "";
        String previous = "";
        while (lines.advance() && size(lines.header()).isEmpty()) {
            Matcher units = UNITS.matcher(lines.header());
            if (units.find()) {
                Channel.requireAcceleration(lines.header().substring(0, units.start()), lines.number());
                unit = Channel.unit(units.group(1), lines.number());
                // The line before ends in the component, and perhaps in its owner in brackets.
                component = previous.replaceFirst("\\s*\\([^)]*\\)$", "").replaceFirst("^.*,\\s*|^.*", "");
            }
            previous = lines.header();
        }
        MatchResult size = size(lines.header()).orElseThrow(() -> new FormatException(0, "fault.record.empty"));
        Series values = new Samples(0).addRest(lines).exactly(Decimals.parse(size.group(1)), LONGEST_ROW);
        return List.of(new Channel(
                component, values, Channel.stated(Decimals.parseEither(size.group(2))), unit, OptionalDouble.empty()));
    }

    private static Optional<MatchResult> size(String line) {
        return Stream.of(NAMES_FIRST, NUMBERS_FIRST)
                .flatMap(style -> style.matcher(line).results())
                .findFirst();
    }
}
