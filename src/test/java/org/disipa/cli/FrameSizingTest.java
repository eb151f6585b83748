package org.disipa.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.disipa.Fixtures;
import org.disipa.Projects;
import org.disipa.demand.Site;
import org.disipa.design.Design;
import org.disipa.design.Designer;
import org.disipa.design.Obstacle;
import org.disipa.design.analysis.LayoutChecker;
import org.disipa.rules.Check;
import org.disipa.structure.Layout;
import org.disipa.structure.Retrofit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The result of sizing a frame is held against the frame's own check of each layout with a device less. */
class FrameSizingTest {
    @TempDir
    Path folder;

    /** The devices are a quarter of those in the frame's other tests, so that there are more to take away. */
    private Design size(String... edits) {
        Projects.write(folder, "a.txt", Projects.record(0));
        String text = Projects.edit(
                FramesTest.FRAME,
                "stiffness: 150000, yield_force: 900",
                "stiffness: 37500, yield_force: 225",
                "max_per_storey: 6",
                "max_per_storey: 30");
        return Designer.size(Projects.open(folder, Projects.edit(text, edits)).toSize(), Fixtures.WORKERS)
                .designs()
                .get(0);
    }

    private static void assertLightest(Design design, Predicate<Check> counts) {
        Retrofit retrofit = design.assessment().retrofit();
        Layout layout = retrofit.placement();
        LayoutChecker exact = LayoutChecker.exact(
                design.problem(),
                List.of(),
                design.problem().site().map(site -> Site.of(site.hazard(), site.motions(), Fixtures.WORKERS)),
                Fixtures.WORKERS);

        assertThat(design.assessment().checks()).filteredOn(counts).allMatch(Check::passed);
        assertThat(layout.equipped())
                .isNotEmpty()
                .allSatisfy(place -> assertThat(exact.assess(retrofit.with(layout.changed(place, -1)))
                                .checks())
                        .filteredOn(counts)
                        .anyMatch(check -> !check.passed()));
    }

    @Test
    void devicesSaveAHingeIfTheyCanAndNoneIsToSpare() {
        Design design = size("rotation_capacity: 0.02", "rotation_capacity: 0.002");

        assertThat(design.passed()).isTrue();
        assertLightest(design, any -> true);
    }

    @Test
    void anOverloadedBraceLeavesTheLightestLayoutThatPassesTheRest() {
        Design design = size("capacity: 9000", "capacity: 200");

        assertThat(design.obstacle().orElseThrow().cause()).isEqualTo(Obstacle.Cause.OVERLOADS);
        assertLightest(design, check -> !check.rule().id().startsWith("brace"));
    }

    @Test
    void aHingeThatNoLayoutSavesDrawsNoDevices() {
        Design design =
                size("rotation_capacity: 0.02", "rotation_capacity: 0.0001", "max_per_storey: 30", "max_per_storey: 6");

        assertThat(design.obstacle().orElseThrow().cause()).isEqualTo(Obstacle.Cause.MEMBER);
        assertThat(design.assessment().retrofit().count(0)).isLessThan(6);
    }
}
