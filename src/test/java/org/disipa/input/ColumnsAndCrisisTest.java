package org.disipa.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.disipa.Projects;
import org.disipa.hazard.Hazard;
import org.disipa.motion.Accelerogram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnsAndCrisisTest {
    private static final String GRA = """
            R-CRISIS  Version 1
            Hazard measure: EquivalentExceedanceRate

            Site:  -99.1  19.3  north  north
            Intensity 1   T=0.100
                Level     Time Frame 1
            9.80665E+001  4.00000E-002
            1.96133E+002  1.00000E-002
            9.80665E+002  0.00000E+000
            Intensity 2   T=2.000
                Level     Time Frame 1
            9.80665E+001  8.00000E-002
            1.96133E+002  2.00000E-002
            9.80665E+002  1.00000E-004

            Site:  -99.2  19.4  rock  rock
            Intensity 1   T=0.100
                Level     Time Frame 1
            1.00000E+001  0.00000E+000
            1.00000E+003  0.00000E+000
            """;

    @TempDir
    Path folder;

    private Accelerogram record(String text, String keys) {
        Projects.write(
                folder, "a.txt", text.replace("\\n", "\n").replace("\\t", "\t").replace("\\r", "\r"));
        return Projects.open(folder, "{format: 1, site: {motions: {records: [{file: a.txt, " + keys + "}]}}}")
                .motions()
                .records()
                .get(0);
    }

    private Hazard hazard(String text, String keys) {
        Projects.write(folder, "a.gra", text);
        return Projects.open(
                        folder,
                        Projects.small("curves: [{type: power-law, k: 0.0001, r: 3}], unit: g", "file: a.gra, " + keys))
                .toCheck()
                .get(0)
                .site()
                .orElseThrow()
                .hazard();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1.5\\n-2.5\\n0.5 | dt: 0.02
            `# a note\\r\\n 1.5\\r\\n\\r\\n-2.5E0\\r\\n+.5\\r\\n` | dt: 20 ms
            0.02 1.5\\n0.04 -2.5\\n0.06001 0.5 | dt: 0.02, column: 2
            t,a\\n0,1.5\\n0.02,-2.5\\n0.04,0.5\\n,\\n | dt: 0.02, column: 2, header_rows: 1
            0;1,5\\n0,02;-2,5\\n0,04;0,5 | dt: 0.02, column: 2
            0\\t1,5\\n0,02\\t-2,5\\n0,04\\t0,5 | dt: 0.02, column: 2
            1 1.5\\n2 -2.5\\n3 0.5 | dt: 0.02, column: 2
            """)
    void plainColumnsAreRead(String text, String keys) {
        Accelerogram motion = record(text, keys + ", unit: cm/s2");
        assertThat(motion.acceleration().toArray()).containsExactly(new double[] {0.015, -0.025, 0.005}, within(1e-15));
        assertThat(motion.dt()).isEqualTo(0.02);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1.5\\n-2.5\\n0.5 | unit: g | does not say its time step
            1.5\\n-2.5\\n0.5 | dt: 0.02 | does not say the unit
            1.5\\n-2.5\\n0.5 | dt: 0.02, unit: cm/s | unit of something else
            150.0\\n-250.0\\n50.0 | dt: 0.02, unit: g | peaks at 250 g
            0 1.5 1\\n0.02 -2.5 0\\n0.04 0.5 1 | dt: 0.02, unit: g | by its name as channel (--channel): 2, 3
            0 1.5\\n0.02 -2.5\\n0.04 0.5 | dt: 0.02, unit: g, column: 1 | keeps rising
            0 1.5\\n0.02 -2.5\\n0.04 0.5 | dt: 0.01, unit: g, column: 2 | advances by 0.02
            0 1.5\\n0.02 -2.5\\n0.04 0.5\\n0.10 1.0 | dt: 0.02, unit: g, column: 2 | a.txt:4: The time column does not advance evenly
            0 1.5\\n0.02 -2.5\\n0.04 | dt: 0.02, unit: g, column: 2 | a.txt:3: The count of numbers is 1 in this row
            Velocity at station 4\\n1.5\\n-2.5\\n1.0 | dt: 0.02, unit: g | holds velocities
            1.5\\nNaN\\n0.5 | dt: 0.02, unit: g | a.txt:2: "NaN" is not a row
            1,5\\n-2,5\\n0,5 | dt: 0.02, unit: g, column: 1 | may part columns or mark decimals
            0\\n0\\n0 | dt: 0.02, unit: g | never changes
            NPTS= 10\\n.1 .5 -.3 .2 .1\\n.2 -.4 .3 .1 .2 | dt: 0.02, unit: g, column: 1, header_rows: 1 | along the rows
            0.0 .1 .2\\n.3 .4 .3\\n.2 .1 .0\\n-.1 -.2 -.3 | dt: 0.02, unit: g, column: 1 | along the rows
            1.5\\n#N/A\\n0.5 | dt: 0.02, unit: g | a.txt:2: "#N/A" is not a row
            1.5\\n#¡VALOR!\\n0.5 | dt: 0.02, unit: g | a.txt:2:
            1.5 | dt: 0.02, unit: g | fewer than two rows
            """)
    void aDoubtfulRecordIsRefused(String text, String keys, String fault) {
        assertThat(Projects.faults(() -> record(text, keys)))
                .singleElement()
                .asString()
                .contains(fault);
    }

    @Test
    void aCrisisFileGivesTheChosenSitesCurvesInG() {
        Hazard hazard = hazard(GRA, "site: North, unit: cm/s2");
        assertThat(hazard.curves().keySet()).containsExactly(0.1, 2.0);
        assertThat(hazard.at(2).rate(0.2)).isCloseTo(0.02, withinPercentage(1e-7));
        assertThat(hazard.at(0.1).rate(0.4)).isCloseTo(0.0025, withinPercentage(1e-7));
        assertThat(hazard(GRA.replace('.', ','), "site: north, unit: Gal").at(2).rate(0.2))
                .isEqualTo(hazard.at(2).rate(0.2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Version | Version | unit: Gal | State one of these as site (--site): north, rock
            Version | Version | site: rock, unit: Gal | a.gra:17: The site rock has no hazard
            Version | Version | site: north, unit: g | the table would end at 980.7 g
            2.00000E-002 | 9.00000E-002 | site: north, unit: Gal | a.gra:13: Levels must rise
            2.00000E-002 | 2.0E-002 3.0E-002 | site: north, unit: Gal | a.gra:13:
            9.80665E+002  1.00000E-004 | '' | site: north, unit: Gal | This curve has 2 levels
            T=2.000 | T=0.1 | site: north, unit: Gal | a.gra:10: This period is unreadable or repeated
            EquivalentExceedanceRate | ExceedanceProbability | site: north, unit: Gal | not annual rates
            Site: | Place: | site: north, unit: Gal | not an R-CRISIS
            """)
    void aDoubtfulHazardIsRefused(String from, String to, String keys, String fault) {
        assertThat(Projects.faults(() -> hazard(Projects.edit(GRA, from, to), keys)))
                .singleElement()
                .asString()
                .contains(fault);
    }

    @Test
    void aHazardCutAnywhereIsReadOrRefusedButNeverCrashes() {
        long refused = IntStream.range(0, GRA.length())
                .filter(end -> !Projects.faults(() -> hazard(GRA.substring(0, end), "site: north, unit: Gal"))
                        .isEmpty())
                .count();
        assertThat(refused).isBetween(100L, GRA.length() - 100L);
    }
}
