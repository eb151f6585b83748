package org.disipa.input;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.disipa.design.Problem;
import org.disipa.design.Response;
import org.disipa.design.SpectrumStudy;
import org.disipa.motion.MotionSource;
import org.disipa.structure.Oscillator;
import org.disipa.text.Message;
import org.disipa.text.Refusal;
import org.disipa.text.Words;
import org.disipa.units.Dimension;
import org.disipa.units.Unit;
import org.disipa.units.UnitSystem;

/**
 * An open project file. Each command takes the sections that it uses, through one of the methods here, which throws
 * an {@link InputException} with every fault in them.
 */
public final class ProjectFile {
    private static final int FORMAT = 1;

    private final Reading reading;
    private final Field root;
    private final Optional<UnitSystem> units;
    private final Project.Heading heading;
    private final Office office;
    private final String language;

    private ProjectFile(Field root, String stem) {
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
                "respond");
        requireFormat(root);
        Field project =
                root.get("project").optionalSection("name", "client", "engineer", "revision", "date", "language");
        heading = new Project.Heading(
                project.get("name").textOr(stem),
                project.get("client").textOr(""),
                project.get("engineer").textOr(""),
                project.get("revision").textOr(""),
                date(project.get("date")));
        language = project.get("language").present()
                ? project.get("language").choice(Words.LANGUAGES).orElse("en")
                : "en";
        office = OfficeReader.read(root.get("office"));
        units = units(root.get("units"));
    }

    public static ProjectFile open(Path path) {
        Reading reading = new Reading();
        String name = String.valueOf(path.getFileName());
        Optional<Field> root = reading.open(
                        name, path, message -> reading.add(new Fault(path.toString(), 0, "", message)))
                .flatMap(reading::yaml);
        reading.requireSound();
        return new ProjectFile(root.orElseThrow(), stem(path));
    }

    /** The file's name without its ending. */
    public static String stem(Path path) {
        return String.valueOf(path.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    public String language() {
        return language;
    }

    /** Complete once a command has taken its sections. */
    public Project project() {
        return new Project(heading, units.orElse(UnitSystem.SI), office, reading.files(), reading.defaults());
    }

    /** One problem for each direction. */
    public List<Problem> toSize() {
        return sound(Optional.of(new ProblemReader(root, units).problems(true)));
    }

    public List<Problem> toCheck() {
        return sound(Optional.of(new ProblemReader(root, units).problems(false)));
    }

    public SpectrumStudy.Request spectrum() {
        return sound(OscillatorReader.spectrum(root.get("spectrum"), SiteReader.read(root.get("site"))));
    }

    public MotionSource motions() {
        return sound(Optional.of(
                SiteReader.motions(root.get("site").section("hazard", "motions").get("motions"))));
    }

    public Response.Request response() {
        Field respond = root.get("respond").section("record", "scale", "damping", "direction");
        double scale = respond.get("scale").or("1").number(Range.between(1e-6, 1e3, ""));
        double damping = respond.get("damping").or("0.05").number(Range.DAMPING);
        Optional<Response.Excitation> excitation = SiteReader.accelerogram(respond.get("record"))
                .map(motion -> new Response.Excitation(motion, scale, damping));
        return sound(root.oneOf("building", "directions", "oscillator").flatMap(subject -> {
            if (subject.equals("oscillator")) {
                Oscillator oscillator = OscillatorReader.oscillator(root.get(subject));
                return excitation.map(by -> Response.of(oscillator, by));
            }
            ProblemReader reader = new ProblemReader(root, units);
            return reader.direction(respond.get("direction"))
                    .map(direction -> reader.retrofit(direction).stated())
                    .flatMap(retrofit -> excitation.map(by -> Response.of(retrofit, by)));
        }));
    }

    /** Points an analysis's refusal at the part of this file that caused it. */
    public Fault locate(Refusal refusal) {
        Field structure = Stream.of("building", "directions", "oscillator", "spectrum")
                .map(root::get)
                .filter(Field::present)
                .findFirst()
                .orElse(root);
        return (refusal.subject() == Refusal.Subject.HAZARD ? root.get("site").get("hazard") : structure)
                .locate(refusal.reason());
    }

    static void requireFormat(Field root) {
        root.get("format")
                .text()
                .filter(text -> !text.equals(String.valueOf(FORMAT)))
                .ifPresent(text -> root.get("format").fault("fault.format", text, FORMAT));
    }

    private <T> T sound(Optional<T> value) {
        reading.requireSound();
        return value.orElseThrow();
    }

    /** A faulty units section stands in as NaN, so that its one fault does not echo in every number. */
    private static Optional<UnitSystem> units(Field units) {
        if (!units.present()) {
            return Optional.empty();
        }
        units.section("force", "length");
        return Optional.of(new UnitSystem(
                units.get("force").unit(Dimension.FORCE).orElse(new Unit("", Double.NaN, Dimension.FORCE)),
                units.get("length").unit(Dimension.LENGTH).orElse(new Unit("", Double.NaN, Dimension.LENGTH))));
    }

    private static Optional<LocalDate> date(Field date) {
        String text = date.textOr("");
        try {
            return text.isEmpty() ? Optional.empty() : Optional.of(LocalDate.parse(text));
        } catch (DateTimeParseException wrong) {
            date.fault("fault.value.unusable", text, Message.of("kind.date"));
            return Optional.empty();
        }
    }
}
