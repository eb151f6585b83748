package org.disipa.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.disipa.Fixtures;
import org.disipa.Projects;
import org.disipa.text.Words;
import org.disipa.units.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One storey of 1000 kN and 4 m, whose stiffness sets the period, so that each rule can be worked by hand. */
class CodePacksTest {
    private static final String NTC04 =
            "ntc04.ts: 2, ntc04.q: 2, ntc04.importance: 1, ntc04.service_limit: 0.002, ntc04.collapse_limit: 0.015";
    private static final String SITE =
            "site: {hazard: {curves: [{type: power-law, k: 0.0001, r: 3}], unit: g}, motions: {simulate: {model: sct-1985, count: 4}}}\n";

    @TempDir
    Path folder;

    private static String project(String pack, String inputs, double period) {
        return """
                format: 1
                units: {force: kN, length: m}
                building: {storeys: [{height: 4, weight: 1000, stiffness: %s, yield_drift: 0.1}]}
                criteria: {rules: %s, service: {rate: 0.02, drift: 0.003}, ultimate: {rate: 0.002, drift: 0.02, ductility: 4}, inputs: {%s}}
                """.formatted(1000 / Unit.G * Math.pow(2 * Math.PI / period, 2), pack, inputs);
    }

    private static double drift(double sa, double period) {
        return sa * Unit.G * period * period / (4 * Math.PI * Math.PI) / 4;
    }

    private Design check(String text) {
        return Designer.check(Projects.open(folder, text).toCheck(), Fixtures.WORKERS)
                .designs()
                .get(0);
    }

    private static double value(Design design, String name) {
        return design.assessment().analysis().defined(name).orElseThrow().value();
    }

    private static void assertCheck(Design design, String id, double demand, double limit) {
        assertThat(design.assessment().checks())
                .filteredOn(check -> check.rule().id().equals(id))
                .singleElement()
                .satisfies(check -> {
                    assertThat(check.demand()).as(id).isCloseTo(demand, withinPercentage(0.3));
                    assertThat(check.limit()).as(id).isCloseTo(limit, withinPercentage(0.01));
                });
    }

    /** Worked values of Appendix A for Ts = 2 s and Q = 2. */
    @ParameterizedTest
    @CsvSource({"1, 1.0585, 2.4386, 2.0315", "2, 1.2, 2.6903, 2", "3, 0.5883, 2.4794, 2"})
    void ntc2004(double period, double a, double reduction, double overstrength) {
        Design design = check(project("ntc-2004", NTC04, period));
        assertThat(new double[] {value(design, "ntc04.a"), value(design, "ntc04.q_prime"), value(design, "ntc04.r")})
                .containsExactly(new double[] {a, reduction, overstrength}, within(1e-4));
        assertCheck(design, "ntc04-service-drift", drift(a / 7, period), 0.002);
        assertThat(value(design, "ntc04.first_order_drift"))
                .isCloseTo(drift(a * 2 / reduction, period), withinPercentage(0.3));
        assertCheck(
                design, "ntc04-second-order", drift(a * 2 / reduction, period), 0.08 * a / (reduction * overstrength));
    }

    @ParameterizedTest
    @CsvSource({
        "0.5, 0.1, 0.28, 0.2, 1.35, 1.5",
        "1.2, 0.205, 0.924, 0.655, 1.44, 0.8",
        "3, 0.25, 0.95, 1.5, 3.6, 0.35",
        "3.6, 0.25, 0.7, 1.15, 4.2, 0.35",
        "4, 0.25, 0.7, 0.85, 4.2, 0.35"
    })
    void ntc2004SiteParameters(double site, double a0, double c, double ta, double tb, double k) {
        Design design = check(project("ntc-2004", NTC04.replace("ts: 2", "ts: " + site), 1));
        assertThat(Stream.of("a0", "c", "ta", "tb", "k")
                        .mapToDouble(name -> value(design, "ntc04." + name))
                        .toArray())
                .containsExactly(new double[] {a0, c, ta, tb, k}, within(1e-9));
    }

