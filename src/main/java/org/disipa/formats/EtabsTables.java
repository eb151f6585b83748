package org.disipa.formats;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.text.Message;
import org.disipa.units.Dimension;
import org.disipa.units.Unit;

/** The tables that ETABS exports, each under a row of TABLE: and its name, with a row of titles and one of units. */
record EtabsTables(Map<String, Table> tables, StoreyChoice choice) {
    static final String STOREY = "Story";
    static final Pattern CASE = Pattern.compile("output ?case|load case( combo)?");

    private static final String MARK = "table ";
    private static final String DEFINITIONS = "Story Definitions";
    private static final String STIFFNESS = "Story Stiffness";
    private static final String MASSES = "Mass Summary by Story";
    private static final String CENTRES = "Centers Of Mass And Rigidity";

    /** Empty if no sheet has such a table. */
    static Optional<EtabsTables> of(List<Cells> sheets, StoreyChoice choice) throws FormatException {
        Map<String, Table> tables = new TreeMap<>();
        for (Cells cells : sheets) {
            List<Cells.Row> rows = cells.rows();
            int[] starts = IntStream.range(0, rows.size())
                    .filter(i -> rows.get(i).get(0).regionMatches(true, 0, "TABLE:", 0, 6))
                    .toArray();
            for (int k = 0; k < starts.length; k++) {
                List<Cells.Row> own = rows.subList(starts[k] + 1, k + 1 < starts.length ? starts[k + 1] : rows.size());
                Cells.Row title = rows.get(starts[k]);
                if (!own.isEmpty() && tables.put(Heading.plain(title.text()), Table.of(cells, own)) != null) {
                    throw cells.fault(
                            title,
                            "fault.table.repeated",
                            Decimals.excerpt(title.text()),
                            Decimals.excerpt(title.text()));
                }
            }
        }
        boolean any = Stream.of(DEFINITIONS, STIFFNESS, MASSES, CENTRES)
                .anyMatch(name -> tables.containsKey(MARK + Heading.plain(name)));
        return Optional.of(new EtabsTables(tables, choice)).filter(all -> any);
    }

    StoreyData read() throws FormatException {
        Table definitions = table(DEFINITIONS);
        int name = definitions.column(Pattern.compile("name|story"), "Name");
        int height = definitions.column("Height");
        Unit length = choice.unit(definitions, height, Dimension.LENGTH);
        List<Cells.Row> rows = definitions.rows().stream()
                .filter(row -> !isBase(row.get(name)))
                .toList();
        List<String> labels = rows.stream().map(row -> row.get(name)).toList();
        // ETABS writes the top storey first. Labels that say otherwise mean that someone has sorted the sheet.
        List<Integer> order = StoreyOrder.bottomUp(
                labels,
                StoreyTable.elevations(definitions, rows),
                choice.topFirst().or(() -> Optional.of(true)),
                definitions);
        List<StoreyData.Entry> storeys = new ArrayList<>();
        for (int i : order) {
            storeys.add(new StoreyData.Entry(
                    labels.get(i),
                    new LinkedHashMap<>(
                            Map.of("height", StoreyData.positive(definitions, rows.get(i), height, length)))));
        }
        List<Message> notes = new ArrayList<>(List.of(Message.of("init.direction", direction())));
        List<Message> warnings = new ArrayList<>();
        masses(storeys, notes);
        stiffnesses(storeys, notes);
        new EtabsPushover(this, storeys).addStrengths(notes, warnings);
        return new StoreyData("etabs", List.copyOf(storeys), notes, warnings);
    }

    String direction() throws FormatException {
        return choice.direction().orElseThrow(() -> new FormatException(0, "fault.etabs.direction"));
    }

    Optional<Table> find(String name) {
        return Optional.ofNullable(tables.get(MARK + Heading.plain(name)));
    }

    Table table(String name) throws FormatException {
        return find(name).orElseThrow(() -> new FormatException(0, "fault.etabs.table", name));
    }

    static boolean isBase(String storey) {
        return storey.equalsIgnoreCase("Base");
    }

