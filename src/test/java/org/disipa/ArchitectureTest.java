package org.disipa;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.disipa.design.Designer;
import org.disipa.dynamics.DerivedStoreys;
import org.disipa.motion.Accelerogram;
import org.disipa.motion.ModelFit;
import org.disipa.motion.MotionSource;
import org.disipa.structure.Building;
import org.disipa.structure.Condensed;
import org.disipa.structure.Modes;
import org.disipa.vibration.Reduction;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** A layer may use only those in the rows above its own. */
    private static final List<List<String>> LAYERS = List.of(
            List.of("units", "text"),
            List.of("motion", "hazard", "rules"),
            List.of("structure"),
            List.of("dynamics"),
            List.of("demand"),
            List.of("design", "reliability", "vibration"),
            List.of("formats"),
            List.of("input"),
            List.of("dossier"),
            List.of("report"),
            List.of("review"),
            List.of("cli"));

    /** The packages inside each layer. One may use the layer's own package, and only those that are listed before it. */
    private static final Map<String, List<String>> ROOMS = Map.of(
            "structure", List.of("concrete"),
            "dynamics", List.of("kernel", "frame"),
            "design", List.of("analysis", "warnings", "sizing", "alternatives"),
            "formats", List.of("tables", "records", "hazards", "buildings"),
            "input", List.of("files", "yaml", "packs", "project"),
            "report",
                    List.of(
                            "figure",
                            "pdf",
                            "svg",
                            "document",
                            "data",
                            "plan",
                            "building",
                            "site",
                            "response",
                            "vibration",
                            "reliability",
                            "design"),
            "review", List.of("submission", "verify", "audit"));

    /** A package with more files than this has more than one job. The released types of {@code design} cannot move. */
    private static final int MOST_FILES = 40;

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.disipa");

    @Test
    void dataFlowsOneWay() {
        for (int row = 0; row < LAYERS.size(); row++) {
            for (String name : LAYERS.get(row)) {
                String[] below = LAYERS.stream()
                        .skip(row)
                        .flatMap(List::stream)
                        .filter(other -> !other.equals(name))
                        .map(other -> "org.disipa." + other + "..")
                        .toArray(String[]::new);
                noClasses()
                        .that()
                        .resideInAPackage("org.disipa." + name + "..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(below)
                        .check(PRODUCT);
            }
        }
    }

    @Test
    void roomsDependOneWay() {
        ROOMS.forEach((layer, rooms) -> {
            for (int i = 0; i < rooms.size() - 1; i++) {
                noClasses()
                        .that()
                        .resideInAPackage(room(layer, rooms.get(i)))
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(rooms.stream()
                                .skip(i + 1)
                                .map(later -> room(layer, later))
                                .toArray(String[]::new))
                        .check(PRODUCT);
            }
        });
    }

    @Test
    void everyPackageHasItsPlaceAndStaysSmall() {
        Stream<String> layers = LAYERS.stream().flatMap(List::stream).map(name -> "org.disipa." + name);
        Stream<String> rooms = ROOMS.keySet().stream()
                .flatMap(layer -> ROOMS.get(layer).stream().map(name -> room(layer, name)));
        Map<String, Long> files = PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));

        assertThat(files.keySet())
                .containsExactlyInAnyOrderElementsOf(Stream.of(Stream.of("org.disipa"), layers, rooms)
                        .flatMap(each -> each)
                        .toList());
        assertThat(files).allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(MOST_FILES));
    }

    @Test
    void readersRunNoAnalyses() {
        String[] readers = {"org.disipa.formats..", "org.disipa.input.*"};
        noClasses()
                .that()
                .resideInAnyPackage(readers)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..dynamics..", "..demand")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Modes.class, Condensed.class, Reduction.class, Designer.class)
                .orShould()
                .callMethod(ModelFit.class, "of", Accelerogram.class, Optional.class, boolean.class)
                .orShould()
                .callMethod(MotionSource.class, "fitted")
                .check(PRODUCT);
    }

    /** The others ask the building's lateral system, which makes a new kind of model a compile error wherever it matters. */
    @Test
    void onlyTheFramesOwnCodeAndTheReadersAskForTheFrame() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..structure", "..input.project")
                .and()
                .doNotBelongToAnyOf(DerivedStoreys.class)
                .should()
                .callMethod(Building.class, "frame")
                .check(PRODUCT);
    }

    private static String room(String layer, String name) {
        return "org.disipa." + layer + "." + name;
    }

    @Test
    void rulesKnowNoEngineering() {
        noClasses()
                .that()
                .resideInAPackage("..disipa.rules")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..motion", "..hazard", "..structure", "..dynamics..", "..demand")
                .check(PRODUCT);
    }

    @Test
    void noResultDependsOnTheJvmsChoiceOfMathematics() {
        for (String function : List.of("exp", "log", "log10", "sin", "cos", "sinh")) {
            noClasses().should().callMethod(Math.class, function, double.class).check(PRODUCT);
        }
        noClasses()
                .should()
                .callMethod(Math.class, "pow", double.class, double.class)
                .check(PRODUCT);
    }
}