    /** At 6 s, p = 0.454, a = 0.08717 and Q′ = 2.139, so group A's base shear is 0.03056 of the weight. */
    @Test
    void ntc2004RaisesTheForcesToTheLeastBaseShearAndNotTheDrifts() {
        Design design = check(project("ntc-2004", NTC04.replace("importance: 1", "importance: 1.5"), 6));

        assertThat(value(design, "ntc04.scale")).isCloseTo(0.05 / 0.03056, withinPercentage(0.05));
        assertCheck(design, "ntc04-service-drift", drift(1.5 * 0.08717 / 7, 6), 0.002);
        assertCheck(design, "ntc04-second-order", drift(1.5 * 0.08717 * 2 / 2.139, 6), 0.08 * 0.05);
        assertThat(design.assessment().governing().orElseThrow().utilisation())
                .as("θ is over 1")
                .isInfinite();
    }

    /** One storey has θ = Q·R × its drift under 1 g, with T its period after P-Δ. Under 0.08 the drift is not raised. */
    @ParameterizedTest
    @CsvSource({"0.5, false", "0.5, true", "1, false", "1, true"})
    void ntc2004TakesSecondOrderEffectsAtTheCollapseDrift(double bare, boolean pDelta) {
        double period = pDelta ? bare / Math.sqrt(1 - drift(1, bare)) : bare;
        double ramp = period / 1.175;
        double overstrength = 10 / (4 + Math.sqrt(ramp));
        double first = drift((0.25 + 0.95 * ramp) * 2 / (1 + ramp / Math.sqrt(0.35)), period);
        double theta = 2 * overstrength * drift(1, period);
        Design design =
                check(project("ntc-2004", NTC04, bare).replace("building: {", "building: {p_delta: " + pDelta + ", "));

        assertThat(theta > 0.08).isEqualTo(bare == 1);
        assertCheck(design, "ntc04-collapse-drift", bare == 1 ? first / (1 - theta) : first, 0.015);
    }

    @ParameterizedTest
    @CsvSource({
        "2, 0.0015, ''",
        "2, 0.02, ''",
        "3, 0.03, ''",
        "4.5, 0.015, ntc04.q: The pack ntc-2004 allows at most 4",
        "2, 0.03, ntc04.collapse_limit: The pack ntc-2004 allows at most 0.02"
    })
    void ntc2004TakesOnlyALimitThatGoesWithItsQ(double q, double limit, String fault) {
        String inputs = NTC04.replace("q: 2", "q: " + q).replace("0.015", String.valueOf(limit));

        assertThat(Projects.faults(() -> check(project("ntc-2004", inputs, 1))))
                .hasSize(fault.isEmpty() ? 0 : 1)
                .allMatch(found -> found.contains(fault));
    }

    @Test
    void ntc2004SaysThatItWasReplaced() {
        assertThat(check(project("ntc-2004", NTC04, 1)).warnings())
                .last()
                .satisfies(notice -> assertThat(new Words("en").say(notice)).contains("2017 and 2023 replaced"));
    }

    /** At T = Ta/4: a = a0 + (c − a0)/4, Q′ = 1 + 2 × 2/4 and R = 1.25 × 2 + 0.25. Ks is 1/5 at Ts = 0.75 s. */
    @Test
    void ntc2023() {
        String spectra = Stream.of("base", "safety", "occupancy")
                .map(name ->
                        "ntc23.%1$s.a0: 0.2, ntc23.%1$s.c: %2$s, ntc23.%1$s.ta: 1.6, ntc23.%1$s.tb: 2, ntc23.%1$s.k: 0.25"
                                .formatted(name, name.equals("safety") ? 1.4 : 1))
                .collect(Collectors.joining(", "));
        String text = project(
                "[ntc-2023, ntc-2023-occupancy]",
                spectra
                        + ", ntc23.ts: 0.75, ntc23.q: 3, ntc23.k1: 1.25, ntc23.service_limit: 0.004, ntc23.safety_limit: 0.03, ntc23.occupancy.limit: 0.003",
                0.4);
        Design design = check(text);
        Design unlisted = check(Projects.edit(text, "ntc23.q: 3", "ntc23.q: 3, ntc23.listed_system: 0"));

        assertThat(value(unlisted, "ntc23.r")).isEqualTo(1);
        assertCheck(unlisted, "ntc23-life-safety", drift(0.5 * 3 / 2, 0.4), 0.02);
        assertThat(value(design, "ntc23.r")).isCloseTo(2.75, within(1e-9));
        assertCheck(design, "ntc23-frequent-drift", drift(0.4 / 5, 0.4), 0.004);
        assertCheck(design, "ntc23-life-safety", drift(0.5 * 3 / 2, 0.4), 0.02);
        assertCheck(design, "ntc23-occupancy", drift(0.4, 0.4), 0.003);
    }

