package org.disipa.formats.buildings;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.disipa.formats.FormatException;
import org.disipa.formats.StoreyData;
import org.disipa.formats.tables.Cells;
import org.disipa.formats.tables.Table;
import org.disipa.text.Figures;
import org.disipa.units.Dimension;
import org.disipa.units.Series;
import org.disipa.units.Unit;

/**
 * The rigid floors of an ETABS export, from the bottom up.
 *
 * @param masses in kg
 * @param x with y, the centres of mass in ETABS's axes, in m
 * @param length the unit in which the export gives those centres
 * @param inertias about the centres of mass, or empty if they were not exported
 */
record EtabsFloors(Series masses, Series x, Series y, Unit length, List<StoreyData.Value> inertias) {
    /** The tables that give centres of mass are in order of preference, since only the first has inertias. */
    static final List<EtabsTable> TABLES = List.of(EtabsTable.DIAPHRAGM_MASSES, EtabsTable.CENTRES);

    static final Dimension INERTIA = Dimension.MASS.times(Dimension.AREA);

    /** Two masses of one floor that differ by less than this share are the same. */
    private static final double SAME_MASS = 0.01;

    /** A floor with more than this share of its mass off its diaphragm is warned of. */
    private static final double LOOSE_MASS = 0.1;

    static EtabsFloors read(EtabsBuilding building, Series masses, StoreyDraft draft) throws FormatException {
        EtabsTable kind = building.tables().first(TABLES).orElseThrow();
        Table table = building.tables().find(kind).orElseThrow();
        int x = table.column(Pattern.compile("xcm|x ?mass ?center"), "X Mass Center");
        int y = table.column(Pattern.compile("ycm|y ?mass ?center"), "Y Mass Center");
        OptionalInt inertia = table.find(Pattern.compile("mass ?moment ?of ?inertia|mmi"));
        int floors = masses.size();
        double[][] centres = new double[2][floors];
        List<StoreyData.Value> inertias = new ArrayList<>();
        List<String> loose = new ArrayList<>();
        List<List<Cells.Row>> storeys = building.byStorey(table, table.rows());
        for (int i = 0; i < floors; i++) {
            Cells.Row row = storeys.get(i).get(0);
            if (storeys.get(i).size() > 1) {
                throw table.cells().fault(row, "fault.etabs.split-floor", building.label(i));
            }
            centres[0][i] = building.metres(table, row, x);
            centres[1][i] = building.metres(table, row, y);
            double whole = masses.get(i) / mass(building, table, row, i);
            if (Math.abs(1 - 1 / whole) > LOOSE_MASS) {
                loose.add(building.labels().get(i));
            }
            if (inertia.isPresent()) {
                // The mass that is off the diaphragm is taken to be spread as the rest is.
                Unit unit = building.choice().unit(table, inertia.getAsInt(), INERTIA);
                StoreyData.Value own = StoreyData.positive(table, row, inertia.getAsInt(), unit);
                inertias.add(Math.abs(whole - 1) < SAME_MASS ? own : StoreyDraft.rounded(own.number() * whole, unit));
            }
        }
        draft.note(inertia.isPresent() ? "init.centres-and-inertias" : "init.centres", kind.title());
        if (!loose.isEmpty()) {
            draft.warn("warning.loose-mass", EtabsCase.listed(loose.stream()), Math.round(100 * LOOSE_MASS));
        }
        return new EtabsFloors(
                masses,
                Series.of(centres[0]),
                Series.of(centres[1]),
                building.choice().unit(table, x, Dimension.LENGTH),
                List.copyOf(inertias));
    }

    /** Writes a length in the export's own unit. */
    String shown(double metres) {
        return Figures.of(metres / length.factor()) + " " + length.name();
    }

    /** Gives a diaphragm's mass in kg. A project's floor has one mass for both directions. */
    private static double mass(EtabsBuilding building, Table table, Cells.Row row, int floor) throws FormatException {
        List<Double> masses = new ArrayList<>();
        for (int column : List.of(
                table.column("Mass X"), table.find(Pattern.compile("mass ?y")).orElse(table.column("Mass X")))) {
            masses.add(StoreyData.positive(table, row, column, building.choice().unit(table, column, Dimension.MASS))
                    .si());
        }
        if (Math.abs(masses.get(1) / masses.get(0) - 1) > SAME_MASS) {
            throw table.cells().fault(row, "fault.etabs.two-masses", building.label(floor));
        }
        return masses.get(0);
    }
}
