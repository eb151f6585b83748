package org.disipa.formats.buildings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.disipa.formats.FormatException;
import org.disipa.formats.tables.Table;
import org.disipa.text.Message;
import org.disipa.units.Dimension;
import org.disipa.units.Series;

/**
 * The modes of one modal case, with both translations and the rotation of every floor.
 *
 * @param modes in the order of their numbers
 * @param exported the same modes with their shapes as the table writes them
 */
record EtabsShapes(EtabsCase modal, List<FloorMode> modes, List<FloorMode> exported) {
    private static final List<EtabsTable> TABLE = List.of(EtabsTable.CENTRE_DISPLACEMENTS);

    /** Reads the stated modal case, or else the only one. */
    static EtabsShapes read(EtabsModes source) throws FormatException {
        EtabsBuilding building = source.building();
        List<EtabsCase> offered = source.cases(TABLE);
        if (offered.isEmpty()) {
            throw new FormatException(0, "fault.etabs.no-plan", Message.of("etabs.no-modal-case"));
        }
        List<EtabsCase> named = building.statedAmong(offered);
        if (named.size() != 1) {
            throw EtabsCase.choose(offered, "etabs.for-plan", "--case");
        }
        EtabsCase modal = named.get(0);
        EtabsSteps steps = EtabsSteps.find(building, TABLE, modal.name()).orElseThrow();
        Table table = steps.table();
        int rz = table.column("RZ");
        if (!table.headings().get(rz).unit().matches("(?i)|rad(ians?)?")) {
            throw table.cells()
                    .fault(
                            table.titles(),
                            "fault.table.unit",
                            "RZ",
                            table.headings().get(rz).unit(),
                            "rad");
        }
        double unitX = building.choice()
                .unit(table, table.column("UX"), Dimension.LENGTH)
                .factor();
        double unitY = building.choice()
                .unit(table, table.column("UY"), Dimension.LENGTH)
                .factor();
        SortedMap<Double, Series> x = steps.values(table.column("UX"));
        SortedMap<Double, Series> y = steps.values(table.column("UY"));
        List<FloorMode> exported = new ArrayList<>();
        for (Map.Entry<Double, Series> turn : steps.values(rz).entrySet()) {
            exported.add(new FloorMode(
                    turn.getKey().intValue(),
                    EtabsModes.period(modal, turn.getKey()),
                    Objects.requireNonNull(x.get(turn.getKey())),
                    Objects.requireNonNull(y.get(turn.getKey())),
                    turn.getValue()));
        }
        return new EtabsShapes(
                modal,
                exported.stream()
                        .map(mode -> new FloorMode(
                                mode.number(),
                                mode.period(),
                                mode.x().times(unitX),
                                mode.y().times(unitY),
                                mode.turn()))
                        .toList(),
                exported);
    }

    /** Gives the periods in s, longest first. */
    Series periods() {
        return Series.of(modes.stream()
                .map(FloorMode::period)
                .sorted(Comparator.reverseOrder())
                .mapToDouble(each -> each));
    }

    /** Gives the UX, the UY and the RZ of these modes as they were exported, each from the mode in which it is largest. */
    List<Series> largestColumns(List<FloorMode> chosen) {
        return Stream.<Function<FloorMode, Series>>of(FloorMode::x, FloorMode::y, FloorMode::turn)
                .map(column -> chosen.stream()
                        .map(mode -> column.apply(exported.get(modes.indexOf(mode))))
                        .max(Comparator.comparingDouble(shape -> shape.dot(shape)))
                        .orElseThrow())
                .toList();
    }
}
