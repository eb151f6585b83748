package org.disipa.formats.buildings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.formats.FormatException;
import org.disipa.formats.StoreyData;
import org.disipa.formats.tables.Cells;
import org.disipa.formats.tables.Decimals;
import org.disipa.formats.tables.Table;
import org.disipa.text.Message;
import org.disipa.units.Dimension;
import org.disipa.units.Series;
import org.disipa.units.Unit;

/** Each storey's stiffness, from a case of Story Stiffness that acts in the direction, or else from the modes. */
record EtabsStiffnesses(EtabsBuilding building, EtabsModes modes) {
    private static final String STIFFNESS = "stiff(ness)?";
    private static final String OPTION = "--case";
    private static final String PURPOSE = "etabs.for-stiffnesses";

    /** Cases whose stiffnesses are within this ratio in every storey leave nothing to choose. */
    private static final double ALIKE = 1.05;

    private static final int MOST_COMPARED = 50;

    /** A case of Story Stiffness, and how it acts. One without a stiffness in the direction cannot serve. */
    private record Lateral(EtabsCase loadCase, EtabsAction action, boolean serves) {
        boolean is(String types) {
            return loadCase.type().matches(types);
        }

        boolean linear() {
            return is("|lin ?static|lin ?resp ?spec");
        }

        boolean combination() {
            return is("combination");
        }
    }

    /** Returns the file's own period in the direction, if it gives one. */
    OptionalDouble addTo(StoreyDraft draft) throws FormatException {
        List<Lateral> all = laterals();
        Optional<String> stated = building.choice().stiffnessCase();
        List<Lateral> chosen = stated.isPresent()
                ? all.stream()
                        .filter(each -> each.serves() && each.loadCase().name().equalsIgnoreCase(stated.get()))
                        .toList()
                : preferred(all);
        if (!chosen.isEmpty()) {
            add(softest(chosen, draft), draft);
            return modes.period(draft);
        }
        List<EtabsCase> modal = modes.cases(EtabsTables.SHAPES);
        List<EtabsCase> named = building.statedAmong(modal);
        if (named.size() != 1) {
            throw noCase(all, modal);
        }
        if (stated.isEmpty()) {
            draft.note("init.instead", absence(all));
        }
        return OptionalDouble.of(modes.addStiffnesses(named.get(0), draft));
    }

    /** The table's own shears show a case's direction best, then those of Story Forces, then the drifts. */
    private List<Lateral> laterals() throws FormatException {
        List<EtabsCase> cases = EtabsCase.of(building.tables().find(EtabsTable.STIFFNESS)).stream()
                .filter(each -> !each.type().matches("lin ?mod ?(eigen|ritz)"))
                .toList();
        if (cases.isEmpty()) {
            return List.of();
        }
        Map<String, EtabsAction> actions = EtabsAction.of(cases, "shear", building.direction());
        if (actions.isEmpty()) {
            actions = new HashMap<>(EtabsAction.of(cases, "drift", building.direction()));
            actions.putAll(
                    EtabsAction.of(EtabsCase.of(building.tables().find(EtabsTable.FORCES)), "v", building.direction()));
        }
        Table table = cases.get(0).table();
        int along = column(table);
        int across =
                table.find(EtabsAction.titles(STIFFNESS, building.across())).orElse(-1);
        List<Lateral> laterals = new ArrayList<>();
        for (EtabsCase each : cases) {
            boolean valued = hasValues(each, along);
            EtabsAction byValues = across < 0 || valued == hasValues(each, across)
                    ? EtabsAction.UNKNOWN
                    : valued ? EtabsAction.ALONG : EtabsAction.ACROSS;
            EtabsAction action = actions.getOrDefault(EtabsCase.key(each.name()), byValues);
            laterals.add(new Lateral(each, action, valued && action.serves()));
        }
        return laterals;
    }

    private static boolean hasValues(EtabsCase loadCase, int column) {
        return loadCase.rows().stream()
                .anyMatch(row -> !row.get(column).isEmpty() && Decimals.parseEither(row.get(column)) != 0);
    }

