package org.disipa.formats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.disipa.units.Dimension;
import org.disipa.units.Series;
import org.disipa.units.Spellings;
import org.disipa.units.Unit;

/**
 * A record in plain columns, one instant to a row, under any titles.
 *
 * @param lines the file's line number for each row
 * @param titles the lines above the numbers
 */
record ColumnFile(List<Series> columns, Series lines, List<String> titles) {
    private static final Pattern BLANKS_OR_COMMA = Pattern.compile("\\s*+,\\s*+|\\s++");
    private static final Pattern BLANKS_OR_SEMICOLON = Pattern.compile("\\s*+[;|]\\s*+|\\s++");
    private static final Pattern TITLE_CELLS = Pattern.compile("\\s*+[;,|\\t]\\s*+|\\s{2,}+");
    private static final Pattern TITLE_WORDS = Pattern.compile("\\s++(?![(\\[])");

    /** A spreadsheet's #N/A or #VALUE! is a lost sample, not a comment. */
    private static final Pattern COMMENT = Pattern.compile("#(?!N/[AD]|[¡¿]?[A-Z/0]++[!?])");

    /** A word, other than an exponent or the name of a lost sample. */
    private static final Pattern WORD = Pattern.compile("(?i)(^|[\\s,;|(\\[])(?!nan|inf)[\\p{L}*=%]|^-{3}");

    private static final Pattern TWO_NUMBERS =
            Pattern.compile(Decimals.NUMBER + "[\\s,;|]++" + Decimals.NUMBER + "[\\s,;|]");

    /** Two columns of whole numbers are never written so. */
    private static final Pattern PLAINLY_DECIMAL =
            Pattern.compile("-0,\\d++|-?\\d++,0\\d++|-?\\d++,\\d++[eE][-+]?\\d++");

    private static final int MOST_TITLES = 200;
    private static final int MOST_COLUMNS = 1000;
    private static final int LONGEST_ROW = 100_000;

    /** Time columns are often rounded, so an instant may be this far off, in steps. */
    private static final double JITTER = 0.3;

    /** Lines that a user has counted as the header are skipped unread. */
    static ColumnFile parse(String text, int headerRows) throws FormatException {
        boolean counted = Lines.head(text, Math.max(headerRows, 10)).stream().anyMatch(line -> line.contains("NPTS"));
        List<String> titles = new ArrayList<>();
        boolean decimalCommas = hasDecimalCommas(text, headerRows);
        Lines lines = new Lines(text);
        List<DoubleStream.Builder> columns = new ArrayList<>();
        DoubleStream.Builder numbers = DoubleStream.builder();
        long cells = 0;
        for (String row = first(lines, headerRows, titles); !row.isEmpty(); row = next(lines)) {
            double[] values = values(row, decimalCommas, lines.number());
            while (cells == 0 && columns.size() < values.length) {
                columns.add(DoubleStream.builder());
            }
            if (values.length != columns.size()) {
                throw new FormatException(lines.number(), "fault.record.ragged", values.length, columns.size());
            }
            cells += values.length;
            if (cells > Math.min(5, columns.size()) * (long) Samples.MOST) {
                throw new FormatException(lines.number(), "fault.record.too-long", Samples.MOST);
            }
            IntStream.range(0, values.length)
                    .forEach(column -> columns.get(column).add(values[column]));
            numbers.add(lines.number());
        }
        // A damaged AT2 header is not recognised, and its five samples to a row must not pass for five channels.
        if (counted && columns.size() > 4) {
            throw new FormatException(0, "fault.record.along-rows");
        }
        if (cells <= columns.size()) {
            throw new FormatException(0, "fault.record.empty");
        }
        return new ColumnFile(
                columns.stream().map(column -> Series.of(column.build())).toList(), Series.of(numbers.build()), titles);
    }

    /** The columns that can be a motion, counted from 1: all but a first one that is time. */
    List<Integer> candidates() {
        return IntStream.rangeClosed(hasTime() && columns.size() > 1 ? 2 : 1, columns.size())
                .boxed()
                .toList();
    }

    List<String> names() {
        return headings().stream().map(Heading::name).toList();
    }

    Channel channel(int column) throws FormatException {
        Series samples = columns.get(column - 1);
        int line = (int) lines.get(0);
        if (rises(samples)) {
            throw new FormatException(line, "fault.record.time-column", column);
        }
        if (!hasTime() && columns.size() > 1 && runsAlongRows()) {
            throw new FormatException(line, "fault.record.along-rows");
        }
        Heading heading = headings().get(column - 1);
        Optional<Unit> unit = Channel.unit(heading.unit(), line - 1);
        if (unit.isEmpty()) {
            Channel.requireAcceleration(heading.name(), line - 1);
            Channel.requireAcceleration(String.join(" ", titles), line - 1);
        }
        return new Channel(
                heading.name(), samples, hasTime() ? step() : OptionalDouble.empty(), unit, OptionalDouble.empty());
    }

    private boolean hasTime() {
        return rises(columns.get(0));
    }

    /** From the last title line with a cell for each column, or the last two if the second holds units. */
    private List<Heading> headings() {
        List<List<String>> rows = titles.stream()
                .skip(Math.max(0, titles.size() - 2))
                .map(this::cells)
                .filter(cells -> cells.size() == columns.size())
                .toList();
        List<String> none = Collections.nCopies(columns.size(), "");
        List<String> last = rows.isEmpty() ? none : rows.get(rows.size() - 1);
        boolean units = last.stream()
                .allMatch(cell -> Spellings.isUnit(Heading.of("", cell).unit()));
        List<String> names = !units ? last : rows.size() == 2 ? rows.get(0) : none;
        return IntStream.range(0, columns.size())
                .mapToObj(i -> Heading.of(names.get(i), units ? last.get(i) : ""))
                .toList();
    }

