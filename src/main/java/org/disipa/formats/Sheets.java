package org.disipa.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.IOUtils;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/** Reads an .xlsx workbook or delimited text, whichever a file is, into cells. */
final class Sheets {
    private static final int MOST_CELLS = 2_000_000;
    private static final int MOST_MEGABYTES = 128;
    private static final int MOST_PARTS = 2000;
    private static final int LONGEST_LINE = 1_000_000;
    private static final int LINES_SAMPLED = 60;

    private final Source source;
    private long cells;

    private Sheets(Source source) {
        this.source = source;
    }

    static List<Cells> read(Source source) throws FormatException {
        try {
            if (source.startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
                throw new FormatException(0, "fault.table.old-excel");
            }
            return source.startsWith('P', 'K', 3, 4)
                    ? new Sheets(source).workbook()
                    : List.of(new Sheets(source).delimited());
        } catch (FormatException wrong) {
            throw wrong.in(source.location());
        }
    }

    private Cells delimited() throws FormatException {
        String text = source.text();
        Optional<Character> delimiter = delimiter(text);
        List<Cells.Row> rows = new ArrayList<>();
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter.orElse('\t'))
                .setTrailingData(true)
                .setLenientEof(true)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                List<String> values =
                        delimiter.isEmpty() ? List.of(record.get(0).split("\\s++(?![(\\[])")) : record.toList();
                add(rows, (int) parser.getCurrentLineNumber(), values);
            }
        } catch (IOException | UncheckedIOException malformed) {
            throw new FormatException(0, "fault.table.unreadable");
        }
        return Cells.of(source.location(), rows);
    }

    /** The first that most of the top rows have. Commas come last, since they may be decimal marks; with none, blanks part the cells. */
    private static Optional<Character> delimiter(String text) throws FormatException {
        List<String> top = new ArrayList<>();
        Lines lines = new Lines(text);
        while (lines.advance()) {
            if (lines.line().length() > LONGEST_LINE) {
                throw new FormatException(lines.number(), "fault.table.too-large", MOST_CELLS, MOST_MEGABYTES);
            }
            if (top.size() < LINES_SAMPLED) {
                top.add(lines.header());
            }
        }
        return Stream.of(';', '\t', '|', ',')
                .filter(mark ->
                        top.stream().filter(line -> line.indexOf(mark) >= 0).count() * 2 >= Math.max(3, top.size()))
                .findFirst();
    }

    private List<Cells> workbook() throws FormatException {
        List<Cells> sheets = new ArrayList<>();
        try {
            requireSmall();
            try (ReadableWorkbook book = new ReadableWorkbook(source.content().stream())) {
                for (Sheet sheet : book.getSheets().limit(MOST_PARTS).toList()) {
                    sheets.add(sheet(sheet));
                }
            }
        } catch (IOException | RuntimeException damaged) {
            // The library reports damage by several kinds of unchecked exception.
            throw new FormatException(0, "fault.table.unreadable");
        }
        return sheets;
    }

    /** A cell that holds a number is no matter of decimal marks, so it is written in a form that has only one reading. */
    private Cells sheet(Sheet sheet) throws IOException, FormatException {
        List<Cells.Row> rows = new ArrayList<>();
        try (Stream<Row> stream = sheet.openStream()) {
            for (Iterator<Row> each = stream.iterator(); each.hasNext(); ) {
                Row row = each.next();
                add(
                        rows,
                        row.getRowNum(),
                        IntStream.range(0, row.getCellCount())
                                .mapToObj(i ->
                                        row.getOptionalCell(i).map(Sheets::text).orElse(""))
                                .toList());
            }
        }
        return Cells.of(source.location() + " [" + Decimals.excerpt(sheet.getName()) + "]", rows);
    }

    private static String text(Cell cell) {
        String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
        return cell.getValue() instanceof BigDecimal
                ? (raw.matches("-?\\d{1,3}\\.\\d{3}") ? raw + "0" : raw)
                : cell.getText();
    }

    private void requireSmall() throws IOException, FormatException {
        try (ZipFile zip =
                ZipFile.builder().setByteArray(source.content().toArray()).get()) {
            long left = MOST_MEGABYTES * 1024L * 1024;
            List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
            for (ZipArchiveEntry part : parts.subList(0, Math.min(MOST_PARTS, parts.size()))) {
                try (InputStream in = zip.getInputStream(part)) {
                    left -= IOUtils.skip(in, left + 1);
                }
                if (left < 0 || parts.size() > MOST_PARTS) {
                    throw new FormatException(0, "fault.table.too-large", MOST_CELLS, MOST_MEGABYTES);
                }
            }
        }
    }

    private void add(List<Cells.Row> rows, int line, List<String> values) throws FormatException {

        cells += Math.max(4, values.size());
        if (cells > MOST_CELLS) {
            throw new FormatException(line, "fault.table.too-large", MOST_CELLS, MOST_MEGABYTES);
        }
        List<String> stripped = values.stream()
                .map(cell -> cell.replace('\u00a0', ' ').replace('−', '-').strip())
                .toList();
        if (stripped.stream().anyMatch(cell -> !cell.isEmpty())) {
            rows.add(new Cells.Row(line, stripped));
        }
    }
}
