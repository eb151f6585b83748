package org.disipa.design.sizing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.disipa.Fixtures;
import org.disipa.Projects;
import org.disipa.demand.Site;
import org.disipa.design.Problem;
import org.disipa.design.Sizing;
import org.disipa.design.Trial;
import org.disipa.design.analysis.LayoutChecker;
import org.disipa.structure.Layout;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A search runs on quick trials, and its result must stand in the report's own check. */
class FinalCheckTest {
    @TempDir
    Path folder;

    private Problem problem;
    private LayoutChecker exact;

    @BeforeEach
    void open() {
        Projects.write(folder, "a.txt", Projects.record(0));
        problem = Projects.open(
                        folder,
                        Projects.edit(
                                Projects.recorded("a.txt"),
                                "drift: 0.003",
                                "drift: 0.001",
                                "layout: [5, 4, 1]",
                                "multiple_of: 3"))
                .toSize()
                .get(0);
        exact = LayoutChecker.exact(
                problem,
                List.of(),
                problem.site().map(site -> Site.of(site.hazard(), site.motions(), Fixtures.WORKERS)),
                Fixtures.WORKERS);
    }

    /** The trials are said to have passed a layout that fails, as they may by their longer time step. */
    @Test
    void aLayoutThatFailsAtTheReportsStepIsMended() {
        Layout bare = problem.retrofit().placement();
        Sizing mended = confirmed(bare, Optional.empty());

        assertThat(passes(bare)).isFalse();
        assertThat(passes(mended.retrofit().placement())).isTrue();
        assertThat(mended.trials()).hasSizeGreaterThan(1).allMatch(trial -> trial.stage() == Trial.Stage.FINAL);
    }

    @Test
    void aLayoutThatWasSearchedHasNoDeviceToSpareAtTheReportsStep() {
        Layout heavy = Layout.ofStoreys(List.of(9, 9, 6));
        Layout found = confirmed(heavy, Optional.of(new Sizing.Saving(heavy, 0, false)))
                .retrofit()
                .placement();

        assertThat(found.total()).isLessThan(heavy.total());
        assertThat(passes(found)).isTrue();
        assertThat(found.equipped()).isNotEmpty().noneMatch(place -> passes(found.changed(place, -3)));
    }

    private boolean passes(Layout layout) {
        return exact.assess(problem.retrofit().with(layout)).passed();
    }

    private Sizing confirmed(Layout layout, Optional<Sizing.Saving> saving) {
        TrialLog log = new TrialLog(
                LayoutChecker.forTrials(problem, exact.site(), Fixtures.WORKERS), problem.retrofit(), List.of());
        log.probe(layout);
        return new FinalCheck(log, Trial.Stage.SEARCH, Forecast.forOrderOnly(log::probe))
                .of(
                        new Sizing(log.retrofit(layout), List.of(), Optional.empty(), saving),
                        exact.assess(log.retrofit(layout)));
    }
}
