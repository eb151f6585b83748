package org.disipa.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.disipa.formats.BuildingSpecimens.read;
import static org.disipa.formats.PlanSpecimen.ECCENTRIC;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.disipa.formats.PlanSpecimen.Spring;
import org.disipa.input.ImportedStoreys;
import org.disipa.text.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EtabsPlanTest {
    private static final String TABLES = ECCENTRIC.tables();
    private static final String GRID_SYSTEM = "TABLE: Grid Definitions - General\nName,Ux,Uy,Rz\n,m,m,deg\nG1,%s\n";

    private static List<String> warnings(StoreyData read) {
        return read.warnings().stream().map(Message::key).toList();
    }

    private static String fault(String text, String options) {
        return Specimens.fault(() -> read(text, options));
    }

    private static String withoutGrid(String tables) {
        return tables.replaceAll("G1,.*\n", "");
    }

    private static String with(Spring... more) {
        return new PlanSpecimen(
                        Stream.concat(ECCENTRIC.springs().stream(), Stream.of(more))
                                .toList(),
                        0)
                .tables();
    }

    /** The torsional stiffness is 2e7·8² + 8e7·2² + 9e7·3² + 3e7·9² = 4.84e9 N·m. */
    private static void assertIsEccentric(StoreyData read) {
        PlanData.Rigidity first = read.plan().orElseThrow().rigidities().get(0);
        assertThat(new double[] {
                    first.stiffnessX() / 1e7, first.stiffnessY() / 1e7, first.x(), first.y(), first.torsion() / 1e9
                })
                .containsExactly(new double[] {10, 12, 5, 8, 4.84}, within(0.01));
        assertThat(ImportedStoreys.periods(read).toArray()).containsExactly(ECCENTRIC.periods(), within(1e-3));
    }

    @Test
    void theModesGiveBackTheStoreysThatMadeThem() throws FormatException, IOException {
        StoreyData read = read(TABLES, "");
        assertIsEccentric(read);
        assertThat(read.warnings()).isEmpty();
        assertIsEccentric(read(TABLES.replaceAll(".*Modal,[456],.*\n", ""), ""));
        Source workbook = StoreyDataTest.workbook(TABLES.replace("\nTABLE", "\n\nTABLE"));
        assertIsEccentric(StoreyData.read(List.of(workbook), BuildingSpecimens.choice("")));
    }

    @Test
    void inertiasThatWereNotExportedAreFoundFromTheModes() throws FormatException {
        String centres = TABLES.replace("Mass Summary by Diaphragm", "Centers Of Mass And Rigidity")
                .replace("Mass Moment of Inertia,X Mass Center,Y Mass Center", "Other,XCM,YCM");
        double[] inertias = StoreyDataTest.each(read(centres, ""), "rotational_inertia");
        assertThat(inertias[0]).isCloseTo(PlanSpecimen.INERTIAS[0], withinPercentage(0.5));
        assertThat(inertias[1]).isCloseTo(PlanSpecimen.INERTIAS[1], withinPercentage(0.5));
        assertIsEccentric(read(centres, ""));
    }

    @Test
    void theCornerMayBeAnywhere() throws FormatException {
        String moved = new PlanSpecimen(ECCENTRIC.springs(), -30).tables();
        assertIsEccentric(read(moved, ""));
        assertIsEccentric(read(moved, " plan=20,10"));
        assertIsEccentric(read(withoutGrid(moved), " plan=20,10,-30,-30"));
        assertIsEccentric(read(withoutGrid(TABLES), " plan=20,10"));
        assertThat(warnings(read(withoutGrid(moved), " plan=20,10"))).containsExactly("warning.centred-plan");
        String localGrid =
                TABLES.substring(0, TABLES.indexOf("TABLE: Mass")) + moved.substring(moved.indexOf("TABLE: Mass"));
        assertIsEccentric(read(localGrid + GRID_SYSTEM.formatted("-30,-30,0"), ""));
        assertThat(fault(localGrid, "")).contains("First is outside the rectangle of 20 m by 10 m");
        assertThat(fault(TABLES + GRID_SYSTEM.formatted("0,0,30"), "")).contains("G1 is turned");
    }

    @Test
    void bareSidesAreInMetresUnlessTheExportIsInFeet() throws FormatException {
        String inCentimetres = TABLES.replace("ton-m²,m,m", "ton-m²,cm,cm")
                .replace("9.5,5.0", "950,500")
                .replace("11.0,4.5", "1100,450");
        assertIsEccentric(read(inCentimetres, " plan=20,10"));
        assertThat(fault(inCentimetres, " plan=2000,1000")).contains("radius of gyration");
        String inFeet = TABLES.replace("ton-m²,m,m", "tonne-m²,ft,ft")
                .replace("9.5,5.0", "31.168,16.404")
                .replace("11.0,4.5", "36.089,14.764");
        assertIsEccentric(read(inFeet, " plan=65.617,32.808"));
    }

    @Test
    void coresFarFromEachOtherGetLinesOfTheirOwn() throws FormatException {
        PlanSpecimen cores = PlanSpecimen.of(
                new Spring(0, 0, 0, 2, 5e8),
                new Spring(0, 0, 0, 4, 5e8),
                new Spring(0, 90, 7, 0, 9e8),
                new Spring(1, 0, 0, 6, 3e8),
                new Spring(1, 0, 0, 8, 3e8),
                new Spring(1, 90, 12, 0, 5e8));
        StoreyData read = read(cores.tables(), "");
        assertThat(ImportedStoreys.periods(read).toArray()).containsExactly(cores.periods(), within(1e-3));
        assertThat(read.plan().orElseThrow().lines())
                .map(line -> line.at().si())
                .containsExactly(0.0, 3.0, 7.0, 10.0, 0.0, 7.0, 12.0, 20.0);
    }

    @Test
    void aSkewWallIsWarnedOfOrRefused() throws FormatException {
        assertThat(warnings(read(with(new Spring(1, 45, 11, 4.5, 3e7)), ""))).contains("warning.poor-plan-fit");
        assertThat(fault(with(new Spring(1, 45, 11, 4.5, 3e8)), "")).contains("Roof unexplained");
    }

    @Test
    void linesCannotStandOutsideTheRectangle() throws FormatException {
        assertThat(warnings(read(with(new Spring(1, 0, 0, -5, 1e7), new Spring(1, 0, 0, 15, 1e7)), "")))
                .contains("warning.over-edges");
        assertThat(fault(with(new Spring(1, 0, 0, -25, 1e7), new Spring(1, 0, 0, 35, 1e7)), ""))
                .contains("are far stiffer in torsion");
        assertThat(fault(with(new Spring(0, 0, 0, 14, 1e8)), "")).contains("centre of rigidity of the storey First");
        assertThat(warnings(read(TABLES, " plan=30,15,-5,-2"))).containsExactly("warning.plan-size");
    }

    @Test
    void massOffTheDiaphragmAndAnUnusedPushoverAreWarnedOf() throws FormatException {
        StoreyData heavier =
                read(TABLES + "TABLE: Mass Summary by Story\nStory,UX\n,kg\nRoof,120000\nFirst,240000\n", "");
        assertThat(warnings(heavier)).containsExactly("warning.loose-mass");
        assertThat(StoreyDataTest.each(heavier, "rotational_inertia")[0]).isCloseTo(1.2 * 9e6, within(1.0));
        assertThat(warnings(read(TABLES + BuildingSpecimens.PUSHOVER, ""))).containsExactly("warning.plan-pushover");
    }

    @Test
    void rotationsOfOneFigureAreNamedAsTheCause() throws FormatException {
        String oneFigure = TABLES.replaceAll("(?m)\\.\\d+(E-\\d+)$", "$1");
        assertThat(warnings(read(oneFigure, ""))).contains("warning.coarse-mode");
        assertThat(fault(oneFigure.replaceAll("(?m)^(Roof.*,-?)\\d(E-\\d+)$", "$11$2"), ""))
                .contains("too few figures");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            G1,.* | '' | Grid Definitions - Grid Lines has no rows
            G1,Y.* | '' | under two Cartesian lines
            .*Modal,[3-6],.* | '' | do not move the building in X, in Y and in rotation
            Roof,D1,100000.0,100000.0 | Roof,D1,100000,50000 | one mass in X and another in Y
            (Roof,D)1(,100000.*) | $11$2\\n$12$2 | Roof has several diaphragms
            ,rad | ,deg | RZ is in "deg"
            ,RZ | ,Other | No column is titled RZ
            D1,Modal | D1,Dead | no modal case has both
            """)
    void theCauseIsNamed(String from, String to, String cause) {
        assertThat(fault(TABLES.replaceAll(from, to.replace("\\n", "\n")), "")).contains(cause);
    }
}
