package org.disipa.formats.buildings;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.disipa.formats.FormatException;
import org.disipa.formats.StoreyData;
import org.disipa.formats.tables.Cells;
import org.disipa.formats.tables.Decimals;
import org.disipa.formats.tables.Heading;
import org.disipa.formats.tables.Table;
import org.disipa.text.Message;
import org.disipa.units.Dimension;
import org.disipa.units.Series;

/** Finds the floors' rectangle, from the user's statement or else from ETABS's grid lines. */
record EtabsOutline(EtabsBuilding building, EtabsFloors floors) {
    private static final Pattern TYPE = Pattern.compile("(grid ?)?line ?type");
    private static final Pattern SYSTEM = Pattern.compile("name|grid ?sys(tem)?");

    /** A corner is believed if it leaves the building's centre of mass this share of each side from the edges. */
    private static final double CENTRAL = 0.3;

    Rectangle read(StoreyDraft draft) throws FormatException {
        List<StoreyData.Value> stated = building.choice().plan();
        Rectangle rectangle = stated.isEmpty() ? ofGrid() : placed(Series.of(stated, this::metres), draft);
        draft.note(
                stated.isEmpty() ? "init.grid-plan" : "init.stated-plan",
                floors.shown(rectangle.x()),
                floors.shown(rectangle.y()));
        draft.note("init.corner", floors.shown(rectangle.left()), floors.shown(rectangle.bottom()));
        for (int i = 0; i < floors.x().size(); i++) {
            if (!rectangle.holds(floors.x().get(i), floors.y().get(i), 0)) {
                throw new FormatException(0, "fault.etabs.centre-outside", building.label(i), described(rectangle));
            }
        }
        return rectangle;
    }

    Message described(Rectangle rectangle) {
        return Message.of(
                "etabs.rectangle",
                floors.shown(rectangle.x()),
                floors.shown(rectangle.y()),
                floors.shown(rectangle.left()),
                floors.shown(rectangle.bottom()));
    }

    /** A bare number is in metres, unless the export's coordinates are in feet or inches. */
    private double metres(StoreyData.Value length) {
        boolean bare = length.unit().dimension().equals(Dimension.NONE);
        return bare && floors.length().name().matches("ft|in")
                ? length.number() * floors.length().factor()
                : length.si();
    }

    /** Sides without a corner start at the grid's corner or at the origin, if the masses agree with either. */
    private Rectangle placed(Series stated, StoreyDraft draft) {
        double x = stated.get(0);
        double y = stated.get(1);
        if (stated.size() > 2) {
            return new Rectangle(stated.get(2), stated.get(3), x, y);
        }
        double centreX = floors.masses().dot(floors.x()) / floors.masses().sum();
        double centreY = floors.masses().dot(floors.y()) / floors.masses().sum();
        Optional<Rectangle> believed = usableGrid()
                .map(grid -> new Rectangle(grid.left(), grid.bottom(), x, y))
                .filter(each -> each.holds(centreX, centreY, CENTRAL))
                .or(() -> Optional.of(new Rectangle(0, 0, x, y)).filter(each -> each.holds(centreX, centreY, CENTRAL)));
        if (believed.isEmpty()) {
            draft.warn("warning.centred-plan");
        }
        return believed.orElse(new Rectangle(centreX - x / 2, centreY - y / 2, x, y));
    }

    private Optional<Rectangle> usableGrid() {
        try {
            return Optional.of(ofGrid());
        } catch (FormatException unusable) {
            return Optional.empty();
        }
    }

    /** The lines of type X (Cartesian) stand at ordinates in x. The rectangle holds the lines of every grid system. */
    private Rectangle ofGrid() throws FormatException {
        Table table = building.tables()
                .find(EtabsTable.GRID_LINES)
                .orElseThrow(() -> new FormatException(
                        0, "fault.etabs.no-grid", building.tables().absence(EtabsTable.GRID_LINES)));
        DoubleSummaryStatistics x = ordinates(table, "x");
        DoubleSummaryStatistics y = ordinates(table, "y");
        if (!(x.getMax() > x.getMin() && y.getMax() > y.getMin())) {
            throw table.cells().fault(table.titles(), "fault.etabs.no-grid", Message.of("etabs.few-grid-lines"));
        }
        return new Rectangle(x.getMin(), y.getMin(), x.getMax() - x.getMin(), y.getMax() - y.getMin());
    }

    private DoubleSummaryStatistics ordinates(Table table, String axis) throws FormatException {
        int type = table.column(TYPE, "Grid Line Type");
        int system = table.find(SYSTEM).orElse(-1);
        int ordinate = table.column("Ordinate");
        DoubleSummaryStatistics ordinates = new DoubleSummaryStatistics();
        for (Cells.Row row : table.rows()) {
            if (Heading.plain(row.get(type)).matches(axis + "( cartesian)?")) {
                ordinates.accept(building.metres(table, row, ordinate) + origin(row.get(system), axis));
            }
        }
        return ordinates;
    }

    /** A grid system may have an origin of its own. One that is turned gives no rectangle in the global axes. */
    private double origin(String system, String axis) throws FormatException {
        Optional<Table> exported = building.tables().find(EtabsTable.GRID_SYSTEMS);
        if (exported.isEmpty()) {
            return 0;
        }
        Table table = exported.get();
        int name = table.column(SYSTEM, "Name");
        int turn = table.find(Pattern.compile("rz|rotation")).orElse(-1);
        int origin = table.find(Pattern.compile("u" + axis + "|" + axis + " ?origin"))
                .orElse(-1);
        for (Cells.Row row : table.rows()) {
            if (row.get(name).equalsIgnoreCase(system)) {
                if (!row.get(turn).isEmpty() && table.number(row, turn) != 0) {
                    throw table.cells()
                            .fault(
                                    row,
                                    "fault.etabs.no-grid",
                                    Message.of("etabs.turned-grid", Decimals.excerpt(system)));
                }
                return row.get(origin).isEmpty() ? 0 : building.metres(table, row, origin);
            }
        }
        return 0;
    }
}
