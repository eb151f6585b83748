package org.disipa.input;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.disipa.design.Preflight;
import org.disipa.input.yaml.Field;
import org.disipa.text.Message;
import org.disipa.units.UnitSystem;

/**
 * A validation lists every fault that can be found in a project or a rule pack without running a time history.
 *
 * @param commands those whose sections the file has, and which were therefore read
 */
public record Validation(
        List<String> commands, List<Fault> faults, List<Message> warnings, Project project, String language) {
    /** Each command reads the file afresh, as it would alone; a fault that several find is listed once. */
    public static Validation of(Path path) {
        Set<Fault> faults = new LinkedHashSet<>();
        Project nameless = new Project(
                Project.Heading.named(ProjectFile.stem(path)), UnitSystem.SI, Office.NONE, List.of(), Map.of());
        if (Standard.isPack(path)) {
            attempt(() -> Standard.open(path.toString()), faults);
            return new Validation(List.of(), List.copyOf(faults), List.of(), nameless, "en");
        }
        Optional<ProjectFile> opened = attempt(() -> ProjectFile.open(path), faults);
        Map<String, Consumer<ProjectFile>> readers =
                opened.map(Validation::readers).orElse(Map.of());
        Set<Message> warnings = new LinkedHashSet<>();
        Set<InputFile> inputs = new LinkedHashSet<>();
        readers.values()
                .forEach(reader -> attempt(
                        () -> {
                            ProjectFile file = ProjectFile.open(path);
                            file.located(() -> {
                                reader.accept(file);
                                return warnings.addAll(file.project().warnings());
                            });
                            return inputs.addAll(file.project().inputs());
                        },
                        faults));
        return new Validation(
                List.copyOf(readers.keySet()),
                Fault.inOrder(faults),
                List.copyOf(warnings),
                opened.map(file -> new Project(
                                file.project().heading(), UnitSystem.SI, Office.NONE, List.copyOf(inputs), Map.of()))
                        .orElse(nameless),
                opened.map(ProjectFile::language).orElse("en"));
    }

    private static Map<String, Consumer<ProjectFile>> readers(ProjectFile file) {
        Field root = file.root();
        Predicate<String> has = key -> root.get(key).present();
        Map<String, Consumer<ProjectFile>> readers = isJudged(has) ? ofLayouts(file) : new LinkedHashMap<>();
        if (has.test("reliability")) {
            readers.put("reliability", each -> each.overlay(each.reliability()));
        }
        if (has.test("vibration")) {
            readers.put("vibration", ProjectFile::vibration);
        }
        if (has.test("spectrum")) {
            readers.put("spectrum", each -> each.spectrum().requireCovered());
        }
        if (has.test("respond") || has.test("oscillator")) {
            readers.put("respond", ProjectFile::response);
        }
        if (has.test("site")) {
            readers.put("motions", each -> {
                each.root().get("site").get("hazard").stated().ifPresent(HazardReader::read);
                each.motions();
            });
        }
        return readers;
    }

    /**
     * A building is checked unless the file only asks for its response. An empty file is read as lacking a building.
     */
    private static boolean isJudged(Predicate<String> has) {
        return Stream.of("criteria", "reliability").anyMatch(has)
                || (Stream.of("respond", "vibration").noneMatch(has)
                        && Stream.of("building", "directions").anyMatch(has))
                || Stream.of("site", "spectrum", "respond", "oscillator", "vibration")
                        .noneMatch(has);
    }

    private static Map<String, Consumer<ProjectFile>> ofLayouts(ProjectFile file) {
        Field root = file.root();
        List<Field> retrofits = (root.get("directions").isList()
                        ? root.get("directions").items(2)
                        : List.of(root))
                .stream().map(direction -> direction.get("retrofit")).toList();
        boolean compared = file.reader().hasAlternatives();
        boolean laidOut = compared
                ? !file.reader().lacksLayout()
                : retrofits.stream()
                        .allMatch(retrofit ->
                                !retrofit.present() || retrofit.get("layout").present());
        Map<String, Consumer<ProjectFile>> readers = new LinkedHashMap<>();
        if (compared
                || !laidOut
                || (root.get("site").present() && retrofits.stream().allMatch(Field::present))) {
            readers.put("design", each -> {
                each.reader().readLayouts();
                each.everyToSize().forEach(Preflight::ofSizing);
            });
        }
        if (laidOut) {
            readers.put("check", each -> each.toCheck().forEach(Preflight::ofCheck));
        }
        return readers;
    }

    private static <T> Optional<T> attempt(Supplier<T> work, Set<Fault> faults) {
        try {
            return Optional.of(work.get());
        } catch (InputException bad) {
            faults.addAll(bad.faults());
            return Optional.empty();
        }
    }
}