    /** Linear cases come before combinations, whose drifts include gravity's. A nonlinear case must be asked for. */
    private static List<Lateral> preferred(List<Lateral> all) {
        return Stream.<Predicate<Lateral>>of(
                        each -> each.linear() && each.action() != EtabsAction.OBLIQUE,
                        Lateral::linear,
                        Lateral::combination)
                .map(kind -> all.stream().filter(Lateral::serves).filter(kind).toList())
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Several cases that agree leave the softest; if they differ, the user must choose. */
    private Lateral softest(List<Lateral> cases, StoreyDraft draft) throws FormatException {
        if (cases.size() == 1) {
            return cases.get(0);
        }
        List<EtabsCase> offered = cases.stream().map(Lateral::loadCase).toList();
        List<Series> values = new ArrayList<>();
        try {
            for (EtabsCase each : offered.subList(0, Math.min(MOST_COMPARED, offered.size()))) {
                values.add(Series.of(least(each), StoreyData.Value::si));
            }
        } catch (FormatException incomplete) {
            throw EtabsCase.choose(offered, PURPOSE, OPTION);
        }
        boolean alike = IntStream.range(0, building.labels().size())
                .mapToObj(i -> Series.of(values, each -> each.get(i)))
                .allMatch(storey -> storey.max() <= ALIKE * storey.min());
        if (!alike || values.size() < cases.size()) {
            throw EtabsCase.choose(offered, PURPOSE, OPTION);
        }
        draft.note("init.alike", EtabsCase.names(offered), Math.round(100 * (ALIKE - 1)));
        return cases.get(Series.of(values, each -> each.map(value -> 1 / value).sum())
                .indexOfMax());
    }

    private void add(Lateral lateral, StoreyDraft draft) throws FormatException {
        EtabsCase loadCase = lateral.loadCase();
        draft.put("stiffness", least(loadCase));
        draft.note(
                loadCase.rows().size() > building.labels().size() ? "init.least-stiffnesses" : "init.stiffnesses",
                loadCase.label());
        if (lateral.action() == EtabsAction.OBLIQUE) {
            draft.warn("warning.oblique-case", loadCase.label(), building.direction(), building.across());
        }
        if (lateral.action() == EtabsAction.UNKNOWN) {
            draft.warn("warning.unchecked-case", loadCase.label(), building.direction());
        }
        if (!lateral.linear() && !lateral.combination()) {
            draft.warn("warning.nonlinear-case", loadCase.label());
        }
    }

    /** A case with accidental eccentricities has a row for each; the least stiffness is the cautious one. */
    private List<StoreyData.Value> least(EtabsCase loadCase) throws FormatException {
        Table table = loadCase.table();
        int column = column(table);
        Unit unit = building.choice().unit(table, column, Dimension.STIFFNESS);
        List<StoreyData.Value> values = new ArrayList<>();
        for (List<Cells.Row> rows : building.byStorey(table, loadCase.rows())) {
            double least = Double.POSITIVE_INFINITY;
            for (Cells.Row row : rows) {
                least = Math.min(
                        least, StoreyData.positive(table, row, column, unit).number());
            }
            values.add(new StoreyData.Value(least, unit));
        }
        return values;
    }

    private int column(Table table) throws FormatException {
        return table.column(EtabsAction.titles(STIFFNESS, building.direction()), "Stiff " + building.direction());
    }

    /** Says why Story Stiffness gives nothing by itself. */
    private Message absence(List<Lateral> all) {
        List<EtabsCase> across = all.stream()
                .filter(each -> each.action() == EtabsAction.ACROSS)
                .map(Lateral::loadCase)
                .toList();
        if (building.tables().find(EtabsTable.STIFFNESS).isEmpty()) {
            return building.tables().absence(EtabsTable.STIFFNESS);
        }
        return across.isEmpty()
                ? Message.of("etabs.no-lateral", building.direction())
                : Message.of("etabs.only-across", building.direction(), building.across(), EtabsCase.names(across));
    }

    private FormatException noCase(List<Lateral> all, List<EtabsCase> modal) {
        Optional<EtabsCase> across = all.stream()
                .filter(each -> each.action() == EtabsAction.ACROSS)
                .map(Lateral::loadCase)
                .filter(each -> building.choice()
                        .stiffnessCase()
                        .filter(each.name()::equalsIgnoreCase)
                        .isPresent())
                .findFirst();
        if (across.isPresent()) {
            return across.get().actsAcross(building.direction(), OPTION);
        }
        List<EtabsCase> offered = Stream.concat(
                        all.stream().filter(Lateral::serves).map(Lateral::loadCase), modal.stream())
                .toList();
        return offered.isEmpty()
                ? new FormatException(0, "fault.etabs.no-stiffnesses", absence(all), EtabsTables.STIFFNESSES_NEED)
                : EtabsCase.choose(offered, PURPOSE, OPTION);
    }
}
