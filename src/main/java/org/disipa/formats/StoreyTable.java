package org.disipa.formats;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.disipa.text.Message;
import org.disipa.units.Dimension;
import org.disipa.units.Series;
import org.disipa.units.Unit;

/** A table with a row for each storey, under English or Spanish titles. */
final class StoreyTable {
    private static final String OF_STOREY = "(?:(?:stor(?:e)?y|floor) )?(?:%s)(?: de(?:l)? (?:entre)?piso)?";
    private static final Pattern LABEL =
            Pattern.compile("stor(e)?y( no| number| name)?|level|floor|name|nivel|piso|entrepiso|planta");
    private static final Pattern ELEVATION = Pattern.compile("elevation|elevacion|cota");
    private static final Pattern NO_STOREY = Pattern.compile("base|total(es|s)?|sum|suma");

    /** The project's key for a column, its dimension and its titles. */
    private record Column(String key, Dimension dimension, Pattern titles) {
        Column(String key, Dimension dimension, String titles) {
            this(key, dimension, Pattern.compile(OF_STOREY.formatted(titles)));
        }
    }

    private static final Column HEIGHT = new Column("height", Dimension.LENGTH, "height|altura|h");
    private static final Column STIFFNESS =
            new Column("stiffness", Dimension.STIFFNESS, "(lateral |frame )?stiffness|rigidez( lateral)?|k");

    /** Of each group, the first that the table has is taken. */
    private static final List<List<Column>> COLUMNS = List.of(
            List.of(HEIGHT),
            List.of(
                    new Column("mass", Dimension.MASS, "mass|masa|m"),
                    new Column("weight", Dimension.FORCE, "weight|peso|w")),
            List.of(STIFFNESS),
            List.of(
                    new Column(
                            "yield_shear",
                            Dimension.FORCE,
                            "(frame )?yield shear|strength|cortante de fluencia|resistencia|vy"),
                    new Column("yield_drift", Dimension.NONE, "yield drift|(distorsion|deriva) de fluencia")));

    private StoreyTable() {}

    static StoreyData read(List<Cells> sheets, StoreyChoice choice) throws FormatException {
        List<Table> tables = sheets.stream()
                .flatMap(cells -> Table.under(cells, HEIGHT.titles()).stream())
                .toList();
        if (tables.size() != 1) {
            throw tables.isEmpty()
                    ? new FormatException(0, "fault.table.no-storeys")
                    : new FormatException(
                            0,
                            "fault.table.several",
                            tables.stream()
                                    .map(table -> table.cells().location())
                                    .toList());
        }
        Table table = tables.get(0);
        int label = table.find(LABEL).orElse(-1);
        List<Cells.Row> rows =
                table.rows().stream().filter(row -> isStorey(row, label)).toList();
        List<String> labels = rows.stream().map(row -> row.get(label)).toList();
        List<Integer> order = StoreyOrder.bottomUp(labels, elevations(table, rows), choice.topFirst(), table);
        List<StoreyData.Entry> storeys = order.stream()
                .map(i -> new StoreyData.Entry(labels.get(i), new LinkedHashMap<>()))
                .toList();
        for (List<Column> group : COLUMNS) {
            fill(storeys, order.stream().map(rows::get).toList(), group, table, choice);
        }
        requireHeights(storeys, table);
        return new StoreyData(
                "storeys",
                storeys,
                List.of(Message.of(order.get(0) == 0 ? "init.bottom-first" : "init.reordered")),
                StoreyOrder.hasGap(labels) ? List.of(Message.of("warning.storey-gap")) : List.of());
    }

    static Series elevations(Table table, List<Cells.Row> rows) throws FormatException {
        OptionalInt column = table.find(ELEVATION);
        DoubleStream.Builder values = DoubleStream.builder();
        for (Cells.Row row : column.isPresent() ? rows : List.<Cells.Row>of()) {
            values.add(table.number(row, column.getAsInt()));
        }
        return Series.of(values.build());
    }

    /** Not the base, the totals, or a note of words alone. */
    private static boolean isStorey(Cells.Row row, int label) {
        List<String> filled =
                row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        boolean note = filled.size() == 1 && filled.get(0).length() > 20;
        return !note
                && !NO_STOREY
                        .matcher(Heading.plain(label < 0 ? filled.get(0) : row.get(label)))
                        .matches();
    }

    /** Only the strengths may be missing. */
    private static void fill(
            List<StoreyData.Entry> storeys, List<Cells.Row> rows, List<Column> group, Table table, StoreyChoice choice)
            throws FormatException {
        for (Column column : group) {
            OptionalInt found = table.find(column.titles());
            if (found.isPresent()) {
                Unit unit = column.dimension().equals(Dimension.NONE)
                        ? Unit.parse(table.headings().get(found.getAsInt()).unit())
                                .filter(each -> each.name().equals("%"))
                                .orElse(Unit.ONE)
                        : choice.unit(table, found.getAsInt(), column.dimension());
                for (int i = 0; i < rows.size(); i++) {
                    storeys.get(i)
                            .values()
                            .put(
                                    column.key(),
                                    StoreyData.positive(
                                            table,
                                            rows.get(i),
                                            found.getAsInt(),
                                            rows.get(i).get(found.getAsInt()).endsWith("%") ? Unit.ONE : unit));
                }
                return;
            }
        }
        if (!group.get(0).key().startsWith("yield")) {
            table.column(group.get(0).titles(), group.stream().map(Column::key).collect(Collectors.joining(" / ")));
        }
    }

    /** Heights above the ground would pass for very tall storeys, whose drifts would all be too small. */
    private static void requireHeights(List<StoreyData.Entry> storeys, Table table) throws FormatException {
        Series heights = Series.of(
                storeys,
                storey -> Objects.requireNonNull(storey.values().get(HEIGHT.key()))
                        .si());
        if (heights.size() > 2
                && IntStream.range(1, heights.size()).allMatch(i -> heights.get(i) - heights.get(i - 1) > 1.5)) {
            throw table.cells().fault(table.titles(), "fault.table.elevations");
        }
    }
}
