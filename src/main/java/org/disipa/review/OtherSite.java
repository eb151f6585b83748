package org.disipa.review;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.disipa.Internal;
import org.disipa.design.Problem;
import org.disipa.design.SiteInput;
import org.disipa.hazard.Hazard;
import org.disipa.input.InputException;
import org.disipa.input.InputFile;
import org.disipa.input.OwnHazard;
import org.disipa.input.ProjectFile;
import org.disipa.input.Standard;
import org.disipa.motion.MotionSource;
import org.disipa.report.Json;
import org.disipa.text.Message;
import org.disipa.text.Refusal;

/**
 * What a checker or a regulator puts in place of the submitted hazard and motions.
 *
 * @param duration present if the motions are to be made from the hazard: their median significant duration, in s
 * @param count of those motions
 * @param seed of those motions, if the reviewer has chosen one
 */
@Internal
public record OtherSite(Optional<OwnHazard> hazard, Optional<Double> duration, int count, OptionalLong seed) {
    public static final OtherSite NONE = new OtherSite(Optional.empty(), Optional.empty());

    /** So many motions are made from the hazard, unless the reviewer says otherwise. */
    private static final int MOTIONS = 100;

    /** The usual seed is fixed, because a submitter could choose any seed that followed from the submission. */
    private static final long SEED = 1000;

    /** Refuses a hazard from which the motions that are asked for cannot be made. */
    public OtherSite {
        if (duration.isPresent() && hazard.isPresent() && !hazard.get().hazard().hasShape()) {
            throw new InputException(List.of(hazard.get().locate(Message.of("fault.review.shapeless"))));
        }
    }

    /** With the usual count and seed. */
    public OtherSite(Optional<OwnHazard> hazard, Optional<Double> duration) {
        this(hazard, duration, MOTIONS, OptionalLong.empty());
    }

    public OtherSite with(OptionalInt otherCount, OptionalLong otherSeed) {
        return new OtherSite(hazard, duration, otherCount.orElse(count), otherSeed);
    }

    /** The seed for every submission but one that has made its own motions from it. */
    public long usualSeed() {
        return seed.orElse(SEED);
    }

    public boolean isAsked() {
        return hazard.isPresent() || duration.isPresent();
    }

    /** Submitted motions that stay are matched to the hazard that is used only if the project asks for a match. */
    public Problem applyTo(Problem problem, ProjectFile file) {
        if (!isAsked()) {
            return problem;
        }
        Supplier<InputException> noSite =
                () -> new InputException(List.of(file.locate(Message.of("fault.review.no-site"))));
        Hazard used = hazard.map(OwnHazard::hazard)
                .or(() -> problem.site().map(SiteInput::hazard))
                .orElseThrow(noSite);
        MotionSource motions = duration.map(seconds -> fromHazard(seconds, problem))
                .or(() -> problem.site().map(SiteInput::motions))
                .orElseThrow(noSite);
        if (motions.fromHazard().isPresent() && !used.hasShape()) {
            throw Refusal.ofHazard("fault.review.shapeless");
        }
        return problem.with(new SiteInput(used, motions));
    }

    private MotionSource fromHazard(double seconds, Problem submitted) {
        boolean taken = submitted
                .site()
                .flatMap(site -> site.motions().fromHazard())
                .filter(own -> own.seed() == SEED)
                .isPresent();
        return MotionSource.of(
                List.of(),
                Optional.of(new MotionSource.FromHazard(seconds, count, seed.orElse(taken ? SEED + 1 : SEED))),
                submitted.retrofit().building().plan().isPresent());
    }

    /** Does some work on a project, and blames a refusal of the hazard on the file that the hazard came from. */
    public <T> T located(ProjectFile file, Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            throw new InputException(List.of(hazard.filter(any -> refusal.subject() == Refusal.Subject.HAZARD)
                    .map(own -> own.locate(refusal.reason()))
                    .orElseGet(() -> file.locate(refusal))));
        }
    }

    /** The files of the reviewer's pack, and then those of the hazard. */
    public List<InputFile> filesWith(Optional<Standard> rules) {
        return Stream.concat(
                        rules.stream().flatMap(pack -> pack.files().stream()),
                        hazard.stream().flatMap(own -> own.files().stream()))
                .toList();
    }

    /** The defaults of the reviewer's pack, and then those of the hazard. */
    public Map<String, String> defaultsWith(Optional<Standard> rules) {
        Map<String, String> defaults =
                new LinkedHashMap<>(rules.map(Standard::defaults).orElse(Map.of()));
        hazard.ifPresent(own -> defaults.putAll(own.defaults()));
        return defaults;
    }

    /** What reading the hazard's files warned of. */
    public List<Message> warnings() {
        return hazard.map(OwnHazard::warnings).orElse(List.of());
    }

    /** Says which hazard is used. */
    public Message hazardUsed() {
        return hazard.map(OwnHazard::file)
                .map(file -> Message.of("review.own-hazard", file.name(), file.sha256()))
                .orElse(Message.of("review.submitted-hazard"));
    }

    /** Empty if the submitted hazard is used. */
    public Optional<Json> hazardJson() {
        return hazard.map(OwnHazard::file)
                .map(file -> new Json().put("file", file.name()).put("sha256", file.sha256()));
    }
}
