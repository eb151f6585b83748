package org.disipa.input;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.design.Criteria;
import org.disipa.design.LimitState;
import org.disipa.design.MotionStudy;
import org.disipa.design.Problem;
import org.disipa.design.Response;
import org.disipa.design.SiteInput;
import org.disipa.design.SpectrumStudy;
import org.disipa.design.alternatives.Alternatives;
import org.disipa.dynamics.StructuralModel;
import org.disipa.input.files.AttachedFiles;
import org.disipa.input.project.MotionsReader;
import org.disipa.input.project.OfficeReader;
import org.disipa.input.project.OscillatorReader;
import org.disipa.input.project.ProblemReader;
import org.disipa.input.project.RecordReader;
import org.disipa.input.project.ReliabilityReader;
import org.disipa.input.project.SiteReader;
import org.disipa.input.project.VibrationReader;
import org.disipa.input.yaml.Field;
import org.disipa.input.yaml.ReadingContext;
import org.disipa.motion.MotionSource;
import org.disipa.reliability.Assumptions;
import org.disipa.reliability.Limit;
import org.disipa.reliability.ReliabilityStudy;
import org.disipa.structure.Oscillator;
import org.disipa.structure.Retrofit;
import org.disipa.text.Message;
import org.disipa.text.Refusal;
import org.disipa.text.Words;
import org.disipa.units.UnitSystem;
import org.disipa.vibration.Overlay;
import org.disipa.vibration.Vibration;

/**
 * This is an open project file. Each command takes the sections that it uses, through one of the methods here, which
 * throws an {@link InputException} with every fault in them.
 */
public final class ProjectFile {
    private static final int FORMAT = 1;

    private final ReadingContext reading;
    private final Field root;
    private final Optional<UnitSystem> units;
    private final Project.Heading heading;
    private final Office office;
    private final String language;

    private ProjectFile(Field root) {
        String stem = stem(root.file().identity().name());
        this.reading = root.reading();
        this.root = root.section(
                "format",
                "project",
                "units",
                "office",
                "directions",
                "site",
                "building",
                "retrofit",
                "criteria",
                "given",
                "spectrum",
                "oscillator",
                "respond",
                "reliability",
                "vibration");
        requireFormat(root);
        Field project =
                root.get("project").optionalSection("name", "client", "engineer", "revision", "date", "language");
        heading = new Project.Heading(
                project.get("name").textOr(stem),
                project.get("client").textOr(""),
                project.get("engineer").textOr(""),
                project.get("revision").textOr(""),
                ProjectValues.date(project.get("date")));
        language = project.get("language").present()
                ? project.get("language").choice(Words.LANGUAGES).orElse("en")
                : "en";
        office = OfficeReader.read(root.get("office"));
        units = ProjectValues.units(root.get("units"));
    }

    public static ProjectFile open(Path path) {
        return new ProjectFile(new ReadingContext(new Disk(), false).root(Disk.open(path)));
    }

    /** Opens a project from outside, which is held to the {@link Limits} and whose templates are never run. */
    public static ProjectFile submitted(Path path) {
        return new ProjectFile(new ReadingContext(new Disk(), true).root(Disk.open(path)));
    }

    /** Opens the project inside a report as a submitted one. It can reach only the other files in that report. */
    public static ProjectFile enclosed(String report, List<Enclosure> enclosures) {
        AttachedFiles attached = new AttachedFiles(report, enclosures);
        return new ProjectFile(new ReadingContext(attached, true).root(attached.project()));
    }

    /** Gives the file's name without its ending. */
    public static String stem(Path path) {
        return stem(String.valueOf(path.getFileName()));
    }

