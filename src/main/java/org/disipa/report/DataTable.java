package org.disipa.report;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.disipa.Internal;
import org.disipa.units.Curve;
import org.disipa.units.Series;

/** A table for other programs: SI units at full precision, under fixed English headings that name the unit. */
public record DataTable(String name, List<String> headings, List<List<Object>> rows) {
    /** A spreadsheet runs a cell that starts so as a formula. */
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]");

    /** Cells are text, numbers, or optionals of those. */
    @Internal
    public static DataTable of(String name, String headings, int rows, IntFunction<List<Object>> row) {
        return of(name, headings, IntStream.range(0, rows).mapToObj(row).toList());
    }

    public static DataTable of(String name, String headings, List<List<Object>> rows) {
        return new DataTable(name, List.of(headings.split(",", -1)), rows);
    }

    /** Columns of equal length. */
    @Internal
    public static DataTable ofColumns(String name, String headings, Series... columns) {
        return of(
                name,
                headings,
                columns[0].size(),
                i -> Arrays.stream(columns).<Object>map(column -> column.get(i)).toList());
    }

    /** Curves one under another, each row led by its curve's key. */
    @Internal
    public static <K> DataTable stacked(String name, String headings, Stream<Map.Entry<K, Curve>> curves) {
        List<List<Object>> rows = curves.flatMap(each -> IntStream.range(
                                0, each.getValue().x().size())
                        .mapToObj(i -> List.<Object>of(
                                each.getKey(),
                                each.getValue().x().get(i),
                                each.getValue().y().get(i))))
                .toList();
        return of(name, headings, rows);
    }

    public Output csv() {
        return new Output(name + ".csv", this::bytes);
    }

    /** The same table with a last column that is the same in every row. */
    @Internal
    public DataTable with(String heading, Object value) {
        return withEach(heading, row -> value);
    }

    /** The same table with a last column, whose cells come from the rows' indices. */
    @Internal
    public DataTable withEach(String heading, IntFunction<Object> cell) {
        return new DataTable(
                name,
                Stream.concat(headings.stream(), Stream.of(heading)).toList(),
                IntStream.range(0, rows.size())
                        .mapToObj(i -> Stream.concat(rows.get(i).stream(), Stream.of(cell.apply(i)))
                                .toList())
                        .toList());
    }

    /** Moves a column to the end, if the table has it, so that the columns of earlier releases keep their positions. */
    @Internal
    public DataTable endingWith(String heading) {
        int moved = headings.indexOf(heading);
        List<Integer> order = IntStream.range(0, headings.size())
                .boxed()
                .sorted(Comparator.comparing(i -> i == moved))
                .toList();
        return new DataTable(
                name,
                order.stream().map(headings::get).toList(),
                rows.stream().map(row -> order.stream().map(row::get).toList()).toList());
    }

    @Internal
    public DataTable followedBy(DataTable other) {
        return new DataTable(
                name,
                headings,
                Stream.concat(rows.stream(), other.rows.stream()).toList());
    }

    /** The same digits on every Java version. */
    @Internal
    public static String digits(Number number) {
        return number instanceof Double real ? NumberOutput.toString(real, true) : number.toString();
    }

    private byte[] bytes() {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter out = new CSVPrinter(text, CSVFormat.RFC4180)) {
            out.printRecord(headings);
            for (List<Object> row : rows) {
                out.printRecord(row.stream().map(DataTable::cell).toList());
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String cell(Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.map(DataTable::cell).orElse("");
        }
        if (value instanceof Double number) {
            return Double.isFinite(number) ? digits(number) : "";
        }
        return value instanceof String text && FORMULA.matcher(text).lookingAt() ? "'" + text : value.toString();
    }
}
