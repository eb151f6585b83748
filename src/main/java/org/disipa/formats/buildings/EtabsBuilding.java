package org.disipa.formats.buildings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.formats.FormatException;
import org.disipa.formats.PlanData;
import org.disipa.formats.StoreyChoice;
import org.disipa.formats.StoreyData;
import org.disipa.formats.tables.Cells;
import org.disipa.formats.tables.Decimals;
import org.disipa.formats.tables.Table;
import org.disipa.units.Dimension;
import org.disipa.units.Unit;

/**
 * The building in an ETABS export.
 *
 * @param direction the chosen one; a building with a plan takes its masses from X
 * @param labels the storeys' names, from the bottom up
 * @param base the name of the level under the bottom storey
 */
@Internal
public record EtabsBuilding(
        EtabsTables tables, StoreyChoice choice, String direction, List<String> labels, String base) {
    private static final String STOREY = "Story";
    private static final String BASE = "Base";

    public static StoreyData read(EtabsTables tables, StoreyChoice choice) throws FormatException {
        tables.requireEnough();
        boolean withPlan = choice.direction().isEmpty() && choice.pushoverCase().isEmpty();
        if (withPlan) {
            EtabsPlan.requireTables(tables);
        }
        Table definitions = tables.find(EtabsTable.DEFINITIONS).orElseThrow();
        int name = definitions.column(Pattern.compile("name|story"), "Name");
        List<Cells.Row> rows = bottomUp(definitions, name, choice);
        List<String> labels = rows.stream().map(row -> row.get(name)).toList();
        EtabsBuilding building = new EtabsBuilding(
                tables, choice, withPlan ? "X" : choice.requiredDirection(), labels, base(tables, labels));
        StoreyDraft draft = new StoreyDraft(labels);
        draft.note(withPlan ? "init.both-directions" : "init.direction", building.direction);
        if (!building.base.equalsIgnoreCase(BASE)) {
            draft.warn("warning.other-base", Decimals.excerpt(building.base));
        }
        int height = definitions.column("Height");
        Unit length = choice.unit(definitions, height, Dimension.LENGTH);
        List<StoreyData.Value> heights = new ArrayList<>();
        for (Cells.Row row : rows) {
            heights.add(StoreyData.positive(definitions, row, height, length));
        }
        draft.put("height", heights);
        List<StoreyData.Value> masses = building.masses(draft);
        draft.put("mass", masses);
        EtabsModes modes = new EtabsModes(building, masses);
        if (withPlan) {
            PlanData plan = EtabsPlan.read(modes, draft);
            return draft.finish("etabs", OptionalDouble.of(plan.periods().get(0)), Optional.of(plan));
        }
        OptionalDouble period = new EtabsStiffnesses(building, modes).addTo(draft);
        new EtabsPushover(building).addTo(draft);
        return draft.finish("etabs", period);
    }

    String across() {
        return StoreyChoice.across(direction);
    }

    /** Keeps the case that the user named for the stiffnesses, or all of them if none was named. */
    List<EtabsCase> statedAmong(List<EtabsCase> cases) {
        return cases.stream()
                .filter(each -> choice.stiffnessCase()
                        .map(each.name()::equalsIgnoreCase)
                        .orElse(true))
                .toList();
    }

    /** Reads a coordinate, in m. */
    double metres(Table table, Cells.Row row, int column) throws FormatException {
        return StoreyData.bounded(table, row, column)
                * choice.unit(table, column, Dimension.LENGTH).factor();
    }

    /** A storey's name, short enough to quote. */
    String label(int storey) {
        return Decimals.excerpt(labels.get(storey));
    }

    /** Each storey's rows, from the bottom up. A storey without any, or a row of no storey, is a fault. */
    List<List<Cells.Row>> byStorey(Table table, List<Cells.Row> rows) throws FormatException {
        int column = table.column(STOREY);
        Map<String, List<Cells.Row>> named = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        labels.forEach(label -> named.put(label, new ArrayList<>()));
        for (Cells.Row row : rows) {
            List<Cells.Row> own = named.get(row.get(column));
            if (own != null) {
                own.add(row);
            } else if (!row.get(column).equalsIgnoreCase(base)) {
                throw table.cells().fault(row, "fault.etabs.unknown-storey", Decimals.excerpt(row.get(column)));
            }
        }
        for (String label : labels) {
            if (named.getOrDefault(label, List.of()).isEmpty() || named.size() < labels.size()) {
                boolean ofDiaphragms = table.find(EtabsSteps.DIAPHRAGM).isPresent() && named.size() == labels.size();
                throw table.cells()
                        .fault(
                                table.titles(),
                                ofDiaphragms ? "fault.etabs.no-diaphragm" : "fault.etabs.no-row",
                                Decimals.excerpt(label));
            }
        }
        return labels.stream()
                .map(label -> named.getOrDefault(label, List.of()))
                .toList();
    }

    /** ETABS writes the top storey first. Labels that say otherwise mean that someone has sorted the sheet. */
    private static List<Cells.Row> bottomUp(Table definitions, int name, StoreyChoice choice) throws FormatException {
        List<Cells.Row> rows = definitions.rows().stream()
                .filter(row -> !row.get(name).equalsIgnoreCase(BASE))
                .toList();
        int tower = definitions.find(Pattern.compile("tower")).orElse(-1);
        List<String> towers =
                EtabsCase.listed(rows.stream().map(row -> row.get(tower)).filter(each -> !each.isEmpty()));
        if (towers.size() > 1) {
            throw definitions.cells().fault(definitions.titles(), "fault.etabs.towers", towers);
        }
        return StoreyOrder.bottomUp(
                        rows.stream().map(row -> row.get(name)).toList(),
                        StoreyTable.elevations(definitions, rows),
                        choice.topFirst().or(() -> Optional.of(true)),
                        definitions)
                .stream()
                .map(rows::get)
                .toList();
    }

    /**
     * A model may rename its base. That level ends the tables of masses and joints, is not a defined storey, and has no
     * diaphragm, shear or stiffness, as a storey whose definition was lost would.
     */
    private static String base(EtabsTables tables, List<String> labels) throws FormatException {
        Optional<Table> table = tables.first(List.of(EtabsTable.STOREY_MASSES, EtabsTable.JOINT_DISPLACEMENTS))
                .flatMap(tables::find);
        if (table.isEmpty()) {
            return BASE;
        }
        List<Cells.Row> rows = table.get().rows();
        String last = rows.get(rows.size() - 1).get(table.get().column(STOREY));
        boolean storey = last.isEmpty()
                || labels.stream().anyMatch(last::equalsIgnoreCase)
                || Stream.of(
                                EtabsTable.STIFFNESS,
                                EtabsTable.FORCES,
                                EtabsTable.CENTRES,
                                EtabsTable.CENTRE_DISPLACEMENTS)
                        .flatMap(kind -> tables.find(kind).stream())
                        .flatMap(each -> each.rows().stream())
                        .anyMatch(row -> row.get(0).equalsIgnoreCase(last));
        return storey ? BASE : last;
    }

    /** A storey's diaphragms are added up. */
    private List<StoreyData.Value> masses(StoreyDraft draft) throws FormatException {
        EtabsTable kind = tables.first(EtabsTables.MASSES).orElseThrow();
        boolean summary = kind == EtabsTable.STOREY_MASSES;
        Table table = tables.find(kind).orElseThrow();
        int column = table.column((summary ? "U" : "Mass ") + direction);
        int diaphragm = table.find(EtabsSteps.DIAPHRAGM).orElse(-1);
        Unit unit = choice.unit(table, column, Dimension.MASS);
        List<StoreyData.Value> masses = new ArrayList<>();
        for (List<Cells.Row> rows : byStorey(table, table.rows())) {
            Set<String> seen = new HashSet<>();
            double sum = 0;
            for (Cells.Row row : rows) {
                if (!seen.add(row.get(diaphragm)) && (summary || diaphragm >= 0)) {
                    throw table.cells().fault(row, "fault.etabs.rows", label(masses.size()));
                }
                sum += StoreyData.positive(table, row, column, unit).number();
            }
            masses.add(new StoreyData.Value(sum, unit));
        }
        draft.note(summary ? "init.masses" : "init.diaphragm-masses", kind.title());
        return masses;
    }
}
