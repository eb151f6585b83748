package org.disipa.design.sizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.disipa.Fixtures;
import org.disipa.Projects;
import org.disipa.demand.Site;
import org.disipa.design.FirstLayout;
import org.disipa.design.Obstacle;
import org.disipa.design.Problem;
import org.disipa.design.Sizing;
import org.disipa.design.Trial;
import org.disipa.design.analysis.LayoutChecker;
import org.disipa.structure.Layout;
import org.disipa.units.Place;
import org.disipa.units.Series;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sizing chooses among lines, in a plane and in a plan. */
class LineSizingTest {
    private static final String COMMON = """
            format: 1
            units: {force: kN, length: m}
            retrofit:
              device: {type: custom, stiffness: 10000, yield_force: 60, hardening: 0.02, ductility_capacity: 20}
              lines: {A: {}, B: {}}
            criteria:
              rules: drifts.yaml
              service: {rate: 0.02, drift: 0.003}
              ultimate: {rate: 0.002, drift: 0.01, ductility: 4}
            site:
              hazard: {curves: [{type: power-law, k: 0.0002, r: 3}], unit: g}
            """;

    /** Line B is an infill of the ground storey, which loses most of its strength. */
    private static final String PLANE = COMMON + """
              motions: {records: [{file: a.txt, unit: m/s2, dt: 0.02}]}
            building:
              p_delta: true
              hysteresis: {law: bilinear, hardening: 0.02}
              storeys: [{height: 3, weight: 3000}, {height: 3, weight: 2500}]
              lines:
                - {name: A, count: 2, storeys: [{stiffness: 15000, yield_shear: 100}, {stiffness: 30000, yield_shear: 500}]}
                - name: B
                  hysteresis: {law: peak-oriented}
                  storeys: [{backbone: [{drift: 0.002, shear: 900}, {drift: 0.006, shear: 50}]}, null]
            """;

    /** Along y, line A is the stiff edge and B the flexible one. */
    private static final String PLAN = COMMON + """
              motions:
                records: [{x: {file: a.txt, unit: m/s2, dt: 0.02}, y: {file: b.txt, unit: m/s2, dt: 0.02}}]
            building:
              plan: {x: 18, y: 12, accidental_eccentricity: 0}
              hysteresis: {law: bilinear, hardening: 0.05}
              storeys: [{height: 3, weight: 6000}]
              lines:
                - {name: A, along: y, at: 0, storeys: [{stiffness: 150000, yield_shear: 2000}]}
                - {name: B, along: y, at: 18, storeys: [{stiffness: 20000, yield_shear: 250}]}
                - {name: C, along: x, at: 5, storeys: [{stiffness: 150000, yield_shear: 3000}]}
                - {name: D, along: x, at: 7, storeys: [{stiffness: 150000, yield_shear: 3000}]}
            """;

    private static final String LINES = "  lines: {A: {}, B: {}}";

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() {
        Projects.write(folder, "a.txt", Projects.record(0));
        Projects.write(folder, "b.txt", Projects.record(1));
        Projects.write(folder, "drifts.yaml", """
                {format: 1, id: drifts, title: Drifts, rules: [
                  {id: service, title: S, source: S, limit_state: service, demand: service.direct.drift, limit: service.drift_limit},
                  {id: ultimate, title: U, source: S, limit_state: ultimate, demand: ultimate.direct.drift, limit: ultimate.drift_limit}]}
                """);
    }

    private LayoutChecker checker(String text, String... edits) {
        Problem problem =
                Projects.open(folder, Projects.edit(text, edits)).toSize().get(0);
        return LayoutChecker.forTrials(
                problem,
                problem.site()
                        .map(site -> Site.of(site.hazard(), site.motions(), Fixtures.WORKERS)
                                .part(1)),
                Fixtures.WORKERS);
    }

    private static Sizer sizer(LayoutChecker checker) {
        return new Sizer(
                checker,
                FirstLayout.of(checker.problem(), checker.site(), Fixtures.WORKERS),
                checker.problem().retrofit());
    }

    /** Sizes as a large building is sized, and holds the result to the whole check of each removal. */
    private static Map<String, List<Integer>> lightest(LayoutChecker checker) {
        Problem problem = checker.problem();
        TrialLog log = new TrialLog(checker, problem.retrofit(), List.of());
        Sizing looped = sizer(checker).looped();
        log.margins(looped.retrofit().placement(), Trial.Stage.SIZING);
        Sizing found = new LayoutSearch(
                        log,
                        Trial.Stage.SEARCH,
                        new StaticForecast(problem.retrofit(), problem.criteria(), log.rules()),
                        Effort.SLOW)
                .from(looped);

        assertThat(checker.assess(found.retrofit()).passed()).isTrue();
        assertThat(found.trials())
                .extracting(Trial::placement)
                .allMatch(problem.options().space()::admits);
        assertThat(found.untriedRemovals(problem.options().space())).isEmpty();
        assertThat(problem.options()
                        .space()
                        .removals(found.retrofit().placement())
                        .values())
                .isNotEmpty()
                .noneMatch(less -> checker.assess(found.retrofit().with(less)).passed());
        return found.retrofit().placement().byLine();
    }

