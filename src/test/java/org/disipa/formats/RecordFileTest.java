package org.disipa.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.disipa.Projects;
import org.disipa.text.Message;
import org.disipa.units.Bytes;
import org.disipa.units.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordFileTest {
    static RecordChoice channel(String name) {
        return new RecordChoice(
                OptionalInt.empty(),
                name == null ? List.of() : List.of(name),
                Optional.empty(),
                OptionalDouble.empty(),
                0);
    }

    private static void assertIsTheSpecimen(Source source, String channel) throws FormatException {
        Recording read = RecordFile.read(source, channel(channel)).get(0);
        assertThat(read.motion().acceleration().stream().limit(6).toArray())
                .containsExactly(new double[] {0, 0.5, -1, 0.25, 0.1, -0.05}, within(1e-7));
        assertThat(read.motion().dt()).isEqualTo(0.01);
        assertThat(read.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"PEER,", "ASA, n90e", "ESM,", "KNET,", "CSMIP, 090", "CSMIP, horizontal", "COLUMNS, EW"})
    void eachFormatIsKnownByItsContentHoweverItIsSaved(String specimen, String channel) throws FormatException {
        String text = Specimens.named(specimen);
        for (String saved : List.of(
                text,
                text.replace("\n", "\r\n"),
                text.replace("\n", "\r\r\n"),
                text.replace("\n", "\r"),
                text.toLowerCase(Locale.ROOT),
                "\uFEFF" + text + "\n\n\u001a")) {
            assertIsTheSpecimen(Specimens.source("any.name", saved), channel);
        }
        for (String encoding : List.of("UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252")) {
            assertIsTheSpecimen(
                    new Source(
                            "a",
                            "a",
                            Bytes.of(text.replace("Nowhere", "Ningún lugar").getBytes(Charset.forName(encoding)))),
                    channel);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"6    0.0100    NPTS, DT", "NPTS=6,DT=.01", "NPTS=  6, dt= 1.0E-02 SEC, extra"})
    void everyPeerHeader(String line) throws FormatException {
        assertIsTheSpecimen(
                Specimens.source(
                        "a",
                        "One more title\n"
                                + Projects.edit(
                                        Specimens.PEER,
                                        "NPTS=     6, DT=   .0100 SEC",
                                        line,
                                        " -1.0197162E-01",
                                        "-1.0197162D-01")),
                null);
    }

    @Test
    void columnsWithSemicolonsDecimalCommasAndARowOfUnits() throws FormatException {
        assertIsTheSpecimen(
                Specimens.source(
                        "a", "tiempo;aceleración\nms;m/s²\n0;0\n10;0,5\n20;-1\n;\n30;0,25\n40;0,1\n50;-0,05\n"),
                null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ASA | | V | V | 1 (V), 2 (N90E), 3 (N00E)
            ASA | N45E | V | V | matches 0 channels
            ASA | N90E | V      N90E      N00E | V      N00E      N90E | 2 (N90E/N00E)
            ASA | N90E | /6/6/6 | /60/60/60 | cut short: it has 6 samples, and its header says 60
            ASA | N90E | -5.00000   0.00000 | -5.0 | 2 numbers for 3 channels
            ASA | N90E | Gal (cm/s/s) | cuentas | does not say the unit
            ASA | N90E | /0.01/0.01/0.01 | /0.02/0.02/0.02 | does not say its time step
            PEER | | ACCELERATION TIME SERIES IN UNITS OF G | VELOCITY TIME SERIES IN UNITS OF CM/S | holds velocities
            PEER | | IN UNITS OF G | '' | does not say the unit
            PEER | | -5.0985811E-03 | '' | cut short
            ESM | | DATA_TYPE: ACCELERATION | DATA_TYPE: DISPLACEMENT | holds velocities
            ESM | | NDATA: 6 | NDATA: 4 | has 6 samples, but its header says 4
            KNET | | 0.08 | 95 | cut short
            CSMIP | 90 | /&  ----------  End of data for channel  2 | '' | cut short
            COLUMNS | E-W | E-W (cm/s2) | E-W (cm/s) | holds velocities
            COLUMNS | E-W | 0.05, | 0.09, | does not advance evenly
            COLUMNS | E-W | E-W (cm/s2) | E-W (g) | peaks at 100 g
            """)
    void whatIsDoubtfulIsAskedOrRefused(String specimen, String channel, String from, String to, String fault) {
        Source source = Specimens.source("a", Projects.edit(Specimens.named(specimen), from, to));
        assertThat(Specimens.fault(() -> RecordFile.read(source, channel(channel))))
                .contains(fault);
    }

    @Test
    void whatIsStatedMustAgreeWithTheFile() {
        Source peer = Specimens.source("a", Specimens.PEER);
        assertThat(Specimens.fault(() -> RecordFile.read(
                        peer,
                        new RecordChoice(
                                OptionalInt.empty(), List.of(), Unit.parse("Gal"), OptionalDouble.empty(), 0))))
                .contains("is in g, but Gal is stated");
        assertThat(Specimens.fault(() -> RecordFile.read(
                        peer,
                        new RecordChoice(
                                OptionalInt.empty(), List.of(), Optional.empty(), OptionalDouble.of(0.02), 0))))
                .contains("advances by 0.01");
    }

    @Test
    void aFileCutInsideItsLastNumberIsRefused() {
        String whole =
                Specimens.PEER.replace("NPTS=     6", "NPTS= 207") + " 1.0E-03 -1.0E-03\n".repeat(100) + " 5.5243E-05";
        assertThat(Specimens.fault(() -> RecordFile.read(Specimens.source("a", whole), channel(null))))
                .isEmpty();
        assertThat(Specimens.fault(() ->
                        RecordFile.read(Specimens.source("a", whole.substring(0, whole.length() - 4)), channel(null))))
                .contains("cut short");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ASA | V | V | V | warning.record-vertical
            PEER | | , 090 | , UP (CDMG STATION 1) | warning.record-vertical
            ESM | | HNE | HNZ | warning.record-vertical
            KNET | | E-W | 6 | warning.record-vertical
            ESM | | CM/S^2: -100.0 | CM/S^2: 50 | warning.record-header-peak
            PEER | | -1.0197162E-01 | -3.0 | warning.record-peak
            """)
    void whatIsUnusualIsWarnedOf(String specimen, String channel, String from, String to, String key)
            throws FormatException {
        Source source = Specimens.source("a", Projects.edit(Specimens.named(specimen), from, to));
        assertThat(RecordFile.read(source, channel(channel)).get(0).warnings())
                .extracting(Message::key)
                .containsExactly(key);
    }

    @Test
    void oneStrayByteLeavesTheOtherAccentsAlone() {
        byte[] bytes = "Año ? más".getBytes(StandardCharsets.UTF_8);
        bytes[5] = (byte) 0xE9;
        assertThat(new Source("a", "a", Bytes.of(bytes)).text()).isEqualTo("Año é más");
    }
}
