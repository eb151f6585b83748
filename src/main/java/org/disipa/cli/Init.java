package org.disipa.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.disipa.formats.FormatException;
import org.disipa.formats.Source;
import org.disipa.formats.StoreyChoice;
import org.disipa.formats.StoreyData;
import org.disipa.input.Disk;
import org.disipa.input.Fault;
import org.disipa.input.ImportedStoreys;
import org.disipa.input.InputException;
import org.disipa.input.InputFile;
import org.disipa.input.Office;
import org.disipa.input.Project;
import org.disipa.input.ProjectFile;
import org.disipa.input.Validation;
import org.disipa.report.Json;
import org.disipa.report.Output;
import org.disipa.report.Starter;
import org.disipa.text.Message;
import org.disipa.text.Resources;
import org.disipa.units.Dimension;
import org.disipa.units.Series;
import org.disipa.units.Spellings;
import org.disipa.units.Unit;
import org.disipa.units.UnitSystem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code init} writes a project to start from, and never replaces a file. */
@Command(
        name = "init",
        description = "Writes a commented project to start from, with your own storeys if you have them in a table.")
final class Init extends Console {
    private static final Pattern LENGTH = Pattern.compile("([-+]?\\d{1,9}(?:\\.\\d{1,9})?) *([A-Za-z]*)");

    @Parameters(paramLabel = "PROJECT", arity = "0..1", description = "The file to write; by default project.yaml.")
    private Path path = Path.of("project.yaml");

    @Option(
            names = "--from",
            paramLabel = "FILE",
            description = "A storey table or an ETABS export, as CSV or .xlsx. Repeat it for several files.")
    private List<Path> from = new ArrayList<>();

    @Option(
            names = "--order",
            paramLabel = "ORDER",
            description = "top-down or bottom-up, if the table does not show it.")
    private @Nullable String order;

    @Option(
            names = "--units",
            paramLabel = "FORCE,LENGTH",
            description = "For columns that name no unit, such as kN,m.")
    private @Nullable String units;

    @Option(
            names = "--yield-drift",
            paramLabel = "RATIO",
            description = "Of every storey, if the tables give no strengths.")
    private @Nullable Double yieldDrift;

    @Option(
            names = "--direction",
            paramLabel = "X|Y",
            description =
                    "The direction, if the tables have two. Without it, ETABS's modes give a building with a plan.")
    private @Nullable String direction;

    @Option(
            names = "--plan",
            paramLabel = "X,Y[,X0,Y0]",
            description = "ETABS: the sides of the floors' rectangle, and its corner, in place of the grid lines.")
    private @Nullable String plan;

    @Option(
            names = "--case",
            paramLabel = "NAME",
            description = "ETABS: the load case or the modal case of the storey stiffnesses.")
    private @Nullable String stiffnessCase;

    @Option(
            names = "--pushover",
            paramLabel = "NAME",
            description = "ETABS: the pushover case, for the storey strengths.")
    private @Nullable String pushoverCase;

    @Override
    String subject() {
        return from.isEmpty() ? path.toString() : from.get(0).toString();
    }