    /** Each storey's rows, in the storeys' order. A storey without any, or a row of no storey, is a fault. */
    static List<List<Cells.Row>> byStorey(Table table, List<Cells.Row> rows, List<StoreyData.Entry> storeys)
            throws FormatException {
        int column = table.column(STOREY);
        Map<String, List<Cells.Row>> named = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        storeys.forEach(storey -> named.put(storey.label(), new ArrayList<>()));
        for (Cells.Row row : rows) {
            List<Cells.Row> own = named.get(row.get(column));
            if (own != null) {
                own.add(row);
            } else if (!isBase(row.get(column))) {
                throw table.cells().fault(row, "fault.etabs.unknown-storey", Decimals.excerpt(row.get(column)));
            }
        }
        for (StoreyData.Entry storey : storeys) {
            if (named.getOrDefault(storey.label(), List.of()).isEmpty() || named.size() < storeys.size()) {
                throw table.cells().fault(table.titles(), "fault.etabs.no-row", Decimals.excerpt(storey.label()));
            }
        }
        return storeys.stream()
                .map(storey -> named.getOrDefault(storey.label(), List.of()))
                .toList();
    }

    /** The stated case, or the only one among these rows that has a value in this column. */
    static String loadCase(Table table, List<Cells.Row> rows, int column, Optional<String> stated, String option)
            throws FormatException {
        int name = table.column(CASE, "Output Case");
        List<String> offered = rows.stream()
                .filter(row -> !row.get(column).isEmpty() && Decimals.parseEither(row.get(column)) != 0)
                .map(row -> row.get(name))
                .distinct()
                .toList();
        List<String> found = offered.stream()
                .filter(each -> stated.map(each::equalsIgnoreCase).orElse(true))
                .toList();
        if (found.size() != 1) {
            throw table.cells()
                    .fault(
                            table.titles(),
                            "fault.etabs.case",
                            table.titles().get(column),
                            option,
                            offered.stream().map(Decimals::excerpt).limit(50).toList());
        }
        return found.get(0);
    }

    static List<Cells.Row> inCase(Table table, String loadCase) throws FormatException {
        int name = table.column(CASE, "Output Case");
        return table.rows().stream()
                .filter(row -> row.get(name).equalsIgnoreCase(loadCase))
                .toList();
    }

    /** The summary has all of a storey's mass. The centres have only its diaphragms', which are added up. */
    private void masses(List<StoreyData.Entry> storeys, List<Message> notes) throws FormatException {
        boolean summary = find(MASSES).isPresent() || find(CENTRES).isEmpty();
        Table table = table(summary ? MASSES : CENTRES);
        int column = table.column((summary ? "U" : "Mass ") + direction());
        Unit unit = choice.unit(table, column, Dimension.MASS);
        List<List<Cells.Row>> rows = byStorey(table, table.rows(), storeys);
        for (int i = 0; i < storeys.size(); i++) {
            if (summary && rows.get(i).size() > 1) {
                throw table.cells()
                        .fault(
                                rows.get(i).get(1),
                                "fault.etabs.rows",
                                Decimals.excerpt(storeys.get(i).label()));
            }
            double sum = 0;
            for (Cells.Row row : rows.get(i)) {
                sum += StoreyData.positive(table, row, column, unit).number();
            }
            storeys.get(i).values().put("mass", new StoreyData.Value(sum, unit));
        }
        notes.add(Message.of("init.masses", summary ? MASSES : CENTRES));
    }

    private void stiffnesses(List<StoreyData.Entry> storeys, List<Message> notes) throws FormatException {
        Table table = table(STIFFNESS);
        int column = table.column(Pattern.compile("(?i)stiff(ness)? ?" + direction()), "Stiff " + direction());
        Unit unit = choice.unit(table, column, Dimension.STIFFNESS);
        String loadCase = loadCase(table, table.rows(), column, choice.stiffnessCase(), "--case");
        List<List<Cells.Row>> rows = byStorey(table, inCase(table, loadCase), storeys);
        for (int i = 0; i < storeys.size(); i++) {
            // A case with accidental eccentricities has a row for each; the least stiffness is the cautious one.
            double least = Double.POSITIVE_INFINITY;
            for (Cells.Row row : rows.get(i)) {
                least = Math.min(
                        least, StoreyData.positive(table, row, column, unit).number());
            }
            storeys.get(i).values().put("stiffness", new StoreyData.Value(least, unit));
        }
        notes.add(Message.of(
                rows.stream().anyMatch(own -> own.size() > 1) ? "init.least-stiffnesses" : "init.stiffnesses",
                Decimals.excerpt(loadCase)));
    }
}
