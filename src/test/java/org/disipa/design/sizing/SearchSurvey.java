package org.disipa.design.sizing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.disipa.Fixtures;
import org.disipa.Projects;
import org.disipa.demand.Site;
import org.disipa.design.FirstLayout;
import org.disipa.design.Problem;
import org.disipa.design.Sizing;
import org.disipa.design.analysis.LayoutChecker;
import org.disipa.hazard.HazardFormula;
import org.disipa.structure.Layout;

/** Holds sizing against exhaustive enumeration on random small buildings. See docs/validation.md. */
final class SearchSurvey {
    private static final int BUILDINGS = 40;

    private SearchSurvey() {}

    public static void main(String[] arguments) throws IOException {
        Random random = new Random(Long.parseLong(arguments[0]));
        Path folder = Files.createTempDirectory("disipa-survey");
        Site site = Fixtures.site(new HazardFormula.PowerLaw(1e-4, 3), 4).part(4);
        Map<String, Integer> outcomes = new TreeMap<>();
        for (int i = 0; i < BUILDINGS; i++) {
            outcomes(Projects.open(folder, project(random)).toSize().get(0), site)
                    .forEach(outcome -> outcomes.merge(outcome, 1, Integer::sum));
        }
        Files.delete(folder.resolve("project.yaml"));
        Files.delete(folder);
        outcomes.forEach((outcome, count) -> System.out.println(outcome + ": " + count));
    }

    /** Sizes the building as design does, and also as if its layouts were too many to try. */
    private static List<String> outcomes(Problem problem, Site site) {
        LayoutChecker checker = LayoutChecker.forTrials(problem, Optional.of(site), Fixtures.WORKERS);
        Optional<Integer> least =
                problem.options().space().below(Integer.MAX_VALUE, Integer.MAX_VALUE).orElseThrow().stream()
                        .filter(layout ->
                                checker.assess(problem.retrofit().with(layout)).passed())
                        .map(Layout::total)
                        .findFirst();
        if (least.isEmpty()) {
            return List.of("No layout passes");
        }
        Sizer sizer =
                new Sizer(checker, FirstLayout.of(problem, Optional.of(site), Fixtures.WORKERS), problem.retrofit());
        return List.of(
                "Without enumeration, " + outcome(sizer.search(new Effort(0, 0, 5, 2)), least.get()),
                "As design does, " + outcome(sizer.search(), least.get()));
    }

    private static String outcome(Sizing found, int least) {
        return found.passed() ? (found.retrofit().total() - least) + " over the minimum" : "failed";
    }

    private static String project(Random random) {
        int storeys = 3 + random.nextInt(2);
        String rows = IntStream.range(0, storeys)
                .mapToObj(i -> "    - {height: 3, weight: " + (1800 + random.nextInt(1000)) + ", stiffness: "
                        + (100_000 - 12_000 * i) * random.nextDouble(0.75, 1.25) + ", yield_drift: "
                        + random.nextDouble(0.003, 0.006) + "}\n")
                .collect(Collectors.joining());
        return Projects.small(
                        "layout: [5, 4, 1]",
                        "max_per_storey: " + (storeys == 3 ? 7 : 5),
                        "drift: 0.003}",
                        "drift: " + random.nextDouble(0.0026, 0.0066) + "}",
                        "drift: 0.015",
                        "drift: " + random.nextDouble(0.008, 0.022))
                .replaceAll("(?s)(    - \\{height.*?\n)+", rows);
    }
}