    @Override
    int execute() {
        require(
                yieldDrift == null || (yieldDrift >= 1e-4 && yieldDrift <= 0.1),
                "cli.range",
                "--yield-drift",
                1e-4,
                0.1);
        Path named = Files.isDirectory(path) ? path.resolve("project.yaml") : path;
        Path target = out().map(folder -> folder.resolve(named)).orElse(named);
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            throw new InputException(List.of(new Fault(target.toString(), 0, "", Message.of("fault.output.exists"))));
        }
        List<Source> sources = from.stream().map(Disk::source).toList();
        String name = ProjectFile.stem(from.isEmpty() ? target : from.get(0));
        Optional<StoreyData> storeys = storeys(sources);
        Series periods = storeys.map(ImportedStoreys::periods).orElse(Series.of());
        Starter starter = new Starter(name, storeys, optional(yieldDrift), words(), periods);
        List<InputFile> inputs = IntStream.range(0, from.size())
                .mapToObj(i -> new InputFile(
                        sources.get(i).name(), sources.get(i).content().sha256(), Optional.of(from.get(i))))
                .toList();
        OutputFolder folder = new OutputFolder(target.resolveSibling("."));
        folder.requireWritable();
        folder.write(
                List.of(
                        new Output(
                                String.valueOf(target.getFileName()),
                                () -> starter.text().getBytes(StandardCharsets.UTF_8)),
                        new Output(Starter.SCHEMA, () -> Resources.bytes("schema/" + Starter.SCHEMA))),
                inputs);
        // The tables' numbers are held to what a project's must be, by the same reader.
        Stream<Message> faults = Validation.of(target).faults().stream()
                .filter(fault -> !fault.key().endsWith("yield_drift")
                        || !fault.message().key().equals("fault.value.missing"))
                .map(fault -> Message.of("note.fault", fault.place(), fault.message()));
        List<Message> warnings =
                Stream.concat(starter.warnings().stream(), faults).toList();
        Project project = new Project(Project.Heading.named(name), UnitSystem.SI, Office.NONE, inputs, Map.of());
        tell(
                () -> withBuilding(Json.document("init", project).put("file", target.toString()), starter)
                        .finish(project, warnings, words()),
                Stream.concat(starter.summary().stream(), Stream.of(Message.of("cli.started", target.toString())))
                        .map(words()::say)
                        .toList(),
                warnings);
        return Main.PASSED;
    }

    private static Json withBuilding(Json results, Starter starter) {
        OptionalDouble filePeriod = starter.storeys().map(StoreyData::period).orElse(OptionalDouble.empty());
        results.put("storeys", starter.json())
                .put("period", starter.periods().stream().findFirst().orElse(Double.NaN))
                .put("file_period", filePeriod.orElse(Double.NaN));
        starter.storeys()
                .flatMap(StoreyData::plan)
                .ifPresent(fitted -> results.put("periods", starter.periods())
                        .put("file_periods", fitted.periods())
                        .put("plan.x", fitted.sides().x().si())
                        .put("plan.y", fitted.sides().y().si()));
        return results;
    }

    /** Reads two sides, and perhaps the two coordinates of a corner. */
    private List<StoreyData.Value> rectangle(String typed) {
        require(!from.isEmpty() && direction == null && pushoverCase == null, "cli.plan-alone");
        List<StoreyData.Value> lengths = new ArrayList<>();
        for (String part : typed.split(",", -1)) {
            Matcher length = LENGTH.matcher(part.strip());
            require(length.matches(), "cli.plan");
            Optional<Unit> unit = length.group(2).isEmpty()
                    ? Optional.of(Unit.ONE)
                    : Spellings.read(length.group(2), Dimension.LENGTH);
            require(unit.isPresent(), "cli.plan");
            lengths.add(new StoreyData.Value(Double.parseDouble(length.group(1)), unit.orElseThrow()));
        }
        require(
                (lengths.size() == 2 || lengths.size() == 4)
                        && lengths.get(0).number() > 0
                        && lengths.get(1).number() > 0,
                "cli.plan");
        // In 18,12 ft the first number may be meant in feet too, so a unit goes on all of them or on none.
        require(
                lengths.stream()
                                .filter(each -> each.number() != 0)
                                .map(each -> each.unit().dimension())
                                .distinct()
                                .count()
                        == 1,
                "cli.plan");
        return lengths;
    }

    private Optional<StoreyData> storeys(List<Source> sources) {
        StoreyChoice choice = new StoreyChoice(
                choice(order, "--order", "top-down", "bottom-up").map("top-down"::equals),
                Optional.ofNullable(units).map(this::system),
                choice(direction, "--direction", "X", "Y"),
                Optional.ofNullable(stiffnessCase),
                Optional.ofNullable(pushoverCase),
                yieldDrift != null,
                plan == null ? List.of() : rectangle(plan));
        try {
            return sources.isEmpty() ? Optional.empty() : Optional.of(StoreyData.read(sources, choice));
        } catch (FormatException wrong) {
            throw new InputException(List.of(Fault.of(wrong, subject())));
        }
    }

    private Optional<String> choice(@Nullable String typed, String option, String... choices) {
        Optional<String> found = Arrays.stream(choices)
                .filter(each -> each.equalsIgnoreCase(typed))
                .findFirst();
        require(typed == null || found.isPresent(), "cli.choice", option, List.of(choices));
        return found;
    }

    private UnitSystem system(String typed) {
        String[] parts = (typed + ",").split(",", 3);
        Optional<UnitSystem> system = Spellings.read(parts[0], Dimension.FORCE)
                .flatMap(force ->
                        Spellings.read(parts[1], Dimension.LENGTH).map(length -> new UnitSystem(force, length)));
        require(system.isPresent() && !Spellings.mayBeShortTon(typed, ""), "cli.units");
        return system.orElseThrow();
    }
}
