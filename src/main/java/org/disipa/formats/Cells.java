package org.disipa.formats;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A sheet of a workbook, or a file of delimited text, without its empty rows.
 *
 * @param location how to find it, for error messages
 */
record Cells(String location, List<Row> rows, Marks marks) {
    private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern BY_COMMAS = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})++(\\.\\d++)?");
    private static final Pattern BY_POINTS = Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3})++(,\\d++)?");
    private static final Pattern BY_BLANKS = Pattern.compile("[-+]?\\d{1,3}([ '\u202f]\\d{3})++([.,]\\d++)?");
    private static final int LONGEST_NUMBER = 60;

    /** Which decimal marks the cells that can be read in only one way use. */
    record Marks(boolean points, boolean commas) {}

    /** One row, and its number in the file. */
    record Row(int line, List<String> cells) {
        String get(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        String text() {
            return String.join(" ", cells.subList(0, Math.min(200, cells.size())))
                    .strip();
        }
    }

    static Cells of(String location, List<Row> rows) {
        Set<Character> marks = rows.stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> cell.length() <= LONGEST_NUMBER
                        && !AMBIGUOUS.matcher(cell).matches())
                .map(Cells::ungrouped)
                .filter(cell -> (cell.contains(".") || cell.contains(",")) && !Double.isNaN(Decimals.parseEither(cell)))
                .map(cell -> cell.contains(".") ? '.' : ',')
                .collect(Collectors.toSet());
        return new Cells(location, rows, new Marks(marks.contains('.'), marks.contains(',')));
    }

    /** The number in a cell. One such as 13,945 is read as the sheet's other numbers show, and refused if they do not. */
    double number(Row row, int column) throws FormatException {
        String cell = row.get(column);
        if (AMBIGUOUS.matcher(cell).matches()
                && (cell.contains(",") ? marks.points() || !marks.commas() : marks.commas())) {
            if (marks.points() == marks.commas() || cell.contains(".")) {
                throw fault(row, "fault.table.ambiguous", cell);
            }
            return Decimals.parse(cell.replace(",", ""));
        }
        double value = cell.endsWith("%")
                ? Decimals.parseEither(cell.substring(0, cell.length() - 1)) / 100
                : Decimals.parseEither(
                        cell.length() > LONGEST_NUMBER
                                        || AMBIGUOUS.matcher(cell).matches()
                                ? cell
                                : ungrouped(cell));
        if (Double.isNaN(value)) {
            throw fault(row, "fault.table.number", Decimals.excerpt(cell), column + 1);
        }
        return value;
    }

    FormatException fault(Row row, String key, Object... arguments) {
        return new FormatException(row.line(), key, arguments).in(location);
    }

    FormatException fault(String key, Object... arguments) {
        return new FormatException(0, key, arguments).in(location);
    }

    /** The index of the first row, among the first so many, that passes. */
    OptionalInt find(Predicate<Row> test) {
        return IntStream.range(0, Math.min(200, rows.size()))
                .filter(i -> test.test(rows.get(i)))
                .findFirst();
    }

    List<Row> after(int index) {
        return rows.subList(Math.min(rows.size(), index + 1), rows.size());
    }

    private static String ungrouped(String cell) {
        if (BY_COMMAS.matcher(cell).matches()) {
            return cell.replace(",", "");
        }
        if (BY_POINTS.matcher(cell).matches()) {
            return cell.replace(".", "");
        }
        return BY_BLANKS.matcher(cell).matches() ? cell.replaceAll("[ '\u202f]", "") : cell;
    }
}
