package org.disipa.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.disipa.input.ImportedStoreys;
import org.disipa.text.Message;
import org.junit.jupiter.api.Test;

/** Each curve is written as pairs of a displacement in mm and a shear in kN, for a storey of 1 m and 100 kN/mm. */
class EtabsBackboneTest {
    private static String tables(double... curve) {
        StringBuilder forces = new StringBuilder("TABLE: Story Forces\nStory,Output Case,Step Number,VX\n,,,kN\n");
        StringBuilder floors =
                new StringBuilder("TABLE: Joint Displacements\nStory,Output Case,Step Number,Ux\n,,,mm\n");
        for (int step = 0; step <= curve.length / 2; step++) {
            forces.append("A,Push," + step + "," + (step == 0 ? 0 : -curve[2 * step - 1]) + "\n");
            floors.append("A,Push," + step + "," + (step == 0 ? 0 : curve[2 * step - 2]) + "\n");
        }
        return """
                TABLE: Story Definitions
                Name,Height
                ,m
                A,1
                TABLE: Mass Summary by Story
                Story,UX
                ,kg
                A,1000000
                TABLE: Story Stiffness
                Story,Output Case,Stiff X,Stiff Y
                ,,kN/mm,kN/mm
                A,EX,100,0
                """ + forces + floors;
    }

    private static StoreyData read(double... curve) throws FormatException {
        return BuildingSpecimens.read(tables(curve), "X");
    }

    private static double[] backbone(StoreyData read) {
        return read.storeys().get(0).backbone().stream()
                .flatMapToDouble(point ->
                        DoubleStream.of(1000 * point.drift(), point.shear().si() / 1000))
                .toArray();
    }

    private static void assertBackbone(StoreyData read, double... expected) {
        assertThat(backbone(read)).containsExactly(expected, within(1e-3));
    }

    private static List<String> warnings(StoreyData read) {
        return read.warnings().stream().map(Message::key).toList();
    }

    /** Joins the origin and these pairs by straight lines. */
    private static UnivariateFunction line(double... pairs) {
        double[][] columns = new double[2][pairs.length / 2 + 1];
        for (int i = 0; i < pairs.length; i++) {
            columns[i % 2][i / 2 + 1] = pairs[i];
        }
        return new LinearInterpolator().interpolate(columns[0], columns[1]);
    }

    private static double[] sampled(UnivariateFunction curve, double step, int steps) {
        return Stream.iterate(1, i -> i <= steps, i -> i + 1)
                .flatMapToDouble(i -> DoubleStream.of(i * step, curve.value(i * step)))
                .toArray();
    }

    @Test
    void straightLegsAreFoundAgainAmongManySteps() throws FormatException {
        for (double[] legs :
                List.of(new double[] {4, 400, 40, 476}, new double[] {2, 200, 5, 320, 9, 340, 14, 85, 40, 85})) {
            StoreyData read = read(sampled(line(legs), 0.125, 320));
            assertBackbone(read, legs);
            assertThat(read.warnings()).isEmpty();
        }
    }

    @Test
    void aStoreyThatUnloadsDoesNotFall() throws FormatException {
        StoreyData read = read(4, 400, 10, 430, 8, 230, 6.5, 80);
        assertBackbone(read, 4, 400, 10, 430);
        assertThat(read.notes()).contains(Message.of("init.unloading", List.of("A")));
        assertBackbone(read(4, 400, 10, 430, 8, 230, 10, 430, 20, 480), 4, 400, 20, 480);
    }

    @Test
    void aStoreyThatNeverYieldsKeepsItsLargestShear() throws FormatException {
        StoreyData read = read(1, 100, 3, 300, 1, 100);
        assertThat(backbone(read)).isEmpty();
        assertThat(StoreyDataTest.each(read, "yield_shear")).containsExactly(300e3);
        assertThat(warnings(read)).containsExactly("warning.never-yielded");
    }

    @Test
    void aSuddenDropIsKeptEvenIfTheStoreySnapsBack() throws FormatException {
        assertBackbone(read(4, 400, 4, 100, 20, 100), 3.996, 399.6, 4, 100, 20, 100);
        assertBackbone(read(4, 400, 10, 400, 7, 100, 10, 120, 20, 120), 4, 400, 9.99, 400, 10, 120, 20, 120);
    }

    @Test
    void aCurveThatEndsFallingIsWarnedOfUnlessNothingIsLeft() throws FormatException {
        assertThat(warnings(read(4, 400, 10, 300))).containsExactly("warning.still-falling");
        StoreyData spent = read(4, 400, 10, -50);
        assertThat(backbone(spent)).endsWith(0);
        assertThat(spent.warnings()).isEmpty();
    }

    @Test
    void theCurvesOwnSlopeGivesThePeriodAndAnotherIsWarnedOf() throws FormatException {
        StoreyData read = read(0, 0, 0.001, 0.3, 16, 400, 40, 450);
        assertBackbone(read, 16, 400, 40, 450);
        assertThat(warnings(read)).containsExactly("warning.other-slope");
        assertThat(ImportedStoreys.periods(read).get(0)).isCloseTo(2 * Math.PI / 5, within(1e-9));
    }

    @Test
    void aCurveIsCutAtTheLargestDriftOfAProject() throws FormatException {
        assertBackbone(read(4, 400, 396, 600), 4, 400, 200, 500);
    }

    @Test
    void displacementsWithoutAUnitGiveNoBackbone() throws FormatException {
        StoreyData read = BuildingSpecimens.read(tables(4, 400, 40, 476).replace(",,,mm\n", ""), "X");
        assertThat(backbone(read)).isEmpty();
        assertThat(warnings(read)).containsExactly("warning.no-backbones");
    }

    @Test
    void aSmoothCurveKeepsItsSlopeAndItsPeak() throws FormatException {
        StoreyData read = read(sampled(x -> 400 * Math.tanh(x / 4), 0.1, 400));
        double[] points = backbone(read);
        assertThat(points[1] / points[0]).isBetween(92.0, 100.0);
        assertThat(points[points.length - 1]).isCloseTo(400, within(0.01));
        assertThat(read.warnings()).isEmpty();
    }

    @Test
    void deepTeethAreWarnedOf() throws FormatException {
        assertThat(warnings(read(4, 400, 5, 100, 10, 500, 11, 100, 17, 600, 18, 100, 25, 700, 26, 100, 30, 100)))
                .contains("warning.weak-backbone");
    }

    @Test
    void noJaggedCurveGivesABackboneThatIsStrongerOrThatAProjectRefuses() throws FormatException {
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            double[] curve = new double[2 * (3 + random.nextInt(40))];
            double peak = 0;
            for (int i = 0; i < curve.length - 2; i += 2) {
                curve[i] = (i == 0 ? 0 : curve[i - 2]) + 0.1 + random.nextDouble();
                curve[i + 1] = Math.abs((i == 0 ? 0 : curve[i - 1]) + 60 * random.nextGaussian() + 20);
                peak = Math.max(peak, curve[i + 1]);
            }
            curve[curve.length - 2] = 60;
            curve[curve.length - 1] = peak / 2;
            double[] points = backbone(read(curve));
            assertThat(points.length / 2).isBetween(2, 5);
            for (int i = 2; i < points.length; i += 2) {
                assertThat((points[i + 1] - points[i - 1]) / (points[i] - points[i - 2]))
                        .isLessThan(points[1] / points[0]);
            }
            UnivariateFunction fitted = line(points);
            for (int i = 0; i < curve.length; i += 2) {
                assertThat(fitted.value(curve[i])).isBetween(-1e-9, curve[i + 1] + 0.0101 * peak);
            }
        }
    }
}
