package org.disipa.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A hazard with a row for each site and a column for each level, in g, as OpenQuake and the USGS write it.
 *
 * @param name of its file, as the user wrote it
 * @param preamble the lines above the titles
 */
record SiteRows(String name, String preamble, Table table, Kind kind) {
    private static final Pattern LONGITUDE = Pattern.compile("lon|longitude");
    private static final Pattern LATITUDE = Pattern.compile("lat|latitude");
    private static final Pattern LABEL = Pattern.compile("name|custom site id");
    private static final String NUMBER = "(\\d*+[.,]?+\\d*+(?:E[-+]?\\d++)?)";
    private static final Pattern LEVEL =
            Pattern.compile("(?i)(?:poe|SA\\([^)]*+\\)|PG[AVD])-" + NUMBER + "(?::\\w++)?");
    private static final Pattern ORDINATE =
            Pattern.compile("(?i)" + NUMBER + "~(?:SA\\(" + NUMBER + "\\)|PGA)(?::\\w++)?");
    private static final Pattern TIME = Pattern.compile("(?i)investigation_time\\s*+=\\s*+(\\d++(?:\\.\\d++)?)");
    private static final Pattern MEASURE =
            Pattern.compile("(?i)imt\\s*+=\\s*+['\"]*+([A-Z]++)(?:\\(" + NUMBER + "\\))?");
    private static final Pattern IN_NAME =
            Pattern.compile("(?i)(?<![a-z])(?:SA(\\d++)P(\\d++)|SA\\((\\d++)\\.?(\\d*+)\\)|PG[AV])(?![a-z])");

    /** In the order of preference, where a folder has several. */
    enum Kind {
        OPENQUAKE,
        USGS,
        OPENQUAKE_UHS;

        String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static Optional<SiteRows> of(String name, Cells cells) {
        return Table.under(cells, LONGITUDE, LATITUDE).flatMap(table -> {
            List<String> titles = table.titles().cells();
            String preamble = cells.rows().stream()
                    .takeWhile(row -> row.line() < table.titles().line())
                    .map(Cells.Row::text)
                    .collect(Collectors.joining(" "));
            Optional<Kind> kind = titles.stream().anyMatch(LEVEL.asMatchPredicate())
                    ? Optional.of(Kind.OPENQUAKE)
                    : titles.stream().anyMatch(ORDINATE.asMatchPredicate())
                            ? Optional.of(Kind.OPENQUAKE_UHS)
                            : Optional.of(Kind.USGS)
                                    .filter(any -> titles.stream()
                                                    .filter(title -> Decimals.parseEither(title) > 0)
                                                    .count()
                                            > 1);
            return kind.map(each -> new SiteRows(name, preamble, table, each));
        });
    }

    /** Each site's names: its place, its coordinates and any label. */
    List<List<String>> sites() throws FormatException {
        int longitude = table.column(LONGITUDE, "lon");
        int latitude = table.column(LATITUDE, "lat");
        int label = table.find(LABEL).orElse(-1);
        List<List<String>> sites = new ArrayList<>();
        for (Cells.Row row : table.rows()) {
            String coordinates = (row.get(longitude) + " " + row.get(latitude)).replace(',', '.');
            sites.add(Stream.of(String.valueOf(sites.size() + 1), coordinates, row.get(label))
                    .filter(each -> !each.isEmpty())
                    .toList());
        }
        return sites;
    }

    /** Adds one site's curves. A file of the ground's peak motion has none. */
    void addTo(CurveSet curves, int site, HazardChoice choice) throws FormatException {
        Cells.Row row = table.rows().get(site);
        if (kind == Kind.OPENQUAKE_UHS) {
            addSpectra(curves, row, years(choice));
            return;
        }
        double period = period();
        List<CurveSet.Point> points = new ArrayList<>();
        for (int column = 0; period > 0 && column < table.headings().size(); column++) {
            Matcher titled = LEVEL.matcher(table.titles().get(column));
            double level = Decimals.parseEither(
                    titled.matches() ? titled.group(1) : table.titles().get(column));
            if (!Double.isNaN(level)) {
                double value = table.number(row, column);
                points.add(
                        kind == Kind.USGS
                                ? new CurveSet.Point(level, value, row.line())
                                : curves.fromProbability(level, value, years(choice), row.line()));
            }
        }
        if (period > 0) {
            curves.add(period, points, row.line());
        }
    }

    private void addSpectra(CurveSet curves, Cells.Row row, double years) throws FormatException {
        SortedMap<Double, List<CurveSet.Point>> byPeriod = new TreeMap<>();
        for (int column = 0; column < table.headings().size(); column++) {
            Matcher title = ORDINATE.matcher(table.titles().get(column));
            if (title.matches() && title.group(2) != null) {
                List<CurveSet.Point> points =
                        byPeriod.computeIfAbsent(Decimals.parseEither(title.group(2)), period -> new ArrayList<>());
                double level = table.number(row, column);
                if (level != 0) {
                    points.add(curves.fromProbability(level, Decimals.parseEither(title.group(1)), years, row.line()));
                }
            }
        }
        for (Map.Entry<Double, List<CurveSet.Point>> each : byPeriod.entrySet()) {
            curves.add(each.getKey(), CurveSet.sorted(each.getValue()), row.line());
        }
    }

    private double years(HazardChoice choice) throws FormatException {
        Matcher time = TIME.matcher(preamble);
        return choice.years(time.find() ? Decimals.parse(time.group(1)) : Double.NaN);
    }

    /** From the header, or else from the last part of the path that has one. It is 0 for any measure but Sa. */
    private double period() throws FormatException {
        Matcher measure = MEASURE.matcher(preamble);
        if (measure.find()) {
            return measure.group(1).equalsIgnoreCase("SA") && measure.group(2) != null
                    ? Decimals.parseEither(measure.group(2))
                    : 0;
        }
        MatchResult named = IN_NAME.matcher(name + " " + table.titles().text())
                .results()
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new FormatException(0, "fault.hazard.no-period"));
        int group = named.group(1) != null ? 1 : 3;
        return named.group(group) == null ? 0 : Decimals.parse(named.group(group) + "." + named.group(group + 1));
    }
}
