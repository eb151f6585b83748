package org.disipa.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.disipa.units.Dimension;
import org.disipa.units.Spellings;
import org.disipa.units.Unit;

/** A plain table of one site's hazard: a point to a row, a curve to a column, or a uniform-hazard spectrum to a column. */
record HazardTable(Table table, String titles, HazardChoice choice) {
    private static final Pattern PERIOD = Pattern.compile("t|periodo?|periodo estructural");
    private static final Pattern LEVEL = Pattern.compile(
            "p?sa|iml?|y|level|intensity|intensidad|nivel|(spectral )?acceleration|aceleracion( espectral)?");
    private static final Pattern RATE = Pattern.compile(
            "(annual )?(exceedance )?(rate|frequency)( of exceedance| per year)?|tasa( anual)?( de excedencia)?|nu|lambda");
    private static final Pattern PROBABILITY = Pattern.compile("(poe|probability|probabilidad)( .*)?");
    private static final Pattern RETURN_PERIOD = Pattern.compile("tr|return period|periodo de retorno");
    private static final Pattern EITHER = Pattern.compile(PERIOD + "|" + LEVEL);

    private static final String NUMBER = "(\\d++(?:[.,]\\d++)?(?:e-?\\d++)?)";
    private static final String YEARS = "\\s*+(?:years?|yrs?|y|a[nñ]os)";
    private static final Pattern AT_PERIOD =
            Pattern.compile("(?iu)(?:t|sa|periodo?)?[\\s=(_]*+" + NUMBER + "\\s*+s?\\)?");
    private static final Pattern AT_RATE = Pattern.compile("(?iu)(?:rate|tasa)[\\s=]*+" + NUMBER);
    private static final Pattern AT_RETURN_PERIOD =
            Pattern.compile("(?iu)(?:tr|rp)[\\s=_]*+" + NUMBER + "(?:" + YEARS + ")?|" + NUMBER + YEARS);
    private static final Pattern AT_PROBABILITY =
            Pattern.compile("(?iu)" + NUMBER + "\\s*+%\\s*+(?:in|en|/)\\s*+" + NUMBER + "(?:" + YEARS + ")?");
    private static final Pattern SPAN = Pattern.compile("(?iu)(?:in|en)\\s++" + NUMBER + YEARS);
    private static final Pattern OF_PROBABILITIES = Pattern.compile("(?i)probab|\\bpoe\\b");

    /** A number over this that stands alone at the head of a spectrum can only be a return period. */
    private static final double PLAINLY_YEARS = 100;

    static Optional<HazardTable> of(Cells cells, HazardChoice choice) {
        return cells
                .find(row ->
                        row.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1
                                && row.cells().stream()
                                        .limit(200)
                                        .anyMatch(cell -> Heading.of(cell, "").is(EITHER)))
                .stream()
                .mapToObj(index -> new HazardTable(
                        Table.of(cells, cells.after(index - 1)),
                        cells.rows().stream()
                                .limit(index + 1L)
                                .map(Cells.Row::text)
                                .collect(Collectors.joining(" ")),
                        choice))
                .findFirst();
    }

    HazardData read() throws FormatException {
        OptionalInt period = table.find(PERIOD);
        OptionalInt level = table.find(LEVEL);
        if (period.isEmpty() && level.isEmpty()) {
            throw new FormatException(0, "fault.hazard.unknown");
        }
        Optional<Unit> own = level.isPresent()
                ? table.unit(level.getAsInt(), Dimension.ACCELERATION)
                : unitOfSpectra(period.orElseThrow());
        CurveSet curves = new CurveSet("", choice.unit(own));
        SortedMap<Double, List<CurveSet.Point>> points = new TreeMap<>();
        if (level.isEmpty()) {
            spectra(period.orElseThrow(), curves, points);
        } else if (period.isEmpty()) {
            columns(level.getAsInt(), curves, points);
        } else {
            rows(period.getAsInt(), level.getAsInt(), curves, points);
        }
        for (Map.Entry<Double, List<CurveSet.Point>> each : points.entrySet()) {
            curves.add(
                    each.getKey(),
                    CurveSet.sorted(each.getValue()),
                    each.getValue().get(0).line());
        }
        return curves.finish(level.isEmpty() ? "uhs" : "table", own.isEmpty());
    }

    private void rows(int period, int level, CurveSet curves, Map<Double, List<CurveSet.Point>> points)
            throws FormatException {
        OptionalInt probability = table.find(RATE).isPresent() ? OptionalInt.empty() : table.find(PROBABILITY);
        OptionalInt returnPeriod = table.find(RATE).isPresent() || probability.isPresent()
                ? OptionalInt.empty()
                : table.find(RETURN_PERIOD);
        int column = probability.isPresent()
                ? probability.getAsInt()
                : returnPeriod.isPresent() ? returnPeriod.getAsInt() : table.column(RATE, "rate");
        double scale = table.headings().get(column).unit().equals("%") ? 0.01 : 1;
        double years = probability.isPresent() ? years() : Double.NaN;
        for (Cells.Row row : table.rows()) {
            double value = scale * table.number(row, column);
            double sa = table.number(row, level);
            points.computeIfAbsent(table.number(row, period), any -> new ArrayList<>())
                    .add(
                            probability.isPresent()
                                    ? curves.fromProbability(sa, value, years, row.line())
                                    : new CurveSet.Point(sa, returnPeriod.isPresent() ? 1 / value : value, row.line()));
        }
    }