    @Test
    void ntc2023Dampers() {
        Design design = check(Projects.small(
                "criteria:",
                "criteria:\n  rules: ntc-2023-dampers\n  inputs: {ntc23.frame_share: 0.3, ntc23.stroke_factor: 1.2, "
                        + "ntc23.stroke_capacity: 50 mm, ntc23.overstrength: 1.5, ntc23.connection_strength: 400}"));
        assertCheck(design, "ntc23-frame-share", 0.3, 90.0 / 240);
        assertCheck(design, "ntc23-connections", 1.5 * 180e3 * 1.14, 400e3);
        assertCheck(
                design,
                "ntc23-stroke",
                1.2 * design.schedule().strokes().orElseThrow().max(),
                0.05);
    }

    /** The storey is elastic, so every motion gives the same drift at an intensity: 0.0155 for each g. */
    @ParameterizedTest
    @CsvSource({"2, 0.1, 0.02, 0.015, 1", "3, 0.05, 0.015, 0.016, 0", "4, 0.025, 0.01, 0.016, 0"})
    void asce7(int category, double tolerable, double limit, double collapse, double probability) {
        Design design = check(SITE
                + project(
                        "asce-7",
                        "asce.risk_category: %d, asce.sa_mce: 1, asce.sa_design: 0.6, asce.collapse_drift: %s"
                                .formatted(category, collapse),
                        0.5));
        assertCheck(design, "asce-collapse-given-mce", probability, tolerable);
        assertCheck(design, "asce-sample-size", Math.log(0.05) / Math.log(1 - tolerable), 4);
        assertCheck(design, "asce-collapse-in-50-years", drift(Math.cbrt(1e-4 * 50 / -Math.log(0.99)), 0.5), collapse);
        assertCheck(design, "asce-drift", drift(0.6, 0.5), limit);
    }

    /** While elastic, θ = P/(K·h), which is the drift under 1 g. */
    @Test
    void eurocode8() {
        Design design = check(SITE
                + project(
                        "eurocode-8",
                        "ec8.importance_class: 3, ec8.sa_design: 0.6, ec8.damage_limit: 0.005, ec8.significant_drift: 0.02, ec8.collapse_drift: 0.03",
                        0.5));
        assertCheck(design, "ec8-damage-limitation", 0.4 * drift(0.6, 0.5), 0.005);
        assertCheck(design, "ec8-stability", drift(1, 0.5), 0.3);
        assertCheck(design, "ec8-significant-damage", drift(Math.cbrt(1e-4 * 475), 0.5), 0.02);
        assertCheck(design, "ec8-near-collapse", drift(Math.cbrt(1e-4 * 2475), 0.5), 0.03);
    }

    /** The storey drifts past its fall, so θ divides by the 40 kN that it keeps, and not by its peak of 250 kN. */
    @Test
    void eurocode8TakesTheShearThatIsLeftAfterAFall() {
        Design design = check(SITE
                + project(
                                "eurocode-8",
                                "ec8.importance_class: 2, ec8.sa_design: 0.9, ec8.damage_limit: 0.01, ec8.significant_drift: 0.03, ec8.collapse_drift: 0.06",
                                0.5)
                        .replaceFirst(
                                "stiffness: [^}]*",
                                "backbone: [{drift: 0.002, shear: 250}, {drift: 0.004, shear: 40}]"));
        double drift = value(design, "ec8.design.drifts");
        assertThat(drift).isGreaterThan(0.004);
        assertCheck(design, "ec8-stability", 1000 * drift / 40, 0.3);
    }

