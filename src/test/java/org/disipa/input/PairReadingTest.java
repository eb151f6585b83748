package org.disipa.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.disipa.Projects;
import org.disipa.design.Response;
import org.disipa.design.SiteInput;
import org.disipa.hazard.HorizontalComponent;
import org.disipa.input.project.RecordReader;
import org.disipa.input.project.SiteReader;
import org.disipa.input.yaml.Field;
import org.disipa.input.yaml.ReadingContext;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.GroundMotion;
import org.disipa.motion.MotionSource;
import org.disipa.text.Message;
import org.disipa.units.Series;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The records of a building with a plan. */
class PairReadingTest {
    private static final String PLAN = "building: {plan: {x: 18, y: 12}}\n";

    @TempDir
    Path folder;

    private final ReadingContext reading = new ReadingContext(new Disk(), false);

    @BeforeEach
    void writeRecords() {
        write("a.csv", "a", 0.02, "1", "2", "-1", "0.5");
        write("b.csv", "a", 0.02, "-2", "3", "1", "2", "1", "0.5");
        write("fine.csv", "a", 0.01, "1", "3", "2", "1");
        write("odd.csv", "a", 0.015, "1", "3", "2", "1");
        write("three.csv", "NS,UD,EW", 0.02, "1,4,7", "2,6,9", "3,5,8", "1,1,1");
        write("four.csv", "N00E,N45E,N90E", 0.02, "1,4,7", "2,6,9", "3,5,8", "1,1,1");
        Projects.write(folder, "bare.txt", "1 4\n-2 6\n3 5\n1 1\n");
    }

    private void write(String name, String channels, double dt, String... rows) {
        StringBuilder text = new StringBuilder("time (s)," + channels.replace(",", " (m/s2),") + " (m/s2)\n");
        for (int i = 0; i < rows.length; i++) {
            text.append(i * dt).append(',').append(rows[i]).append('\n');
        }
        Projects.write(folder, name, text.toString());
    }

    private <T> T read(String project, Function<Field, T> reader) {
        T read = reader.apply(reading.root(Disk.open(Projects.write(folder, "project.yaml", project))));
        reading.requireSound();
        return read;
    }

    private SiteInput site(String plan, String hazard, String motions) {
        return read(
                        plan + "site: {hazard: {builtin: mexico-city-sct" + hazard + "}, motions: {" + motions + "}}",
                        SiteReader::ofProject)
                .orElseThrow();
    }

    private MotionSource records(String records) {
        return site(PLAN, "", "records: " + records).motions();
    }

    private Response.Excitation respond(String plan, String keys) {
        return read(
                        plan + "respond: {" + keys + "}",
                        root -> RecordReader.excitation(root.get("respond"), SiteReader.needsPairs(root)))
                .orElseThrow();
    }

    private static List<Series> samples(GroundMotion motion) {
        return motion.components().stream().map(Accelerogram::acceleration).toList();
    }

    @Test
    void theShorterComponentIsPaddedAndBothAreCountedAndEnclosed() {
        MotionSource source = records("[{x: a.csv, y: b.csv}]");

        assertThat(samples(source.recorded().get(0)))
                .containsExactly(Series.of(1, 2, -1, 0.5, 0, 0), Series.of(-2, 3, 1, 2, 1, 0.5));
        assertThat(source.count()).isEqualTo(1);
        assertThat(source.steps(1)).isEqualTo(12);
        assertThat(reading.enclosures()).extracting(Enclosure::name).contains("a.csv", "b.csv");
        assertThat(reading.warnings()).isEmpty();
    }

    @Test
    void aStepThatIsAMultipleOfTheOtherIsCutWithAWarning() {
        GroundMotion pair = records("{x: a.csv, y: fine.csv}").recorded().get(0);

        assertThat(samples(pair))
                .containsExactly(Series.of(1, 1.5, 2, 0.5, -1, -0.25, 0.5), Series.of(1, 3, 2, 1, 0, 0, 0));
        assertThat(pair.first().dt()).isEqualTo(pair.second().orElseThrow().dt());
        assertThat(reading.warnings()).extracting(Message::key).containsExactly("warning.pair.steps");
    }

    @Test
    void aFileGivesItsHorizontalChannelsInItsOwnOrderOrInTheStatedOne() {
        List<GroundMotion> pairs =
                records("[three.csv, {file: three.csv, channel: [EW, NS]}]").recorded();

        assertThat(samples(pairs.get(0))).containsExactly(Series.of(1, 2, 3, 1), Series.of(7, 9, 8, 1));
        assertThat(samples(pairs.get(1))).containsExactly(Series.of(7, 9, 8, 1), Series.of(1, 2, 3, 1));
        assertThat(reading.warnings())
                .extracting(Message::key)
                .containsOnly("warning.pair.file-order", "warning.pair.reused");
    }

