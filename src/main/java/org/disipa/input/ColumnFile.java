package org.disipa.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.disipa.units.Series;

/**
 * A record in plain columns, one instant to a row. Nothing is skipped unasked: a header that we ignored might belong
 * to a format with several samples to a row.
 *
 * @param lines the file's line number for each row
 */
record ColumnFile(List<Series> columns, List<Integer> lines) {
    private static final Pattern BLANKS_OR_COMMA = Pattern.compile("\\s*,\\s*|\\s+");
    private static final Pattern BLANKS_OR_SEMICOLON = Pattern.compile("\\s*;\\s*|\\s+");

    /** A spreadsheet's #N/A or #VALUE! is a lost sample, not a comment. */
    private static final Pattern COMMENT = Pattern.compile("#(?!N/[AD]|[¡¿]?[A-Z/0]+[!?])");

    /** Time columns are often rounded, so an instant may be this far off, in steps. */
    private static final double JITTER = 0.3;

    static ColumnFile parse(String text, int headerRows) throws FormatException {
        List<String> all = text.lines()
                .map(line -> line.replace("\"", "")
                        .replace('−', '-')
                        .replace('\u00a0', ' ')
                        .strip())
                .toList();
        refusePeerFormat(all, headerRows);
        List<Integer> lines = IntStream.range(Math.min(headerRows, all.size()), all.size())
                .filter(i -> !COMMENT.matcher(all.get(i)).lookingAt()
                        && !all.get(i).chars().allMatch(c -> c == ',' || c == ';'))
                .mapToObj(i -> i + 1)
                .toList();
        List<String> rows = lines.stream().map(line -> all.get(line - 1)).toList();
        if (rows.size() < 2) {
            throw new FormatException(0, "fault.record.empty");
        }
        boolean decimalCommas = hasDecimalCommas(rows, lines.get(0));
        List<DoubleStream.Builder> columns = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            String[] cells = (decimalCommas || rows.get(i).contains(";") ? BLANKS_OR_SEMICOLON : BLANKS_OR_COMMA)
                    .split(rows.get(i));
            double[] values = Arrays.stream(cells)
                    .mapToDouble(cell -> Decimals.parse(decimalCommas ? cell.replace(',', '.') : cell))
                    .toArray();
            if (Arrays.stream(values).anyMatch(Double::isNaN)) {
                throw new FormatException(
                        lines.get(i),
                        i == 0 ? "fault.record.header" : "fault.record.not-numbers",
                        Decimals.excerpt(rows.get(i)));
            }
            while (i == 0 && columns.size() < values.length) {
                columns.add(DoubleStream.builder());
            }
            if (values.length != columns.size()) {
                throw new FormatException(lines.get(i), "fault.record.ragged", values.length, columns.size());
            }
            for (int column = 0; column < values.length; column++) {
                columns.get(column).add(values[column]);
            }
        }
        return new ColumnFile(
                columns.stream().map(column -> Series.of(column.build())).toList(), lines);
    }

    /** The samples of one column, counted from 1, after holding the stated step against any time column. */
    Series samples(OptionalInt stated, double dt) throws FormatException {
        int column = stated.orElse(1);
        if (column > columns.size() || (stated.isEmpty() && columns.size() > 1)) {
            throw new FormatException(lines.get(0), "fault.record.column", columns.size());
        }
        Series samples = columns.get(column - 1);
        if (rises(samples)) {
            throw new FormatException(lines.get(0), "fault.record.time-column", column);
        }
        if (samples.stream().allMatch(value -> value == samples.get(0))) {
            throw new FormatException(lines.get(0), "fault.record.constant", column);
        }
        if (rises(columns.get(0))) {
            requireStep(columns.get(0), dt);
        } else if (columns.size() > 1 && runsAlongRows()) {
            throw new FormatException(lines.get(0), "fault.record.along-rows");
        }
        return samples;
    }

    private void requireStep(Series times, double dt) throws FormatException {
        double step = (times.last() - times.get(0)) / (times.size() - 1);
        Series gaps = Series.generate(times.size() - 1, i -> Math.abs(times.get(i + 1) - times.get(i) - step));
        Series offsets = Series.generate(times.size(), i -> Math.abs(times.get(i) - times.get(0) - i * step));
        if (offsets.max() > JITTER * step) {
            throw new FormatException(lines.get(gaps.indexOfMax() + 1), "fault.record.uneven");
        }
        boolean rowNumbers = step == 1;
        if (!rowNumbers && Math.abs(step / dt - 1) > 0.002) {
            throw new FormatException(lines.get(0), "fault.record.other-step", step, dt);
        }
    }

    private static void refusePeerFormat(List<String> all, int headerRows) throws FormatException {
        for (int i = 0; i < Math.min(all.size(), Math.max(headerRows, 10)); i++) {
            if (all.get(i).toUpperCase(Locale.ROOT).contains("NPTS")
                    && all.stream().skip(i + 1L).limit(1).anyMatch(row -> BLANKS_OR_COMMA.split(row).length > 4)) {
                throw new FormatException(i + 1, "fault.record.along-rows");
            }
        }
    }

    /** A motion changes little from one sample to the next, so the smoother way through the table is the way of time. */
    private boolean runsAlongRows() {
        Series first = columns.get(0);
        double across = Series.generate(
                        first.size(), i -> Math.abs(columns.get(1).get(i) - first.get(i)))
                .mean();
        double down = Series.generate(first.size() - 1, i -> Math.abs(first.get(i + 1) - first.get(i)))
                .mean();
        double wrapped = Series.generate(
                        first.size() - 1,
                        i -> Math.abs(first.get(i + 1)
                                - columns.get(columns.size() - 1).get(i)))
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

    /** Commas without a single point are decimal commas if something else parts the columns, and ambiguous if not. */
    private static boolean hasDecimalCommas(List<String> rows, int firstLine) throws FormatException {
        if (rows.stream().anyMatch(row -> row.contains(".")) || rows.stream().noneMatch(row -> row.contains(","))) {
            return false;
        }
        if (rows.stream()
                .noneMatch(row ->
                        row.contains(";") || (!row.contains(", ") && (row.contains(" ") || row.contains("\t"))))) {
            throw new FormatException(firstLine, "fault.record.commas");
        }
        return true;
    }
}