    @Test
    void aNumberThatWeLackIsAskedForAndNeverAssumed() {
        assertThat(Projects.faults(() -> check(project(
                        "ntc-2004",
                        "ntc04.ts: 0.3, ntc04.q: 2, ntc04.importance: 1.2, ntc04.service_limit: 0.002",
                        1))))
                .hasSize(3)
                .anyMatch(
                        fault -> fault.contains(
                                "ntc04.collapse_limit: The pack ntc-2004 needs this number from the engineer: Drift limit of Table A.1"));
    }

    @Test
    void aRuleThatNoDeviceCanHelpEndsSizingAtOnce() {
        String text = Projects.small(
                "count: 4",
                "count: 3",
                "k: 0.0001",
                "k: 0.000001",
                "criteria:",
                "criteria:\n  rules: ntc-2004\n  inputs: {"
                        + NTC04.replace("0.002", "0.004").replace("ts: 2", "ts: 0.5") + "}",
                "building:",
                "building:\n  p_delta: true");
        Design design = Designer.size(Projects.open(folder, text).toSize(), Fixtures.WORKERS)
                .designs()
                .get(0);
        assertThat(design.obstacle().orElseThrow())
                .extracting(Obstacle::cause, Obstacle::rule)
                .containsExactly(Obstacle.Cause.UNAFFECTED, "ntc04-motions");
        assertThat(design.trials()).hasSize(1);
    }

    @Test
    void everyBuiltInPackIsBilingualAndEveryCodePackOwnsUpToItsLimits() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("rules"))) {
            for (Path file : files.toList()) {
                JsonNode pack = new YAMLMapper().readTree(file.toFile());
                assertThat(pack.findValues("title"))
                        .as("%s", file)
                        .isNotEmpty()
                        .allMatch(title -> title.has("en") && title.has("es"));
                assertThat(pack.path("rules")).allMatch(rule -> rule.has("status"));
                assertThat(pack.has("not_checked"))
                        .as("%s", file)
                        .isEqualTo(!pack.get("id").asText().startsWith("uafr"));
            }
        }
    }

    /** The brace makes the storey ten times as stiff, but the damper slips at 1 kN and has 1 mm to go. */
    @Test
    void aStiffButUselessDeviceDoesNotPassAnElasticCode() {
        double frame = 1000 / Unit.G * 4 * Math.PI * Math.PI;
        Design design = check(project("ntc-2004", NTC04, 1)
                + "retrofit: {layout: [1], device: {type: friction, slip_force: 1, stroke_capacity: 1 mm, brace_stiffness: "
                + 9 * frame + "}}");
        assertCheck(design, "ntc04-yielded-drift", (1000 * value(design, "ntc04.a") / 7 - 1) / frame / 4, 0.002);
        assertThat(design.assessment().checks())
                .filteredOn(check -> !check.passed())
                .extracting(check -> check.rule().id())
                .containsExactly("ntc04-yielded-drift", "ntc04-device-ductility");
    }

    @Test
    void aProjectCannotRelaxARateThatItsCodeFixes() {
        String text = SITE
                + project(
                        "eurocode-8",
                        "ec8.importance_class: 3, ec8.sa_design: 0.6, ec8.damage_limit: 0.005, ec8.significant_drift: 0.02, ec8.collapse_drift: 0.03",
                        0.5);
        assertThat(Projects.faults(() ->
                        check(Projects.edit(text, "ductility: 4", "ductility: 4, rates: {ec8-near-collapse: 0.02}"))))
                .singleElement()
                .asString()
                .contains("would weaken it");
    }
}
