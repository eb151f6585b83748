package org.disipa.formats.buildings;

import java.util.Arrays;
import java.util.Optional;
import org.disipa.formats.tables.Cells;
import org.disipa.formats.tables.Heading;

/** The tables of ETABS that are read. */
enum EtabsTable {
    DEFINITIONS("Story Definitions", "Story Data"),
    STOREY_MASSES("Mass Summary by Story"),
    CENTRES("Centers Of Mass And Rigidity"),
    DIAPHRAGM_MASSES("Mass Summary by Diaphragm"),
    STIFFNESS("Story Stiffness"),
    PERIODS("Modal Periods And Frequencies"),
    MASS_RATIOS("Modal Participating Mass Ratios"),
    CENTRE_DISPLACEMENTS("Diaphragm Center Of Mass Displacements", "Diaphragm CM Displacements"),
    JOINT_DISPLACEMENTS("Joint Displacements"),
    FORCES("Story Forces"),
    GRID_LINES("Grid Definitions - Grid Lines"),
    GRID_SYSTEMS("Grid Definitions - General");

    private final String title;
    private final String otherTitle;

    EtabsTable(String title) {
        this(title, title);
    }

    EtabsTable(String title, String otherTitle) {
        this.title = title;
        this.otherTitle = otherTitle;
    }

    /** The table that starts at this row, if it is one of these. */
    static Optional<EtabsTable> startedBy(Cells.Row row) {
        String name = Heading.plain(row.text()).replaceFirst("^table ", "");
        return Arrays.stream(values())
                .filter(table ->
                        name.equals(Heading.plain(table.title)) || name.equals(Heading.plain(table.otherTitle)))
                .findFirst();
    }

    String title() {
        return title;
    }
}