    private List<String> cells(String title) {
        List<String> cells = List.of(TITLE_CELLS.split(title));
        return cells.size() == columns.size() ? cells : List.of(TITLE_WORDS.split(title));
    }

    /** Empty if the first column only numbers the rows. */
    private OptionalDouble step() throws FormatException {
        Series times = columns.get(0);
        double step = (times.last() - times.get(0)) / (times.size() - 1);
        Series gaps = Series.generate(times.size() - 1, i -> Math.abs(times.get(i + 1) - times.get(i) - step));
        Series offsets = Series.generate(times.size(), i -> Math.abs(times.get(i) - times.get(0) - i * step));
        if (!(offsets.max() <= JITTER * step)) {
            throw new FormatException((int) lines.get(gaps.indexOfMax() + 1), "fault.record.uneven");
        }
        Optional<Unit> unit = Spellings.read(headings().get(0).unit(), Dimension.TIME);
        double seconds = step * unit.map(Unit::factor).orElse(1.0);
        // The last digit of a time column jitters; five figures give back the step that was meant.
        return step == 1 && unit.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        new BigDecimal(seconds).round(new MathContext(5)).doubleValue());
    }

    private static String first(Lines lines, int headerRows, List<String> titles) {
        String row = next(lines);
        while (!row.isEmpty()
                && (lines.number() <= headerRows || (titles.size() < MOST_TITLES && isTitle(lines.header())))) {
            if (lines.number() > headerRows) {
                titles.add(row.substring(0, Math.min(row.length(), 400)));
            }
            row = next(lines);
        }
        return row;
    }

    /** A row that starts with two numbers is a sample with a remark, and is not to be dropped. */
    private static boolean isTitle(String line) {
        return WORD.matcher(line).find() && !TWO_NUMBERS.matcher(line).lookingAt();
    }

    /** The next line that is neither a comment nor empty cells, without quotes or empty cells at its ends; empty at the end. */
    private static String next(Lines lines) {
        while (lines.advance()) {
            String row = lines.line().replace("\",\"", ";").replace("\"", "");
            int from = 0;
            int to = row.length();
            while (to > 0 && ",; \t".indexOf(row.charAt(to - 1)) >= 0) {
                to--;
            }
            while (from < to && "; \t".indexOf(row.charAt(from)) >= 0) {
                from++;
            }
            if (from < to && !COMMENT.matcher(row).lookingAt()) {
                return row.substring(from, to);
            }
        }
        return "";
    }

    private static double[] values(String row, boolean decimalCommas, int line) throws FormatException {
        Pattern separator =
                decimalCommas || row.contains(";") || row.contains("|") ? BLANKS_OR_SEMICOLON : BLANKS_OR_COMMA;
        double[] values = row.length() > LONGEST_ROW
                ? new double[] {Double.NaN}
                : Arrays.stream(separator.split(row, MOST_COLUMNS))
                        .mapToDouble(cell -> Decimals.parse(decimalCommas ? cell.replace(',', '.') : cell))
                        .toArray();
        if (Arrays.stream(values).anyMatch(Double::isNaN)) {
            throw new FormatException(line, "fault.record.not-numbers", Decimals.excerpt(row));
        }
        return values;
    }

    /** Commas without a single point are decimal commas if something else parts the columns, or if the digits show it. */
    private static boolean hasDecimalCommas(String text, int headerRows) throws FormatException {
        Lines lines = new Lines(text);
        int firstComma = 0;
        boolean decimal = false;
        for (String row = first(lines, headerRows, new ArrayList<>());
                !row.isEmpty() && lines.number() < Samples.MOST;
                row = next(lines)) {
            if (row.contains(".")) {
                return false;
            }
            if (row.contains(",")) {
                firstComma = firstComma == 0 ? lines.number() : firstComma;
                decimal = decimal
                        || row.contains(";")
                        || PLAINLY_DECIMAL.matcher(row).matches()
                        || (!row.contains(", ") && (row.contains(" ") || row.contains("\t")));
            }
        }
        if (firstComma > 0 && !decimal) {
            throw new FormatException(firstComma, "fault.record.commas");
        }
        return decimal;
    }

    /** A motion changes little from one sample to the next, so the smoother way through the table is the way of time. */
    private boolean runsAlongRows() {
        Series first = columns.get(0);
        Series last = columns.get(columns.size() - 1);
        double across = Series.generate(
                        first.size(), i -> Math.abs(columns.get(1).get(i) - first.get(i)))
                .mean();
        double down = Series.generate(first.size() - 1, i -> Math.abs(first.get(i + 1) - first.get(i)))
                .mean();
        double wrapped = Series.generate(first.size() - 1, i -> Math.abs(first.get(i + 1) - last.get(i)))
                .mean();
        return Math.max(across, wrapped) < 0.85 * down;
    }

    /** Nearly always, so that a repeated or misplaced row does not hide a time column. */
    private static boolean rises(Series values) {
        long steps = IntStream.range(1, values.size())
                .filter(i -> values.get(i) > values.get(i - 1))
                .count();
        return steps >= 0.95 * (values.size() - 1);
    }
}
