package org.disipa.review;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.List;
import java.util.Optional;
import org.disipa.design.Calculation;
import org.disipa.design.Designer;
import org.disipa.design.Recheck;
import org.disipa.dossier.Dossier;
import org.disipa.dossier.Manifest;
import org.disipa.dossier.PdfFile;
import org.disipa.dynamics.Workers;
import org.disipa.input.InputException;
import org.disipa.input.Project;
import org.disipa.report.Outcome;
import org.disipa.review.submission.Difference;
import org.disipa.review.submission.Findings;
import org.disipa.review.submission.Integrity;
import org.disipa.review.submission.PageComparison;
import org.disipa.review.submission.Releases;
import org.disipa.review.submission.RequiredContent;
import org.disipa.review.submission.Submission;
import org.disipa.review.submission.SubmittedSizing;
import org.disipa.review.verify.EarlierRelease;
import org.disipa.review.verify.GivenValue;
import org.disipa.review.verify.ResultChange;
import org.disipa.review.verify.SecondOpinion;
import org.disipa.review.verify.ShadowedRules;
import org.disipa.review.verify.Verification;
import org.disipa.review.verify.VerificationViews;
import org.disipa.text.Words;
import org.disipa.units.Bytes;

/** Recomputes a report from the files inside it, and compares. */
public final class Verifier {
    private static final int MOST_FAULTS = 5;

    private final Dossier dossier;
    private final Scrutiny scrutiny;
    private final Workers workers;
    private final Findings findings = new Findings();
    private final Integrity integrity;
    private final Submission submission;

    /** The release that made the report, unless it is this one. */
    private final Optional<String> otherRelease;

    private boolean exactPages;

    Verifier(Dossier dossier, Scrutiny scrutiny, Releases releases, Workers workers) {
        this.dossier = dossier;
        this.scrutiny = scrutiny;
        this.workers = workers;
        this.integrity = new Integrity(dossier, releases, findings);
        this.submission = Submission.of(dossier, scrutiny.budget());
        this.otherRelease =
                Optional.of(dossier.manifest().version()).filter(version -> !version.equals(releases.current()));
    }

    /** Throws an {@link InputException} if the report cannot be read, or asks for more than the budget. */
    public static Outcome verify(Dossier dossier, Scrutiny scrutiny, Workers workers, Words words) {
        return new VerificationViews(new Verifier(dossier, scrutiny, Releases.known(), workers).run(), scrutiny, words)
                .outcome();
    }

    Verification run() {
        try {
            integrity.checkAllButPages();
            Optional<Verification.Recomputed> recomputed = attempt();
            if (!exactPages) {
                integrity.checkPages();
                dossier.results().ifPresent(results -> new RequiredContent(dossier, findings).requireResults(results));
            }
            Optional<SecondOpinion> opinion = recomputed
                    .filter(any -> scrutiny.wantsOpinion())
                    .map(any -> SecondOpinion.of(submission, scrutiny, workers));
            return new Verification(dossier, findings.differences(), findings.notes(), recomputed, exactPages, opinion);
        } catch (Budget.Exceeded exceeded) {
            throw exceeded.refusal();
        }
    }

    /** Inputs that cannot be analysed are a finding if one of the files that the project names was changed, and a refusal if not. */
    private Optional<Verification.Recomputed> attempt() {
        try {
            Submission.Read read = submission.read(Optional.empty());
            return Optional.of(read.file().located(() -> recompute(read)));
        } catch (SubmittedSizing.Unusable unusable) {
            findings.differs(Difference.Kind.RESULT, "difference.unusable", unusable.key());
        } catch (InputException bad) {
            if (dossier.manifest().files().stream()
                    .skip(1)
                    .noneMatch(item -> findings.names(Difference.Kind.ATTACHMENT, item.attachment()))) {
                throw bad;
            }
            bad.faults().stream()
                    .limit(MOST_FAULTS)
                    .forEach(fault -> findings.note("note.fault", Findings.quote(fault.place()), fault.message()));
        }
        return Optional.empty();
    }

    private Verification.Recomputed recompute(Submission.Read read) {
        boolean searched = scrutiny.search() && !read.sized().isEmpty();
        Calculation calculation = recheck(read);
        Project project = read.file().project();
        Words words = new Words(dossier.manifest().language());
        Outcome outcome = Outcome.of(calculation, project, words);
        compareResults(outcome);
        checkInputs(calculation);
        if (searched) {
            Calculation sized = read.schemes()
                    .map(schemes -> schemes.alternatives().size(workers))
                    .orElseGet(() -> Designer.size(read.stated(), workers));
            compareResults(Outcome.of(sized, project, words));
        }
        Bytes report = Bytes.of(outcome.others().get(0).content().get());
        comparePages(PdfFile.of(report, dossier.path().toString()), read.file().templates());
        new ShadowedRules(submission, workers, findings).check(calculation);
        return new Verification.Recomputed(
                project, calculation, report, GivenValue.compare(read.problems(), workers), searched);
    }

    /** Every scheme of a comparison is assessed again, so the budget must hold for them all together. */
    private Calculation recheck(Submission.Read read) {
        if (read.schemes().isPresent()) {
            scrutiny.budget().admit(read.schemes().get().problems(), read.file());
            return read.schemes().get().recheck(workers);
        }
        return read.sized().isEmpty()
                ? Designer.check(read.stated(), workers)
                : Recheck.of(read.stated(), read.sized(), workers);
    }

    private void compareResults(Outcome outcome) {
        JsonNode recomputed =
                Manifest.tree(Bytes.of(outcome.results().content().get())).orElse(MissingNode.getInstance());
        dossier.results()
                .ifPresentOrElse(
                        attached -> compare(attached, recomputed),
                        () -> findings.differs(Difference.Kind.RESULT, "difference.unusable", Manifest.RESULTS));
    }

    private void compare(JsonNode attached, JsonNode recomputed) {
        otherRelease.ifPresentOrElse(
                version -> new EarlierRelease(version, findings).compare(attached, recomputed),
                () -> ResultChange.between(attached, recomputed, (section, key) -> true)
                        .forEach(change -> findings.differs(
                                Difference.Kind.RESULT,
                                "difference.result",
                                change.path(),
                                change.was(),
                                change.is())));
    }

    /** This release refuses such an input, so only an earlier one can honestly have made a report with it. */
    private void checkInputs(Calculation calculation) {
        otherRelease.ifPresentOrElse(
                version -> new EarlierRelease(version, findings).requireVerdictWithinLimits(calculation, workers),
                () -> calculation.designs().stream()
                        .flatMap(design -> design.problem().criteria().code().excesses().stream())
                        .forEach(excess -> findings.differs(
                                Difference.Kind.RESULT,
                                "difference.input",
                                excess.input().name(),
                                excess.message())));
    }

    private void comparePages(PdfFile remade, List<String> templates) {
        otherRelease.ifPresent(version -> findings.note("note.other-release", version));
        if (!templates.isEmpty()) {
            findings.note("note.templates");
        }
        if (otherRelease.isEmpty() && templates.isEmpty()) {
            exactPages = true;
            new PageComparison(dossier.pdf(), findings).against(remade);
            if (dossier.pdf().seals().equals(remade.seals())) {
                // The pages are right, so this can find only a manifest that was edited.
                integrity.checkPages();
            }
        } else if (otherRelease.isEmpty()) {
            new RequiredContent(dossier, findings).requireNoOtherFigures(remade, templates);
        }
    }
}
