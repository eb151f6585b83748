package org.disipa.design.sizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.Fixtures;
import org.disipa.Projects;
import org.disipa.demand.Site;
import org.disipa.design.Design;
import org.disipa.design.Designer;
import org.disipa.design.DeviceChoice;
import org.disipa.design.FirstLayout;
import org.disipa.design.LayoutSpace;
import org.disipa.design.Obstacle;
import org.disipa.design.Problem;
import org.disipa.design.Sizing;
import org.disipa.design.Trial;
import org.disipa.design.analysis.LayoutChecker;
import org.disipa.hazard.HazardFormula;
import org.disipa.structure.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FewestSearchTest {
    private static final Optional<Site> SITE =
            Optional.of(Fixtures.site(new HazardFormula.PowerLaw(1e-4, 3), 4).part(4));
    private static final Effort NO_ENUMERATION = new Effort(0, 0, 5, 2);

    @TempDir
    Path folder;

    private static List<List<Integer>> every(int storeys, int most) {
        return storeys == 0
                ? List.of(List.of())
                : every(storeys - 1, most).stream()
                        .flatMap(lower -> IntStream.rangeClosed(0, most)
                                .mapToObj(count -> Stream.concat(lower.stream(), Stream.of(count))
                                        .toList()))
                        .toList();
    }

    /** Sizes on one short record. */
    private Design size(String... edits) {
        Projects.write(folder, "a.txt", Projects.record(0));
        String text = Projects.edit(Projects.edit(Projects.recorded("a.txt"), "k: 0.00002", "k: 0.0001"), edits);
        return Designer.size(Projects.open(folder, text).toSize(), Fixtures.WORKERS)
                .designs()
                .get(0);
    }

    private static Sizer sizer(Problem problem) {
        return new Sizer(
                LayoutChecker.forTrials(problem, SITE, Fixtures.WORKERS),
                FirstLayout.of(problem, SITE, Fixtures.WORKERS),
                problem.retrofit());
    }

    /** The search runs without its own enumeration of small spaces, which would make the comparison empty. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.01   | 0.008 | 0.004 | max_per_storey: 7
            0.0022 | 0.015 | 0.005 | max_per_storey: 10, multiple_of: 2, never_rising: true
            0.0035 | 0.015 | 0.005 | max_per_storey: 7, excluded_storeys: 3, min_per_storey: 2
            """)
    void findsTheMinimumThatEnumerationDoes(double service, double ultimate, double yield, String constraints) {
        String text = Projects.small(
                "layout: [5, 4, 1]",
                constraints.replace(", ", "\n  "),
                "drift: 0.003}",
                "drift: " + service + "}",
                "drift: 0.015",
                "drift: " + ultimate,
                "yield_drift: 0.005",
                "yield_drift: " + yield);
        Problem problem = Projects.open(folder, text).toSize().get(0);
        LayoutChecker checker = LayoutChecker.forTrials(problem, SITE, Fixtures.WORKERS);
        Sizing found = sizer(problem).search(NO_ENUMERATION);
        LayoutSpace space = problem.options().space();
        List<Layout> smaller = every(3, 10).stream()
                .map(Layout::ofStoreys)
                .filter(space::admits)
                .filter(layout -> layout.total() < found.retrofit().total())
                .toList();
        assertThat(checker.assess(found.retrofit()).passed()).isTrue();
        assertThat(found.trials()).extracting(Trial::placement).allMatch(space::admits);
        assertThat(smaller)
                .isNotEmpty()
                .filteredOn(layout ->
                        checker.assess(problem.retrofit().with(layout)).passed())
                .isEmpty();
    }

    @Test
    void contradictoryConstraintsFailTheDesignAndNameTheStorey() {
        Design design = size(
                "layout: [5, 4, 1]",
                "max_per_storey: [9, 2, 9]\n  min_per_storey: [0, 0, 3]\n  never_rising: true",
                "k: 0.0001",
                "k: 0.000001");
        assertThat(design.assessment().passed()).isTrue();
        assertThat(design.passed()).isFalse();
        assertThat(design.obstacle()).hasValue(new Obstacle(Obstacle.Cause.CONTRADICTION, "", 0, 2, 0));
    }

    /** The loop only adds devices, and here the yield displacement needs one fewer in the top storey. */
    @Test
    void aLayoutIsFoundWhereTheLoopFailsOnTheYieldDisplacement() {
        String text = Projects.small(
                        "layout: [5, 4, 1]",
                        "max_per_storey: 5\n  fewest: false",
                        "drift: 0.003}",
                        "drift: 0.00608}",
                        "drift: 0.015",
                        "drift: 0.018317")
                .replaceAll("(?s)(    - \\{height.*?\n)+", """
                        - {height: 3, weight: 2019, stiffness: 118617, yield_drift: 0.0048854}
                        - {height: 3, weight: 2708, stiffness: 95700, yield_drift: 0.0033406}
                        - {height: 3, weight: 2319, stiffness: 89505, yield_drift: 0.0056504}
                        - {height: 3, weight: 2208, stiffness: 54345, yield_drift: 0.0032165}
                        """.indent(4));
        Sizer sizer = sizer(Projects.open(folder, text).toSize().get(0));

        assertThat(sizer.looped().obstacle().orElseThrow().rule()).isEqualTo("yield-displacement");
        Sizing found = sizer.search(NO_ENUMERATION);
        assertThat(found.passed()).isTrue();
        assertThat(found.saving()).isEmpty();
    }

    @Test
    void theSearchCanBeTurnedOff() {
        assertThat(size("layout: [5, 4, 1]", "fewest: false").trials())
                .extracting(Trial::stage)
                .containsOnly(Trial.Stage.SIZING);
    }

    /** The second is the first at half the price, and the third is far too weak. */
    @Test
    void theCheapestDeviceThatPassesIsChosen() {
        String device = "{type: custom, stiffness: 30000, yield_force: 180, hardening: 0.02, ductility_capacity: 8}";
        String catalogue = Stream.of(
                        device.replace("}", ", cost: 10}"),
                        device.replace("}", ", cost: 5}"),
                        "{type: friction, slip_force: 0.1, brace_stiffness: 20, stroke_capacity: 0.1, cost: 0.01}")
                .collect(Collectors.joining(", ", "catalogue: [", "]"));
        List<DeviceChoice.Option> options = size(
                        "device: " + device,
                        catalogue,
                        "layout: [5, 4, 1]",
                        "max_trials: 8\n  multiple_of: 3\n  fewest: false")
                .choice()
                .orElseThrow()
                .options();
        assertThat(options).extracting(option -> option.item().cost()).containsExactly(5.0, 10.0, 0.01);
        assertThat(options.get(0).cost()).isEqualTo(options.get(1).cost() / 2);
        assertThat(options.get(2).sizing().passed()).isFalse();
    }

    /** With α = 0 the target is μa/μd = 0.5, or 7.9 mm; fy·h²/(E·t) is 2.8, 5, 7.8 and 11.3 mm. */
    @Test
    void aRangeOfPlatesIsEnteredAtTheTargetYieldRatio() {
        String plates =
                "catalogue: {type: tadas, thickness: 40 mm, height: {from: 0.3, to: 0.6, step: 0.1}, width: 0.4, elastic_modulus: 200 GPa, yield_stress: 250 MPa, ductility_capacity: 8}";
        DeviceChoice choice = size(
                        "device: {type: custom, stiffness: 30000, yield_force: 180, hardening: 0.02, ductility_capacity: 8}",
                        plates,
                        "layout: [5, 4, 1]",
                        "max_candidates: 1\n  fewest: false",
                        "drift: 0.003}",
                        "drift: 0.03}")
                .choice()
                .orElseThrow();
        assertThat(choice.catalogue().items()).hasSize(4);
        assertThat(choice.gammaTarget()).isEqualTo(0.5);
        assertThat(choice.options())
                .singleElement()
                .satisfies(option ->
                        assertThat(option.item().cost()).isCloseTo(7850 * 0.04 * 0.5 * 0.4 / 2, within(1e-9)));
    }

    @Test
    void aStoreyWithoutADeviceIsClosedToTheCatalogueToo() {
        String device = "{type: custom, stiffness: 30000, yield_force: 180, hardening: 0.02, ductility_capacity: 8}";
        Design design =
                size(device, "[null, &d " + device + ", *d]", "layout: [5, 4, 1]", "catalogue: {<<: *d, cost: 1}");
        assertThat(design.trials()).allMatch(trial -> trial.layout().get(0) == 0);
    }
}
