package org.disipa.input;

import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.disipa.hazard.HazardCurve;
import org.disipa.units.Curve;
import org.disipa.units.Interval;
import org.disipa.units.Series;
import org.disipa.units.Unit;

/** One site's curves from an R-CRISIS .gra file: annual rates against intensities, in a unit that the file omits. */
record CrisisFile(String site, NavigableMap<Double, HazardCurve> curves) {
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final Pattern PERIOD = Pattern.compile("(?i)intensity\\s+\\d+\\s+T\\s*=\\s*(\\S+)");
    private static final Pattern MEASURE = Pattern.compile("(?i)hazard measure\\s*:\\s*(.*)");

    /** A table whose top level is outside this span, in g, was given the wrong unit. */
    private static final Interval PLAUSIBLE_TOP = new Interval(0.05, 50);

    /** A site's lines: its heading, and where the next site starts. */
    private record Block(int from, int to, List<String> names) {}

    static CrisisFile parse(String text, Optional<String> site, Unit unit) throws FormatException {
        List<String> lines = text.lines().map(String::strip).toList();
        List<Block> blocks = blocks(lines);
        requireRates(lines.subList(0, blocks.get(0).from()));
        Block block = choose(blocks, site);
        int[] starts = IntStream.range(block.from(), block.to())
                .filter(i -> PERIOD.matcher(lines.get(i)).lookingAt())
                .toArray();
        NavigableMap<Double, HazardCurve> curves = new TreeMap<>();
        double top = 0;
        int levels = 0;
        for (int k = 0; k < starts.length; k++) {
            double period = period(lines.get(starts[k]), starts[k] + 1, curves.keySet());
            Curve table = table(lines, starts[k], k + 1 < starts.length ? starts[k + 1] : block.to())
                    .scaled(unit.factor() / Unit.G, 1);
            if (k > 0 && table.x().size() != levels) {
                throw new FormatException(
                        starts[k] + 1, "fault.hazard.cut-short", table.x().size(), levels);
            }
            if (table.y().stream().filter(rate -> rate > 0).count() < 2) {
                throw new FormatException(
                        starts[k] + 1, "fault.hazard.empty", block.names().get(0), period);
            }
            levels = table.x().size();
            top = Math.max(top, table.x().last());
            // A period of zero is the ground's peak; it has no place on a logarithmic scale of periods.
            if (period > 0) {
                curves.put(period, HazardCurve.tabulated(table.x(), table.y()));
            }
        }
        if (curves.isEmpty()) {
            throw new FormatException(block.from() + 1, "fault.hazard.not-crisis");
        }
        if (top < PLAUSIBLE_TOP.low() || top > PLAUSIBLE_TOP.high()) {
            throw new FormatException(block.from() + 1, "fault.hazard.unit", unit.name(), top);
        }
        return new CrisisFile(block.names().get(0), curves);
    }

    private static List<Block> blocks(List<String> lines) throws FormatException {
        int[] starts = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).regionMatches(true, 0, "Site:", 0, 5))
                .toArray();
        if (starts.length == 0) {
            throw new FormatException(0, "fault.hazard.not-crisis");
        }
        return IntStream.range(0, starts.length)
                .mapToObj(k -> new Block(
                        starts[k],
                        k + 1 < starts.length ? starts[k + 1] : lines.size(),
                        names(lines.get(starts[k]), k)))
                .toList();
    }

    /** After its two coordinates a site has a name and a description; one with neither goes by its number. */
    private static List<String> names(String heading, int index) {
        List<String> words = BLANKS.splitAsStream(heading).skip(3).distinct().toList();
        return words.isEmpty() ? List.of(String.valueOf(index + 1)) : List.of(words.get(0), String.join(" ", words));
    }

    private static void requireRates(List<String> header) throws FormatException {
        for (int i = 0; i < header.size(); i++) {
            Matcher measure = MEASURE.matcher(header.get(i));
            if (measure.matches() && !measure.group(1).toLowerCase(Locale.ROOT).contains("rate")) {
                throw new FormatException(i + 1, "fault.hazard.measure", Decimals.excerpt(measure.group(1)));
            }
        }
    }

    private static Block choose(List<Block> blocks, Optional<String> site) throws FormatException {
        List<Block> found = blocks.stream()
                .filter(block -> site.map(name -> block.names().stream().anyMatch(name::equalsIgnoreCase))
                        .orElse(true))
                .toList();
        if (found.size() != 1) {
            throw new FormatException(
                    0,
                    "fault.hazard.site",
                    site.orElse(""),
                    found.size(),
                    blocks.stream()
                            .map(block -> block.names().get(block.names().size() - 1))
                            .sorted()
                            .limit(100)
                            .toList());
        }
        return found.get(0);
    }

    private static double period(String heading, int line, Set<Double> taken) throws FormatException {
        Matcher matcher = PERIOD.matcher(heading);
        double period = matcher.lookingAt() ? Decimals.parse(matcher.group(1).replace(',', '.')) : Double.NaN;
        if (!(period >= 0) || taken.contains(period)) {
            throw new FormatException(line, "fault.hazard.period");
        }
        return period;
    }

    private static Curve table(List<String> lines, int heading, int end) throws FormatException {
        DoubleStream.Builder levels = DoubleStream.builder();
        DoubleStream.Builder rates = DoubleStream.builder();
        double[] previous = {0, Double.POSITIVE_INFINITY};
        for (int i = heading + 1; i < end; i++) {
            String line = lines.get(i);
            if (line.isEmpty() || line.regionMatches(true, 0, "Level", 0, 5)) {
                continue;
            }
            // Blanks part the columns, so a comma can only be the decimal mark of the machine that wrote the file.
            double[] row = BLANKS.splitAsStream(line.replace(',', '.'))
                    .mapToDouble(Decimals::parse)
                    .toArray();
            if (row.length != 2 || !(row[0] > 0 && row[1] >= 0)) {
                throw new FormatException(i + 1, "fault.hazard.row", Decimals.excerpt(line));
            }
            if (row[0] <= previous[0] || row[1] > previous[1]) {
                throw new FormatException(i + 1, "fault.hazard.rises");
            }
            levels.add(row[0]);
            rates.add(row[1]);
            previous = row;
        }
        return new Curve(Series.of(levels.build()), Series.of(rates.build()));
    }
}