    private static String stem(String name) {
        return name.replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    public String language() {
        return language;
    }

    /** Describes the project. The description is complete only once a command has taken its sections. */
    public Project project() {
        return new Project(
                heading,
                units.orElse(UnitSystem.SI),
                reading.isSubmitted() ? office.withoutTemplates() : office,
                reading.files(),
                reading.defaults(),
                reading.enclosures(),
                reading.warnings());
    }

    /** Gives the office's own templates, as plain text. */
    public List<String> templates() {
        return office.templates().values().stream().map(Office.Template::text).toList();
    }

    /** Gives one problem for each direction. Of several schemes, it is the chosen one. */
    public List<Problem> toSize() {
        return problems(true, Optional.empty());
    }

    public List<Problem> toCheck() {
        return problems(false, Optional.empty());
    }

    /** Reads the problems to size or to check, under the project's own rule packs or under an imposed one. */
    public List<Problem> problems(boolean sizing, Optional<Standard> imposed) {
        return Preparation.of(
                sound(Optional.of(new ProblemReader(root, units, imposed).problems(sizing))), motionsSection());
    }

    /** Reads the schemes that {@code design} compares, if the project has any. */
    @Internal
    public Optional<Alternatives> alternatives(Optional<Standard> imposed) {
        return Optional.of(new ProblemReader(root, units, imposed))
                .filter(ProblemReader::hasAlternatives)
                .map(reader -> Preparation.of(reader.alternatives(), motionsSection()));
    }

    public ReliabilityStudy.Request reliability() {
        Assumptions assumptions = ReliabilityReader.read(root.get("reliability"));
        if (!root.get("site").present()) {
            root.get("site").section("hazard", "motions");
        }
        List<Problem> problems = toCheck();
        SiteInput site = problems.get(0).site().orElseThrow();
        Function<LimitState, Limit> limit = state -> {
            Criteria.Target target = problems.get(0).criteria().target(state);
            return new Limit(target.rate(), target.drift(), target.damping());
        };
        return new ReliabilityStudy.Request(
                site.hazard(),
                site.motions(),
                problems.stream()
                        .map(each -> new ReliabilityStudy.Subject(
                                each.direction(),
                                each.retrofit(),
                                each.hardware().bounds()))
                        .toList(),
                limit.apply(LimitState.SERVICE),
                limit.apply(LimitState.ULTIMATE),
                assumptions);
    }

    /** The setting is present if {@code reliability} is to draw linearised fragilities too. */
    public Optional<Overlay.Setting> overlay(ReliabilityStudy.Request request) {
        Optional<Overlay.Setting> setting = root.get("reliability")
                .get("vibration")
                .stated()
                .filter(Field::flag)
                .flatMap(any -> VibrationReader.model(motionsSection(), request.motions()))
                .map(model -> new Overlay.Setting(
                        model,
                        request.assumptions().fragilityDrifts(),
                        request.ultimate().damping(),
                        request.hazard().damping()));
        reading.requireSound();
        return setting;
    }

    public Vibration.Request vibration() {
        return Preparation.of(sound(new VibrationReader(root, units).read()), motionsSection());
    }

    public SpectrumStudy.Request spectrum() {
        return Preparation.of(
                sound(OscillatorReader.spectrum(root.get("spectrum"), SiteReader.ofProject(root))), motionsSection());
    }

    public MotionSource motions() {
        root.get("site").section("hazard", "motions");
        return Preparation.of(sound(Optional.of(MotionsReader.ofProject(root))), motionsSection());
    }

    /**
     * The request is present if the motions are to be matched, or if a period or a rate is given. The defaults are the
     * first direction's first period, with its stated layout or else bare, and its ultimate rate.
     */
    @Internal
    public Optional<MotionStudy.Request> motionsAgainstHazard(OptionalDouble period, OptionalDouble rate) {
        if (period.isPresent() && rate.isPresent()) {
            SiteInput site = sound(SiteReader.ofProject(root));
            return Optional.of(new MotionStudy.Request(
                    new SiteInput(site.hazard(), Preparation.of(site.motions(), motionsSection())),
                    period.getAsDouble(),
                    rate.getAsDouble()));
        }
        if (period.isEmpty() && rate.isEmpty() && !MotionsReader.asksForMatch(motionsSection())) {
            return Optional.empty();
        }
        root.get("site").section("hazard", "motions");
        if (!root.get("building").present() && !root.get("directions").present()) {
            motionsSection().fault("fault.motions.no-period");
        }
        reading.requireSound();
        boolean unsized = reader().lacksLayout();
        Problem problem = (unsized ? everyToSize() : toCheck()).get(0);
        Retrofit retrofit = unsized ? problem.retrofit().bare() : problem.retrofit();
        return Optional.of(new MotionStudy.Request(
                problem.site().orElseThrow(),
                period.orElseGet(
                        () -> StructuralModel.of(retrofit).modes().get(0).period()),
                rate.orElse(problem.criteria().ultimate().rate())));
    }

    public Response.Request response() {
        Field respond = root.get("respond").section("record", "scale", "damping", "direction");
        Optional<Response.Excitation> excitation = RecordReader.excitation(respond, SiteReader.needsPairs(root));
        return sound(root.oneOf("building", "directions", "oscillator").flatMap(subject -> {
            if (subject.equals("oscillator")) {
                Oscillator oscillator = OscillatorReader.oscillator(root.get(subject));
                Optional<Response.Capacity> capacity = OscillatorReader.capacity(root.get(subject));
                return excitation.map(by -> Response.of(oscillator, capacity, by));
            }
            ProblemReader reader = reader();
            return reader.direction(respond.get("direction"))
                    .map(direction -> reader.retrofit(direction).stated())
                    .flatMap(retrofit ->
                            excitation.map(by -> Response.of(Preparation.of(sound(Optional.of(retrofit))), by)));
        }));
    }

    /** Does some work on this project, and turns a refusal of its analyses into a located fault. */
    public <T> T located(Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            throw new InputException(List.of(locate(refusal)));
        }
    }

    /** Makes a fault of the project as a whole. */
    public Fault locate(Message message) {
        return new Fault(root.file().location(), 0, "", message);
    }

    /** Points an analysis's refusal at the part of this file that caused it. */
    public Fault locate(Refusal refusal) {
        Field structure = Stream.of("building", "directions", "oscillator", "spectrum")
                .map(root::get)
                .filter(Field::present)
                .findFirst()
                .orElse(root);
        Field blamed = switch (refusal.subject()) {
            case HAZARD -> root.get("site").get("hazard");
            case MOTIONS -> motionsSection();
            case VIBRATION -> root.get("vibration");
            case STRUCTURE -> structure;
        };
        return blamed.locate(refusal.reason());
    }

    private Field motionsSection() {
        return root.get("site").get("motions");
    }

    /** Lists the directions to size, of every scheme if there are several. */
    List<Problem> everyToSize() {
        return alternatives(Optional.empty()).map(Alternatives::problems).orElseGet(this::toSize);
    }

    ProblemReader reader() {
        return new ProblemReader(root, units, Optional.empty());
    }

    Field root() {
        return root;
    }

    @Internal
    public static void requireFormat(Field root) {
        if (root.isSection() && !root.get("format").present()) {
            root.get("format").missing(Message.of("fault.format.missing", FORMAT));
            return;
        }
        root.get("format")
                .text()
                .filter(text -> !text.equals(String.valueOf(FORMAT)))
                .ifPresent(text -> root.get("format").fault("fault.format", text, FORMAT));
    }

    private <T> T sound(Optional<T> value) {
        reading.requireSound();
        return value.orElseThrow();
    }
}