    @Test
    void aBuildingThatCollapsesAtFirstIsSizedOnBothLines() {
        LayoutChecker checker = checker(PLANE, "drift: 0.003}", "drift: 0.03}");

        assertThat(sizer(checker).looped().trials().get(0).utilisation()).isInfinite();
        lightest(checker);
    }

    /** The storey reaches 2 × 101.4 + 900 kN by a drift of 0.4 %, and half as much again takes 9.2 devices of 61.2 kN. */
    @Test
    void aStoreysShortfallIsSharedAmongItsLines() {
        Problem problem = checker(PLANE).problem();
        Layout met = new StoreyShortfall(
                        StoreyFlexibility.of(problem.retrofit(), 0, 0.004),
                        Series.of(1.5, 1.5),
                        problem.options().space().ceiling())
                .met(Set.of());

        assertThat(met.byLine()).isEqualTo(Map.of("A", List.of(3, 0), "B", List.of(3, 0)));
    }

    @Test
    void anObstacleNamesAPlaceThatCouldTakeDevices() {
        Obstacle obstacle = sizer(checker(PLANE, LINES, "  lines: {B: {max_per_storey: [1, 40]}}"))
                .looped()
                .obstacle()
                .orElseThrow();

        assertThat(obstacle.cause()).isEqualTo(Obstacle.Cause.MAX_PER_STOREY);
        assertThat(obstacle.place()).isEqualTo(new Place("B", 0));
    }

    @Test
    void theFlexibleEdgeGetsTheDevicesAndAStiffOneOnlyWhenItNeedsThem() {
        assertThat(lightest(checker(PLAN))).containsEntry("A", List.of(0));
        Map<String, List<Integer>> both =
                lightest(checker(PLAN, "150000, yield_shear: 2000", "60000, yield_shear: 600"));

        assertThat(both.get("A").get(0)).isPositive().isLessThan(both.get("B").get(0));
    }

    @Test
    void theLinesAreMirroredOrSpreadIfSoAsked() {
        Map<String, List<Integer>> mirrored = lightest(checker(PLAN, LINES, LINES + "\n  symmetric: true"));

        assertThat(mirrored.get("A")).isEqualTo(mirrored.get("B"));
        assertThat(lightest(checker(PLAN, LINES, LINES + "\n  min_braced_lines: 2")))
                .containsEntry("A", List.of(1));
    }

    @Test
    void oneCheckAtOneCornerGivesTheWholeAssessmentsMargin() {
        LayoutChecker checker = checker(PLAN, "accidental_eccentricity: 0", "accidental_eccentricity: 0.05");
        Layout layout = checker.problem().retrofit().placement().changed(1, 14);
        TrialLog log = new TrialLog(checker, checker.problem().retrofit(), List.of());
        Margins whole = log.probe(layout);
        Margins part = log.beside(checker, rule -> rule)
                .atLeast(layout, whole, whole.logs().indexOfMax(), Trial.Stage.SEARCH);

        assertThat(part.logs().max()).isCloseTo(whole.logs().max(), within(1e-12));
        assertThat(part.logs().sum()).isLessThan(whole.logs().sum());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | {A: {layout: [2]}, B: {layout: [3]}} | symmetric: true     | A.layout[1]: In storey 1 the mirror line B has 3
            true  | {A: {layout: [0]}, B: {layout: [3]}} | min_braced_lines: 2 | B.layout[1]: Storey 1 has devices in this direction on fewer
            true  | {B: {layout: [3]}}                   | symmetric: true     | symmetric: Line B may take devices, but its mirror A
            true  | {B: {layout: [0]}}                   | min_braced_lines: 2 | min_braced_lines: In one direction
            false | {B: {layout: [3, 0]}}                | symmetric: true     | symmetric: Lines can mirror each other only
            """)
    void aStatedLayoutIsHeldToTheSameConstraints(boolean plan, String lines, String key, String fault) {
        String text = Projects.edit(plan ? PLAN : PLANE, LINES, "  lines: " + lines + "\n  " + key);

        assertThat(Projects.faults(() -> Projects.open(folder, text).toCheck()))
                .singleElement()
                .asString()
                .contains(fault);
    }
}