    @Test
    void withoutAPlanTwoHorizontalChannelsStayTwoMotions() {
        MotionSource source =
                site("", "", "records: {file: three.csv, channel: horizontal}").motions();

        assertThat(source.count()).isEqualTo(2);
        assertThat(source.paired()).isFalse();
        assertThat(reading.defaults()).doesNotContainKey("site.hazard.component");
    }

    @Test
    void theComponentOfTheHazardIsListedAsADefault() {
        assertThat(site(PLAN, "", "records: three.csv").hazard().component())
                .isEqualTo(HorizontalComponent.GEOMETRIC_MEAN);
        assertThat(reading.defaults()).containsEntry("site.hazard.component", "geometric-mean");
    }

    @Test
    void theComponentOfTheHazardMayBeStated() {
        SiteInput site = site(PLAN, ", component: RotD100", "records: three.csv");

        assertThat(site.hazard().component()).isEqualTo(HorizontalComponent.ROTD100);
        assertThat(site.warnings()).extracting(Message::key).contains("warning.hazard-component");
        assertThat(reading.defaults()).doesNotContainKey("site.hazard.component");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            records: [three.csv, a.csv]                   | records[2]: A building with a plan   | {x: east.AT2, y: north.AT2}
            records: {file: three.csv, channel: EW}       | records: A building with a plan      | three.csv [EW] is a single
            records: [{x: a.csv}]                         | records[1].y: This pair lacks        | another for y
            records: [{X: a.csv, Y: b.csv}]               | records[1].X:                        | x
            records: [{x: three.csv, y: a.csv}]           | three.csv                            | none of them is chosen
            records: [{x: a.csv, y: odd.csv}]             | records[1]: The time step of a.csv   | 0.015 s
            records: four.csv                             | records: A pair has two components   | N45E
            records: {file: bare.txt, unit: m/s2, dt: 0.02} | bare.txt                           | which two of its columns
            records: [three.csv, three.csv]               | records[2]: The pair of              | would count twice
            simulate: {fit: {record: {x: a.csv, y: b.csv}}} | fit.record: A model is fitted      | Name one record
            simulate: {model: sct-1985, count: 4000}      | motions: 4000 pairs of two           | Lower the count
            """)
    void whatIsNotAPairIsALocatedFault(String motions, String place, String advice) {
        assertThat(Projects.faults(() -> site(PLAN, "", motions)))
                .first()
                .asString()
                .contains(place, advice);
    }

    @Test
    void aPairIsRefusedWithoutAPlan() {
        assertThat(Projects.faults(() -> site("", "", "records: [{x: a.csv, y: b.csv}]")))
                .singleElement()
                .asString()
                .contains("site.motions.records[1]", "building.plan");
    }

    @Test
    void aGreensFunctionNeedsBothComponentsOfTheSmallEvent() {
        String green = "green: {record: a.csv, small: {moment: 1e18 N*m, stress_drop: 9 MPa},"
                + " target: {moment: 1e20 N*m, stress_drop: 9 MPa}}";

        assertThat(Projects.faults(() -> site(PLAN, "", green)))
                .singleElement()
                .asString()
                .contains("green.record", "a.csv is a single component");
    }

    @Test
    void oneHistoryScalesEachComponentOnItsOwn() {
        Response.Excitation by = respond(PLAN, "record: three.csv, scale: {x: 2, y: -0.5}");

        assertThat(samples(by.ground().times(by.scale())))
                .containsExactly(Series.of(2, 4, 6, 2), Series.of(-3.5, -4.5, -4, -0.5));
        assertThat(by.motion().name()).isEqualTo("three.csv [NS] × 2");
    }

    @Test
    void inOneHistoryAMissingComponentIsStill() {
        Response.Excitation by = respond(PLAN, "record: {y: a.csv}, scale: 2");

        assertThat(samples(by.ground().times(by.scale())))
                .containsExactly(Series.of(0, 0, 0, 0), Series.of(2, 4, -2, 1));
        assertThat(by.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | record: a.csv                          | respond.record: A building with a plan
            true  | record: {x: a.csv}, scale: {x: 0, y: 1} | respond.scale: With these scales
            false | record: {x: a.csv, y: b.csv}           | respond.record: This is a pair
            false | record: a.csv, scale: {x: 2}           | respond.scale:
            """)
    void oneHistoryNeedsTheRecordsOfItsModel(boolean plan, String keys, String fault) {
        assertThat(Projects.faults(() -> respond(plan ? PLAN : "", keys)))
                .singleElement()
                .asString()
                .contains(fault);
    }
}
