package org.disipa.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.disipa.formats.Recording;
import org.disipa.hazard.MexicoCitySct;
import org.disipa.input.files.TextFile;
import org.disipa.input.project.MotionsReader;
import org.disipa.input.project.RecordReader;
import org.disipa.input.yaml.Field;
import org.disipa.input.yaml.Node;
import org.disipa.input.yaml.ReadingContext;
import org.disipa.motion.MotionSource;
import org.disipa.text.Refusal;
import org.disipa.units.Bytes;
import org.disipa.units.UnitSystem;

/** Reads a record or a hazard that the command line names, just as a project with the same keys would. */
public final class Inspection {
    private final ReadingContext reading = new ReadingContext(new Disk(), false);
    private final String name;
    private final Field entry;

    /** The options go by the project's names for them. */
    public Inspection(String name, Map<String, List<String>> options) {
        this.name = name;
        List<Node.Pair> pairs = new ArrayList<>(List.of(
                new Node.Pair(0, name.equals(MexicoCitySct.NAME) ? "builtin" : "file", new Node.Scalar(0, name))));
        options.forEach((key, values) -> {
            List<Node> items = values.stream()
                    .<Node>map(value -> new Node.Scalar(0, value))
                    .toList();
            pairs.add(new Node.Pair(
                    0, key, items.size() == 1 ? items.get(0) : new Node.Sequence(0, items, items.size())));
        });
        TextFile commandLine =
                new TextFile(new InputFile("", "", Optional.of(Path.of("command line"))), "", name, Bytes.of(""));
        this.entry = Field.options(reading, commandLine, Node.Mapping.of(0, pairs));
    }

    public List<Recording> records() {
        return sound(Optional.of(RecordReader.suite(entry)));
    }

    /** A YAML file is a project, of which only the hazard is read. */
    public HazardReader.Read hazard() {
        if (!name.matches("(?is).*\\.ya?ml")) {
            return sound(HazardReader.read(entry));
        }
        Stream.of("site", "unit", "years", "damping")
                .flatMap(key -> entry.get(key).stated().stream())
                .forEach(option -> option.fault("fault.hazard.option-of-project"));
        return sound(reading.open(entry.get("file"))
                .flatMap(reading::yaml)
                .flatMap(root -> HazardReader.read(root.get("site").get("hazard"))));
    }

    /** Those of a project, of which nothing else is read but whether it has a plan. */
    public MotionSource motions(Path project) {
        Field root = reading.root(Disk.open(project));
        Field motions = root.get("site").get("motions");
        MotionSource source = MotionsReader.ofProject(root);
        source.fromHazard().ifPresent(any -> motions.fault("fault.motions.conversion"));
        return Preparation.of(sound(Optional.of(source)), motions);
    }

    /** Stands for a project in the views. */
    public Project project() {
        return new Project(
                Project.Heading.named(name.replaceFirst("^.*[/\\\\](?=.)", "")),
                UnitSystem.SI,
                Office.NONE,
                reading.files(),
                reading.defaults(),
                List.of(),
                reading.warnings());
    }

    public InputException refusal(Refusal refusal) {
        return new InputException(List.of(entry.locate(refusal.reason())));
    }

    private <T> T sound(Optional<T> value) {
        reading.requireSound();
        return value.orElseThrow();
    }
}