    /** The cells are annual rates, unless a title speaks of probabilities or a time span is stated. */
    private void columns(int level, CurveSet curves, Map<Double, List<CurveSet.Point>> points) throws FormatException {
        double years =
                choice.years().isPresent() || OF_PROBABILITIES.matcher(titles).find() ? years() : Double.NaN;
        for (int column : others(level)) {
            String title = table.titles().get(column);
            Matcher period = AT_PERIOD.matcher(title);
            if (!period.matches() && !title.equalsIgnoreCase("PGA")) {
                throw new FormatException(table.titles().line(), "fault.hazard.title-period", Decimals.excerpt(title));
            }
            List<CurveSet.Point> curve = new ArrayList<>();
            for (Cells.Row row : table.rows()) {
                double sa = table.number(row, level);
                double value = table.number(row, column);
                curve.add(
                        years > 0
                                ? curves.fromProbability(sa, value, years, row.line())
                                : new CurveSet.Point(sa, value, row.line()));
            }
            if (!curve.isEmpty()
                    && points.put(period.matches() ? Decimals.parseEither(period.group(1)) : 0, curve) != null) {
                throw new FormatException(table.titles().line(), "fault.hazard.period");
            }
        }
    }

    private void spectra(int period, CurveSet curves, Map<Double, List<CurveSet.Point>> points) throws FormatException {
        List<Integer> columns = others(period);
        if (columns.size() < 2) {
            throw new FormatException(table.titles().line(), "fault.hazard.one-spectrum");
        }
        boolean plainlyYears = columns.stream()
                .anyMatch(column -> Decimals.parse(table.headings().get(column).name()) > PLAINLY_YEARS);
        for (int column : columns) {
            double rate = rate(table.headings().get(column), plainlyYears, curves);
            for (Cells.Row row : table.rows()) {
                double at = row.get(period).equalsIgnoreCase("PGA") ? 0 : table.number(row, period);
                points.computeIfAbsent(at, any -> new ArrayList<>())
                        .add(new CurveSet.Point(table.number(row, column), rate, row.line()));
            }
        }
    }

    private double rate(Heading heading, boolean plainlyYears, CurveSet curves) throws FormatException {
        String title = heading.name().replaceFirst("(?i)^sa[\\s_]*+", "")
                + (Spellings.isUnit(heading.unit()) ? "" : heading.unit());
        Matcher rate = AT_RATE.matcher(title);
        Matcher returnPeriod =
                AT_RETURN_PERIOD.matcher(plainlyYears && Decimals.parse(title) > 1 ? "Tr " + title : title);
        Matcher probability = AT_PROBABILITY.matcher(title);
        if (rate.matches()) {
            return Decimals.parseEither(rate.group(1));
        }
        // 2,475 years is not two and a half.
        if (returnPeriod.matches() && !title.matches(".*\\d[.,]\\d{3}(\\D.*)?")) {
            return 1 / Decimals.parseEither(returnPeriod.group(returnPeriod.group(1) == null ? 2 : 1));
        }
        if (probability.matches()) {
            return curves.fromProbability(
                            1,
                            Decimals.parseEither(probability.group(1)) / 100,
                            Decimals.parseEither(probability.group(2)),
                            table.titles().line())
                    .rate();
        }
        throw new FormatException(table.titles().line(), "fault.hazard.title-rate", Decimals.excerpt(title));
    }

    /** The one unit that the spectra's titles name, if they name any. */
    private Optional<Unit> unitOfSpectra(int period) throws FormatException {
        List<Unit> named = others(period).stream()
                .flatMap(column -> Spellings.read(table.headings().get(column).unit(), Dimension.ACCELERATION).stream())
                .toList();
        for (Unit unit : named) {
            if (unit.factor() != named.get(0).factor()) {
                throw new FormatException(
                        table.titles().line(),
                        "fault.table.repeated",
                        named.get(0).name(),
                        unit.name());
            }
        }
        return named.stream().findFirst();
    }

    private double years() throws FormatException {
        Matcher span = SPAN.matcher(titles);
        return choice.years(span.find() ? Decimals.parseEither(span.group(1)) : Double.NaN);
    }

    private List<Integer> others(int first) {
        return IntStream.range(0, table.headings().size())
                .filter(i -> i != first && !table.titles().get(i).isEmpty())
                .boxed()
                .toList();
    }
}
