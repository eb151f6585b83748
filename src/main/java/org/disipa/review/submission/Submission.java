package org.disipa.review.submission;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.disipa.Internal;
import org.disipa.design.Problem;
import org.disipa.design.Recheck;
import org.disipa.dossier.Dossier;
import org.disipa.input.InputException;
import org.disipa.input.ProjectFile;
import org.disipa.input.Standard;
import org.disipa.review.Budget;
import org.disipa.review.OtherSite;
import org.disipa.text.Message;

/**
 * The layouts that a report or a project file puts forward, ready to be analysed under any rules.
 *
 * @param source opens its project afresh, since a reading keeps its faults
 * @param results where the layouts are, if they were sized and so are not in the project
 */
@Internal
public record Submission(Supplier<ProjectFile> source, Optional<JsonNode> results, Budget budget) {
    /**
     * One reading.
     *
     * @param stated as the project has them
     * @param sized empty if the layouts are the project's own
     * @param problems each with the layout that is put forward
     * @param schemes present if the report compares several; the other components are then of the reported one
     */
    public record Read(
            ProjectFile file,
            List<Problem> stated,
            List<Recheck.Sized> sized,
            List<Problem> problems,
            Optional<SubmittedSchemes> schemes) {}

    public static Submission of(Dossier dossier, Budget budget) {
        return new Submission(
                dossier::project,
                Optional.of(dossier.results().orElse(MissingNode.getInstance()))
                        .filter(any -> dossier.manifest().command().equals("design")),
                budget);
    }

    /** The submitter's own rules that run at a more frequent rate than their limit state; none if its criteria cannot be read. */
    public List<Message> frequentRules() {
        try {
            ProjectFile file = source.get();
            return stated(file, schemes(file, Optional.empty()), Optional.empty())
                    .get(0)
                    .criteria()
                    .frequentRules();
        } catch (InputException unreadable) {
            return List.of();
        }
    }

    public Read read(Optional<Standard> imposed) {
        return read(imposed, OtherSite.NONE);
    }

    /** On another site. The budget holds for the problems as they will be run there. */
    public Read read(Optional<Standard> imposed, OtherSite site) {
        ProjectFile file = source.get();
        Optional<SubmittedSchemes> schemes = schemes(file, imposed);
        List<Problem> stated = stated(file, schemes, imposed);
        List<Recheck.Sized> sized =
                results.map(attached -> SubmittedSizing.of(stated, attached)).orElse(List.of());
        List<Problem> problems = IntStream.range(0, stated.size())
                .mapToObj(i -> sized.isEmpty()
                        ? stated.get(i)
                        : stated.get(i).with(sized.get(i).sizing().retrofit()))
                .toList();
        return new Read(
                file,
                stated,
                sized,
                site.located(
                        file,
                        () -> budget.admit(
                                problems.stream()
                                        .map(problem -> site.applyTo(problem, file))
                                        .toList(),
                                file)),
                schemes);
    }

    private Optional<SubmittedSchemes> schemes(ProjectFile file, Optional<Standard> imposed) {
        return results.flatMap(
                attached -> file.alternatives(imposed).map(stated -> new SubmittedSchemes(stated, attached)));
    }

    private List<Problem> stated(ProjectFile file, Optional<SubmittedSchemes> schemes, Optional<Standard> imposed) {
        return schemes.map(SubmittedSchemes::reported).orElseGet(() -> file.problems(results.isPresent(), imposed));
    }
}
